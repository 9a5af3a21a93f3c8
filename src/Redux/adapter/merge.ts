// Differences and three-way merges of an adapter's states.
import type { EntityId } from '@reduxjs/toolkit'
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { equalByContent } from '../../base/equalByContent.js'
import { left, none, right, some } from '../../base/fp.js'
import { hasOwn } from '../../base/hasOwn.js'
import type { Patch } from '../../Patch/index.js'
import { plain } from '../undraft.js'
import type { Schema } from './schema.js'
import { edited, rowsOf, upgraded } from './state.js'
import { changesBetween, keyOf, type Entity, type Row } from './table.js'
import { Editor } from './write.js'

/**
 * An entity that two sides changed in different ways. `none` is a version without it.
 *
 * @category model
 */
export interface EntityConflict<T, Id extends EntityId> {
  readonly _tag: 'EntityConflict'
  readonly key: Id
  readonly base: Option<T>
  readonly ours: Option<T>
  readonly theirs: Option<T>
}

/**
 * One of the state's own fields, which two sides changed in different ways.
 *
 * @category model
 */
export interface FieldConflict {
  readonly _tag: 'FieldConflict'
  readonly key: string
  readonly base: Option<unknown>
  readonly ours: Option<unknown>
  readonly theirs: Option<unknown>
}

/**
 * An entity, or a field of the state, that two sides changed in different ways.
 *
 * @category model
 */
export type MergeConflict<T, Id extends EntityId> = EntityConflict<T, Id> | FieldConflict

export interface Versions<A> {
  readonly base: A
  readonly ours: A
  readonly theirs: A
}

type Conflict = MergeConflict<Entity, EntityId>

export const diff = (schema: Schema, before: unknown, after: unknown): Patch<EntityId, Entity> =>
  changesBetween(rowsOf(schema, before), rowsOf(schema, after))
    .filter(({ before, after }) => !equalByContent(before?.entity, after?.entity))
    .map(({ before, after }) => {
      const key = schema.idOf((after ?? before)!.entity)
      if (before && after) return { _tag: 'Updated', key, before: before.entity, after: after.entity }
      return { _tag: after ? 'Added' : 'Removed', key, value: (after ?? before)!.entity }
    })

/** The merged version, or `undefined` for a conflict. */
const settle = <A>({ base, ours, theirs }: Versions<Option<A>>): Option<A> | undefined =>
  equalByContent(base, theirs) || equalByContent(ours, theirs) ? ours : equalByContent(base, ours) ? theirs : undefined

const entityIn = (row: Row | undefined): Option<Entity> => (row ? some(row.entity) : none)

/** An entity's age merges apart from its content, and never conflicts: ours stays unless only theirs has changed. */
const mergeRows = (editor: Editor, states: Versions<unknown>, conflicts: Conflict[]): void => {
  const { schema } = editor
  for (const { before: base, after: theirs } of changesBetween(
    rowsOf(schema, states.base),
    rowsOf(schema, states.theirs),
  )) {
    if (equalByContent(base, theirs)) continue
    const key = keyOf(schema.idOf((theirs ?? base)!.entity))
    const ours = editor.get(key)
    const versions = { base: entityIn(base), ours: entityIn(ours), theirs: entityIn(theirs) }
    const entity = settle(versions)
    if (entity === undefined) {
      conflicts.push({ _tag: 'EntityConflict', key: editor.schema.idOf((ours ?? theirs)!.entity), ...versions })
    } else if (entity._tag === 'None') editor.set(key, undefined)
    else {
      const { added } = ours === undefined || (theirs && ours.added === base?.added) ? theirs! : ours
      editor.set(key, { added, entity: entity.value })
    }
  }
}

const fieldIn = (state: Entity, key: string): Option<unknown> => (hasOwn(state, key) ? some(state[key]) : none)

/** Gives `ours` itself, if none of its fields changes. */
const mergeFields = ({ base, ours, theirs }: Versions<Entity>, conflicts: Conflict[]): Entity => {
  const fields = new Map(Object.entries(ours))
  let isChanged = false
  for (const key of new Set([...Object.keys(base), ...Object.keys(theirs)])) {
    if (key === 'entityTable') continue
    const versions = { base: fieldIn(base, key), ours: fieldIn(ours, key), theirs: fieldIn(theirs, key) }
    const field = settle(versions)
    if (field === undefined) conflicts.push({ _tag: 'FieldConflict', key, ...versions })
    else if (field !== versions.ours) {
      isChanged = true
      if (field._tag === 'Some') fields.set(key, field.value)
      else fields.delete(key)
    }
  }
  return isChanged ? Object.fromEntries(fields) : ours
}

export const merge3 = (schema: Schema, versions: Versions<Entity>): Either<readonly Conflict[], Entity> => {
  const open = (state: Entity): Entity => upgraded(schema, plain(state)) as Entity
  const states = { base: open(versions.base), ours: open(versions.ours), theirs: open(versions.theirs) }
  const conflicts: Conflict[] = []
  const editor = new Editor(schema, rowsOf(schema, states.ours))
  mergeRows(editor, states, conflicts)
  const state = mergeFields(states, conflicts)
  return conflicts.length > 0 ? left(conflicts) : right(edited(schema, state, () => editor.finish()))
}
