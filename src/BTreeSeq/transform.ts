// Maps and filters keep every subtree that comes out as it went in.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import { identical } from '../core/pair/compare.js'
import { collect } from '../core/read/fold.js'
import { iterate } from '../core/read/iterate.js'
import { packing } from '../core/node/widths.js'
import { flattened, sequenceOf } from '../core/write/sequence.js'
import { box, unbox } from '../internal/boundary.js'
import type { BTreeSeq } from '../internal/types.js'
import * as effects from '../internal/effects.js'
import * as callbacks from '../internal/operations/callbacks.js'

/**
 * O(n). What `f` makes of each element.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.map(S.toUpperCase), BTreeSeq.toReadonlyArray), ['A', 'B', 'C'])
 *
 * @category transform
 */
export const map: <A, B>(f: (element: A) => B) => (seq: BTreeSeq<A>) => BTreeSeq<B> =
  /*#__PURE__*/ callbacks.map('BTreeSeq')

/**
 * O(n). `map`, with the position.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.mapWithIndex((i, letter) => letter + i), BTreeSeq.toReadonlyArray), ['a0', 'b1', 'c2'])
 *
 * @category transform
 */
export const mapWithIndex: <A, B>(f: (index: number, element: A) => B) => (seq: BTreeSeq<A>) => BTreeSeq<B> =
  /*#__PURE__*/ callbacks.mapWithIndex('BTreeSeq')

/**
 * O(n log r) for r results in all. The sequences that `f` makes of the elements, joined and shared.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.flatMap((letter) => BTreeSeq.replicate(2, letter)), BTreeSeq.toReadonlyArray).join(''), 'aabbcc')
 *
 * @category transform
 */
export const flatMap =
  <A, B>(f: (element: A) => BTreeSeq<B>) =>
  (seq: BTreeSeq<A>): BTreeSeq<B> => {
    const tree = unbox(seq, 'BTreeSeq')
    const parts = collect(tree, (_, element) => unbox(f(element), 'BTreeSeq'))
    return box(flattened(parts.find((part) => part.size > 0) ?? tree, parts))
  }

/**
 * As `flatMap`, under the other name that `ReadonlyArray` has for it.
 *
 * @category transform
 */
export const chain: typeof flatMap = flatMap

/**
 * O(n log r) for r elements in all. A sequence of sequences as one.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(BTreeSeq.toReadonlyArray(BTreeSeq.flatten(BTreeSeq.replicate(2, seq))).join(''), 'abcabc')
 *
 * @category transform
 */
export const flatten = <A>(seqs: BTreeSeq<BTreeSeq<A>>): BTreeSeq<A> => flatMap((seq: BTreeSeq<A>) => seq)(seqs)

/**
 * O(mn). Each function applied to each argument.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(BTreeSeq.of(S.toUpperCase), BTreeSeq.ap(seq), BTreeSeq.toReadonlyArray), ['A', 'B', 'C'])
 *
 * @category transform
 */
export const ap =
  <A>(args: BTreeSeq<A>) =>
  <B>(functions: BTreeSeq<(a: A) => B>): BTreeSeq<B> =>
    flatMap((f: (a: A) => B) => map(f)(args))(functions)

/**
 * O(n). The elements from last to first.
 *
 * @category transform
 */
export const reverse = <A>(seq: BTreeSeq<A>): BTreeSeq<A> => {
  const tree = unbox(seq, 'BTreeSeq')
  const reversed = sequenceOf(packing(tree), iterate(tree, 'values', 0, tree.size, true))
  return identical(tree, reversed) ? seq : box(reversed)
}

/**
 * O(n). The elements that pass.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.filter((letter) => letter > 'a'), BTreeSeq.toReadonlyArray), ['b', 'c'])
 *
 * @category transform
 */
export const filter: {
  <A, B extends A>(refinement: (element: A) => element is B): (seq: BTreeSeq<A>) => BTreeSeq<B>
  <A>(predicate: (element: A) => boolean): <B extends A>(seq: BTreeSeq<B> & BTreeSeq<A>) => BTreeSeq<B>
} = /*#__PURE__*/ callbacks.filter('BTreeSeq')

/**
 * O(n). `filter`, with the position.
 *
 * @category transform
 */
export const filterWithIndex: {
  <A, B extends A>(refinement: (index: number, element: A) => element is B): (seq: BTreeSeq<A>) => BTreeSeq<B>
  <A>(predicate: (index: number, element: A) => boolean): <B extends A>(seq: BTreeSeq<B> & BTreeSeq<A>) => BTreeSeq<B>
} = /*#__PURE__*/ callbacks.filterWithIndex('BTreeSeq')

/**
 * O(n). The results that are `some`.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.filterMap((letter) => (letter === 'b' ? O.some(2) : O.none)), BTreeSeq.toReadonlyArray), [2])
 *
 * @category transform
 */
