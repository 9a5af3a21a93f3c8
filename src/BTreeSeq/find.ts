// Searches from the end, and for the first result of a function. Each stops as soon as it has found.
import type { Option } from 'fp-ts/Option'
import { none, some } from '../base/fp.js'
import { ABSENT } from '../core/node/node.js'
import { orAbsent } from '../internal/boundary.js'
import type { BTreeSeq } from '../internal/types.js'
import { elements, elementsReversed } from './query.js'

const firstResult = <A, B>(candidates: Iterable<A>, f: (element: A) => Option<B>): Option<B> => {
  for (const element of candidates) {
    const result = f(element)
    if (orAbsent(result) !== ABSENT) return result
  }
  return none
}

/**
 * O(n), stopping early. The first result that is `some`.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', '1', '2'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.findFirstMap((text) => (/\d/.test(text) ? O.some(Number(text)) : O.none))), O.some(1))
 *
 * @category fold
 */
export const findFirstMap =
  <A, B>(f: (element: A) => Option<B>) =>
  (seq: BTreeSeq<A>): Option<B> =>
    firstResult(elements(seq), f)

/**
 * O(n), stopping early. The last result that is `some`.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', '1', '2'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.findLastMap((text) => (/\d/.test(text) ? O.some(Number(text)) : O.none))), O.some(2))
 *
 * @category fold
 */
export const findLastMap =
  <A, B>(f: (element: A) => Option<B>) =>
  (seq: BTreeSeq<A>): Option<B> =>
    firstResult(elementsReversed(seq), f)

/**
 * O(n), stopping early. The last element that passes.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.findLast((letter) => letter < 'c')), O.some('b'))
 *
 * @category fold
 */
export const findLast: {
  <A, B extends A>(refinement: (element: A) => element is B): (seq: BTreeSeq<A>) => Option<B>
  <A>(predicate: (element: A) => boolean): <B extends A>(seq: BTreeSeq<B> & BTreeSeq<A>) => Option<B>
} = <A>(predicate: (element: A) => boolean) => findLastMap((element: A) => (predicate(element) ? some(element) : none))

/**
 * O(n), stopping early. The position of the last element that passes.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.findLastIndex((letter) => letter < 'c')), O.some(1))
 *
 * @category fold
 */
export const findLastIndex =
  <A>(predicate: (element: A) => boolean) =>
  (seq: BTreeSeq<A>): Option<number> => {
    let after = 0
    return firstResult(elementsReversed(seq), (element) => {
      after++
      return predicate(element) ? some(seq.size - after) : none
    })
  }
