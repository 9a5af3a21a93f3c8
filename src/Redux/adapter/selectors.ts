// createEntityAdapter's selectors, and those that only a tree can answer quickly.
import type { EntityId, EntitySelectors } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import * as BT from '../../BTree/index.js'
import { keyOf, rowAt, type Row, type Rows } from '../../entityTable/index.js'
import { equalEntries } from '../../internal/anyCollection.js'
import { elementAt, mapToArray, slice } from '../../internal/positions.js'
import type { BTree, BTreeSet } from '../../internal/types.js'
import { viewOf, type Config } from './config.js'
import { listOf, pageOf, type List, type Query } from './query.js'
import { memoizeByContent } from './recentResults.js'
import type { RowSet } from './sorter.js'

/**
 * An adapter's selectors, for a state of type `V` or a draft of it.
 *
 * A selector that returns an array or a record is memoized: it returns the same object for as long as the entities in
 * it are unchanged. Copy the result before you sort or change it.
 *
 * In the costs, k is the number of entities returned. After a state is loaded or replaced, the first selector that uses
 * a sort order also pays O(n log n) to sort it.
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
  /**
   * O(log n). The entity with an id, or `undefined`. As in Redux Toolkit, the type includes `undefined` only under
   * `noUncheckedIndexedAccess`.
   */
  readonly selectById: EntitySelectors<T, V, Id>['selectById']
  /** O(k log n). The entities with these ids, in the order of `ids`. Unknown ids are skipped. */
  readonly selectByIds: (state: V, ids: readonly Id[]) => T[]
  /** O(log n + k). The entities that match a query, in the query's order. */
  readonly selectRange: (state: V, query: Query<T, Keys>) => T[]
  /** O(log n + k). One page of a query's result: it skips `offset` entities, and returns up to `limit`. */
  readonly selectPage: (state: V, offset: number, limit: number, query?: Query<T, Keys>) => T[]
  /** O(log n). How many entities match a query. */
  readonly selectCount: (state: V, query?: Query<T, Keys>) => number
  /** O(log n). The entity at a position in a query's result, or `undefined`. */
  readonly selectAt: (state: V, position: number, query?: Query<T, Keys>) => T | undefined
  /** O(log n). The position of an entity in a query's result, or `undefined` if it is not in the result. */
  readonly selectPosition: (state: V, id: Id, query?: Query<T, Keys>) => number | undefined
  /** O(1). The underlying map from each id, as a string, to its row. Use it with `Debug`, `Measure` or `View`. */
  readonly selectTreeById: (state: V) => BTree<string, Row<T>>
  /**
   * O(1). The underlying set of rows, sorted by an index or else in the adapter's order. Use it with `Debug` or
   * `Measure`.
   */
  readonly selectSortedTree: (state: V, index?: keyof Keys & string) => BTreeSet<Row<T>>
}

const entitiesIn = <T>(set: RowSet<T>): T[] => mapToArray(set, (row) => row.entity)

const sameEntity = <T>(a: Row<T>, b: Row<T>): boolean => a.entity === b.entity

// Comparing two trees skips the nodes that they share, so it costs what has changed and not what is shown.
const sameEntities = <T>(a: RowSet<T>, b: RowSet<T>): boolean => equalEntries(a, b, sameEntity, Object.is)

export const sameIds = <T>({ idOf }: Config<T>, first: RowSet<T>, second: RowSet<T>): boolean =>
  equalEntries(first, second, (a, b) => idOf(a.entity) === idOf(b.entity), Object.is)

/** A list of no more entities than this is cheaper to read than to compare as a tree. */
const SHORT = 128

/** A field of a record takes about so many times the memory of an item of an array. */
const FIELD = 6

