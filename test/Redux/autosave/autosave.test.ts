import { ActionCreators, autosave, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as t from 'io-ts'
import { describe, expect, test, vi } from 'vitest'
import { added, addedOnce, clicks, database, failing, holding, log, logShape, OK, open, removed } from './support'
import { seeded, stored, tabOf, withoutChannel } from './support'

const tagOf = (tab) => tab.autosave.status()._tag
const leftOf = async (outcome) => (await outcome).left?._tag
const fakeTimers = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })

describe('saving', () => {
  test('an action shows at once, and is stored without a flush', async () => {
    const db = database()
    const tab = open(db)
    const heard = []
    tab.autosave.subscribe((status) => heard.push(status._tag))
    expect(tagOf(tab)).toBe('Loading')
    expect(await tab.autosave.ready).toEqual(OK)
    tab.dispatch(added('a'))
    expect([tab.getState().log, tagOf(tab)]).toEqual([['a'], 'Saving'])
    await vi.waitFor(() => expect(heard).toEqual(['Saved', 'Saving', 'Saved']))
    expect(await stored(db)).toEqual(['a'])
    expect(tab.autosave.status()).toBe(tab.autosave.status())
  })

  test('the actions of one task make one save, and those during a save make one more', async () => {
    const db = database()
    const tab = open(db)
    await tab.autosave.ready
    const held = holding(db, 'batch')
    for (let count = 0; count < 50; count++) tab.dispatch(added('early'))
    const release = await held
    for (let count = 0; count < 50; count++) await tab.dispatch(added('late'))
    const flushed = vi.fn()
    const flush = tab.autosave.flush().then(flushed)
    await new Promise(setImmediate)
    expect([db.writes, flushed.mock.calls]).toEqual([1, []])
    release()
    await flush
    expect([db.writes, flushed.mock.calls, (await stored(db)).length]).toEqual([2, [[OK]], 100])
  })

  test('it rests after a save, however fast the database is', async () => {
    fakeTimers()
    const db = database()
    const tab = open(db)
    tab.dispatch(added('first'))
    await tab.autosave.flush()
    for (let count = 0; count < 20; count++) {
      tab.dispatch(added('more'))
      await stored(db)
    }
    expect(db.writes).toBe(1)
    await vi.waitFor(() => expect(tagOf(tab)).toBe('Saved'))
    expect(db.writes).toBe(2)
  })

  test('actions that leave the slice as it is save nothing', async () => {
    const db = database()
    const tab = open(db)
    tab.dispatch({ type: 'click' })
    await tab.autosave.ready
    tab.dispatch({ type: 'click' })
    expect([tagOf(tab), await tab.autosave.flush(), db.writes]).toEqual(['Saved', OK, 0])
  })

  test('a preloaded state is saved if nothing is stored, and otherwise gives way', async () => {
    const db = database()
    await open(db, { preloadedState: { log: ['first'] } }).autosave.flush()
    const later = open(db, { preloadedState: { log: ['second'] } })
    await later.autosave.flush()
    expect([later.getState().log, await stored(db), db.writes]).toEqual([['first'], ['first'], 1])
  })

  test('without a slice it saves the whole state, and a slice that is newer than the save starts afresh', async () => {
    const shape = Shape.struct({ log: logShape })
    const db = await seeded({ log: ['a'] }, shape)
    const tab = open(db, { shape, slice: undefined })
    await tab.autosave.ready
    expect(tab.getState()).toEqual({ log: ['a'], clicks: 0 })
    tab.dispatch({ type: 'click' })
    await tab.autosave.flush()
    expect(await stored(db, shape)).toEqual({ log: ['a'], clicks: 1 })
  })

  test('onProgress hears of loads and saves, and if it throws nothing is lost', async () => {
    const db = database()
    const onProgress = vi.fn().mockImplementationOnce(() => {
      throw new Error('no bar')
    })
    const enhancer = autosave({ store: Store.make({ db, shape: logShape }), name: 'state', onProgress })
    const tab = tabOf((getDefault) => getDefault().concat(enhancer), { reducer: log.reducer })
    tab.dispatch(added('a'))
    expect((await tab.autosave.flush()).left).toMatchObject({ _tag: 'Threw', message: 'Autosave failed: no bar' })
    expect([await tab.autosave.flush(), await stored(db)]).toEqual([OK, ['a']])
  })
})

