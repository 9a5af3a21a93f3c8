// A glance at whether a tree is in an order, where `validate` reads it all.
import { describe } from '../../base/describe.js'
import { childAt, keyAt, slots, type Tree } from './node.js'
import { compare, hasPlace, type Order } from './order.js'

const refuse = (first: unknown, later: unknown, fault: string): never => {
  throw new TypeError(
    `This is not the tree's Ord: the tree has ${describe(first)} before ${describe(later)}, but the Ord ${fault}`,
  )
}

/**
 * For a tree of two keys or more. It compares the root's first key with the root's last, and only if those tie, as
 * they may in a multimap, with the tree's last.
 */
export const assertAscending = <K>(order: Order<K>, { root, height }: Tree<K>): void => {
  const first = keyAt(root, 0)
  let later = keyAt(root, slots(root) - 1)
  if (!hasPlace(order, first)) refuse(first, later, 'has no place for such keys')
  let sign = compare(order, first, later)
  if (sign === 0 && height > 0) {
    for (; height > 0; height--) root = childAt(root, slots(root) - 1)
    sign = compare(order, first, (later = keyAt(root, slots(root) - 1)))
  }
  if (sign > 0) refuse(first, later, 'puts them in the opposite order')
}
