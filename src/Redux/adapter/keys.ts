// The order of index keys that come without an `ord`.
import { describe } from '../../base/describe.js'
import { erased, type Order as KeyOrder } from '../../internal/keyOrder.js'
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
  if (Array.isArray(key)) key.forEach(assertKey)
  else kindOf(key)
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
  if (typeof a === 'string' && typeof b === 'string') return Order.string.compare(a, b)
  if (Array.isArray(a) && Array.isArray(b)) return compareParts(a, b, Infinity)
  const kind = kindOf(a)
  return kind - kindOf(b) || (kind === NOTHING ? 0 : Order.number.compare(Number(a), Number(b)))
}

export const natural: KeyOrder = { compare: compareKeys }

/** An order that agrees with `natural` on these keys, and has a tuned sort if there is one. */
export const fastestFor = (keys: readonly unknown[]): KeyOrder => {
  if (keys.every((key) => typeof key === 'string')) return erased(Order.string)
  return keys.every((key) => typeof key === 'number') ? erased(Order.number) : natural
}

/** Zero where the key starts with the prefix, and else the side of all such keys that it lies on. */
export const sideOfPrefix = (key: unknown, prefix: string | readonly unknown[]): number => {
  if (typeof prefix === 'string')
    return typeof key === 'string' && key.startsWith(prefix) ? 0 : compareKeys(key, prefix)
  return Array.isArray(key) ? compareParts(key, prefix, prefix.length) : compareKeys(key, prefix)
}
