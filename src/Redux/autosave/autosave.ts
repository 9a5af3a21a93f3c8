// The store enhancer. It records actions around the reducer, the one place that every action passes, whoever
// dispatched it and in whatever order the enhancers are.
import type { Action, Reducer, StoreEnhancer, UnknownAction } from '@reduxjs/toolkit'
import { assertFunction } from '../../base/assertFunction.js'
import { describe } from '../../base/describe.js'
import { isObject } from '../../base/isObject.js'
import { knownOptions } from '../../base/knownOptions.js'
import { LOADED, replayedActions, sliceAt, type Journal } from './journal.js'
import { saverOf } from './saver.js'
import { combined } from './status.js'
import type { Autosave, AutosaveOptions } from './types.js'

const assertOptions = <S>(options: AutosaveOptions<S>): void => {
  const { store, name, slice, onProgress } = knownOptions(options, ['store', 'name', 'slice', 'onProgress'])
  const demand = (holds: boolean, demand: string, value: unknown): void => {
    if (!holds) throw new TypeError(`${demand}, not ${describe(value)}`)
  }
  demand(isObject(store) && typeof store.loadWithAddress === 'function', 'store must be what Store.make gives', store)
  demand(typeof name === 'string', 'name must be a string', name)
  demand(slice === undefined || typeof slice === 'string', 'slice must be a key of the state', slice)
  if (onProgress !== undefined) assertFunction('onProgress', onProgress)
}

/** The first action of Redux DevTools' log. When it comes again, they are recomputing the whole log. */
const DEV_TOOLS_INIT = '@@INIT'

/** An enhancer works with any state and any action, and passes both on as they are. */
const untyped = <S, A extends Action, P>(reducer: Reducer<S, A, P>): Reducer => reducer as Reducer

const enhancer =
  (options: AutosaveOptions<unknown>): StoreEnhancer<{ readonly autosave: Autosave }> =>
  (createStore) =>
  (firstReducer, preloadedState) => {
    const slice = sliceAt(options.slice)
    let reducer = untyped(firstReducer)
    let journal: Journal | undefined = undefined

    // DevTools call the reducer again with past actions, which must not be saved twice. But one object may also be
    // dispatched twice, and middleware inside this enhancer does not use its `dispatch`.
    const seen = new WeakSet<Action>()
    let entering: unknown
    let isRecomputing = false
    const recording: Reducer = (root, action: UnknownAction) => {
      if (journal === undefined || replayedActions.has(action)) return reducer(root, action)
      if (action.type === DEV_TOOLS_INIT) isRecomputing = true
      const isDispatched = action === entering || (!isRecomputing && (!seen.has(action) || journal.isLatest(root)))
      entering = undefined
      seen.add(action)
      return isDispatched ? journal.reduce(root, action) : journal.recompute(root, action)
    }

    const store = createStore(recording, preloadedState)
    const root: unknown = store.getState()
    if (!slice.has(root)) {
      const keys = isObject(root) ? Object.keys(root) : []
      throw new TypeError(`The state has no slice ${describe(slice.key)} to save. Its keys are ${describe(keys)}`)
    }
    store.subscribe(() => (isRecomputing = false))

    const dispatch: typeof store.dispatch = <A extends UnknownAction>(action: A) => {
      entering = action
      try {
        return store.dispatch(action)
      } finally {
        entering = undefined
      }
    }
    const current: Reducer = (root, action) => reducer(root, action)
    const host = { root, reducer: current, show: () => dispatch({ type: LOADED }) }
    const saver = saverOf(options, host, slice.has(preloadedState) ? 'Preloaded' : 'Initial')
    journal = saver.journal
    const inner: { readonly getState: unknown; readonly autosave?: Autosave } = store

    return {
      ...store,
      dispatch,
      replaceReducer: <S, A extends Action>(next: Reducer<S, A>) => {
        // Redux says what is wrong with anything but a function.
        if (typeof next === 'function') reducer = untyped(next)
        store.replaceReducer(typeof next === 'function' ? recording : untyped(next))
      },
      autosave: inner.autosave === undefined ? saver.autosave : combined(inner.autosave, saver.autosave),
    }
  }

/**
 * O(1) for an action, and O(new nodes) for a save. A store enhancer that keeps the state, or one key of it, in a
 * `Store`, and the same in every tab.
 *
 * @example
 * import { configureStore } from '@reduxjs/toolkit'
 * import { MemoryLevel } from 'memory-level'
 *
 * const saves = Store.make({ db: new MemoryLevel(), shape: Shape.value(t.number) })
 * const store = configureStore({
 *   reducer: { count: (count: number = 0, action: { type: string }) => count + Number(action.type === 'add') },
 *   enhancers: (getDefault) => getDefault().concat(Redux.autosave({ store: saves, name: 'count', slice: 'count' })),
 * })
 * store.dispatch({ type: 'add' })
 * await store.autosave.flush()
 * assert.deepStrictEqual(await saves.load('count')(), E.right(1))
 *
 * @category autosave
 */
export const autosave = <S>(options: AutosaveOptions<S>): StoreEnhancer<{ readonly autosave: Autosave }> => {
  assertOptions(options)
  // An enhancer's type holds for every state. Each save checks that the state fits the store's shape.
  return enhancer({ ...options } as AutosaveOptions<unknown>)
}
