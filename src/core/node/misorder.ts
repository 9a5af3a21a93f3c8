// A glance at whether a tree is in an order, where `validate` reads it all.
import { describe } from '../../base/describe.js'
import { childAt, keyAt, slots, type Tree } from './node.js'
import { hasPlace, plainlyBelow, type Order } from './order.js'

/**
 * For a tree of two keys or more. It compares the root's first key with the root's last, and only if those do not ascend,
 * as they need not in a multimap, with the tree's last.
 */
export const assertAscending = <K>(order: Order<K>, tree: Tree<K>): void => {
  const keys = tree.root.keys!
  if (!plainlyBelow(order, keys[0], keys[keys.length - 1])) compareEnds(order, tree)
}

const compareEnds = <K>(order: Order<K>, { root, height }: Tree<K>): void => {
  const first = keyAt(root, 0)
  let later = keyAt(root, slots(root) - 1)
  if (hasPlace(order, first)) {
    if (order.compare(first, later) < 0) return
    for (; height > 0; height--) root = childAt(root, slots(root) - 1)
    if (!(order.compare(first, (later = keyAt(root, slots(root) - 1))) > 0)) return
  }
  throw new TypeError(`This is not the tree's Ord: the tree has ${describe(first)} before ${describe(later)}`)
}
