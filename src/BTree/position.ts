import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import * as core from '../core/read/find.js'
import type { Range } from '../core/read/range.js'
import { optionalEntry } from '../internal/boundary.js'
import * as keyed from '../internal/operations/keys.js'
import type { BTree, Entry } from '../internal/types.js'
import { open } from './private.js'

/**
 * O(log n). The entry at a position, counted from 0 in key order.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['b', 2], ['a', 1]])
 * assert.deepStrictEqual(pipe(tree, BT.at(1)), O.some(['b', 2]))
 * assert.deepStrictEqual(pipe(tree, BT.at(-1)), O.none)
 *
 * @category position
 */
export const at =
  (index: number) =>
  <K, A>(tree: BTree<K, A>): Option<Entry<K, A>> =>
    optionalEntry(core.locate(open(tree), index))

/**
 * O(log n). The position of a key.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['b', 2], ['a', 1]])
 * assert.deepStrictEqual(pipe(tree, BT.indexOf(Order.string)('b')), O.some(1))
 *
 * @category position
 */
export const indexOf: <K>(O: Ord<K>) => {
  <A>(key: K, tree: BTree<K, A>): Option<number>
  (key: K): <A>(tree: BTree<K, A>) => Option<number>
} = /*#__PURE__*/ keyed.locating('BTree', keyed.indexOf)

/**
 * O(log n). How many keys are below `key`, which need not be present.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[10, 'a'], [20, 'b']])
 * assert.strictEqual(pipe(tree, BT.rank(Order.number)(15)), 1)
 *
 * @category position
 */
export const rank: <K>(O: Ord<K>) => {
  <A>(key: K, tree: BTree<K, A>): number
  (key: K): <A>(tree: BTree<K, A>) => number
} = /*#__PURE__*/ keyed.locating('BTree', keyed.rank)

/**
 * O(log n). How many keys lie in a range.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[10, 'a'], [20, 'b'], [30, 'c']])
 * assert.strictEqual(pipe(tree, BT.count(Order.number)({ gt: 10, lte: 30 })), 2)
 *
 * @category position
 */
export const count: <K>(O: Ord<K>) => {
  <A>(range: Range<K>, tree: BTree<K, A>): number
  (range: Range<K>): <A>(tree: BTree<K, A>) => number
} = /*#__PURE__*/ keyed.count('BTree')
