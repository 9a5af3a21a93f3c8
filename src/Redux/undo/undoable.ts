// redux-undo's reducer enhancer, on a Timeline.
import type { Action, UnknownAction } from '@reduxjs/toolkit'
import { assertFunction } from '../../base/assertFunction.js'
import { describe } from '../../base/describe.js'
import { current } from '../../base/immer/current.js'
import { knownOptions } from '../../base/knownOptions.js'
import type { Shape } from '../../Shape/index.js'
import { mergesOf } from '../../Shape/private.js'
import { goTo, jump, redoCount, undoCount, type Drop, type Merge3, type Timeline } from '../../Timeline/index.js'
import { open, recorder, withPresent, type Recorder } from '../../Timeline/private.js'
import { createNextState, isDraft } from '../toolkit.js'
import { ActionTypes, handledActions, reducerWrapper } from './actions.js'
import { listOfTypes, type FilterFunction, type GroupByFunction } from './filters.js'

/**
 * The options of `undoable`: those of redux-undo, and a few more for branches, reverts and undo beside a server.
 *
 * @category model
 */
export interface UndoableOptions<S, A extends Action = UnknownAction> {
  /**
   * The most steps to keep, the present and every branch included. No limit by default, or if it is 0, `false` or
   * `null`. As in redux-undo, any other number below 2 keeps one step to undo.
   */
  readonly limit?: number | false | null | undefined
  /** What to forget first at the limit. `'branches'` by default, so that undo goes as far back as redux-undo's. */
  readonly drop?: Drop | undefined
  /** If it returns `false`, the action is filtered: it changes the present, but makes no step. */
  readonly filter?: FilterFunction<S, A> | null | undefined
  /**
   * Whether undo keeps what filtered actions changed before the step. If a filtered action changes 0 to 5, and the next
   * action makes it 6, undo returns to 5 with this option, and to 0 without it.
   */
  readonly syncFilter?: boolean | undefined
  /** Returns an action's group. Consecutive actions with the same group make one step. */
  readonly groupBy?: GroupByFunction<S, A> | null | undefined
  /** The label of an action's step. By default, the action's type. */
  readonly labelBy?: ((action: A, state: S, timeline: Timeline<S>) => string | null | undefined) | undefined
  /** The state's three-way merge, such as `adapter.merge3`. The action `revert` needs it, or `shape`. */
  readonly merge3?: Merge3<S, unknown> | undefined
  /** The state's shape, for `keepFiltered`. Its merge is also the default for `merge3`. */
  readonly shape?: Shape<S> | undefined
  /**
   * Whether undo and redo keep what filtered actions did, such as updates from a server. Undo then skips a field that a
   * filtered action has changed since the step. It needs `shape`, and overrides `syncFilter`.
   */
  readonly keepFiltered?: boolean | undefined
  /** Whether the first change takes the place of the initial state, so that it cannot be undone. */
  readonly ignoreInitialState?: boolean | undefined
  /** Whether the reducer also gets the history's own actions, once they have been carried out. */
  readonly neverSkipReducer?: boolean | undefined
  /** Whether to log each action, with the timeline before and after it. */
  readonly debug?: boolean | undefined
  /** Actions that start again from the reducer's initial state. */
  readonly initTypes?: string | readonly string[] | undefined
  /** The action types to use in place of `ActionCreators.clearHistory`'s. */
  readonly clearHistoryType?: string | readonly string[] | undefined
  /** The action type to use in place of `ActionCreators.undo`'s. */
  readonly undoType?: string | undefined
  /** The action type to use in place of `ActionCreators.redo`'s. */
  readonly redoType?: string | undefined
  /** The action type to use in place of `ActionCreators.jump`'s. */
  readonly jumpType?: string | undefined
  /** The action type to use in place of `ActionCreators.jumpToPast`'s. */
  readonly jumpToPastType?: string | undefined
  /** The action type to use in place of `ActionCreators.jumpToFuture`'s. */
  readonly jumpToFutureType?: string | undefined
  /** The action type to use in place of `ActionCreators.goTo`'s. */
  readonly goToType?: string | undefined
  /** The action type to use in place of `ActionCreators.revert`'s. */
  readonly revertType?: string | undefined
  /** The action type to use in place of `ActionCreators.replace`'s. */
  readonly replaceType?: string | undefined
}

