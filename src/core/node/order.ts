// Comparing keys. The two orders here are recognised by identity, and have tuned code in search.ts and sort.ts.
import { describe } from '../../base/describe.js'
import { isDate } from '../../base/kinds.js'

/** Only the sign of `compare` counts, and neither below nor above zero means equal. */
export interface Order<K = unknown> {
  readonly compare: (first: K, second: K) => number
  readonly _keySpace?: KeySpace
}

/** What one of our own orders tells of its keys. The package's other copy (ESM or CommonJS) can read it too. */
export interface KeySpace {
  /** As in `Order.string`. */
  readonly name: string
  readonly holds: (key: unknown) => boolean
  /** The error for a key that it does not hold. */
  readonly refusal: (key: unknown) => Error
  /** A search of its own, for keys that it holds. See search.ts. */
  slotFor?(keys: readonly unknown[], key: unknown): number
  /** The orders of a tuple's parts. */
  readonly parts?: readonly Order[]
}

export type Sign = -1 | 0 | 1

export interface Total<K> {
  readonly equals: (first: K, second: K) => boolean
  readonly compare: (first: K, second: K) => Sign
}

// One function a type, so that V8 compiles each `<` for that type alone.
export const compareNumbers = (a: number, b: number): Sign =>
  a < b ? -1 : a > b ? 1 : a === b ? 0 : a === a ? -1 : b === b ? 1 : 0
const compareStrings = (a: string, b: string): Sign => (a === b ? 0 : a < b ? -1 : 1)

/** The key space is not enumerable, so that `{ ...order, compare }` does not claim it. */
export const total = <K>(compare: Total<K>['compare'], value: KeySpace): Total<K> =>
  Object.defineProperty({ equals: (a: K, b: K) => compare(a, b) === 0, compare }, '_keySpace', { value })

export const basic = <K>(
  compare: Total<K>['compare'],
  type: string,
  slotFor?: (keys: readonly K[], key: K) => number,
  holds: KeySpace['holds'] = (key) => typeof key === type,
) => {
  const name = type.toLowerCase()
  const refusal = (key: unknown) => new TypeError(`Order.${name} needs ${type} keys, but got ${describe(key)}`)
  return total(compare, { name, holds, refusal, slotFor })
}

export const numbers = /*#__PURE__*/ basic(compareNumbers, 'number')
export const strings = /*#__PURE__*/ basic(compareStrings, 'string')

/**
 * An order for keys whose type is known only at run time: the parts of a tuple, or what a codec or a generator gives.
 * The cast leaves it to the caller to pass none but the order's own.
 */
export const erased = <K>(order: Order<K>): Order => order as Order

/** Below zero, above zero or exactly zero. Identical keys are equal without asking. `-0` and `0` are not identical. */
export const compare = <K>(order: Order<K>, a: K, b: K): number => {
  if (order === numbers) return compareNumbers(a as number, b as number)
  if (order === strings) return compareStrings(a as string, b as string)
  return a === b && (a !== 0 || Object.is(a, b)) ? 0 : order.compare(a, b) || 0
}

/** A quick way to know that two keys have places, and that the first is below the second. False proves nothing. */
export const plainlyBelow = <K>(order: Order<K>, a: K | undefined, b: K): boolean =>
  order === numbers
    ? typeof a === 'number' && typeof b === 'number' && a < b
    : order === strings && typeof a === 'string' && typeof b === 'string' && a < b

/** `ordinary` is a number where `key` is one, and a Date where that is, so the order takes it too. */
const standsApart = <K>(order: Order<K>, key: K, ordinary: number | Date): boolean =>
  order.compare(key, ordinary as K) * order.compare(ordinary as K, key) < 0 && !order.compare(key, key)

/** False for a key that would corrupt a tree: one of the wrong type, or a `NaN` or invalid Date that is not ordered. */
export const hasPlace = <K>(order: Order<K>, key: K): boolean => {
  if (order === numbers) return typeof key === 'number'
  if (order === strings) return typeof key === 'string'
  if (order._keySpace) return order._keySpace.holds(key)
  if (key !== key) return standsApart(order, key, 0)
  return !(isDate(key) && Number.isNaN(key.getTime())) || standsApart(order, key, new Date(0))
}

export const misplaced = (order: Order<never>, key: unknown): Error =>
  order._keySpace?.refusal(key) ??
  new RangeError(`This Ord gives ${describe(key)} no place among the keys. Order.number and Order.date put it last`)

/** For a key that is about to be stored, or used as a bound. */
export const assertPlace = <K>(order: Order<K>, key: K): void => {
  if (!hasPlace(order, key)) throw misplaced(order, key)
}
