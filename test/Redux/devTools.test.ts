// `instrument` is the half of Redux DevTools that runs in the page. The extension shows its states through the sanitizers.
import { ActionCreators as Travel, instrument } from '@redux-devtools/instrument'
import * as BT from 'fp-ts-btree/BTree'
import { devTools, undoable } from 'fp-ts-btree/Redux'
import * as Timeline from 'fp-ts-btree/Timeline'
import { legacy_createStore as createStore } from '@reduxjs/toolkit'
import { expect, it } from 'vitest'
import { adapter, item, items, select, sliceOf } from './support'

const { stateSanitizer, actionSanitizer } = devTools

it('shows entities, and time travel still gives whole states', () => {
  const { reducer, actions } = sliceOf(adapter, adapter.getInitialState({}, items(200)))
  const store = createStore(undoable(reducer), instrument())
  const look = () => {
    const { computedStates, actionsById } = store.liftedStore.getState()
    Object.values(actionsById).forEach(({ action }, id) => actionSanitizer(action, id))
    return computedStates.map(({ state }, index) => stateSanitizer(state, index))
  }
  store.liftedStore.subscribe(look)
  store.dispatch(actions.removeOne(0))
  store.dispatch(actions.addOne(item(200)))
  store.dispatch(actions.addOne(item(201)))

  const [first, second] = look()
  expect([first.present.entityTable[0], first.present.entityTable[50]]).toEqual([item(0), '… 150 more'])
  expect(second.present.entityTable[0]).toEqual(item(1))
  expect(second.steps[1]).toEqual({ id: 1, parent: 0, label: 'items/removeOne', place: 'present' })

  const after = (action) => (store.liftedStore.dispatch(action), select.selectAll(store.getState().present).length)
  expect([Travel.jumpToState(1), Travel.jumpToState(3), Travel.toggleAction(1), Travel.reset()].map(after)).toEqual([
    199, 201, 202, 200,
  ])
})

it('shows the trees in an action, and all else as it is', () => {
  const action = { type: 'set', payload: BT.singleton('tea', 3), meta: items(80) }
  expect(actionSanitizer(action, 1)).toEqual({ ...action, payload: [['tea', 3]] })
})

/** How many fields are read to show a state, and how long the result is. */
const costOf = (state) => {
  let reads = 0
  const watched = (value) =>
    typeof value !== 'object' || value === null
      ? value
      : new Proxy(Array.isArray(value) ? [...value] : { ...value }, {
          get: (copy, name) => (reads++, watched(copy[name])),
        })
  const { length } = JSON.stringify(stateSanitizer(watched(state)))
  return { reads, length }
}

it.each([
  ['100,000 entities as at 1,000', (count) => adapter.getInitialState({}, items(count)), 1000, 100_000],
  [
    '10,000 steps as at 100',
    (count) => items(count).reduce((line, { id }) => Timeline.commit(id)(line), Timeline.of(-1, { limit: count })),
    100,
    10_000,
  ],
])('costs about the same at %s', (_, make, few, many) => {
  const [small, large] = [few, many].map((count) => costOf(make(count)))
  expect(large.reads).toBeLessThan(2 * small.reads)
  expect(large.length).toBeLessThan(1.2 * small.length)
})
