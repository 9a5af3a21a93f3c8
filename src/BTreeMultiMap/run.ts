// The entries of one key are a run of positions, which is all that a multimap adds to the core.
import { rank } from '../core/read/find.js'
import type { Tree } from '../core/node/node.js'
import { hasPlace } from '../core/node/order.js'
import type { Span } from '../core/read/range.js'
import { orderedDual } from '../internal/operations/keys.js'

/** A function of an `Ord`, a key and a multimap, given the positions of that key's entries. */
export const onRun = (f: (tree: Tree, run: Span) => unknown): never =>
  orderedDual('BTreeMultiMap', (order, tree, key) =>
    f(
      tree,
      hasPlace(order, key)
        ? { from: rank(order, tree, key, false), to: rank(order, tree, key, true) }
        : { from: 0, to: 0 },
    ),
  )
