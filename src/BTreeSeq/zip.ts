// Each of these is a `map`, so that it keeps the fan-out, and every subtree that comes out as it went in.
import type { BTreeSeq } from '../internal/types.js'
import { concat, prepend } from './edit.js'
import { elements, size } from './query.js'
import { dropLeft, takeLeft } from './slice.js'
import { map, mapWithIndex } from './transform.js'

/** Gives the next element at each call. */
const reader = <A>(seq: BTreeSeq<A>): (() => A) => {
  const iterator = elements(seq)[Symbol.iterator]()
  return () => iterator.next().value
}

/**
 * O(n) in the shorter sequence. What `f` makes of the two elements at each position that both have.
 *
 * @example
 * const [prices, counts] = [[2, 3, 5], [10, 20]].map(BTreeSeq.fromReadonlyArray)
 * assert.deepStrictEqual(BTreeSeq.toReadonlyArray(BTreeSeq.zipWith(prices, counts, (a, b) => a * b)), [20, 60])
 *
 * @category transform
 */
export const zipWith = <A, B, C>(first: BTreeSeq<A>, second: BTreeSeq<B>, f: (a: A, b: B) => C): BTreeSeq<C> => {
  const next = reader(second)
  return map((element: A) => f(element, next()))(takeLeft(second.size)(first))
}

const pair = <A, B>(a: A, b: B): readonly [A, B] => [a, b]

/**
 * O(n) in the shorter sequence. The two elements at each position that both have.
 *
 * @example
 * const pairs = pipe(BTreeSeq.fromReadonlyArray([1, 2, 3]), BTreeSeq.zip(BTreeSeq.fromIterable('ab')))
 * assert.deepStrictEqual(BTreeSeq.toReadonlyArray(pairs), [[1, 'a'], [2, 'b']])
 *
 * @category transform
 */
export function zip<A, B>(first: BTreeSeq<A>, second: BTreeSeq<B>): BTreeSeq<readonly [A, B]>
export function zip<B>(second: BTreeSeq<B>): <A>(first: BTreeSeq<A>) => BTreeSeq<readonly [A, B]>
export function zip<A>(...given: BTreeSeq<A>[]): unknown {
  return given.length === 2 ? zipWith(given[0], given[1], pair) : (first: BTreeSeq<A>) => zipWith(first, given[0], pair)
}

/**
 * O(n). The first of each pair, and the second of each.
 *
 * @example
 * const pairs = BTreeSeq.fromReadonlyArray([[1, 'a'], [2, 'b']] as const)
 * assert.deepStrictEqual(BTreeSeq.toReadonlyArray(BTreeSeq.unzip(pairs)[1]), ['a', 'b'])
 *
 * @category transform
 */
export const unzip = <A, B>(pairs: BTreeSeq<readonly [A, B]>): readonly [BTreeSeq<A>, BTreeSeq<B>] => [
  map((both: readonly [A, B]) => both[0])(pairs),
  map((both: readonly [A, B]) => both[1])(pairs),
]

/**
 * O(n). As `reduce`, but it gives `b` and every total after it.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray([1, 2, 3])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.scanLeft(0, (sum, n) => sum + n), BTreeSeq.toReadonlyArray), [0, 1, 3, 6])
 *
 * @category transform
 */
export const scanLeft =
  <A, B>(b: B, f: (b: B, element: A) => B) =>
  (seq: BTreeSeq<A>): BTreeSeq<B> => {
    let total = b
    return prepend<B>(b)(map((element: A) => (total = f(total, element)))(seq))
  }

/**
 * O(n). The elements, with `middle` between each two.
 *
 * @example
 * assert.deepStrictEqual(pipe(BTreeSeq.fromIterable('abc'), BTreeSeq.intersperse('-'), BTreeSeq.toReadonlyArray).join(''), 'a-b-c')
 *
 * @category transform
 */
export const intersperse =
  <A>(middle: A) =>
  (seq: BTreeSeq<A>): BTreeSeq<A> => {
    if (size(seq) < 2) return seq
    const next = reader(seq)
    const slots = concat(dropLeft(1)(seq))(seq)
    return mapWithIndex((index) => (index % 2 === 0 ? next() : middle))(slots)
  }
