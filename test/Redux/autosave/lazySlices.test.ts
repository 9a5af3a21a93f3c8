// Stored slices that have no reducer in this visit.
import { combineReducers, combineSlices, createSlice } from '@reduxjs/toolkit'
import { ActionCreators, autosave, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as Timeline from 'fp-ts-btree/Timeline'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { added, clicks, database, log, open, seeded, stored, tabOf } from './support'

const lazy = createSlice({
  name: 'lazy',
  initialState: [],
  reducers: { pushed: (items, { payload }) => void items.push(payload) },
})

const STORED = { log: ['a'], lazy: ['my work'] }
const plain = Shape.struct({})
const history = Shape.timeline(plain)
const byHand =
  (reducer) =>
  (timeline = Timeline.of(reducer(undefined, { type: 'init' })), action) => {
    const next = reducer(timeline.present, action)
    return next === timeline.present ? timeline : Timeline.commit(next)(timeline)
  }
const resetting = (reducer) => (state, action) => reducer(action.type === 'reset' ? undefined : state, action)

let complaints
beforeEach(() => void (complaints = vi.spyOn(console, 'error').mockImplementation(() => {})))

const inHistory = { shape: history, seed: Timeline.of(STORED), within: (state) => state.present }
const places = {
  'at the root': { wrap: (slices) => slices, isRoot: true },
  'under slice': { wrap: (slices) => slices },
  nested: {
    wrap: (slices) => combineReducers({ deep: combineReducers({ deeper: slices }) }),
    seed: { deep: { deeper: STORED } },
    within: (state) => state.deep.deeper,
  },
  'inside undoable': { ...inHistory, wrap: undoable },
  'inside undoable at the root': { ...inHistory, wrap: undoable, isRoot: true },
  'inside keepFiltered': { ...inHistory, wrap: (slices) => undoable(slices, { shape: plain, keepFiltered: true }) },
  'inside a timeline by hand': { ...inHistory, wrap: byHand },
}

describe.each(Object.keys(places))('%s', (place) => {
  const { wrap, isRoot, shape = plain, seed = STORED, within = (state) => state } = places[place]
  const visit = async () => {
    const db = await seeded(seed, shape)
    const slices = combineSlices(log)
    const reducer = resetting(isRoot ? wrap(slices) : combineReducers({ data: wrap(slices) }))
    const tab = open(db, { shape, reducer, slice: isRoot ? undefined : 'data' })
    tab.dispatch(added('early'))
    await tab.autosave.ready
    const saved = async () => (await tab.autosave.flush(), await stored(db, shape))
    const shown = () => within(isRoot ? tab.getState() : tab.getState().data)
    return { tab, slices, saved, shown }
  }

  test('it stays stored through edits and a reset', async () => {
    const { tab, saved } = await visit()
    tab.dispatch(added('b'))
    expect(within(await saved())).toEqual({ log: ['a', 'early', 'b'], lazy: ['my work'] })
    tab.dispatch({ type: 'reset' })
    expect(within(await saved())).toEqual({ log: [], lazy: ['my work'] })
    for (const [complaint] of complaints.mock.calls) expect(complaint).toMatch(/^Unexpected key "lazy"/)
  })

  test('an action that changes nothing returns the same state, and saves nothing', async () => {
    const { tab, saved } = await visit()
    await saved()
    const before = tab.getState()
    tab.dispatch({ type: 'other' })
    expect(tab.getState()).toBe(before)
    expect(tab.autosave.status()._tag).toBe('Saved')
  })

  test('once injected it shows at once, and is edited and reset like any other', async () => {
    const { tab, slices, saved, shown } = await visit()
    lazy.injectInto(slices)
    expect(shown().lazy).toEqual(['my work'])
    tab.dispatch(lazy.actions.pushed('more'))
    expect(within(await saved()).lazy).toEqual(['my work', 'more'])
    tab.dispatch({ type: 'reset' })
    expect(within(await saved()).lazy).toEqual([])
  })

  if (shape === history) {
    test('it is in every step, and only edits make steps', async () => {
      const { tab, saved } = await visit()
      for (const action of [{ type: 'other' }, added('b'), ActionCreators.undo(), ActionCreators.redo()])
        tab.dispatch(action)
      const timeline = await saved()
      const states = Timeline.steps(timeline).map(({ id }) => Timeline.stateAt(id)(timeline).value)
      expect(states).toEqual([['a'], ['a', 'early'], ['a', 'early', 'b']].map((log) => ({ ...STORED, log })))
    })
  }
})

test("undoable's filter sees the slice, so a reducer that drops it is no change", async () => {
  const filter = vi.fn((action) => action.type === added.type)
  const db = await seeded(Timeline.of(STORED), history)
  const tab = open(db, { shape: history, slice: undefined, reducer: undoable(combineSlices(log), { filter }) })
  await tab.autosave.ready
  tab.dispatch(added('b'))
  expect(filter.mock.calls.find(([action]) => action.type === added.type)[1]).toEqual({ ...STORED, log: ['a', 'b'] })
})

const without = (state, key) => Object.fromEntries(Object.entries(state).filter(([name]) => name !== key))

test.each([
  ['on an action', (state, { type }) => (type === 'click' ? without(state, 'old') : state), { keep: 1 }],
  ['on any action', (state) => ('old' in state ? without(state, 'old') : state), { keep: 1 }],
  ['in a migration', (state) => ('old' in state ? { renamed: state.old } : state), { renamed: 2 }],
  ['by its value', (state) => Object.fromEntries(Object.entries(state).filter(([, n]) => n < 2)), { keep: 1 }],
])('a key that a reducer deletes %s stays deleted, beside a slice that is kept', async (_, reducer, expected) => {
  const db = await seeded({ items: { keep: 1, old: 2 }, lazy: ['my work'] }, plain)
  const items = (state = {}, action) => reducer(state, action)
  const tab = open(db, { shape: plain, slice: undefined, reducer: { items, clicks } })
  await tab.autosave.ready
  tab.dispatch({ type: 'click' })
  await tab.autosave.flush()
  expect(await stored(db, plain)).toEqual({ items: expected, clicks: 1, lazy: ['my work'] })
})

test('a slice whose reducer replaceReducer takes away stays stored', async () => {
  const db = await seeded({ log: ['a'], clicks: 5 }, plain)
  const tab = open(db, { shape: plain, slice: undefined })
  await tab.autosave.ready
  tab.replaceReducer(combineReducers({ log: log.reducer }))
  tab.dispatch(added('b'))
  await tab.autosave.flush()
  expect(await stored(db, plain)).toEqual({ log: ['a', 'b'], clicks: 5 })
})

test('without such a slice, an action runs the reducer once', async () => {
  const reducer = vi.fn(log.reducer)
  const tab = open(await seeded(['a']), { reducer: { log: reducer } })
  await tab.autosave.ready
  reducer.mockClear()
  tab.dispatch(added('b'))
  expect(reducer).toHaveBeenCalledOnce()
})

test('when every slice is lazy, injecting one leaves the others', async () => {
  const db = await seeded(STORED, plain)
  const slices = combineSlices()
  const tab = open(db, { shape: plain, slice: undefined, reducer: slices })
  await tab.autosave.ready
  log.injectInto(slices)
  tab.dispatch(added('b'))
  await tab.autosave.flush()
  expect(await stored(db, plain)).toEqual({ ...STORED, log: ['a', 'b'] })
})

test('two places that share one object both keep their slice', async () => {
  const reducer = { first: combineSlices(log), second: combineSlices(log) }
  const db = await seeded({ first: STORED, second: STORED }, Shape.struct({ first: plain, second: plain }))
  const tab = open(db, { shape: Shape.struct({ first: plain, second: plain }), slice: undefined, reducer })
  await tab.autosave.ready
  expect(tab.getState()).toEqual({ first: STORED, second: STORED })
})

test('an action on a state whose objects share their fields looks at each object once', () => {
  let reads = 0
  const nested = (depth) => {
    const inner = depth === 0 ? {} : nested(depth - 1)
    return Object.defineProperty({ a: inner }, 'b', { enumerable: true, get: () => (reads++, inner) })
  }
  const tab = open(database(), { reducer: { log: () => nested(20) }, middleware: () => [] })
  tab.dispatch({ type: 'any' })
  expect(reads).toBeLessThan(200)
})

test('a combineReducers that has no reducer yet keeps its slices', async () => {
  const db = await seeded({ clicks: 0, features: STORED }, plain)
  const tab = open(db, { shape: plain, slice: undefined, reducer: { clicks, features: combineReducers({}) } })
  tab.dispatch({ type: 'click' })
  await tab.autosave.flush()
  expect(await stored(db, plain)).toEqual({ clicks: 1, features: STORED })
})

test('it is in every step that a batch of actions makes', async () => {
  const db = await seeded(Timeline.of(STORED), history)
  const inner = undoable(combineSlices(log))
  const reducer = (state, action) => (action.actions ?? [action]).reduce((state, one) => inner(state, one), state)
  const tab = open(db, { shape: history, slice: undefined, reducer })
  await tab.autosave.ready
  tab.dispatch({ type: 'batch', actions: [added('b'), added('c')] })
  tab.dispatch(ActionCreators.undo())
  await tab.autosave.flush()
  expect((await stored(db, history)).present).toEqual({ ...STORED, log: ['a', 'b'] })
})

describe.each([
  ['alone', (reducer) => reducer, plain, (state) => state],
  ['inside undoable', undoable, history, (state) => state.present],
])('a reducer that forgets its fields at the next action, %s', (_, wrap, shape, within) => {
  const withoutExpired = (state) =>
    Object.fromEntries(Object.entries(state).filter(([, toast]) => toast?.expired === false))
  test.each([
    ['by returning a constant', () => ({ isValid: true }), { isValid: true }],
    ['by returning an empty object', () => ({}), {}],
    ['by their values', withoutExpired, {}],
  ])('%s, does not get them back', async (_, forget, expected) => {
    const notice = (state = expected, { type }) =>
      type === 'fail' ? { ...state, error: { expired: true } } : forget(state)
    const db = database()
    const tab = open(db, { shape, slice: 'notice', reducer: { notice: wrap(notice) } })
    await tab.autosave.ready
    tab.dispatch({ type: 'fail' })
    tab.dispatch({ type: 'other' })
    await tab.autosave.flush()
    expect(within(await stored(db, shape))).toEqual(expected)
  })
})

test.each(['concat', 'prepend'])(
  'inside undoable it survives a reset, beside a second autosave (%s)',
  async (order) => {
    const db = await seeded(Timeline.of(STORED), history)
    const data = autosave({ store: Store.make({ db, shape: history }), name: 'state', slice: 'data' })
    const other = autosave({ store: Store.make({ db, shape: Shape.value() }), name: 'clicks', slice: 'clicks' })
    const reducer = resetting(combineReducers({ data: undoable(combineSlices(log)), clicks }))
    const tab = tabOf((getDefault) => getDefault().concat(data)[order](other), { reducer })
    await tab.autosave.ready
    tab.dispatch({ type: 'reset' })
    await tab.autosave.flush()
    expect((await stored(db, history)).present).toEqual({ ...STORED, log: [] })
  },
)
