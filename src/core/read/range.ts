// Turns bounds on keys, and counts, into positions.
import type { Span } from '../../base/span.js'
import { describe } from '../../base/describe.js'
import { isDate } from '../../base/kinds.js'
import { countWhile, rank } from './find.js'
import { sideOfPrefix, type Prefix } from './prefix.js'
import type { Tree } from '../node/node.js'
import type { Order } from '../node/order.js'

/**
 * Bounds on keys. One that is left out or `undefined` is no bound, all that are given hold, and an inverted range is
 * empty.
 *
 * @category model
 */
export interface Range<K> {
  readonly gt?: K | undefined
  readonly gte?: K | undefined
  readonly lt?: K | undefined
  readonly lte?: K | undefined
  /** The start of a key under `Order.string`, or its first parts under `Order.tuple`. Else it is a `TypeError`. */
  readonly prefix?: Prefix<K> | undefined
}

// A misspelt bound would be no bound, and `deleteRange` would then delete too much. `reverse` is let through so that
// one object can serve `scan` and the other functions.
const FIELDS = ['gt', 'gte', 'lt', 'lte', 'prefix', 'reverse']

const assertRange = (range: unknown): void => {
  if (typeof range !== 'object' || range === null || isDate(range) || Symbol.iterator in range) {
    throw new TypeError(`Expected a range such as { gte: 1, lt: 5 }, but got ${describe(range)}`)
  }
  for (const name in range) {
    if (!FIELDS.includes(name))
      throw new TypeError(`Unknown bound ${describe(name)}: a range has gt, gte, lt, lte and prefix`)
  }
}

export const spanOf = <K, A>(order: Order<K>, tree: Tree<K, A>, range: Range<K>): Span => {
  assertRange(range)
  const { gt, gte, lt, lte, prefix } = range
  const side = prefix === undefined ? undefined : sideOfPrefix(order, prefix)
  const from = Math.max(
    gt === undefined ? 0 : rank(order, tree, gt, true),
    gte === undefined ? 0 : rank(order, tree, gte, false),
    side === undefined ? 0 : countWhile(tree, (key) => side(key) < 0),
  )
  const to = Math.min(
    lt === undefined ? tree.size : rank(order, tree, lt, false),
    lte === undefined ? tree.size : rank(order, tree, lte, true),
    side === undefined ? tree.size : countWhile(tree, (key) => side(key) <= 0),
  )
  return { from, to: Math.max(from, to) }
}

/** A count, rounded down and brought within the tree's size. `NaN` counts as 0. */
export const clamp = (tree: { readonly size: number }, count: number): number => {
  if (typeof count !== 'number') throw new TypeError(`Expected a count, but got ${describe(count)}`)
  return count >= 1 ? Math.min(Math.floor(count), tree.size) : 0
}
