import type { Either } from 'fp-ts/Either'
import type { Foldable, Foldable1, Foldable2, Foldable3 } from 'fp-ts/Foldable'
import type { HKT, Kind, Kind2, Kind3, URIS, URIS2, URIS3 } from 'fp-ts/HKT'
import type { Magma } from 'fp-ts/Magma'
import type { Ord } from 'fp-ts/Ord'
import { columnsOf, load, loadSortedColumns, type OutOfOrder } from '../core/write/load.js'
import { emptyTree, leafOf, makeTree } from '../core/node/node.js'
import { defaultHeader, packing, type Options } from '../core/node/widths.js'
import { box, orderOf } from '../internal/boundary.js'
import { concatOf } from '../internal/combiner.js'
import * as keyed from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'
import type { BTree, Entry, KeyOf } from '../internal/types.js'

const HEADER = /*#__PURE__*/ defaultHeader('BTree')

/**
 * The tree with no entries.
 *
 * @example
 * const ages = pipe(BT.empty, BT.upsertAt(Order.string)('Ada', 36))
 * assert.strictEqual(ages.size, 1)
 *
 * @category build
 */
export const empty: BTree<never, never> = /*#__PURE__*/ box(/*#__PURE__*/ emptyTree(HEADER))

/**
 * O(1). An empty tree whose nodes will have the given fan-out.
 *
 * @example
 * const narrow = BT.emptyWith<string, number>({ fanout: 4 })
 * assert.strictEqual(narrow.size, 0)
 *
 * @category build
 */
export const emptyWith: <K = never, A = never>(options?: Options) => BTree<K, A> =
  /*#__PURE__*/ positions.emptyWith('BTree')

/**
 * O(1). A tree of one entry.
 *
 * @example
 * assert.deepStrictEqual(BT.toReadonlyArray(BT.singleton('a', 1)), [['a', 1]])
 *
 * @category build
 */
export const singleton = <K, A>(key: K, value: A): BTree<K, A> =>
  box(makeTree(HEADER, leafOf(Array.of(key), Array.of(value)), 0))

/**
 * O(n log n). A tree of entries in any order. Of equal keys the first stays, with the last value, as in `new Map`.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['b', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(BT.toReadonlyArray(tree), [['a', 2], ['b', 3]])
 *
 * @category build
 */
export const fromEntries: <K>(
  O: Ord<K>,
  options?: Options,
) => <K1, A>(entries: Iterable<Entry<K1 & K, A>>) => BTree<KeyOf<K1, K>, A> = /*#__PURE__*/ keyed.fromEntries('BTree')

/**
 * O(n). A tree of entries whose keys strictly ascend, or the first position at which they do not. It reads the iterable
 * once, and no further than that position.
 *
 * @example
 * const load = BT.fromSorted(Order.number)
 * assert.ok(E.isRight(load([[1, 'a'], [2, 'b']])))
 * assert.deepStrictEqual(pipe(load([[2, 'b'], [1, 'a']]), E.mapLeft((error) => error.index)), E.left(1))
 *
 * @category build
 */
export const fromSorted: <K>(
  O: Ord<K>,
  options?: Options,
) => <K1, A>(entries: Iterable<Entry<K1 & K, A>>) => Either<OutOfOrder<KeyOf<K1, K>>, BTree<KeyOf<K1, K>, A>> =
  /*#__PURE__*/ keyed.fromSorted('BTree')

/**
 * O(n). As {@link fromSorted}, from the keys and their values in two arrays of one length, such as `keys` and `values`
 * give. It is the fastest way to build a tree.
 *
 * @example
 * const tree = BT.fromSortedArrays(Order.number)([1, 2], ['a', 'b'])
 * assert.deepStrictEqual(pipe(tree, E.map(BT.toReadonlyArray)), E.right([[1, 'a'], [2, 'b']]))
 *
 * @category build
 */
export const fromSortedArrays = <K>(
  O: Ord<K>,
  options?: Options,
): (<K1, A>(
  keys: ReadonlyArray<K1 & K>,
  values: ReadonlyArray<A>,
) => Either<OutOfOrder<KeyOf<K1, K>>, BTree<KeyOf<K1, K>, A>>) => {
  const [order, packed] = keyed.loading('BTree', O, options)
  return (keys, values) => keyed.sortedOrNot(loadSortedColumns(order, packed, keys, values))
}

/**
 * O(n log n). A tree of values in any order, each under the key that `keyOf` gives it. Of equal keys the first stays,
 * with the last value.
 *
 * @example
 * const byId = BT.fromValues(Order.number, (user: { id: number }) => user.id)([{ id: 7 }, { id: 3 }])
 * assert.deepStrictEqual(BT.keys(byId), [3, 7])
 *
 * @category build
 */
export const fromValues: <K, K1 extends K, A>(
  O: Ord<K>,
  keyOf: (value: A) => K1,
  options?: Options,
) => <A1 extends A>(values: Iterable<A1> & Iterable<A>) => BTree<K1, A1> = /*#__PURE__*/ keyed.fromValues('BTree')

/**
 * O(n log n). A tree of the entries of any `Foldable`. The values of equal keys are combined from left to right.
 *
 * @example
 * import * as RA from 'fp-ts/ReadonlyArray'
 *
 * const totals = BT.fromFoldable(Order.string, N.SemigroupSum, RA.Foldable)([['a', 1], ['b', 2], ['a', 3]])
 * assert.deepStrictEqual(BT.toReadonlyArray(totals), [['a', 4], ['b', 2]])
 *
 * @category build
 */
export const fromFoldable: {
  <F extends URIS3, K, A>(
    O: Ord<K>,
    M: Magma<A>,
    F: Foldable3<F>,
  ): <R, E, K1 = K>(entries: Kind3<F, R, E, Entry<K1 & K, A>>) => BTree<KeyOf<K1, K>, A>
  <F extends URIS2, K, A>(
    O: Ord<K>,
    M: Magma<A>,
    F: Foldable2<F>,
  ): <E, K1 = K>(entries: Kind2<F, E, Entry<K1 & K, A>>) => BTree<KeyOf<K1, K>, A>
  <F extends URIS, K, A>(
    O: Ord<K>,
    M: Magma<A>,
    F: Foldable1<F>,
  ): <K1 = K>(entries: Kind<F, Entry<K1 & K, A>>) => BTree<KeyOf<K1, K>, A>
  <F, K, A>(
    O: Ord<K>,
    M: Magma<A>,
    F: Foldable<F>,
  ): <K1 = K>(entries: HKT<F, Entry<K1 & K, A>>) => BTree<KeyOf<K1, K>, A>
} = <F, K, A>(O: Ord<K>, M: Magma<A>, F: Foldable<F>) => {
  const order = orderOf(O)
  const concat = concatOf(M)
  return (source: HKT<F, Entry<K, A>>): BTree<K, A> => {
    const entries: Entry<K, A>[] = []
    F.reduce(source, 0, (_, entry) => entries.push(entry))
    return box(load(order, packing(HEADER), columnsOf(entries), concat))
  }
}
