// A `sortComparer` or an index, as a total order of rows. Whatever the user's functions throw passes through.
import { describe } from '../../base/describe.js'
import { isObject } from '../../base/isObject.js'
import type { Row } from '../../entityTable/index.js'
import { assertPlace, compare, sortedBy, type Order } from '../../internal/keyOrder.js'
import { assertKey, fastestFor, natural, sideOfPrefix } from './keys.js'
import type { Index } from './model.js'

export type Compare<A> = (first: A, second: A) => number

/** Which side of some place in an order an entity lies on, or zero if it is at that place. */
export type Side<T> = (entity: T) => number

export interface Ordering<T> {
  /** For messages. */
  readonly name: string
  /** Zero only for rows of one id. */
  readonly compare: Compare<Row<T>>
  /** The rows must come in insertion order. */
  readonly sort: (rows: readonly Row<T>[]) => readonly Row<T>[]
  /** Throws if the entity's key is not valid. */
  readonly assertKey?: (entity: T) => void
  /** The user's own comparison, if there is one. It may throw on an entity in only one of its two arguments. */
  readonly comparer?: Compare<T> | undefined
  readonly bound: (bound: unknown) => Side<T>
  readonly prefix?: (prefix: unknown) => Side<T>
}

export const insertionOrdering = <T>(byInsertion: Compare<Row<T>>): Ordering<T> => ({
  name: 'selectId',
  compare: byInsertion,
  sort: (rows) => rows,
  bound: () => {
    throw new TypeError('A bound needs a sortComparer or an index')
  },
})

export const comparerOrdering = <T>(comparer: Compare<T>, byInsertion: Compare<Row<T>>): Ordering<T> => {
  /** As under `a.due - b.due` without a `due`. Such an entity comes last. */
  const givesNaN = (entity: T): boolean => Number.isNaN(comparer(entity, entity))
  const follows = (a: T, b: T): boolean => {
    const sign = comparer(a, b)
    return sign === sign ? sign > 0 : givesNaN(a) > givesNaN(b)
  }
  const byFollowing = { compare: (a: T, b: T) => (follows(a, b) ? 1 : -1) }
  // A bound has the fields that the comparer reads, which only the user knows.
  const isBound = (bound: unknown): bound is T => isObject(bound)
  return {
    name: 'sortComparer',
    comparer,
    // The comparer is always asked about the older row first. So one that never returns 0, such as `a > b ? 1 : -1`,
    // still gives one answer for each pair.
    compare: (a, b) => {
      const sign = byInsertion(a, b)
      return sign !== 0 && (sign < 0 ? follows(a.entity, b.entity) : follows(b.entity, a.entity)) ? -sign : sign
    },
    sort: (rows) => sortedBy(byFollowing, rows, (row) => row.entity),
    bound: (bound) => {
      if (!isBound(bound)) throw new TypeError(`Without an index, a bound is like an entity, not ${describe(bound)}`)
      // A bound may lack a field that only breaks ties, so it is never put last.
      return (entity) => Number(follows(entity, bound)) - Number(comparer(bound, entity) > 0)
    },
  }
}

/** One of `Order`'s, which never throws on keys that it accepts. */
const isBuiltIn = ({ _keySpace: keys }: Order): boolean => keys !== undefined && (keys.parts?.every(isBuiltIn) ?? true)

export const indexOrdering = <T>(name: string, index: Index<T, unknown>, byInsertion: Compare<Row<T>>): Ordering<T> => {
  const title = `The index ${describe(name)}`
  const { key, ord } = typeof index === 'function' ? { key: index, ord: natural } : (index ?? {})
  if (typeof key !== 'function' || typeof ord?.compare !== 'function') {
    throw new TypeError(`${title} must be a function from an entity to its key, or { key, ord }`)
  }
  if (key.length > 1) throw new TypeError(`${title} must give one entity's key, not compare two`)
  const assertValid = ord === natural ? assertKey : (value: unknown) => assertPlace(ord, value)
  const isOurs = ord === natural || isBuiltIn(ord)
  const comparer = (a: T, b: T): number => compare(ord, key(a), key(b))
  return {
    name: title,
    // Unlike `compare`, this asks about identical keys too.
    comparer: isOurs ? undefined : (a, b) => ord.compare(key(a), key(b)),
    compare: (a, b) => comparer(a.entity, b.entity) || byInsertion(a, b),
    sort: (rows) => {
      const keys = rows.map((row) => key(row.entity))
      keys.forEach(assertValid)
      return sortedBy(ord === natural ? fastestFor(keys) : ord, rows, (_, at) => keys[at])
    },
    assertKey: (entity) => assertValid(key(entity)),
    bound: (bound) => {
      assertValid(bound)
      return (entity) => compare(ord, key(entity), bound)
    },
    prefix: (prefix) => {
      if (ord !== natural) throw new TypeError(`${title} has an ord, so it cannot take a prefix`)
      if (typeof prefix === 'string' || Array.isArray(prefix)) return (entity) => sideOfPrefix(key(entity), prefix)
      throw new TypeError(`A prefix is a string or an array, not ${describe(prefix)}`)
    },
  }
}
