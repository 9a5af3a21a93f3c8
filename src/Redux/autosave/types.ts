// Autosave as its user sees it.
import type { UnknownAction } from '@reduxjs/toolkit'
import type { Either } from 'fp-ts/Either'
import type { LoadOptions, Store, StoreError } from '../../Store/index.js'

/**
 * What to save, and where. `onProgress` is given to each load and save.
 *
 * @category autosave
 */
export interface AutosaveOptions<S> extends LoadOptions {
  /** A store whose shape is that of the saved state. */
  readonly store: Store<S>
  /** The name to save under. `autosave` also takes a function of the root state here. */
  readonly name: string
  /** The key of the Redux state to save. By default, the whole state. */
  readonly slice?: string | undefined
}

/**
 * Why something is not loaded or not stored.
 *
 * @category autosave
 */
export type AutosaveError =
  | StoreError
  /** The reducer threw on a stored state, `onProgress` threw, or an action was dropped as `Threw`. */
  | { readonly _tag: 'Threw'; readonly cause: unknown; readonly message: string }
  | { readonly _tag: 'Stopped'; readonly message: string }

/**
 * An action that was never saved, and whose effect is gone. `OtherHistory` is an undo, redo or the like that was meant
 * for a history that another tab has changed, or any action on a state that has been removed. `Threw` is an action on
 * which the reducer threw in a replay, or one that could not be saved under a name that the tab has left.
 *
 * @category autosave
 */
export type DroppedAction = { readonly action: UnknownAction; readonly message: string } & (
  { readonly _tag: 'OtherHistory' } | { readonly _tag: 'Threw'; readonly cause: unknown }
)

/**
 * `Failed` lasts until a try succeeds. `dropped` lists every action dropped so far, the oldest first.
 *
 * @category autosave
 */
export type AutosaveStatus = { readonly dropped: readonly DroppedAction[] } & (
  | { readonly _tag: 'Loading' }
  | { readonly _tag: 'Saving' }
  | { readonly _tag: 'Saved' }
  | { readonly _tag: 'Failed'; readonly error: AutosaveError }
)

/**
 * What the enhancer adds to a Redux store. Its promises never reject.
 *
 * @category autosave
 */
export interface Autosave {
  /**
   * The outcome of the first load. After a `Right`, the Redux store shows what was stored. When the name changes, this
   * becomes the promise of the new name's first load.
   */
  readonly ready: Promise<Either<AutosaveError, void>>
  /** Saves now, and gives `Right` once every action before it is stored. With nothing to save, it loads what is new. */
  readonly flush: () => Promise<Either<AutosaveError, void>>
  /** The same object until it changes. */
  readonly status: () => AutosaveStatus
  /** Calls `listener` when the status changes, until the function that comes back is called. */
  readonly subscribe: (listener: (status: AutosaveStatus) => void) => () => void
  /** Tries once to save the actions before it, as `flush` does, and from then on neither saves nor loads. */
  readonly stop: () => Promise<Either<AutosaveError, void>>
}

export type Outcome = Either<AutosaveError, void>

/** What the enhancer works with. The store's shape is checked against the state by each save, not by the compiler. */
export interface Settings extends Omit<AutosaveOptions<unknown>, 'name'> {
  readonly nameOf: (root: unknown) => unknown
}
