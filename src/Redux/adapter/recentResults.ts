// Gives a selector's earlier result again, for as long as it is still right and somebody still holds it.
//
// Results are held weakly. A result that nobody holds cannot be compared with, so forgetting it is unobservable, and
// an undo history of a thousand states does not keep a thousand arrays of every entity alive.

/** How many results are remembered under one anchor. */
const MOST = 16

/**
 * `anchor` narrows the search: sources that `agree` must have the same one. `build` runs only if no result is
 * remembered whose source agrees with this one.
 */
export const recaller = <Source, Result extends object>(
  agree: (first: Source, second: Source) => boolean,
  build: (source: Source) => Result,
): ((source: Source, anchor?: object) => Result) => {
  const recent = new WeakMap<object, Array<WeakRef<Result>>>()
  const sources = new WeakMap<Result, Source>()
  return (source, anchor = recent) => {
    const refs = (recent.get(anchor) ?? []).filter((ref) => ref.deref() !== undefined)
    const known = refs.findIndex((ref) => agree(sources.get(ref.deref()!)!, source))
    const ref = known >= 0 ? refs.splice(known, 1)[0] : new WeakRef(build(source))
    recent.set(anchor, [ref, ...refs.slice(0, MOST - 1)])
    // The newest source shares the most with the next one.
    sources.set(ref.deref()!, source)
    return ref.deref()!
  }
}
