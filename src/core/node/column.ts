// Changed copies of a node's arrays.
//
// Each starts from a spread, the one way to copy that stays fast on a frozen array, and goes on with built-in methods.
// Those keep an array of numbers unboxed, where a loop shared with other key types would box it.

/** A column in the form that is fastest to read through: V8 is several times slower to index a frozen array. */
export const readable = <X>(column: readonly X[], frozen: boolean): readonly X[] => (frozen ? [...column] : column)

export const spliced = <X>(column: readonly X[], slot: number, count: number, items: readonly X[]): X[] =>
  column.length === 0 ? [...items] : [...column].slice(0, slot).concat(items, [...column].slice(slot + count))

export const inserted = <X>(column: readonly X[], slot: number, item: X): X[] =>
  spliced(column, slot, 0, Array.of(item))

export const removed = <X>(column: readonly X[], slot: number): X[] => spliced(column, slot, 1, [])

export const joined = <X>(first: readonly X[], second: readonly X[]): X[] => spliced(first, first.length, 0, second)

export const replacedKey = <K>(column: readonly K[], slot: number, key: K): K[] =>
  spliced(column, slot, 1, Array.of(key))

/** For values and children only: the store would box keys. */
export const replaced = <X>(column: readonly X[], slot: number, item: X): X[] => {
  const copy = [...column]
  copy[slot] = item
  return copy
}
