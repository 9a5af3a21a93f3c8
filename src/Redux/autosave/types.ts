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
  readonly store: Store<S>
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
  /** The reducer threw on a stored state, or `onProgress` threw. */
  | { readonly _tag: 'Threw'; readonly cause: unknown; readonly message: string }
  | { readonly _tag: 'Stopped'; readonly message: string }

/**
 * An action that was not replayed on a stored state, so its effect is gone.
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
  /** The outcome of the first load. After a `Right`, the Redux store shows what was stored. */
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