describe('making actions again', () => {
  test('those before the load are made on the loaded state, even if they changed nothing at first', async () => {
    const db = await seeded(['a', 'b'])
    const tab = open(db)
    for (const action of [added('c'), removed('a'), { type: 'click' }]) tab.dispatch(action)
    expect(tab.getState()).toEqual({ log: ['c'], clicks: 1 })
    await tab.autosave.ready
    expect(tab.getState()).toEqual({ log: ['b', 'c'], clicks: 1 })
    expect([await tab.autosave.flush(), await stored(db)]).toEqual([OK, ['b', 'c']])
  })

  test('without BroadcastChannel, a tab catches up when it saves or flushes', async () => {
    withoutChannel()
    const db = database()
    const [first, second] = [open(db), open(db)]
    await Promise.all([first.autosave.ready, second.autosave.ready])
    first.dispatch(added('a'))
    await first.autosave.flush()
    second.dispatch(added('b'))
    await second.autosave.flush()
    expect([first.getState().log, second.getState().log]).toEqual([['a'], ['a', 'b']])
    await first.autosave.flush()
    expect([first.getState().log, db.writes]).toEqual([['a', 'b'], 2])
  })

  test('with it, a save shows in the other tabs of that database, and in none of another', async () => {
    const db = database()
    const [first, second, stranger] = [open(db), open(db), open(await seeded(['own']))]
    await Promise.all([first, second, stranger].map((tab) => tab.autosave.ready))
    const before = stranger.getState()
    first.dispatch(added('a'))
    await vi.waitFor(() => expect(second.getState().log).toEqual(['a']))
    await stranger.autosave.flush()
    expect(stranger.getState()).toBe(before)
  })

  test('an action meets the other slices as they were when it was dispatched', async () => {
    const reducer = (state = { log: [], clicks: 0 }, action) => ({
      log: action.type === 'click' ? [...state.log, `click ${state.clicks}`] : state.log,
      clicks: clicks(state.clicks, action),
    })
    const tab = open(await seeded(['a']), { reducer })
    tab.dispatch({ type: 'click' })
    tab.dispatch({ type: 'click' })
    await tab.autosave.ready
    expect(tab.getState()).toEqual({ log: ['a', 'click 0', 'click 1'], clicks: 2 })
  })

  test('one that the reducer now refuses is dropped, the rest are stored, and one flush says so', async () => {
    const db = await seeded(['a'])
    const tab = open(db)
    for (const action of [added('b'), addedOnce('a'), added('c')]) tab.dispatch(action)
    await vi.waitFor(() => expect(tagOf(tab)).toBe('Saved'))
    expect(tab.autosave.status().dropped).toMatchObject([{ _tag: 'Threw', action: addedOnce('a') }])
    expect((await tab.autosave.flush()).left.message).toMatch(/"log\/addedOnce" was dropped.*a is there already/)
    expect([await tab.autosave.flush(), await stored(db)]).toEqual([OK, ['a', 'b', 'c']])
  })

  test('a tab that never stops saving does not keep another from it', async () => {
    withoutChannel()
    const db = database()
    const tab = open(db)
    await tab.autosave.ready
    const busy = Store.make({ db, shape: logShape })
    let isFlushed = false
    const rival = (async () => {
      let saves = 0
      while (!isFlushed && ++saves < 50) await busy.transact('state', (log) => [...log, 'busy'], { initial: [] })()
      return saves
    })()
    tab.dispatch(added('mine'))
    expect(await tab.autosave.flush()).toEqual(OK)
    isFlushed = true
    expect(await rival).toBeLessThan(20)
    expect((await stored(db)).filter((item) => item === 'mine')).toEqual(['mine'])
    expect(tab.getState().log).toContain('busy')
  })
})

