// The entries of one key are a run of positions, which is all that a multimap adds to the core.
import { rank } from '../core/read/find.js'
import type { Tree } from '../core/node/node.js'
import { hasPlace, type Order } from '../core/node/order.js'
import type { Span } from '../base/span.js'

/** The positions of a key's entries. */
export const runOf = <K>(order: Order<K>, tree: Tree<K>, key: K): Span =>
  hasPlace(order, key) ? { from: rank(order, tree, key, false), to: rank(order, tree, key, true) } : { from: 0, to: 0 }
