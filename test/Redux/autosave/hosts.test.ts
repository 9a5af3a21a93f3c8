// Autosave among the other things that a Redux store has.
import { ActionCreators as Travel, instrument } from '@redux-devtools/instrument'
import { combineReducers, compose, legacy_createStore as createStore } from '@reduxjs/toolkit'
import { autosave } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as t from 'io-ts'
import { describe, expect, test, vi } from 'vitest'
import { printedBy } from '../../support/program'
import { added, clicks, failing, log, logShape, OK, open, seeded, stored, tabOf } from './support'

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
