// Edits of one entry, by key or by position. Each copies the path to one leaf, and nothing where nothing changes.
import { inserted, removed, replaced } from '../node/column.js'
import { isDraft, same } from '../../base/immer/identity.js'
import { slotAtIndex } from '../read/find.js'
import { ABSENT, assertSize, childAt, makeNode, valueAt, type Node, type Tree } from '../node/node.js'
import { assertPlace, hasPlace, type Order } from '../node/order.js'
import { withChild, withRoot } from './rebalance.js'
import { placeOf, slotFor } from '../read/search.js'

const insertInLeaf = ({ keys, items, size }: Node, slot: number, key: unknown, value: unknown): Node =>
  makeNode(keys && inserted(keys, slot, key), items && inserted(items, slot, value), size + 1)

/** Whether a leaf has that very value at `slot`. Only a draft's values are looked into: that costs a cache miss. */
export const holds = (leaf: Node, slot: number, value: unknown): boolean =>
  isDraft(leaf.items) ? same(valueAt(leaf, slot), value) : Object.is(valueAt(leaf, slot), value)

const changeInLeaf = (leaf: Node, slot: number, value: unknown): Node => {
  const { keys, items, size } = leaf
  if (value === ABSENT) return makeNode(keys && removed(keys, slot), items && removed(items, slot), size - 1)
  return holds(leaf, slot, value) ? leaf : makeNode(keys, replaced(items!, slot, value), size)
}

const changeByKey = (order: Order, tree: Tree, node: Node, height: number, key: unknown, value: unknown): Node => {
  if (height === 0) {
    const place = placeOf(order, node.keys!, key)
    if (place >= 0) return changeInLeaf(node, place, value)
    return value === ABSENT ? node : insertInLeaf(node, ~place, key, value)
  }
  const slot = slotFor(order, node.keys!, key)
  const child = childAt(node, slot)
  const edited = changeByKey(order, tree, child, height - 1, key, value)
  return edited === child ? node : withChild(tree, node, slot, edited, height - 1)
}

const changeByIndex = (
  tree: Tree,
  node: Node,
  height: number,
  index: number,
  change: (leaf: Node, slot: number) => Node,
): Node => {
  if (height === 0) return change(node, index)
  const { slot, before } = slotAtIndex(node, index)
  const child = childAt(node, slot)
  const edited = changeByIndex(tree, child, height - 1, index - before, change)
  return edited === child ? node : withChild(tree, node, slot, edited, height - 1)
}

const rerooted = (tree: Tree, root: Node): Tree => (root === tree.root ? tree : withRoot(tree, root, tree.height))

/** Inserts or replaces the value at a key. An equal key that is there already stays. A set's value is `undefined`. */
export const put = (order: Order, tree: Tree, key: unknown, value: unknown): Tree => {
  assertPlace(order, key)
  const { root, height, size } = tree
  return rerooted(
    tree,
    size === 0 ? insertInLeaf(root, 0, key, value) : changeByKey(order, tree, root, height, key, value),
  )
}

export const remove = (order: Order, tree: Tree, key: unknown): Tree =>
  tree.size === 0 || !hasPlace(order, key)
    ? tree
    : rerooted(tree, changeByKey(order, tree, tree.root, tree.height, key, ABSENT))

/** Inserts before a position from 0 to the size. The caller sees to it that the key belongs there. */
export const insertAt = (tree: Tree, index: number, key: unknown, value: unknown): Tree => {
  assertSize(tree.size + 1)
  const insert = (leaf: Node, slot: number): Node => insertInLeaf(leaf, slot, key, value)
  return rerooted(tree, changeByIndex(tree, tree.root, tree.height, index, insert))
}

/** Replaces the value at a position that exists. `ABSENT` removes the entry. */
export const changeAt = (tree: Tree, index: number, value: unknown): Tree => {
  const change = (leaf: Node, slot: number): Node => changeInLeaf(leaf, slot, value)
  return rerooted(tree, changeByIndex(tree, tree.root, tree.height, index, change))
}
