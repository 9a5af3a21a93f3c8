import type { Eq } from 'fp-ts/Eq'
import { equalExactly } from '../internal/equalValues.js'

/**
 * Linear in what two values do not share. Equality by content, for values that JSON or a worker may have copied. It
 * looks into plain objects, arrays, dates, maps, sets, typed arrays and our collections, at any depth and through
 * cycles. An instance of another class equals only itself.
 *
 * @example
 * const tree = BT.singleton('tea', { price: 3 })
 * assert.deepStrictEqual(Patch.diff(Order.string, Patch.byContent)(tree, BT.singleton('tea', { price: 3 })), [])
 *
 * @category diff
 */
export const byContent: Eq<unknown> = { equals: equalExactly }
