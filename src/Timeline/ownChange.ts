// A step's own change, as against what `undoable` let filtered actions change before, during and after it.
import type { Either } from 'fp-ts/Either'
import { right } from '../base/fp.js'
import { same } from '../base/immer/identity.js'
import { isCopy } from './isCopy.js'
import { depthOf, idAt, stepOf, upsertAt } from './layout.js'
import type { Layout, StoredStep } from './layout.js'

interface Versions<S> {
  readonly base: S
  readonly ours: S
  readonly theirs: S
}

/**
 * A three-way merge of states, such as `Patch.merge3(O)`.
 *
 * @category model
 */
export type Merge3<S, E> = (versions: { readonly base: S; readonly ours: S; readonly theirs: S }) => Either<E, S>

/** A stretch in which nothing but the step changed the state. */
interface Span<S> {
  readonly before: S
  readonly after: S
}

/** Oldest first. The step must have a parent. */
const spansOf = <S>(layout: Layout<S>, step: StoredStep<S>): Array<Span<S>> => {
  const ends = [...(step.own ?? [stepOf(layout, step.parent!).state]), step.state]
  return Array.from({ length: ends.length >> 1 }, (_, at) => ({ before: ends[2 * at], after: ends[2 * at + 1] }))
}

/** The step with these spans, of which it stores only what its state and its parent's do not say. */
const withSpans = <S>(layout: Layout<S>, { parent, label, state }: StoredStep<S>, spans: Array<Span<S>>) => {
  const own = spans.flatMap(({ before, after }) => [before, after])
  if (same(own[own.length - 1], state)) own.pop()
  const isImplied = own.length === 1 && same(own[0], stepOf(layout, parent!).state)
  return isImplied ? { parent, label, state } : { parent, label, state, own }
}

const withStep = <S>(layout: Layout<S>, id: number, step: StoredStep<S>): Layout<S> => ({
  ...layout,
  steps: upsertAt(id, step, layout.steps),
})

/** The step that leads from the present to `state`. */
export const stepTo = <S>(layout: Layout<S>, state: S, label: string | null): StoredStep<S> => {
  const { current: parent, present } = layout
  const isImplied = isCopy(present, stepOf(layout, parent).state)
  return isImplied ? { parent, label, state } : { parent, label, state, own: [present] }
}

/**
 * With no merge to join them, a long group would keep two states for each filtered action within it, and `limit` would
 * not bound them. Past this many, what came between the oldest two counts as the step's own.
 */
const MAX_SPANS = 8

/** The spans, and then the change from `present` to `state`. */
const extended = <S>(spans: Array<Span<S>>, present: S, state: S, merge3?: Merge3<S, unknown>): Array<Span<S>> => {
  const earlier = spans.slice(0, -1)
  const { before, after } = spans[spans.length - 1]
  if (isCopy(after, present)) return [...earlier, { before, after: state }]
  const undone = merge3?.({ base: after, ours: present, theirs: before })
  if (undone?._tag === 'Right') return [...earlier, { before: undone.right, after: state }]
  const all = [...spans, { before: present, after: state }]
  if (merge3 !== undefined || all.length <= MAX_SPANS) return all
  return [{ before: all[0].before, after: all[1].after }, ...all.slice(2)]
}

/** Makes `state` the present and the current step's state. The change from the present is part of that step. */
export const extendStep = <S>(
  layout: Layout<S>,
  state: S,
  label: string | null,
  merge3?: Merge3<S, unknown>,
): Layout<S> => {
  const old = stepOf(layout, layout.current)
  const step = { parent: old.parent, label: label ?? old.label, state }
  const spans = old.parent === null ? null : extended(spansOf(layout, old), layout.present, state, merge3)
  return { ...withStep(layout, layout.current, spans ? withSpans(layout, step, spans) : step), present: state }
}

/** Makes `state` the present and the current step's state. The change is no part of that step, nor of the next. */
export const syncStep = <S>(layout: Layout<S>, state: S): Layout<S> => {
  const old = stepOf(layout, layout.current)
  const step = old.parent === null ? { ...old, state } : withSpans(layout, { ...old, state }, spansOf(layout, old))
  const synced = { ...withStep(layout, layout.current, step), present: state }
  const depth = depthOf(layout, layout.current) + 1
  if (depth === layout.line.size) return synced
  const id = idAt(layout.line, depth)
  const next = stepOf(layout, id)
  return next.own === undefined ? withStep(synced, id, { ...next, own: [old.state] }) : synced
}

/** The present without the own change of the step `id`, or the first conflicts. */
export const presentWithout = <S, E>(layout: Layout<S>, id: number, merge3: Merge3<S, E>): Either<E, S> =>
  spansOf(layout, stepOf(layout, id)).reduceRight<Either<E, S>>(
    (state, { before, after }) =>
      state._tag === 'Left' ? state : merge3({ base: after, ours: state.right, theirs: before }),
    right(layout.present),
  )

/**
 * Undoes or redoes the own change of the step `id` in the present. If filtered actions came between, the step then
 * records what was really changed, so that the way back is the exact opposite: a redo must not bring back an entry that
 * the undo found already removed.
 */
const cross = <S>(layout: Layout<S>, id: number, isUndo: boolean, merge: (versions: Versions<S>) => S): Layout<S> => {
  const step = stepOf(layout, id)
  const spans = spansOf(layout, step)
  const moves = isUndo ? spans.map(({ before, after }) => ({ before: after, after: before })).reverse() : spans
  const from = layout.present
  const present = moves.reduce(
    (ours, { before, after }) => (same(ours, before) ? after : merge({ base: before, ours, theirs: after })),
    from,
  )
  if (moves.length === 1 && isCopy(from, moves[0].before)) return { ...layout, present }
  const done = isUndo ? { before: present, after: from } : { before: from, after: present }
  return { ...withStep(layout, id, withSpans(layout, step, [done])), present }
}

/**
 * O(log steps) and one merge for each step on the way. `to` is `from` after a move. This is the same move, made by
 * undoing and redoing the steps' own changes in the present.
 */
export const replayMove = <S>(from: Layout<S>, to: Layout<S>, merge: (versions: Versions<S>) => S): Layout<S> => {
  if (from.current === to.current) return to
  let layout = { ...to, present: from.present }
  const redone: number[] = []
  // A parent has a smaller id, so the greater of two steps is never the other's ancestor.
  for (let here = from.current, there = to.current; here !== there;) {
    if (here > there) {
      layout = cross(layout, here, true, merge)
      here = stepOf(layout, here).parent!
    } else {
      redone.push(there)
      there = stepOf(layout, there).parent!
    }
  }
  return redone.reduceRight((layout, id) => cross(layout, id, false, merge), layout)
}
