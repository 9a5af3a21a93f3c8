// Between a timeline and redux-undo's three fields.
import * as BT from '../../BTree/index.js'
import { lineOf, open, stepOf, type History } from '../../Timeline/private.js'
import type { Timeline } from '../../Timeline/index.js'

export type { History }

/**
 * O(steps). A timeline with a step for each of these states.
 *
 * @example
 * assert.strictEqual(Timeline.redo(Redux.newHistory(['a'], 'b', ['c'])).present, 'c')
 *
 * @category undo
 */
export const newHistory = <S>(past: readonly S[], present: S, future: readonly S[]): Timeline<S> => {
  if (!Array.isArray(past) || !Array.isArray(future)) throw new TypeError('The past and the future must be arrays')
  return lineOf({ past, present, future })
}

/**
 * O(steps log steps). The states that undo and redo reach. To know only how many, use `Timeline.undoCount`.
 *
 * @example
 * const timeline = pipe(Timeline.of('a'), Timeline.commit('b'))
 * assert.deepStrictEqual(Redux.toHistory(timeline), { past: ['a'], present: 'b', future: [] })
 *
 * @category undo
 */
export const toHistory = <S>(timeline: Timeline<S>): History<S> => {
  const layout = open(timeline)
  const ids = BT.keys(layout.line)
  const states = ids.map((id) => stepOf(layout, id).state)
  const depth = ids.indexOf(layout.current)
  return { past: states.slice(0, depth), present: layout.present, future: states.slice(depth + 1) }
}
