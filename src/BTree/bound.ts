import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Foldable, Foldable1, Foldable2, Foldable3 } from 'fp-ts/Foldable'
import type { HKT, Kind, Kind2, Kind3, URIS, URIS2, URIS3 } from 'fp-ts/HKT'
import type { Magma } from 'fp-ts/Magma'
import type { Monoid } from 'fp-ts/Monoid'
import type { Ord } from 'fp-ts/Ord'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { OutOfOrder } from '../core/write/load.js'
import type { Options } from '../core/node/widths.js'
import { configurable, isIterable, plainOr, type AfterNothing } from '../internal/configurable.js'
import type { BTree, Entry, KeyOf } from '../internal/types.js'
import { fromEntries, fromFoldable, fromSorted, fromSortedArrays, fromValues } from './build.js'
import { batch, deleteMany, deleteRange, upsertMany } from './bulk.js'
import { intersection, subtract, symmetricDifference, union } from './combine.js'
import { getOrd, isDisjoint, isSubmap } from './compare.js'
import { alterAt, deleteAt, insertNew, modifyAt, pop, updateAt, upsertAt } from './edit.js'
import { getIntersectionSemigroup, getUnionMonoid, getUnionSemigroup } from './instances.js'
import { merge } from './merge.js'
import { count, indexOf, rank } from './position.js'
import { lookup, lookupGE, lookupGT, lookupLE, lookupLT, lookupWithKey, member } from './query.js'
import { scan } from './read.js'
import { slice, split } from './slice.js'
import { mapKeys } from './transform.js'

// Options that may all be left out would match any object. Exported, a user's declarations would have to name it.
type NoCollection = { readonly _tag?: never }

/**
 * Every function that takes an `Ord` of keys, with that `Ord` applied.
 *
 * @category model
 */
export interface WithOrd<K> {
  readonly fromEntries: <K1, A, T = Options>(
    entriesOrOptions?: T & (Iterable<Entry<K1 & K, A>> | (Options & NoCollection)),
  ) => T extends Iterable<unknown> ? BTree<KeyOf<K1, K>, A> : ReturnType<typeof fromEntries<K>>
  readonly fromSorted: <K1, A, T = Options>(
    entriesOrOptions?: T & (Iterable<Entry<K1 & K, A>> | (Options & NoCollection)),
  ) => T extends Iterable<unknown>
    ? Either<OutOfOrder<KeyOf<K1, K>>, BTree<KeyOf<K1, K>, A>>
    : ReturnType<typeof fromSorted<K>>
  readonly fromSortedArrays: ((options?: Options) => ReturnType<typeof fromSortedArrays<K>>) &
    ReturnType<typeof fromSortedArrays<K>>
  readonly fromValues: <K1 extends K, A>(
    keyOf: (value: A) => K1,
    options?: Options,
  ) => ReturnType<typeof fromValues<K, K1, A>>
  readonly fromFoldable: {
    <F extends URIS3, A>(M: Magma<A>, F: Foldable3<F>): <R, E>(entries: Kind3<F, R, E, Entry<K, A>>) => BTree<K, A>
    <F extends URIS2, A>(M: Magma<A>, F: Foldable2<F>): <E>(entries: Kind2<F, E, Entry<K, A>>) => BTree<K, A>
    <F extends URIS, A>(M: Magma<A>, F: Foldable1<F>): (entries: Kind<F, Entry<K, A>>) => BTree<K, A>
    <F, A>(M: Magma<A>, F: Foldable<F>): (entries: HKT<F, Entry<K, A>>) => BTree<K, A>
  }
  readonly member: ReturnType<typeof member<K>>
  readonly lookup: ReturnType<typeof lookup<K>>
  readonly lookupWithKey: ReturnType<typeof lookupWithKey<K>>
  readonly lookupLT: ReturnType<typeof lookupLT<K>>
  readonly lookupLE: ReturnType<typeof lookupLE<K>>
  readonly lookupGT: ReturnType<typeof lookupGT<K>>
  readonly lookupGE: ReturnType<typeof lookupGE<K>>
  readonly indexOf: ReturnType<typeof indexOf<K>>
  readonly rank: ReturnType<typeof rank<K>>
  readonly count: ReturnType<typeof count<K>>
  readonly upsertAt: ReturnType<typeof upsertAt<K>>
  readonly deleteAt: ReturnType<typeof deleteAt<K>>
  readonly alterAt: ReturnType<typeof alterAt<K>>
  readonly insertNew: ReturnType<typeof insertNew<K>>
  readonly updateAt: ReturnType<typeof updateAt<K>>
  readonly modifyAt: ReturnType<typeof modifyAt<K>>
  readonly pop: ReturnType<typeof pop<K>>
  readonly upsertMany: ReturnType<typeof upsertMany<K>>
  readonly deleteMany: ReturnType<typeof deleteMany<K>>
  readonly deleteRange: ReturnType<typeof deleteRange<K>>
  readonly batch: ReturnType<typeof batch<K>>
  readonly scan: ReturnType<typeof scan<K>>
  readonly slice: ReturnType<typeof slice<K>>
  readonly split: ReturnType<typeof split<K>>
  readonly subtract: ReturnType<typeof subtract<K>>
  readonly symmetricDifference: ReturnType<typeof symmetricDifference<K>>
  readonly merge: ReturnType<typeof merge<K>>
  readonly isDisjoint: ReturnType<typeof isDisjoint<K>>
  readonly mapKeys: ReturnType<typeof mapKeys<K>>
  readonly union: (<A>(M: Magma<A>) => ReturnType<typeof union<K, A>>) & AfterNothing<ReturnType<typeof union<K>>>
  readonly intersection: (<A>(M: Magma<A>) => ReturnType<typeof intersection<K, A>>) &
    AfterNothing<ReturnType<typeof intersection<K>>>
  readonly isSubmap: <A>(E: Eq<A>) => ReturnType<typeof isSubmap<K, A>>
  readonly getOrd: <A>(OA: Ord<A>) => Ord<BTree<K, A>>
  readonly getUnionSemigroup: <A>(S?: Semigroup<A>) => Semigroup<BTree<K, A>>
  readonly getUnionMonoid: <A>(S?: Semigroup<A>) => Monoid<BTree<K, A>>
  readonly getIntersectionSemigroup: <A>(S?: Semigroup<A>) => Semigroup<BTree<K, A>>
}

