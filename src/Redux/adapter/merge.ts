// Differences and three-way merges of an adapter's states.
import type { EntityId } from '@reduxjs/toolkit'
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { differences } from '../../core/pair/compare.js'
import { ABSENT } from '../../core/node/node.js'
import { strings } from '../../core/node/order.js'
import { left, none, right, some } from '../../base/fp.js'
import { changeOf, type Patch } from '../../Patch/model.js'
import { equalByContent } from '../../base/equalByContent.js'
import { withTable } from './edits.js'
import type { Schema } from './schema.js'
import { tableOf, type Entity, type Row } from './table.js'
import { plain } from '../undraft.js'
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

const changedRows = (before: unknown, after: unknown, equal: (first: Row, second: Row) => boolean) =>
  differences(
    strings,
    tableOf(before).byId,
    tableOf(after).byId,
    (first, second) => equal(first as Row, second as Row),
    (key, first, second) => ({
      key: key as string,
      before: first === ABSENT ? undefined : (first as Row),
      after: second === ABSENT ? undefined : (second as Row),
    }),
  )

export const diff = ({ idOf }: Schema, before: unknown, after: unknown): Patch<EntityId, Entity> =>
  changedRows(before, after, (a, b) => equalByContent(a.entity, b.entity)).map(({ before, after }) =>
    changeOf(idOf((after ?? before)!.entity), before ? before.entity : ABSENT, after ? after.entity : ABSENT),
  )

/** The merged version, or `undefined` for a conflict. */
const settle = <A>({ base, ours, theirs }: Versions<Option<A>>): Option<A> | undefined =>
  equalByContent(base, theirs) || equalByContent(ours, theirs) ? ours : equalByContent(base, ours) ? theirs : undefined

const entityIn = (row: Row | undefined): Option<Entity> => (row ? some(row.entity) : none)

/** An entity's age merges apart from its content, and never conflicts: ours stays unless only theirs has changed. */
const mergeRows = (editor: Editor, states: Versions<unknown>, conflicts: Conflict[]): void => {
  for (const { key, before: base, after: theirs } of changedRows(states.base, states.theirs, equalByContent)) {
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

const fieldIn = (state: Entity, key: string): Option<unknown> => (Object.hasOwn(state, key) ? some(state[key]) : none)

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
  const states = { base: plain(versions.base), ours: plain(versions.ours), theirs: plain(versions.theirs) }
  const conflicts: Conflict[] = []
  const editor = new Editor(schema, tableOf(states.ours))
  mergeRows(editor, states, conflicts)
  const state = mergeFields(states, conflicts)
  return conflicts.length > 0 ? left(conflicts) : right(withTable(state, () => editor.finish()))
}
