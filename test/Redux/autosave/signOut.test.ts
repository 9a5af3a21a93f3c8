// Names that change, states that are removed, and databases that are cleared.
import { combineReducers } from '@reduxjs/toolkit'
import { autosave } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as t from 'io-ts'
import { describe, expect, test, vi } from 'vitest'
import { added, clicks, database, failing, holding, log, logShape, OK, open, remove, seeded } from './support'
import { signIn, stored, tabOf, user, withoutChannel } from './support'

const slices = combineReducers({ log: log.reducer, user })
/** Redux's usual reset at sign-out. */
const reducer = (state, action) => slices(action.type === 'signIn' ? undefined : state, action)
const openAsUser = (db, options = {}) => open(db, { reducer, name: (state) => state.user, ...options })
const droppedIn = (tab) => tab.autosave.status().dropped.map(({ action }) => action.payload)
const save = (db, name, state) => Store.make({ db, shape: logShape }).save(name, state)()

describe('a name that is a function', () => {
  test.each([
    ['with a reset', reducer],
    ['without a reset', slices],
  ])('%s, each user has their own state, and a change of user erases nothing', async (_, reducer) => {
    const db = await seeded(['a'])
    await save(db, 'second', ['x'])
    const tab = openAsUser(db, { reducer })
    await tab.autosave.ready
    tab.dispatch(added('b'))
    tab.dispatch(signIn('second'))
    expect([tab.getState().log, tab.autosave.status()._tag]).toEqual([[], 'Loading'])
    tab.dispatch(added('y'))
    expect([await tab.autosave.ready, tab.getState().log]).toEqual([OK, ['x', 'y']])
    expect(await tab.autosave.flush()).toEqual(OK)
    expect([await stored(db), await stored(db, logShape, 'second')]).toEqual([
      ['a', 'b'],
      ['x', 'y'],
    ])
  })

  test('under null nothing is saved, and nothing is carried to the next name', async () => {
    const db = await seeded(['a'])
    const tab = openAsUser(db, { preloadedState: { user: null } })
    tab.dispatch(added('anonymous'))
    expect([await tab.autosave.ready, await tab.autosave.flush(), tab.autosave.status()._tag]).toEqual([
      OK,
      OK,
      'Saved',
    ])
    tab.dispatch(signIn('state'))
    await tab.autosave.flush()
    expect(tab.getState().log).toEqual(['a'])
    tab.dispatch(signIn(null))
    expect([await tab.autosave.flush(), tab.getState().log, db.writes]).toEqual([OK, [], 0])
  })

  test('the action that changes the name is saved under neither', async () => {
    const db = await seeded(['a'])
    const noting = (state = [], action) => (action.type === 'signIn' ? [...state, 'signed in'] : state)
    const tab = openAsUser(db, { reducer: { log: noting, user } })
    tab.dispatch(signIn('second'))
    expect([await tab.autosave.flush(), tab.getState().log, db.writes]).toEqual([OK, [], 0])
  })

  test('a promise of the first load waits for the name that replaces its own', async () => {
    const db = database()
    await save(db, 'second', ['x'])
    const tab = openAsUser(db)
    const { ready } = tab.autosave
    tab.dispatch(signIn('second'))
    expect([await ready, tab.getState().log]).toEqual([OK, ['x']])
  })

  test('actions that failed to save under the old name are retried, and come before later ones', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const db = database()
    const tab = openAsUser(db)
    failing(db, 'batch')
    for (const action of [added('a'), signIn(null)]) tab.dispatch(action)
    expect([(await tab.autosave.flush()).left._tag, tab.autosave.status()._tag]).toEqual(['Database', 'Failed'])
    failing(db)
    for (const action of [signIn('state'), added('b')]) tab.dispatch(action)
    await vi.waitFor(() => expect(tab.autosave.status()._tag).toBe('Saved'))
    expect([await stored(db), tab.getState().log]).toEqual([
      ['a', 'b'],
      ['a', 'b'],
    ])
    failing(db, 'batch')
    for (const action of [added('c'), signIn(null)]) tab.dispatch(action)
    await tab.autosave.flush()
    failing(db)
    await vi.advanceTimersByTimeAsync(1000)
    await vi.waitFor(async () => expect(await stored(db)).toEqual(['a', 'b', 'c']))
  })

  test('what can never be saved under the old name is reported once, and does not fail the new name', async () => {
    const db = database()
    const tab = openAsUser(db)
    for (const action of [added(7), signIn('second'), added('x')]) tab.dispatch(action)
    await vi.waitFor(() => expect(tab.autosave.status()._tag).toBe('Saved'))
    expect((await tab.autosave.flush()).left).toMatchObject({ _tag: 'Threw', cause: { _tag: 'Unsavable' } })
    expect([await tab.autosave.flush(), droppedIn(tab), await stored(db, logShape, 'second')]).toEqual([OK, [7], ['x']])
  })

  test("a tab no longer shows the old name's saves, and follows the new name's", async () => {
    const db = database()
    const [tab, first, second] = [openAsUser(db), open(db), open(db, { name: 'second' })]
    tab.dispatch(signIn('second'))
    await tab.autosave.ready
    first.dispatch(added('a'))
    await first.autosave.flush()
    second.dispatch(added('x'))
    await vi.waitFor(() => expect(tab.getState().log).toEqual(['x']))
  })

  test('beside another autosave, ready follows the name', async () => {
    const db = database()
    await save(db, 'second', ['x'])
    const enhancers = [
      autosave({ store: Store.make({ db, shape: logShape }), name: (state) => state.user, slice: 'log' }),
      autosave({ store: Store.make({ db, shape: Shape.value() }), name: 'clicks', slice: 'clicks' }),
    ]
    const tab = tabOf((getDefault) => getDefault().concat(enhancers), { reducer: { log: log.reducer, user, clicks } })
    await tab.autosave.ready
    tab.dispatch(signIn('second'))
    expect([await tab.autosave.ready, tab.getState().log]).toEqual([OK, ['x']])
  })

  test('ready waits for a name that another autosave loads', async () => {
    const db = await seeded(['a'])
    const store = Store.make({ db, shape: Shape.value() })
    await store.save('session', 'state')()
    const session = autosave({ store, name: 'session', slice: 'user' })
    const notes = autosave({ store, name: (state) => state.user, slice: 'log' })
    const tab = tabOf((getDefault) => getDefault().concat(session, notes), { reducer, preloadedState: { user: null } })
    expect([await tab.autosave.ready, tab.getState().log]).toEqual([OK, ['a']])
  })

  test("the first user's preloaded state does not reach the next, though the root reducer needs a state", async () => {
    const reducer = (state, action) => ({ log: log.reducer(state.log, action), user: user(state.user, action) })
    const tab = openAsUser(database(), { reducer, preloadedState: { user: 'state', log: ['private'] } })
    tab.dispatch(signIn('second'))
    expect(tab.getState().log).toEqual([])
  })

  test('a slice that had no reducer when the name changed starts from its initial state', async () => {
    const db = database()
    const tab = openAsUser(db)
    tab.dispatch(added('a'))
    tab.replaceReducer(combineReducers({ user }))
    tab.dispatch(signIn('second'))
    tab.replaceReducer(slices)
    expect(tab.getState().log).toEqual([])
    tab.dispatch(added('b'))
    await tab.autosave.flush()
    expect([await stored(db), await stored(db, logShape, 'second')]).toEqual([['a'], ['b']])
  })

  test('a mistake throws, names the cause, and changes nothing', async () => {
    const db = await seeded(['a'])
    expect(() => openAsUser(db, { slice: undefined })).toThrow(/If name is a function, slice must be a key/)
    const tab = openAsUser(db)
    await tab.autosave.ready
    expect(() => tab.dispatch(signIn(5))).toThrow('must return a string or null, not 5')
    expect(tab.getState()).toEqual({ log: ['a'], user: 'state' })
    const circular = open(database(), { name: (state) => state.log[0] ?? null })
    expect(() => circular.dispatch(added('a'))).toThrow('must not depend on the slice "log"')
  })
})

