// Finds the rows in a state, whichever release or library wrote it, and puts new ones in.
import type { EntityId } from '@reduxjs/toolkit'
import { hasOwn } from '../../base/hasOwn.js'
import { unwrap } from '../../base/immer/identity.js'
import { isObject } from '../../base/isObject.js'
import { plain } from '../undraft.js'
import { createNextState, isDraft } from '../toolkit.js'
import type { Schema } from './schema.js'
import { FORMAT, makeTable, oldestFirst, tableOf, type Entity, type Rows, type State } from './table.js'
import { replaced } from './write.js'

interface Flat {
  readonly ids: readonly EntityId[]
  readonly entities: Readonly<Record<EntityId, Entity>>
  readonly entityTable?: unknown
}

/** Whether it has the fields of `createEntityAdapter`'s state. */
export const isFlat = (state: unknown): state is State & Flat =>
  isObject(state) && Array.isArray(state.ids) && isObject(state.entities) && !Array.isArray(state.entities)

/**
 * redux-persist puts the `ids` and `entities` that it finds beside the table of the initial state, which they replace.
 * A table of format 1 was edited by a release that did not see them, so its entities count too.
 */
const convert = (schema: Schema, state: Flat): Rows => {
  const [ids, entities, table] = [plain(state.ids), plain(state.entities), plain(state.entityTable)]
  const known = schema.converted.get(entities)
  if (known?.ids === ids && known.table === table) return known.rows
  const listed = ids.filter((id) => hasOwn(entities, id)).map((id) => entities[id])
  const later = table !== undefined && tableOf(state).format < FORMAT ? oldestFirst(tableOf(state).byId) : []
  const rows = replaced(schema, schema.empty, [...listed, ...later.map(({ entity }) => entity)])
  schema.converted.set(entities, { ids, table, rows })
  return rows
}

export const rowsOf = (schema: Schema, given: unknown): Rows => {
  const state = unwrap(given)
  return isFlat(state) ? convert(schema, state) : tableOf(state).byId
}

/**
 * Changes a draft, or gives a new state for a plain one. That goes through immer too, which freezes the result exactly
 * where it would for `createEntityAdapter`.
 */
export const withRows = <S>(state: S, rows: Rows): S => {
  if (!isDraft(state)) return createNextState(state, (draft) => void withRows(draft, rows))
  const draft = state as State
  if (isFlat(draft as unknown)) {
    delete draft.ids
    delete draft.entities
  }
  draft.entityTable = makeTable(rows)
  return state
}

/** The very same state if no row changes, unless it has `createEntityAdapter`'s fields to shed. */
export const edited = <S>(schema: Schema, state: S, edit: (rows: Rows) => Rows): S => {
  const before = rowsOf(schema, state)
  const after = edit(before)
  return after === before && !isFlat(state) ? state : withRows(state, after)
}

/** A state as this release writes it. One that is so already, or is no adapter's, comes back as it is. */
export const upgraded = (schema: Schema, state: unknown): unknown => {
  if (isFlat(state)) {
    const own = Object.entries(state).filter(([name]) => name !== 'ids' && name !== 'entities')
    return { ...Object.fromEntries(own), entityTable: makeTable(convert(schema, state)) }
  }
  if (!isObject(state) || !isObject(state.entityTable) || state.entityTable.format !== 1) return state
  return { ...state, entityTable: makeTable(tableOf(state).byId) }
}
