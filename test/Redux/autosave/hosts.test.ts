// Autosave among the other things that a Redux store has.
import { ActionCreators as Travel, instrument } from '@redux-devtools/instrument'
import { combineReducers, compose, legacy_createStore as createStore } from '@reduxjs/toolkit'
import { autosave } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as t from 'io-ts'
import { persistReducer, persistStore } from 'redux-persist'
import { describe, expect, test, vi } from 'vitest'
import { printedBy } from '../../support/program'
import {
  added,
  clicks,
  database,
  failing,
  log,
  logShape,
  OK,
  open,
  seeded,
  stored,
  tabOf,
  withoutChannel,
} from './support'

test.each(['concat', 'prepend'])("with the enhancers' %s, a thunk runs once and its actions count", async (order) => {
  const db = await seeded(['a'])
  const tab = open(db, { order })
  const twice = added('b')
  const thunk = vi.fn((dispatch) => [dispatch(twice), dispatch(twice)])
  tab.dispatch(thunk)
  tab.dispatch(twice)
  await tab.autosave.flush()
  expect([await stored(db), thunk.mock.calls.length]).toEqual([['a', 'b', 'b', 'b'], 1])
})

test('two of them save two slices, under one status', async () => {
  const [logs, counts] = [await seeded(['a']), await seeded(5, Shape.value(t.number))]
  const enhancers = [
    autosave({ store: Store.make({ db: logs, shape: logShape }), name: 'state', slice: 'log' }),
    autosave({ store: Store.make({ db: counts, shape: Shape.value(t.number) }), name: 'state', slice: 'clicks' }),
  ]
  const tab = tabOf((getDefault) => getDefault().concat(enhancers), { reducer: { log: log.reducer, clicks } })
  for (const action of [added('b'), { type: 'click' }]) tab.dispatch(action)
  expect([await tab.autosave.flush(), tab.getState()]).toEqual([OK, { log: ['a', 'b'], clicks: 6 }])
  expect([await stored(logs), await stored(counts, Shape.value(t.number))]).toEqual([['a', 'b'], 6])
  failing(logs, 'batch')
  tab.dispatch(added('c'))
  expect([(await tab.autosave.flush())._tag, tab.autosave.status()._tag]).toEqual(['Left', 'Failed'])
})

describe('replaceReducer', () => {
  test('keeps saving', async () => {
    const db = await seeded(['a'])
    const tab = open(db)
    tab.replaceReducer(combineReducers({ log: (state, action) => log.reducer(log.reducer(state, action), action) }))
    tab.dispatch(added('b'))
    await tab.autosave.flush()
    expect(await stored(db)).toEqual(['a', 'b', 'b'])
  })

  test('finds the stored state of a slice that comes late, which saves before then have kept', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const shape = Shape.struct({ log: logShape })
    const db = await seeded({ log: ['a'], clicks: 5 }, shape)
    const tab = open(db, { shape, slice: undefined, reducer: { log: log.reducer } })
    tab.dispatch(added('b'))
    await tab.autosave.flush()
    expect(await stored(db, shape)).toEqual({ log: ['a', 'b'], clicks: 5 })
    tab.replaceReducer(combineReducers({ log: log.reducer, clicks }))
    tab.dispatch({ type: 'click' })
    await tab.autosave.flush()
    expect(await stored(db, shape)).toEqual({ log: ['a', 'b'], clicks: 6 })
  })
})

test.each([
  ['a jump', [Travel.jumpToState(0)], []],
  ['a skipped action', [Travel.toggleAction(3)], ['a', 'b', 'd']],
  ['an action skipped and brought back', [Travel.toggleAction(3), Travel.toggleAction(3)], ['a', 'b', 'c', 'd']],
])('in Redux DevTools, %s shows and is not saved', async (_, travels, shown) => {
  const db = await seeded(['a'])
  const enhancer = autosave({ store: Store.make({ db, shape: logShape }), name: 'state' })
  const tab = createStore(log.reducer, compose(enhancer, instrument()))
  tab.dispatch(added('b'))
  await tab.autosave.ready
  for (const item of ['c', 'd']) tab.dispatch(added(item))
  for (const travel of travels) tab.liftedStore.dispatch(travel)
  expect(tab.getState()).toEqual(shown)
  tab.dispatch(added('e'))
  expect([await tab.autosave.stop(), await stored(db)]).toEqual([OK, ['a', 'b', 'c', 'd', 'e']])
})

test('after stop, a Node process ends, even if its saves were failing', () => {
  const program = `
    const { configureStore } = require('@reduxjs/toolkit')
    const { MemoryLevel } = require('memory-level')
    const { autosave } = require('fp-ts-btree/Redux')
    const Shape = require('fp-ts-btree/Shape')
    const Store = require('fp-ts-btree/Store')
    const db = new MemoryLevel()
    const enhancer = autosave({ store: Store.make({ db, shape: Shape.value(require('io-ts').number) }), name: 'count' })
    const store = configureStore({ reducer: (count = 0) => count + 1, enhancers: (all) => all().concat(enhancer) })
    store.autosave.ready.then(async () => {
      await db.close()
      store.dispatch({ type: 'any' })
      await store.autosave.flush()
      console.log((await store.autosave.stop()).left._tag)
    })`
  expect(printedBy(program)).toBe('Database\n')
})

