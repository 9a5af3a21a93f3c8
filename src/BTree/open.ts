// The boundary, for maps.
import type { Tree } from '../core/node/node.js'
import type { Order } from '../core/node/order.js'
import { unbox, unboxOrdered } from '../internal/boundary.js'
import type { BTree } from '../internal/types.js'

export type AnyBTree = BTree<unknown, unknown>

export const open = (tree: AnyBTree): Tree => unbox(tree, 'BTree')

export const openOrdered = (order: Order, tree: AnyBTree): Tree => unboxOrdered(order, tree, 'BTree')
