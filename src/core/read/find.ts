// Walks from the root to one leaf, by key or by position.
import {
  ABSENT,
  childAt,
  childrenOf,
  keyAt,
  sizeOfRun,
  slots,
  valueAt,
  type Absent,
  type Node,
  type Tree,
} from '../node/node.js'
import { assertPlace, compare, hasPlace, type Order } from '../node/order.js'
import { firstFailing, placeOf, slotFor } from './search.js'

/** Where an entry is. */
export interface Spot<K = unknown, A = unknown> {
  readonly leaf: Node<K, A>
  readonly slot: number
}

/** The value at a key, or `ABSENT`. */
export const get = <K, A>(order: Order<K>, tree: Tree<K, A>, key: K): A | Absent => {
  if (tree.size === 0 || !hasPlace(order, key)) return ABSENT
  let node = tree.root
  for (let height = tree.height; height > 0; height--) node = childAt(node, slotFor(order, node.keys!, key))
  const slot = placeOf(order, node.keys!, key)
  return slot < 0 ? ABSENT : valueAt(node, slot)
}

/** The entry of a key. In a multimap, its last one. */
export const find = <K, K1 extends K, A>(order: Order<K>, tree: Tree<K1, A>, key: K): Spot<K1, A> | undefined => {
  if (tree.size === 0 || !hasPlace(order, key)) return undefined
  let leaf = tree.root
  for (let height = tree.height; height > 0; height--) leaf = childAt(leaf, slotFor(order, leaf.keys!, key))
  const slot = slotFor(order, leaf.keys!, key)
  return compare(order, key, keyAt(leaf, slot)) === 0 ? { leaf, slot } : undefined
}

/** The entry at a position, if that is an integer in range. */
export const locate = <K, A>(tree: Tree<K, A>, index: number): Spot<K, A> | undefined => {
  if (!isIndex(tree, index)) return undefined
  let node = tree.root
  for (let height = tree.height; height > 0; height--) {
    const { slot, before } = slotAtIndex(node, index)
    index -= before
    node = childAt(node, slot)
  }
  return { leaf: node, slot: index }
}

export const isIndex = (tree: Tree, index: number): boolean =>
  Number.isInteger(index) && index >= 0 && index < tree.size

/** The child that holds a position, and how many entries precede it. The position after the end is the last child's. */
export const slotAtIndex = (branch: Node, index: number): { readonly slot: number; readonly before: number } => {
  const children = childrenOf(branch)
  let slot = 0
  let before = 0
  if (index + index < branch.size) {
    for (let after = children[0].size; after <= index; after += children[++slot].size) before = after
  } else {
    slot = children.length
    before = branch.size
    do before -= children[--slot].size
    while (before > index)
  }
  return { slot, before }
}

const sizeBefore = (branch: Node, height: number, slot: number): number =>
  slot * 2 <= slots(branch)
    ? sizeOfRun(branch, height, 0, slot)
    : branch.size - sizeOfRun(branch, height, slot, slots(branch))

/** How many keys pass a test that the lower keys pass and the higher ones fail. */
export const countWhile = <K, A>(tree: Tree<K, A>, test: (key: K) => boolean): number => {
  let node = tree.root
  let count = 0
  for (let height = tree.height; height > 0; height--) {
    const slot = firstFailing(node.keys!, 1, slots(node), test) - 1
    count += sizeBefore(node, height, slot)
    node = childAt(node, slot)
  }
  return count + firstFailing(node.keys!, 0, slots(node), test)
}

/** How many keys are below `key`, or with `orEqual`, not above it. */
export const rank = <K, A>(order: Order<K>, tree: Tree<K, A>, key: K, orEqual: boolean): number => {
  assertPlace(order, key)
  if (tree.size === 0) return 0
  // `placeOf` stops at any one of equal keys.
  if (tree._tag === 'BTreeMultiMap') {
    return countWhile(tree, (other) => (orEqual ? compare(order, other, key) <= 0 : compare(order, other, key) < 0))
  }
  let node = tree.root
  let count = 0
  for (let height = tree.height; height > 0; height--) {
    const slot = slotFor(order, node.keys!, key)
    count += sizeBefore(node, height, slot)
    node = childAt(node, slot)
  }
  const slot = placeOf(order, node.keys!, key)
  return count + (slot < 0 ? ~slot : orEqual ? slot + 1 : slot)
}

/** The position of a key's first entry, or -1. */
export const indexOf = <K, A>(order: Order<K>, tree: Tree<K, A>, key: K): number => {
  if (!hasPlace(order, key)) return -1
  const index = rank(order, tree, key, false)
  const spot = locate(tree, index)
  return spot && compare(order, key, keyAt(spot.leaf, spot.slot)) === 0 ? index : -1
}

export type Relation = 'lt' | 'lte' | 'gt' | 'gte'

/** The nearest entry whose key stands in that relation to `key`. */
export const neighbour = <K, K1 extends K, A>(
  order: Order<K>,
  tree: Tree<K1, A>,
  key: K,
  relation: Relation,
): Spot<K1, A> | undefined => {
  const boundary = rank(order, tree, key, relation === 'lte' || relation === 'gt')
  return locate(tree, relation === 'lt' || relation === 'lte' ? boundary - 1 : boundary)
}
