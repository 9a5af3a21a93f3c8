import type { Either } from 'fp-ts/Either'
import type { Magma } from 'fp-ts/Magma'
import type { Monoid } from 'fp-ts/Monoid'
import type { Ord } from 'fp-ts/Ord'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Options } from '../core/node/widths.js'
import type { OutOfOrder } from '../core/write/load.js'
import { configurable, isIterable } from '../internal/configurable.js'
import type { BTreeMultiMap, Entry, KeyOf } from '../internal/types.js'
import { fromEntries, fromSorted, fromValues, toBTree } from './build.js'
import {
  concat,
  intersectionByCount,
  intersectionByKey,
  isDisjoint,
  isSubsetByCount,
  isSubsetByKey,
  subtractByCount,
  subtractByKey,
  symmetricDifferenceByCount,
  symmetricDifferenceByKey,
  unionByCount,
  unionByKey,
} from './combine.js'
import { deleteAll, deleteFirst, deleteLast, deleteRange, insert } from './edit.js'
import { getMonoid, getOrd, getSemigroup } from './instances.js'
import {
  count,
  countAt,
  indexOf,
  lastIndexOf,
  lookupAll,
  lookupFirst,
  lookupGE,
  lookupGT,
  lookupLE,
  lookupLT,
  lookupLast,
  member,
  rank,
  scan,
} from './query.js'
import { slice } from './slice.js'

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
  ) => T extends Iterable<unknown> ? BTreeMultiMap<KeyOf<K1, K>, A> : ReturnType<typeof fromEntries<K>>
  readonly fromSorted: <K1, A, T = Options>(
    entriesOrOptions?: T & (Iterable<Entry<K1 & K, A>> | (Options & NoCollection)),
  ) => T extends Iterable<unknown>
    ? Either<OutOfOrder<KeyOf<K1, K>>, BTreeMultiMap<KeyOf<K1, K>, A>>
    : ReturnType<typeof fromSorted<K>>
  readonly fromValues: <K1 extends K, A>(
    keyOf: (value: A) => K1,
    options?: Options,
  ) => ReturnType<typeof fromValues<K, K1, A>>
  readonly member: ReturnType<typeof member<K>>
  readonly countAt: ReturnType<typeof countAt<K>>
  readonly lookupAll: ReturnType<typeof lookupAll<K>>
  readonly lookupFirst: ReturnType<typeof lookupFirst<K>>
  readonly lookupLast: ReturnType<typeof lookupLast<K>>
  readonly lookupLT: ReturnType<typeof lookupLT<K>>
  readonly lookupLE: ReturnType<typeof lookupLE<K>>
  readonly lookupGT: ReturnType<typeof lookupGT<K>>
  readonly lookupGE: ReturnType<typeof lookupGE<K>>
  readonly indexOf: ReturnType<typeof indexOf<K>>
  readonly lastIndexOf: ReturnType<typeof lastIndexOf<K>>
  readonly rank: ReturnType<typeof rank<K>>
  readonly count: ReturnType<typeof count<K>>
  readonly insert: ReturnType<typeof insert<K>>
  readonly deleteFirst: ReturnType<typeof deleteFirst<K>>
  readonly deleteLast: ReturnType<typeof deleteLast<K>>
  readonly deleteAll: ReturnType<typeof deleteAll<K>>
  readonly deleteRange: ReturnType<typeof deleteRange<K>>
  readonly scan: ReturnType<typeof scan<K>>
  readonly slice: ReturnType<typeof slice<K>>
  readonly concat: ReturnType<typeof concat<K>>
  readonly unionByKey: ReturnType<typeof unionByKey<K>>
  readonly intersectionByKey: ReturnType<typeof intersectionByKey<K>>
  readonly subtractByKey: ReturnType<typeof subtractByKey<K>>
  readonly symmetricDifferenceByKey: ReturnType<typeof symmetricDifferenceByKey<K>>
  readonly unionByCount: ReturnType<typeof unionByCount<K>>
  readonly intersectionByCount: ReturnType<typeof intersectionByCount<K>>
  readonly subtractByCount: ReturnType<typeof subtractByCount<K>>
  readonly symmetricDifferenceByCount: ReturnType<typeof symmetricDifferenceByCount<K>>
  readonly isSubsetByKey: ReturnType<typeof isSubsetByKey<K>>
  readonly isSubsetByCount: ReturnType<typeof isSubsetByCount<K>>
  readonly isDisjoint: ReturnType<typeof isDisjoint<K>>
  readonly toBTree: <A>(M: Magma<A>) => ReturnType<typeof toBTree<K, A>>
  readonly getOrd: <A>(OA: Ord<A>) => Ord<BTreeMultiMap<K, A>>
  readonly getSemigroup: <A = never>() => Semigroup<BTreeMultiMap<K, A>>
  readonly getMonoid: <A = never>() => Monoid<BTreeMultiMap<K, A>>
}

/**
 * O(1). Every function that takes an `Ord` of keys, with that `Ord` applied. A constructor takes its entries at once,
 * or its options first: `fromEntries(entries)` or `fromEntries(options)(entries)`. A bundle that uses this holds all of
 * those functions.
 *
 * @example
 * const ByDay = BTreeMultiMap.withOrd(Order.number)
 * const log = pipe(ByDay.fromEntries([[1, 'opened']]), ByDay.insert(1, 'closed'))
 * assert.deepStrictEqual(ByDay.lookupAll(1, log), ['opened', 'closed'])
 *
 * @category bound
 */
export const withOrd = <K>(O: Ord<K>): WithOrd<K> => ({
  fromEntries: configurable(isIterable, (options?: Options) => fromEntries(O, options)),
  fromSorted: configurable(isIterable, (options?: Options) => fromSorted(O, options)),
  fromValues: (keyOf, options) => fromValues(O, keyOf, options),
  member: member(O),
  countAt: countAt(O),
  lookupAll: lookupAll(O),
  lookupFirst: lookupFirst(O),
  lookupLast: lookupLast(O),
  lookupLT: lookupLT(O),
  lookupLE: lookupLE(O),
  lookupGT: lookupGT(O),
  lookupGE: lookupGE(O),
  indexOf: indexOf(O),
  lastIndexOf: lastIndexOf(O),
  rank: rank(O),
  count: count(O),
  insert: insert(O),
  deleteFirst: deleteFirst(O),
  deleteLast: deleteLast(O),
  deleteAll: deleteAll(O),
  deleteRange: deleteRange(O),
  scan: scan(O),
  slice: slice(O),
  concat: concat(O),
  unionByKey: unionByKey(O),
  intersectionByKey: intersectionByKey(O),
  subtractByKey: subtractByKey(O),
  symmetricDifferenceByKey: symmetricDifferenceByKey(O),
  unionByCount: unionByCount(O),
  intersectionByCount: intersectionByCount(O),
  subtractByCount: subtractByCount(O),
  symmetricDifferenceByCount: symmetricDifferenceByCount(O),
  isSubsetByKey: isSubsetByKey(O),
  isSubsetByCount: isSubsetByCount(O),
  isDisjoint: isDisjoint(O),
  toBTree: (M) => toBTree(O, M),
  getOrd: (OA) => getOrd(O, OA),
  getSemigroup: () => getSemigroup(O),
  getMonoid: () => getMonoid(O),
})
