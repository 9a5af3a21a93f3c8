// Puts an adapter together.
import type { EntityId } from '@reduxjs/toolkit'
import type { Either } from 'fp-ts/Either'
import * as BT from '../../BTree/index.js'
import { TABLE_FIELD, type Rows } from '../../entityTable/index.js'
import * as Order from '../../Order.js'
import type { Patch } from '../../Patch/index.js'
import type { Shape, ValueCodec } from '../../Shape/index.js'
import type { Versions } from '../../base/versions.js'
import { exactDifferOf } from '../../Shape/private.js'
import { configOf } from './config.js'
import { editsOf, type TreeEdits } from './edits.js'
import { diff, merge3, type MergeConflict } from './merge.js'
import type { TreeAdapterOptions, TreeState } from './model.js'
import { selectorsFrom, selectorsOf, type TreeSelectors } from './selectors.js'
import { entitiesOf, stateShape } from './shape.js'
import { frozenTable, statesOf } from './state.js'

/** Where the entity type is written out, TypeScript infers no index, and so any name and key compile. */
type AnyKeys = Record<string, unknown>

type SelectorOptions = {
  /** Reselect's `createSelector`, or a function like it, to wrap each selector in. They are memoized without it too. */
  readonly createSelector?: (...selectors: never[]) => unknown
}

/**
 * What `createTreeAdapter` returns: case reducers, selectors, and functions to compare, merge and save states.
 *
 * @category model
 */
export interface TreeAdapter<T, Id extends EntityId, Keys = AnyKeys> extends TreeEdits<T, Id> {
  readonly selectId: (entity: T) => Id
  readonly sortComparer: false | ((first: T, second: T) => number)

  /**
   * O(n log n). Returns a new state. Call it with no argument for an empty state, with an object to add fields of your
   * own, and with entities as the second argument to start with those. If the first argument is a state of
   * `createEntityAdapter`, its `ids` and `entities` are converted.
   */
  getInitialState(fields?: undefined, entities?: readonly T[] | Record<Id, T>): TreeState<T, Id>
  getInitialState<S extends { readonly ids: readonly Id[]; readonly entities: object }>(
    state: S,
    entities?: readonly T[] | Record<Id, T>,
  ): TreeState<T, Id> & Omit<S, 'ids' | 'entities'>
  getInitialState<S extends object>(fields: S, entities?: readonly T[] | Record<Id, T>): TreeState<T, Id> & S

  /**
   * O(1). Returns the selectors. With no argument they take the adapter's state. With `selectState` they take a larger
   * state, such as the root state, in which `selectState` finds the adapter's.
   */
  getSelectors(selectState?: undefined, options?: SelectorOptions): TreeSelectors<T, TreeState<T, Id>, Id, Keys>
  getSelectors<V>(selectState: (state: V) => TreeState<T, Id>, options?: SelectorOptions): TreeSelectors<T, V, Id, Keys>

  /**
   * O(n). Rebuilds a state with this adapter's `fanout`, and discards the cached sort orders. Call it when something
   * else that your comparer reads has changed, such as the user's language.
   */
  readonly reindex: <S extends TreeState<T, Id>>(state: S) => S

  /**
   * O(changes × log n) if one state was made from the other. `diff(after)(before)` lists the entities that were added,
   * updated or removed, sorted by their ids as strings. Entities are compared as by `Patch.byContent`.
   */
  readonly diff: (after: TreeState<T, Id>) => (before: TreeState<T, Id>) => Patch<Id, T>

  /**
   * O(changes × log n) if the states were made from one another. Applies the changes from `base` to `theirs` to `ours`,
   * and returns the merged state or the conflicts. It is a conflict if both sides changed the same entity, or the same
   * field of the state, in different ways. To merge an entity field by field, use `Shape.merge3` with `shape`.
   */
  readonly merge3: <S extends TreeState<T, Id>>(versions: {
    readonly base: S
    readonly ours: S
    readonly theirs: S
  }) => Either<ReadonlyArray<MergeConflict<T, Id>>, S>

