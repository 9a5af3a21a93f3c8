// The store enhancer.
import type { Action, Reducer, Store, StoreEnhancer, StoreEnhancerStoreCreator, UnknownAction } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import { isObject } from '../../base/isObject.js'
import { knownOptions } from '../../base/knownOptions.js'
import { Journal, LOADED } from './journal.js'
import { saver } from './saver.js'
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
  demand(onProgress === undefined || typeof onProgress === 'function', 'onProgress must be a function', onProgress)
}

/** The first action of Redux DevTools' log. Seen again, it means that they are computing the whole log again. */
const DEV_TOOLS_INIT = '@@INIT'

const enhancer =
  (options: AutosaveOptions<unknown>) =>
  (createStore: StoreEnhancerStoreCreator) =>
  (reducer: Reducer, preloadedState: unknown): Store & { readonly autosave: Autosave } => {
    const journal = new Journal(reducer, options.slice, () => wake())

    // DevTools call the reducer again with actions of the past, which must not be saved twice. But one object may also
    // be dispatched twice, and middleware inside this enhancer does not use its `dispatch`.
    const seen = new WeakSet<Action>()
    let entering: unknown
    let isRecomputing = false
    const isDispatched = (root: unknown, action: Action): boolean => {
      if (action.type === DEV_TOOLS_INIT) isRecomputing = true
      const isNew = action === entering || (!isRecomputing && (!seen.has(action) || journal.isLatest(root)))
      entering = undefined
      seen.add(action)
      return isNew
    }
    const recording: Reducer = (root, action: UnknownAction) =>
      journal.reduce(root, action, () => isDispatched(root, action))

    const store: Store & { readonly autosave?: Autosave } = createStore(recording, preloadedState)
    journal.open(store.getState())
    store.subscribe(() => (isRecomputing = false))

    const dispatch: typeof store.dispatch = (action) => {
      entering = action
      try {
        return store.dispatch(action)
      } finally {
        entering = undefined
      }
    }
    const { autosave, wake } = saver(options, journal, journal.has(preloadedState), () => dispatch({ type: LOADED }))

    return {
      ...store,
      dispatch,
      replaceReducer: (next: Reducer) => {
        // Redux says what is wrong with anything but a function.
        if (typeof next === 'function') journal.reducer = next
        store.replaceReducer(typeof next === 'function' ? recording : next)
      },
      autosave: store.autosave === undefined ? autosave : combined(store.autosave, autosave),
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
  // An enhancer's type holds for every state. Whether this one fits the store's shape is checked by each save.
  return enhancer({ ...options } as AutosaveOptions<unknown>) as StoreEnhancer<{ readonly autosave: Autosave }>
}
