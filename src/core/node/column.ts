// Changed copies of a node's arrays. Each makes one array, of just the length needed.
//
// Loops and stores come in pairs, one for numbers and one for the rest. V8 boxes the numbers of any array that passes
// through code that has met other items, which triples the size of a timestamp: `bench/suites/busy.js` shows it.

/** A column in the form that is fastest to read through: an engine is several times slower to index a frozen array. */
export const readable = <X>(column: readonly X[], frozen: boolean): readonly X[] => (frozen ? [...column] : column)

/** `slice` is the fastest copy, but V8 takes 40 times as long over it if the array is frozen. */
export const replaced = <X>(column: readonly X[], slot: number, item: X, frozen: boolean): X[] => {
  const copy = frozen ? [...column] : column.slice()
  if (typeof item === 'number') copy[slot] = item
  else copy[slot] = item
  return copy
}

/** A copy in which `count` slots give way to `room` empty ones. `sample` is any item of the column's type. */
const regapped = <X>(column: readonly X[], slot: number, count: number, room: number, sample: X): X[] =>
  typeof sample === 'number' ? regapNumbers(column, slot, count, room) : regapOthers(column, slot, count, room)

const regapNumbers = <X>(column: readonly X[], slot: number, count: number, room: number): X[] => {
  const { length } = column
  const copy = new Array<X>(length + room - count)
  for (let at = 0; at < slot; at++) copy[at] = column[at]
  for (let at = slot + count; at < length; at++) copy[at + room - count] = column[at]
  return copy
}

const regapOthers = <X>(column: readonly X[], slot: number, count: number, room: number): X[] => {
  const { length } = column
  const copy = new Array<X>(length + room - count)
  for (let at = 0; at < slot; at++) copy[at] = column[at]
  for (let at = slot + count; at < length; at++) copy[at + room - count] = column[at]
  return copy
}

export const inserted = <X>(column: readonly X[], slot: number, item: X): X[] => {
  const copy = regapped(column, slot, 0, 1, item)
  if (typeof item === 'number') copy[slot] = item
  else copy[slot] = item
  return copy
}

export const removed = <X>(column: readonly X[], slot: number): X[] => regapped(column, slot, 1, 0, column[slot])

/** There must be an item. */
export const spliced = <X>(column: readonly X[], slot: number, count: number, items: readonly X[]): X[] => {
  const copy = regapped(column, slot, count, items.length, items[0])
  if (typeof items[0] === 'number') for (let at = 0; at < items.length; at++) copy[slot + at] = items[at]
  else for (let at = 0; at < items.length; at++) copy[slot + at] = items[at]
  return copy
}

export const joined = <X>(first: readonly X[], second: readonly X[]): X[] => spliced(first, first.length, 0, second)
