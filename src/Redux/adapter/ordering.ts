// A `sortComparer` or an index, as a total order of rows.
import type { Ord } from 'fp-ts/Ord'
import { describe } from '../../base/describe.js'
import { isObject } from '../../base/isObject.js'
import * as MultiMap from '../../BTreeMultiMap/index.js'
import * as BTreeSet from '../../BTreeSet/index.js'
import * as Order from '../../Order.js'
import { assertKey, fastestFor, natural, sideOfPrefix } from './keys.js'
import type { Entity, Row } from './table.js'

/** Which side of some place in an order an entity lies on, or zero if it is at that place. */
export type Side = (entity: Entity) => number

/** No two rows are equal in it, unless they have one id. */
export interface Ordering extends Ord<Row> {
  /** The rows must come oldest first. */
  readonly sort: (rows: readonly Row[]) => BTreeSet.BTreeSet<Row>
  /** Throws if the entity has no place in this order. */
  readonly admit: (entity: Entity) => void
  readonly bound: (bound: unknown) => Side
  readonly prefix: (prefix: unknown) => Side
}

export type Comparer = (first: Entity, second: Entity) => number

/** What all the orders of one adapter have in common. */
export interface Common {
  readonly byAge: (first: Row, second: Row) => number
  readonly options: BTreeSet.Options
}

const refuse = (message: string) => (): never => {
  throw new TypeError(message)
}

const AS_GIVEN = /*#__PURE__*/ Order.fromCompare<Row>(() => -1)

const setOf = (ascending: readonly Row[], { options }: Common): BTreeSet.BTreeSet<Row> => {
  const set = BTreeSet.fromSorted(AS_GIVEN, options)(ascending)
  if (set._tag === 'Left') throw new RangeError(set.left.message)
  return set.right
}

const unindexed = { admit: (): void => {}, prefix: /*#__PURE__*/ refuse('A prefix needs an index') }

export const ageOrdering = (common: Common): Ordering => ({
  ...Order.fromCompare(common.byAge),
  ...unindexed,
  sort: (rows) => setOf(rows, common),
  bound: refuse('A bound needs a sortComparer or an index'),
})

export const comparerOrdering = (comparer: Comparer, common: Common): Ordering => {
  /** 1 for an entity that compares as `NaN` even with itself, as under `a.due - b.due` without a `due`. It comes last. */
  const lateness = (entity: Entity): number => Number(Number.isNaN(comparer(entity, entity)))
  const follows = (a: Entity, b: Entity): boolean => {
    const sign = comparer(a, b)
    return sign === sign ? sign > 0 : lateness(a) > lateness(b)
  }
  // The comparer is always asked about the older row first. So one that never says 0, such as `a > b ? 1 : -1`, still
  // gives one answer for each pair.
  const ord = Order.fromCompare((a: Row, b: Row) => {
    const age = common.byAge(a, b)
    return age !== 0 && (age < 0 ? follows(a.entity, b.entity) : follows(b.entity, a.entity)) ? -age : age
  })
  const byFollowing = Order.fromCompare((a: Entity, b: Entity) => (a === b ? 0 : follows(a, b) ? 1 : -1))
  return {
    ...ord,
    ...unindexed,
    // A stable sort too asks about the earlier one first, and need not look at the ages.
    sort: (rows) => setOf(MultiMap.values(MultiMap.fromValues(byFollowing, (row: Row) => row.entity)(rows)), common),
    bound: (bound) => {
      if (!isObject(bound)) throw new TypeError(`Without an index, a bound is like an entity, not ${describe(bound)}`)
      // A bound need not have every field that the comparer reads, so it is never put last.
      return (entity) => Number(follows(entity, bound)) - Number(comparer(bound, entity) > 0)
    },
  }
}

const partsOf = (name: string, index: unknown): { key: (entity: Entity) => unknown; ord: Ord<unknown> } => {
  const { key, ord } = (typeof index === 'function' ? { key: index, ord: natural } : (index ?? {})) as Entity
  if (typeof key !== 'function' || typeof (ord as Partial<Ord<unknown>> | undefined)?.compare !== 'function') {
    throw new TypeError(`The index ${describe(name)} must be a function from an entity to its key, or { key, ord }`)
  }
  if (key.length > 1) throw new TypeError(`The index ${describe(name)} must give one entity's key, not compare two`)
  return { key: key as (entity: Entity) => unknown, ord: ord as Ord<unknown> }
}

export const indexOrdering = (name: string, index: unknown, common: Common): Ordering => {
  const { key, ord } = partsOf(name, index)
  const compare = (a: unknown, b: unknown): number => (Object.is(a, b) ? 0 : ord.compare(a, b) || 0)
  // A set refuses a key that its `Ord` has no place for, and says why.
  const insert = BTreeSet.insert(ord)
  const assertPlaced = ord === natural ? assertKey : (value: unknown) => void insert(value, BTreeSet.empty)
  return {
    ...Order.fromCompare((a: Row, b: Row) => compare(key(a.entity), key(b.entity)) || common.byAge(a, b)),
    sort: (rows) => {
      const entries = rows.map((row) => [key(row.entity), row] as const)
      const fastest = ord === natural ? fastestFor(entries.map(([value]) => value)) : ord
      return setOf(MultiMap.values(MultiMap.fromEntries(fastest)(entries)), common)
    },
    admit: (entity) => assertPlaced(key(entity)),
    bound: (bound) => {
      assertPlaced(bound)
      return (entity) => compare(key(entity), bound)
    },
    prefix: (prefix) => {
      if (ord !== natural) throw new TypeError(`The index ${describe(name)} has an ord, so it cannot take a prefix`)
      if (typeof prefix === 'string' || Array.isArray(prefix)) return (entity) => sideOfPrefix(key(entity), prefix)
      throw new TypeError(`A prefix is a string or an array, not ${describe(prefix)}`)
    },
  }
}
