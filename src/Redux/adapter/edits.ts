// createEntityAdapter's methods.
import type { EntityId, PayloadAction, Update } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import { hasOwn } from '../../base/hasOwn.js'
import { current } from '../../base/immer/current.js'
import { isObject } from '../../base/isObject.js'
import { isMap, isSet } from '../../base/kinds.js'
import * as BT from '../../BTree/index.js'
import { keyOf, rowAt, type Rows } from '../../entityTable/index.js'
import { isFluxStandardAction } from '../toolkit.js'
import type { Config } from './config.js'
import type { TreeState } from './model.js'
import type { States } from './state.js'
import { Editor, replaced, unchangedStart, withoutTies } from './write.js'

/** `S`, unless it is `any`: TypeScript puts that for `S` when it compares overloads, and any slice would then fit. */
type Checked<S, T, Id extends EntityId> = 0 extends 1 & S ? TreeState<T, Id> : S

/**
 * One of an adapter's edits. Given a draft, it changes the draft. Given a plain state, it returns a new state. The
 * second argument is either the value itself or an action with that value as its payload, so an edit can be used as a
 * case reducer.
 *
 * @category model
 */
export interface Edit<T, Id extends EntityId, Argument> {
  <S extends TreeState<T, Id>>(state: Checked<S, T, Id>, argument: Argument): S
  <S extends TreeState<T, Id>>(state: Checked<S, T, Id>, action: PayloadAction<Argument>): S
}

/**
 * An adapter's edits. Each costs O(log n) per entity, and returns the same state object if nothing changes.
 *
 * The `set` and `upsert` methods keep the old entity if no program could tell it from the new one. So a refetch of
 * unchanged data causes no render. Key order, symbol keys and prototypes all count as differences.
 *
 * @category model
 */
export interface TreeEdits<T, Id extends EntityId> {
  /** Adds an entity. It does nothing if an entity with that id exists. */
  readonly addOne: Edit<T, Id, T>
  /** Adds the entities whose ids are new. If two have the same id, the first is added. */
  readonly addMany: Edit<T, Id, readonly T[] | Record<Id, T>>
  /** Adds an entity, or replaces the entity that has the same id. */
  readonly setOne: Edit<T, Id, T>
  /** Adds or replaces entities. If two have the same id, the last one wins. */
  readonly setMany: Edit<T, Id, readonly T[] | Record<Id, T>>
  /** O(n log n). Replaces all the entities. The order of the list becomes the insertion order. */
  readonly setAll: Edit<T, Id, readonly T[] | Record<Id, T>>
  /**
   * Merges `changes` into the entity with that id, if it exists. An entity whose id changes keeps its place. The first
   * change of an id after a load, a `setAll` or a merge costs O(n).
   */
  readonly updateOne: Edit<T, Id, Update<T, Id>>
  /** Merges fields into several entities. If two updates set the same field of an entity, the later one wins. */
  readonly updateMany: Edit<T, Id, ReadonlyArray<Update<T, Id>>>
  /** Adds an entity, or merges its fields into the entity that has the same id. */
  readonly upsertOne: Edit<T, Id, T>
  /** Adds each entity, or merges its fields into the entity that has the same id. */
  readonly upsertMany: Edit<T, Id, readonly T[] | Record<Id, T>>
  /** Removes the entity with that id, if it exists. */
  readonly removeOne: Edit<T, Id, Id>
  /**
   * Given an array, removes the entities with those ids. Given `{ where }`, removes in O(n) the entities that match
   * every field of `where`. An empty `where` removes nothing.
   */
  readonly removeMany: Edit<T, Id, { readonly where: Partial<T> }> & Edit<T, Id, readonly Id[]>
  /** O(1). Removes every entity. */
  readonly removeAll: <S extends TreeState<T, Id>>(state: S) => S
}

type Many<T> = readonly T[] | Readonly<Record<EntityId, T>>

const listOf = <T>(entities: Many<T>): readonly T[] => {
  if (Array.isArray(entities)) return current(entities)
  if (isObject(entities) && !isMap(entities) && !isSet(entities)) return Object.values<T>(current(entities))
  throw new TypeError(`Expected an array or a record of entities, but got ${describe(entities)}`)
}

const addOne = <T>(editor: Editor<T>, entity: T): void => {
  const key = editor.keyOf(entity)
  if (editor.get(key) === undefined) editor.append(key, entity)
}

const setOne = <T>(editor: Editor<T>, entity: T): void => {
  const key = editor.keyOf(entity)
  const row = editor.get(key)
  if (row === undefined) editor.append(key, entity)
  else editor.set(key, { added: row.added, entity: editor.orOld(key, entity) })
}

const upsertOne = <T>(editor: Editor<T>, entity: T): void => {
  const key = editor.keyOf(entity)
  if (editor.get(key) === undefined) return editor.append(key, entity)
  updateAt(editor, [[key, current(entity)]])
  const row = editor.get(key)
  if (row !== undefined) editor.set(key, { added: row.added, entity: editor.orOld(key, row.entity) })
}

