// None of these compares a key. Each keeps the subtrees that come out as they went in.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import type { BTreeMultiMap } from '../internal/types.js'
import * as effects from '../internal/effects.js'
import * as callbacks from '../internal/operations/callbacks.js'

type Halves<K, A, B> = Separated<BTreeMultiMap<K, A>, BTreeMultiMap<K, B>>

/**
 * O(n). What `f` makes of each value.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.map(S.toUpperCase), BTreeMultiMap.values), ['A', 'B', 'C'])
 *
 * @category transform
 */
export const map: <A, B>(f: (value: A) => B) => <K>(map: BTreeMultiMap<K, A>) => BTreeMultiMap<K, B> =
  /*#__PURE__*/ callbacks.map('BTreeMultiMap')

/**
 * O(n). `map`, with the key.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.mapWithIndex((key, value) => value + key), BTreeMultiMap.values), ['a1', 'b2', 'c2'])
 *
 * @category transform
 */
export const mapWithIndex: <K, A, B>(f: (key: K, value: A) => B) => (map: BTreeMultiMap<K, A>) => BTreeMultiMap<K, B> =
  /*#__PURE__*/ callbacks.mapWithIndex('BTreeMultiMap')

/**
 * O(n). The entries whose values pass.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.filter((value) => value !== 'b'), BTreeMultiMap.values), ['a', 'c'])
 *
 * @category transform
 */
export const filter: {
  <A, B extends A>(refinement: (value: A) => value is B): <K>(map: BTreeMultiMap<K, A>) => BTreeMultiMap<K, B>
  <A>(
    predicate: (value: A) => boolean,
  ): <K, B extends A>(map: BTreeMultiMap<K, B> & BTreeMultiMap<unknown, A>) => BTreeMultiMap<K, B>
} = /*#__PURE__*/ callbacks.filter('BTreeMultiMap')

/**
 * O(n). `filter`, with the key.
 *
 * @category transform
 */
export const filterWithIndex: {
  <K, A, B extends A>(refinement: (key: K, value: A) => value is B): (map: BTreeMultiMap<K, A>) => BTreeMultiMap<K, B>
  <K, A>(
    predicate: (key: K, value: A) => boolean,
  ): <B extends A>(map: BTreeMultiMap<K, B> & BTreeMultiMap<K, A>) => BTreeMultiMap<K, B>
} = /*#__PURE__*/ callbacks.filterWithIndex('BTreeMultiMap')

/**
 * O(n). The results that are `some`, under their keys.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.filterMap((value) => (value === 'b' ? O.some(true) : O.none)), BTreeMultiMap.keys), [2])
 *
 * @category transform
 */
export const filterMap: <A, B>(f: (value: A) => Option<B>) => <K>(map: BTreeMultiMap<K, A>) => BTreeMultiMap<K, B> =
  /*#__PURE__*/ callbacks.filterMap('BTreeMultiMap')

/**
 * O(n). `filterMap`, with the key.
 *
 * @category transform
 */
export const filterMapWithIndex: <K, A, B>(
  f: (key: K, value: A) => Option<B>,
) => (map: BTreeMultiMap<K, A>) => BTreeMultiMap<K, B> = /*#__PURE__*/ callbacks.filterMapWithIndex('BTreeMultiMap')

/**
 * O(n). The entries whose values fail, on the left, and those whose values pass.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(BTreeMultiMap.values(pipe(log, BTreeMultiMap.partition((value) => value > 'a')).left), ['a'])
 *
 * @category transform
 */
export const partition: {
  <A, B extends A>(refinement: (value: A) => value is B): <K>(map: BTreeMultiMap<K, A>) => Halves<K, A, B>
  <A>(
    predicate: (value: A) => boolean,
  ): <K, B extends A>(map: BTreeMultiMap<K, B> & BTreeMultiMap<unknown, A>) => Halves<K, B, B>
} = /*#__PURE__*/ callbacks.partition('BTreeMultiMap')

/**
 * O(n). `partition`, with the key.
 *
 * @category transform
 */
export const partitionWithIndex: {
  <K, A, B extends A>(refinement: (key: K, value: A) => value is B): (map: BTreeMultiMap<K, A>) => Halves<K, A, B>
  <K, A>(
    predicate: (key: K, value: A) => boolean,
  ): <B extends A>(map: BTreeMultiMap<K, B> & BTreeMultiMap<K, A>) => Halves<K, B, B>
} = /*#__PURE__*/ callbacks.partitionWithIndex('BTreeMultiMap')

/**
 * O(n). The results that are `left`, and those that are `right`, under their keys.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(BTreeMultiMap.values(pipe(log, BTreeMultiMap.partitionMap((value) => (value > 'a' ? E.right(value) : E.left(0)))).left), [0])
 *
 * @category transform
 */
export const partitionMap: <A, B, C>(
  f: (value: A) => Either<B, C>,
) => <K>(map: BTreeMultiMap<K, A>) => Halves<K, B, C> = /*#__PURE__*/ callbacks.partitionMap('BTreeMultiMap')

/**
 * O(n). `partitionMap`, with the key.
 *
 * @category transform
 */
export const partitionMapWithIndex: <K, A, B, C>(
  f: (key: K, value: A) => Either<B, C>,
) => (map: BTreeMultiMap<K, A>) => Halves<K, B, C> = /*#__PURE__*/ callbacks.partitionMapWithIndex('BTreeMultiMap')

/**
 * O(n). What the `some`s hold.
 *
 * @category transform
 */
export const compact: <K, A>(map: BTreeMultiMap<K, Option<A>>) => BTreeMultiMap<K, A> =
  /*#__PURE__*/ callbacks.compact('BTreeMultiMap')

/**
 * O(n). What the `left`s hold, and what the `right`s hold.
 *
 * @category transform
 */
export const separate: <K, B, C>(map: BTreeMultiMap<K, Either<B, C>>) => Halves<K, B, C> =
  /*#__PURE__*/ callbacks.separate('BTreeMultiMap')

/**
 * O(n), with O(log n) stack. Runs an effect for each value, in order, and collects the results.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.traverse(O.Applicative)((value) => O.some(value.length)), O.map(BTreeMultiMap.values)), O.some([1, 1, 1]))
 *
 * @category effects
 */
export const traverse: effects.Traverse<'BTreeMultiMap'> = /*#__PURE__*/ effects.traverseFor('BTreeMultiMap')

/**
 * O(n), with O(log n) stack. `traverse`, with the key.
 *
 * @category effects
 */
export const traverseWithIndex: effects.TraverseWithIndex<'BTreeMultiMap'> =
  /*#__PURE__*/ effects.traverseWithIndexFor('BTreeMultiMap')

/**
 * O(n), with O(log n) stack. Runs a multimap of effects, in order.
 *
 * @category effects
 */
export const sequence: effects.Sequence<'BTreeMultiMap'> = /*#__PURE__*/ effects.sequenceFor('BTreeMultiMap')

/**
 * O(n), with O(log n) stack. `filterMap`, with an effect.
 *
 * @category effects
 */
export const wither: effects.Wither<'BTreeMultiMap'> = /*#__PURE__*/ effects.witherFor('BTreeMultiMap')

/**
 * O(n), with O(log n) stack. `partitionMap`, with an effect.
 *
 * @category effects
 */
export const wilt: effects.Wilt<'BTreeMultiMap'> = /*#__PURE__*/ effects.wiltFor('BTreeMultiMap')
