// What a diff or a merge of a whole state needs of a collection of any kind.
import type { Option } from 'fp-ts/Option'
import type { Equals } from '../base/equals.js'
import { isObject } from '../base/isObject.js'
import { FORMAT, isKind } from '../core/node/node.js'
import type { Order } from '../core/node/order.js'
import { differences, equals } from '../core/pair/compare.js'
import * as stretch from '../core/pair/stretch.js'
import { collect } from '../core/read/fold.js'
import * as spans from '../core/write/slice.js'
import { optional, unboxAny, unboxChecked } from './boundary.js'
import type { Collection, Entry } from './types.js'

export type { Replacement } from '../core/write/slice.js'

export type Any = Collection<unknown, unknown>

/** O(1). It does not look into the nodes. */
export const isCollection = (value: unknown): value is Any =>
  isObject(value) && isKind(value._tag) && value.format === FORMAT && isObject(value.root)

/** O(1). Throws if the order is plainly not the collection's. */
export const assertOrder = <K>(order: Order<K>, collection: Collection<K, unknown>): void =>
  void unboxChecked(order, collection, collection._tag)

/** Whether two collections hold equal keys and values at every position. */
export const equalEntries = <K, A>(
  first: Collection<K, A>,
  second: Collection<K, A>,
  equalKeys: Equals<K>,
  equalValues: Equals<A>,
): boolean => equals(unboxAny(first), unboxAny(second), equalKeys, equalValues)

export interface Difference<K, A> {
  readonly key: K
  readonly before: Option<A>
  readonly after: Option<A>
}

/** In key order. Of a multimap, the entries of one key are paired off from the first. */
export const differencesOf = <K, A>(
  order: Order<K>,
  before: Collection<K, A>,
  after: Collection<K, A>,
  equalValues: Equals<A>,
): Array<Difference<K, A>> =>
  differences(order, unboxAny(before), unboxAny(after), equalValues, (key, first, second) => ({
    key,
    before: optional<A>(first),
    after: optional<A>(second),
  }))

export const equalStretch = (
  first: Any,
  i: number,
  second: Any,
  j: number,
  most: number,
  step: 1 | -1,
  equalValues: Equals,
): number => stretch.equalStretch(unboxAny(first), i, unboxAny(second), j, most, step, equalValues)

export const entriesBetween = <K, A>(collection: Collection<K, A>, from: number, to: number): Array<Entry<K, A>> =>
  from === to ? [] : collect(spans.slice(unboxAny(collection), from, to), (key, value) => [key, value])

/** Of the same kind as the collection. */
export const replaceSpans = <K, A>(
  collection: Collection<K, A>,
  replacements: ReadonlyArray<spans.Replacement<Entry<K, A>>>,
): Collection<K, A> => spans.replaceSpans(unboxAny(collection), replacements)