const STEP_OPTIONS = ['limit', 'drop', 'filter', 'syncFilter', 'groupBy', 'labelBy', 'merge3', 'shape'] as const
const FLAGS = ['keepFiltered', 'ignoreInitialState', 'neverSkipReducer', 'debug'] as const
const MOVE_TYPES = ['undoType', 'redoType', 'jumpType', 'jumpToPastType', 'jumpToFutureType', 'goToType'] as const
const OTHER_TYPES = ['initTypes', 'clearHistoryType', 'revertType', 'replaceType'] as const

// The intersection matters. For a plain function type, TypeScript puts off a call of `undoable` in `configureStore`'s
// options until after the `middleware` callback, and so infers `any` for the store's state.
/**
 * A reducer whose state is a `Timeline`.
 *
 * @category model
 */
export type UndoableReducer<S, A extends Action = UnknownAction> = {
  (timeline?: Timeline<S>): Timeline<S>
  (timeline: Timeline<S> | undefined, action: A | UnknownAction): Timeline<S>
} & {
  /** @hidden */
  readonly _undoable?: never
}

/** redux-undo drops a step whenever it has `limit` or more, but never the one that it is adding. */
const limitOf = (limit: unknown): number | undefined => {
  if (!limit) return undefined
  const count = Number(limit)
  if (Number.isNaN(count)) throw new RangeError(`A timeline's limit must be a number, not ${describe(limit)}.`)
  return count > Number.MAX_SAFE_INTEGER ? undefined : Math.max(2, Math.ceil(count))
}

const recorderOf = <S, A extends Action>(options: UndoableOptions<S, A>): Recorder<S> => {
  const { shape, keepFiltered, syncFilter, ignoreInitialState } = options
  if (options.merge3 !== undefined) assertFunction('merge3', options.merge3)
  if (keepFiltered && shape === undefined) throw new TypeError('For keepFiltered, give undoable the option shape')
  const merges = shape === undefined ? undefined : mergesOf(shape)
  const bounds = { limit: limitOf(options.limit), drop: options.drop ?? 'branches' }
  const undo = keepFiltered ? merges?.undo : undefined
  const merge3 = options.merge3 ?? merges?.merge3
  return recorder({ bounds, ignoreInitialState, syncFilter, merge3, keepFiltered: undo })
}

type Handler<S> = (timeline: Timeline<S>, action: UnknownAction & { readonly label?: string }) => Timeline<S>

/** The history's own actions, by type. */
const handlersOf = <S, A extends Action>(
  options: UndoableOptions<S, A>,
  { move, revert, clear }: Recorder<S>,
): ReadonlyMap<string, Handler<S>> => {
  // Unlike `Timeline.jump`, these do not move at all if there are too few steps.
  const jumping =
    (countOf: (index: number, past: number) => number): Handler<S> =>
    (timeline, { index }) => {
      const count = countOf(typeof index === 'number' ? index : NaN, undoCount(timeline))
      const isInRange = Number.isInteger(count) && -count <= undoCount(timeline) && count <= redoCount(timeline)
      return isInRange ? move(timeline, jump(count)(timeline)) : timeline
    }
  const handlers: Array<[string | readonly string[], Handler<S>]> = [
    [options.undoType ?? ActionTypes.UNDO, jumping(() => -1)],
    [options.redoType ?? ActionTypes.REDO, jumping(() => 1)],
    [options.jumpType ?? ActionTypes.JUMP, jumping((index) => index)],
    [options.jumpToPastType ?? ActionTypes.JUMP_TO_PAST, jumping((index, past) => Math.min(index - past, 0))],
    [options.jumpToFutureType ?? ActionTypes.JUMP_TO_FUTURE, jumping((index) => Math.max(index + 1, 0))],
    [options.clearHistoryType ?? ActionTypes.CLEAR_HISTORY, clear],
    [options.goToType ?? ActionTypes.GO_TO, (timeline, { id }) => move(timeline, goTo(id as number)(timeline))],
    [options.revertType ?? ActionTypes.REVERT, (timeline, { id, label }) => revert(timeline, id as number, label)],
    [options.replaceType ?? ActionTypes.REPLACE, (_, action) => open(action.timeline as Timeline<S>)],
  ]
  return new Map(handlers.flatMap(([types, handler]) => listOfTypes(types).map((type) => [type, handler])))
}

