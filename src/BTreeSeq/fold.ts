import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { BTreeSeq } from '../internal/types.js'
import * as callbacks from '../internal/operations/callbacks.js'

/**
 * O(n). Folds from the first element to the last.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.reduce('', (text, letter) => text + letter)), 'abc')
 *
 * @category fold
 */
export const reduce: <B, A>(b: B, f: (b: B, element: A) => B) => (seq: BTreeSeq<A>) => B =
  /*#__PURE__*/ callbacks.reduce('BTreeSeq')

/**
 * O(n). `reduce`, with the position.
 *
 * @category fold
 */
export const reduceWithIndex: <B, A>(b: B, f: (index: number, b: B, element: A) => B) => (seq: BTreeSeq<A>) => B =
  /*#__PURE__*/ callbacks.reduceWithIndex('BTreeSeq')

/**
 * O(n). Folds from the last element to the first.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.reduceRight('', (letter, text) => text + letter)), 'cba')
 *
 * @category fold
 */
export const reduceRight: <B, A>(b: B, f: (element: A, b: B) => B) => (seq: BTreeSeq<A>) => B =
  /*#__PURE__*/ callbacks.reduceRight('BTreeSeq')

/**
 * O(n). `reduceRight`, with the position.
 *
 * @category fold
 */
export const reduceRightWithIndex: <B, A>(b: B, f: (index: number, element: A, b: B) => B) => (seq: BTreeSeq<A>) => B =
  /*#__PURE__*/ callbacks.reduceRightWithIndex('BTreeSeq')

/**
 * O(n). Combines what `f` makes of each element, in order.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.foldMap(S.Monoid)(S.toUpperCase)), 'ABC')
 *
 * @category fold
 */
export const foldMap: <M>(M: Monoid<M>) => <A>(f: (element: A) => M) => (seq: BTreeSeq<A>) => M =
  /*#__PURE__*/ callbacks.foldMap('BTreeSeq')

/**
 * O(n). `foldMap`, with the position.
 *
 * @category fold
 */
export const foldMapWithIndex: <M>(
  M: Monoid<M>,
) => <A>(f: (index: number, element: A) => M) => (seq: BTreeSeq<A>) => M =
  /*#__PURE__*/ callbacks.foldMapWithIndex('BTreeSeq')

/**
 * O(n), stopping early. Whether some element passes.
 *
 * @category fold
 */
export const some: <A>(predicate: (element: A) => boolean) => (seq: BTreeSeq<A>) => boolean =
  /*#__PURE__*/ callbacks.some('BTreeSeq')

/**
 * O(n), stopping early. Whether every element passes.
 *
 * @category fold
 */
export const every: {
  <A, B extends A>(refinement: (element: A) => element is B): (seq: BTreeSeq<A>) => seq is BTreeSeq<B>
  <A>(predicate: (element: A) => boolean): (seq: BTreeSeq<A>) => boolean
} = /*#__PURE__*/ callbacks.every('BTreeSeq')

/**
 * O(n), stopping early. The first element that passes.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.findFirst((letter) => letter > 'a')), O.some('b'))
 *
 * @category fold
 */
export const findFirst: {
  <A, B extends A>(refinement: (element: A) => element is B): (seq: BTreeSeq<A>) => Option<B>
  <A>(predicate: (element: A) => boolean): <B extends A>(seq: BTreeSeq<B> & BTreeSeq<A>) => Option<B>
} = /*#__PURE__*/ callbacks.findFirst('BTreeSeq')

/**
 * O(n), stopping early. The position of the first element that passes.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.findIndex((letter) => letter > 'a')), O.some(1))
 *
 * @category fold
 */
export const findIndex: <A>(predicate: (element: A) => boolean) => (seq: BTreeSeq<A>) => Option<number> =
  /*#__PURE__*/ callbacks.findIndex('BTreeSeq')
