// What an adapter's state is made of. This layout is a stored format, since users stringify their stores.
import type { EntityId } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import { isObject } from '../../base/isObject.js'
import * as BT from '../../BTree/index.js'
import * as MultiMap from '../../BTreeMultiMap/index.js'
import * as Order from '../../Order.js'
import { diff } from '../../Patch/index.js'
import { plain } from '../undraft.js'
import { freeze } from '../toolkit.js'
import type { Row as RowOf } from './model.js'

export type Entity = Readonly<Record<string, unknown>>

export type Row = RowOf<Entity>

/** A row for each id, as text. Two rows have one age only after a merge, and then their ids decide. */
export type Rows = BT.BTree<string, Row>

/** The rows of one id in two versions. */
export interface RowChange {
  readonly before: Row | undefined
  readonly after: Row | undefined
}

export interface Table {
  readonly _tag: 'EntityTable'
  readonly format: number
  readonly byId: Rows
}

export type State = Record<string, unknown>

export const FORMAT = 2

/** What format 1 had besides. It can all be derived, and is never read. */
export const RETIRED = ['nextAdded', 'sorted', 'indexes']

declare const process: { readonly env: { readonly NODE_ENV?: string } }

const inProduction = (): boolean => {
  try {
    return process.env.NODE_ENV === 'production'
  } catch {
    return true
  }
}

const IS_PRODUCTION = /*#__PURE__*/ inProduction()

/**
 * immer stops at a frozen object, so it walks no node, which would be most of an edit's cost. The rows must therefore
 * hold no draft. In development the nodes are frozen too, since Redux Toolkit's checks skip only what is.
 */
export const makeTable = (byId: Rows): Table => freeze({ _tag: 'EntityTable', format: FORMAT, byId }, !IS_PRODUCTION)

/** A state's table, never as a draft, so that immer drafts none of its nodes. */
export const tableOf = (state: unknown): Table => {
  const table = isObject(state) ? (plain(state.entityTable) as Table | undefined) : undefined
  if (table?._tag !== 'EntityTable') {
    throw new TypeError(`Expected the state of a tree adapter, but got ${describe(state)}`)
  }
  if (table.format === FORMAT || table.format === 1) return table
  throw new TypeError(`This EntityTable has format ${describe(table.format)}, but this release reads only 1 and 2`)
}

/** As in an object, `1` and `'1'` are one id. */
export const keyOf = (id: EntityId): string => String(id)

const lookup = /*#__PURE__*/ BT.lookup(Order.string)

export const rowAt = (rows: Rows, key: string): Row | undefined => {
  const row = lookup(key, rows)
  return row._tag === 'Some' ? row.value : undefined
}

/** O(n). The rows in the order of their adding. */
export const oldestFirst = (rows: Rows): readonly Row[] => {
  const all = BT.values(rows)
  // After a `setAll` the ages are the positions, which spares a sort.
  const placed = new Array<Row>(all.length)
  const arePositions = all.every((row) => row.added < all.length && !placed[row.added] && (placed[row.added] = row))
  return arePositions ? placed : MultiMap.values(MultiMap.fromValues(Order.number, (row: Row) => row.added)(all))
}

/** O(changes × log n) between versions. */
export const changesBetween = (before: Rows, after: Rows): RowChange[] =>
  diff(Order.string)(after)(before).map((change) =>
    change._tag === 'Updated'
      ? change
      : change._tag === 'Added'
        ? { before: undefined, after: change.value }
        : { before: change.value, after: undefined },
  )

/** Whether so many changes are cheaper to make one by one than to build a tree of this size anew. */
export const areFew = (changes: number, rows: Rows): boolean => changes <= 8 + rows.size / 8
