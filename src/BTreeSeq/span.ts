// Cuts whose places follow from the elements or from a length. The pieces share all but their ends with the sequence.
import type { BTreeSeq } from '../internal/types.js'
import { makeBy } from './build.js'
import { findIndex } from './fold.js'
import { size } from './query.js'
import { dropLeft, slice, splitAt, takeLeft } from './slice.js'

const passing = <A>(predicate: (element: A) => boolean, seq: BTreeSeq<A>): number => {
  const failing = findIndex((element: A) => !predicate(element))(seq)
  return failing._tag === 'Some' ? failing.value : seq.size
}

/**
 * O(k + log n) for k elements that pass. The elements before the first that fails.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray([1, 3, 4, 5])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.takeLeftWhile((n) => n % 2 === 1), BTreeSeq.toReadonlyArray), [1, 3])
 *
 * @category slice
 */
export const takeLeftWhile: {
  <A, B extends A>(refinement: (element: A) => element is B): (seq: BTreeSeq<A>) => BTreeSeq<B>
  <A>(predicate: (element: A) => boolean): <B extends A>(seq: BTreeSeq<B> & BTreeSeq<A>) => BTreeSeq<B>
} =
  <A>(predicate: (element: A) => boolean) =>
  (seq: BTreeSeq<A>) =>
    takeLeft(passing(predicate, seq))(seq)

/**
 * O(k + log n) for k elements that pass. The elements from the first that fails.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray([1, 3, 4, 5])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.dropLeftWhile((n) => n % 2 === 1), BTreeSeq.toReadonlyArray), [4, 5])
 *
 * @category slice
 */
export const dropLeftWhile =
  <A>(predicate: (element: A) => boolean) =>
  <B extends A>(seq: BTreeSeq<B> & BTreeSeq<A>): BTreeSeq<B> =>
    dropLeft(passing(predicate, seq))<B>(seq)

/**
 * The two parts that `spanLeft` cuts a sequence into.
 *
 * @category model
 */
export interface Spanned<I, R> {
  readonly init: BTreeSeq<I>
  readonly rest: BTreeSeq<R>
}

/**
 * O(k + log n) for k elements that pass. The elements before the first that fails, and the rest.
 *
 * @example
 * const { init, rest } = pipe(BTreeSeq.fromReadonlyArray([1, 3, 4, 5]), BTreeSeq.spanLeft((n) => n % 2 === 1))
 * assert.deepStrictEqual([init, rest].map(BTreeSeq.toReadonlyArray), [[1, 3], [4, 5]])
 *
 * @category slice
 */
export const spanLeft: {
  <A, B extends A>(
    refinement: (element: A) => element is B,
  ): <C extends A>(seq: BTreeSeq<C> & BTreeSeq<A>) => Spanned<B, C>
  <A>(predicate: (element: A) => boolean): <B extends A>(seq: BTreeSeq<B> & BTreeSeq<A>) => Spanned<B, B>
} =
  <A>(predicate: (element: A) => boolean) =>
  (seq: BTreeSeq<A>) => {
    const [init, rest] = splitAt(passing(predicate, seq))(seq)
    return { init, rest }
  }

/**
 * O(log n) a chunk. The sequence in pieces of `count` elements, or of one if that is less. The last may be shorter.
 *
 * @example
 * const pages = pipe(BTreeSeq.fromReadonlyArray([1, 2, 3]), BTreeSeq.chunksOf(2), BTreeSeq.map(BTreeSeq.toReadonlyArray))
 * assert.deepStrictEqual(BTreeSeq.toReadonlyArray(pages), [[1, 2], [3]])
 *
 * @category slice
 */
export const chunksOf =
  (count: number) =>
  <A>(seq: BTreeSeq<A>): BTreeSeq<BTreeSeq<A>> => {
    const length = Math.max(1, Math.min(Math.floor(count), size(seq)) || 1)
    return makeBy(Math.ceil(seq.size / length), (chunk) => slice(chunk * length, (chunk + 1) * length)(seq))
  }
