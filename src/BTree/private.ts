// The boundary, for maps.
import type { Tree } from '../core/node/node.js'
import type { Order } from '../core/node/order.js'
import { unbox, unboxChecked, unboxOrdered } from '../internal/boundary.js'
import type { BTree } from '../internal/types.js'

export const open = <K, A>(tree: BTree<K, A>): Tree<K, A> => unbox(tree, 'BTree')

export const openOrdered = <K, A>(order: Order<NoInfer<K>>, tree: BTree<K, A>): Tree<K, A> =>
  unboxOrdered(order, tree, 'BTree')

export const openChecked = <K, A>(order: Order<NoInfer<K>>, tree: BTree<K, A>): Tree<K, A> =>
  unboxChecked(order, tree, 'BTree')