describe('a history', () => {
  const shape = Shape.timeline(logShape)
  const byHand = (timeline = Timeline.of([]), action) => {
    if (action.type === 'back') return Timeline.undo(timeline)
    const next = log.reducer(timeline.present, action)
    return next === timeline.present ? timeline : Timeline.commit(next)(timeline)
  }
  const merge3 = ({ theirs }) => ({ _tag: 'Right', right: theirs })

  test.each([
    ['undo', undoable(log.reducer), ActionCreators.undo()],
    ['undo under keepFiltered', undoable(log.reducer, { shape: logShape, keepFiltered: true }), ActionCreators.undo()],
    ['goTo', undoable(log.reducer), ActionCreators.goTo(0)],
    ['revert', undoable(log.reducer, { merge3 }), ActionCreators.revert(1)],
    ['clearHistory', undoable(log.reducer), ActionCreators.clearHistory()],
    ['replace', undoable(log.reducer), ActionCreators.replace(Timeline.of(['other']))],
    ['a renamed undo', undoable(log.reducer, { undoType: 'back' }), { type: 'back' }],
    ['a renamed revert', undoable(log.reducer, { merge3, revertType: 'drop' }), { type: 'drop', id: 1 }],
    ["a reducer's own undo", byHand, { type: 'back' }],
  ])('%s is dropped if another tab saved first, and the status says so', async (_, reducer, action) => {
    withoutChannel()
    const db = database()
    const options = { shape: Shape.struct({ log: shape }), slice: undefined, reducer: { log: reducer } }
    const [first, second] = [open(db, options), open(db, options)]
    first.dispatch(added('a'))
    await first.autosave.flush()
    await second.autosave.flush()
    first.dispatch(added('b'))
    await first.autosave.flush()
    second.dispatch(action)
    second.dispatch(added('c'))
    expect(await second.autosave.flush()).toEqual(OK)
    const { log } = await stored(db, options.shape)
    expect([log.present, Timeline.undoCount(log)]).toEqual([['a', 'b', 'c'], 3])
    expect(second.autosave.status()).toMatchObject({ _tag: 'Saved', dropped: [{ _tag: 'OtherHistory', action }] })
  })

  test('an undo before the load takes back nothing that is stored', async () => {
    const db = await seeded(Timeline.commit(['a'])(Timeline.of([])), shape)
    const tab = open(db, { shape, reducer: { log: undoable(log.reducer) } })
    tab.dispatch(ActionCreators.undo())
    await tab.autosave.flush()
    expect([tab.getState().log.present, tab.autosave.status().dropped.length, db.writes]).toEqual([['a'], 1, 0])
  })

  test('an undo on the history that is stored is saved, even after a failure, and can be redone tomorrow', async () => {
    const db = database()
    const options = { shape, reducer: { log: undoable(log.reducer) } }
    const today = open(db, options)
    for (const action of [added('a'), added('b'), added('c'), ActionCreators.undo()]) today.dispatch(action)
    await today.autosave.flush()
    failing(db, 'batch')
    today.dispatch(ActionCreators.undo())
    await today.autosave.flush()
    failing(db)
    expect([await today.autosave.stop(), today.autosave.status().dropped]).toEqual([OK, []])
    const tomorrow = open(db, options)
    await tomorrow.autosave.ready
    tomorrow.dispatch(ActionCreators.redo())
    expect(tomorrow.getState().log.present).toEqual(['a', 'b'])
  })

  test('an undo of another slice is not reported', async () => {
    const tab = open(await seeded(['a']), { reducer: { log: log.reducer, clicks: undoable(clicks) } })
    for (const action of [{ type: 'click' }, ActionCreators.undo()]) tab.dispatch(action)
    await tab.autosave.flush()
    expect(tab.autosave.status().dropped).toEqual([])
  })
})

