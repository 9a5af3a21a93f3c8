// The order of tuples, made of the orders of their parts.
import { describe } from '../../base/describe.js'
import { compare, erased, hasPlace, misplaced, total, type Order, type Sign, type Total } from './order.js'

type Tuple = readonly unknown[]

const signOf = (sign: number): Sign => (sign < 0 ? -1 : sign > 0 ? 1 : 0)

/** Compares the first `count` parts. */
export const compareParts = (parts: readonly Order[], count: number, a: Tuple, b: Tuple): Sign => {
  for (let at = 0; at < count; at++) {
    const sign = compare(parts[at], a[at], b[at])
    if (sign !== 0) return signOf(sign)
  }
  return 0
}

export const tuples = <Parts extends Tuple>(orders: { readonly [At in keyof Parts]: Order<Parts[At]> }): Total<
  Readonly<Parts>
> => {
  const parts = orders.map(erased)
  const isWhole = (key: unknown): key is Tuple => Array.isArray(key) && key.length === parts.length
  const firstMisplaced = (key: Tuple): number => {
    for (let at = 0; at < parts.length; at++) if (!hasPlace(parts[at], key[at])) return at
    return -1
  }
  const [first, second] = parts
  // Most tuples are pairs, and these are a fifth faster to search without the loop.
  const comparePairs = (a: Tuple, b: Tuple): Sign => signOf(compare(first, a[0], b[0]) || compare(second, a[1], b[1]))
  return total<Tuple>(parts.length === 2 ? comparePairs : (a, b) => compareParts(parts, parts.length, a, b), {
    name: 'tuple',
    parts,
    holds: (key) => isWhole(key) && firstMisplaced(key) < 0,
    refusal: (key) =>
      isWhole(key)
        ? misplaced(parts[firstMisplaced(key)], key[firstMisplaced(key)])
        : new TypeError(`This Order.tuple needs keys that are arrays of ${parts.length}, but got ${describe(key)}`),
  })
}
