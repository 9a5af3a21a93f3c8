// Changing every state of a timeline.
import type { Functor1 } from 'fp-ts/Functor'
import * as BT from '../BTree/index.js'
import { describe } from '../base/describe.js'
import { same, unwrap } from '../base/immer/identity.js'
import { remember } from '../base/memoize.js'
import { open, type Layout, type StoredStep, type Timeline } from './layout.js'

/** A `Map` takes -0 for 0. */
const MINUS_ZERO = {}

/** Where the function gave back every state, they are all of its result's type too, which the cast says. */
const unchanged = <A, B>(layout: Layout<A | B>): Layout<B> => layout as Layout<B>

/**
 * O(steps). Changes every step's state and the present, and keeps ids, labels, branches and the place. `f` runs once
 * for each distinct state, oldest step first, so with a `View` inside it the steps go on sharing their nodes.
 *
 * @example
 * const timeline = pipe(Timeline.of(1), Timeline.commit(2), Timeline.map((count) => ({ count })))
 * assert.deepStrictEqual([timeline.present, Timeline.undo(timeline).present], [{ count: 2 }, { count: 1 }])
 *
 * @category editing
 */
export const map = <A, B>(f: (state: A) => B): ((timeline: Timeline<A>) => Timeline<B>) => {
  if (typeof f !== 'function') throw new TypeError(`Expected a function of a state, but got ${describe(f)}`)
  return (timeline) => {
    const layout = open(timeline)
    const results = new Map<unknown, B>()
    let isChanged = false
    const convert = (state: A): B =>
      remember(results, Object.is(state, -0) ? MINUS_ZERO : unwrap(state), () => {
        const result = f(state)
        if (!same(result, state)) isChanged = true
        return result
      })
    const steps = BT.map(({ parent, label, state, own }: StoredStep<A>): StoredStep<B> => {
      const converted = own && { own: own.map(convert) }
      return { parent, label, state: convert(state), ...converted }
    })(layout.steps)
    const mapped: Layout<B> = { ...layout, steps, present: convert(layout.present) }
    return isChanged ? mapped : unchanged<A, B>(layout)
  }
}

/**
 * The name under which fp-ts knows the type.
 *
 * @category instances
 */
export const URI = 'fp-ts-btree/Timeline'

/**
 * The type of that name.
 *
 * @category instances
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly 'fp-ts-btree/Timeline': Timeline<A>
  }
}

/**
 * `map`, for generic code.
 *
 * @category instances
 */
export const Functor: Functor1<URI> = { URI, map: (timeline, f) => map(f)(timeline) }
