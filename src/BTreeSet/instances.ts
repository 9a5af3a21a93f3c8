// A set is no Functor: mapping needs an `Ord`, and may merge elements.
import type { Eq } from 'fp-ts/Eq'
import type { Foldable1 } from 'fp-ts/Foldable'
import type { Magma } from 'fp-ts/Magma'
import type { Monoid } from 'fp-ts/Monoid'
import type { Ord } from 'fp-ts/Ord'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Show } from 'fp-ts/Show'
import type { BTreeSet } from '../internal/types.js'
import * as instances from '../internal/operations/instances.js'
import { empty } from './build.js'
import { difference, intersection, union } from './combine.js'
import { foldMap, reduce, reduceRight } from './transform.js'

/**
 * The name under which fp-ts knows the type.
 *
 * @category instances
 */
export const URI = 'fp-ts-btree/BTreeSet'

/**
 * The type of that name.
 *
 * @category instances
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly 'fp-ts-btree/BTreeSet': BTreeSet<A>
  }
}

/**
 * The folds, for generic code.
 *
 * @category instances
 */
export const Foldable: Foldable1<URI> = {
  URI,
  reduce: (set, b, f) => reduce(b, f)(set),
  foldMap: (M) => (set, f) => foldMap(M)(f)(set),
  reduceRight: (set, b, f) => reduceRight(b, f)(set),
}

/**
 * O(n), and O(d log n) for versions d edits apart. Sets are equal if their elements are.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.ok(BTreeSet.getEq(Order.number).equals(set, BTreeSet.fromReadonlyArray(Order.number)([30, 20, 10])))
 *
 * @category instances
 */
export const getEq = <K>(E: Eq<K>): Eq<BTreeSet<K>> => instances.eq('BTreeSet', E, instances.UNUSED)

/**
 * O(n), skipping shared subtrees. Orders sets as their ascending lists of elements, so that they can be keys.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(BTreeSet.getOrd(Order.number).compare(set, BTreeSet.singleton(20)), -1)
 *
 * @category instances
 */
export const getOrd = <K>(O: Ord<K>): Ord<BTreeSet<K>> => instances.ord('BTreeSet', O, instances.UNUSED)

/**
 * O(n). Shows the elements in ascending order.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(BTreeSet.getShow(N.Show).show(set), 'BTreeSet([10, 20, 30])')
 *
 * @category instances
 */
export const getShow = <K>(S: Show<K>): Show<BTreeSet<K>> => instances.show('BTreeSet', (element: K) => S.show(element))

/**
 * O(1). The semigroup of `union`.
 *
 * @category instances
 */
export const getUnionSemigroup = <K>(O: Ord<K>): Semigroup<BTreeSet<K>> => {
  const unite = union(O)
  return { concat: (first, second) => unite(first, second) }
}

/**
 * O(1). The monoid of `union` and `empty`.
 *
 * @category instances
 */
export const getUnionMonoid = <K>(O: Ord<K>): Monoid<BTreeSet<K>> => ({ ...getUnionSemigroup(O), empty })

/**
 * O(1). The semigroup of `intersection`.
 *
 * @category instances
 */
export const getIntersectionSemigroup = <K>(O: Ord<K>): Semigroup<BTreeSet<K>> => {
  const intersect = intersection(O)
  return { concat: (first, second) => intersect(first, second) }
}

/**
 * O(1). The magma of `difference`.
 *
 * @example
 * const from = BTreeSet.fromReadonlyArray(Order.number)
 * const { concat } = BTreeSet.getDifferenceMagma(Order.number)
 * assert.deepStrictEqual(BTreeSet.toReadonlyArray(concat(from([1, 2]), from([2, 3]))), [1])
 *
 * @category instances
 */
export const getDifferenceMagma = <K>(O: Ord<K>): Magma<BTreeSet<K>> => {
  const subtract = difference(O)
  return { concat: (first, second) => subtract(first, second) }
}