describe('store.remove', () => {
  test('an idle tab returns to the initial state by itself, and then saves only what is new', async () => {
    const db = await seeded(['secret'])
    const tab = open(db, { preloadedState: { log: ['preloaded'] } })
    await tab.autosave.ready
    await remove(db)
    await vi.waitFor(() => expect(tab.getState().log).toEqual([]))
    expect([await tab.autosave.flush(), await stored(db)]).toEqual([OK, 'NotFound'])
    tab.dispatch(added('new'))
    expect([await tab.autosave.flush(), await stored(db)]).toEqual([OK, ['new']])
  })

  test.each([
    ['it stays absent', ['secret'], 'NotFound'],
    ['it was never saved', undefined, 'NotFound'],
    ['another state is saved after it', ['secret'], ['other']],
    ['the same state is saved after it', ['secret'], ['secret']],
  ])('unsaved actions are dropped and listed, if %s', async (_, before, after) => {
    withoutChannel()
    const db = before ? await seeded(before) : database()
    const tab = open(db)
    await tab.autosave.ready
    await remove(db)
    if (after !== 'NotFound') await save(db, 'state', after)
    tab.dispatch(added('unsaved'))
    expect([await tab.autosave.flush(), await stored(db), droppedIn(tab)]).toEqual([OK, after, ['unsaved']])
    expect(tab.getState().log).toEqual(after === 'NotFound' ? [] : after)
  })

  test.each(['get', 'batch'])(
    'a tab in the middle of a save, at its %s, does not write the state back',
    async (call) => {
      withoutChannel()
      const db = await seeded(['secret'])
      const tab = open(db)
      await tab.autosave.ready
      const held = holding(db, call)
      tab.dispatch(added('saving'))
      const release = await held
      const removal = remove(db)
      tab.dispatch(added('unsaved'))
      release()
      await removal
      expect([await tab.autosave.flush(), await stored(db), tab.getState().log]).toEqual([OK, 'NotFound', []])
      expect(droppedIn(tab)).toEqual(['unsaved'])
    },
  )

  test('right after a sign-out, it also wins over the last actions under that name', async () => {
    const db = await seeded(['secret'])
    const tab = openAsUser(db)
    await tab.autosave.ready
    for (const action of [added('last'), signIn(null)]) tab.dispatch(action)
    await remove(db)
    expect([await tab.autosave.flush(), await stored(db), droppedIn(tab)]).toEqual([OK, 'NotFound', ['last']])
  })

  test('it holds when the database is cleared right after it, and a later clear is only a clear', async () => {
    const db = await seeded(['a'])
    const tab = open(db)
    await tab.autosave.ready
    await remove(db)
    await db.clear()
    await vi.waitFor(() => expect(tab.getState().log).toEqual([]))
    tab.dispatch(added('b'))
    await tab.autosave.flush()
    await db.clear()
    tab.dispatch(added('c'))
    await tab.autosave.flush()
    expect(await stored(db)).toEqual(['b', 'c'])
  })

  test('with a clear after it, it also wins over a save under the old name that is waiting to be retried', async () => {
    const db = await seeded(['a'])
    const tab = openAsUser(db)
    await tab.autosave.ready
    failing(db, 'batch')
    tab.dispatch(added('b'))
    tab.dispatch(signIn(null))
    await tab.autosave.flush()
    failing(db)
    const listener = new BroadcastChannel('fp-ts-btree/removed/state')
    const heard = new Promise((resolve) => (listener.onmessage = resolve))
    await remove(db)
    await db.clear()
    await heard.then(() => listener.close())
    await new Promise(setImmediate)
    expect([await tab.autosave.flush(), await stored(db), droppedIn(tab)]).toEqual([OK, 'NotFound', ['b']])
  })

  test('a tab that could never load the state saves its own', async () => {
    const db = await seeded(['secret'])
    const tab = open(db, { shape: Shape.value(t.array(t.literal('a'))) })
    tab.dispatch(added('a'))
    expect((await tab.autosave.ready).left._tag).toBe('WrongShape')
    await remove(db)
    await vi.waitFor(async () => expect(await stored(db)).toEqual(['a']))
  })

  test('a tab that had loaded the state before newer code migrated it does not write it back', async () => {
    withoutChannel()
    const db = await seeded(['secret'])
    const tab = open(db)
    await tab.autosave.ready
    const ifAt = (await save(db, 'state', ['secret'])).right
    await Store.make({ db, shape: logShape, schema: 2 }).save('state', ['secret'], { ifAt })()
    tab.dispatch(added('a'))
    expect((await tab.autosave.flush()).left._tag).toBe('WrongSchema')
    await remove(db)
    expect([await tab.autosave.flush(), await stored(db), tab.getState().log]).toEqual([OK, 'NotFound', []])
  })
})

test('after the database is cleared, an idle tab writes nothing, and an edited one saves its whole state', async () => {
  const db = await seeded(['a'])
  const tab = open(db)
  await tab.autosave.ready
  await db.clear()
  expect([await tab.autosave.flush(), await db.keys().all(), tab.getState().log]).toEqual([OK, [], ['a']])
  tab.dispatch(added('b'))
  expect([await tab.autosave.flush(), await stored(db)]).toEqual([OK, ['a', 'b']])
})