const isTree = (argument: object): boolean => !('concat' in argument) && '_tag' in argument

/**
 * O(1). Every function that takes an `Ord` of keys, with that `Ord` applied. Where only an optional argument is left,
 * its call may be left out: `union(second)` or `union(M)(second)`, `fromEntries(entries)` or
 * `fromEntries(options)(entries)`. A bundle that uses this holds all of those functions.
 *
 * @example
 * const ByName = BT.withOrd(Order.string)
 * const ages = pipe(ByName.fromEntries([['Ada', 36]]), ByName.upsertAt('Alan', 41))
 * assert.deepStrictEqual(ByName.lookup('Alan', ages), O.some(41))
 *
 * @category bound
 */
export const withOrd = <K>(O: Ord<K>): WithOrd<K> => ({
  fromEntries: configurable(isIterable, (options?: Options) => fromEntries(O, options)),
  fromSorted: configurable(isIterable, (options?: Options) => fromSorted(O, options)),
  fromSortedArrays: configurable<Options, ReturnType<typeof fromSortedArrays<K>>>(isIterable, (options?: Options) =>
    fromSortedArrays(O, options),
  ),
  fromValues: (keyOf, options) => fromValues(O, keyOf, options),
  fromFoldable: <F, A>(M: Magma<A>, F: Foldable<F>) => fromFoldable(O, M, F),
  member: member(O),
  lookup: lookup(O),
  lookupWithKey: lookupWithKey(O),
  lookupLT: lookupLT(O),
  lookupLE: lookupLE(O),
  lookupGT: lookupGT(O),
  lookupGE: lookupGE(O),
  indexOf: indexOf(O),
  rank: rank(O),
  count: count(O),
  upsertAt: upsertAt(O),
  deleteAt: deleteAt(O),
  alterAt: alterAt(O),
  insertNew: insertNew(O),
  updateAt: updateAt(O),
  modifyAt: modifyAt(O),
  pop: pop(O),
  upsertMany: upsertMany(O),
  deleteMany: deleteMany(O),
  deleteRange: deleteRange(O),
  batch: batch(O),
  scan: scan(O),
  slice: slice(O),
  split: split(O),
  subtract: subtract(O),
  symmetricDifference: symmetricDifference(O),
  merge: merge(O),
  isDisjoint: isDisjoint(O),
  mapKeys: mapKeys(O),
  union: plainOr(isTree, union(O), <A>(M: Magma<A>) => union(O, M)),
  intersection: plainOr(isTree, intersection(O), <A>(M: Magma<A>) => intersection(O, M)),
  isSubmap: (E) => isSubmap(O, E),
  getOrd: (OA) => getOrd(O, OA),
  getUnionSemigroup: (S) => getUnionSemigroup(O, S),
  getUnionMonoid: (S) => getUnionMonoid(O, S),
  getIntersectionSemigroup: (S) => getIntersectionSemigroup(O, S),
})
