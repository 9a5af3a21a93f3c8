// The order of index keys that come without an `ord`.
import type { Ord } from 'fp-ts/Ord'
import { describe } from '../../base/describe.js'
import * as Order from '../../Order.js'

const [BOOLEAN, NUMBER, STRING, ARRAY, NOTHING] = [0, 1, 2, 3, 4]

const kindOf = (key: unknown): number => {
  if (typeof key === 'string') return STRING
  if (typeof key === 'number') return NUMBER
  if (typeof key === 'boolean') return BOOLEAN
  if (key === null || key === undefined) return NOTHING
  if (Array.isArray(key)) return ARRAY
  throw new TypeError(`An index key such as ${describe(key)} has no order of its own. Give the index as { key, ord }`)
}

export const assertKey = (key: unknown): void => {
  if (kindOf(key) === ARRAY) (key as unknown[]).forEach(assertKey)
}

/** Looks at no more than `most` parts of each. */
const compareParts = (a: readonly unknown[], b: readonly unknown[], most: number): number => {
  const [first, second] = [Math.min(a.length, most), Math.min(b.length, most)]
  for (let part = 0; part < first && part < second; part++) {
    const sign = compareKeys(a[part], b[part])
    if (sign !== 0) return sign
  }
  return first - second
}

const compareKeys = (a: unknown, b: unknown): number => {
  const kind = kindOf(a)
  if (kind !== kindOf(b)) return kind - kindOf(b)
  if (kind === STRING) return Order.string.compare(a as string, b as string)
  if (kind === NUMBER || kind === BOOLEAN) return Order.number.compare(Number(a), Number(b))
  return kind === ARRAY ? compareParts(a as unknown[], b as unknown[], Infinity) : 0
}

export const natural: Ord<unknown> = /*#__PURE__*/ Order.fromCompare(compareKeys)

/** An order that agrees with `natural` on these keys, and has a tuned sort if there is one. Throws if one has no place. */
export const fastestFor = (keys: readonly unknown[]): Ord<unknown> => {
  keys.forEach(assertKey)
  if (keys.every((key) => typeof key === 'string')) return Order.string as Ord<unknown>
  return keys.every((key) => typeof key === 'number') ? (Order.number as Ord<unknown>) : natural
}

/** Zero where the key starts with the prefix, and else the side of all such keys that it lies on. */
export const sideOfPrefix = (key: unknown, prefix: string | readonly unknown[]): number => {
  if (typeof prefix === 'string')
    return typeof key === 'string' && key.startsWith(prefix) ? 0 : compareKeys(key, prefix)
  return Array.isArray(key) ? compareParts(key, prefix, prefix.length) : compareKeys(key, prefix)
}
