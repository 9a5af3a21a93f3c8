// redux-undo's history, read as a timeline.
import * as BT from '../BTree/index.js'
import { isObject } from '../base/isObject.js'
import { remember } from '../base/memoize.js'
import * as Order from '../Order.js'
import { single, type Layout, type Timeline } from './layout.js'
import { isCopy } from './isCopy.js'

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

/** A history that was persisted without its `past` and `future` is known by a field that only redux-undo has. */
export const isHistory = <S>(value: unknown): value is History<S> =>
  isObject(value) &&
  ((Array.isArray(value.past) && Array.isArray(value.future)) || value._latestUnfiltered !== undefined) &&
  'present' in value

/** O(steps). A step for each state. `recorded` is the current step's, if filtered actions have changed it since. */
const lineOf = <S>({ past, present, future }: History<S>, recorded: S = present): Layout<S> => {
  const states = [...past, recorded, ...future]
  const byId = BT.fromEntries(Order.number)
  return {
    ...single(present, past.length, states.length, { limit: null, drop: 'oldest' }),
    steps: byId(states.map((state, id) => [id, { parent: id === 0 ? null : id - 1, label: null, state }])),
    line: byId(states.map((_, id) => [id, null])),
  }
}

/**
 * O(steps). Makes a timeline with one step for each of these states, like redux-undo's function of the same name.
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

/** redux-persist spreads what it stored over the reducer's state, which leaves the fields of both in one object. */
type Mixed<S> = History<S> & Partial<Layout<S>> & { readonly index?: number; readonly _latestUnfiltered?: S | null }

/**
 * The timeline in a mixed object, if it is newer than the history. The first release added its steps beside
 * redux-undo's fields, and saved both. Steps made before the rehydration are older than the history. They are
 * recognised by `present` and `limit`, which the rehydration has overwritten.
 */
const newerTimeline = <S>(mixed: Mixed<S>): Layout<S> | undefined => {
  const { _tag, format, present, current, nextId, limit, drop, group, steps, line, tips, forks } = mixed
  if (_tag !== 'Timeline' || nextId === 1) return undefined
  const step = BT.lookup(Order.number)(current!, steps!)
  const isNewer =
    (mixed.index !== undefined && limit !== mixed.past.length + 1 + mixed.future.length) ||
    (step._tag === 'Some' && isCopy(step.value.state, present))
  const layout = { _tag, format, present, current, nextId, limit, drop, group, steps, line, tips, forks }
  return isNewer ? (layout as Layout<S>) : undefined
}

const recordedIn = <S>({ _latestUnfiltered: recorded, present }: Mixed<S>): S =>
  recorded === undefined || recorded === null || isCopy(recorded, present) ? present : recorded

// Selectors read a rehydrated history before any reducer has had the chance to replace it.
const timelines = /*#__PURE__*/ new WeakMap<History<unknown>, Layout<unknown>>()

/** O(steps) the first time, and then O(1). The result has none of redux-undo's fields. */
export const fromHistory = <S>(history: History<S>): Layout<S> =>
  remember(timelines, history, () => {
    const whole = { ...history, past: history.past ?? [], future: history.future ?? [] }
    return newerTimeline(whole) ?? lineOf(whole, recordedIn(whole))
  }) as Layout<S>
