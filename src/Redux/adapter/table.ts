// What an adapter's state is made of. This layout is a stored format, since users stringify their stores.
import type { EntityId } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import { get } from '../../core/read/find.js'
import { ABSENT, type Tree } from '../../core/node/node.js'
import { strings } from '../../core/node/order.js'
import type { Row as RowOf } from './model.js'
import { plain } from '../undraft.js'
import { isObject } from '../../base/isObject.js'

export type Entity = Readonly<Record<string, unknown>>

export type Row = RowOf<Entity>

/** Every tree holds a row for each entity. In memory that is one object; after a load it may be equal copies. */
export interface Table {
  readonly _tag: 'EntityTable'
  readonly format: typeof FORMAT
  /** The `added` of the next new row. Two rows have the same only after a merge, and then their ids decide. */
  readonly nextAdded: number
  /** A map from the id, as text, to the row. */
  readonly byId: Tree
  /** A set of rows, by `sortComparer`. */
  readonly sorted: Tree
  /** A set of rows for each index. Keys are not stored: they are asked of the entity. */
  readonly indexes: Readonly<Record<string, Tree>>
}

export interface State {
  entityTable: Table
}

export const FORMAT = 1

export const makeTable = (nextAdded: number, byId: Tree, sorted: Tree, indexes: Table['indexes']): Table => ({
  _tag: 'EntityTable',
  format: FORMAT,
  nextAdded,
  byId,
  sorted,
  indexes,
})

/** Whether it is a state of `createEntityAdapter`. */
export const isFlat = (state: unknown): state is { readonly ids: readonly EntityId[]; readonly entities: Entity } =>
  isObject(state) && Array.isArray(state.ids) && isObject(state.entities)

/** A state's table, never as a draft, so that immer drafts none of its nodes. */
export const tableOf = (state: unknown): Table => {
  const table = plain((state as Partial<State> | undefined)?.entityTable)
  if (table?._tag !== 'EntityTable') {
    throw new TypeError(
      isFlat(state)
        ? "This is createEntityAdapter's state. Convert it with adapter.getInitialState(state)"
        : `Expected the state of a tree adapter, but got ${describe(state)}`,
    )
  }
  if (table.format === FORMAT) return table
  throw new TypeError(`This EntityTable has format ${describe(table.format)}, but this release reads only ${FORMAT}`)
}

/** As in an object, `1` and `'1'` are one id. */
export const keyOf = (id: EntityId): string => String(id)

export const rowAt = (table: Table, key: string): Row | undefined => {
  const row = get(strings, table.byId, key)
  return row === ABSENT ? undefined : (row as Row)
}
