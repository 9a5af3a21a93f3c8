// Searching the keys of one node.
//
// The search is written once for each tuned order. A shared loop would call `compare` at every step, and V8 would box
// the numbers of any array that it read there after reading one of strings. The fp-ts Ord rows of bench/ show the gap.
import { numbers, strings, type Order } from '../node/order.js'

/** A binary search that adds where others branch: no processor predicts those branches, and each miss costs a step. */
const searchNumbers = (keys: readonly number[], key: number): number => {
  let width = keys.length
  if (key !== key) return width - 1
  let low = 0
  while (width > 1) {
    const half = width >> 1
    low += half & -+(keys[low + half] <= key)
    width -= half
  }
  return low
}

const searchStrings = (keys: readonly string[], key: string): number => {
  let low = 0
  for (let high = keys.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1
    if (key < keys[middle]) high = middle - 1
    else low = middle
  }
  return low
}

const searchAny = <K>(order: Order<K>, keys: readonly K[], key: K): number => {
  let low = 0
  for (let high = keys.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1
    if (order.compare(key, keys[middle]) < 0) high = middle - 1
    else low = middle
  }
  return low
}

/** The last slot whose key is not above `key`, or else slot 0. There must be a slot. */
export const slotFor = <K>(order: Order<K>, keys: readonly K[], key: K): number => {
  if (order === numbers) return searchNumbers(keys as readonly number[], key as number)
  if (order === strings) return searchStrings(keys as readonly string[], key as string)
  return order._keySpace?.slotFor?.(keys, key) ?? searchAny(order, keys, key)
}

const placeOfString = (keys: readonly string[], key: string): number => {
  let low = 0
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1
    if (key === keys[middle]) return middle
    if (key < keys[middle]) high = middle
    else low = middle + 1
  }
  return ~low
}

const placeOfAny = <K>(order: Order<K>, keys: readonly K[], key: K): number => {
  let low = 0
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1
    const sign = order.compare(key, keys[middle])
    if (sign < 0) high = middle
    else if (sign > 0) low = middle + 1
    else return middle
  }
  return ~low
}

/** A slot of `key` in a leaf that has an entry, or if there is none, the complement of the slot where it belongs. */
export const placeOf = <K>(order: Order<K>, keys: readonly K[], key: K): number => {
  if (order === strings) return placeOfString(keys as readonly string[], key as string)
  if (order !== numbers || key !== key) return placeOfAny(order, keys, key)
  const slot = searchNumbers(keys as readonly number[], key as number)
  const found = keys[slot] as number
  return found === key ? slot : found < (key as number) ? ~(slot + 1) : ~slot
}

/** The first slot from `low` up to `high` whose key fails the test, or else `high`. Passing keys must come first. */
export const firstFailing = <K>(keys: readonly K[], low: number, high: number, test: (key: K) => boolean): number => {
  while (low < high) {
    const middle = (low + high) >> 1
    if (test(keys[middle])) low = middle + 1
    else high = middle
  }
  return low
}
