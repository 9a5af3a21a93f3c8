/**
 * Lawful, total fp-ts `Ord`s, for which the tree has tuned search and sort code. Any other `Ord` works too.
 *
 * Build the `Ord` of a compound key from these: fp-ts's own call `NaN` and an invalid Date equal to everything, and the
 * tree cannot see one that is inside a key.
 *
 * @module
 */
import type { Ord } from 'fp-ts/Ord'
import { bigints, dates, numbers, strings } from './core/node/order.js'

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
