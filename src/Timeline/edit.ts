// Making a timeline, and adding to it.
import type { Either } from 'fp-ts/Either'
import * as BT from '../BTree/index.js'
import { same } from '../base/immer/identity.js'
import { describe } from '../base/describe.js'
import { right } from '../base/fp.js'
import { knownOptions } from '../base/knownOptions.js'
import { deleteAt, depthOf, idAt, isDrop, isGroup, lastId, lookup, member, single, stepOf, upsertAt } from './layout.js'
import type { Bounds, Drop, Group, Layout, Timeline } from './layout.js'
import { open } from './open.js'
import { extendStep, presentWithout, stepTo, type Join, type Merge3 } from './ownChange.js'
import { canRevert } from './read.js'

/**
 * How much a timeline keeps.
 *
 * @category model
 */
export interface Options {
  /** The most steps to keep, counting the first, the current one and every branch. No limit by default. */
  readonly limit?: number | undefined
  /** What to forget first at the limit. `'oldest'` by default. */
  readonly drop?: Drop | undefined
}

/**
 * How a commit names its step, and whether it joins a group.
 *
 * @category model
 */
export interface CommitOptions {
  readonly label?: string | null | undefined
  /** Commits in a row with the same group make one step, which has the last label given. */
  readonly group?: Group | null | undefined
}

export const boundsOf = ({ limit = Infinity, drop = 'oldest' }: Options): Bounds => {
  if (limit !== Infinity && !(Number.isSafeInteger(limit) && limit >= 1)) {
    throw new RangeError(`A timeline's limit must be a whole number from 1, not ${String(limit)}.`)
  }
  if (!isDrop(drop)) throw new RangeError(`A timeline's drop must be 'oldest' or 'branches', not ${String(drop)}.`)
  return { limit: limit === Infinity ? null : limit, drop }
}

/**
 * O(1). Starts a timeline whose present is `state`. It has one step, with the id 0.
 *
 * @example
 * const timeline = pipe(Timeline.of('a', { limit: 2 }), Timeline.commit('b'), Timeline.commit('c'))
 * assert.strictEqual(Timeline.undoCount(timeline), 1)
 *
 * @category constructors
 */
export const of = <S>(state: S, options: Options = {}): Timeline<S> =>
  single(state, 0, 1, boundsOf(knownOptions(options, ['limit', 'drop'])))

/** The step must have at least one child. */
const childCount = (layout: Layout<unknown>, id: number): number => {
  const count = lookup(id, layout.forks)
  return count._tag === 'Some' ? count.value : 1
}

const dropFirst = <S>(layout: Layout<S>): Layout<S> => {
  const first = idAt(layout.line, 0)
  const second = idAt(layout.line, 1)
  const { label, state } = stepOf(layout, second)
  const steps = upsertAt(second, { parent: null, label, state }, deleteAt(first, layout.steps))
  return { ...layout, steps, line: deleteAt(first, layout.line) }
}

const dropOldestTip = <S>(layout: Layout<S>): Layout<S> => {
  const id = idAt(layout.tips, 0)
  const parent = stepOf(layout, id).parent!
  const siblings = childCount(layout, parent) - 1
  const tips = deleteAt(id, siblings === 0 ? upsertAt(parent, null, layout.tips) : layout.tips)
  const forks = siblings > 1 ? upsertAt(parent, siblings, layout.forks) : deleteAt(parent, layout.forks)
  return { ...layout, steps: deleteAt(id, layout.steps), tips, forks }
}

/** Drops steps down to the limit. The current step must end the line. The first step stays while branches start at it. */
const trim = <S>(layout: Layout<S>): Layout<S> => {
  while (layout.limit !== null && layout.steps.size > layout.limit) {
    const tipFirst = layout.drop === 'branches' ? layout.tips.size > 0 : member(idAt(layout.line, 0), layout.forks)
    layout = tipFirst ? dropOldestTip(layout) : dropFirst(layout)
  }
  return layout
}

/** Leaves what could be redone as a branch, so that a new child of the current step can end the line. */
const branchOff = <S>(layout: Layout<S>): Layout<S> => {
  const { current, line } = layout
  const tip = lastId(line)
  if (tip === current) return layout
  const forks = upsertAt(current, childCount(layout, current) + 1, layout.forks)
  const tips = upsertAt(tip, null, layout.tips)
  return { ...layout, line: BT.takeLeft(depthOf(layout, current) + 1)(line), tips, forks }
}

/** `bounds` replace the timeline's own. `join` joins the changes of a group that filtered actions interrupt. */
export const record = <S>(
  layout: Layout<S>,
  state: S,
  options: CommitOptions,
  bounds: Bounds,
  join?: Join<S>,
): Layout<S> => {
  const { label = null, group = null } = options
  if (label !== null && typeof label !== 'string') throw new TypeError("A step's label must be a string.")
  if (group !== null && !isGroup(group)) throw new TypeError('A group must be a string, a finite number or a boolean.')
  if (same(state, layout.present)) return layout
  if (group !== null && group === layout.group) return extendStep(layout, state, label, join)
  const { limit, drop } = bounds
  const before = branchOff(layout)
  const id = layout.nextId
  const steps = upsertAt(id, stepTo(layout, state, label), before.steps)
  const line = upsertAt(id, null, before.line)
  return trim({ ...before, present: state, current: id, nextId: id + 1, limit, drop, group, steps, line })
}

