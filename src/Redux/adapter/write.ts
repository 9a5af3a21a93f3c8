// Puts changed rows into every tree of a table.
import { freeze } from '@reduxjs/toolkit'
import { Batch } from '../../core/write/batch.js'
import { Builder } from '../../core/write/builder.js'
import { changeAt, put, remove } from '../../core/write/edit.js'
import { indexOf } from '../../core/read/find.js'
import { collect, each, findIndex } from '../../core/read/fold.js'
import { load } from '../../core/write/load.js'
import { ABSENT, emptyTree, sameWidths, type Tree } from '../../core/node/node.js'
import { strings } from '../../core/node/order.js'
import { holdsDraft } from '../../base/immer/withoutDrafts.js'
import { treeOf, type Ordering, type Schema } from './schema.js'
import { makeTable, rowAt, type Row, type Table } from './table.js'

const withOrders = (schema: Schema, nextAdded: number, byId: Tree, make: (ordering: Ordering) => Tree): Table => {
  const indexes: Record<string, Tree> = {}
  for (const [name, ordering] of schema.indexes) indexes[name] = make(ordering)
  return makeTable(nextAdded, byId, make(schema.sorted), indexes)
}

/** O(n log n). A table whose orders are all sorted anew. */
export const sortedTable = (schema: Schema, nextAdded: number, byId: Tree): Table => {
  const rows = collect(byId, (_, row) => row as Row).sort(schema.byAge)
  return withOrders(schema, nextAdded, byId, (ordering) => {
    const builder = new Builder(schema.set)
    for (const row of ordering.sort(rows)) builder.add(row, undefined)
    return builder.finish()
  })
}

export const emptyTable = (schema: Schema): Table => sortedTable(schema, 0, emptyTree(schema.map))

/** O(n log n). The same rows, in this adapter's orders and with its fan-out. */
export const reindexed = (schema: Schema, { nextAdded, byId }: Table): Table => {
  if (sameWidths(byId, schema.map)) return sortedTable(schema, nextAdded, byId)
  const builder = new Builder(schema.map)
  each(byId, (key, row) => builder.add(key, row))
  return sortedTable(schema, nextAdded, builder.finish())
}

/**
 * A row's position. A search misses it where the comparer is not consistent, as `a.rank - b.rank` is not once a rank is
 * missing. A scan then finds it, so that such a comparer spoils the order and the speed, but loses no entity.
 */
export const positionOf = (schema: Schema, ordering: Ordering, tree: Tree, row: Row): number => {
  const found = indexOf(ordering, tree, row)
  const position = found >= 0 ? found : findIndex(tree, (other) => schema.byAge(other as Row, row) === 0)
  if (position >= 0) return position
  throw new TypeError(`This state is damaged: an order lacks the id ${schema.idOf(row.entity)}. Try adapter.reindex`)
}

const without = (schema: Schema, ordering: Ordering, tree: Tree, row: Row): Tree => {
  const rest = remove(ordering, tree, row)
  return rest !== tree ? rest : changeAt(tree, positionOf(schema, ordering, tree, row), ABSENT)
}

interface Change {
  readonly key: string
  readonly before: Row | undefined
  readonly after: Row | undefined
}

const FEW = 8

const changedMap = (schema: Schema, byId: Tree, changes: readonly Change[]): Tree => {
  if (changes.length <= FEW) {
    for (const { key, after } of changes) byId = after ? put(strings, byId, key, after) : remove(strings, byId, key)
    return byId
  }
  if (byId.size === 0) {
    const columns = { keys: changes.map(({ key }) => key), values: changes.map(({ after }) => after) }
    return load(strings, schema.map, columns)
  }
  const batch = new Batch(strings, byId)
  for (const { key, after } of changes) {
    if (after) batch.set(key, after)
    else batch.delete(key)
  }
  return batch.finish()
}

/** Gathers one call's edits by id. Nothing is written before `finish`, so a call that throws changes nothing. */
export class Editor {
  nextAdded: number
  private readonly rows = new Map<string, Row | undefined>()

  constructor(
    readonly schema: Schema,
    readonly table: Table,
  ) {
    this.nextAdded = table.nextAdded
  }

  get(key: string): Row | undefined {
    return this.rows.has(key) ? this.rows.get(key) : rowAt(this.table, key)
  }

  /** `undefined` removes the row. */
  set(key: string, row: Row | undefined): void {
    if (row !== undefined && row.added >= this.nextAdded) this.nextAdded = row.added + 1
    this.rows.set(key, row)
  }

  /** The very same table, if no row has changed. */
  finish(): Table {
    const { schema, table } = this
    const changes: Change[] = []
    for (const [key, after] of this.rows) {
      const before = rowAt(table, key)
      if (before?.added !== after?.added || before?.entity !== after?.entity) changes.push({ key, before, after })
    }
    if (changes.length === 0) return table
    // immer would freeze them only when the reducer ends, and a write before then would leave the orders wrong.
    for (const { after } of changes) if (after && !holdsDraft(after.entity)) freeze(after.entity, true)
    const byId = changedMap(schema, table.byId, changes)
    // So many changes reach nearly every leaf, and one sort is cheaper than two searches for each.
    if (changes.length > FEW && changes.length * 4 > byId.size) return sortedTable(schema, this.nextAdded, byId)
    return withOrders(schema, this.nextAdded, byId, (ordering) => {
      let tree = treeOf(table, ordering)
      for (const { before } of changes) if (before) tree = without(schema, ordering, tree, before)
      for (const { after } of changes) {
        if (after === undefined) continue
        ordering.admit(after.entity)
        tree = put(ordering, tree, after, undefined)
      }
      return tree
    })
  }
}
