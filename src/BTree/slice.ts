// Every result shares all its nodes with the tree that it was cut from, but those along the cut.
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Range } from '../core/read/range.js'
import * as keyed from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'
import type { BTree, Entry } from '../internal/types.js'

/**
 * O(log n). The entries in a range.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [3, 'c']])
 * assert.deepStrictEqual(pipe(tree, BT.slice(Order.number)({ gte: 2, lt: 3 }), BT.keys), [2])
 *
 * @category slice
 */
export const slice: <K>(O: Ord<K>) => {
  <K1 extends K, A>(range: Range<K>, tree: BTree<K1, A>): BTree<K1, A>
  (range: Range<K>): <K1 extends K, A>(tree: BTree<K1, A>) => BTree<K1, A>
} = /*#__PURE__*/ keyed.within('BTree')

/**
 * O(log n). The entries below a key, the entry at it, and the entries above it.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [3, 'c']])
 * const [below, entry, above] = pipe(tree, BT.split(Order.number)(2))
 * assert.deepStrictEqual([BT.keys(below), entry, BT.keys(above)], [[1], O.some([2, 'b']), [3]])
 *
 * @category slice
 */
export const split: <K>(O: Ord<K>) => {
  <K1 extends K, A>(key: K, tree: BTree<K1, A>): readonly [BTree<K1, A>, Option<Entry<K1, A>>, BTree<K1, A>]
  (key: K): <K1 extends K, A>(tree: BTree<K1, A>) => readonly [BTree<K1, A>, Option<Entry<K1, A>>, BTree<K1, A>]
} = /*#__PURE__*/ keyed.split('BTree')

type Cut = (count: number) => <K, A>(tree: BTree<K, A>) => BTree<K, A>

/**
 * O(log n). The `count` entries with the least keys.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [3, 'c']])
 * assert.deepStrictEqual(pipe(tree, BT.takeLeft(2), BT.keys), [1, 2])
 *
 * @category slice
 */
export const takeLeft: Cut = /*#__PURE__*/ positions.takeLeft('BTree')

/**
 * O(log n). The `count` entries with the greatest keys.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [3, 'c']])
 * assert.deepStrictEqual(pipe(tree, BT.takeRight(2), BT.keys), [2, 3])
 *
 * @category slice
 */
export const takeRight: Cut = /*#__PURE__*/ positions.takeRight('BTree')

/**
 * O(log n). All but the `count` entries with the least keys.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [3, 'c']])
 * assert.deepStrictEqual(pipe(tree, BT.dropLeft(2), BT.keys), [3])
 *
 * @category slice
 */
export const dropLeft: Cut = /*#__PURE__*/ positions.dropLeft('BTree')

/**
 * O(log n). All but the `count` entries with the greatest keys.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [3, 'c']])
 * assert.deepStrictEqual(pipe(tree, BT.dropRight(2), BT.keys), [1])
 *
 * @category slice
 */
export const dropRight: Cut = /*#__PURE__*/ positions.dropRight('BTree')

/**
 * O(log n). The first `count` entries, and the rest.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [3, 'c']])
 * assert.deepStrictEqual(pipe(tree, BT.splitAt(1)).map(BT.keys), [[1], [2, 3]])
 *
 * @category slice
 */
export const splitAt: (count: number) => <K, A>(tree: BTree<K, A>) => readonly [BTree<K, A>, BTree<K, A>] =
  /*#__PURE__*/ positions.splitAt('BTree')
