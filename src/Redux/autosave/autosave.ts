// The store enhancer. It records actions around the reducer, the one place that every action passes, whoever
// dispatched it and in whatever order the enhancers are.
import type { Action, Reducer, StoreEnhancer, UnknownAction } from '@reduxjs/toolkit'
import { assertFunction } from '../../base/assertFunction.js'
import { describe } from '../../base/describe.js'
import { isObject } from '../../base/isObject.js'
import { knownOptions } from '../../base/knownOptions.js'
import { combined } from './group.js'
import { hostOf, replayedActions } from './host.js'
import { namesOf, type Names } from './names.js'
import { sliceAt } from './paths.js'
import type { Autosave, AutosaveOptions, Settings } from './types.js'

type Options<S, Root> = Omit<AutosaveOptions<S>, 'name'> & { readonly name: string | ((root: Root) => string | null) }

const settingsOf = <S, Root>(options: Options<S, Root>): Settings => {
  const { store, name, slice, onProgress } = knownOptions(options, ['store', 'name', 'slice', 'onProgress'])
  const demand = (holds: boolean, demand: string, value: unknown): void => {
    if (!holds) throw new TypeError(`${demand}, not ${describe(value)}`)
  }
  demand(isObject(store) && typeof store.loadWithAddress === 'function', 'store must be what Store.make gives', store)
  demand(typeof name === 'string' || typeof name === 'function', 'name must be a string or a function', name)
  demand(slice === undefined || typeof slice === 'string', 'slice must be a key of the state', slice)
  demand(
    typeof name === 'string' || slice !== undefined,
    'If name is a function, slice must be a key of the state',
    slice,
  )
  if (onProgress !== undefined) assertFunction('onProgress', onProgress)
  // An enhancer's type holds for every state, so nothing ties `S` and `Root` to the Redux store's.
  return { store, slice, onProgress, nameOf: typeof name === 'string' ? () => name : name } as Settings
}

/** The first action of Redux DevTools' log. When it comes again, they are recomputing the whole log. */
const DEV_TOOLS_INIT = '@@INIT'

/** An enhancer works with any state and any action, and passes both on as they are. */
const untyped = <S, A extends Action, P>(reducer: Reducer<S, A, P>): Reducer => reducer as Reducer

const enhancer =
  (settings: Settings): StoreEnhancer<{ readonly autosave: Autosave }> =>
  (createStore) =>
  (firstReducer, preloadedState) => {
    const slice = sliceAt(settings.slice)
    let reducer = untyped(firstReducer)
    let names: Names | undefined = undefined

    // DevTools call the reducer again with past actions, which must not be saved twice. But one object may also be
    // dispatched twice, and middleware inside this enhancer does not use its `dispatch`.
    const seen = new WeakSet<Action>()
    /** The slice that an action saw in place of the Redux store's, for when DevTools recompute that action. */
    const substitutes = new WeakMap<Action, unknown>()
    let entering: unknown
    let latest: unknown
    let isRecomputing = false
    const recording: Reducer = (root, action: UnknownAction) => {
      if (names === undefined || replayedActions.has(action)) return reducer(root, action)
      if (action.type === DEV_TOOLS_INIT) isRecomputing = true
      const isDispatched = action === entering || (!isRecomputing && (!seen.has(action) || root === latest))
      entering = undefined
      seen.add(action)
      if (!isDispatched)
        return reducer(substitutes.has(action) ? slice.write(root, substitutes.get(action)) : root, action)
      const { start, end } = names.reduce(root, action)
      if (start !== root) substitutes.set(action, slice.read(start))
      return (latest = end)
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
    const host = hostOf(slice, current, root, dispatch)
    names = namesOf(settings, host, root, slice.has(preloadedState) ? 'Preloaded' : 'Initial')
    const { autosave } = names
    const inner: { readonly getState: unknown; readonly autosave?: Autosave } = store

    return {
      ...store,
      dispatch,
      replaceReducer: <S, A extends Action>(next: Reducer<S, A>) => {
        // Redux says what is wrong with anything but a function.
        if (typeof next === 'function') reducer = untyped(next)
        store.replaceReducer(typeof next === 'function' ? recording : untyped(next))
      },
      autosave: inner.autosave === undefined ? autosave : combined(inner.autosave, autosave),
    }
  }

/**
 * O(new nodes) for a save. An action also costs a pass over the keys of each object that it copies. A Redux store
 * enhancer that loads the state from a `Store`, saves it after each change, and keeps all tabs in step. With `slice`,
 * it does that for one key of the state. It also deletes the database's old records.
 *
 * There are two call forms. `name` is either a string, or a function of the root state that returns a name, or `null`
 * to save nothing. A function needs `slice`. When its result changes, earlier actions are still saved under the old
 * name, and the action that changed it is saved under neither name. The slice shows its initial state, and then what is
 * stored under the new name.
 *
 * @example
 * import { configureStore } from '@reduxjs/toolkit'
 * import { MemoryLevel } from 'memory-level'
 *
 * const saves = Store.make({ db: new MemoryLevel(), shape: Shape.value(t.number) })
 * const store = configureStore({
 *   reducer: { count: (count: number = 0, action: { type: string }) => count + Number(action.type === 'add') },
 *   enhancers: (getDefault) => getDefault().prepend(Redux.autosave({ store: saves, name: 'count', slice: 'count' })),
 * })
 * store.dispatch({ type: 'add' })
 * await store.autosave.flush()
 * assert.deepStrictEqual(await saves.load('count')(), E.right(1))
 *
 * @category autosave
 */
export const autosave = <S, Root = never>(
  // One signature, since an overloaded function loses its type parameters in `pipe` and `flow`.
  options:
    | AutosaveOptions<S>
    | (Omit<AutosaveOptions<S>, 'name'> & { readonly name: (root: Root) => string | null; readonly slice: string }),
): StoreEnhancer<{ readonly autosave: Autosave }> => enhancer(settingsOf<S, Root>(options))
