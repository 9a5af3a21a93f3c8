// The state machine of one saved name. It is pure: `saver.ts` holds the state, and the other files send it events.
import type { AutosaveError, AutosaveStatus, DroppedAction } from './types.js'

export interface Drop {
  /** The action's number in the journal. */
  readonly serial: number
  readonly dropped: DroppedAction
}

export interface State {
  /**
   * Actions are recorded only while `Running`. `Retired` means that the name has changed, and the actions from before
   * are still being saved. `Diverged` means that an action has changed the state after a stop.
   */
  readonly life: 'Running' | 'Retired' | 'Stopped' | 'Diverged'
  /** A round loads if `isStale`, and then saves if anything is unsaved. A rest follows a save or a temporary error. */
  readonly work: 'Idle' | 'Loading' | 'Saving' | 'Resting'
  /** `Preloaded` is a `preloadedState`, which must be saved if nothing is stored, since no reducer can make it again. */
  readonly origin: 'Initial' | 'Preloaded' | 'Stored'
  readonly isLoaded: boolean
  /** Whether the name holds a state that this tab cannot read, and that it never had an earlier version of. */
  readonly isLockedOut: boolean
  /** The stored version that the journal builds on: `null` if the name is absent, `undefined` if it is not known. */
  readonly address: string | null | undefined
  /** Whether the database may hold a version that this tab has not seen. */
  readonly isStale: boolean
  /** How many messages have announced a removal of the name, and how many of them came before the last load. */
  readonly removalsHeard: number
  readonly removalsChecked: number
  readonly isRoundDue: boolean
  readonly error: AutosaveError | undefined
  /** How many rounds in a row have failed and been scheduled again. */
  readonly retries: number
  readonly drops: readonly Drop[]
  /** The last action that a `flush` has reported on. */
  readonly flushed: number
}

export type Event =
  | { readonly _tag: 'Edited' | 'Outdated' | 'HeardRemoval' | 'Retired' | 'Stopped' | 'Rested' }
  | { readonly _tag: 'RoundBegan' | 'SaveBegan' | 'FoundNothing' | 'RoundSucceeded' }
  | { readonly _tag: 'Replayed'; readonly address: string | undefined; readonly drops: readonly Drop[] }
  | { readonly _tag: 'CheckedRemovals'; readonly count: number }
  | { readonly _tag: 'Reset'; readonly drops: readonly Drop[] }
  | { readonly _tag: 'Saved'; readonly address: string }
  | { readonly _tag: 'RoundFailed'; readonly error: AutosaveError }
  | { readonly _tag: 'Flushed'; readonly serial: number }

const isUnreadable = ({ _tag }: AutosaveError): boolean =>
  ['WrongSchema', 'WrongShape', 'NewerFormat', 'Damaged'].includes(_tag)

/** Waiting does not fix the other errors, so they are retried only after an action, another tab's save or a `flush`. */
export const isTemporary = (error: AutosaveError): boolean => error._tag !== 'Unsavable' && !isUnreadable(error)

const loaded = ({ isLoaded }: State): Partial<State> => ({
  isLoaded: true,
  isLockedOut: false,
  ...(!isLoaded && { error: undefined }),
})

export const isStopped = ({ life }: State): boolean => life === 'Stopped' || life === 'Diverged'

export const isInRound = ({ work }: State): boolean => work === 'Loading' || work === 'Saving'

const changesOf = (state: State, event: Event): Partial<State> => {
  switch (event._tag) {
    case 'Edited':
      // An action cannot fix a state that failed to load, and each try would read all of it again.
      return state.life === 'Running' ? { isRoundDue: state.isRoundDue || state.isLoaded } : { life: 'Diverged' }
    case 'Outdated':
      return { isStale: true, isRoundDue: true }
    case 'HeardRemoval':
      return { removalsHeard: state.removalsHeard + 1 }
    case 'CheckedRemovals':
      return { removalsChecked: event.count }
    case 'Retired':
      return { life: 'Retired', isRoundDue: true }
    case 'Stopped':
      return isStopped(state) ? {} : { life: 'Stopped' }
    case 'RoundBegan':
      return { work: 'Loading', isRoundDue: false, isStale: false }
    case 'SaveBegan':
      return { work: 'Saving' }
    case 'Rested':
      return { work: 'Idle' }
    case 'FoundNothing':
      return { ...loaded(state), address: null }
    case 'Replayed':
      return { ...loaded(state), origin: 'Stored', address: event.address, drops: [...state.drops, ...event.drops] }
    case 'Reset':
      return { origin: 'Initial', address: undefined, drops: [...state.drops, ...event.drops] }
    case 'Saved':
      return { origin: 'Stored', address: event.address }
    case 'RoundSucceeded':
      return { work: state.work === 'Saving' ? 'Resting' : 'Idle', error: undefined, retries: 0 }
    case 'RoundFailed': {
      const { error } = event
      if (isTemporary(error))
        return { work: 'Resting', error, isStale: true, isRoundDue: true, retries: state.retries + 1 }
      const isLockedOut = isUnreadable(error) && state.origin !== 'Stored'
      return { work: state.work === 'Saving' ? 'Resting' : 'Idle', error, isStale: true, isLockedOut }
    }
    case 'Flushed':
      return { flushed: Math.max(state.flushed, event.serial) }
  }
}

export interface Machine {
  readonly state: () => State
  readonly send: (event: Event) => void
}

export const initialState = (origin: State['origin']): State => {
  const unloaded = {
    isLoaded: false,
    isLockedOut: false,
    address: undefined,
    isStale: true,
    removalsHeard: 0,
    removalsChecked: 0,
    isRoundDue: true,
    error: undefined,
  }
  return { life: 'Running', work: 'Idle', origin, ...unloaded, retries: 0, drops: [], flushed: 0 }
}

export const next = (state: State, event: Event): State => ({ ...state, ...changesOf(state, event) })

/** The milliseconds to wait before the next round. The 50 keep a drag from saving on every frame. */
export const restOf = (state: State): number | undefined => {
  const { work, error, retries } = state
  if (work !== 'Resting' || isStopped(state)) return undefined
  return error !== undefined && isTemporary(error) ? Math.min(1000 * 2 ** (retries - 1), 30_000) : 50
}

export const STOPPED: AutosaveError = { _tag: 'Stopped', message: 'Autosave has been stopped' }

export const statusOf = ({ life, isLoaded, error, drops }: State, hasUnsaved: boolean): AutosaveStatus => {
  const dropped = drops.map((drop) => drop.dropped)
  if (life === 'Retired' && error === undefined) return { _tag: hasUnsaved ? 'Saving' : 'Saved', dropped }
  const failure = error ?? (life === 'Diverged' || (life === 'Stopped' && !isLoaded) ? STOPPED : undefined)
  if (failure !== undefined) return { _tag: 'Failed', error: failure, dropped }
  return { _tag: !isLoaded ? 'Loading' : hasUnsaved ? 'Saving' : 'Saved', dropped }
}

/** The first action up to `serial` that was dropped because of an error, and that no `flush` has reported yet. */
export const unreportedError = ({ drops }: State, flushed: number, serial: number): AutosaveError | undefined => {
  for (const { serial: at, dropped } of drops)
    if (dropped._tag === 'Threw' && at > flushed && at <= serial) return dropped
  return undefined
}
