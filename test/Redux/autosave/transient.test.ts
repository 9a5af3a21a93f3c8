// Fields that are the tab's own, and fields that a later release adds.
import * as BT from 'fp-ts-btree/BTree'
import * as MultiMap from 'fp-ts-btree/BTreeMultiMap'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Order from 'fp-ts-btree/Order'
import { ActionCreators, createTreeAdapter, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as Timeline from 'fp-ts-btree/Timeline'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { database, open, seeded, stored, withoutChannel } from './support'

const row = Shape.struct({ isOpen: Shape.transient(false) })
const rowOf = (id, text = '') => ({ id, text, isOpen: false })
const adapter = createTreeAdapter()

/** Each keeps the rows that have not changed, as a reducer does. */
const containers = {
  'an array': { shape: Shape.array(row), of: (rows) => rows, rows: (rows) => rows },
  'a keyed array': {
    shape: Shape.keyed(Shape.array(row), { id: ({ id }) => id }),
    of: (rows) => rows,
    rows: (rows) => rows,
  },
  'a sequence': { shape: Shape.seq(row), of: (rows) => Seq.fromReadonlyArray(rows), rows: Seq.toReadonlyArray },
  'a map': {
    shape: Shape.btree(Order.string, row),
    of: (rows) => BT.fromEntries(Order.string)(rows.map((row) => [row.id, row])),
    rows: (map) => BT.toReadonlyArray(map).map(([, row]) => row),
  },
  'a multimap': {
    shape: Shape.multiMap(Order.string, row),
    of: (rows) => MultiMap.fromEntries(Order.string)(rows.map((row) => ['key', row])),
    rows: (map) => MultiMap.toReadonlyArray(map).map(([, row]) => row),
  },
  'optional fields': {
    shape: Shape.struct({ a: Shape.optional(row), b: Shape.optional(row), c: Shape.optional(row) }),
    of: (rows) => Object.fromEntries(rows.map((row) => [row.id, row])),
    rows: (fields) => ['a', 'b', 'c'].flatMap((id) => fields[id] ?? []),
  },
  "an adapter's state": {
    shape: adapter.shape(row),
    of: (rows, state = adapter.getInitialState()) => adapter.setAll(state, rows),
    rows: adapter.getSelectors().selectAll,
  },
}

const edit = (id, fields) => ({ type: 'edit', id, fields })

describe.each([false, true])('inside a timeline: %s', (hasHistory) => {
  describe.each(Object.keys(containers))('in %s', (name) => {
    const { shape: inner, of, rows } = containers[name]
    const reducer = (state = of([rowOf('b'), rowOf('c')]), { type, id, fields }) => {
      if (type === 'prepend') return of([rowOf('a'), ...rows(state)], state)
      if (type !== 'edit') return state
      return of(
        rows(state).map((row) => (row.id === id ? { ...row, ...fields } : row)),
        state,
      )
    }
    const shape = hasHistory ? Shape.timeline(inner) : inner
    const rowsIn = (state) => rows(hasHistory ? state.present : state)
    const openTab = async (db) => {
      const tab = open(db, { shape, reducer: { log: hasHistory ? undoable(reducer) : reducer } })
      await tab.autosave.ready
      return tab
    }

    test('changing one saves nothing', async () => {
      const db = database()
      const tab = await openTab(db)
      tab.dispatch(edit('b', { isOpen: true }))
      expect([rowsIn(tab.getState().log)[0].isOpen, tab.autosave.status()._tag]).toEqual([true, 'Saved'])
      await tab.autosave.flush()
      expect(db.writes).toBe(0)
      tab.dispatch(edit('b', { text: 'saved', isOpen: true }))
      await tab.autosave.flush()
      expect(rowsIn(await stored(db, shape))).toEqual([rowOf('b', 'saved'), rowOf('c')])
    })

    test("another tab's saves leave it on its row", async () => {
      withoutChannel()
      const db = database()
      const [tab, other] = [await openTab(db), await openTab(db)]
      tab.dispatch(edit('b', { isOpen: true }))
      for (const action of [
        { type: 'prepend' },
        edit('b', { text: 'theirs' }),
        edit('c', { text: '!', isOpen: true }),
      ]) {
        other.dispatch(action)
        await other.autosave.flush()
        await tab.autosave.flush()
      }
      expect(rowsIn(tab.getState().log)).toEqual([
        rowOf('a'),
        { ...rowOf('b', 'theirs'), isOpen: true },
        rowOf('c', '!'),
      ])
    })
  })
})

const form = Shape.struct({ draft: Shape.transient('') })
const forms = (state = { draft: '', sent: [] }, { type, text }) => {
  if (type === 'type') return { ...state, draft: text }
  return type === 'send' ? { draft: '', sent: [...state.sent, state.draft] } : state
}

test('a replayed action sees the transient values that it saw when it was dispatched', async () => {
  withoutChannel()
  const db = database()
  const [tab, other] = [0, 1].map(() => open(db, { shape: form, reducer: { log: forms } }))
  await tab.autosave.ready
  const send = (tab, text) => [{ type: 'type', text }, { type: 'send' }].forEach((action) => tab.dispatch(action))
  send(other, 'theirs')
  await other.autosave.flush()
  send(tab, 'first')
  send(tab, 'second')
  tab.dispatch({ type: 'type', text: 'unsent' })
  await tab.autosave.flush()
  expect(tab.getState().log).toEqual({ draft: 'unsent', sent: ['theirs', 'first', 'second'] })
})

test('one that is set before the load, or by the action LOADED, stays', async () => {
  const db = await seeded({ draft: '', sent: ['a'] }, form)
  const tab = open(db, { shape: form, reducer: { log: forms } })
  tab.dispatch({ type: 'type', text: 'early' })
  const greeting = (state, action) =>
    forms(state, action.type.endsWith('LOADED') ? { type: 'type', text: 'hello' } : action)
  const other = open(db, { shape: form, reducer: { log: greeting } })
  await Promise.all([tab.autosave.flush(), other.autosave.flush()])
  expect([tab.getState().log.draft, other.getState().log.draft, db.writes]).toEqual(['early', 'hello', 0])
})

test.each([ActionCreators.clearHistory(), { type: '@@redux-undo/INIT' }])(
  '$type is saved, though no stored field changes',
  async (action) => {
    const shape = Shape.timeline(Shape.struct({ draft: Shape.transient('') }))
    const counter = (state = { draft: '', count: 0 }, { type, count }) => (type === 'set' ? { ...state, count } : state)
    const db = database()
    const tab = open(db, { shape, reducer: { log: undoable(counter) } })
    for (const count of [1, 0]) tab.dispatch({ type: 'set', count })
    await tab.autosave.flush()
    tab.dispatch(action)
    await tab.autosave.flush()
    expect(Timeline.undoCount(await stored(db, shape))).toBe(0)
  },
)

describe('a loaded state that lacks a field of the initial state', () => {
  afterEach(() => vi.unstubAllEnvs())
  const initial = { title: '', error: undefined, view: { zoom: 1, tags: [] } }
  const old = { title: 'Notes', view: { zoom: 2 } }
  const warningsOf = async (shape, reducer, state) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const db = await seeded(state, shape)
    const tab = open(db, { shape, reducer: { log: reducer } })
    await tab.autosave.flush()
    const retitled = (state) => ({ ...state, title: 'Other' })
    await Store.make({ db, shape }).transact('state', 'present' in state ? Timeline.map(retitled) : retitled)()
    await tab.autosave.flush()
    return warn.mock.calls.flat()
  }
  const WARNING = [expect.stringMatching(/lacks \["(present\.)?view\.tags"\].*Shape\.withDefaults/)]

  test('gets one warning', async () => {
    expect(await warningsOf(Shape.struct({}), (state = initial) => state, old)).toEqual(WARNING)
  })

  test('gets it inside a timeline', async () => {
    const reducer = undoable((state = initial) => state)
    expect(await warningsOf(Shape.timeline(Shape.struct({})), reducer, Timeline.of(old))).toEqual(WARNING)
  })

  test('gets none with withDefaults', async () => {
    const shape = Shape.struct({ view: Shape.withDefaults(Shape.struct({}), initial.view) })
    expect(await warningsOf(shape, (state = initial) => state, old)).toEqual([])
  })

  test('gets none in production', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(await warningsOf(Shape.struct({}), (state = initial) => state, old)).toEqual([])
  })
})
