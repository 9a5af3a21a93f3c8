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
import { configOf, type Options } from './config.js'
import { editsOf, type TreeEdits } from './edits.js'
import { diff, merge3, type MergeConflict } from './merge.js'
import type { Index, TreeState } from './model.js'
import { selectorsFrom, selectorsOf, type SelectorOptions, type TreeSelectors } from './selectors.js'
import { stateShape } from './shape.js'
import { frozenTable, statesOf } from './state.js'

/** Where the entity type is written out, TypeScript infers no index, and so any name and key compile. */
type AnyKeys = Record<string, unknown>

/** The first half infers each index's key, and the second the entity. */
type Indexes<T, Keys> = { readonly [Name in keyof Keys]: Index<T, Keys[Name]> } & {
  readonly [name: string]: Index<T, unknown>
}

/**
 * How an adapter names and orders its entities.
 *
 * @category model
 */
export interface TreeAdapterOptions<T, Id extends EntityId, Keys> {
  /** An entity's id. By default, its field `id`. */
  readonly selectId?: (entity: T) => Id
  /** The adapter's order. Entities that compare equal, or all without a comparer, stay in the order of their adding. */
  readonly sortComparer?: false | ((first: T, second: T) => number)
  /** More orders, by name. Each is sorted when a selector first asks for it, and then follows the edits. */
  readonly indexes?: Indexes<T, Keys>
  /** The most entities in a leaf and children in a branch, from 3 to 1,024. Wide leaves suit a `Store` on IndexedDB. */
  readonly fanout?: number | { readonly leaf: number; readonly branch: number }
}

/**
 * What `createTreeAdapter` gives: case reducers, selectors, and what a history or a store needs.
 *
 * @category model
 */
export interface TreeAdapter<T, Id extends EntityId, Keys = AnyKeys> extends TreeEdits<T, Id> {
  readonly selectId: (entity: T) => Id
  readonly sortComparer: false | ((first: T, second: T) => number)

  /** O(n log n). A state with these entities, and with fields of your own. One of `createEntityAdapter` is converted. */
  getInitialState(fields?: undefined, entities?: readonly T[] | Record<Id, T>): TreeState<T, Id>
  getInitialState<S extends { readonly ids: readonly Id[]; readonly entities: object }>(
    state: S,
    entities?: readonly T[] | Record<Id, T>,
  ): TreeState<T, Id> & Omit<S, 'ids' | 'entities'>
  getInitialState<S extends object>(fields: S, entities?: readonly T[] | Record<Id, T>): TreeState<T, Id> & S

  /** O(1). Selectors of the adapter's state, or of a larger one that `selectState` finds it in. */
  getSelectors(selectState?: undefined, options?: SelectorOptions): TreeSelectors<T, TreeState<T, Id>, Id, Keys>
  getSelectors<V>(selectState: (state: V) => TreeState<T, Id>, options?: SelectorOptions): TreeSelectors<T, V, Id, Keys>

  /** O(n). Gives a state this adapter's `fanout`, and has the orders sorted anew, for a comparer that has changed its mind. */
  readonly reindex: <S extends TreeState<T, Id>>(state: S) => S

  /** O(changes × log n) between versions. The entities whose content differs, ascending by their ids as text. */
  readonly diff: (after: TreeState<T, Id>) => (before: TreeState<T, Id>) => Patch<Id, T>

  /**
   * O(changes × log n) between versions. `ours`, with what `theirs` changed from `base`, or else the conflicts. Each
   * entity, and each of the state's own fields, is merged whole.
   */
  readonly merge3: <S extends TreeState<T, Id>>(versions: {
    readonly base: S
    readonly ours: S
    readonly theirs: S
  }) => Either<ReadonlyArray<MergeConflict<T, Id>>, S>

  /**
   * O(1). The state's shape, for `Codec`, `Store` and `Shape`. It takes an entity's codec or shape, and without one any
   * JSON. A field of your own that is not in `fields` is kept as plain JSON, unchecked. For a state with such
   * fields, name its type: `adapter.shape<State>()`.
   */
  shape<S extends TreeState<T, Id> = TreeState<T, Id>>(entity?: ValueCodec<T> | Shape<T>): Shape<S>
  shape<S extends object>(
    entity: ValueCodec<T> | Shape<T> | undefined,
    fields: { readonly [F in keyof S]: Shape<S[F]> },
  ): Shape<TreeState<T, Id> & S>
}

/**
 * O(1). Redux Toolkit's `createEntityAdapter` on B+ trees: an edit costs O(log n), and so does finding a page, a range
 * or a position in any of its orders.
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
  options: Options<T, Id> = {},
): TreeAdapter<T, Id, Keys> {
  const config = configOf(options)
  const states = statesOf(config)
  const edits = editsOf(config, states)
  const selectors = selectorsOf<T, Id, Keys>(config)
  const empty = frozenTable(config.empty)
  const reindexed = (rows: Rows<T>): Rows<T> => {
    for (const view of config.views.values()) view.forget()
    return BT.fromEntries(Order.string, config.treeOptions)(BT.entries(rows))
  }
  return {
    selectId: config.selectId,
    sortComparer: config.sortComparer,
    ...edits,
    getInitialState: (fields?: object, entities?: readonly T[] | Record<Id, T>): TreeState<T, Id> => {
      const state = states.upgrade<TreeState<T, Id>>({ [TABLE_FIELD]: empty, ...fields })
      return entities ? edits.setAll<TreeState<T, Id>>(state, entities) : state
    },
    getSelectors: <V>(selectState?: (state: V) => TreeState<T, Id>, selectorOptions?: SelectorOptions) =>
      selectorsFrom((state: V) => states.rowsOf(selectState ? selectState(state) : state), selectors, selectorOptions),
    reindex: (state) => states.edit(state, reindexed),
    diff: (after) => (before) => diff(config, states.rowsOf(before), states.rowsOf(after)),
    merge3: <S>(versions: Versions<S>) =>
      merge3<T, Id, S>(exactDifferOf(stateShape(config, states, undefined, {})), versions),
    shape: <S>(entity?: ValueCodec<T> | Shape<T>, fields: object = {}): Shape<S> =>
      stateShape(config, states, entity, fields),
  }
}
