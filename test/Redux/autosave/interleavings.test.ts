// Several Redux stores on one real database, whose calls are delayed and made to fail at random.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ClassicLevel } from 'classic-level'
import * as fc from 'fast-check'
import { ActionCreators, createTreeAdapter, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as t from 'io-ts'
import { MemoryLevel } from 'memory-level'
import { afterAll, describe, expect, test } from 'vitest'
import { added, database, log, logShape, OK, open, signIn, stored, user, withoutChannel } from './support'

const TABS = 3

const tab = fc.nat(TABS - 1)
const commandsOf = (...extra) =>
  fc.array(fc.tuple(fc.constantFrom('add', 'add', 'add', 'flush', 'wait', 'wait', 'reload', 'gc', ...extra), tab), {
    maxLength: 50,
    size: 'max',
  })
const callsThat = (fault) =>
  fc.array(fc.record({ turns: fc.nat(3), fault: fc.nat(7).map((roll) => roll === 3 && fault) }), {
    maxLength: 200,
    size: 'max',
  })
// Not both in one run: whether a batch whose answer was lost has been applied, only a read can tell.
const calls = fc.oneof(callsThat('fails'), callsThat('fails'), callsThat('loses its answer'))

const turn = () => new Promise(setImmediate)

/** Delays and fails the database's calls as `calls` says, except while the result's `isCalm` is set. */
const disturb = (db, calls) => {
  const fates = calls.values()
  const weather = { isCalm: false }
  db.around = async (method, call) => {
    const { turns = 0, fault } = weather.isCalm ? {} : (fates.next().value ?? {})
    for (let count = 0; count < turns; count++) await turn()
    if (fault === 'fails') throw new Error('the disk is full')
    const answer = await call()
    if (fault && method === 'batch') throw new Error('the connection was reset')
    return answer
  }
  return weather
}

/** Runs the commands, and then lets the tabs settle. `onFlushed` gets the items that each `Right` has vouched for. */
const play = async (db, commands, calls, options, onFlushed) => {
  const weather = disturb(db, calls)
  const sessions = []
  const start = () => sessions[sessions.push({ store: open(db, options), items: [] }) - 1]
  const tabs = Array.from({ length: TABS }, start)
  const running = []
  const settle = (session, method) => {
    const items = [...session.items]
    const outcome = session.store.autosave[method]()
    running.push(outcome.then(({ _tag }) => _tag === 'Right' && onFlushed(items)))
    return outcome
  }

  for (const [index, [command, at]] of commands.entries()) {
    const { store, items } = tabs[at]
    if (command === 'add') items.push(store.dispatch(added(`item ${index}`)).payload)
    else if (command === 'undo') store.dispatch(ActionCreators.undo())
    else if (command === 'flush') settle(tabs[at], 'flush')
    else if (command === 'gc') running.push(Store.make({ db, shape: options.shape }).gc()())
    else if (command === 'wait') for (let count = 0; count < 4 ** at; count++) await turn()
    else {
      settle(tabs[at], 'stop')
      tabs[at] = start()
    }
  }
  await Promise.all(running)

  weather.isCalm = true
  for (const session of [...tabs, ...tabs]) expect(await settle(session, 'flush')).toEqual(OK)
  const state = await stored(db, options.shape)
  if (state !== 'NotFound') for (const { store } of tabs) expect(store.getState().log).toEqual(state)
  await Promise.all([...running, ...tabs.map(({ store }) => store.autosave.stop())])
  return { sessions, state }
}

const NAMES = ['state', 'second']
/** Each add leaves 200 kB of garbage, so that autosave collects by itself. */
const padded = (state = { items: [], padding: '' }, { type, payload }) =>
  type === added.type ? { items: [...state.items, payload], padding: payload.padEnd(200_000) } : state
const paddedShape = Shape.struct({})
const itemsUnder = async (db, name) => {
  const state = await stored(db, paddedShape, name)
  expect(state).toSatisfy((state) => state === 'NotFound' || typeof state === 'object')
  return state.items ?? []
}

/** As `play`, with users who sign in and out. A name's `lives` are its items at each removal, and then at the end. */
const playUsers = async (db, commands, calls) => {
  const weather = disturb(db, calls)
  const lives = { state: [], second: [] }
  const [items, stores, running] = [[], [], []]
  const start = () => {
    const store = open(db, { reducer: { log: padded, user }, shape: paddedShape, name: (state) => state.user })
    return stores[stores.push(store) - 1]
  }
  const settle = async (store, method) => {
    const earlier = items.filter((item) => item.store === store)
    const outcome = await store.autosave[method]()
    if (outcome._tag === 'Right') for (const item of earlier) item.isFlushed = true
    return outcome
  }
  const remove = (name) => {
    const lock = async (_, task) => {
      const copy = new MemoryLevel()
      await copy.batch((await db.iterator().all()).map(([key, value]) => ({ type: 'put', key, value })))
      const last = await itemsUnder(copy, name)
      weather.isCalm = true
      await task()
      weather.isCalm = false
      lives[name].push(last)
    }
    return Store.make({ db, shape: paddedShape, lock }).remove(name)()
  }

  const tabs = Array.from({ length: TABS }, start)
  for (const [index, [command, at]] of commands.entries()) {
    const store = tabs[at]
    const name = store.getState().user
    if (command === 'add') {
      const isLoaded = (await Promise.race([store.autosave.ready, undefined]))?._tag === 'Right'
      const text = store.dispatch(added(`item ${index}`)).payload
      if (name !== null) items.push({ text, store, name, life: isLoaded ? lives[name].length : undefined })
    } else if (command === 'signIn') store.dispatch(signIn([...NAMES, null][index % 3]))
    else if (command === 'remove') running.push(remove(NAMES[at % 2]))
    else if (command === 'flush') running.push(settle(store, 'flush'))
    else if (command === 'gc') running.push(Store.make({ db, shape: paddedShape }).gc()())
    else if (command === 'wait') for (let count = 0; count < 6 ** at; count++) await turn()
    else {
      running.push(settle(store, 'stop'))
      tabs[at] = start()
    }
  }
  await Promise.all(running)

  weather.isCalm = true
  for (const store of [...tabs, ...tabs]) expect(await settle(store, 'flush')).toEqual(OK)
  for (const name of NAMES) lives[name].push(await itemsUnder(db, name))
  for (const { log, user } of tabs.map((store) => store.getState())) {
    if (user !== null) expect(log.items).toEqual(lives[user].at(-1))
  }
  await Promise.all(tabs.map((store) => store.autosave.stop()))
  return { items, lives }
}

const adapter = createTreeAdapter({ fanout: 3 })
/** Each entity counts how often it was added. */
const entities = (state = adapter.getInitialState(), { type, payload: id }) => {
  if (type !== added.type) return state
  const { selectById } = adapter.getSelectors()
  return adapter.setOne(state, { id, times: (selectById(state, id)?.times ?? 0) + 1 })
}

const slices = {
  'a plain slice': { reducer: log.reducer, shape: logShape, itemsOf: (items) => items },
  'an undoable slice': {
    reducer: undoable(log.reducer),
    shape: Shape.timeline(logShape),
    itemsOf: ({ present }) => present,
  },
  "an adapter's slice": {
    reducer: entities,
    shape: adapter.shape(t.type({ id: t.string, times: t.number })),
    itemsOf: (state) =>
      adapter
        .getSelectors()
        .selectAll(state)
        .flatMap(({ id, times }) => Array(times).fill(id)),
  },
}

const folder = mkdtempSync(join(tmpdir(), 'fp-ts-btree-'))
afterAll(() => rmSync(folder, { recursive: true }))

const databases = {
  'memory-level': { make: () => new MemoryLevel(), numRuns: 60 },
  'classic-level': { make: () => new ClassicLevel(mkdtempSync(join(folder, 'db-'))), numRuns: 8 },
}

describe.each([
  ['memory-level', 'with'],
  ['memory-level', 'without'],
  ['classic-level', 'with'],
])('on %s, %s BroadcastChannel', (name, channel) => {
  const { make, numRuns } = databases[name]
  const holds = (commands, check, runs = numRuns) => {
    if (channel === 'without') withoutChannel()
    const property = fc.asyncProperty(commands, calls, async (commands, calls) => {
      const db = database(make())
      await check(db, commands, calls).finally(() => db.close())
    })
    return fc.assert(property, { numRuns: runs, endOnFailure: true })
  }

  test.each(Object.keys(slices))('every flushed action of %s is stored once, in its order', (slice) => {
    const { reducer, shape, itemsOf } = slices[slice]
    const itemsIn = (state) => (state === 'NotFound' ? [] : itemsOf(state))
    return holds(commandsOf(), async (db, commands, calls) => {
      const isStoredByNow = async (items) => {
        let state = 'Database'
        while (state === 'Database') state = await stored(db, shape)
        expect(itemsIn(state).filter((item) => items.includes(item))).toEqual(items)
      }
      const { sessions, state } = await play(db, commands, calls, { reducer: { log: reducer }, shape }, isStoredByNow)
      // A tab that closed during a failure may have lost its last actions, and no others.
      for (const { items } of sessions) {
        const kept = itemsIn(state).filter((item) => items.includes(item))
        expect(kept).toEqual(items.slice(0, kept.length))
      }
    })
  })

  test('among sign-ins, removals and collections, every flushed action is stored once, or is listed as dropped', () => {
    const check = async (db, commands, calls) => {
      const { items, lives } = await playUsers(db, commands, calls)
      for (const { text, store, name, life, isFlushed } of items) {
        const found = lives[name].flatMap((texts, life) => texts.filter((other) => other === text).map(() => life))
        const drops = store.autosave.status().dropped.filter(({ action }) => action.payload === text)
        expect(isFlushed ? [1] : [0, 1]).toContain(found.length + drops.length)
        if (drops.length > 0) expect(lives[name].length).toBeGreaterThan(1)
        // An action on a state that was then removed never shows in a later one.
        if (found.length > 0 && life !== undefined) expect(found).toEqual([life])
      }
      for (const name of NAMES) {
        for (const store of new Set(items.map((item) => item.store))) {
          const all = lives[name].flat()
          const own = items.filter((item) => item.store === store).filter(({ text }) => all.includes(text))
          expect(own.filter((item) => item.name !== name)).toEqual([])
          expect(all.filter((text) => own.some((item) => item.text === text))).toEqual(own.map(({ text }) => text))
        }
      }
    }
    return holds(commandsOf('add', 'flush', 'signIn', 'signIn', 'remove'), check, numRuns / 2)
  })

  test('among undos, every flushed edit is one step of the history', () => {
    const { reducer, shape } = slices['an undoable slice']
    return holds(commandsOf('undo'), async (db, commands, calls) => {
      const flushed = new Set()
      const note = (items) => items.forEach((item) => flushed.add(item))
      const { state } = await play(db, commands, calls, { reducer: { log: reducer }, shape }, note)
      const steps = state === 'NotFound' ? [] : Timeline.steps(state).slice(1)
      const made = steps.map(({ id }) => Timeline.stateAt(id)(state).value.at(-1))
      expect(made.filter((item) => flushed.has(item)).sort()).toEqual([...flushed].sort())
    })
  })
})
