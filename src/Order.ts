/**
 * Lawful, total fp-ts `Ord`s, for which the tree has tuned search and sort code. Any other `Ord` works too.
 *
 * Build the `Ord` of a compound key from these, with `tuple`: fp-ts's own call `NaN` and an invalid Date equal to everything,
 * and the tree cannot see into a key under any other `Ord`.
 *
 * @module
 */
import type { Ord } from 'fp-ts/Ord'
import { requireFunction } from './base/assertFunction.js'
import { describe } from './base/describe.js'
import { bigints, dates } from './core/node/bigintsAndDates.js'
import { numbers, strings } from './core/node/order.js'
import { tuples } from './core/node/tuple.js'
import { orderOf } from './internal/boundary.js'

/**
 * Numbers, ascending. `-0` equals `0`, and `NaN` comes last.
 *
 * @example
 * assert.deepStrictEqual([NaN, Infinity, 1].sort(Order.number.compare), [1, Infinity, NaN])
 *
 * @category instances
 */
export const number: Ord<number> = numbers

/**
 * Strings by UTF-16 code unit, as `<` orders them: every capital letter comes before `a`.
 *
 * @example
 * assert.deepStrictEqual(['a', 'Z', 'é'].sort(Order.string.compare), ['Z', 'a', 'é'])
 *
 * @category instances
 */
export const string: Ord<string> = strings

/**
 * Bigints, ascending.
 *
 * @category instances
 */
export const bigint: Ord<bigint> = bigints

/**
 * Dates by their time. An invalid Date comes last. Never change a Date that is a key.
 *
 * @category instances
 */
export const date: Ord<Date> = dates

/**
 * Tuples, by their first parts, then by their second, and so on. The tree sees into them: it checks and sorts each part
 * as that part's `Ord` would have it, and a range may name the first parts as its `prefix`.
 *
 * @example
 * const byPlace = Order.tuple(Order.string, Order.string)
 * const cities = BT.fromEntries(byPlace)([[['FR', 'Lyon'], 1], [['DE', 'Ulm'], 2], [['FR', 'Brest'], 3]])
 * assert.deepStrictEqual(pipe(cities, BT.slice(byPlace)({ prefix: ['FR'] }), BT.values), [3, 1])
 *
 * @category constructors
 */
export const tuple = <Parts extends readonly unknown[]>(
  ...ords: { readonly [At in keyof Parts]: Ord<Parts[At]> }
): Ord<Readonly<Parts>> => {
  for (const O of ords) orderOf(O)
  return tuples<Parts>(ords)
}

/**
 * An `Ord` from a function that gives any number, as `Array.prototype.sort` takes. Only the sign counts, and `NaN`
 * means equal. A result that is no number, such as that of `a > b`, is a `TypeError`.
 *
 * @example
 * const byName = Order.fromCompare(new Intl.Collator('en').compare)
 * assert.deepStrictEqual(BT.keys(BT.fromEntries(byName)([['Z', 1], ['é', 2], ['a', 3]])), ['a', 'é', 'Z'])
 *
 * @category constructors
 */
export const fromCompare = <K>(compare: (first: K, second: K) => number): Ord<K> => {
  requireFunction(compare, 'Expected a function that compares, but got')
  const signOf: Ord<K>['compare'] = (first, second) => {
    const result = compare(first, second)
    if (typeof result === 'number' || typeof result === 'bigint') return result < 0 ? -1 : result > 0 ? 1 : 0
    throw new TypeError(`Expected the comparison to give a number, but got ${describe(result)}`)
  }
  return { equals: (first, second) => signOf(first, second) === 0, compare: signOf }
}