describe('failures', () => {
  test('a save that fails keeps its actions, and is tried again at growing intervals', async () => {
    fakeTimers()
    const db = database()
    const tab = open(db)
    failing(db, 'batch')
    tab.dispatch(added('a'))
    expect(await leftOf(tab.autosave.flush())).toBe('Database')
    expect(tab.autosave.status()).toMatchObject({ _tag: 'Failed', error: { message: /the disk is busy/ } })
    tab.dispatch(added('b'))
    const writesAfter = async (time) => {
      await vi.advanceTimersByTimeAsync(time)
      for (let turn = 0; turn < 3; turn++) await stored(db)
      return db.writes
    }
    expect([await writesAfter(999), await writesAfter(1), await writesAfter(1999)]).toEqual([1, 2, 2])
    failing(db)
    await writesAfter(1)
    expect([tagOf(tab), await stored(db)]).toEqual(['Saved', ['a', 'b']])
  })

  test('a load that fails is tried again, and nothing is written until it succeeds', async () => {
    fakeTimers()
    const db = await seeded(['a'])
    failing(db, 'get', 'getMany')
    const tab = open(db)
    tab.dispatch(added('b'))
    expect([await leftOf(tab.autosave.ready), tagOf(tab), db.writes]).toEqual(['Database', 'Failed', 0])
    failing(db)
    await vi.advanceTimersByTimeAsync(1000)
    await vi.waitFor(() => expect(tagOf(tab)).toBe('Saved'))
    expect(await stored(db)).toEqual(['a', 'b'])
  })

  const damage = async (db) => {
    for (const [key, value] of await db.iterator().all()) if (value.includes('precious')) await db.put(key, 'junk')
  }
  const picky = (state = [], action) => {
    if (state.includes('precious')) throw new Error('what is this?')
    return log.reducer(state, action)
  }

  test.each([
    ['WrongSchema', { schema: 2 }, undefined],
    ['WrongShape', { shape: Shape.value(t.array(t.literal('a'))) }, undefined],
    ['Damaged', {}, damage],
    ['Threw', { reducer: { log: picky } }, undefined],
  ])('a stored state that cannot be read is never overwritten: %s', async (tag, options, spoil) => {
    const db = await seeded(['precious'])
    await spoil?.(db)
    const tab = open(db, { ...options, preloadedState: { log: [] } })
    tab.dispatch(added('a'))
    expect(await leftOf(tab.autosave.ready)).toBe(tag)
    tab.dispatch(added('a'))
    expect([await leftOf(tab.autosave.flush()), await leftOf(tab.autosave.stop())]).toEqual([tag, tag])
    expect([tab.getState().log, tagOf(tab), db.writes]).toEqual([['a', 'a'], 'Failed', 0])
  })

  test('nor is one that newer code saves later, and once it is removed the actions are stored', async () => {
    withoutChannel()
    const db = database()
    const tab = open(db)
    await tab.autosave.ready
    const newer = Store.make({ db, shape: logShape, schema: 2 })
    await newer.save('state', ['new'])()
    tab.dispatch(added('a'))
    expect([await leftOf(tab.autosave.flush()), db.writes]).toEqual(['WrongSchema', 1])
    await newer.remove('state')()
    expect([await tab.autosave.flush(), await stored(db)]).toEqual([OK, ['a']])
  })

  test('a state that cannot be saved waits for the action that mends it', async () => {
    const db = database()
    const tab = open(db)
    tab.dispatch(added(7))
    expect(await leftOf(tab.autosave.flush())).toBe('Unsavable')
    tab.dispatch(removed(7))
    tab.dispatch(added('a'))
    await vi.waitFor(() => expect(tagOf(tab)).toBe('Saved'))
    expect(await stored(db)).toEqual(['a'])
  })

  test('a listener or subscriber that throws is logged, and saving goes on', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const db = await seeded(['a'])
    const tab = open(db)
    tab.dispatch(added('b'))
    const fail = () => {
      throw new Error('oops')
    }
    tab.subscribe(fail)
    const unsubscribe = tab.autosave.subscribe(() => (unsubscribe(), fail()))
    expect([await tab.autosave.flush(), await stored(db), logged.mock.calls.length]).toEqual([OK, ['a', 'b'], 2])
  })
})

