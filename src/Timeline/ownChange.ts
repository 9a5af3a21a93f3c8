// A step's own changes: what its actions did, apart from what filtered actions did before, between and after them.
import type { Either } from 'fp-ts/Either'
import { right } from '../base/fp.js'
import { same } from '../base/immer/identity.js'
import { asRevert } from '../base/reverts.js'
import { undoIn, type Change, type UndoMerge } from './change.js'
import { isCopy } from './isCopy.js'
import { depthOf, idAt, stepOf, upsertAt, type Layout, type StoredStep } from './layout.js'

/**
 * A three-way merge of states, such as `Shape.merge3(shape)` or `Patch.merge3(O)`. It returns a state that has the
 * changes of both `ours` and `theirs` since `base`, or a `Left` if they conflict.
 *
 * @category model
 */
export type Merge3<S, E> = (versions: { readonly base: S; readonly ours: S; readonly theirs: S }) => Either<E, S>

/** One of a step's own changes. `weight` counts the changes that were joined to make it, and is 1 if unknown. */
export type OwnChange<S> = Change<S> & { readonly weight?: number | undefined }

/** Returns fewer changes that have the same effect, if it can. The last change is new. */
export type Join<S> = (changes: Array<OwnChange<S>>) => Array<OwnChange<S>>

/** The weights of a step's own changes. They only decide when changes are joined, so they are not stored. */
const weights = /*#__PURE__*/ new WeakMap<StoredStep<unknown>, ReadonlyArray<number | undefined>>()

/** Oldest first. The step must have a parent. */
export const changesOf = <S>(layout: Layout<S>, step: StoredStep<S>): Array<OwnChange<S>> => {
  const ends = [...(step.own ?? [stepOf(layout, step.parent!).state]), step.state]
  return Array.from({ length: ends.length >> 1 }, (_, at) => ({
    before: ends[2 * at],
    after: ends[2 * at + 1],
    weight: weights.get(step)?.[at],
  }))
}

/** The step with these own changes. It stores only the states that neither it nor its parent already holds. */
export const withChanges = <S>(layout: Layout<S>, step: StoredStep<S>, changes: Array<OwnChange<S>>): StoredStep<S> => {
  const { parent, label, state } = step
  const own = changes.flatMap(({ before, after }) => [before, after])
  if (same(own[own.length - 1], state)) own.pop()
  const isImplied = own.length === 1 && same(own[0], stepOf(layout, parent!).state)
  const stored = isImplied ? { parent, label, state } : { parent, label, state, own }
  const known = changes.map(({ weight }) => weight)
  if (known.some((weight) => weight !== undefined)) weights.set(stored, known)
  return stored
}

export const withStep = <S>(layout: Layout<S>, id: number, step: StoredStep<S>, present: S): Layout<S> => ({
  ...layout,
  present,
  steps: upsertAt(id, step, layout.steps),
})

/** The step that leads from the present to `state`. */
export const stepTo = <S>(layout: Layout<S>, state: S, label: string | null): StoredStep<S> => {
  const { current: parent, present } = layout
  const isImplied = isCopy(present, stepOf(layout, parent).state)
  return isImplied ? { parent, label, state } : { parent, label, state, own: [present] }
}

/**
 * Without a merge to join its changes, a long group would keep two states for each filtered action within it, and
 * `limit` would not bound them. Past this many changes, whatever came between the oldest two counts as the step's own.
 */
const MAX_CHANGES = 8

const joinOldest = <S>(all: Array<Change<S>>): Array<Change<S>> =>
  all.length <= MAX_CHANGES ? all : [{ before: all[0].before, after: all[1].after }, ...all.slice(2)]

/** The changes followed by `next`. If nothing came between, it just extends the last of them. */
const followedBy = <S>(changes: Array<OwnChange<S>>, next: Change<S>, join: Join<S>): Array<OwnChange<S>> => {
  const last = changes[changes.length - 1]
  const isAdjacent = isCopy(last.after, next.before)
  return isAdjacent ? [...changes.slice(0, -1), { ...last, after: next.after }] : join([...changes, next])
}

/** Makes `state` the present and the current step's state. The change from the present becomes part of that step. */
export const extendStep = <S>(
  layout: Layout<S>,
  state: S,
  label: string | null,
  join: Join<S> = joinOldest,
): Layout<S> => {
  const old = stepOf(layout, layout.current)
  const step = { parent: old.parent, label: label ?? old.label, state }
  const next = { before: layout.present, after: state }
  const changes = old.parent === null ? null : followedBy(changesOf(layout, old), next, join)
  return withStep(layout, layout.current, changes ? withChanges(layout, step, changes) : step, state)
}

/** Makes `state` the present and the current step's state. The change is no part of that step, nor of the next. */
export const syncStep = <S>(layout: Layout<S>, state: S): Layout<S> => {
  const old = stepOf(layout, layout.current)
  const step = old.parent === null ? { ...old, state } : withChanges(layout, { ...old, state }, changesOf(layout, old))
  const synced = withStep(layout, layout.current, step, state)
  const depth = depthOf(layout, layout.current) + 1
  if (depth === layout.line.size) return synced
  const id = idAt(layout.line, depth)
  const next = stepOf(layout, id)
  return next.own === undefined ? withStep(synced, id, { ...next, own: [old.state] }, state) : synced
}

/** The present without the own changes of the step `id`, or the first conflicts. */
export const presentWithout = <S, E>(layout: Layout<S>, id: number, merge3: Merge3<S, E>): Either<E, S> => {
  const earlier = (): S[] => {
    const states: S[] = []
    for (let at = stepOf(layout, id).parent; at !== null; at = stepOf(layout, at).parent)
      states.push(stepOf(layout, at).state)
    return states
  }
  const revert: Merge3<S, E> = (versions) => asRevert(versions, earlier, merge3)
  return changesOf(layout, stepOf(layout, id)).reduceRight<Either<E, S>>(
    (state, change) => (state._tag === 'Left' ? state : undoIn(state.right, change, revert)),
    right(layout.present),
  )
}

const reversed = <S>(changes: Array<Change<S>>): Array<Change<S>> =>
  changes.map(({ before, after }) => ({ before: after, after: before })).reverse()

/**
 * Undoes or redoes the own changes of the step `id` in the present. If filtered actions came between, the step then
 * records what really changed, so that the way back is the exact opposite: a redo must not bring back an entry that the
 * undo found already removed.
 */
const cross = <S>(layout: Layout<S>, id: number, isUndo: boolean, merge: UndoMerge<S>): Layout<S> => {
  const step = stepOf(layout, id)
  const directed = (changes: Array<Change<S>>) => (isUndo ? changes : reversed(changes))
  const changes = directed(changesOf(layout, step))
  const present = changes.reduceRight((state, change) => undoIn(state, change, merge), layout.present)
  if (changes.length === 1 && isCopy(layout.present, changes[0].after)) return { ...layout, present }
  const undone = directed([{ before: present, after: layout.present }])
  return withStep(layout, id, withChanges(layout, step, undone), present)
}

/**
 * O(log steps) and one merge for each step on the way. `to` is `from` after a move. This makes the same move by undoing
 * and redoing the steps' own changes in the present, so that what filtered actions did stays.
 */
export const replayMove = <S>(from: Layout<S>, to: Layout<S>, merge: UndoMerge<S>): Layout<S> => {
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
