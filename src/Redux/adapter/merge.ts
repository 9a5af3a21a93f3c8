// Differences and three-way merges of an adapter's states.
import type { EntityId } from '@reduxjs/toolkit'
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { left, right } from '../../base/fp.js'
import type { Versions } from '../../base/versions.js'
import { changesBetween, type Rows } from '../../entityTable/index.js'
import { equalExactly } from '../../internal/equalValues.js'
import type { Change, Patch } from '../../Patch/index.js'
import { runMerge, type Differ, type Merger } from '../../Shape/private.js'
import type { Config } from './config.js'

/**
 * An entity that the two sides of a merge changed in different ways. `none` means that a version lacks the entity.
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

export const diff = <T, Id extends EntityId>({ idOf }: Config<T, Id>, first: Rows<T>, second: Rows<T>): Patch<Id, T> =>
  changesBetween(first, second, (a, b) => equalExactly(a.entity, b.entity)).map(({ before, after }): Change<Id, T> => {
    const { entity } = (after ?? before)!
    const key = idOf(entity)
    if (before && after) return { _tag: 'Updated', key, before: before.entity, after: entity }
    return { _tag: after ? 'Added' : 'Removed', key, value: entity }
  })

export const merge3 = <T, Id extends EntityId, S>(
  differ: Differ<S>,
  versions: Versions<S>,
): Either<ReadonlyArray<MergeConflict<T, Id>>, S> => {
  const conflicts: Array<MergeConflict<T, Id>> = []
  const resolve: Merger['resolve'] = (path, slots) => {
    // Entities and fields are merged whole, so a path has one step. A differ knows no types: hence the cast.
    const conflict = { _tag: path?.isKey ? 'EntityConflict' : 'FieldConflict', key: path?.step, ...slots }
    conflicts.push(conflict as MergeConflict<T, Id>)
    return slots.ours
  }
  const merged = runMerge(differ, versions, { resolve })
  return conflicts.length > 0 ? left(conflicts) : right(merged)
}
