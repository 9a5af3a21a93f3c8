import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { none, some } from '../base/fp.js'
import { countWhile, find, get, locate } from '../core/read/find.js'
import { ABSENT } from '../core/node/node.js'
import { assertLoneKey, optionalEntry, orderOf, unbox } from '../internal/boundary.js'
import { curried2, dual2 } from '../internal/dual.js'
import * as callbacks from '../internal/operations/callbacks.js'
import * as keyed from '../internal/operations/keys.js'
import type { BTree, Entry } from '../internal/types.js'
import { open, openOrdered } from './private.js'

/**
 * O(1). How many entries there are.
 *
 * @category query
 */
export const size = <K, A>(tree: BTree<K, A>): number => open(tree).size

/**
 * O(1). Whether there is no entry.
 *
 * @category query
 */
export const isEmpty = <K, A>(tree: BTree<K, A>): boolean => open(tree).size === 0

/**
 * O(log n). Whether a key is present.
 *
 * @example
 * assert.ok(BT.member(Order.string)('a', BT.singleton('a', undefined)))
 *
 * @category query
 */
export const member = <K>(
  O: Ord<K>,
): { <A>(key: K, tree: BTree<K, A>): boolean; (key: K): <A>(tree: BTree<K, A>) => boolean } => {
  const order = orderOf(O)
  return dual2((key: K, tree: BTree<K, unknown>) => get(order, openOrdered(order, tree), key) !== ABSENT)
}

/**
 * O(log n). The value at a key.
 *
 * @example
 * const tree = BT.singleton('a', 1)
 * assert.deepStrictEqual(pipe(tree, BT.lookup(Order.string)('a')), O.some(1))
 * assert.deepStrictEqual(BT.lookup(Order.string)('b', tree), O.none)
 *
 * @category query
 */
export const lookup = <K>(
  O: Ord<K>,
): { <A>(key: K, tree: BTree<K, A>): Option<A>; (key: K): <A>(tree: BTree<K, A>) => Option<A> } => {
  const order = orderOf(O)
  // Written out, without `dual2`, `openOrdered` and `optional`. Engines inline only so many nested calls, and a lookup
  // is so short that the rest would add a tenth to a fifth.
  function lookupKey<A>(key: K, tree: BTree<K, A>): Option<A>
  function lookupKey(key: K): <A>(tree: BTree<K, A>) => Option<A>
  function lookupKey<A>(key: K, tree?: BTree<K, A>): Option<A> | ((tree: BTree<K, A>) => Option<A>) {
    if (arguments.length !== 2) return curried2<K, BTree<K, A>, Option<A>>(lookupKey, key)
    const opened = unbox(tree!, 'BTree')
    assertLoneKey(order, opened)
    const value = get(order, opened, key)
    return value === ABSENT ? none : some(value)
  }
  return lookupKey
}

/**
 * O(log n). The entry at a key, with the key as it is stored.
 *
 * @example
 * import { contramap } from 'fp-ts/Ord'
 *
 * const caseBlind = pipe(Order.string, contramap(S.toLowerCase))
 * assert.deepStrictEqual(BT.lookupWithKey(caseBlind)('OSLO', BT.singleton('Oslo', 1)), O.some(['Oslo', 1]))
 *
 * @category query
 */
export const lookupWithKey = <K>(
  O: Ord<K>,
): {
  <K1 extends K, A>(key: K, tree: BTree<K1, A>): Option<Entry<K1, A>>
  (key: K): <K1 extends K, A>(tree: BTree<K1, A>) => Option<Entry<K1, A>>
} => {
  const order = orderOf(O)
  return dual2(<K1 extends K, A>(key: K, tree: BTree<K1, A>) =>
    optionalEntry(find(order, openOrdered(order, tree), key)),
  )
}

/**
 * O(n). Whether some entry has that value.
 *
 * @example
 * assert.ok(pipe(BT.singleton('a', 1), BT.elem(N.Eq)(1)))
 *
 * @category query
 */
