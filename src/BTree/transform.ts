// None of these compares a key, but `mapKeys`. Each keeps the subtrees that come out as they went in.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Separated } from 'fp-ts/Separated'
import { collect } from '../core/read/fold.js'
import { load } from '../core/write/load.js'
import { packing } from '../core/node/widths.js'
import { box, orderOf } from '../internal/boundary.js'
import * as callbacks from '../internal/operations/callbacks.js'
import type { BTree } from '../internal/types.js'
import { open } from './private.js'
import { values } from './read.js'
import { unlessIdentical } from '../core/pair/compare.js'

/**
 * O(n). `map`, with the key.
 *
 * @example
 * assert.deepStrictEqual(pipe(BT.singleton('a', 1), BT.mapWithIndex((key, n) => key + n), BT.values), ['a1'])
 *
 * @category map and filter
 */
export const mapWithIndex: <K, A, B>(f: (key: K, value: A) => B) => (tree: BTree<K, A>) => BTree<K, B> =
  /*#__PURE__*/ callbacks.mapWithIndex('BTree')

/**
 * O(n). New values under the same keys. The result has the same shape, and shares the arrays of keys, and every subtree
 * in which no value changed.
 *
 * @example
 * assert.deepStrictEqual(pipe(BT.singleton('a', 21), BT.map((n) => n * 2), BT.values), [42])
 *
 * @category map and filter
 */
export const map =
  <A, B>(f: (value: A) => B) =>
  <K>(tree: BTree<K, A>): BTree<K, B> =>
    callbacks.map('BTree')(f)(tree)

/**
 * O(n). Applies each function in a tree to one argument.
 *
 * @example
 * assert.deepStrictEqual(pipe(BT.singleton('root', Math.sqrt), BT.flap(9), BT.values), [3])
 *
 * @category map and filter
 */
export const flap =
  <A>(argument: A) =>
  <K, B>(tree: BTree<K, (argument: A) => B>): BTree<K, B> =>
    map((f: (argument: A) => B) => f(argument))(tree)

/**
 * O(n). `filter`, with the key.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * assert.deepStrictEqual(pipe(tree, BT.filterWithIndex((key) => key !== 'a'), BT.keys), ['b'])
 *
 * @category map and filter
 */
export const filterWithIndex: {
  <K, A, B extends A>(refinement: (key: K, value: A) => value is B): (tree: BTree<K, A>) => BTree<K, B>
  <K, A>(predicate: (key: K, value: A) => boolean): <B extends A>(tree: BTree<K, B> & BTree<K, A>) => BTree<K, B>
} = /*#__PURE__*/ callbacks.filterWithIndex('BTree')

/**
 * O(n). The entries whose values pass. Subtrees in which all pass are shared, and the same tree comes back if all do.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * assert.deepStrictEqual(pipe(tree, BT.filter((n) => n > 1), BT.keys), ['b'])
 *
 * @category map and filter
 */
export const filter: {
  <A, B extends A>(refinement: (value: A) => value is B): <K>(tree: BTree<K, A>) => BTree<K, B>
  <A>(predicate: (value: A) => boolean): <K, B extends A>(tree: BTree<K, B> & BTree<unknown, A>) => BTree<K, B>
} = /*#__PURE__*/ callbacks.filter('BTree')

/**
 * O(n). `filterMap`, with the key.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * const labels = pipe(tree, BT.filterMapWithIndex((key, n) => (n > 1 ? O.some(key + n) : O.none)))
 * assert.deepStrictEqual(BT.values(labels), ['b2'])
 *
 * @category map and filter
 */
export const filterMapWithIndex =
  <K, A, B>(f: (key: K, value: A) => Option<B>) =>
  (tree: BTree<K, A>): BTree<K, B> =>
    callbacks.filterMapWithIndex('BTree')(f)(tree)

/**
 * O(n). Maps the values, and drops the entries that map to `none`.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * assert.deepStrictEqual(pipe(tree, BT.filterMap((n) => (n > 1 ? O.some(-n) : O.none)), BT.values), [-2])
 *
 * @category map and filter
 */
export const filterMap =
  <A, B>(f: (value: A) => Option<B>) =>
  <K>(tree: BTree<K, A>): BTree<K, B> =>
    callbacks.filterMap('BTree')(f)(tree)

/**
 * O(n). `partition`, with the key.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * assert.deepStrictEqual(BT.keys(pipe(tree, BT.partitionWithIndex((key) => key === 'a')).right), ['a'])
 *
 * @category map and filter
 */
