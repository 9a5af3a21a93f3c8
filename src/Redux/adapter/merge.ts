// Differences and three-way merges of an adapter's states.
import type { EntityId } from '@reduxjs/toolkit'
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { left, right } from '../../base/fp.js'
import type { Change, Patch } from '../../Patch/index.js'
import { runDiff, runMerge, type Differ, type Merger } from '../../Shape/private.js'
import type { Versions } from '../../base/versions.js'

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

export type { Versions }

// Each entity and field is taken whole, so a path has one step: an id, or the name of a field.

export const diff = (differ: Differ, first: unknown, second: unknown): Patch<unknown, unknown> => {
  const patch: Array<Change<unknown, unknown>> = []
  runDiff(differ, first, second, (path, before, after) => {
    if (!path?.isKey) return
    const key = path.step
    if (before._tag === 'Some' && after._tag === 'Some') {
      patch.push({ _tag: 'Updated', key, before: before.value, after: after.value })
    } else if (after._tag === 'Some') patch.push({ _tag: 'Added', key, value: after.value })
    else if (before._tag === 'Some') patch.push({ _tag: 'Removed', key, value: before.value })
  })
  return patch
}

export const merge3 = <S>(differ: Differ, versions: Versions<S>): Either<readonly object[], S> => {
  const conflicts: object[] = []
  const resolve: Merger['resolve'] = (path, slots) => {
    conflicts.push({ _tag: path?.isKey ? 'EntityConflict' : 'FieldConflict', key: path?.step, ...slots })
    return slots.ours
  }
  const merged = runMerge(differ, versions, { resolve, isUndo: false })
  return conflicts.length > 0 ? left(conflicts) : right(merged)
}
