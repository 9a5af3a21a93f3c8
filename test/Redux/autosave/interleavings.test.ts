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
import { added, database, log, logShape, OK, open, stored, withoutChannel } from './support'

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

/** Runs the commands, and then lets the tabs settle. `onFlushed` gets the items that each `Right` has vouched for. */
const play = async (db, commands, calls, options, onFlushed) => {
  const fates = calls.values()
  let isCalm = false
  db.around = async (method, call) => {
    const { turns = 0, fault } = isCalm ? {} : (fates.next().value ?? {})
    for (let count = 0; count < turns; count++) await turn()
    if (fault === 'fails') throw new Error('the disk is full')
    const answer = await call()
    if (fault && method === 'batch') throw new Error('the connection was reset')
    return answer
  }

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

  isCalm = true
  for (const session of [...tabs, ...tabs]) expect(await settle(session, 'flush')).toEqual(OK)
  const state = await stored(db, options.shape)
  if (state !== 'NotFound') for (const { store } of tabs) expect(store.getState().log).toEqual(state)
  await Promise.all([...running, ...tabs.map(({ store }) => store.autosave.stop())])
  return { sessions, state }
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
  const holds = (commands, check) => {
    if (channel === 'without') withoutChannel()
    const property = fc.asyncProperty(commands, calls, async (commands, calls) => {
      const db = database(make())
      await check(db, commands, calls).finally(() => db.close())
    })
    return fc.assert(property, { numRuns, endOnFailure: true })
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
