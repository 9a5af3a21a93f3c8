// When to load and save: one round at a time, with a rest after each save, and a longer one after each failure.
import { left, right } from '../../base/fp.js'
import type { Journal } from './journal.js'
import { reportingErrors, threw, watched } from './status.js'
import { sync } from './sync.js'
import { tabs } from './tabs.js'
import type { Autosave, AutosaveError, AutosaveOptions, AutosaveStatus, DroppedAction, Outcome } from './types.js'

/** In milliseconds. Even on a database that answers at once, a drag then makes a save for every few frames. */
const REST = 50
const FIRST_RETRY = 1000
const LONGEST_RETRY = 30_000

/** Time does not cure these, so they wait for an action, another tab's save or a `flush`. */
const LASTING = ['Unsavable', 'WrongSchema', 'WrongShape', 'NewerFormat', 'Damaged']

const STOPPED: AutosaveError = { _tag: 'Stopped', message: 'Autosave has been stopped' }

export interface Saver {
  readonly autosave: Autosave
  /** The journal has changed. It runs none of the user's code, so the reducer may call it. */
  readonly wake: () => void
}

/** `show` puts the journal's state into the Redux store. */
export const saver = (
  options: AutosaveOptions<unknown>,
  journal: Journal,
  isPreloaded: boolean,
  show: () => void,
): Saver => {
  let error: AutosaveError | undefined
  let dropped: readonly DroppedAction[] = []
  /** The edits that a reducer refused. A `flush` that follows one must say so, and the next need not. */
  const refused: Array<{ readonly serial: number; readonly error: AutosaveError }> = []
  let flushed = 0
  let waiting: Array<(outcome: Outcome) => void> = []
  /** Whether the database may hold what this tab has not seen. */
  let isStale = true
  let isWanted = false
  let isRunning = false
  let rest: ReturnType<typeof setTimeout> | undefined
  let retry = FIRST_RETRY
  let setReady: (outcome: Outcome) => void
  const ready = new Promise<Outcome>((resolve) => (setReady = resolve))

  const others = tabs(options.name, () => {
    isStale = true
    start()
  })

  const { isDirty, pull, push } = sync(options, journal, isPreloaded, {
    onSaved: others.tell,
    onRebased: (drops) => {
      if (drops.length > 0) dropped = [...dropped, ...drops.map((drop) => drop.dropped)]
      for (const { serial, dropped } of drops) if (dropped._tag === 'Threw') refused.push({ serial, error: dropped })
      if (!journal.isClosed) reportingErrors(show)
    },
  })

  const { status, subscribe, notify } = watched((): AutosaveStatus => {
    const failure = error ?? (journal.hasMissed || (journal.isClosed && !journal.isLoaded) ? STOPPED : undefined)
    if (failure !== undefined) return { _tag: 'Failed', error: failure, dropped }
    return { _tag: !journal.isLoaded ? 'Loading' : isDirty() ? 'Saving' : 'Saved', dropped }
  })

  const restFor = (delay: number | undefined): void => {
    if (rest !== undefined) clearTimeout(rest)
    rest = undefined
    if (delay === undefined || journal.isClosed) return
    rest = setTimeout(() => {
      rest = undefined
      void run()
    }, delay)
  }

  const round = async (): Promise<Outcome> => {
    if (journal.isClosed && !isDirty()) return right(undefined)
    if (isStale) {
      isStale = false
      const wasLoaded = journal.isLoaded
      const pulled = await pull()
      if (pulled._tag === 'Left') return pulled
      if (!wasLoaded) error = undefined
      setReady(pulled)
      notify()
    }
    if (!isDirty()) return right(undefined)
    const pushed = await push()
    restFor(REST)
    return pushed
  }

  const fail = (failure: AutosaveError): void => {
    error = failure
    isStale = true
    setReady(left(failure))
    if (LASTING.includes(failure._tag)) return
    isWanted = true
    restFor(retry)
    retry = Math.min(retry * 2, LONGEST_RETRY)
  }

  const run = async (): Promise<void> => {
    notify()
    if (isRunning) return
    isRunning = true
    while (waiting.length > 0 || (isWanted && rest === undefined && !journal.isClosed)) {
      const served = waiting
      waiting = []
      isWanted = false
      restFor(undefined)
      const outcome = await round().catch((cause) => left(threw('Autosave failed', cause)))
      if (outcome._tag === 'Left') fail(outcome.left)
      else [error, retry] = [undefined, FIRST_RETRY]
      notify()
      for (const resolve of served) resolve(outcome)
    }
    isRunning = false
  }

  /** Not at once, so that the actions of one task make one save. */
  const start = (): void => {
    isWanted = true
    void Promise.resolve().then(run)
  }

  const flush = async (): Promise<Outcome> => {
    const { serial, hasMissed } = journal
    const since = flushed
    if (journal.isLoaded && !isDirty()) isStale = true
    const outcome = await new Promise<Outcome>((resolve) => {
      waiting.push(resolve)
      start()
    })
    if (outcome._tag === 'Left') return outcome
    flushed = Math.max(flushed, serial)
    const lost = refused.find((each) => each.serial > since && each.serial <= serial)
    return lost !== undefined ? left(lost.error) : hasMissed ? left(STOPPED) : outcome
  }

  const stop = (): Promise<Outcome> => {
    journal.isClosed = true
    others.stopListening()
    restFor(undefined)
    setReady(left(STOPPED))
    return flush()
  }

  start()
  // An action cannot mend a state that would not load, and each try would read all of it again.
  const wake = (): void => (journal.isLoaded || journal.isClosed ? start() : undefined)
  return { autosave: { ready, flush, status, subscribe, stop }, wake }
}
