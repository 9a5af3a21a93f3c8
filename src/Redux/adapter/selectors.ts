// createEntityAdapter's selectors, and those that only a tree can answer quickly.
import type { EntityId, EntitySelectors } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import * as BT from '../../BTree/index.js'
import type { BTree } from '../../BTree/index.js'
import * as Sets from '../../BTreeSet/index.js'
import type { BTreeSet } from '../../BTreeSet/index.js'
import * as Order from '../../Order.js'
import type { Row as RowOf } from './model.js'
import { rowIn, type Sorted } from './orderView.js'
import { listOf, pageOf, type List, type Query } from './query.js'
import { recaller } from './recentResults.js'
import { viewOf, type Schema } from './schema.js'
import { keyOf, rowAt, type Entity, type Row, type Rows } from './table.js'

/**
 * Selectors of a state `V`, which may be a draft. One that gives an array or a record gives the same one for as long as
 * what it shows is the same, and then does not pay its O(n) or O(k). So it is shared: copy it before you sort it.
 *
 * The first to ask for an order of a state that was loaded, or replaced whole, also pays O(n log n) to sort it.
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

const entitiesIn = (tree: Sorted): Entity[] => Sets.toReadonlyArray(tree).map((row) => row.entity)

const sameEntity = { equals: (a: Row, b: Row): boolean => a.entity === b.entity }

// Comparing two trees skips the nodes that they share, so it costs what has changed and not what is shown.
const showTheSame = /*#__PURE__*/ Sets.getEq(sameEntity)

/** A list of no more entities than this is cheaper to read than to compare as a tree. */
const SHORT = 128

/** A field of a record takes about so many times the memory of an item of an array. */
const FIELD = 6

/** Selectors of the rows. They remember their results, so an adapter makes them once. */
export const selectorsOf = (schema: Schema) => {
  const idIn = (row: Row): EntityId => schema.idOf(row.entity)
  const ascending = recaller(showTheSame.equals, entitiesIn)
  const descending = recaller(showTheSame.equals, (tree) => entitiesIn(tree).reverse())
  const ids = recaller(Sets.getEq<Row>({ equals: (a, b) => idIn(a) === idIn(b) }).equals, (tree) =>
    Sets.toReadonlyArray(tree).map(idIn),
  )
  const record = recaller(BT.getEq(Order.string, sameEntity).equals, (rows): Record<string, Entity> =>
    Object.fromEntries(BT.collect((key: string, row: Row) => [key, row.entity])(rows)),
  )
  const picked = recaller<Entity[], Entity[]>(
    (a, b) => a.length === b.length && a.every((entity, position) => entity === b[position]),
    (entities) => entities,
  )

  const show = ({ tree, from, to, reverse }: List): Entity[] => {
    const part = Sets.dropLeft(from)(Sets.takeLeft(to)(tree))
    if (part.size > SHORT) return (reverse ? descending : ascending)(part, part.size, [tree, rowIn(part, 0)?.entity])
    const entities = reverse ? entitiesIn(part).reverse() : entitiesIn(part)
    return picked(entities, entities.length, [tree, entities[0]])
  }

  return {
    selectIds: (rows: Rows) => {
      const tree = viewOf(schema).of(rows)
      // The same ids may be those of other entities, though seldom at both ends.
      return ids(tree, tree.size, [tree, rowIn(tree, 0)?.entity, rowIn(tree, tree.size - 1)?.entity, schema])
    },
    selectEntities: (rows: Rows) => record(rows, rows.size * FIELD, [rows, BT.values(BT.takeLeft(1)(rows))[0]?.entity]),
    selectAll: (rows: Rows) => show(listOf(schema, rows)),
    selectTotal: (rows: Rows) => rows.size,
    selectById: (rows: Rows, id: EntityId) => rowAt(rows, keyOf(id))?.entity,
    selectByIds: (rows: Rows, wanted: readonly EntityId[]) => {
      if (!Array.isArray(wanted)) throw new TypeError(`Expected an array of ids, but got ${describe(wanted)}`)
      const entities = wanted.flatMap((id) => rowAt(rows, keyOf(id)) ?? []).map((row) => row.entity)
      return picked(entities, entities.length, [entities[0]])
    },
    selectRange: (rows: Rows, query: unknown) => show(listOf(schema, rows, query)),
    selectPage: (rows: Rows, offset: number, limit: number, query: unknown) =>
      show(pageOf(listOf(schema, rows, query), offset, limit)),
    selectCount: (rows: Rows, query: unknown) => {
      const { from, to } = listOf(schema, rows, query)
      return to - from
    },
    selectAt: (rows: Rows, position: number, query: unknown) => {
      const { tree, from, to, reverse } = listOf(schema, rows, query)
      if (!Number.isInteger(position) || position < 0 || position >= to - from) return undefined
      return rowIn(tree, reverse ? to - 1 - position : from + position)!.entity
    },
    selectPosition: (rows: Rows, id: EntityId, query: unknown) => {
      const { ordering, tree, from, to, reverse } = listOf(schema, rows, query)
      const row = rowAt(rows, keyOf(id))
      if (row === undefined) return undefined
      const found = Sets.indexOf(ordering)(row)(tree)
      // A search misses a row only under a comparer that is no order.
      const position = found._tag === 'Some' ? found.value : entitiesIn(tree).indexOf(row.entity)
      if (position < from || position >= to) return undefined
      return reverse ? to - 1 - position : position - from
    },
    selectTreeById: (rows: Rows) => rows,
    selectSortedTree: (rows: Rows, index: string | undefined) => viewOf(schema, index).of(rows),
  }
}
