// redux-undo's history, read as a timeline.
import { isObject } from '../base/isObject.js'
import { remember } from '../base/memoize.js'
import { lookup, single, upsertAt, type Layout, type Timeline } from './layout.js'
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

/**
 * A step for each state. `recorded` is the current step's state, if filtered actions have changed the present since.
 * Every function of a timeline bundles this one, so it inserts the steps one by one, and needs no bulk loader.
 */
const lineOf = <S>({ past, present, future }: History<S>, recorded: S = present): Layout<S> => {
  const states = [...past, recorded, ...future]
  const first = single(states[0], 0, states.length, { limit: null, drop: 'oldest' })
  let { steps, line } = first
  for (let id = 1; id < states.length; id++) {
    steps = upsertAt(id, { parent: id - 1, label: null, state: states[id] }, steps)
    line = upsertAt(id, null, line)
  }
  return { ...first, present, current: past.length, steps, line }
}

/**
 * O(steps log steps). Makes a timeline with one step for each of these states, like redux-undo's function of the same name.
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
  const step = lookup(current!, steps!)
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

/** O(steps log steps) the first time, and then O(1). The result has none of redux-undo's fields. */
export const fromHistory = <S>(history: History<S>): Layout<S> =>
  remember(timelines, history, () => {
    const whole = { ...history, past: history.past ?? [], future: history.future ?? [] }
    return newerTimeline(whole) ?? lineOf(whole, recordedIn(whole))
  }) as Layout<S>