const merged = <T>(entity: T, changes: Partial<T>): T => {
  const [old, given] = [Object(entity), Object(changes)]
  const isThere = (field: PropertyKey): boolean => Object.is(old[field], given[field]) && hasOwn(old, field)
  for (const field in given) if (!isThere(field)) return { ...entity, ...changes }
  return Object.getOwnPropertySymbols(given).every(isThere) ? entity : { ...entity, ...changes }
}

/** An id that entities were moved to takes the earliest of their places, or that of an earlier entity that had the id. */
const placeMoved = <T>(editor: Editor<T>, moves: ReadonlyMap<string, string>): void => {
  editor.hasChangedIds = true
  const addedAt = (key: string): number => rowAt(editor.rows, key)?.added ?? Infinity
  const places = new Map<string, number>()
  for (const [from, to] of moves) {
    places.set(to, Math.min(addedAt(from), places.get(to) ?? (moves.has(to) ? Infinity : addedAt(to))))
  }
  for (const [key, added] of places) {
    const row = editor.get(key)
    if (row !== undefined && added !== Infinity) editor.set(key, { added, entity: row.entity })
  }
}

/** Each key must have a row. */
const updateAt = <T>(editor: Editor<T>, updates: ReadonlyArray<readonly [string, Partial<T>]>): void => {
  let moves: Map<string, string> | undefined
  for (const [key, changes] of updates) {
    const { added, entity: old } = editor.get(key)!
    const entity = merged(old, changes)
    const target = editor.keyOf(entity)
    if (target !== key) {
      editor.set(key, undefined)
      ;(moves ??= new Map()).set(key, target)
    }
    editor.set(target, { added, entity })
  }
  if (moves) placeMoved(editor, moves)
}

const keyIn = <T>(update: Update<T, EntityId>): string => {
  if (isObject(update)) return keyOf(update.id)
  throw new TypeError(`Expected an update such as { id, changes }, but got ${describe(update)}`)
}

const updateOne = <T>(editor: Editor<T>, update: Update<T, EntityId>): void => {
  const key = keyIn(update)
  if (editor.get(key) !== undefined) updateAt(editor, [[key, current(update.changes)]])
}

const updateMany = <T>(editor: Editor<T>, updates: ReadonlyArray<Update<T, EntityId>>): void => {
  if (!Array.isArray(updates)) throw new TypeError(`Expected an array of updates, but got ${describe(updates)}`)
  // An object and not a Map, so that ids which collide are met in the order that createEntityAdapter meets them.
  const byKey: Record<string, Partial<T>> = Object.create(null)
  for (const update of updates) {
    const key = keyIn(update)
    if (editor.get(key) !== undefined) byKey[key] = { ...byKey[key], ...current(update.changes) }
  }
  updateAt(editor, Object.entries(byKey))
}

const removeOne = <T>(editor: Editor<T>, id: EntityId): void => editor.set(keyOf(id), undefined)

const removeMany = <T>(editor: Editor<T>, which: readonly EntityId[] | { readonly where: Partial<T> }): void => {
  if (Array.isArray(which)) return which.forEach((id) => removeOne(editor, id))
  if (!isObject(which) || !('where' in which) || !isObject(which.where)) {
    throw new TypeError(`Expected an array of ids, or { where }, but got ${describe(which)}`)
  }
  const fields = Object.entries(current(which.where))
  for (const [key, { entity }] of fields.length > 0 ? BT.toReadonlyArray(editor.rows) : []) {
    if (fields.every(([field, value]) => Object(entity)[field] === value)) editor.set(key, undefined)
  }
}

const isAction = <A>(argument: A | PayloadAction<A>): argument is PayloadAction<A> => isFluxStandardAction(argument)

export const editsOf = <T, Id extends EntityId>(config: Config<T, Id>, states: States<T>): TreeEdits<T, Id> => {
  const reducer =
    <A>(change: (rows: Rows<T>, argument: A) => Rows<T>) =>
    <S>(state: S, argument: A | PayloadAction<A>): S =>
      states.edit(state, (rows) => change(rows, isAction(argument) ? argument.payload : argument))
  const method = <A>(edit: (editor: Editor<T>, argument: A) => void) => {
    const run = (rows: Rows<T>, argument: A): Rows<T> => {
      const editor = new Editor(config, rows)
      edit(editor, argument)
      const start = editor.hasChangedIds ? withoutTies(config, rows) : rows
      return start === rows ? editor.finish() : run(start, argument)
    }
    return reducer(run)
  }
  const forEach = (edit: (editor: Editor<T>, entity: T) => void) =>
    method((editor, entities: Many<T>) => {
      const list = listOf(entities)
      const start = edit === addOne ? 0 : unchangedStart(editor.rows, list).length
      for (let at = start; at < list.length; at++) edit(editor, list[at])
    })
  return {
    addOne: method<T>(addOne),
    addMany: forEach(addOne),
    setOne: method<T>(setOne),
    setMany: forEach(setOne),
    setAll: reducer((rows, entities: Many<T>) => replaced(config, rows, listOf(entities))),
    updateOne: method(updateOne<T>),
    updateMany: method(updateMany<T>),
    upsertOne: method<T>(upsertOne),
    upsertMany: forEach(upsertOne),
    removeOne: method(removeOne<T>),
    removeMany: method(removeMany<T>),
    removeAll: (state) => states.edit(state, (rows) => (rows.size === 0 ? rows : config.empty)),
  }
}
