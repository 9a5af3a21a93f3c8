// Changing every state of a timeline.
import type { Functor1 } from 'fp-ts/Functor'
import * as BT from '../BTree/index.js'
import { describe } from '../base/describe.js'
import { same, unwrap } from '../base/immer/identity.js'
import { remember } from '../base/memoize.js'
import type { Layout, StoredStep, Timeline } from './layout.js'
import { open } from './open.js'

/** The key for -0, which a `Map` would confuse with 0. */
const MINUS_ZERO = {}

/** If the function returned every state unchanged, the states already have its result type. */
const unchanged = <A, B>(layout: Layout<A | B>): Layout<B> => layout as Layout<B>

/**
 * O(steps). Applies `f` to the present and to every step's state, for example to migrate a saved history. Ids, labels,
 * branches and the current step stay as they are. `f` runs once for each distinct state, oldest first. If it converts
 * trees with a `View`, the new states share their nodes as the old ones did.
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
 * The type of `URI`.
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
 * The `Functor` instance, for generic fp-ts code.
 *
 * @category instances
 */
export const Functor: Functor1<URI> = { URI, map: (timeline, f) => map(f)(timeline) }
