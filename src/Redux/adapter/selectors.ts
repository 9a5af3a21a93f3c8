// createEntityAdapter's selectors, and those that only a tree can answer quickly.
import type { EntityId, EntitySelectors } from '@reduxjs/toolkit'
import { equals, NEVER_EQUAL } from '../../core/pair/compare.js'
import { describe } from '../../base/describe.js'
import { locate } from '../../core/read/find.js'
import { collect } from '../../core/read/fold.js'
import { keyAt, type Tree } from '../../core/node/node.js'
import { slice } from '../../core/write/slice.js'
import type { BTree, BTreeSet } from '../../internal/types.js'
import type { Row as RowOf } from './model.js'
import { listOf, pageOf, type List, type Query } from './query.js'
import { recaller } from './recentResults.js'
import { orderingOf, treeOf, type Schema } from './schema.js'
import { isObject } from '../../base/isObject.js'
import { keyOf, rowAt, type Entity, type Row, type Table } from './table.js'
import { positionOf } from './write.js'

/**
 * Selectors of a state `V`, which may be a draft. One that gives an array or a record gives the same one for as long as
 * what it shows is the same, and then does not pay its O(n) or O(k).
 *
 * @category model
 */
export interface TreeSelectors<T, V, Id extends EntityId, Keys> {
  /** O(n). The ids, in the adapter's order. */
  readonly selectIds: (state: V) => Id[]
  /** O(n). A record of every entity. To read a few, use `selectById`. */
  readonly selectEntities: (state: V) => Record<Id, T>
  /** O(n). The entities, in the adapter's order. */
  readonly selectAll: (state: V) => T[]
  /** O(1). How many entities there are. */
  readonly selectTotal: (state: V) => number
  /** O(log n). The entity with an id, or `undefined`. As in Redux Toolkit, the type says so only under `noUncheckedIndexedAccess`. */
  readonly selectById: EntitySelectors<T, V, Id>['selectById']
  /** O(k log n). The entities with these ids, in their order, leaving out the ids that are not there. */
  readonly selectByIds: (state: V, ids: readonly Id[]) => T[]
  /** O(log n + k). The list that a query names. */
  readonly selectRange: (state: V, query: Query<T, Keys>) => T[]
  /** O(log n + k). Up to `limit` entities of a list, after the first `offset`. */
  readonly selectPage: (state: V, offset: number, limit: number, query?: Query<T, Keys>) => T[]
  /** O(log n). The length of a list. */
  readonly selectCount: (state: V, query?: Query<T, Keys>) => number
  /** O(log n). The entity at a position in a list. */
  readonly selectAt: (state: V, position: number, query?: Query<T, Keys>) => T | undefined
  /** O(log n). The position of an entity in a list, if it is in it. */
  readonly selectPosition: (state: V, id: Id, query?: Query<T, Keys>) => number | undefined
  /** O(1). The tree of rows by id, as text, for `Debug`, `Measure` or `View`. */
  readonly selectTreeById: (state: V) => BTree<string, RowOf<T>>
  /** O(1). The tree of rows in an index's order, or else the adapter's, for `Debug` or `Measure`. */
  readonly selectSortedTree: (state: V, index?: keyof Keys & string) => BTreeSet<RowOf<T>>
}

const rowIn = (tree: Tree, position: number): Row | undefined => {
  const spot = locate(tree, position)
  return spot && (keyAt(spot.leaf, spot.slot) as Row)
}

const entitiesIn = (tree: Tree): Entity[] => collect(tree, (row) => (row as Row).entity)

const sameEntity = (a: unknown, b: unknown): boolean => (a as Row).entity === (b as Row).entity

// Comparing two trees skips the nodes that they share, so it costs what has changed and not what is shown.
const showTheSame = (a: Tree, b: Tree): boolean => a === b || equals(a, b, sameEntity, NEVER_EQUAL)

const anchorOf = (entity: unknown): object | undefined => (isObject(entity) ? entity : undefined)

/** Selectors of a table. They remember their results, so an adapter makes them once. */
export const selectorsOf = (schema: Schema) => {
  const idIn = (row: unknown): EntityId => schema.idOf((row as Row).entity)
  const ascending = recaller(showTheSame, entitiesIn)
  const descending = recaller(showTheSame, (tree) => entitiesIn(tree).reverse())
  const ids = recaller<Tree, EntityId[]>(
    (a, b) => a === b || equals(a, b, (first, second) => idIn(first) === idIn(second), NEVER_EQUAL),
    (tree) => collect(tree, idIn),
  )
  const record = recaller<Tree, Record<string, Entity>>(
    (a, b) => a === b || equals(a, b, NEVER_EQUAL, sameEntity),
    (tree) => Object.fromEntries(collect(tree, (key, row) => [key, (row as Row).entity])),
  )
  const picked = recaller<Entity[], Entity[]>(
    (a, b) => a.length === b.length && a.every((entity, position) => entity === b[position]),
    (entities) => entities,
  )

  const show = ({ tree, from, to, reverse }: Omit<List, 'ordering'>): Entity[] => {
    const part = slice(tree, from, to)
    return (reverse ? descending : ascending)(part, anchorOf(rowIn(part, 0)?.entity))
  }

  return {
    selectIds: (table: Table) => ids(table.sorted),
    selectEntities: (table: Table) => record(table.byId),
    selectAll: ({ sorted }: Table) => show({ tree: sorted, from: 0, to: sorted.size, reverse: false }),
    selectTotal: (table: Table) => table.byId.size,
    selectById: (table: Table, id: EntityId) => rowAt(table, keyOf(id))?.entity,
    selectByIds: (table: Table, wanted: readonly EntityId[]) => {
      if (!Array.isArray(wanted)) throw new TypeError(`Expected an array of ids, but got ${describe(wanted)}`)
      const entities = wanted.flatMap((id) => rowAt(table, keyOf(id)) ?? []).map((row) => row.entity)
      return picked(entities, anchorOf(entities[0]))
    },
    selectRange: (table: Table, query: unknown) => show(listOf(schema, table, query)),
    selectPage: (table: Table, offset: number, limit: number, query: unknown) =>
      show(pageOf(listOf(schema, table, query), offset, limit)),
    selectCount: (table: Table, query: unknown) => {
      const { from, to } = listOf(schema, table, query)
      return to - from
    },
    selectAt: (table: Table, position: number, query: unknown) => {
      const { tree, from, to, reverse } = listOf(schema, table, query)
      if (!Number.isInteger(position) || position < 0 || position >= to - from) return undefined
      return rowIn(tree, reverse ? to - 1 - position : from + position)!.entity
    },
    selectPosition: (table: Table, id: EntityId, query: unknown) => {
      const { ordering, tree, from, to, reverse } = listOf(schema, table, query)
      const row = rowAt(table, keyOf(id))
      const position = row ? positionOf(schema, ordering, tree, row) : -1
      if (position < from || position >= to) return undefined
      return reverse ? to - 1 - position : position - from
    },
    selectTreeById: (table: Table) => table.byId,
    selectSortedTree: (table: Table, index: string | undefined) => treeOf(table, orderingOf(schema, index)),
  }
}