/**
 * O(log steps). Adds a step that makes `state` the present. If `state` already is the present, nothing changes. After
 * an undo, the steps that could be redone stay as a branch. Call it as `commit(state, options?)(timeline)`: the
 * overloads differ only in how they infer the type of the state.
 *
 * @example
 * const dragged = pipe(
 *   Timeline.of(0),
 *   Timeline.commit(5, { label: 'Move', group: 'drag 1' }),
 *   Timeline.commit(9, { group: 'drag 1' }),
 * )
 * assert.strictEqual(dragged.present, 9)
 * assert.strictEqual(Timeline.undo(dragged).present, 0)
 *
 * @category editing
 */
export const commit: {
  <S = never>(state: NoInfer<S>, options?: CommitOptions): (timeline: Timeline<S>) => Timeline<S>
  <const A>(state: A, options?: CommitOptions): Edit<A>
} =
  <S>(state: S, options: CommitOptions = {}) =>
  (timeline: Timeline<S>): Timeline<S> => {
    const layout = open(timeline)
    return record(layout, state, knownOptions(options, ['label', 'group']), layout)
  }

/**
 * In a `pipe` the type of state is known beforehand. Elsewhere it is taken from the timeline, so that `null` goes into a
 * timeline of `string | null`. The first signature serves generic code, where the second's condition stays undecided.
 */
type Edit<A> = {
  (timeline: Timeline<A>): Timeline<A>
  <S>(
    timeline: Timeline<S> & NoInfer<[A] extends [S] ? unknown : [Writable<A>] extends [S] ? unknown : never>,
  ): Timeline<S>
}

/** `const` keeps the literal types in an argument, but also makes its arrays readonly. */
type Writable<A> = A extends (...all: never) => unknown ? A : { -readonly [F in keyof A]: Writable<A[F]> }

/**
 * O(log steps). Applies `f` to the present, and commits the result.
 *
 * @example
 * const timeline = pipe(Timeline.of(1), Timeline.modify((count) => count + 1, { label: 'Add' }))
 * assert.deepStrictEqual([timeline.present, Timeline.undo(timeline).present], [2, 1])
 *
 * @category editing
 */
export const modify = <S>(
  f: (state: S) => NoInfer<S>,
  options: CommitOptions = {},
): ((timeline: Timeline<S>) => Timeline<S>) => {
  if (typeof f !== 'function') throw new TypeError(`Expected a function of a state, but got ${describe(f)}`)
  return (timeline) => commit<S>(f(open(timeline).present), options)(timeline)
}

/**
 * O(log steps). Replaces the current step's state, and the present, with `state`. It adds no step, leaves a group open,
 * and keeps the steps that can be redone. Call it as `amend(state)(timeline)`: the overloads differ only in how they
 * infer the type of the state.
 *
 * @example
 * const timeline = pipe(Timeline.of('a'), Timeline.commit('b'), Timeline.amend('B'))
 * assert.strictEqual(pipe(timeline, Timeline.undo, Timeline.redo).present, 'B')
 *
 * @category editing
 */
export const amend: {
  <S = never>(state: NoInfer<S>): (timeline: Timeline<S>) => Timeline<S>
  <const A>(state: A): Edit<A>
} =
  <S>(state: S) =>
  (timeline: Timeline<S>): Timeline<S> => {
    const layout = open(timeline)
    return same(state, layout.present) ? layout : extendStep(layout, state, null)
  }

/**
 * O(log steps). Forgets the history and keeps the present. The one step left keeps its id, and has no label.
 *
 * @example
 * const timeline = pipe(Timeline.of('a'), Timeline.commit('b'), Timeline.clear)
 * assert.deepStrictEqual([timeline.present, Timeline.canUndo(timeline)], ['b', false])
 *
 * @category editing
 */
export const clear = <S>(timeline: Timeline<S>): Timeline<S> => {
  const layout = open(timeline)
  const { label, state } = stepOf(layout, layout.current)
  const isClear = layout.steps.size === 1 && layout.group === null && label === null && same(state, layout.present)
  return isClear ? layout : single(layout.present, layout.current, layout.nextId, layout)
}

/**
 * O(log steps), and one merge. Undoes only the step `id`, and records that as a new step. Later changes stay, and so
 * do the changes of actions that `undoable` filtered. If one of them changed the same thing as the step, the result is
 * a `Left` of the conflicts. If `canRevert(id)` is false, the timeline is returned unchanged.
 *
 * The merge runs the step backwards. In a conflict, `base` is the value that the step wrote, `theirs` is the value from
 * before the step, and `ours` is the value in the present.
 *
 * @example
 * const put = BT.upsertAt(Order.string)
 * const none = BT.fromEntries(Order.string)<string, number>([])
 * const one = put('a', 1, none)
 * const timeline = pipe(Timeline.of(none), Timeline.commit(one), Timeline.commit(put('b', 2, one)))
 * const reverted = pipe(timeline, Timeline.revert(Patch.merge3(Order.string))(1))
 * assert.deepStrictEqual(pipe(reverted, E.map(({ present }) => BT.keys(present))), E.right(['b']))
 *
 * @category editing
 */
export const revert =
  <S, E>(merge3: Merge3<S, E>) =>
  (id: number, options: Pick<CommitOptions, 'label'> = {}) =>
  (timeline: Timeline<S>): Either<E, Timeline<S>> => {
    if (!canRevert(id)(timeline)) return right(timeline)
    const layout = open(timeline)
    const merged = presentWithout(layout, id, merge3)
    if (merged._tag === 'Left') return merged
    return right(record(layout, merged.right, knownOptions(options, ['label']), layout))
  }
