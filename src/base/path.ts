// Where something is in a state.

/** A linked list from the last step back to the state, which is `null`. A step is a field, an index, or a tree's key. */
export type Path = { readonly parent: Path; readonly step: unknown; readonly isKey: boolean } | null

export const atField = (parent: Path, step: string | number): Path => ({ parent, step, isKey: false })

export const atKey = (parent: Path, step: unknown): Path => ({ parent, step, isKey: true })

/** The links of a path, outermost first. */
export const linksOf = (path: Path): Array<NonNullable<Path>> => {
  const links = []
  for (; path !== null; path = path.parent) links.push(path)
  return links.reverse()
}

export const stepsOf = (path: Path): unknown[] => linksOf(path).map(({ step }) => step)
