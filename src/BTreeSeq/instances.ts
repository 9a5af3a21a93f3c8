import type { Alt1 } from 'fp-ts/Alt'
import type { Alternative1 } from 'fp-ts/Alternative'
import type { Applicative1 } from 'fp-ts/Applicative'
import type { Apply1 } from 'fp-ts/Apply'
import type { Chain1 } from 'fp-ts/Chain'
import type { Compactable1 } from 'fp-ts/Compactable'
import type { Eq } from 'fp-ts/Eq'
import type { Filterable1 } from 'fp-ts/Filterable'
import type { FilterableWithIndex1 } from 'fp-ts/FilterableWithIndex'
import type { Foldable1 } from 'fp-ts/Foldable'
import type { FoldableWithIndex1 } from 'fp-ts/FoldableWithIndex'
import type { Functor1 } from 'fp-ts/Functor'
import type { FunctorWithIndex1 } from 'fp-ts/FunctorWithIndex'
import type { Monad1 } from 'fp-ts/Monad'
import type { Monoid } from 'fp-ts/Monoid'
import type { Ord } from 'fp-ts/Ord'
import type { Pointed1 } from 'fp-ts/Pointed'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Show } from 'fp-ts/Show'
import type { Traversable1 } from 'fp-ts/Traversable'
import type { TraversableWithIndex1 } from 'fp-ts/TraversableWithIndex'
import type { Unfoldable1 } from 'fp-ts/Unfoldable'
import type { Witherable1 } from 'fp-ts/Witherable'
import type { Zero1 } from 'fp-ts/Zero'
import type { BTreeSeq } from '../internal/types.js'
import * as instances from '../internal/operations/instances.js'
import { empty, of, unfold } from './build.js'
import { concat } from './edit.js'
import { ap, flatMap } from './transform.js'

/**
 * The name under which fp-ts knows the type.
 *
 * @category instances
 */
export const URI = 'fp-ts-btree/BTreeSeq'

/**
 * The type of that name.
 *
 * @category instances
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly 'fp-ts-btree/BTreeSeq': BTreeSeq<A>
  }
}

/**
 * `map`, for generic code.
 *
 * @category instances
 */
export const Functor: Functor1<URI> = /*#__PURE__*/ instances.functor(URI, 'BTreeSeq')

/**
 * `mapWithIndex`, for generic code. The index is the position.
 *
 * @category instances
 */
export const FunctorWithIndex: FunctorWithIndex1<URI, number> = /*#__PURE__*/ instances.functorWithIndex(
  URI,
  'BTreeSeq',
)

/**
 * `of`, for generic code.
 *
 * @category instances
 */
export const Pointed: Pointed1<URI> = { URI, of }

/**
 * `ap`, which pairs every function with every element.
 *
 * @category instances
 */
export const Apply: Apply1<URI> = /*#__PURE__*/ instances.merged(Functor, {
  ap: <A, B>(functions: BTreeSeq<(a: A) => B>, args: BTreeSeq<A>) => ap(args)(functions),
})

/**
 * `of` and `ap`, for generic code.
 *
 * @category instances
 */
export const Applicative: Applicative1<URI> = /*#__PURE__*/ instances.merged(Apply, Pointed)

/**
 * `flatMap`, for generic code.
 *
 * @category instances
 */
export const Chain: Chain1<URI> = /*#__PURE__*/ instances.merged(Apply, {
  chain: <A, B>(seq: BTreeSeq<A>, f: (a: A) => BTreeSeq<B>) => flatMap(f)(seq),
})

/**
 * `of` and `flatMap`, for generic code.
 *
 * @category instances
 */
export const Monad: Monad1<URI> = /*#__PURE__*/ instances.merged(Chain, Pointed)

/**
 * Its `alt` is `concat`.
 *
 * @category instances
 */
export const Alt: Alt1<URI> = /*#__PURE__*/ instances.merged(Functor, {
  alt: <A>(first: BTreeSeq<A>, second: () => BTreeSeq<A>) => concat(second())(first),
})

/**
 * Its `zero` is the empty sequence.
 *
 * @category instances
 */