  /**
   * O(1). Returns the state's shape, for `Codec`, `Store` and `Shape`.
   *
   * With no argument, an entity may be any JSON value. The first argument is an entity's codec or shape. The second has
   * shapes for the state's own fields. A field that is not listed there is saved as plain JSON, unchecked. If the state
   * has such fields, name its type: `adapter.shape<State>()`.
   */
  shape<S extends TreeState<T, Id> = TreeState<T, Id>>(entity?: ValueCodec<T> | Shape<T>): Shape<S>
  shape<S extends object>(
    entity: ValueCodec<T> | Shape<T> | undefined,
    fields: { readonly [F in keyof S]: Shape<S[F]> },
  ): Shape<TreeState<T, Id> & S>
}

/**
 * O(1). A replacement for Redux Toolkit's `createEntityAdapter`. An edit costs O(log n), and so does finding a page, a
 * range or a position in any sort order.
 *
 * If your entities have a field `id`, all options may be left out. Otherwise pass `selectId`.
 *
 * @example
 * type City = { id: number; name: string; population: number }
 * const adapter = Redux.createTreeAdapter({
 *   sortComparer: (a: City, b: City) => b.population - a.population,
 *   indexes: { name: (city: City) => city.name },
 * })
 * const state = adapter.getInitialState({}, [
 *   { id: 1, name: 'Lyon', population: 522_000 },
 *   { id: 2, name: 'Lima', population: 7_737_000 },
 * ])
 * const { selectIds, selectRange } = adapter.getSelectors()
 * assert.deepStrictEqual(selectIds(state), [2, 1])
 * assert.strictEqual(selectRange(state, { index: 'name', prefix: 'Ly' })[0].id, 1)
 *
 * @category entities
 */
export function createTreeAdapter<T, Id extends EntityId, Keys = AnyKeys>(
  options: TreeAdapterOptions<T, Id, Keys> & { readonly selectId: (entity: T) => Id },
): TreeAdapter<T, Id, Keys>
export function createTreeAdapter<T extends { readonly id: EntityId }, Keys = AnyKeys>(
  options?: Omit<TreeAdapterOptions<T, T['id'], Keys>, 'selectId'>,
): TreeAdapter<T, T['id'], Keys>
export function createTreeAdapter<T, Id extends EntityId, Keys>(
  options: TreeAdapterOptions<T, Id, unknown> = {},
): TreeAdapter<T, Id, Keys> {
  const config = configOf(options)
  const states = statesOf(config)
  const edits = editsOf(config, states)
  const selectors = selectorsOf<T, Id, Keys>(config)
  const empty = frozenTable(config.empty)
  const reindexed = (rows: Rows<T>): Rows<T> => {
    for (const view of config.views.values()) view.forget()
    return BT.fromEntries(Order.string, config.treeOptions)(BT.toReadonlyArray(rows))
  }
  return {
    selectId: config.selectId,
    sortComparer: config.sortComparer,
    ...edits,
    getInitialState: (fields?: object, entities?: readonly T[] | Record<Id, T>): TreeState<T, Id> => {
      const state = states.upgrade<TreeState<T, Id>>({ [TABLE_FIELD]: empty, ...fields })
      return entities ? edits.setAll<TreeState<T, Id>>(state, entities) : state
    },
    getSelectors: <V>(selectState?: (state: V) => TreeState<T, Id>, { createSelector }: SelectorOptions = {}) =>
      selectorsFrom((state: V) => states.rowsOf(selectState ? selectState(state) : state), selectors, createSelector),
    reindex: (state) => states.edit(state, reindexed),
    diff: (after) => (before) => diff(config, states.rowsOf(before), states.rowsOf(after)),
    merge3: <S>(versions: Versions<S>) => merge3<T, Id, S>(exactDifferOf(entitiesOf(config, states)), versions),
    shape: <S>(entity?: ValueCodec<T> | Shape<T>, fields: object = {}): Shape<S> =>
      stateShape(config, states, entity, fields),
  }
}
