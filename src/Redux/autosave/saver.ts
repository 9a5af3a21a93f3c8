// Drives the state machine: runs one round at a time, keeps the timer of a rest, and answers `flush` and `stop`.
import type { Reducer } from '@reduxjs/toolkit'
import { left, right } from '../../base/fp.js'
import { replicaOf } from '../../Store/private.js'
import { Journal, sliceAt } from './journal.js'
import { initialState, next, restOf, statusOf, STOPPED, type Event, type State } from './machine.js'
import { roundOf } from './round.js'
import { reportingErrors, threw, watched } from './status.js'
import { tabs } from './tabs.js'
import type { Autosave, AutosaveOptions, Outcome } from './types.js'

/** `show` puts the journal's state into the Redux store. */
export const saverOf = (
  { store, name, slice, onProgress }: AutosaveOptions<unknown>,
  host: { readonly reducer: Reducer; readonly root: unknown; readonly show: () => void },
  origin: State['origin'],
): { readonly journal: Journal; readonly autosave: Autosave } => {
  let state = initialState(origin)
  let timer: ReturnType<typeof setTimeout> | undefined
  const flushes: Array<(outcome: Outcome) => void> = []
  let setReady: (outcome: Outcome) => void
  const ready = new Promise<Outcome>((resolve) => (setReady = resolve))

  /** The reducer sends `Edited`, so that event must run none of the application's code at once. */
  const send = (event: Event): void => {
    state = next(state, event)
    if (event._tag === 'Saved') others.announceSave()
    if (event._tag === 'Replayed' && state.life === 'Running') reportingErrors(host.show)
    if (event._tag === 'Edited' || event._tag === 'Outdated' || event._tag === 'Rested') schedule()
  }
  const machine = { state: () => state, send }
  const journal = new Journal(host.reducer, sliceAt(slice), machine, host.root)
  const { load, save } = roundOf(replicaOf(store, name, onProgress), journal, machine)
  const others = tabs(name, () => send({ _tag: 'Outdated' }))
  const { status, subscribe, notify } = watched(() => statusOf(state, journal.hasUnsaved()))

  const round = async (): Promise<Outcome> => {
    const { isStale, life } = state
    send({ _tag: 'RoundBegan' })
    if (life !== 'Running' && !journal.hasUnsaved()) return right(undefined)
    if (isStale) {
      const loaded = await load()
      if (loaded._tag === 'Left') return loaded
      setReady(loaded)
      notify()
    }
    return save()
  }

  const run = async (): Promise<void> => {
    notify()
    if (state.work === 'Loading' || state.work === 'Saving') return
    if (flushes.length === 0 && !(state.isRoundDue && state.work === 'Idle' && state.life === 'Running')) return
    clearTimeout(timer)
    const served = flushes.splice(0)
    const outcome = await round().catch((cause) => left(threw('Autosave failed', cause)))
    send(outcome._tag === 'Left' ? { _tag: 'RoundFailed', error: outcome.left } : { _tag: 'RoundSucceeded' })
    if (outcome._tag === 'Left') setReady(outcome)
    const rest = restOf(state)
    if (rest !== undefined) timer = setTimeout(() => send({ _tag: 'Rested' }), rest)
    for (const resolve of served) resolve(outcome)
    void run()
  }

  /** Waits for a microtask, so that the actions of one task make one save. */
  const schedule = (): void => void Promise.resolve().then(run)

  const flush = async (): Promise<Outcome> => {
    const { serial } = journal.snapshot()
    const { flushed, life } = state
    if (state.isLoaded && !journal.hasUnsaved()) send({ _tag: 'Outdated' })
    schedule()
    const outcome = await new Promise<Outcome>((resolve) => flushes.push(resolve))
    if (outcome._tag === 'Left') return outcome
    send({ _tag: 'Flushed', serial })
    // The first flush after an action that the reducer refused reports it.
    for (const { serial: at, dropped } of state.drops) {
      if (dropped._tag === 'Threw' && at > flushed && at <= serial) return left(dropped)
    }
    return life === 'Diverged' ? left(STOPPED) : outcome
  }

  const stop = (): Promise<Outcome> => {
    send({ _tag: 'Stopped' })
    others.stopListening()
    clearTimeout(timer)
    setReady(left(STOPPED))
    return flush()
  }

  schedule()
  return { journal, autosave: { ready, flush, status, subscribe, stop } }
}
