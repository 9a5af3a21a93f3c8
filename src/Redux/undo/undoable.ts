// redux-undo's reducer enhancer, on a Timeline.
import type { Action, UnknownAction } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import { right } from '../../base/fp.js'
import { knownOptions } from '../../base/knownOptions.js'
import { merge3, differOf, keepingOurs } from '../../Shape/private.js'
import type { Shape } from '../../Shape/index.js'
import {
  boundsOf,
  clear,
  of,
  record,
  revert,
  isHistory,
  holds,
  isTimeline,
  open,
  stepOf,
  goTo,
  jump,
  replayMove,
  syncStep,
  redoCount,
  undoCount,
  type Drop,
  type Layout,
  type Merge3,
} from '../../Timeline/private.js'
import type { Timeline } from '../../Timeline/index.js'
import { createNextState, isDraft } from '../toolkit.js'
import { ActionTypes, handledActions } from './actions.js'
import { listOfTypes, type FilterFunction, type GroupByFunction } from './filters.js'
import { plain } from '../undraft.js'

/**
 * redux-undo's options, and a few for branches and reverts.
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
  /** An action that fails it changes the present, but makes no step. */
  readonly filter?: FilterFunction<S, A> | null | undefined
  /** Whether undoing the next step keeps what filtered actions changed before it. */
  readonly syncFilter?: boolean | undefined
  readonly groupBy?: GroupByFunction<S, A> | null | undefined
  /** The label of an action's step. By default, the action's type. */
  readonly labelBy?: ((action: A, state: S, timeline: Timeline<S>) => string | null | undefined) | undefined
  /** The state's three-way merge, such as `adapter.merge3`. The action `revert` needs it, or `shape`. */
  readonly merge3?: Merge3<S, unknown> | undefined
  /** The state's shape, for `keepFiltered`. It also stands in for `merge3`. */
  readonly shape?: Shape<S> | undefined
  /**
   * Whether undo and redo take back and make only a step's own change, so that what filtered actions did stays. Where
   * both changed the same path, the present value stays. It needs `shape`, and takes the place of `syncFilter`.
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
  readonly clearHistoryType?: string | readonly string[] | undefined
  readonly undoType?: string | undefined
  readonly redoType?: string | undefined
  readonly jumpType?: string | undefined
  readonly jumpToPastType?: string | undefined
  readonly jumpToFutureType?: string | undefined
  readonly goToType?: string | undefined
  readonly revertType?: string | undefined
  readonly replaceType?: string | undefined
}

const OPTIONS = [
  'limit',
  'drop',
  'filter',
  'syncFilter',
  'groupBy',
  'labelBy',
  'merge3',
  'shape',
  'keepFiltered',
  'ignoreInitialState',
  'neverSkipReducer',
  'debug',
  'initTypes',
  'clearHistoryType',
  'undoType',
  'redoType',
  'jumpType',
  'jumpToPastType',
  'jumpToFutureType',
  'goToType',
  'revertType',
  'replaceType',
] as const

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

/** Under `ignoreInitialState`, this open group marks a step that the next change replaces. It is stored with it. */
const PROVISIONAL = '@@fp-ts-btree/INITIAL'

/** Unlike `Timeline.jump`, it goes all the way or not at all. */
const jumpExactly = <S>(timeline: Timeline<S>, count: number): Timeline<S> =>
  Number.isInteger(count) && -count <= undoCount(timeline) && count <= redoCount(timeline)
    ? jump(count)(timeline)
    : timeline

const assertFunction = (name: string, value: unknown): void => {
  if (typeof value !== 'function') throw new TypeError(`${name} must be a function, not ${describe(value)}`)
}

/** redux-undo drops a step whenever it has `limit` or more, but never the one that it is adding. */
const limitOf = (limit: unknown): number | undefined => {
  if (!limit) return undefined
  const count = Number(limit)
  if (Number.isNaN(count)) throw new RangeError(`A timeline's limit must be a number, not ${describe(limit)}.`)
  return count > Number.MAX_SAFE_INTEGER ? undefined : Math.max(2, Math.ceil(count))
}

type Handler<S> = (timeline: Layout<S>, action: UnknownAction) => Timeline<S>

const reverter =
  <S>(merge3: Merge3<S, unknown> | undefined): Handler<S> =>
  (timeline, action) => {
    if (merge3 === undefined) throw new TypeError('To revert a step, give undoable the option merge3 or shape')
    const id = action.id as number
    if (!holds(timeline.steps, id)) return timeline
    const label = (action.label as string | undefined) ?? `Revert ${stepOf(timeline, id).label ?? `step ${id}`}`
    const reverted = revert(merge3)(id, { label })(timeline)
    return reverted._tag === 'Right' ? reverted.right : timeline
  }

/** How a state merges. `keeping` is there under `keepFiltered`. */
interface Merges<S> {
  readonly strict: Merge3<S, unknown> | undefined
  readonly keeping: ((versions: Parameters<Merge3<S, unknown>>[0]) => S) | undefined
}

const mergesOf = <S, A extends Action>({ merge3: given, shape, keepFiltered }: UndoableOptions<S, A>): Merges<S> => {
  if (given !== undefined) assertFunction('merge3', given)
  if (keepFiltered && shape === undefined) throw new TypeError('For keepFiltered, give undoable the option shape')
  const ofShape = shape === undefined ? undefined : merge3(shape)
  return { strict: given ?? ofShape, keeping: keepFiltered ? keepingOurs(differOf(shape)) : undefined }
}