export const Zero: Zero1<URI> = { URI, zero: () => empty }

/**
 * `concat` and the empty sequence, for generic code.
 *
 * @category instances
 */
export const Alternative: Alternative1<URI> = /*#__PURE__*/ instances.merged(
  Applicative,
  /*#__PURE__*/ instances.merged(Alt, Zero),
)

/**
 * `unfold`, for generic code.
 *
 * @category instances
 */
export const Unfoldable: Unfoldable1<URI> = { URI, unfold }

/**
 * The folds, for generic code.
 *
 * @category instances
 */
export const Foldable: Foldable1<URI> = /*#__PURE__*/ instances.foldable(URI, 'BTreeSeq')

/**
 * The folds with the position, for generic code.
 *
 * @category instances
 */
export const FoldableWithIndex: FoldableWithIndex1<URI, number> = /*#__PURE__*/ instances.foldableWithIndex(
  URI,
  'BTreeSeq',
)

/**
 * `traverse` and `sequence`, for generic code.
 *
 * @category instances
 */
export const Traversable: Traversable1<URI> = /*#__PURE__*/ instances.traversable(URI, 'BTreeSeq')

/**
 * `traverseWithIndex`, for generic code. The index is the position.
 *
 * @category instances
 */
export const TraversableWithIndex: TraversableWithIndex1<URI, number> = /*#__PURE__*/ instances.traversableWithIndex(
  URI,
  'BTreeSeq',
)

/**
 * `compact` and `separate`, for generic code.
 *
 * @category instances
 */
export const Compactable: Compactable1<URI> = /*#__PURE__*/ instances.compactable(URI, 'BTreeSeq')

/**
 * The filters and partitions, for generic code.
 *
 * @category instances
 */
export const Filterable: Filterable1<URI> = /*#__PURE__*/ instances.filterable(URI, 'BTreeSeq')

/**
 * The filters and partitions with the position, for generic code.
 *
 * @category instances
 */
export const FilterableWithIndex: FilterableWithIndex1<URI, number> = /*#__PURE__*/ instances.filterableWithIndex(
  URI,
  'BTreeSeq',
)

/**
 * `wither` and `wilt`, for generic code.
 *
 * @category instances
 */
export const Witherable: Witherable1<URI> = /*#__PURE__*/ instances.witherable(URI, 'BTreeSeq')

/**
 * O(n), skipping the subtrees that are shared at one position. Sequences are equal if their elements are, in order.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.ok(BTreeSeq.getEq(S.Eq).equals(seq, BTreeSeq.fromIterable('abc')))
 *
 * @category instances
 */
export const getEq = <A>(E: Eq<A>): Eq<BTreeSeq<A>> => instances.eq('BTreeSeq', instances.UNUSED, E)

/**
 * O(n), skipping the subtrees that are shared at one position. Orders sequences as words are ordered.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(BTreeSeq.getOrd(Order.string).compare(seq, BTreeSeq.of('b')), -1)
 *
 * @category instances
 */
export const getOrd = <A>(O: Ord<A>): Ord<BTreeSeq<A>> => instances.ord('BTreeSeq', instances.UNUSED, O)

/**
 * O(n). Shows the elements in order.
 *
 * @example
 * assert.deepStrictEqual(BTreeSeq.getShow(N.Show).show(BTreeSeq.replicate(2, 7)), 'BTreeSeq([7, 7])')
 *
 * @category instances
 */
export const getShow = <A>(S: Show<A>): Show<BTreeSeq<A>> =>
  instances.show('BTreeSeq', (_, element: A) => S.show(element))

/**
 * O(1). The semigroup of `concat`.
 *
 * @category instances
 */
export const getSemigroup = <A = never>(): Semigroup<BTreeSeq<A>> => ({
  concat: (first, second) => concat(second)(first),
})

/**
 * O(1). The monoid of `concat` and `empty`.
 *
 * @category instances
 */
export const getMonoid = <A = never>(): Monoid<BTreeSeq<A>> => ({ ...getSemigroup<A>(), empty })
