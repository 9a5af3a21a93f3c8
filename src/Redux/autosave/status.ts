// Status listeners, and one status for several autosaves.
import { assertFunction } from '../../base/assertFunction.js'
import { describe } from '../../base/describe.js'
import { isError } from '../../base/kinds.js'
import type { Autosave, AutosaveStatus, DroppedAction, Outcome } from './types.js'

export const threw = (context: string, cause: unknown) =>
  ({ _tag: 'Threw', cause, message: `${context}: ${isError(cause) ? cause.message : describe(cause)}` }) as const

/** Runs the application's code in the middle of a save, which an exception must not interrupt. */
export const reportingErrors = (run: () => void): void => {
  try {
    run()
  } catch (error) {
    console.error(error)
  }
}

const errorOf = (status: AutosaveStatus) => (status._tag === 'Failed' ? status.error : undefined)

const isSame = (a: AutosaveStatus, b: AutosaveStatus): boolean =>
  a._tag === b._tag && errorOf(a) === errorOf(b) && a.dropped.length === b.dropped.length

/** `notify` calls the listeners if the status has changed since they were last called. */
export type Watched = Pick<Autosave, 'status' | 'subscribe'> & { readonly notify: () => void }

export const watched = (compute: () => AutosaveStatus): Watched => {
  const listeners = new Set<{ readonly listener: (status: AutosaveStatus) => void }>()
  let current = compute()
  let told = current
  const status = (): AutosaveStatus => {
    const next = compute()
    if (isSame(current, next)) return current
    return (current = next.dropped.length === current.dropped.length ? { ...next, dropped: current.dropped } : next)
  }
  return {
    status,
    subscribe: (listener) => {
      assertFunction('A listener', listener)
      const subscription = { listener }
      listeners.add(subscription)
      return () => void listeners.delete(subscription)
    },
    notify: () => {
      if (status() === told) return
      told = current
      for (const subscription of Array.from(listeners)) {
        if (listeners.has(subscription)) reportingErrors(() => subscription.listener(status()))
      }
    },
  }
}

const WORST_FIRST = ['Failed', 'Loading', 'Saving', 'Saved']

const both = (first: Promise<Outcome>, second: Promise<Outcome>): Promise<Outcome> =>
  Promise.all([first, second]).then(([a, b]) => (a._tag === 'Left' ? a : b))

/** Two autosaves of one Redux store as one, whose status is the worse of theirs. */
export const combined = (a: Autosave, b: Autosave): Autosave => {
  const dropped = new Set<DroppedAction>()
  const { notify, ...watching } = watched(() => {
    const [x, y] = [a.status(), b.status()]
    for (const action of [...x.dropped, ...y.dropped]) dropped.add(action)
    return { ...(WORST_FIRST.indexOf(x._tag) <= WORST_FIRST.indexOf(y._tag) ? x : y), dropped: [...dropped] }
  })
  a.subscribe(notify)
  b.subscribe(notify)
  return {
    ready: both(a.ready, b.ready),
    flush: () => both(a.flush(), b.flush()),
    ...watching,
    stop: () => both(a.stop(), b.stop()),
  }
}