/**
 * O(log steps) for each action. Adds undo and redo to a reducer. The new reducer's state is a `Timeline`, whose
 * `present` is the state of the given reducer. It accepts redux-undo's options and actions. A preloaded state may be a
 * timeline, a history of redux-undo, or a bare state.
 *
 * @example
 * const counter = (count: number = 0, action: { type: string }) => (action.type === 'add' ? count + 1 : count)
 * const reducer = Redux.undoable(counter, { limit: 100 })
 * const timeline = reducer(undefined, { type: 'add' })
 * assert.deepStrictEqual([timeline.present, reducer(timeline, Redux.ActionCreators.undo()).present], [1, 0])
 *
 * @category undo
 */
export const undoable = <S, A extends Action = UnknownAction>(
  reducer: (state: S | undefined, action: A) => S,
  options: UndoableOptions<NoInfer<S>, NoInfer<A>> = {},
): UndoableReducer<S, A> => {
  knownOptions(options, [...STEP_OPTIONS, ...FLAGS, ...MOVE_TYPES, ...OTHER_TYPES])
  const filter = options.filter || (() => true)
  const groupBy = options.groupBy || (() => null)
  const { labelBy = (action) => action.type } = options
  for (const [name, value] of Object.entries({ reducer, filter, groupBy, labelBy })) assertFunction(name, value)
  const history = recorderOf(options)
  const initTypes = listOfTypes(options.initTypes ?? '@@redux-undo/INIT')
  const reduce = reducer as (state: S | undefined, action: Action, ...slices: unknown[]) => S

  const handlers = handlersOf(options, history)
  const initial = (slices: unknown[]): Timeline<S> =>
    history.start(reduce(undefined, { type: '@@redux-undo/CREATE_HISTORY' }, ...slices))

  const next = (timeline: Timeline<S>, action: Action, slices: unknown[]): Timeline<S> => {
    const inner = (state: S, action: Action): S => reduce(state, action, ...slices)
    const reduced = (state: S): S => {
      const wrapper = reducerWrapper.current
      return wrapper === undefined ? inner(state, action) : wrapper(inner, state, action)
    }
    const handler = handlers.get(action.type)
    if (handler !== undefined) {
      handledActions.add(action)
      const moved = handler(timeline, action as UnknownAction)
      return options.neverSkipReducer ? withPresent(moved, reduced(moved.present)) : moved
    }
    if (initTypes.includes(action.type)) return initial(slices)
    const state = reduced(timeline.present)
    const event = [action as A, state, timeline] as const
    const describeStep = () => (filter(...event) ? { label: labelBy(...event), group: groupBy(...event) } : null)
    return history.record(timeline, state, describeStep)
  }

  return (state?: Timeline<S>, action?: Action, ...slices: unknown[]) => {
    const before = state === undefined ? initial(slices) : history.adopt(current(state))
    const after = action === undefined ? before : next(before, action, slices)
    if (options.debug) console.log('undoable', action, before, after)
    // Redux Toolkit's development checks walk everything that is not frozen, once for every step that shares it. So immer
    // freezes the result, unless the application has turned that off. Inside a draft, the outer reducer's immer does.
    if (state !== undefined && isDraft(state)) return after === before ? state : after
    return createNextState<unknown>(null, () => after) as Timeline<S>
  }
}
