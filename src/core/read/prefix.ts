// The keys that start with a prefix. They lie side by side, so each other key is below or above them all.
import { describe } from '../../base/describe.js'
import { assertPlace, compare, type Order } from '../node/order.js'
import { compareParts } from '../node/tuple.js'

/**
 * The start of a key: any string for a string, and the first parts for a tuple. Those are whole, but that the last may
 * be the start of a nested tuple.
 *
 * @category model
 */
export type Prefix<K> = K extends string
  ? string
  : K extends readonly [infer Head, ...infer Rest]
    ? | readonly []
      | readonly [Extract<Prefix<Head>, readonly unknown[]>]
      | readonly [Head, ...Extract<Prefix<Rest>, readonly unknown[]>]
    : K extends readonly (infer Part)[]
      ? readonly Part[]
      : // `K` stands only before `extends`, and so `Range` stays covariant. Only `unknown` fails this test.
        K extends number | bigint | boolean | symbol | object | null | undefined
        ? never
        : string | readonly unknown[]

/** Zero for a key that starts with the prefix, and else the side of all such keys that it lies on. */
type Side = (key: unknown) => number

const sideOfText = (prefix: unknown): Side => {
  if (typeof prefix !== 'string') throw new TypeError(`Order.string needs a string prefix, but got ${describe(prefix)}`)
  return (key) => (String(key).startsWith(prefix) ? 0 : String(key) < prefix ? -1 : 1)
}

const sideOfParts = (parts: readonly Order[], prefix: unknown): Side => {
  if (!Array.isArray(prefix) || prefix.length > parts.length) {
    throw new TypeError(
      `This Order.tuple needs a prefix that is an array of at most ${parts.length}, but got ${describe(prefix)}`,
    )
  }
  const last = prefix.length - 1
  if (last < 0) return () => 0
  for (let at = 0; at < last; at++) assertPlace(parts[at], prefix[at])
  const sideOfLast = sideOfLastPart(parts[last], prefix[last])
  return (key) => (Array.isArray(key) ? compareParts(parts, last, key, prefix) || sideOfLast(key[last]) : 1)
}

const sideOfLastPart = (order: Order, part: unknown): Side => {
  if (order._keySpace?.parts) return sideOfParts(order._keySpace.parts, part)
  assertPlace(order, part)
  return (key) => compare(order, key, part)
}

export const sideOfPrefix = ({ _keySpace }: Order<never>, prefix: unknown): Side => {
  if (_keySpace?.parts) return sideOfParts(_keySpace.parts, prefix)
  if (_keySpace?.name === 'string') return sideOfText(prefix)
  throw new TypeError(
    `The prefix ${describe(prefix)} needs Order.string or Order.tuple: no other Ord tells how its keys start`,
  )
}
