// Changed copies of a node's arrays.
//
// Each starts from a spread, the one way to copy that stays fast on a frozen array, and goes on with built-in methods.
// Those keep an array of numbers unboxed, where a loop shared with other key types would box it.

type Column = readonly unknown[]

/** A column in the form that is fastest to read through: V8 is several times slower to index a frozen array. */
export const readable = (column: Column | null, frozen: boolean): Column | null =>
  frozen && column ? [...column] : column

export const inserted = (column: Column, slot: number, item: unknown): unknown[] => [...column].toSpliced(slot, 0, item)

export const removed = (column: Column, slot: number): unknown[] => [...column].toSpliced(slot, 1)

export const spliced = (column: Column, slot: number, count: number, items: Column): unknown[] =>
  [...column].toSpliced(slot, count, ...items)

export const joined = (first: Column, second: Column): unknown[] => spliced(first, first.length, 0, second)

export const replacedKey = (column: Column, slot: number, key: unknown): unknown[] =>
  [...column].toSpliced(slot, 1, key)

/** For values and children only: the store would box keys. */
export const replaced = (column: Column, slot: number, item: unknown): unknown[] => {
  const copy = [...column]
  copy[slot] = item
  return copy
}