export const elem: <A>(E: Eq<A>) => {
  <K>(value: A, tree: BTree<K, A>): boolean
  (value: A): <K>(tree: BTree<K, A>) => boolean
} = /*#__PURE__*/ callbacks.elem('BTree')

/**
 * O(log n). The entry with the least key.
 *
 * @example
 * assert.deepStrictEqual(BT.min(BT.fromEntries(Order.number)([[2, 'b'], [1, 'a']])), O.some([1, 'a']))
 *
 * @category query
 */
export const min = <K, A>(tree: BTree<K, A>): Option<Entry<K, A>> => optionalEntry(locate(open(tree), 0))

/**
 * O(log n). The entry with the greatest key.
 *
 * @example
 * assert.deepStrictEqual(BT.max(BT.fromEntries(Order.number)([[2, 'b'], [1, 'a']])), O.some([2, 'b']))
 *
 * @category query
 */
export const max = <K, A>(tree: BTree<K, A>): Option<Entry<K, A>> => optionalEntry(locate(open(tree), tree.size - 1))

type Neighbour = <K>(O: Ord<K>) => {
  <K1 extends K, A>(key: K, tree: BTree<K1, A>): Option<Entry<K1, A>>
  (key: K): <K1 extends K, A>(tree: BTree<K1, A>) => Option<Entry<K1, A>>
}

/**
 * O(log n). The entry with the greatest key that is below `key`.
 *
 * @example
 * const prices = BT.fromEntries(Order.number)([[10, 'low'], [20, 'high']])
 * assert.deepStrictEqual(pipe(prices, BT.lookupLT(Order.number)(20)), O.some([10, 'low']))
 *
 * @category neighbours
 */
export const lookupLT: Neighbour = /*#__PURE__*/ keyed.nearest('BTree', 'lt')

/**
 * O(log n). The entry with the greatest key that is not above `key`.
 *
 * @example
 * const prices = BT.fromEntries(Order.number)([[10, 'low'], [20, 'high']])
 * assert.deepStrictEqual(pipe(prices, BT.lookupLE(Order.number)(20)), O.some([20, 'high']))
 *
 * @category neighbours
 */
export const lookupLE: Neighbour = /*#__PURE__*/ keyed.nearest('BTree', 'lte')

/**
 * O(log n). The entry with the least key that is above `key`.
 *
 * @example
 * const prices = BT.fromEntries(Order.number)([[10, 'low'], [20, 'high']])
 * assert.deepStrictEqual(pipe(prices, BT.lookupGT(Order.number)(10)), O.some([20, 'high']))
 *
 * @category neighbours
 */
export const lookupGT: Neighbour = /*#__PURE__*/ keyed.nearest('BTree', 'gt')

/**
 * O(log n). The entry with the least key that is not below `key`.
 *
 * @example
 * const prices = BT.fromEntries(Order.number)([[10, 'low'], [20, 'high']])
 * assert.deepStrictEqual(pipe(prices, BT.lookupGE(Order.number)(10)), O.some([10, 'low']))
 *
 * @category neighbours
 */
export const lookupGE: Neighbour = /*#__PURE__*/ keyed.nearest('BTree', 'gte')

/**
 * O(log n). The first entry with `probe(key) >= 0`, for seeking by a part of a key. The probe must be negative for the
 * lower keys only.
 *
 * @example
 * import { tuple } from 'fp-ts/Ord'
 *
 * const sales = BT.fromEntries(tuple(Order.number, Order.string))([[[2025, 'dec'], 5], [[2026, 'apr'], 8]])
 * assert.deepStrictEqual(pipe(sales, BT.search(([year]) => year - 2026)), O.some([[2026, 'apr'], 8]))
 *
 * @category neighbours
 */
export const search =
  <K>(probe: (key: K) => number) =>
  <K1 extends K, A>(tree: BTree<K1, A> & BTree<K, unknown>): Option<Entry<K1, A>> => {
    const opened = open<K1, A>(tree)
    return optionalEntry(
      locate(
        opened,
        countWhile(opened, (key) => !(probe(key) >= 0)),
      ),
    )
  }
