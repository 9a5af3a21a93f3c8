// Keeps a status the same object until it changes, and calls its listeners.
import { assertFunction } from '../../base/assertFunction.js'
import { describe } from '../../base/describe.js'
import { isObject } from '../../base/isObject.js'
import type { Autosave, AutosaveStatus } from './types.js'

const messageOf = (cause: unknown): string =>
  isObject(cause) && typeof cause.message === 'string' ? cause.message : describe(cause)

export const threw = (context: string, cause: unknown) =>
  ({ _tag: 'Threw', cause, message: `${context}: ${messageOf(cause)}` }) as const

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

export interface Watched extends Pick<Autosave, 'status' | 'subscribe'> {
  /** Calls the listeners if the status has changed since they were last called. */
  readonly notify: () => void
}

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
