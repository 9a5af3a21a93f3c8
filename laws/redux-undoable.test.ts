// undoable beside the real redux-undo, each in a store.
import fc from 'fast-check'
import * as Redux from 'fp-ts-btree/Redux'
import * as reduxUndo from 'redux-undo'
import { expect, test } from 'vitest'
import { storeOf } from '../test/Redux/support.js'

const EDITS = ['type', 'drag', 'resize', 'select']

// Each edit makes a new state. What the two do with an action that makes none differs on purpose: see
// docs/from-redux-undo.md.
const reducer = (state = { log: '' }, { type }) =>
  EDITS.includes(type) || type === reduxUndo.ActionTypes.UNDO ? { log: state.log + type[0] } : state

const index = fc.integer({ min: -4, max: 5 })
const command = fc.oneof(
  { weight: 20, arbitrary: fc.constantFrom(...EDITS).map((type) => ({ type })) },
  { weight: 9, arbitrary: fc.tuple(fc.constantFrom('undo', 'undo', 'redo')) },
  { weight: 6, arbitrary: fc.tuple(fc.constantFrom('jump', 'jumpToPast', 'jumpToFuture'), index) },
  { weight: 1, arbitrary: fc.constant(['clearHistory']) },
  { weight: 1, arbitrary: fc.constantFrom('reset', 'back', 'forget').map((type) => ({ type })) },
)

const settings = fc.record(
  {
    limit: fc.constantFrom(false, null, NaN, Infinity, -1, 0, 1, 2, 2.5, 3, '4', 6),
    syncFilter: fc.boolean(),
    ignoreInitialState: fc.boolean(),
    neverSkipReducer: fc.boolean(),
    filtered: fc.constantFrom('include', 'exclude', 'both'),
    grouped: fc.boolean(),
  },
  { requiredKeys: [] },
)

const RENAMED = { initTypes: ['reset'], undoType: 'back', clearHistoryType: ['forget', 'drop'] }

const optionsFor = (library, { filtered, grouped, ...options }, renamed) => {
  const include = library.includeAction(['type', 'drag', 'select'])
  const exclude = library.excludeAction('select')
  return {
    ...options,
    ...(renamed && RENAMED),
    ...(filtered && { filter: { include, exclude, both: library.combineFilters(include, exclude) }[filtered] }),
    ...(grouped && { groupBy: library.groupByActionTypes(['drag', 'resize']) }),
  }
}

const isHandled = (action, renamed) =>
  renamed ? action.type !== reduxUndo.ActionTypes.CLEAR_HISTORY : !['reset', 'back', 'forget'].includes(action.type)

test('undoable keeps the past, present and future that redux-undo keeps', () => {
  const commands = fc.array(command, { maxLength: 50, size: 'max' })
  const property = fc.property(settings, fc.boolean(), commands, (settings, renamed, commands) => {
    const ours = storeOf(Redux.undoable(reducer, optionsFor(Redux, settings, renamed)))
    const theirs = storeOf(reduxUndo.default(reducer, optionsFor(reduxUndo, settings, renamed)))
    for (const command of commands) {
      const [action, real] = [Redux, reduxUndo].map(({ ActionCreators }) =>
        Array.isArray(command) ? ActionCreators[command[0]](command[1]) : command,
      )
      expect(action).toEqual(real)
      if (!isHandled(action, renamed)) continue
      ours.dispatch(action)
      theirs.dispatch(action)
      const { past, present, future } = theirs.getState()
      expect(Redux.toHistory(ours.getState())).toEqual({ past, present, future })
    }
  })
  fc.assert(property, { numRuns: 600 })
})