/** The history's own actions, by type. */
const handlersOf = <S, A extends Action>(
  options: UndoableOptions<S, A>,
  { strict, keeping }: Merges<S>,
  started: (timeline: Timeline<S>) => Timeline<S>,
): ReadonlyMap<string, Handler<S>> => {
  const indexOf = ({ index }: UnknownAction): number => (typeof index === 'number' ? index : NaN)
  const moving = (move: Handler<S>): Handler<S> =>
    keeping ? (timeline, action) => replayMove(timeline, open(move(timeline, action)), keeping) : move
  const jumping = (countOf: (index: number, timeline: Timeline<S>) => number): Handler<S> =>
    moving((timeline, action) => jumpExactly(timeline, countOf(indexOf(action), timeline)))
  const handlers: Array<[string | readonly string[], Handler<S>]> = [
    [options.undoType ?? ActionTypes.UNDO, jumping(() => -1)],
    [options.redoType ?? ActionTypes.REDO, jumping(() => 1)],
    [options.jumpType ?? ActionTypes.JUMP, jumping((index) => index)],
    [
      options.jumpToPastType ?? ActionTypes.JUMP_TO_PAST,
      jumping((index, timeline) => Math.min(index - undoCount(timeline), 0)),
    ],
    [options.jumpToFutureType ?? ActionTypes.JUMP_TO_FUTURE, jumping((index) => Math.max(index + 1, 0))],
    [options.clearHistoryType ?? ActionTypes.CLEAR_HISTORY, (timeline) => started(clear(timeline))],
    [options.goToType ?? ActionTypes.GO_TO, moving((timeline, action) => goTo(action.id as number)(timeline))],
    [options.revertType ?? ActionTypes.REVERT, reverter(strict)],
    [options.replaceType ?? ActionTypes.REPLACE, (_, action) => open(action.timeline as Timeline<S>)],
  ]
  return new Map(handlers.flatMap(([types, handler]) => listOfTypes(types).map((type) => [type, handler])))
}

/**
 * O(log steps) for an action. A reducer of a `Timeline` of the given reducer's states, with redux-undo's options and
 * actions. A preloaded state may be a timeline, redux-undo's history, or a bare state.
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
  knownOptions(options, OPTIONS)
  const filter = options.filter || (() => true)
  const groupBy = options.groupBy || (() => null)
  const { labelBy = (action) => action.type } = options
  for (const [name, value] of Object.entries({ reducer, filter, groupBy, labelBy })) assertFunction(name, value)
  const merges = mergesOf(options)
  const { keeping } = merges
  const joinGroup: Merge3<S, unknown> | undefined = keeping ? (versions) => right(keeping(versions)) : merges.strict
  const limit = limitOf(options.limit)
  const bounds = boundsOf({ limit, drop: options.drop ?? 'branches' })
  const initTypes = listOfTypes(options.initTypes ?? '@@redux-undo/INIT')
  const reduce = reducer as (state: S | undefined, action: Action, ...slices: unknown[]) => S

  const started = (timeline: Timeline<S>): Layout<S> =>
    options.ignoreInitialState ? { ...open(timeline), group: PROVISIONAL } : open(timeline)
  const begin = (state: S): Layout<S> => started(of(state, { limit, drop: bounds.drop }))
  const initial = (slices: unknown[]): Layout<S> =>
    begin(reduce(undefined, { type: '@@redux-undo/CREATE_HISTORY' }, ...slices))
  const adopt = (state: unknown): Layout<S> => {
    if (!isTimeline(state) && !isHistory(state)) return begin(state as S)
    const timeline = open(state as Timeline<S>)
    // This is how redux-undo marks an initial state that is still to be ignored.
    return '_latestUnfiltered' in state && state._latestUnfiltered === null && timeline.nextId === 1
      ? started(timeline)
      : timeline
  }
  const showing = (timeline: Layout<S>, present: S): Layout<S> =>
    Object.is(present, timeline.present) ? timeline : { ...timeline, present }
  const handlers = handlersOf(options, merges, started)

  const edit = (timeline: Layout<S>, state: S, action: A): Layout<S> => {
    if (Object.is(state, timeline.present)) return timeline
    const isProvisional = timeline.group === PROVISIONAL
    const isBack = !isProvisional && !keeping && Object.is(state, stepOf(timeline, timeline.current).state)
    if (isBack) return showing(timeline, state)
    if (!filter(action, state, timeline)) {
      if (!options.syncFilter || keeping) return showing(timeline, state)
      return syncStep(isProvisional ? { ...timeline, group: null } : timeline, state)
    }
    const step = { label: labelBy(action, state, timeline), group: groupBy(action, state, timeline) }
    const recorded = record(timeline, state, step, bounds, joinGroup)
    return isProvisional ? { ...open(clear(recorded)), group: recorded.group } : recorded
  }

  const next = (timeline: Layout<S>, action: Action, slices: unknown[]): Timeline<S> => {
    const handler = handlers.get(action.type)
    if (handler !== undefined) {
      handledActions.add(action)
      const moved = open(handler(timeline, action as UnknownAction))
      return options.neverSkipReducer ? showing(moved, reduce(moved.present, action, ...slices)) : moved
    }
    if (initTypes.includes(action.type)) return initial(slices)
    return edit(timeline, reduce(timeline.present, action, ...slices), action as A)
  }

  return (state?: Timeline<S>, action?: Action, ...slices: unknown[]) => {
    const before = state === undefined ? initial(slices) : adopt(plain(state))
    const after = action === undefined ? before : next(before, action, slices)
    if (options.debug) console.log('undoable', action, before, after)
    // Redux Toolkit's development checks walk all that is not frozen, once for every step that shares it. immer freezes
    // a result here unless the application has turned that off. Inside a draft, the outer reducer's immer does.
    return isDraft(state)
      ? after === before
        ? state!
        : after
      : (createNextState<unknown>(null, () => after as never) as Timeline<S>)
  }
}