/** Selectors of the rows. They remember their results, so an adapter makes them once. */
export const selectorsOf = <T, Id extends EntityId, Keys>(
  config: Config<T, Id>,
): TreeSelectors<T, Rows<T>, Id, Keys> => {
  const ascending = memoizeByContent<RowSet<T>, T[]>(sameEntities, entitiesIn)
  const descending = memoizeByContent<RowSet<T>, T[]>(sameEntities, (set) => entitiesIn(set).reverse())
  const ids = memoizeByContent<RowSet<T>, Id[]>(
    (a, b) => sameIds(config, a, b),
    (set) => mapToArray(set, (row) => config.idOf(row.entity)),
  )
  const record = memoizeByContent<Rows<T>, Record<EntityId, T>>(
    (a, b) => equalEntries(a, b, Object.is, sameEntity),
    (rows) => Object.fromEntries(BT.collect((key: string, row: Row<T>) => [key, row.entity] as const)(rows)),
  )
  const picked = memoizeByContent<T[], T[]>(
    (a, b) => a.length === b.length && a.every((entity, position) => entity === b[position]),
    (entities) => entities,
  )

  const show = ({ sorted: { all }, from, to, reverse }: List<T>): T[] => {
    const part = slice(all, from, to)
    if (part.size > SHORT) return (reverse ? descending : ascending)(part, part.size, [all, elementAt(part, 0)?.entity])
    const entities = reverse ? entitiesIn(part).reverse() : entitiesIn(part)
    return picked(entities, entities.length, [all, entities[0]])
  }

  // Redux Toolkit's type for this result depends on the user's compiler options.
  const byId = (entity: T | undefined) => entity as ReturnType<EntitySelectors<T, unknown, Id>['selectById']>

  return {
    selectIds: (rows) => {
      const { all } = viewOf(config).of(rows)
      // The same ids may be those of other entities, though seldom at both ends.
      return ids(all, all.size, [all, elementAt(all, 0)?.entity, elementAt(all, all.size - 1)?.entity, config])
    },
    selectEntities: (rows) => record(rows, rows.size * FIELD, [rows, BT.values(BT.takeLeft(1)(rows))[0]?.entity]),
    selectAll: (rows) => show(listOf(config, rows)),
    selectTotal: (rows) => rows.size,
    selectById: (rows, id) => byId(rowAt(rows, keyOf(id))?.entity),
    selectByIds: (rows, wanted) => {
      if (!Array.isArray(wanted)) throw new TypeError(`Expected an array of ids, but got ${describe(wanted)}`)
      const entities = wanted.flatMap((id) => rowAt(rows, keyOf(id)) ?? []).map((row) => row.entity)
      return picked(entities, entities.length, [entities[0]])
    },
    selectRange: (rows, query) => show(listOf(config, rows, query)),
    selectPage: (rows, offset, limit, query) => show(pageOf(listOf(config, rows, query), offset, limit)),
    selectCount: (rows, query) => {
      const { from, to } = listOf(config, rows, query)
      return to - from
    },
    selectAt: (rows, position, query) => {
      const { sorted, from, to, reverse } = listOf(config, rows, query)
      if (!Number.isInteger(position) || position < 0 || position >= to - from) return undefined
      return elementAt(sorted.all, reverse ? to - 1 - position : from + position)?.entity
    },
    selectPosition: (rows, id, query) => {
      const { sorter, sorted, from, to, reverse } = listOf(config, rows, query)
      const row = rowAt(rows, keyOf(id))
      if (row === undefined) return undefined
      const found = sorter.positionOf(row, sorted)
      const position = elementAt(sorted.all, found) === row ? found : entitiesIn(sorted.all).indexOf(row.entity)
      if (position < from || position >= to) return undefined
      return reverse ? to - 1 - position : position - from
    },
    selectTreeById: (rows) => rows,
    selectSortedTree: (rows, index) => viewOf(config, index).of(rows).all,
  }
}

const argumentAt =
  (at: number) =>
  (...all: unknown[]) =>
    all[at]

/** The same selectors, for a state in which `find` finds the rows. */
export const selectorsFrom = <T, V, Id extends EntityId, Keys>(
  find: (state: V) => Rows<T>,
  ofRows: TreeSelectors<T, Rows<T>, Id, Keys>,
  createSelector: ((...selectors: never[]) => unknown) | undefined,
): TreeSelectors<T, V, Id, Keys> => {
  const bind = <A extends unknown[], R>(select: (rows: Rows<T>, ...rest: A) => R): ((state: V, ...rest: A) => R) => {
    if (createSelector === undefined) return (state, ...rest) => select(find(state), ...rest)
    const others = Array.from({ length: select.length - 1 }, (_, at) => argumentAt(at + 1))
    return Reflect.apply(createSelector, undefined, [[find, ...others], select])
  }
  return {
    selectIds: bind(ofRows.selectIds),
    selectEntities: bind(ofRows.selectEntities),
    selectAll: bind(ofRows.selectAll),
    selectTotal: bind(ofRows.selectTotal),
    selectById: bind(ofRows.selectById),
    selectByIds: bind(ofRows.selectByIds),
    selectRange: bind(ofRows.selectRange),
    selectPage: bind(ofRows.selectPage),
    selectCount: bind(ofRows.selectCount),
    selectAt: bind(ofRows.selectAt),
    selectPosition: bind(ofRows.selectPosition),
    selectTreeById: bind(ofRows.selectTreeById),
    selectSortedTree: bind(ofRows.selectSortedTree),
  }
}
