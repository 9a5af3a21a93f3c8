// Drives the state machine of one name: runs one round at a time, times the rests, and answers `flush` and `stop`.
import { left, right } from '../../base/fp.js'
import { transientFieldsOf } from '../../Shape/private.js'
import { replicaOf, shapeOf } from '../../Store/private.js'
import type { Host } from './host.js'
import { Journal } from './journal.js'
import { initialState, isInRound, isStopped, isTemporary, next, restOf } from './machine.js'
import { statusOf, STOPPED, unreportedError, type Event, type State } from './machine.js'
import { roundOf } from './round.js'
import { reportingErrors, threw } from './status.js'
import { tabsOf } from './tabs.js'
import type { Autosave, Outcome, Settings } from './types.js'
import { timerOf } from './weakCallbacks.js'

export interface Saver extends Omit<Autosave, 'subscribe'> {
  readonly name: string
  readonly journal: Journal
  /** The tab has left the name. `successor` is the next name's `ready`, which settles this one's if it is still pending. */
  readonly retire: (successor: Promise<Outcome>) => void
  /** Saves now, as `flush` does, but reports no dropped action. */
  readonly drain: () => Promise<Outcome>
  /** Whether it has nothing left to save or to report. */
  readonly isDone: () => boolean
}

export interface Start {
  readonly name: string
  readonly root: unknown
  readonly origin: State['origin']
  /** The retired savers of the same name. Their actions are older, and so must be stored first. */
  readonly earlier: readonly Saver[]
  /** Called when the status may have changed, and never from inside the reducer. */
  readonly notify: () => void
}

/** In milliseconds. */
const LONGEST_WAIT = 200

const atMost = (work: Promise<void>, milliseconds: number): Promise<void> =>
  new Promise((resolve) => {
    const timeout = setTimeout(resolve, milliseconds)
    void work.then(() => resolve(clearTimeout(timeout)))
  })

export const saverOf = (
  { store, onProgress }: Settings,
  host: Host,
  { name, root, origin, earlier, notify }: Start,
): Saver => {
  let state = initialState(origin)
  /** The collection that the first load found due. `flush` waits for it, or visits that end with a flush never finish one. */
  let overdueCollection: Promise<void> | undefined
  const flushes: Array<(outcome: Outcome) => void> = []
  let setReady: (outcome: Outcome | Promise<Outcome>) => void
  const ready = new Promise<Outcome>((resolve) => (setReady = resolve))

  /** The reducer sends `Edited` and `Retired`, so those events must run none of the application's code at once. */
  const send = (event: Event): void => {
    state = next(state, event)
    if (event._tag === 'Saved') tabs?.announceSave()
    if (['Replayed', 'Reset'].includes(event._tag) && state.life === 'Running') reportingErrors(host.show)
    if (['Rested', 'RoundBegan', 'Stopped'].includes(event._tag)) timer.cancel()
    if (['Edited', 'Outdated', 'Rested', 'Retired'].includes(event._tag)) schedule()
  }
  const machine = { state: () => state, send }
  const journal = new Journal(host, transientFieldsOf(shapeOf(store)), machine, root)
  const replica = replicaOf(store, name, onProgress)
  const { load, save } = roundOf(replica, journal, machine)

  // The channels and the timer hold these two weakly. `flush` and `round` refer to them, which keeps them alive.
  const outdate = (isRemoval?: boolean): void => {
    if (isRemoval) send({ _tag: 'HeardRemoval' })
    send({ _tag: 'Outdated' })
  }
  const endRest = (): void => send({ _tag: 'Rested' })
  const tabs = replica.isUnavailable() ? undefined : tabsOf(name, outdate)
  const timer = timerOf()

  const loadAndSave = async (): Promise<Outcome> => {
    const { isStale, life } = state
    send({ _tag: 'RoundBegan' })
    if (life !== 'Running' && !journal.hasUnsaved()) return right(undefined)
    if (isStale) {
      for (const saver of earlier) {
        const drained = saver.isDone() ? undefined : await saver.drain()
        if (drained?._tag === 'Left') return drained
      }
      earlier = []
      const loaded = await load()
      if (loaded._tag === 'Left') return loaded
      overdueCollection ??= atMost(replica.collectIfDue(), LONGEST_WAIT)
      setReady(loaded)
      notify()
    }
    return save()
  }

  const round = async (): Promise<Outcome> => {
    let outcome = await loadAndSave().catch((cause) => left(threw('Autosave failed', cause)))
    if (outcome._tag === 'Left' && state.life === 'Retired' && !isTemporary(outcome.left)) {
      // No later action can fix the state, and its error must not stay in the status of the next name.
      send({ _tag: 'Reset', drops: journal.reset('it could not be saved under its name', { cause: outcome.left }) })
      outcome = right(undefined)
    }
    send(outcome._tag === 'Left' ? { _tag: 'RoundFailed', error: outcome.left } : { _tag: 'RoundSucceeded' })
    if (outcome._tag === 'Left') setReady(outcome)
    // Until its last actions are stored, a retired saver must still hear of a removal.
    if (state.life === 'Retired' && !journal.hasUnsaved()) tabs?.stopListening()
    const rest = replica.isUnavailable() ? undefined : restOf(state)
    // A store that has never loaded may belong to a server render, which nothing will stop.
    if (rest !== undefined) timer.start(endRest, rest, !state.isLoaded)
    return outcome
  }

  const run = async (): Promise<void> => {
    notify()
    if (isInRound(state)) return
    if (flushes.length === 0 && !(state.isRoundDue && state.work === 'Idle' && !isStopped(state))) return
    const served = flushes.splice(0)
    const outcome = await round()
    for (const resolve of served) resolve(outcome)
    void run()
  }

  /** Waits for a microtask, so that the actions of one task make one save. */
  const schedule = (): void => void Promise.resolve().then(run)

  const drain = (): Promise<Outcome> => {
    schedule()
    return new Promise((resolve) => flushes.push(resolve))
  }

  const flush = async (): Promise<Outcome> => {
    const { serial } = journal.snapshot()
    const { flushed, life } = state
    if (state.isLoaded && !journal.hasUnsaved()) outdate()
    const outcome = await drain()
    await overdueCollection
    if (outcome._tag === 'Left') return outcome
    send({ _tag: 'Flushed', serial })
    const error = unreportedError(state, flushed, serial) ?? (life === 'Diverged' ? STOPPED : undefined)
    return error === undefined ? outcome : left(error)
  }

  const leave = (_tag: 'Retired' | 'Stopped', readyOutcome: Outcome | Promise<Outcome>): void => {
    send({ _tag })
    if (_tag === 'Stopped') tabs?.stopListening()
    setReady(readyOutcome)
  }

  schedule()
  return {
    name,
    journal,
    ready,
    drain,
    flush,
    status: () => statusOf(state, journal.hasUnsaved()),
    retire: (successor) => leave('Retired', successor),
    isDone: () =>
      state.life === 'Retired' &&
      !journal.hasUnsaved() &&
      !isInRound(state) &&
      unreportedError(state, state.flushed, Infinity) === undefined,
    stop: async () => {
      leave('Stopped', left(STOPPED))
      const outcome = await flush()
      await replica.collectIfDue()
      return outcome
    },
  }
}
