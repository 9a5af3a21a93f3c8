import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { BTreeMultiMap } from '../internal/types.js'
import * as callbacks from '../internal/operations/callbacks.js'

/**
 * O(n). Folds the values from first to last.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.reduce('', (text, value) => text + value)), 'abc')
 *
 * @category fold
 */
export const reduce: <B, A>(b: B, f: (b: B, value: A) => B) => <K>(map: BTreeMultiMap<K, A>) => B =
  /*#__PURE__*/ callbacks.reduce('BTreeMultiMap')

/**
 * O(n). `reduce`, with the key.
 *
 * @category fold
 */
export const reduceWithIndex: <B, K, A>(b: B, f: (key: K, b: B, value: A) => B) => (map: BTreeMultiMap<K, A>) => B =
  /*#__PURE__*/ callbacks.reduceWithIndex('BTreeMultiMap')

/**
 * O(n). Folds the values from last to first.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.reduceRight('', (value, text) => text + value)), 'cba')
 *
 * @category fold
 */
export const reduceRight: <B, A>(b: B, f: (value: A, b: B) => B) => <K>(map: BTreeMultiMap<K, A>) => B =
  /*#__PURE__*/ callbacks.reduceRight('BTreeMultiMap')

/**
 * O(n). `reduceRight`, with the key.
 *
 * @category fold
 */
export const reduceRightWithIndex: <B, K, A>(
  b: B,
  f: (key: K, value: A, b: B) => B,
) => (map: BTreeMultiMap<K, A>) => B = /*#__PURE__*/ callbacks.reduceRightWithIndex('BTreeMultiMap')

/**
 * O(n). Combines what `f` makes of each value, in order.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.foldMap(S.Monoid)(S.toUpperCase)), 'ABC')
 *
 * @category fold
 */
export const foldMap: <M>(M: Monoid<M>) => <A>(f: (value: A) => M) => <K>(map: BTreeMultiMap<K, A>) => M =
  /*#__PURE__*/ callbacks.foldMap('BTreeMultiMap')

/**
 * O(n). `foldMap`, with the key.
 *
 * @category fold
 */
export const foldMapWithIndex: <M>(
  M: Monoid<M>,
) => <K, A>(f: (key: K, value: A) => M) => (map: BTreeMultiMap<K, A>) => M =
  /*#__PURE__*/ callbacks.foldMapWithIndex('BTreeMultiMap')

/**
 * O(n), stopping early. Whether some value passes.
 *
 * @category fold
 */
export const some: <A>(predicate: (value: A) => boolean) => <K>(map: BTreeMultiMap<K, A>) => boolean =
  /*#__PURE__*/ callbacks.some('BTreeMultiMap')

/**
 * O(n), stopping early. Whether every value passes.
 *
 * @category fold
 */
export const every: {
  <A, B extends A>(refinement: (value: A) => value is B): <K>(map: BTreeMultiMap<K, A>) => map is BTreeMultiMap<K, B>
  <A>(predicate: (value: A) => boolean): <K>(map: BTreeMultiMap<K, A>) => boolean
} = /*#__PURE__*/ callbacks.every('BTreeMultiMap')

/**
 * O(n), stopping early. The first value that passes.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.findFirst((value) => value > 'a')), O.some('b'))
 *
 * @category fold
 */
export const findFirst: {
  <A, B extends A>(refinement: (value: A) => value is B): <K>(map: BTreeMultiMap<K, A>) => Option<B>
  <A>(
    predicate: (value: A) => boolean,
  ): <K, B extends A>(map: BTreeMultiMap<K, B> & BTreeMultiMap<unknown, A>) => Option<B>
} = /*#__PURE__*/ callbacks.findFirst('BTreeMultiMap')
