// A door for those who hold keys outside a tree, and must order them just as a tree would.
import type { Order } from '../core/node/order.js'
import { sortedPositions } from '../core/write/sort.js'

export { assertPlace, compare, erased, hasPlace, type Order } from '../core/node/order.js'
export { sortedPositions } from '../core/write/sort.js'
export { orderOf } from './boundary.js'

/** Stable. The order is always asked about the earlier of two items first. */
export const sortedBy = <K, A>(order: Order<K>, items: readonly A[], keyOf: (item: A, at: number) => K): A[] => {
  const positions = sortedPositions(order, items.map(keyOf))
  return items.map((_, at) => items[positions[at]])
}
