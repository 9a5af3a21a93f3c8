import type { Compactable2 } from 'fp-ts/Compactable'
import type { Eq } from 'fp-ts/Eq'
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
import type { BTreeMultiMap } from '../internal/types.js'
import * as instances from '../internal/operations/instances.js'
import { empty } from './build.js'
import { concat } from './combine.js'

/**
 * The name under which fp-ts knows the type.
 *
 * @category instances
 */
export const URI = 'fp-ts-btree/BTreeMultiMap'

/**
 * The type of that name.
 *
 * @category instances
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind2<E, A> {
    readonly 'fp-ts-btree/BTreeMultiMap': BTreeMultiMap<E, A>
  }
}

/**
 * `map`, for generic code.
 *
 * @category instances
 */
export const Functor: Functor2<URI> = /*#__PURE__*/ instances.functor(URI, 'BTreeMultiMap')

/**
 * The folds, for generic code.
 *
 * @category instances
 */
export const Foldable: Foldable2<URI> = /*#__PURE__*/ instances.foldable(URI, 'BTreeMultiMap')

/**
 * `traverse` and `sequence`, for generic code.
 *
 * @category instances
 */
export const Traversable: Traversable2<URI> = /*#__PURE__*/ instances.traversable(URI, 'BTreeMultiMap')

/**
 * `compact` and `separate`, for generic code.
 *
 * @category instances
 */
export const Compactable: Compactable2<URI> = /*#__PURE__*/ instances.compactable(URI, 'BTreeMultiMap')

/**
 * The filters and partitions, for generic code.
 *
 * @category instances
 */
export const Filterable: Filterable2<URI> = /*#__PURE__*/ instances.filterable(URI, 'BTreeMultiMap')

/**
 * `wither` and `wilt`, for generic code.
 *
 * @category instances
 */
export const Witherable: Witherable2<URI> = /*#__PURE__*/ instances.witherable(URI, 'BTreeMultiMap')

/**
 * O(1). The instance whose index is the key.
 *
 * @category instances
 */
export const getFunctorWithIndex = <K = never>(): FunctorWithIndex2C<URI, K, K> =>
  instances.forKeys<K>()(instances.functorWithIndex(URI, 'BTreeMultiMap'))

/**
 * O(1). The instance whose index is the key.
 *
 * @category instances
 */
export const getFoldableWithIndex = <K = never>(): FoldableWithIndex2C<URI, K, K> =>
  instances.forKeys<K>()(instances.foldableWithIndex(URI, 'BTreeMultiMap'))

/**
 * O(1). The instance whose index is the key.
 *
 * @category instances
 */
export const getTraversableWithIndex = <K = never>(): TraversableWithIndex2C<URI, K, K> =>
  instances.forKeys<K>()(instances.traversableWithIndex(URI, 'BTreeMultiMap'))

/**
 * O(1). The instance whose index is the key.
 *
 * @category instances
 */
export const getFilterableWithIndex = <K = never>(): FilterableWithIndex2C<URI, K, K> =>
  instances.forKeys<K>()(instances.filterableWithIndex(URI, 'BTreeMultiMap'))

/**
 * O(n), skipping shared subtrees. Multimaps are equal if their entries are, in order, also under each key.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.ok(!BTreeMultiMap.getEq(Order.number, S.Eq).equals(log, BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'c'], [2, 'b']])))
 *
 * @category instances
 */
export const getEq = <K, A>(EK: Eq<K>, EA: Eq<A>): Eq<BTreeMultiMap<K, A>> => instances.eq('BTreeMultiMap', EK, EA)

/**
 * O(n), skipping shared subtrees. Orders multimaps as their lists of entries, by key and then by value.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(BTreeMultiMap.getOrd(Order.number, Order.string).compare(log, BTreeMultiMap.singleton(1, 'b')), -1)
 *
 * @category instances
 */
export const getOrd = <K, A>(O: Ord<K>, OA: Ord<A>): Ord<BTreeMultiMap<K, A>> => instances.ord('BTreeMultiMap', O, OA)

/**
 * O(n). Shows the entries in order.
 *
 * @example
 * assert.deepStrictEqual(BTreeMultiMap.getShow(N.Show, N.Show).show(BTreeMultiMap.singleton(1, 2)), 'BTreeMultiMap([[1, 2]])')
 *
 * @category instances
 */
export const getShow = <K, A>(SK: Show<K>, SA: Show<A>): Show<BTreeMultiMap<K, A>> =>
  instances.show('BTreeMultiMap', (key: K, value: A) => `[${SK.show(key)}, ${SA.show(value)}]`)

/**
 * O(1). The semigroup of `concat`.
 *
 * @category instances
 */
export const getSemigroup = <K, A = never>(O: Ord<K>): Semigroup<BTreeMultiMap<K, A>> => {
  const join = concat(O)
  return { concat: (first, second) => join(second)(first) }
}

/**
 * O(1). The monoid of `concat` and `empty`.
 *
 * @category instances
 */
export const getMonoid = <K, A = never>(O: Ord<K>): Monoid<BTreeMultiMap<K, A>> => ({ ...getSemigroup<K, A>(O), empty })
