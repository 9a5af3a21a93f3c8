// Joins the changes of a group that filtered actions have interrupted, so that the step stores few states.
//
// Two changes become one by undoing the first in the state that the second started from. That costs as much as the first
// has changed, so joining at every action would make a long group quadratic. Instead a heavy change waits until the next
// is as heavy, or until the group ends.
import { undoIn } from './change.js'
import { stepOf, type Layout } from './layout.js'
import { changesOf, withChanges, withStep, type Join, type Merge3, type OwnChange } from './ownChange.js'

/** A change of at most this weight never waits. */
const LIGHT = 16

/** The weight of a change that conflicts with what came after it, so that the merge is not tried again. */
const CONFLICTING = Infinity

/** A revert stops at the newest conflict. So the changes before this many conflicts are forgotten, and never undone. */
const MAX_CONFLICTS = 32

const joinLast = <S>(changes: Array<OwnChange<S>>, merge3: Merge3<S, unknown>, light: number): Array<OwnChange<S>> => {
  const result = [...changes]
  while (result.length > 1) {
    const [first, second] = result.slice(-2)
    const [{ weight: firstWeight = 1 }, { weight: secondWeight = 1 }] = [first, second]
    if (firstWeight === CONFLICTING || firstWeight > Math.max(light, secondWeight)) break
    const start = undoIn(second.before, first, merge3)
    if (start._tag === 'Left') result.splice(-2, 1, { ...first, weight: CONFLICTING })
    else result.splice(-2, 2, { before: start.right, after: second.after, weight: firstWeight + secondWeight })
  }
  const conflicts = result.filter(({ weight }) => weight === CONFLICTING)
  return conflicts.length > MAX_CONFLICTS ? result.slice(result.indexOf(conflicts[0]) + 1) : result
}

/** For each action of a group. */
export const joinBy =
  <S>(merge3: Merge3<S, unknown>): Join<S> =>
  (changes) =>
    joinLast(changes, merge3, LIGHT)

/** For the end of a group. Joins the changes of the current step that are still waiting. */
export const joinWaiting = <S>(layout: Layout<S>, merge3: Merge3<S, unknown> | undefined): Layout<S> => {
  if (layout.group === null || merge3 === undefined) return layout
  const step = stepOf(layout, layout.current)
  const changes = step.parent === null ? [] : changesOf(layout, step)
  const joined = joinLast(changes, merge3, Infinity)
  if (joined.length === changes.length) return layout
  return withStep(layout, layout.current, withChanges(layout, step, joined), layout.present)
}
