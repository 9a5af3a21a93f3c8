// An adapter's options, checked, and turned into total orders of rows.
import type { EntityId } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import type { Tree } from '../../core/node/node.js'
import { defaultHeader, packing, type Options, type Packing } from '../../core/node/widths.js'
import { assertPlace, compare, strings, type Order } from '../../core/node/order.js'
import { sortedPositions } from '../../core/write/sort.js'
import { assertKey, fastestFor, natural, sideOfPrefix } from './keys.js'
import { isObject } from '../../base/isObject.js'
import { keyOf, type Entity, type Row, type Table } from './table.js'

/** Which side of some place in an order an entity lies on, or zero if it is at that place. */
export type Side = (entity: Entity) => number

/** One of the orders that an adapter keeps. No two rows are equal in it, unless they have one id. */
export interface Ordering extends Order {
  /** `undefined` for the order of `sortComparer`. */
  readonly name: string | undefined
  compare(first: Row, second: Row): number
  /** Zero for entities that only their ages set apart. */
  readonly byContent: (first: Entity, second: Entity) => number
  /** The rows must come oldest first. */
  readonly sort: (rows: readonly Row[]) => readonly Row[]
  /** Throws if the entity has no place in this order. */
  readonly admit: (entity: Entity) => void
  readonly bound: (bound: unknown) => Side
  readonly prefix: (prefix: unknown) => Side
}

export interface Schema {
  /** Throws if the entity has no id. */
  readonly idOf: (entity: Entity) => EntityId
  readonly byAge: (first: Row, second: Row) => number
  readonly sorted: Ordering
  readonly indexes: ReadonlyMap<string, Ordering>
  /** How new trees are sized: the one by id, and those of the orders. */
  readonly map: Packing
  readonly set: Packing
}

type Comparer = (first: Entity, second: Entity) => number

const refuse = (message: string) => (): never => {
  throw new TypeError(message)
}

const mainOrdering = (comparer: Comparer | false, byAge: Schema['byAge']): Ordering => {
  const common = { name: undefined, admit: () => {}, prefix: refuse('A prefix needs an index') }
  if (comparer === false) {
    return {
      ...common,
      compare: byAge,
      byContent: () => 0,
      sort: (rows) => rows,
      bound: refuse('A bound needs a sortComparer or an index'),
    }
  }
  // The comparer is always asked about the older row first. So one that never says 0, such as `a > b ? 1 : -1`, still
  // gives one answer for each pair.
  const compareRows = (a: Row, b: Row): number => {
    const age = byAge(a, b)
    if (age === 0) return 0
    return (age < 0 ? comparer(a.entity, b.entity) : comparer(b.entity, a.entity)) > 0 ? -age : age
  }
  const byContent: Comparer = (a, b) => Number(comparer(a, b) > 0) - Number(comparer(b, a) > 0)
  return {
    ...common,
    compare: compareRows,
    byContent,
    sort: (rows) => rows.toSorted(compareRows),
    bound: (bound) => {
      if (!isObject(bound)) throw new TypeError(`Without an index, a bound is like an entity, not ${describe(bound)}`)
      return (entity) => byContent(entity, bound)
    },
  }
}

const partsOf = (name: string, index: unknown): { key: (entity: Entity) => unknown; ord: Order } => {
  const { key, ord } = (typeof index === 'function' ? { key: index, ord: natural } : (index ?? {})) as Entity
  if (name === '__proto__') throw new TypeError('An index cannot be named "__proto__"')
  if (typeof key !== 'function' || typeof (ord as Partial<Order> | undefined)?.compare !== 'function') {
    throw new TypeError(`The index ${describe(name)} must be a function from an entity to its key, or { key, ord }`)
  }
  if (key.length > 1) throw new TypeError(`The index ${describe(name)} must give one entity's key, not compare two`)
  return { key: key as (entity: Entity) => unknown, ord: ord as Order }
}

const indexOrdering = (name: string, index: unknown, byAge: Schema['byAge']): Ordering => {
  const { key, ord } = partsOf(name, index)
  const assertPlaced = ord === natural ? assertKey : (value: unknown) => assertPlace(ord, value)
  return {
    name,
    compare: (a: Row, b: Row) => compare(ord, key(a.entity), key(b.entity)) || byAge(a, b),
    byContent: (a, b) => compare(ord, key(a), key(b)),
    sort: (rows) => {
      const keys = rows.map((row) => key(row.entity))
      keys.forEach((value) => assertPlaced(value))
      return Array.from(sortedPositions(ord === natural ? fastestFor(keys) : ord, keys), (position) => rows[position])
    },
    admit: (entity) => assertPlaced(key(entity)),
    bound: (bound) => {
      assertPlaced(bound)
      return (entity) => compare(ord, key(entity), bound)
    },
    prefix: (prefix) => {
      if (ord !== natural) throw new TypeError(`The index ${describe(name)} has an ord, so it cannot take a prefix`)
      if (typeof prefix === 'string' || Array.isArray(prefix)) return (entity) => sideOfPrefix(key(entity), prefix)
      throw new TypeError(`A prefix is a string or an array, not ${describe(prefix)}`)
    },
  }
}

export const schemaOf = (selectId: unknown, sortComparer: unknown, indexes: unknown, fanout: unknown): Schema => {
  if (typeof selectId !== 'function') throw new TypeError(`selectId must be a function, not ${describe(selectId)}`)
  if (sortComparer !== false && typeof sortComparer !== 'function') {
    throw new TypeError(`sortComparer must be a function or false, not ${describe(sortComparer)}`)
  }
  if (!isObject(indexes) || Array.isArray(indexes)) {
    throw new TypeError(`indexes must be an object such as { name: (city) => city.name }, not ${describe(indexes)}`)
  }
  const idOf = (entity: Entity): EntityId => {
    const id: unknown = entity === null || entity === undefined ? undefined : selectId(entity)
    if (typeof id === 'string' || typeof id === 'number') return id
    throw new TypeError(`An id is a string or a number, but selectId gave ${describe(id)} for ${describe(entity)}`)
  }
  const byAge = (a: Row, b: Row): number =>
    a.added - b.added || (a === b ? 0 : strings.compare(keyOf(idOf(a.entity)), keyOf(idOf(b.entity))))
  return {
    idOf,
    byAge,
    sorted: mainOrdering(sortComparer as Comparer | false, byAge),
    indexes: new Map(Object.entries(indexes).map(([name, index]) => [name, indexOrdering(name, index, byAge)])),
    map: packing(defaultHeader('BTree'), { fanout } as Options),
    set: packing(defaultHeader('BTreeSet'), { fanout } as Options),
  }
}

export const orderingOf = ({ sorted, indexes }: Schema, name: string | undefined): Ordering => {
  const ordering = name === undefined ? sorted : indexes.get(name)
  if (ordering !== undefined) return ordering
  throw new TypeError(`This adapter has no index ${describe(name)}. It has ${describe([...indexes.keys()])}`)
}

export const treeOf = (table: Table, { name }: Ordering): Tree => {
  if (name === undefined) return table.sorted
  if (Object.hasOwn(table.indexes, name)) return table.indexes[name]
  throw new TypeError(`This state was made without the index ${describe(name)}. Pass it through adapter.reindex`)
}
