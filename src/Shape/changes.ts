// Collects what a differ reports into a list of changes.
import { same } from '../base/immer/identity.js'
import { remember } from '../base/memoize.js'
import { stepsOf } from '../base/path.js'
import type { Change } from './compare.js'
import type { Differ, Report } from './differ/differ.js'
import { withChecked } from './differ/run.js'

/** An item that one exclusive list has lost and another has gained is one change. */
export const changesBetween = <S>(differ: Differ<S>, first: S, second: S): Change[] => {
  const changes: Change[] = []
  const unpaired = new Map<object, Map<unknown, number>>()
  const report: Report = (where, before, after, { exclusiveTo, ...details } = {}) => {
    const change: Change = { path: stepsOf(where), before, after, ...details }
    const isHalfOfMove = exclusiveTo && before._tag !== after._tag && !details.fields
    const positions = isHalfOfMove ? remember(unpaired, exclusiveTo, () => new Map<unknown, number>()) : undefined
    const at = positions?.get(where?.step)
    if (at === undefined || changes[at].before._tag === before._tag) {
      positions?.set(where?.step, changes.length)
      changes.push(change)
    } else {
      const [removal, addition] = before._tag === 'Some' ? [change, changes[at]] : [changes[at], change]
      changes[at] = { ...addition, path: removal.path, before: removal.before, to: addition.path.slice(0, -1) }
      positions?.delete(where?.step)
    }
  }
  withChecked(differ, { before: first, after: second }, ({ before, after }) => {
    if (!same(before, after)) differ.diff(before, after, null, report)
  })
  return changes
}
