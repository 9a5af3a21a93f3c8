// Redux Toolkit's serializable check has a cache, but fills it by walking all that lies under each new object. That is
// the whole state, on every action. This one looks at an object once.
import { isPlain } from './toolkit.js'

/** Frozen and serializable at every depth, and so for ever. */
const sound = /*#__PURE__*/ new WeakSet<object>()

/** Below this depth, as in a cycle, the answer is left to Redux Toolkit's own walk. */
const DEEPEST = 200

/** An object of no more literals than this is cheaper to read again than to remember. */
const SMALL = 32

const isSound = (value: object, depth: number): boolean => {
  if (sound.has(value)) return true
  if (depth > DEEPEST || !Object.isFrozen(value) || !isPlain(value)) return false
  const parts: readonly unknown[] = Array.isArray(value) ? value : Object.values(value)
  let isFlat = parts.length <= SMALL
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at]
    if (typeof part === 'object' && part !== null) {
      if (!isSound(part, depth + 1)) return false
      isFlat = false
    } else if (!isPlain(part)) return false
  }
  if (!isFlat) sound.add(value)
  return true
}

/**
 * Options for `getDefaultMiddleware`. With them, Redux Toolkit's serializable check looks only at what an action
 * changed, and not at the whole state. It skips only frozen objects that have already passed, so it reports the same
 * problems as without these options.
 *
 * @example
 * import { configureStore } from '@reduxjs/toolkit'
 * const store = configureStore({
 *   reducer: () => BT.singleton('tea', 3),
 *   middleware: (getDefaultMiddleware) => getDefaultMiddleware(Redux.devChecks),
 * })
 * assert.strictEqual(store.getState().size, 1)
 *
 * @category reducers
 */
export const devChecks: {
  readonly serializableCheck: {
    readonly disableCache: true
    readonly getEntries: (value: object) => Array<[string, unknown]>
  }
} = {
  serializableCheck: { disableCache: true, getEntries: (value) => (isSound(value, 0) ? [] : Object.entries(value)) },
}
