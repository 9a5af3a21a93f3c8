// createEntityAdapter's methods.
import type { EntityId, PayloadAction, Update } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import type { Equals } from '../../base/equals.js'
import { indistinguishable } from '../../base/indistinguishable.js'
import { hasOwn } from '../../base/hasOwn.js'
import { isObject } from '../../base/isObject.js'
import { isMap, isSet } from '../../base/kinds.js'
import * as BT from '../../BTree/index.js'
import { plain } from '../undraft.js'
import { isFluxStandardAction } from '../toolkit.js'
import type { TreeState } from './model.js'
import type { Schema } from './schema.js'
import { edited } from './state.js'
import { keyOf, rowAt, type Entity, type Rows } from './table.js'
import { Editor, replaced } from './write.js'

/** `S`, unless it is `any`: TypeScript puts that for `S` when it compares overloads, and any slice would then fit. */
type Checked<S, T, Id extends EntityId> = 0 extends 1 & S ? TreeState<T, Id> : S

/**
 * A method that changes a draft, or gives a new state for a plain one. It takes its argument bare or as the payload of
 * an action, so it serves as a case reducer.
 *
 * @category model
 */
export interface Edit<T, Id extends EntityId, Argument> {
  <S extends TreeState<T, Id>>(state: Checked<S, T, Id>, argument: Argument): S
  <S extends TreeState<T, Id>>(state: Checked<S, T, Id>, action: PayloadAction<Argument>): S
}

/**
 * Each costs O(log n) for an entity, and gives the very same state where nothing changes. An entity that is set or
 * upserted, and is equal by content to the one that is there, changes nothing.
 *
 * @category model
 */
export interface TreeEdits<T, Id extends EntityId> {
  /** Adds an entity, unless its id is there. */
  readonly addOne: Edit<T, Id, T>
  /** Adds the entities whose ids are not there. Of two with one id, the first is added. */
  readonly addMany: Edit<T, Id, readonly T[] | Record<Id, T>>
  /** Adds an entity, or replaces the one with its id. */
  readonly setOne: Edit<T, Id, T>
  /** Adds or replaces entities. Of two with one id, the last stays. */
  readonly setMany: Edit<T, Id, readonly T[] | Record<Id, T>>
  /** O(n log n). Replaces all the entities. */
  readonly setAll: Edit<T, Id, readonly T[] | Record<Id, T>>
  /** Merges fields into the entity with an id, if there is one. They may change the id. */
  readonly updateOne: Edit<T, Id, Update<T, Id>>
  /** Merges fields into entities. Where two updates of one id set a field, the later wins. */
  readonly updateMany: Edit<T, Id, ReadonlyArray<Update<T, Id>>>
  /** Adds an entity, or merges its fields into the one with its id. */
  readonly upsertOne: Edit<T, Id, T>
  /** Adds or merges entities. */
  readonly upsertMany: Edit<T, Id, readonly T[] | Record<Id, T>>
  /** Removes the entity with an id, if there is one. */
  readonly removeOne: Edit<T, Id, Id>
  /** Removes by id, or in O(n) the entities that have all the fields of `where`. An empty `where` removes none. */
  readonly removeMany: Edit<T, Id, { readonly where: Partial<T> }> & Edit<T, Id, readonly Id[]>
  /** O(1). Removes every entity. */
  readonly removeAll: <S extends TreeState<T, Id>>(state: S) => S
}

type Updates = ReadonlyArray<Update<Entity, EntityId>>

const listOf = (entities: unknown): readonly Entity[] => {
  if (Array.isArray(entities)) return plain(entities)
  if (isObject(entities) && !isMap(entities) && !isSet(entities)) return Object.values(plain(entities)) as Entity[]
  throw new TypeError(`Expected an array or a record of entities, but got ${describe(entities)}`)
}

const keyFor = (editor: Editor, entity: Entity): string => keyOf(editor.schema.idOf(entity))

/** Gives the entities that were not added. */
const addMany = (editor: Editor, entities: unknown): readonly Entity[] =>
  listOf(entities).filter((entity) => {
    const key = keyFor(editor, entity)
    if (editor.get(key) !== undefined) return true
    editor.set(key, { added: editor.newAge(), entity })
    return false
  })

const setMany = (editor: Editor, entities: unknown): void => {
  for (const entity of listOf(entities)) {
    const key = keyFor(editor, entity)
    editor.set(key, { added: editor.get(key)?.added ?? editor.newAge(), entity })
  }
}

