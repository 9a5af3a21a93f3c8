// The actions that `undoable` handles.
import type { Action } from '@reduxjs/toolkit'
import type { Timeline } from '../../Timeline/index.js'

/**
 * The types of `undoable`'s actions. They are the same strings as in redux-undo, so its action creators work too.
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

/** The actions that an `undoable` has handled as history actions, even if an option renamed their type. */
export const handledActions = /*#__PURE__*/ new WeakSet<object>()

/** Runs the reducer inside an `undoable` in its own way. */
export type ReducerWrapper = <S>(reduce: (state: S, action: Action) => S, state: S, action: Action) => S

/**
 * Autosave sets it while it runs the root reducer, to keep the stored slices that an inner reducer would drop. It is not
 * tied to the action, since a reducer in between may pass on other actions, such as those of a batch.
 */
export const reducerWrapper: { current: ReducerWrapper | undefined } = { current: undefined }

/**
 * O(1). The creators of `undoable`'s actions. An action that names a step which does not exist changes nothing.
 *
 * @example
 * const reducer = Redux.undoable((count: number = 0, action: { type: string }) => count + Number(action.type === 'add'))
 * const actions = [{ type: 'add' }, { type: 'add' }, Redux.ActionCreators.undo()]
 * assert.strictEqual(actions.reduce(reducer, Timeline.of(0)).present, 1)
 *
 * @category undo
 */
export const ActionCreators = {
  /** Goes back one step. */
  undo: () => ({ type: ActionTypes.UNDO }),
  /** Goes forward one step. */
  redo: () => ({ type: ActionTypes.REDO }),
  /** `index` is a count: `jump(2)` redoes two steps, and `jump(-2)` undoes two. If there are fewer, it does nothing. */
  jump: (index: number) => ({ type: ActionTypes.JUMP, index }),
  /** Goes to a step of the past, where 0 is the oldest. */
  jumpToPast: (index: number) => ({ type: ActionTypes.JUMP_TO_PAST, index }),
  /** Goes to a step of the future, where 0 is the nearest. */
  jumpToFuture: (index: number) => ({ type: ActionTypes.JUMP_TO_FUTURE, index }),
  /** Forgets every step but the present. */
  clearHistory: () => ({ type: ActionTypes.CLEAR_HISTORY }),
  /** Goes to a step on any branch. `Timeline.steps` lists the ids. */
  goTo: (id: number) => ({ type: ActionTypes.GO_TO, id }),
  /**
   * Undoes one earlier step, and records that as a new step. It needs the option `merge3` or `shape`. If a later change
   * conflicts with the step, nothing changes. To see the conflicts, call `Timeline.revert` before you dispatch.
   */
  revert: (id: number, label?: string) => ({ type: ActionTypes.REVERT, id, label }),
  /** Puts another timeline, such as one just loaded, in place of the whole history. */
  replace: <S>(timeline: Timeline<S>) => ({ type: ActionTypes.REPLACE, timeline }),
} as const
