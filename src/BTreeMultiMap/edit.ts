import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { changeAt, insertAt } from '../core/write/edit.js'
import { rank } from '../core/read/find.js'
import { ABSENT, type Tree } from '../core/node/node.js'
import type { Span } from '../base/span.js'
import type { Range } from '../core/read/range.js'
import { removeSpan } from '../core/write/slice.js'
import { box, orderOf, unboxChecked } from '../internal/boundary.js'
import { dual2, dual3 } from '../internal/dual.js'
import type { BTreeMultiMap, Entry, Holding, KeyAfter } from '../internal/types.js'
import * as keys from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'
import { runOf } from './run.js'

/**
 * O(log n). Adds an entry, after any others of an equal key.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.insert(Order.number)(1, 'x'), BTreeMultiMap.values), ['a', 'x', 'b', 'c'])
 *
 * @category edit
 */
export const insert = <K>(
  O: Ord<K>,
): {
  <K1, A>(
    key: NoInfer<K1>,
    value: NoInfer<A>,
    map: BTreeMultiMap<K1, A> & BTreeMultiMap<K, unknown>,
  ): BTreeMultiMap<K1, A>
  <K1 extends K, A>(key: K1, value: A, map: BTreeMultiMap<never, never>): BTreeMultiMap<KeyAfter<never, K1, K>, A>
  <K1 extends K = never, A = never>(
    key: NoInfer<K1>,
    value: NoInfer<A>,
  ): (map: BTreeMultiMap<K1, A>) => BTreeMultiMap<K1, A>
  <K1 extends K, A>(
    key: K1,
    value: A,
  ): <K2 extends K, B>(map: BTreeMultiMap<K2, B> & Holding<A, B>) => BTreeMultiMap<KeyAfter<K2, K1, K>, A | B>
} => {
  const order = orderOf(O)
  return dual3(<K1 extends K, A>(key: K1, value: A, map: BTreeMultiMap<K1, A>): BTreeMultiMap<K1, A> => {
    const tree = unboxChecked(order, map, 'BTreeMultiMap')
    return box(insertAt(tree, rank(order, tree, key, true), key, value))
  })
}

type Delete = <K>(O: Ord<K>) => {
  <K1 extends K, A>(key: K, map: BTreeMultiMap<K1, A>): BTreeMultiMap<K1, A>
  (key: K): <K1 extends K, A>(map: BTreeMultiMap<K1, A>) => BTreeMultiMap<K1, A>
}

const deleting =
  (f: <K, A>(tree: Tree<K, A>, run: Span) => Tree<K, A>): Delete =>
  <K>(O: Ord<K>) => {
    const order = orderOf(O)
    return dual2(<K1 extends K, A>(key: K, map: BTreeMultiMap<K1, A>): BTreeMultiMap<K1, A> => {
      const tree = unboxChecked(order, map, 'BTreeMultiMap')
      return box(f(tree, runOf<K>(order, tree, key)))
    })
  }

/**
 * O(log n). Removes a key's first entry. The same multimap comes back if it has none.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.deleteFirst(Order.number)(2), BTreeMultiMap.values), ['a', 'c'])
 *
 * @category edit
 */
export const deleteFirst: Delete = /*#__PURE__*/ deleting((tree, { from, to }) =>
  from < to ? changeAt(tree, from, ABSENT) : tree,
)

/**
 * O(log n). Removes a key's last entry. The same multimap comes back if it has none.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.deleteLast(Order.number)(2), BTreeMultiMap.values), ['a', 'b'])
 *
 * @category edit
 */
export const deleteLast: Delete = /*#__PURE__*/ deleting((tree, { from, to }) =>
  from < to ? changeAt(tree, to - 1, ABSENT) : tree,
)

/**
 * O(log n). Removes all of a key's entries. The same multimap comes back if it has none.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.deleteAll(Order.number)(2), BTreeMultiMap.values), ['a'])
 *
 * @category edit
 */
export const deleteAll: Delete = /*#__PURE__*/ deleting((tree, { from, to }) => removeSpan(tree, from, to))

/**
 * O(log n). Removes the entries whose keys are in a range.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.deleteRange(Order.number)({ lt: 2 }), BTreeMultiMap.values), ['b', 'c'])
 *
 * @category edit
 */
export const deleteRange: <K>(O: Ord<K>) => {
  <K1 extends K, A>(range: Range<K>, map: BTreeMultiMap<K1, A>): BTreeMultiMap<K1, A>
  (range: Range<K>): <K1 extends K, A>(map: BTreeMultiMap<K1, A>) => BTreeMultiMap<K1, A>
} = /*#__PURE__*/ keys.without('BTreeMultiMap')

/**
 * O(log n). Removes the entry at a position, or gives `none` if there is no such position.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.deleteAtIndex(1), O.map(BTreeMultiMap.values)), O.some(['a', 'c']))
 *
 * @category edit
 */
export const deleteAtIndex: (index: number) => <K, A>(map: BTreeMultiMap<K, A>) => Option<BTreeMultiMap<K, A>> =
  /*#__PURE__*/ positions.deleteAt('BTreeMultiMap')

/**
 * O(log n). Changes the value at a position, or gives `none` if there is no such position.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.modifyAtIndex(1, S.toUpperCase), O.map(BTreeMultiMap.values)), O.some(['a', 'B', 'c']))
 *
 * @category edit
 */
export const modifyAtIndex: <A>(
  index: number,
  f: (value: A) => A,
) => <K>(map: BTreeMultiMap<K, A>) => Option<BTreeMultiMap<K, A>> = /*#__PURE__*/ positions.modifyAt('BTreeMultiMap')

type Pop = <K, A>(map: BTreeMultiMap<K, A>) => Option<readonly [Entry<K, A>, BTreeMultiMap<K, A>]>

/**
 * O(log n). The first entry and the multimap without it, which makes a priority queue that is fair among equals.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(BTreeMultiMap.popMin(log), O.map(([entry]) => entry)), O.some([1, 'a']))
 *
 * @category edit
 */
export const popMin: Pop = /*#__PURE__*/ positions.pop('BTreeMultiMap', 'first')

/**
 * O(log n). The last entry, and the multimap without it.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(BTreeMultiMap.popMax(log), O.map(([entry]) => entry)), O.some([2, 'c']))
 *
 * @category edit
 */
export const popMax: Pop = /*#__PURE__*/ positions.pop('BTreeMultiMap', 'last')
