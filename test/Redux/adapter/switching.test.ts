// An app that has saved `createEntityAdapter`'s state, and then changes the import.
import { combineReducers, configureStore, createEntityAdapter } from '@reduxjs/toolkit'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import { persistReducer, persistStore } from 'redux-persist'
import autoMergeLevel2 from 'redux-persist/es/stateReconciler/autoMergeLevel2.js'
import hardSet from 'redux-persist/es/stateReconciler/hardSet.js'
import { describe, expect, test } from 'vitest'
import { throughJson } from '../../support/trees.js'
import { byRank } from '../commands.js'
import { sliceOf, storeOf } from '../support.js'

const OLD = [
  { id: 'z', rank: 1 },
  { id: 10, rank: 0 },
  { id: 'a', rank: 1 },
  { id: 2, rank: 1 },
]

const appOf = (create, options) => {
  const adapter = create(options)
  const { reducer, actions } = sliceOf(
    adapter,
    adapter.getInitialState({ status: 'idle' }, [{ id: 'sample', rank: 9 }]),
  )
  return { reducer, actions, select: adapter.getSelectors() }
}

const PLACES = [
  ['is the root', (persisted, items) => persisted(items), (root) => root],
  ['is under a persisted root', (persisted, items) => persisted(combineReducers({ items })), (root) => root.items],
  [
    'is persisted under the root',
    (persisted, items) => combineReducers({ items: persisted(items) }),
    (root) => root.items,
  ],
  [
    'is two levels under a persisted root',
    (persisted, items) => persisted(combineReducers({ data: combineReducers({ items }) })),
    (root) => root.data.items,
  ],
]

describe.each([
  ['without a comparer', {}],
  ['with a comparer', { sortComparer: byRank }],
])('%s', (_, options) => {
  const [theirs, ours] = [createEntityAdapter, createTreeAdapter].map((create) => appOf(create, options))

  describe.each([
    ['the default reconciler', {}],
    ['autoMergeLevel2', { stateReconciler: autoMergeLevel2 }],
    ['hardSet', { stateReconciler: hardSet }],
  ])('under redux-persist with %s', (_, config) => {
    test.each(PLACES)('a slice that %s opens whole, and what is removed stays away', async (_, rootOf, sliceIn) => {
      let saved
      const storage = { getItem: async () => saved, setItem: async (_, text) => void (saved = text) }
      const persisted = (reducer) => persistReducer({ key: 'app', storage, timeout: 0, ...config }, reducer)
      const launch = async ({ reducer, select }, ...actions) => {
        const store = configureStore({ reducer: rootOf(persisted, reducer), middleware: () => [] })
        const persistor = await new Promise((resolve) => {
          const started = persistStore(store, null, () => resolve(started))
        })
        actions.forEach(store.dispatch)
        await persistor.flush()
        const slice = sliceIn(store.getState())
        return [slice.status, ...select.selectAll(slice)]
      }
      const before = await launch(theirs, theirs.actions.setAll(OLD))
      expect(before).toHaveLength(5)
      expect(await launch(ours)).toEqual(before)
      expect(await launch(ours)).toEqual(before)

      const rest = before.filter(({ id }) => id !== 'a')
      expect(await launch(ours, ours.actions.removeOne('a'))).toEqual(rest)
      expect(saved).not.toMatch(/\bids\b|\bentities\b/)
      expect(await launch(ours)).toEqual(rest)
      await launch(ours, ours.actions.removeAll())
      expect(await launch(ours)).toEqual(['idle'])
    })
  })

  describe('as preloadedState', () => {
    const old = throughJson({ ...theirs.reducer(undefined, theirs.actions.setAll(OLD)), status: 'done' })

    test('it is read as it stands, with the same results each time', () => {
      const { items } = storeOf({ items: ours.reducer }, { items: old }).getState()
      expect(ours.select.selectAll(items)).toEqual(theirs.select.selectAll(old))
      expect(ours.select.selectAll(items)).toBe(ours.select.selectAll(items))
      expect(ours.select.selectById(items, 10)).toBe(old.entities[10])
    })

    test.each([
      ['addOne', { id: 'new', rank: 5 }],
      ['addOne', OLD[0]],
      ['updateOne', { id: 10, changes: { rank: 7 } }],
      ['removeOne', 'absent'],
      ['removeAll', undefined],
      ['setAll', []],
    ])('%s does what it did, and sheds the old fields', (method, payload) => {
      const store = storeOf({ items: ours.reducer }, { items: structuredClone(old) })
      store.dispatch(ours.actions[method](payload))
      const { items } = store.getState()
      expect(items).toEqual({ status: 'done', entityTable: expect.anything() })
      expect(ours.select.selectAll(items)).toEqual(
        theirs.select.selectAll(theirs.reducer(old, theirs.actions[method](payload))),
      )
    })
  })
})

test('what was added to a table of format 1, while the old fields lay unseen beside it, is kept with them', () => {
  const { reducer, actions, select } = appOf(createTreeAdapter, {})
  const { entityTable } = reducer(
    undefined,
    actions.setAll([
      { id: 'a', rank: 7 },
      { id: 'later', rank: 0 },
    ]),
  )
  const state = { ...createEntityAdapter().getInitialState({}, OLD), entityTable: { ...entityTable, format: 1 } }
  expect(select.selectIds(state)).toEqual(['z', 10, 'a', 2, 'later'])
  expect(select.selectById(state, 'a').rank).toBe(7)
})
