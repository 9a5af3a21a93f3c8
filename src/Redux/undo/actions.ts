// The actions that `undoable` handles.
import type { Timeline } from '../../Timeline/index.js'

/**
 * The types of `undoable`'s actions. Those that redux-undo has are the same text, so its creators work too.
 *
 * @category undo
 */
export const ActionTypes = {
  UNDO: '@@redux-undo/UNDO',
  REDO: '@@redux-undo/REDO',
  JUMP: '@@redux-undo/JUMP',
  JUMP_TO_PAST: '@@redux-undo/JUMP_TO_PAST',
  JUMP_TO_FUTURE: '@@redux-undo/JUMP_TO_FUTURE',
  CLEAR_HISTORY: '@@redux-undo/CLEAR_HISTORY',
  GO_TO: '@@fp-ts-btree/GO_TO',
  REVERT: '@@fp-ts-btree/REVERT',
  REPLACE: '@@fp-ts-btree/REPLACE',
} as const

/** The actions that an `undoable` has taken for its own, whatever their types were renamed to. */
export const handledActions = /*#__PURE__*/ new WeakSet<object>()

/**
 * O(1). Make `undoable`'s actions. One that names a step which is not there changes nothing.
 *
 * @example
 * const reducer = Redux.undoable((count: number = 0, action: { type: string }) => count + Number(action.type === 'add'))
 * const actions = [{ type: 'add' }, { type: 'add' }, Redux.ActionCreators.undo()]
 * assert.strictEqual(actions.reduce(reducer, Timeline.of(0)).present, 1)
 *
 * @category undo
 */
export const ActionCreators = {
  undo: () => ({ type: ActionTypes.UNDO }),
  redo: () => ({ type: ActionTypes.REDO }),
  /** Redoes that many steps, or undoes them if the number is negative. */
  jump: (index: number) => ({ type: ActionTypes.JUMP, index }),
  /** Goes to a step of the past, where 0 is the oldest. */
  jumpToPast: (index: number) => ({ type: ActionTypes.JUMP_TO_PAST, index }),
  /** Goes to a step of the future, where 0 is the nearest. */
  jumpToFuture: (index: number) => ({ type: ActionTypes.JUMP_TO_FUTURE, index }),
  clearHistory: () => ({ type: ActionTypes.CLEAR_HISTORY }),
  /** Goes to a step on any branch. `Timeline.steps` lists the ids. */
  goTo: (id: number) => ({ type: ActionTypes.GO_TO, id }),
  /**
   * Undoes one old step, as a new one, through the option `merge3`. With conflicts it changes nothing, and a reducer
   * has no way to say so: ask `Timeline.revert` first, which gives them.
   */
  revert: (id: number, label?: string) => ({ type: ActionTypes.REVERT, id, label }),
  /** Puts another timeline, such as one just loaded, in place of the whole history. */
  replace: <S>(timeline: Timeline<S>) => ({ type: ActionTypes.REPLACE, timeline }),
} as const
