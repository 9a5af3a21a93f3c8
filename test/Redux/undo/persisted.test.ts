// What redux-undo left in redux-persist, opened by `undoable`.
import { combineReducers, configureStore, createEntityAdapter, createReducer } from '@reduxjs/toolkit'
import { ActionCreators, createTreeAdapter, excludeAction, toHistory, undoable } from 'fp-ts-btree/Redux'
import * as Timeline from 'fp-ts-btree/Timeline'
import { persistReducer, persistStore } from 'redux-persist'
import autoMergeLevel1 from 'redux-persist/lib/stateReconciler/autoMergeLevel1'
import autoMergeLevel2 from 'redux-persist/lib/stateReconciler/autoMergeLevel2'
import hardSet from 'redux-persist/lib/stateReconciler/hardSet'
import reduxUndo from 'redux-undo'
import { describe, expect, test } from 'vitest'

const { undo, redo } = ActionCreators
const add = { type: 'add' }
const counter = (state = { count: 0 }, { type }) =>
  ['add', 'push'].includes(type) ? { count: state.count + 1 } : state
const counts = (timeline) =>
  Object.values(toHistory(timeline)).map((states) => [states].flat().map(({ count }) => count))

const PLACES = {
  'at the root': [(persist, reducer) => persist(reducer), (state) => state],
  'under the root': [(persist, doc) => persist(combineReducers({ doc })), (state) => state.doc],
  'in a slice of its own': [(persist, doc) => combineReducers({ doc: persist(doc) }), (state) => state.doc],
  'two levels down': [
    (persist, doc) => persist(combineReducers({ app: combineReducers({ doc }) })),
    (state) => state.app.doc,
  ],
}

describe.each(
  Object.entries({ autoMergeLevel1, autoMergeLevel2, hardSet }).flatMap(([name, reconciler]) =>
    Object.entries(PLACES).map(([place, ways]) => [name, place, reconciler, ...ways]),
  ),
)('under %s, %s', (_name, _place, stateReconciler, mount, find) => {
  /** Starts an app on what earlier ones left in `items`, dispatches, and gives its last history. */
  const launch = async (items, reducer, ...actions) => {
    const storage = {
      getItem: async (key) => items.get(key) ?? null,
      setItem: async (key, text) => void items.set(key, text),
      removeItem: async (key) => void items.delete(key),
    }
    const persist = (inner) => persistReducer({ key: 'app', storage, stateReconciler, timeout: 0 }, inner)
    const store = configureStore({ reducer: mount(persist, reducer), middleware: () => [] })
    let persistor
    await new Promise((resolve) => (persistor = persistStore(store, null, resolve)))
    actions.forEach(store.dispatch)
    await persistor.flush()
    return find(store.getState())
  }

  test("the history opens whole, and redux-undo's fields then go", async () => {
    const items = new Map()
    await launch(items, reduxUndo(counter), add, add, add, undo())
    expect(counts(await launch(items, undoable(counter)))).toEqual([[0, 1], [2], [3]])
    expect(counts(await launch(items, undoable(counter)))).toEqual([[0, 1], [2], [3]])
    expect(counts(await launch(items, undoable(counter), redo(), add))).toEqual([[0, 1, 2, 3], [4], []])
    expect([...items.values()].join()).not.toMatch(/past|future|_latestUnfiltered|index/)
    expect(counts(await launch(items, undoable(counter), undo()))).toEqual([[0, 1, 2], [3], [4]])
  })

  test('the entities of each step are there, when the adapter is switched too', async () => {
    const reducerOf = (adapter) => createReducer(adapter.getInitialState(), (on) => on.addCase('add', adapter.addOne))
    const added = (id) => ({ type: 'add', payload: { id } })
    const [items, adapter] = [new Map(), createTreeAdapter()]
    const ids = async (...actions) =>
      adapter.getSelectors().selectIds((await launch(items, undoable(reducerOf(adapter)), ...actions)).present)
    await launch(items, reduxUndo(reducerOf(createEntityAdapter())), added('b'), added('a'))
    expect(await ids(added('c'))).toEqual(['b', 'a', 'c'])
    expect(await ids(undo(), undo())).toEqual(['b'])
    expect(await ids()).toEqual(['b'])
    expect(await ids(redo(), redo())).toEqual(['b', 'a', 'c'])
  })
})

test('a preloaded history goes on as it would in redux-undo, after a filtered action too', () => {
  const options = { filter: excludeAction('push') }
  const theirs = reduxUndo(counter, options)
  const history = [add, add, { type: 'push' }].reduce((state, action) => theirs(state, action), theirs(undefined, {}))
  const store = configureStore({
    reducer: undoable(counter, options),
    preloadedState: JSON.parse(JSON.stringify(history)),
  })
  store.dispatch(add)
  const { past, present, future } = theirs(history, add)
  expect(toHistory(store.getState())).toEqual({ past, present, future })
})

test("steps that the first release made beside redux-undo's fields are the newer history", () => {
  const old = { past: [{ count: 0 }], present: { count: 1 }, future: [], index: 1, limit: 2 }
  const timeline = undoable(counter)(Timeline.of({ count: 7 }), add)
  expect(counts(undoable(counter)({ ...old, ...timeline }, add))).toEqual([[7, 8], [9], []])
  expect(counts(undoable(counter)({ ...timeline, ...old }, add))).toEqual([[0, 1], [2], []])
})

test('a call with no action gives the state, or the initial one', () => {
  const timeline = Timeline.of({ count: 5 })
  expect(undoable(counter, { filter: null, groupBy: null })().present).toEqual({ count: 0 })
  expect(undoable(counter)(timeline)).toBe(timeline)
})

test('a history that was persisted without its past and future starts at its present', () => {
  const theirs = [{ type: 'start' }, add, add, add].reduce(
    (state, action) => reduxUndo(counter)(state, action),
    undefined,
  )
  const stored = Object.fromEntries(Object.entries(theirs).filter(([name]) => !['past', 'future'].includes(name)))
  const reducer = undoable(counter)
  const initial = reducer()
  const rehydrated = autoMergeLevel1(stored, initial, initial, {})
  const timeline = [add, undo()].reduce((state, action) => reducer(state, action), rehydrated)
  expect(counts(timeline)).toEqual([[], [3], [4]])
  expect(timeline).not.toHaveProperty('_latestUnfiltered')
})
