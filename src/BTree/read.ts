import type { HKT, Kind, URIS } from 'fp-ts/HKT'
import type { Ord } from 'fp-ts/Ord'
import type { Unfoldable, Unfoldable1 } from 'fp-ts/Unfoldable'
import * as core from '../core/read/fold.js'
import type { Range } from '../core/read/range.js'
import { none, some } from '../base/fp.js'
import * as keyed from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'
import type { BTree, Entry } from '../internal/types.js'
import { open } from './private.js'

/**
 * O(log n) to start, then O(1) an entry. The entries in key order, lazily. It can be iterated any number of times.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['b', 2], ['a', 1]])
 * assert.deepStrictEqual([...BT.entries(tree)], [['a', 1], ['b', 2]])
 *
 * @category read out
 */
export const entries: <K, A>(tree: BTree<K, A>) => Iterable<Entry<K, A>> = /*#__PURE__*/ positions.iterable(
  'BTree',
  'forward',
)

/**
 * O(log n) to start, then O(1) an entry. The entries from the greatest key down, lazily.
 *
 * @example
 * const [last] = BT.entriesReversed(BT.fromEntries(Order.string)([['b', 2], ['a', 1]]))
 * assert.deepStrictEqual(last, ['b', 2])
 *
 * @category read out
 */
export const entriesReversed: <K, A>(tree: BTree<K, A>) => Iterable<Entry<K, A>> = /*#__PURE__*/ positions.iterable(
  'BTree',
  'reverse',
)

/**
 * O(log n) to start, then O(1) an entry. The entries in a range, lazily, and with `reverse` from the greatest key down.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [3, 'c']])
 * assert.deepStrictEqual([...pipe(tree, BT.scan(Order.number)({ gte: 2, reverse: true }))], [[3, 'c'], [2, 'b']])
 *
 * @category read out
 */
export const scan: <K>(O: Ord<K>) => {
  <K1 extends K, A>(
    range: Range<K> & { readonly reverse?: boolean | undefined },
    tree: BTree<K1, A>,
  ): Iterable<Entry<K1, A>>
  (
    range: Range<K> & { readonly reverse?: boolean | undefined },
  ): <K1 extends K, A>(tree: BTree<K1, A>) => Iterable<Entry<K1, A>>
} = /*#__PURE__*/ keyed.scan('BTree')

/**
 * O(n). What `f` makes of each entry, in key order.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['b', 2], ['a', 1]])
 * assert.deepStrictEqual(pipe(tree, BT.collect((key, value) => key + value)), ['a1', 'b2'])
 *
 * @category read out
 */
export const collect =
  <K, A, B>(f: (key: K, value: A) => B) =>
  (tree: BTree<K, A>): ReadonlyArray<B> =>
    core.collect(open(tree), f)

/**
 * O(n). The keys, ascending.
 *
 * @category read out
 */
export const keys = <K, A>(tree: BTree<K, A>): ReadonlyArray<K> => positions.keys('BTree')(tree)

/**
 * O(n). The values, in the order of their keys.
 *
 * @category read out
 */
export const values = <K, A>(tree: BTree<K, A>): ReadonlyArray<A> => positions.values('BTree')(tree)

/**
 * O(n). The entries, in key order.
 *
 * @category read out
 */
export const toReadonlyArray = <K, A>(tree: BTree<K, A>): ReadonlyArray<Entry<K, A>> => positions.toArray('BTree')(tree)

/**
 * O(n). A new native `Map`, filled in key order.
 *
 * @example
 * assert.deepStrictEqual(BT.toMap(BT.singleton('a', 1)), new Map([['a', 1]]))
 *
 * @category read out
 */
export const toMap = <K, A>(tree: BTree<K, A>): Map<K, A> => new Map(entries(tree))

/**
 * O(n). The entries, in key order, in any `Unfoldable`.
 *
 * @example
 * import * as RA from 'fp-ts/ReadonlyArray'
 *
 * assert.deepStrictEqual(BT.toUnfoldable(RA.Unfoldable)(BT.singleton('a', 1)), [['a', 1]])
 *
 * @category read out
 */
export const toUnfoldable: {
  <F extends URIS>(U: Unfoldable1<F>): <K, A>(tree: BTree<K, A>) => Kind<F, Entry<K, A>>
  <F>(U: Unfoldable<F>): <K, A>(tree: BTree<K, A>) => HKT<F, Entry<K, A>>
} =
  <F>(U: Unfoldable<F>) =>
  <K, A>(tree: BTree<K, A>): HKT<F, Entry<K, A>> => {
    const all = toReadonlyArray(tree)
    return U.unfold(0, (index) => (index < all.length ? some([all[index], index + 1]) : none))
  }