const merged = (entity: Entity, changes: Entity): Entity => {
  const isThere = (field: PropertyKey): boolean =>
    Object.is(Reflect.get(entity, field), Reflect.get(changes, field)) && hasOwn(entity, field)
  for (const field in changes) if (!isThere(field)) return { ...entity, ...changes }
  return Object.getOwnPropertySymbols(changes ?? {}).every(isThere) ? entity : { ...entity, ...changes }
}

/** An id that entities were moved to takes the age of the oldest of them, or of an older one that was there. */
const settleAges = (editor: Editor, moves: ReadonlyMap<string, string>): void => {
  const ageAt = (key: string): number => rowAt(editor.rows, key)?.added ?? Infinity
  const ages = new Map<string, number>()
  for (const [from, to] of moves) {
    ages.set(to, Math.min(ageAt(from), ages.get(to) ?? (moves.has(to) ? Infinity : ageAt(to))))
  }
  for (const [key, added] of ages) {
    const row = editor.get(key)
    if (row !== undefined && added !== Infinity) editor.set(key, { added, entity: row.entity })
  }
}

const keyIn = (update: Updates[number]): string => {
  if (isObject(update)) return keyOf(update.id)
  throw new TypeError(`Expected an update such as { id, changes }, but got ${describe(update)}`)
}

/** Each key must have a row. */
const updateAt = (editor: Editor, updates: ReadonlyArray<readonly [string, Entity]>): void => {
  let moves: Map<string, string> | undefined
  for (const [key, changes] of updates) {
    const { added, entity: old } = editor.get(key)!
    const entity = merged(old, changes)
    const target = keyFor(editor, entity)
    if (target !== key) {
      editor.set(key, undefined)
      ;(moves ??= new Map()).set(key, target)
    }
    editor.set(target, { added, entity })
  }
  if (moves) settleAges(editor, moves)
}

const updateOne = (editor: Editor, update: Updates[number]): void => {
  const key = keyIn(update)
  if (editor.get(key) !== undefined) updateAt(editor, [[key, plain(update.changes)]])
}

const updateMany = (editor: Editor, updates: Updates): void => {
  if (!Array.isArray(updates)) throw new TypeError(`Expected an array of updates, but got ${describe(updates)}`)
  // An object and not a Map, so that ids which collide are met in the order that createEntityAdapter meets them.
  const byKey: Record<string, Entity> = Object.create(null)
  for (const update of updates as Updates) {
    const key = keyIn(update)
    if (editor.get(key) !== undefined) byKey[key] = { ...byKey[key], ...plain(update.changes) }
  }
  updateAt(editor, Object.entries(byKey))
}

const upsertMany = (editor: Editor, entities: unknown): void =>
  updateMany(
    editor,
    addMany(editor, entities).map((entity) => ({ id: editor.schema.idOf(entity), changes: entity })),
  )

const removeWhere = (editor: Editor, where: Entity): void => {
  const fields = Object.entries(where)
  if (fields.length === 0) return
  for (const [key, { entity }] of BT.entries(editor.rows)) {
    if (fields.every(([field, value]) => entity[field] === value)) editor.set(key, undefined)
  }
}

const removeMany = (editor: Editor, which: unknown): void => {
  if (Array.isArray(which)) for (const id of which) editor.set(keyOf(id), undefined)
  else if (isObject(which) && isObject(which.where)) removeWhere(editor, plain(which.where))
  else throw new TypeError(`Expected an array of ids, or { where }, but got ${describe(which)}`)
}

export const editsOf = (schema: Schema) => {
  const reducer =
    <A>(edit: (rows: Rows, argument: A) => Rows) =>
    <S>(state: S, argument: unknown): S =>
      edited(schema, state, (rows) => edit(rows, (isFluxStandardAction(argument) ? argument.payload : argument) as A))
  const method = <A>(edit: (editor: Editor, argument: A) => unknown, equals?: Equals) =>
    reducer((rows, argument: A) => {
      const editor = new Editor(schema, rows)
      edit(editor, argument)
      return editor.finish(equals)
    })
  const forOne = <A>(edit: (editor: Editor, many: A[]) => unknown, equals?: Equals) =>
    method((editor, one: A) => edit(editor, [one]), equals)
  return {
    addOne: forOne(addMany),
    addMany: method(addMany),
    setOne: forOne(setMany, indistinguishable),
    setMany: method(setMany, indistinguishable),
    setAll: reducer((rows, entities) => replaced(schema, rows, listOf(entities))),
    updateOne: method(updateOne),
    updateMany: method(updateMany),
    upsertOne: forOne(upsertMany, indistinguishable),
    upsertMany: method(upsertMany, indistinguishable),
    removeOne: forOne(removeMany),
    removeMany: method(removeMany),
    removeAll: <S>(state: S): S => edited(schema, state, (rows) => (rows.size === 0 ? rows : schema.empty)),
  }
}
