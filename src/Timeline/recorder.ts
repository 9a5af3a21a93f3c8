// Records the states of a reducer, some of whose actions are filtered: they change the present, but make no step.
import { right } from '../base/fp.js'
import { unlessUnchanged, type UndoMerge } from './change.js'
import { boundsOf, clear, of, record, revert, type CommitOptions, type Options } from './edit.js'
import { isHistory } from './history.js'
import { joinBy, joinWaiting } from './join.js'
import { isTimeline, stepOf, type Layout, type Timeline } from './layout.js'
import { open } from './open.js'
import { replayMove, syncStep, type Merge3 } from './ownChange.js'
import { canRevert } from './read.js'

export interface RecorderOptions<S> {
  /** They replace the limit and the `drop` of any timeline that gets a new step. */
  readonly bounds: Options
  readonly ignoreInitialState: boolean | undefined
  /** Whether a filtered change also goes into the current step's state. It has no effect beside `keepFiltered`. */
  readonly syncFilter: boolean | undefined
  /** If given, a move undoes and redoes only the steps' own changes, with this merge. */
  readonly keepFiltered: UndoMerge<S> | undefined
  readonly merge3: Merge3<S, unknown> | undefined
}

/** Each function returns the timeline that it was given if nothing changes. */
export interface Recorder<S> {
  /** A timeline of one step. */
  start(state: S): Timeline<S>
  /** The timeline for a preloaded state, which is a timeline, a history of redux-undo or a bare state. */
  adopt(state: Timeline<S> | S): Timeline<S>
  /** Makes `state` the present. `describeStep` is called only if that could make a step, and returns `null` to filter it. */
  record(timeline: Timeline<S>, state: S, describeStep: () => CommitOptions | null): Timeline<S>
  /** Completes a move: `to` is what `jump` or `goTo` made of `from`. */
  move(from: Timeline<S>, to: Timeline<S>): Timeline<S>
  /** Undoes the step `id` as a new step, unless that conflicts with a later change. It throws without `merge3`. */
  revert(timeline: Timeline<S>, id: number, label: string | undefined): Timeline<S>
  clear(timeline: Timeline<S>): Timeline<S>
}

/** Under `ignoreInitialState`, this open group marks a step that the next change replaces. It is stored with it. */
const PROVISIONAL = '@@fp-ts-btree/INITIAL'

/** Changes the present as a filtered action does, and leaves every step as it is. */
export const withPresent = <S>(timeline: Timeline<S>, present: S): Timeline<S> =>
  Object.is(present, timeline.present) ? timeline : { ...timeline, present }

/** Whether a timeline went to another step without making one. */
export const hasMoved = (before: Timeline<unknown>, after: Timeline<unknown>): boolean =>
  open(before).current !== open(after).current && open(before).nextId === open(after).nextId

/** Whether `after` looks like `before` with a new present, in the same step or in one new step. */
export const isEditOf = (after: Timeline<unknown>, before: Timeline<unknown>): boolean =>
  !Object.is(before.present, after.present) &&
  [0, 1].includes(open(after).nextId - open(before).nextId) &&
  !hasMoved(before, after)

export const recorder = <S>(options: RecorderOptions<S>): Recorder<S> => {
  const { merge3, syncFilter } = options
  const bounds = boundsOf(options.bounds)
  const keepFiltered = options.keepFiltered && unlessUnchanged(options.keepFiltered)
  const joinGroup: Merge3<S, unknown> | undefined = keepFiltered ? (versions) => right(keepFiltered(versions)) : merge3
  const withGroup = (timeline: Timeline<S>, group: Layout<S>['group']): Layout<S> => ({ ...open(timeline), group })
  const started = (timeline: Timeline<S>) => (options.ignoreInitialState ? withGroup(timeline, PROVISIONAL) : timeline)
  const start = (state: S): Timeline<S> => started(of(state, options.bounds))

  return {
    start,
    adopt(state) {
      if (!isTimeline(state) && !isHistory(state)) return start(state)
      const layout = open(state as Timeline<S>)
      // This is how redux-undo marks an initial state that is still to be ignored.
      const isInitial = '_latestUnfiltered' in state && state._latestUnfiltered === null && layout.nextId === 1
      return isInitial ? started(layout) : layout
    },
    record(timeline, state, describeStep) {
      if (Object.is(state, timeline.present)) return timeline
      const layout = open(timeline)
      const isProvisional = layout.group === PROVISIONAL
      const isBack = !isProvisional && !keepFiltered && Object.is(state, stepOf(layout, layout.current).state)
      if (isBack) return withPresent(layout, state)
      const step = describeStep()
      if (step === null) {
        if (!syncFilter || keepFiltered) return withPresent(layout, state)
        return syncStep(isProvisional ? withGroup(layout, null) : layout, state)
      }
      const before = step.group === layout.group ? layout : joinWaiting(layout, joinGroup)
      const recorded = record(before, state, step, bounds, joinGroup && joinBy(joinGroup))
      return isProvisional ? withGroup(clear(recorded), recorded.group) : recorded
    },
    move(from, to) {
      if (to === from) return from
      const moved = { ...open(to), steps: joinWaiting(open(from), joinGroup).steps }
      return keepFiltered ? replayMove(open(from), moved, keepFiltered) : moved
    },
    revert(timeline, id, label) {
      if (merge3 === undefined) throw new TypeError('To revert a step, give undoable the option merge3 or shape')
      const layout = open(timeline)
      if (!canRevert(id)(layout)) return timeline
      const step = { label: label ?? `Revert ${stepOf(layout, id).label ?? `step ${id}`}` }
      const reverted = revert(merge3)(id, step)(joinWaiting(layout, joinGroup))
      return reverted._tag === 'Right' ? reverted.right : timeline
    },
    clear: (timeline) => started(clear(timeline)),
  }
}
