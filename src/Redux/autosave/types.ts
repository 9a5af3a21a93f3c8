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
 * Why a load or a save failed.
 *
 * @category autosave
 */
export type AutosaveError =
  | StoreError
  /** The reducer threw on a stored state, `onProgress` threw, or an action was dropped as `Threw`. */
  | { readonly _tag: 'Threw'; readonly cause: unknown; readonly message: string }
  | { readonly _tag: 'Stopped'; readonly message: string }

/**
 * An action that could not be saved, and whose effect is gone.
 *
 * - `OtherHistory`: the action was an undo, a redo or the like, and another tab changed the history first. Or the
 *   stored state was removed before the action was saved.
 * - `Threw`: the reducer threw when the action was replayed. Or the action could not be saved under its name, and the
 *   tab has since switched to another name.
 *
 * @category autosave
 */
export type DroppedAction = { readonly action: UnknownAction; readonly message: string } & (
  { readonly _tag: 'OtherHistory' } | { readonly _tag: 'Threw'; readonly cause: unknown }
)

/**
 * Whether the state is loaded and saved. `Failed` lasts until an attempt succeeds. `dropped` lists every action that
 * has been dropped so far, oldest first.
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
  /**
   * Saves now, and resolves to a `Right` once every earlier action is stored. If there is nothing to save, it loads
   * what other tabs have saved.
   */
  readonly flush: () => Promise<Either<AutosaveError, void>>
  /** Returns the current status. It is the same object until the status changes. */
  readonly status: () => AutosaveStatus
  /** Calls `listener` whenever the status changes. Returns a function that unsubscribes. */
  readonly subscribe: (listener: (status: AutosaveStatus) => void) => () => void
  /** Flushes one last time, and then stops saving and loading. */
  readonly stop: () => Promise<Either<AutosaveError, void>>
}

export type Outcome = Either<AutosaveError, void>

/** What the enhancer works with. The store's shape is checked against the state by each save, not by the compiler. */
export interface Settings extends Omit<AutosaveOptions<unknown>, 'name'> {
  readonly nameOf: (root: unknown) => unknown
}
