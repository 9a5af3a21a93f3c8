// An adapter's options, checked, and the views that follow from them.
import type { EntityId } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import { isObject } from '../../base/isObject.js'
import * as BT from '../../BTree/index.js'
import * as Order from '../../Order.js'
import { ageOrdering, comparerOrdering, indexOrdering, type Comparer } from './ordering.js'
import { OrderView } from './orderView.js'
import { keyOf, type Entity, type Row, type Rows } from './table.js'

export interface Schema {
  /** Throws if the entity has no id. */
  readonly idOf: (entity: Entity) => EntityId
  readonly hasComparer: boolean
  /** By the name of the index, and under `undefined` the adapter's own order. */
  readonly views: ReadonlyMap<string | undefined, OrderView>
  /** How new trees are sized. */
  readonly options: BT.Options
  readonly empty: Rows
  /** The rows that were made of a state of `createEntityAdapter`, by its `entities`. */
  readonly converted: WeakMap<object, { readonly ids: unknown; readonly table: unknown; readonly rows: Rows }>
}

export const schemaOf = (
  selectId: unknown,
  sortComparer: unknown,
  indexes: unknown,
  fanout: BT.Options['fanout'],
): Schema => {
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
    a.added - b.added || (a === b ? 0 : Order.string.compare(keyOf(idOf(a.entity)), keyOf(idOf(b.entity))))
  const common = { byAge, options: { fanout } }
  const own = sortComparer ? comparerOrdering(sortComparer as Comparer, common) : ageOrdering(common)
  const views = new Map<string | undefined, OrderView>().set(undefined, new OrderView(own))
  for (const [name, index] of Object.entries(indexes))
    views.set(name, new OrderView(indexOrdering(name, index, common)))
  const { options } = common
  return {
    idOf,
    hasComparer: Boolean(sortComparer),
    views,
    options,
    empty: BT.emptyWith(options),
    converted: new WeakMap(),
  }
}

export const viewOf = ({ views }: Schema, index?: string): OrderView => {
  const view = views.get(index)
  if (view !== undefined) return view
  throw new TypeError(`This adapter has no index ${describe(index)}. It has ${describe([...views.keys()].slice(1))}`)
}
