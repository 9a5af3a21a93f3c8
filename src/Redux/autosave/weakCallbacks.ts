// Channels and timers that do not keep a Redux store alive, since a server render drops its store without `stop`.
// No closure in this file may capture a callback that is held weakly.
import { weakRef } from '../../base/weakRef.js'

declare const FinalizationRegistry:
  (new <A>(cleanUp: (held: A) => void) => { register(target: object, held: A): void }) | undefined

const registryOf = () =>
  typeof FinalizationRegistry === 'function' ? new FinalizationRegistry<() => void>((cleanUp) => cleanUp()) : undefined

const registry = /*#__PURE__*/ registryOf()

/** `cleanUp` must not refer to `target`. */
export const whenCollected = (target: object, cleanUp: () => void): void => registry?.register(target, cleanUp)

export const weakCallback = <A extends unknown[]>(callback: (...args: A) => void, ...args: A): (() => void) => {
  const ref = weakRef(callback)
  return () => ref.deref()?.(...args)
}

export interface Timer {
  /** A weak timeout keeps neither its callback nor a Node process alive. */
  readonly start: (callback: () => void, delay: number, isWeak: boolean) => void
  readonly cancel: () => void
}

const weakTimeout = (callback: () => void, delay: number): ReturnType<typeof setTimeout> => {
  const timeout = setTimeout(weakCallback(callback), delay)
  Object(timeout).unref?.()
  return timeout
}

export const timerOf = (): Timer => {
  let timeout: ReturnType<typeof setTimeout> | undefined
  return {
    start: (callback, delay, isWeak) => void (timeout = (isWeak ? weakTimeout : setTimeout)(callback, delay)),
    cancel: () => clearTimeout(timeout),
  }
}
