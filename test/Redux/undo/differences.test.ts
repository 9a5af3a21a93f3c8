// What docs/from-redux-undo.md says to write instead does what redux-undo did.
import { ActionCreators, excludeAction, toHistory, undoable } from 'fp-ts-btree/Redux'
import * as Timeline from 'fp-ts-btree/Timeline'
import reduxUndo from 'redux-undo'
import { expect, test } from 'vitest'

const position = (x = 0, { to }) => to ?? x
const run = (reducer, actions, start?) =>
  [{ type: 'start' }, ...actions].reduce((state, action) => reducer(state, action), start)
const statesOf = ({ past, present, future }) => ({ past, present, future })

test('a drag is one step, by a group in place of filtered moves', () => {
  const drag = (dragId, ...stops) => [...stops.map((to) => ({ type: 'move', to, meta: { dragId } })), { type: 'drop' }]
  const actions = [...drag(1, 1, 2, 3), ...drag(2, 4, 5), ActionCreators.undo()]
  const theirs = run(reduxUndo(position, { filter: excludeAction('move') }), actions)
  const ours = run(undoable(position, { groupBy: (action) => action.meta?.dragId }), actions)
  expect([toHistory(ours), statesOf(theirs)]).toEqual(Array(2).fill({ past: [0], present: 3, future: [5] }))
})

test('clearHistory after a load that changed nothing stands for ignoreInitialState', () => {
  const [loaded, moved] = [{ type: 'loaded' }, { type: 'move', to: 1 }]
  const theirs = run(reduxUndo(position, { ignoreInitialState: true }), [loaded, moved])
  expect(toHistory(run(undoable(position), [loaded, ActionCreators.clearHistory(), moved]))).toEqual(statesOf(theirs))
})

test('replace goes back to a preloaded state, as initTypes did', () => {
  const moved = { type: 'move', to: 1 }
  const theirs = run(reduxUndo(position, { initTypes: ['reset'] }), [moved, { type: 'reset' }], 7)
  const ours = run(undoable(position), [moved, ActionCreators.replace(Timeline.of(7))], 7)
  expect(toHistory(ours)).toEqual(statesOf(theirs))
})
