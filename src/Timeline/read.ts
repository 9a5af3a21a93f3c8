// Questions about a timeline.
import type { Option } from 'fp-ts/Option'
import * as BT from '../BTree/index.js'
import { none, some } from '../base/fp.js'
import type { History } from './history.js'
import { depthOf, hasId, lastId, member, stepOf, upsertAt } from './layout.js'
import type { Layout, StoredStep, Timeline } from './layout.js'
import { open } from './open.js'

/**
 * One step of a history, without its state.
 *
 * @category model
 */
export interface Step {
  /** Later steps have greater ids, and no id is used twice. */
  readonly id: number
  /** The step that this one was made from. `null` in the first step, and only there. */
  readonly parent: number | null
  readonly label: string | null
  /** Undo reaches the `'past'`, redo the `'future'`, and only `goTo` a `'branch'`. */
  readonly place: 'past' | 'present' | 'future' | 'branch'
}

const describe = ({ line, current }: Layout<unknown>, id: number, { parent, label }: StoredStep<unknown>): Step => {
  const placeOnLine = id === current ? 'present' : id < current ? 'past' : 'future'
  return { id, parent, label, place: member(id, line) ? placeOnLine : 'branch' }
}

/**
 * O(log steps). The number of steps that can be undone.
 *
 * @category reading
 */
export const undoCount = (timeline: Timeline<unknown>): number => depthOf(open(timeline), currentId(timeline))

/**
 * O(log steps). The number of steps that can be redone.
 *
 * @category reading
 */
export const redoCount = (timeline: Timeline<unknown>): number => open(timeline).line.size - 1 - undoCount(timeline)

/**
 * O(log steps). Whether there is a step to undo.
 *
 * @category reading
 */
export const canUndo = (timeline: Timeline<unknown>): boolean => undoCount(timeline) > 0

/**
 * O(log steps). Whether there is a step to redo.
 *
 * @category reading
 */
export const canRedo = (timeline: Timeline<unknown>): boolean => redoCount(timeline) > 0

/**
 * O(log steps). Whether `revert` applies to the step `id`: it must be the current step or one of its ancestors, and
 * not the first step. `revert` may still return conflicts.
 *
 * @example
 * const timeline = pipe(Timeline.of('a'), Timeline.commit('b'), Timeline.commit('c'), Timeline.undo)
 * assert.deepStrictEqual([0, 1, 2].map((id) => Timeline.canRevert(id)(timeline)), [false, true, false])
 *
 * @category reading
 */
export const canRevert =
  (id: number) =>
  (timeline: Timeline<unknown>): boolean => {
    const layout = open(timeline)
    return hasId(layout.line, id) && id <= layout.current && depthOf(layout, id) > 0
  }

/**
 * O(1). The id of the step that the present belongs to.
 *
 * @example
 * const saved = pipe(Timeline.of('a'), Timeline.commit('b'))
 * const later = pipe(saved, Timeline.commit('c'), Timeline.undo)
 * assert.strictEqual(Timeline.currentId(later), Timeline.currentId(saved))
 *
 * @category reading
 */
export const currentId = (timeline: Timeline<unknown>): number => open(timeline).current

/**
 * O(steps log steps). Every step on every branch, oldest first.
 *
 * @example
 * assert.deepStrictEqual(pipe(Timeline.of('a'), Timeline.commit('b', { label: 'Type' }), Timeline.steps), [
 *   { id: 0, parent: null, label: null, place: 'past' },
 *   { id: 1, parent: 0, label: 'Type', place: 'present' },
 * ])
 *
 * @category reading
 */
export const steps = (timeline: Timeline<unknown>): ReadonlyArray<Step> => {
  const layout = open(timeline)
  return BT.toReadonlyArray(layout.steps).map(([id, step]) => describe(layout, id, step))
}

/**
 * O(branches log steps). The last step of each branch, the current one's included, oldest first.
 *
 * @example
 * const timeline = pipe(Timeline.of('a'), Timeline.commit('b'), Timeline.undo, Timeline.commit('c'))
 * assert.deepStrictEqual(Timeline.branches(timeline).map((step) => step.id), [1, 2])
 *
 * @category reading
 */
export const branches = (timeline: Timeline<unknown>): ReadonlyArray<Step> => {
  const layout = open(timeline)
  return BT.keys(upsertAt(lastId(layout.line), null, layout.tips)).map((id) => describe(layout, id, stepOf(layout, id)))
}

/**
 * O(log steps). The state that the step `id` recorded, or `none` if there is no such step.
 *
 * @example
 * assert.deepStrictEqual(pipe(Timeline.of('a'), Timeline.commit('b'), Timeline.stateAt(0)), O.some('a'))
 *
 * @category reading
 */
export const stateAt =
  (id: number) =>
  <S>(timeline: Timeline<S>): Option<S> => {
    const layout = open(timeline)
    return hasId(layout.steps, id) ? some(stepOf(layout, id).state) : none
  }

/**
 * O(steps log steps). Converts a timeline to redux-undo's `past`, `present` and `future`: the states that undo and redo
 * can reach. If you need only their number, use `Timeline.undoCount` and `Timeline.redoCount`.
 *
 * @example
 * const timeline = pipe(Timeline.of('a'), Timeline.commit('b'))
 * assert.deepStrictEqual(Redux.toHistory(timeline), { past: ['a'], present: 'b', future: [] })
 *
 * @category undo
 */
export const toHistory = <S>(timeline: Timeline<S>): History<S> => {
  const layout = open(timeline)
  const states = BT.keys(layout.line).map((id) => stepOf(layout, id).state)
  const depth = depthOf(layout, layout.current)
  return { past: states.slice(0, depth), present: layout.present, future: states.slice(depth + 1) }
}

/** O(limit log steps). The newest steps with their states, and the number of older ones. */
export const newestSteps = <S>(timeline: Timeline<S>, limit: number) => {
  const layout = open(timeline)
  const newest = BT.toReadonlyArray(BT.takeRight(limit)(layout.steps))
  const steps = newest.map(([id, step]) => ({ step: describe(layout, id, step), state: step.state }))
  return { steps, older: layout.steps.size - steps.length }
}
