// Between a timeline and redux-undo's three fields.
import * as BT from '../../BTree/index.js'
import { append, boundsOf, of } from '../../Timeline/edit.js'
import { open, stepOf, type Layout, type Timeline } from '../../Timeline/layout.js'
import { jump } from '../../Timeline/move.js'
import { isObject } from '../../base/isObject.js'

/**
 * A straight line of states, as redux-undo keeps it.
 *
 * @category model
 */
export interface History<S> {
  readonly past: readonly S[]
  readonly present: S
  readonly future: readonly S[]
}

export const isHistory = (value: unknown): value is History<unknown> =>
  isObject(value) && 'present' in value && Array.isArray(value.past) && Array.isArray(value.future)

/**
 * O(steps log steps). A timeline with a step for each of these states.
 *
 * @example
 * assert.strictEqual(Timeline.redo(Redux.newHistory(['a'], 'b', ['c'])).present, 'c')
 *
 * @category undo
 */
export const newHistory = <S>(past: readonly S[], present: S, future: readonly S[]): Timeline<S> => {
  if (!Array.isArray(past) || !Array.isArray(future)) throw new TypeError('The past and the future must be arrays')
  const [first, ...later]: S[] = [...past, present, ...future]
  const step = (layout: Layout<S>, state: S): Layout<S> => append(layout, state, null, null, boundsOf({}))
  return jump(-future.length)(later.reduce(step, open(of(first))))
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
