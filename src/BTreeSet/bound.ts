import type { Either } from 'fp-ts/Either'
import type { Ord } from 'fp-ts/Ord'
import type { Options } from '../core/node/widths.js'
import type { OutOfOrder } from '../core/write/load.js'
import { configurable, isIterable } from '../internal/configurable.js'
import type { BTreeSet, KeyOf } from '../internal/types.js'
import { fromIterable, fromReadonlyArray, fromSet, fromSorted } from './build.js'
import { diff, difference, intersection, isDisjoint, isSubset, symmetricDifference, union } from './combine.js'
import { insert, remove, removeRange, toggle } from './edit.js'
import { getDifferenceMagma, getIntersectionSemigroup, getOrd, getUnionMonoid, getUnionSemigroup } from './instances.js'
import { count, elem, indexOf, lookupGE, lookupGT, lookupLE, lookupLT, rank, scan } from './query.js'
import { slice, split } from './slice.js'
import { chain, compact, filterMap, flatMap, map, partitionMap, separate } from './transform.js'

// Options that may all be left out would match any object. Exported, a user's declarations would have to name it.
type NoCollection = { readonly _tag?: never }

/**
 * Every function that takes an `Ord` of elements, with that `Ord` applied.
 *
 * @category model
 */
export interface WithOrd<K> {
  readonly fromIterable: <K1, T = Options>(
    elementsOrOptions?: T & (Iterable<K1 & K> | (Options & NoCollection)),
  ) => T extends Iterable<unknown> ? BTreeSet<KeyOf<K1, K>> : ReturnType<typeof fromIterable<K>>
  readonly fromReadonlyArray: <K1, T = Options>(
    elementsOrOptions?: T & (ReadonlyArray<K1 & K> | (Options & NoCollection)),
  ) => T extends Iterable<unknown> ? BTreeSet<KeyOf<K1, K>> : ReturnType<typeof fromReadonlyArray<K>>
  readonly fromSet: <K1, T = Options>(
    elementsOrOptions?: T & (ReadonlySet<K1 & K> | (Options & NoCollection)),
  ) => T extends Iterable<unknown> ? BTreeSet<KeyOf<K1, K>> : ReturnType<typeof fromSet<K>>
  readonly fromSorted: <K1, T = Options>(
    elementsOrOptions?: T & (Iterable<K1 & K> | (Options & NoCollection)),
  ) => T extends Iterable<unknown>
    ? Either<OutOfOrder<KeyOf<K1, K>>, BTreeSet<KeyOf<K1, K>>>
    : ReturnType<typeof fromSorted<K>>
  readonly elem: ReturnType<typeof elem<K>>
  readonly lookupLT: ReturnType<typeof lookupLT<K>>
  readonly lookupLE: ReturnType<typeof lookupLE<K>>
  readonly lookupGT: ReturnType<typeof lookupGT<K>>
  readonly lookupGE: ReturnType<typeof lookupGE<K>>
  readonly indexOf: ReturnType<typeof indexOf<K>>
  readonly rank: ReturnType<typeof rank<K>>
  readonly count: ReturnType<typeof count<K>>
  readonly insert: ReturnType<typeof insert<K>>
  readonly remove: ReturnType<typeof remove<K>>
  readonly toggle: ReturnType<typeof toggle<K>>
  readonly removeRange: ReturnType<typeof removeRange<K>>
  readonly scan: ReturnType<typeof scan<K>>
  readonly slice: ReturnType<typeof slice<K>>
  readonly split: ReturnType<typeof split<K>>
  readonly union: ReturnType<typeof union<K>>
  readonly intersection: ReturnType<typeof intersection<K>>
  readonly difference: ReturnType<typeof difference<K>>
  readonly symmetricDifference: ReturnType<typeof symmetricDifference<K>>
  readonly isSubset: ReturnType<typeof isSubset<K>>
  readonly isDisjoint: ReturnType<typeof isDisjoint<K>>
  readonly diff: ReturnType<typeof diff<K>>
  readonly map: ReturnType<typeof map<K>>
  readonly flatMap: ReturnType<typeof flatMap<K>>
  readonly chain: ReturnType<typeof chain<K>>
  readonly filterMap: ReturnType<typeof filterMap<K>>
  readonly compact: ReturnType<typeof compact<K>>
  readonly partitionMap: <C>(OC: Ord<C>) => ReturnType<typeof partitionMap<K, C>>
  readonly separate: <C>(OC: Ord<C>) => ReturnType<typeof separate<K, C>>
  readonly getOrd: () => ReturnType<typeof getOrd<K>>
  readonly getUnionSemigroup: () => ReturnType<typeof getUnionSemigroup<K>>
  readonly getUnionMonoid: () => ReturnType<typeof getUnionMonoid<K>>
  readonly getIntersectionSemigroup: () => ReturnType<typeof getIntersectionSemigroup<K>>
  readonly getDifferenceMagma: () => ReturnType<typeof getDifferenceMagma<K>>
}

/**
 * O(1). Every function that takes an `Ord` of elements, with that `Ord` applied, or the first of two. A constructor
 * takes its elements at once, or its options first: `fromIterable(elements)` or `fromIterable(options)(elements)`. A
 * bundle that uses this holds all of those functions.
 *
 * @example
 * const Tags = BTreeSet.withOrd(Order.string)
 * const tags = pipe(Tags.fromIterable(['red']), Tags.insert('new'))
 * assert.ok(Tags.elem('new', tags))
 *
 * @category bound
 */
export const withOrd = <K>(O: Ord<K>): WithOrd<K> => ({
  fromIterable: configurable(isIterable, (options?: Options) => fromIterable(O, options)),
  fromReadonlyArray: configurable(isIterable, (options?: Options) => fromReadonlyArray(O, options)),
  fromSet: configurable(isIterable, (options?: Options) => fromSet(O, options)),
  fromSorted: configurable(isIterable, (options?: Options) => fromSorted(O, options)),
  elem: elem(O),
  lookupLT: lookupLT(O),
  lookupLE: lookupLE(O),
  lookupGT: lookupGT(O),
  lookupGE: lookupGE(O),
  indexOf: indexOf(O),
  rank: rank(O),
  count: count(O),
  insert: insert(O),
  remove: remove(O),
  toggle: toggle(O),
  removeRange: removeRange(O),
  scan: scan(O),
  slice: slice(O),
  split: split(O),
  union: union(O),
  intersection: intersection(O),
  difference: difference(O),
  symmetricDifference: symmetricDifference(O),
  isSubset: isSubset(O),
  isDisjoint: isDisjoint(O),
  diff: diff(O),
  map: map(O),
  flatMap: flatMap(O),
  chain: chain(O),
  filterMap: filterMap(O),
  compact: compact(O),
  partitionMap: (OC) => partitionMap(O, OC),
  separate: (OC) => separate(O, OC),
  getOrd: () => getOrd(O),
  getUnionSemigroup: () => getUnionSemigroup(O),
  getUnionMonoid: () => getUnionMonoid(O),
  getIntersectionSemigroup: () => getIntersectionSemigroup(O),
  getDifferenceMagma: () => getDifferenceMagma(O),
})
