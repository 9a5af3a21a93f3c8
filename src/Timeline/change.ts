// Undoing by merging. Reverts, groups, `keepFiltered` and optimistic edits all undo a change this way.
import { same } from '../base/immer/identity.js'
import type { Versions } from '../base/versions.js'

/** Two states, between which only one writer changed anything. */
export interface Change<S> {
  readonly before: S
  readonly after: S
}

/** A three-way merge that always succeeds, because `ours` wins each conflict. */
export type UndoMerge<S> = (versions: Versions<S>) => S

/** Undoes `change` in `state`, which may hold later changes too: the merge runs the change backwards. */
export const undoIn = <S, R>(state: S, { before, after }: Change<S>, merge: (versions: Versions<S>) => R): R =>
  merge({ base: after, ours: state, theirs: before })

/** Skips the merge when nothing has happened since the change, and so returns the very state from before it. */
export const unlessUnchanged =
  <S>(merge: UndoMerge<S>): UndoMerge<S> =>
  (versions) =>
    same(versions.ours, versions.base) ? versions.theirs : merge(versions)
