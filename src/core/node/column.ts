// Changed copies of a node's arrays. Each has just the length needed.
//
// Built-in methods do the copying, since they keep each array's own form. A loop is no faster on V8, which gives all the
// arrays that pass through one the most general form among them, and so boxes timestamps: see `bytes-entry` in bench/.

type Column<X> = readonly X[] & { toSpliced?(slot: number, count: number, ...items: X[]): X[] }

/** A column that is fast to read and to copy. V8 is several times slower to index a frozen array, and 40 times to slice it. */
export const readable = <X>(column: readonly X[], frozen: boolean): Column<X> => (frozen ? [...column] : column)

export const replaced = <X>(column: readonly X[], slot: number, item: X, frozen: boolean): X[] => {
  const copy = frozen ? [...column] : column.slice()
  // Numbers get a store of their own, which has met no other kind of array.
  if (typeof item === 'number') copy[slot] = item
  else copy[slot] = item
  return copy
}

/** `replaced` for a branch's children. Its store meets one kind of array, which V8 compiles best. */
export const replacedChild = <X>(children: readonly X[], slot: number, child: X, frozen: boolean): X[] => {
  const copy = frozen ? [...children] : children.slice()
  copy[slot] = child
  return copy
}

/** `toSpliced`, for the engines that lack it. */
const pieced = <X>(column: readonly X[], slot: number, count: number, items: readonly X[]): X[] =>
  column.slice(0, slot).concat(items, column.slice(slot + count))

export const inserted = <X>(column: Column<X>, slot: number, item: X): X[] =>
  column.toSpliced ? column.toSpliced(slot, 0, item) : pieced(column, slot, 0, [item])

export const removed = <X>(column: Column<X>, slot: number): X[] =>
  column.toSpliced ? column.toSpliced(slot, 1) : pieced(column, slot, 1, [])

/** For the few edits that reach beyond one slot. These ask each column, since a neighbour of a new leaf may be frozen. */
const thawed = <X>(column: readonly X[]): Column<X> => readable(column, Object.isFrozen(column))

export const spliced = <X>(column: readonly X[], slot: number, count: number, items: readonly X[]): X[] => {
  const source = thawed(column)
  return source.toSpliced ? source.toSpliced(slot, count, ...items) : pieced(source, slot, count, items)
}

export const joined = <X>(first: readonly X[], second: readonly X[]): X[] => thawed(first).concat(thawed(second))

/**
 * A copy in the most specific form that its items allow. JavaScriptCore gives the result of `map` the general form, and
 * a search that has met one such column converts all the others that it reads, which slows lookups by a tenth or more.
 */
export const narrowed = <X>(items: readonly X[]): X[] => spliced([], 0, 0, items)
