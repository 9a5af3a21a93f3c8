import type { Compactable2 } from 'fp-ts/Compactable'
import type { Filterable2 } from 'fp-ts/Filterable'
import type { FilterableWithIndex2C } from 'fp-ts/FilterableWithIndex'
import type { Foldable2 } from 'fp-ts/Foldable'
import type { FoldableWithIndex2C } from 'fp-ts/FoldableWithIndex'
import type { Functor2 } from 'fp-ts/Functor'
import type { FunctorWithIndex2C } from 'fp-ts/FunctorWithIndex'
import type { Monoid } from 'fp-ts/Monoid'
import type { Ord } from 'fp-ts/Ord'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Show } from 'fp-ts/Show'
import type { Traversable2 } from 'fp-ts/Traversable'
import type { TraversableWithIndex2C } from 'fp-ts/TraversableWithIndex'
import type { Witherable2 } from 'fp-ts/Witherable'
import * as instances from '../internal/operations/instances.js'
import type { BTree } from '../internal/types.js'
import { empty } from './build.js'
import { intersection, union } from './combine.js'

/**
 * The name under which fp-ts knows the type.
 *
 * @category instances
 */
export const URI = 'fp-ts-btree/BTree'

/**
 * The type of that name.
 *
 * @category instances
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind2<E, A> {
    readonly 'fp-ts-btree/BTree': BTree<E, A>
  }
}

/**
 * `map`, for generic code.
 *
 * @category instances
 */
export const Functor: Functor2<URI> = /*#__PURE__*/ instances.functor(URI, 'BTree')

/**
 * The folds, for generic code.
 *
 * @category instances
 */
export const Foldable: Foldable2<URI> = /*#__PURE__*/ instances.foldable(URI, 'BTree')

/**
 * `traverse` and `sequence`, for generic code.
 *
 * @category instances
 */
export const Traversable: Traversable2<URI> = /*#__PURE__*/ instances.traversable(URI, 'BTree')

/**
 * `compact` and `separate`, for generic code.
 *
 * @category instances
 */
export const Compactable: Compactable2<URI> = /*#__PURE__*/ instances.compactable(URI, 'BTree')

/**
 * The filters and partitions, for generic code.
 *
 * @category instances
 */
export const Filterable: Filterable2<URI> = /*#__PURE__*/ instances.filterable(URI, 'BTree')

/**
 * `wither` and `wilt`, for generic code.
 *
 * @category instances
 */
export const Witherable: Witherable2<URI> = /*#__PURE__*/ instances.witherable(URI, 'BTree')

/**
 * O(1). The instance whose index is the key.
 *
 * @category instances
 */
export const getFunctorWithIndex = <K = never>(): FunctorWithIndex2C<URI, K, K> =>
  instances.forKeys<K>()(instances.functorWithIndex(URI, 'BTree'))

/**
 * O(1). The instance whose index is the key.
 *
 * @category instances
 */
export const getFoldableWithIndex = <K = never>(): FoldableWithIndex2C<URI, K, K> =>
  instances.forKeys<K>()(instances.foldableWithIndex(URI, 'BTree'))

/**
 * O(1). The instance whose index is the key.
 *
 * @category instances
 */
export const getTraversableWithIndex = <K = never>(): TraversableWithIndex2C<URI, K, K> =>
  instances.forKeys<K>()(instances.traversableWithIndex(URI, 'BTree'))

/**
 * O(1). The instance whose index is the key.
 *
 * @category instances
 */
export const getFilterableWithIndex = <K = never>(): FilterableWithIndex2C<URI, K, K> =>
  instances.forKeys<K>()(instances.filterableWithIndex(URI, 'BTree'))

/**
 * O(n). Shows the entries in key order.
 *
 * @example
 * assert.strictEqual(BT.getShow(S.Show, N.Show).show(BT.singleton('a', 1)), 'BTree([["a", 1]])')
 *
 * @category instances
 */
export const getShow = <K, A>(SK: Show<K>, SA: Show<A>): Show<BTree<K, A>> =>
  instances.show('BTree', (key: K, value: A) => `[${SK.show(key)}, ${SA.show(value)}]`)

/**
 * Costs as {@link union}, which is its `concat`.
 *
 * @example
 * const { concat } = BT.getUnionSemigroup(Order.string, N.SemigroupSum)
 * assert.deepStrictEqual(BT.values(concat(BT.singleton('a', 1), BT.singleton('a', 2))), [3])
 *
 * @category instances
 */
export const getUnionSemigroup = <K, A>(O: Ord<K>, S?: Semigroup<A>): Semigroup<BTree<K, A>> => {
  const unite = union(O, S)
  return { concat: (first, second) => unite(second)(first) }
}

/**
 * Costs as {@link union}, which is its `concat`.
 *
 * @example
 * import { concatAll } from 'fp-ts/Monoid'
 *
 * const words = ['to', 'be', 'to'].map((word) => BT.singleton(word, 1))
 * const counts = concatAll(BT.getUnionMonoid(Order.string, N.SemigroupSum))(words)
 * assert.deepStrictEqual(BT.toReadonlyArray(counts), [['be', 1], ['to', 2]])
 *
 * @category instances
 */
export const getUnionMonoid = <K, A>(O: Ord<K>, S?: Semigroup<A>): Monoid<BTree<K, A>> => ({
  ...getUnionSemigroup(O, S),
  empty,
})

/**
 * Costs as {@link intersection}, which is its `concat`.
 *
 * @example
 * const { concat } = BT.getIntersectionSemigroup(Order.string, N.SemigroupSum)
 * assert.ok(BT.isEmpty(concat(BT.singleton('a', 1), BT.singleton('b', 2))))
 *
 * @category instances
 */
export const getIntersectionSemigroup = <K, A>(O: Ord<K>, S?: Semigroup<A>): Semigroup<BTree<K, A>> => {
  const intersect = intersection(O, S)
  return { concat: (first, second) => intersect(second)(first) }
}
