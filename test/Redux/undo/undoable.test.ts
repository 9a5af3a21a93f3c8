import { createNextState } from '@reduxjs/toolkit'
import { ActionCreators, excludeAction, newHistory, toHistory, undoable } from 'fp-ts-btree/Redux'
import * as Timeline from 'fp-ts-btree/Timeline'
import { expect, test, vi } from 'vitest'
import { throughJson } from '../../support/trees.js'
import { adapter, item, items, select, sliceOf, storeOf } from '../support.js'

const { undo, redo, goTo, revert, replace } = ActionCreators
const value = (state = 0, action) => ('to' in action ? action.to : state)
const set = (to, type = 'set') => ({ type, to })
const run = (reducer, ...actions) => actions.reduce((state, action) => reducer(state, action), undefined)
const labels = (timeline) => Timeline.steps(timeline).map(({ label }) => label)

test('steps are labelled by type, or by labelBy', () => {
  expect(labels(run(undoable(value), set(1)))).toEqual([null, 'set'])
  const labelBy = (_, state, { present }) => `${present} to ${state}`
  expect(labels(run(undoable(value, { labelBy }), set(1)))).toEqual([null, '0 to 1'])
})

test('an edit after an undo keeps the old branch, which goTo reaches', () => {
  expect(toHistory(run(undoable(value), set(1), set(2), undo(), undo(), set(3), goTo(1)))).toEqual({
    past: [0],
    present: 1,
    future: [2],
  })
})

test('an action that changes nothing gives the same timeline, even after a filtered one', () => {
  const reducer = undoable(value, { filter: excludeAction('hover') })
  const hovered = run(reducer, set(1), set(2, 'hover'))
  for (const action of [{ type: 'other' }, redo(), goTo(9), ActionCreators.jump(-2)]) {
    expect(reducer(hovered, action)).toBe(hovered)
  }
  expect(toHistory(reducer(hovered, set(1, 'hover')))).toEqual({ past: [0], present: 1, future: [] })
})

test('null is a state like any other', () => {
  expect(run(undoable(value), set(null), set(1), undo()).present).toBe(null)
})

test('ignoreInitialState waits for a change, through a save', () => {
  const reducer = undoable(value, { ignoreInitialState: true })
  const saved = throughJson(run(reducer, { type: 'other' }))
  expect(toHistory(reducer(reducer(saved, set(1)), set(2))).past).toEqual([1])
})

test('a preloaded state may be bare, a history of redux-undo, or a timeline', () => {
  const history = { past: [1, 1], present: 2, future: [3] }
  const load = (preloaded) => toHistory(storeOf(undoable(value), preloaded).getState())
  expect(load(5)).toEqual({ past: [], present: 5, future: [] })
  expect(load(history)).toEqual(history)
  expect(load(throughJson(newHistory([1, 1], 2, [3])))).toEqual(history)
})

test("an init action starts from the reducer's own initial state, and never from another store's", () => {
  const reducer = undoable(value)
  storeOf(reducer, 7)
  expect(reducer(Timeline.of(8), { type: '@@redux-undo/INIT' }).present).toBe(0)
})

test("replace puts in another timeline, which the store's limit then bounds", () => {
  const other = newHistory([1, 2, 3], 4, [])
  const reducer = undoable(value, { limit: 3 })
  expect(run(reducer, set(9), replace(other))).toBe(other)
  expect(toHistory(reducer(other, set(5))).past).toEqual([3, 4])
})

test('revert brings a removed entity back to its place, and refuses on a conflict', () => {
  const { reducer, actions } = sliceOf(adapter, adapter.getInitialState({}, items(100)))
  const store = storeOf(undoable(reducer, { merge3: adapter.merge3 }))
  const ids = select.selectIds(store.getState().present)
  store.dispatch(actions.removeOne(5))
  store.dispatch(actions.updateOne({ id: 6, changes: { name: 'a' } }))
  store.dispatch(actions.updateOne({ id: 6, changes: { name: 'b' } }))
  store.dispatch(revert(1))
  const reverted = store.getState()
  expect(select.selectIds(reverted.present)).toEqual(ids)
  expect(select.selectByIds(reverted.present, [5, 6])).toEqual([item(5), { ...item(6), name: 'b' }])
  expect(labels(reverted).at(-1)).toBe('Revert items/removeOne')
  store.dispatch(revert(2))
  store.dispatch(revert(99))
  expect(store.getState()).toBe(reverted)
  store.dispatch(revert(3, 'Back to a'))
  expect(labels(store.getState()).at(-1)).toBe('Back to a')
})

test('further arguments reach the reducer', () => {
  expect(undoable((state = 0, _, by) => state + by)(Timeline.of(1), { type: 'add' }, 5).present).toBe(6)
})

test('it can be called on a draft', () => {
  const reducer = undoable(value)
  const state = { history: run(reducer, set({ n: 1 })), note: { n: 2 } }
  const within = (action) =>
    createNextState(state, (draft) => void (draft.history = reducer(draft.history, action(draft))))
  expect(within(() => ({ type: 'other' }))).toBe(state)
  expect(toHistory(within((draft) => set(draft.note)).history).present).toBe(state.note)
})

test('debug logs each action', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const after = run(undoable(value, { debug: true }), set(1))
  expect(log).toHaveBeenCalledExactlyOnceWith('undoable', set(1), expect.objectContaining({ present: 0 }), after)
  log.mockRestore()
})

test.each([
  [() => undoable({}), /reducer must be a function/],
  [() => undoable(value, { filter: ['set'] }), /filter must be a function/],
  [() => undoable(value, { limit: 'all' }), /limit must be/],
  [() => excludeAction([set]), /Expected an action type/],
  [() => run(undoable(value), set(1), revert(1)), /give undoable the option merge3/],
  [() => run(undoable(value), replace({ present: 1 })), /Expected a Timeline/],
  [() => run(undoable(value, { groupBy: () => ({}) }), set(1)), /group must be/],
])('a mistake is named: %#', (mistake, message) => expect(mistake).toThrow(message))

test('a misspelt option is refused by name', () => {
  expect(() => undoable((state = 0) => state, { limt: 3 })).toThrow('Unknown option "limt"')
})