export const partitionWithIndex: {
  <K, A, B extends A>(
    refinement: (key: K, value: A) => value is B,
  ): (tree: BTree<K, A>) => Separated<BTree<K, A>, BTree<K, B>>
  <K, A>(
    predicate: (key: K, value: A) => boolean,
  ): <B extends A>(tree: BTree<K, B> & BTree<K, A>) => Separated<BTree<K, B>, BTree<K, B>>
} = /*#__PURE__*/ callbacks.partitionWithIndex('BTree')

/**
 * O(n). The entries whose values fail, as `left`, and those whose values pass, as `right`.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * const { left, right } = pipe(tree, BT.partition((n) => n > 1))
 * assert.deepStrictEqual([BT.keys(left), BT.keys(right)], [['a'], ['b']])
 *
 * @category map and filter
 */
export const partition: {
  <A, B extends A>(
    refinement: (value: A) => value is B,
  ): <K, C extends A>(tree: BTree<K, C> & BTree<unknown, A>) => Separated<BTree<K, C>, BTree<K, B>>
  <A>(
    predicate: (value: A) => boolean,
  ): <K, B extends A>(tree: BTree<K, B> & BTree<unknown, A>) => Separated<BTree<K, B>, BTree<K, B>>
} = /*#__PURE__*/ callbacks.partition('BTree')

/**
 * O(n). `partitionMap`, with the key.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * const { left } = pipe(tree, BT.partitionMapWithIndex((key, n) => (n > 1 ? E.right(n) : E.left(`${key} is low`))))
 * assert.deepStrictEqual(BT.values(left), ['a is low'])
 *
 * @category map and filter
 */
export const partitionMapWithIndex: <K, A, B, C>(
  f: (key: K, value: A) => Either<B, C>,
) => (tree: BTree<K, A>) => Separated<BTree<K, B>, BTree<K, C>> = /*#__PURE__*/ callbacks.partitionMapWithIndex('BTree')

/**
 * O(n). Maps each value to an `Either`, and parts the `left` results from the `right`.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * const { left, right } = pipe(tree, BT.partitionMap((n) => (n > 1 ? E.right(n) : E.left('low'))))
 * assert.deepStrictEqual([BT.values(left), BT.values(right)], [['low'], [2]])
 *
 * @category map and filter
 */
export const partitionMap: <A, B, C>(
  f: (value: A) => Either<B, C>,
) => <K>(tree: BTree<K, A>) => Separated<BTree<K, B>, BTree<K, C>> = /*#__PURE__*/ callbacks.partitionMap('BTree')

/**
 * O(n). Unwraps each `some`, and drops each `none`.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', O.none], ['b', O.some(2)]])
 * assert.deepStrictEqual(BT.toReadonlyArray(BT.compact(tree)), [['b', 2]])
 *
 * @category map and filter
 */
export const compact: <K, A>(tree: BTree<K, Option<A>>) => BTree<K, A> = /*#__PURE__*/ callbacks.compact('BTree')

/**
 * O(n). Parts the `left` values from the `right`, and unwraps them.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', E.left('bad')], ['b', E.right<string, number>(2)]])
 * assert.deepStrictEqual(BT.values(BT.separate(tree).left), ['bad'])
 *
 * @category map and filter
 */
export const separate: <K, B, C>(tree: BTree<K, Either<B, C>>) => Separated<BTree<K, B>, BTree<K, C>> =
  /*#__PURE__*/ callbacks.separate('BTree')

/**
 * O(n log n). The same values under new keys, sorted by the `Ord` of those. Of new keys that are equal the first stays,
 * with the last value. Unless nothing changes, the result shares no node with the tree.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[9, 'nine'], [10, 'ten']])
 * assert.deepStrictEqual(pipe(tree, BT.mapKeys(Order.string)((n) => String(n)), BT.keys), ['10', '9'])
 *
 * @category map and filter
 */
export const mapKeys = <K2>(
  O: Ord<K2>,
): (<K, K3 extends K2>(f: (key: K) => K3) => <A>(tree: BTree<K, A>) => BTree<K3, A>) => {
  const order = orderOf(O)
  return (f) => (tree) => {
    const opened = open(tree)
    const keys = collect(opened, (key) => f(key))
    const result = load(order, packing(opened), { keys, values: values(tree) })
    return box(unlessIdentical(opened, result))
  }
}
