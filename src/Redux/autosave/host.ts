// The Redux store as the rest of autosave sees it: its reducer, its saved slice, and the ways to run the reducer.
import type { Reducer, UnknownAction } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import { isProduction } from '../../base/isProduction.js'
import { keepingInsideUndoable, lazySlicesOf, probeAction, withLazySlices } from './lazySlices.js'
import { missingKeys, objectAt, type Slice } from './paths.js'
import { reduceWithoutPersisting } from './reduxPersist.js'

/** Makes the Redux store show a journal's state. It has no payload, so that no logger or check has to read a state. */
export const LOADED = '@@fp-ts-btree/LOADED'

/** Actions that are replayed, not dispatched. One autosave's reducer may wrap another's, which must not record them. */
export const replayedActions = /*#__PURE__*/ new WeakSet<UnknownAction>()

export interface Host {
  readonly slice: Slice
  /** The application's current reducer, but it keeps the stored slices that have no reducer. */
  readonly reduce: (root: unknown, action: UnknownAction) => unknown
  /** The same, for an action object that is never dispatched. */
  readonly replay: (root: unknown, action: UnknownAction) => unknown
  /** The slice's initial state. */
  readonly initial: () => unknown
  /** Dispatches `LOADED`. */
  readonly show: () => void
  /** In development, warns once if a loaded state lacks a field of the initial state. */
  readonly checkFields: (loaded: unknown) => void
}

/** `firstRoot` is the state that the Redux store was made with. */
export const hostOf = (
  slice: Slice,
  reducer: Reducer,
  firstRoot: unknown,
  dispatch: (action: UnknownAction) => void,
): Host => {
  const runAside: Host['replay'] = (root, action) => {
    replayedActions.add(action)
    return reduceWithoutPersisting(reducer, root, action)
  }

  const keepingSlices =
    (run: Host['reduce']): Host['reduce'] =>
    (root, action) => {
      const { end, settled } = keepingInsideUndoable(() => run(root, action))
      const probe = (state: unknown): unknown => slice.read(runAside(slice.write(root, state), probeAction()))
      const found = lazySlicesOf(probe, slice.read(root), slice.read(end), settled)
      const prefix = slice.key === undefined ? [] : [slice.key]
      const inRoot = found.map(({ path, keys }) => ({ path: [...prefix, ...path], keys }))
      return withLazySlices(inRoot, root, end)
    }

  const initial = (): unknown => {
    for (const start of [undefined, slice.write(firstRoot, undefined)]) {
      try {
        const state = slice.read(runAside(start, probeAction()))
        if (state !== undefined) return state
      } catch {
        // A reducer need not have an initial state of its own, if its store is always given a `preloadedState`.
      }
    }
    return slice.read(firstRoot)
  }

  let hasWarned = false
  const checkFields = (loaded: unknown): void => {
    if (hasWarned || isProduction()) return
    const expected = initial()
    const fields = missingKeys(expected, loaded).flatMap(({ path, keys }) =>
      // JSON does not keep a field that is `undefined`.
      keys.filter((key) => objectAt(expected, path)?.[key] !== undefined).map((key) => [...path, key].join('.')),
    )
    hasWarned = fields.length > 0
    if (!hasWarned) return
    console.warn(
      `fp-ts-btree: the state that autosave loaded lacks ${describe(fields)}, which the initial state has. ` +
        'To fill in fields that were added since the save, wrap the shape in Shape.withDefaults(shape, initialState).',
    )
  }

  return {
    slice,
    reduce: keepingSlices(reducer),
    replay: keepingSlices(runAside),
    initial,
    checkFields,
    show: () => dispatch({ type: LOADED }),
  }
}
