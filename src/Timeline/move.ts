// Moving the present to another step.
import * as BT from '../BTree/index.js'
import * as Order from '../Order.js'
import {
  deleteAt,
  depthOf,
  hasId,
  idAt,
  lastId,
  member,
  stepOf,
  upsertAt,
  type Layout,
  type Timeline,
} from './layout.js'
import { open } from './open.js'

const moveTo = <S>(layout: Layout<S>, id: number): Layout<S> =>
  id === layout.current ? layout : { ...layout, present: stepOf(layout, id).state, current: id, group: null }

/**
 * O(log steps). Redoes `count` steps, or undoes that many if `count` is negative. It stops at the first or last step.
 *
 * @example
 * const timeline = pipe(Timeline.of('a'), Timeline.commit('b'), Timeline.commit('c'))
 * assert.strictEqual(Timeline.jump(-2)(timeline).present, 'a')
 *
 * @category moving
 */
export const jump =
  (count: number) =>
  <S>(timeline: Timeline<S>): Timeline<S> => {
    if (typeof count !== 'number') throw new TypeError(`A count of steps must be a number, not ${typeof count}.`)
    const layout = open(timeline)
    const depth = depthOf(layout, layout.current) + (Math.trunc(count) || 0)
    return moveTo(layout, idAt(layout.line, Math.max(0, Math.min(depth, layout.line.size - 1))))
  }

/**
 * O(log steps). Goes back one step, if there is one.
 *
 * @example
 * assert.strictEqual(pipe(Timeline.of('a'), Timeline.commit('b'), Timeline.undo).present, 'a')
 *
 * @category moving
 */
export const undo = <S>(timeline: Timeline<S>): Timeline<S> => jump(-1)(timeline)

/**
 * O(log steps). Goes forward to the step last undone, if there is one.
 *
 * @example
 * assert.strictEqual(pipe(Timeline.of('a'), Timeline.commit('b'), Timeline.undo, Timeline.redo).present, 'b')
 *
 * @category moving
 */
export const redo = <S>(timeline: Timeline<S>): Timeline<S> => jump(1)(timeline)

/** The newest step that descends from `id`, or `id` itself. A child is newer than its parent, so the result has no children. */
const newestUnder = (layout: Layout<unknown>, id: number): number => {
  if (member(id, layout.tips)) return id
  const family = new Set([id])
  let newest = id
  for (const [later, step] of BT.scan(Order.number)({ gt: id })(layout.steps)) {
    if (family.has(step.parent!)) family.add((newest = later))
  }
  return newest
}

const endLineAt = <S>(layout: Layout<S>, tip: number): Layout<S> => {
  const branch: number[] = []
  let fork = tip
  for (; !member(fork, layout.line); fork = stepOf(layout, fork).parent!) branch.push(fork)
  const trunk = BT.takeLeft(depthOf(layout, fork) + 1)(layout.line)
  const line = branch.reduceRight((line, id) => upsertAt(id, null, line), trunk)
  return { ...layout, line, tips: upsertAt(lastId(layout.line), null, deleteAt(tip, layout.tips)) }
}

/**
 * O(log steps) for a step that undo or redo can reach, and O(steps log steps) at worst for one on another branch. Goes
 * to the step `id`. If there is no such step, nothing changes. After a move to another branch, redo leads towards the
 * newest step that descends from `id`.
 *
 * @example
 * const timeline = pipe(Timeline.of('a'), Timeline.commit('b'), Timeline.undo, Timeline.commit('c'))
 * assert.strictEqual(Timeline.goTo(1)(timeline).present, 'b')
 *
 * @category moving
 */
export const goTo =
  (id: number) =>
  <S>(timeline: Timeline<S>): Timeline<S> => {
    const layout = open(timeline)
    if (!hasId(layout.steps, id)) return layout
    return moveTo(member(id, layout.line) ? layout : endLineAt(layout, newestUnder(layout, id)), id)
  }