describe('stop', () => {
  test('saves what came before it, even before the load, and nothing after', async () => {
    const db = await seeded(['a'])
    const tab = open(db)
    tab.dispatch(added('b'))
    const stopped = tab.autosave.stop()
    tab.dispatch(added('c'))
    expect([await stopped, await leftOf(tab.autosave.flush())]).toEqual([OK, 'Stopped'])
    expect([await stored(db), tab.getState().log, tagOf(tab)]).toEqual([['a', 'b'], ['b', 'c'], 'Failed'])
    expect(await leftOf(tab.autosave.ready)).toBe('Stopped')
  })

  test('tells the other tabs of its last save, and follows them no more', async () => {
    const db = database()
    const [first, second] = [open(db), open(db)]
    await second.autosave.ready
    first.dispatch(added('a'))
    await first.autosave.stop()
    await vi.waitFor(() => expect(second.getState().log).toEqual(['a']))
    second.dispatch(added('b'))
    await second.autosave.flush()
    expect([await first.autosave.flush(), first.getState().log, tagOf(first)]).toEqual([OK, ['a'], 'Saved'])
  })

  test('leaves no timer, even if its save fails', async () => {
    fakeTimers()
    const db = database()
    const tab = open(db)
    failing(db, 'batch')
    tab.dispatch(added('a'))
    await tab.autosave.flush()
    expect(vi.getTimerCount()).toBe(1)
    expect([await leftOf(tab.autosave.stop()), vi.getTimerCount()]).toEqual(['Database', 0])
  })

  test('an idle autosave holds nothing that keeps Node alive', async () => {
    const ports = () => process.getActiveResourcesInfo().filter((kind) => kind === 'MessagePort').length
    await new Promise((resolve) => setTimeout(resolve))
    const before = ports()
    await open(database()).autosave.ready
    expect(ports()).toBeLessThanOrEqual(before)
  })
})

test('a mistake in the options throws, and names the cause', () => {
  const store = Store.make({ db: database(), shape: logShape })
  expect(() => autosave()).toThrow(/Expected options/)
  expect(() => autosave({ store: database(), name: 'a' })).toThrow(/store must be what Store.make gives/)
  expect(() => autosave({ store })).toThrow('name must be a string or a function, not undefined')
  expect(() => autosave({ store, name: 'a', slice: (state) => state })).toThrow(/slice must be a key/)
  expect(() => autosave({ store, name: 'a', onProgress: 1 })).toThrow(/onProgress must be a function/)
  expect(() => autosave({ store, name: 'a', key: 'log' })).toThrow(/Unknown option "key"/)
  expect(() => open(database(), { slice: 'lgo' })).toThrow('no slice "lgo" to save. Its keys are ["log","clicks"]')
  expect(() => open(database()).autosave.subscribe()).toThrow(/A listener must be a function/)
})

test('a tab with older code does not undo a migration that changed no byte', async () => {
  const db = database()
  const old = open(db, { schema: 1 })
  old.dispatch(added('a'))
  await old.autosave.flush()
  const [first, second] = [1, 2].map((schema) => Store.make({ db, shape: logShape, schema }))
  const { state, address } = (await first.loadWithAddress('state')()).right
  expect((await second.save('state', state, { ifAt: address })()).right).toBe(address)
  old.dispatch(added('b'))
  expect(await leftOf(old.autosave.flush())).toBe('WrongSchema')
  expect((await second.load('state')()).right).toEqual(['a'])
})

test('a tab that migrated a state sees a save of the new schema that has the same bytes', async () => {
  const db = await seeded(['a'])
  const migrations = [{ schema: null, shape: logShape, migrate: (log) => [...log, 'welcome'] }]
  const storeOf = () => Store.make({ db, shape: logShape, schema: 2, migrations })
  const [first, second] = [1, 2].map(() =>
    tabOf((getDefault) => getDefault().concat(autosave({ store: storeOf(), name: 'state', slice: 'log' })), {
      reducer: { log: log.reducer },
    }),
  )
  await Promise.all([first.autosave.ready, second.autosave.ready])
  first.dispatch(removed('welcome'))
  await first.autosave.flush()
  second.dispatch(added('b'))
  await second.autosave.flush()
  expect(await storeOf().load('state')()).toEqual({ _tag: 'Right', right: ['a', 'b'] })
})