describe('beside redux-persist', () => {
  const storageOf = (items) => ({
    getItem: async (key) => items[key] ?? null,
    setItem: vi.fn(async (key, value) => void (items[key] = value)),
    removeItem: vi.fn(async (key) => void delete items[key]),
  })
  const openPersisted = (db, reducer, options = {}) => {
    const tab = open(db, { reducer, middleware: () => [], ...options })
    const persistor = persistStore(tab)
    const rehydrated = vi.waitFor(() => expect(persistor.getState().bootstrapped).toBe(true), { interval: 1 })
    return { tab, persistor, rehydrated }
  }
  const aroundRoot = (storage, more = {}) =>
    persistReducer({ key: 'root', storage, timeout: 0, ...more }, combineReducers({ log: log.reducer, clicks }))

  test.each([
    ['the root', (storage) => aroundRoot(storage, { blacklist: ['log'] })],
    [
      'another slice',
      (storage) => {
        const counting = (count = 0, action) => count + Number([added.type, 'click'].includes(action.type))
        const counts = combineReducers({ clicks: (count = -1, action) => counting(count, action) })
        return combineReducers({
          log: log.reducer,
          counts: persistReducer({ key: 'root', storage, timeout: 0 }, counts),
        })
      },
    ],
  ])('a replay does not make a persistReducer around %s write an old state', async (_, reducerOf) => {
    withoutChannel()
    const [db, items] = [database(), {}]
    const { tab, persistor, rehydrated } = openPersisted(db, reducerOf(storageOf(items)))
    await Promise.all([rehydrated, tab.autosave.ready])
    await Store.make({ db, shape: logShape }).save('state', ['theirs'])()
    for (const action of [added('mine'), { type: 'click' }, { type: 'click' }]) tab.dispatch(action)
    await tab.autosave.flush()
    await persistor.flush()
    expect([JSON.parse(items['persist:root']).clicks, await stored(db)]).toEqual(['2', ['theirs', 'mine']])
  })

  test('its own actions are not replayed', async () => {
    const storage = storageOf({})
    const { tab, persistor } = openPersisted(await seeded(['a']), aroundRoot(storage))
    persistor.purge()
    await tab.autosave.flush()
    expect(storage.removeItem).toHaveBeenCalledOnce()
  })

  test.each([
    ['a slice', 'log', logShape, ['new']],
    ['the whole state', undefined, Shape.struct({}), { log: ['new'], clicks: 0 }],
  ])('for %s, the stored state wins over a copy that is rehydrated later', async (_, slice, shape, state) => {
    const db = await seeded(state, shape)
    let release
    const getItem = () => new Promise((resolve) => (release = () => resolve('{"log":"[\\"old\\"]"}')))
    const { tab, rehydrated } = openPersisted(db, aroundRoot({ ...storageOf({}), getItem }), { slice, shape })
    await tab.autosave.ready
    release()
    await rehydrated
    expect(tab.getState()).toMatchObject({ log: ['new'], _persist: { rehydrated: true } })
  })
})

test('a Redux store that a server render drops leaves no timer or channel, and is garbage collected', () => {
  const program = `
    require('node:v8').setFlagsFromString('--expose-gc')
    const gc = require('node:vm').runInNewContext('gc')
    const channels = new Set()
    globalThis.BroadcastChannel = class extends BroadcastChannel {
      constructor(name) { channels.add(super(name)) }
      close() { channels.delete(this), super.close() }
    }
    const { configureStore } = require('@reduxjs/toolkit')
    const { MemoryLevel } = require('memory-level')
    const { BrowserLevel } = require('browser-level')
    const { autosave } = require('fp-ts-btree/Redux')
    const Shape = require('fp-ts-btree/Shape')
    const Store = require('fp-ts-btree/Store')
    const timers = []
    const { setTimeout } = globalThis
    globalThis.setTimeout = (callback, delay) => (timers.push(delay), setTimeout(callback, delay))
    const render = async (saves) => {
      const reducer = (count = 0) => count + 1
      const enhancers = (all) => all().concat(autosave({ store: saves, name: 'count' }))
      const store = configureStore({ reducer, preloadedState: 1, enhancers })
      store.dispatch({ type: 'any' })
      await store.autosave.ready
      return new WeakRef(reducer)
    }
    const main = async () => {
      const closed = new MemoryLevel()
      await closed.close()
      const stores = [new BrowserLevel('app'), closed, new MemoryLevel()].map((db) => Store.make({ db, shape: Shape.value() }))
      const refs = [await render(stores[0])]
      await new Promise(setImmediate)
      console.log('without IndexedDB:', timers.length, channels.size)
      for (const saves of stores.slice(1)) refs.push(await render(saves))
      const alive = () => refs.filter((ref) => ref.deref()).length
      for (let turn = 0; turn < 100 && alive() + channels.size > 0; turn++) {
        await new Promise((resolve) => setTimeout(resolve, 20))
        gc()
      }
      console.log('in the end:', alive(), channels.size, 'of', stores.length)
    }
    main()`
  expect(printedBy(program)).toBe('without IndexedDB: 0 0\nin the end: 0 0 of 3\n')
})
