// An adapter's options, checked, and the views that follow from them.
import type { EntityId } from '@reduxjs/toolkit'
import { assertFunction } from '../../base/assertFunction.js'
import { describe } from '../../base/describe.js'
import { isObject } from '../../base/isObject.js'
import { knownOptions } from '../../base/knownOptions.js'
import * as BT from '../../BTree/index.js'
import { keyOf, type Row, type Rows } from '../../entityTable/index.js'
import * as Order from '../../Order.js'
import type { TreeAdapterOptions } from './model.js'
import { comparerOrdering, indexOrdering, insertionOrdering, type Ordering } from './ordering.js'
import { OrderView } from './orderView.js'
import { Sorter } from './sorter.js'

export interface Config<T, Id extends EntityId = EntityId> {
  readonly selectId: (entity: T) => Id
  readonly sortComparer: false | ((first: T, second: T) => number)
  /** `selectId`, which throws if the entity has no id. */
  readonly idOf: (entity: T) => Id
  /** By the name of the index, and under `undefined` the adapter's own order. */
  readonly views: ReadonlyMap<unknown, OrderView<T>>
  readonly treeOptions: BT.Options
  readonly empty: Rows<T>
}

export const configOf = <T, Id extends EntityId>(options: TreeAdapterOptions<T, Id, unknown>): Config<T, Id> => {
  knownOptions(options, ['sortComparer', 'selectId', 'indexes', 'fanout'])
  const { selectId = (entity: T): Id => Object(entity).id, sortComparer = false, indexes = {}, fanout } = options
  assertFunction('selectId', selectId)
  if (sortComparer !== false && typeof sortComparer !== 'function') {
    throw new TypeError(`sortComparer must be a function or false, not ${describe(sortComparer)}`)
  }
  if (!isObject(indexes) || Array.isArray(indexes)) {
    throw new TypeError(`indexes must be an object such as { name: (city) => city.name }, not ${describe(indexes)}`)
  }
  const idOf = (entity: T): Id => {
    const id = entity === null || entity === undefined ? undefined : selectId(entity)
    if (typeof id === 'string' || typeof id === 'number') return id
    throw new TypeError(`An id is a string or a number, but selectId gave ${describe(id)} for ${describe(entity)}`)
  }
  const byInsertion = (a: Row<T>, b: Row<T>): number =>
    a.added - b.added || (a === b ? 0 : Order.string.compare(keyOf(idOf(a.entity)), keyOf(idOf(b.entity))))
  const treeOptions = { fanout }
  const view = (ordering: Ordering<T>) => new OrderView(new Sorter(ordering, { idOf, byInsertion, treeOptions }))
  const own = sortComparer ? comparerOrdering(sortComparer, byInsertion) : insertionOrdering(byInsertion)
  const views = new Map<unknown, OrderView<T>>().set(undefined, view(own))
  for (const [name, index] of Object.entries(indexes)) views.set(name, view(indexOrdering(name, index, byInsertion)))
  return { selectId, sortComparer, idOf, views, treeOptions, empty: BT.emptyWith(treeOptions) }
}

export const viewOf = <T>({ views }: Config<T>, index?: unknown): OrderView<T> => {
  const view = views.get(index)
  if (view !== undefined) return view
  throw new TypeError(`This adapter has no index ${describe(index)}. It has ${describe([...views.keys()].slice(1))}`)
}