export const filterMap: <A, B>(f: (element: A) => Option<B>) => (seq: BTreeSeq<A>) => BTreeSeq<B> =
  /*#__PURE__*/ callbacks.filterMap('BTreeSeq')

/**
 * O(n). `filterMap`, with the position.
 *
 * @category transform
 */
export const filterMapWithIndex: <A, B>(
  f: (index: number, element: A) => Option<B>,
) => (seq: BTreeSeq<A>) => BTreeSeq<B> = /*#__PURE__*/ callbacks.filterMapWithIndex('BTreeSeq')

type Halves<A, B> = Separated<BTreeSeq<A>, BTreeSeq<B>>

/**
 * O(n). The elements that fail, on the left, and those that pass.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(BTreeSeq.toReadonlyArray(pipe(seq, BTreeSeq.partition((letter) => letter > 'a')).left), ['a'])
 *
 * @category transform
 */
export const partition: {
  <A, B extends A>(refinement: (element: A) => element is B): (seq: BTreeSeq<A>) => Halves<A, B>
  <A>(predicate: (element: A) => boolean): <B extends A>(seq: BTreeSeq<B> & BTreeSeq<A>) => Halves<B, B>
} = /*#__PURE__*/ callbacks.partition('BTreeSeq')

/**
 * O(n). `partition`, with the position.
 *
 * @category transform
 */
export const partitionWithIndex: {
  <A, B extends A>(refinement: (index: number, element: A) => element is B): (seq: BTreeSeq<A>) => Halves<A, B>
  <A>(predicate: (index: number, element: A) => boolean): <B extends A>(seq: BTreeSeq<B> & BTreeSeq<A>) => Halves<B, B>
} = /*#__PURE__*/ callbacks.partitionWithIndex('BTreeSeq')

/**
 * O(n). The results that are `left`, and those that are `right`.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(BTreeSeq.toReadonlyArray(pipe(seq, BTreeSeq.partitionMap((letter) => (letter > 'a' ? E.right(letter) : E.left(0)))).left), [0])
 *
 * @category transform
 */
export const partitionMap: <A, B, C>(f: (element: A) => Either<B, C>) => (seq: BTreeSeq<A>) => Halves<B, C> =
  /*#__PURE__*/ callbacks.partitionMap('BTreeSeq')

/**
 * O(n). `partitionMap`, with the position.
 *
 * @category transform
 */
export const partitionMapWithIndex: <A, B, C>(
  f: (index: number, element: A) => Either<B, C>,
) => (seq: BTreeSeq<A>) => Halves<B, C> = /*#__PURE__*/ callbacks.partitionMapWithIndex('BTreeSeq')

/**
 * O(n). What the `some`s hold.
 *
 * @category transform
 */
export const compact: <A>(seq: BTreeSeq<Option<A>>) => BTreeSeq<A> = /*#__PURE__*/ callbacks.compact('BTreeSeq')

/**
 * O(n). What the `left`s hold, and what the `right`s hold.
 *
 * @category transform
 */
export const separate: <B, C>(seq: BTreeSeq<Either<B, C>>) => Halves<B, C> =
  /*#__PURE__*/ callbacks.separate('BTreeSeq')

/**
 * O(n), with O(log n) stack. Runs an effect for each element, in order, and collects the results.
 *
 * @example
 * const parse = (text: string) => (/^\d+$/.test(text) ? O.some(Number(text)) : O.none)
 * assert.deepStrictEqual(pipe(BTreeSeq.fromReadonlyArray(['1', '2']), BTreeSeq.traverse(O.Applicative)(parse), O.map(BTreeSeq.toReadonlyArray)), O.some([1, 2]))
 *
 * @category effects
 */
export const traverse: effects.Traverse<'BTreeSeq'> = /*#__PURE__*/ effects.traverseFor('BTreeSeq')

/**
 * O(n), with O(log n) stack. `traverse`, with the position.
 *
 * @category effects
 */
export const traverseWithIndex: effects.TraverseWithIndex<'BTreeSeq'> =
  /*#__PURE__*/ effects.traverseWithIndexFor('BTreeSeq')

/**
 * O(n), with O(log n) stack. Runs a sequence of effects, in order.
 *
 * @example
 * assert.deepStrictEqual(pipe(BTreeSeq.of(O.some(1)), BTreeSeq.sequence(O.Applicative), O.map(BTreeSeq.toReadonlyArray)), O.some([1]))
 *
 * @category effects
 */
export const sequence: effects.Sequence<'BTreeSeq'> = /*#__PURE__*/ effects.sequenceFor('BTreeSeq')

/**
 * O(n), with O(log n) stack. `filterMap`, with an effect.
 *
 * @category effects
 */
export const wither: effects.Wither<'BTreeSeq'> = /*#__PURE__*/ effects.witherFor('BTreeSeq')

/**
 * O(n), with O(log n) stack. `partitionMap`, with an effect.
 *
 * @category effects
 */
export const wilt: effects.Wilt<'BTreeSeq'> = /*#__PURE__*/ effects.wiltFor('BTreeSeq')
