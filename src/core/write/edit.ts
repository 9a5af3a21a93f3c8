// Edits of one entry, by key or by position. Each copies the path to one leaf, and nothing where nothing changes.
import { inserted, readable, removed, replaced } from '../node/column.js'
import { isDraft, same } from '../../base/immer/identity.js'
import { slotAtIndex } from '../read/find.js'
import { ABSENT, assertSize, childAt, makeNode, valueAt, type Absent, type Node, type Tree } from '../node/node.js'
import { assertPlace, hasPlace, type Order } from '../node/order.js'
import { withChild, withRoot } from './rebalance.js'
import { placeOf, slotFor } from '../read/search.js'

/**
 * What an edit learns at its leaf, for the way back up. Asking each array whether it is frozen would add a fifth to the
 * cost, and freezing is deep: no branch is frozen unless its leaves are. A wrong answer costs only time.
 */
interface Path {
  frozen: boolean
}

const insertInLeaf = <K, A>(
  { keys, items, size }: Node<K, A>,
  slot: number,
  key: K,
  value: A,
  frozen: boolean,
): Node<K, A> =>
  makeNode(
    keys && inserted(readable(keys, frozen), slot, key),
    items && inserted(readable(items, frozen), slot, value),
    size + 1,
  )

/** Whether a leaf has that very value at `slot`. Only a draft's values are looked into: that costs a cache miss. */
export const holds = (leaf: Node, slot: number, value: unknown): boolean =>
  isDraft(leaf.items) ? same(valueAt(leaf, slot), value) : Object.is(valueAt(leaf, slot), value)

const changeInLeaf = <K, A>(leaf: Node<K, A>, slot: number, value: A | Absent, frozen: boolean): Node<K, A> => {
  const { keys, items, size } = leaf
  if (value === ABSENT)
    return makeNode(
      keys && removed(readable(keys, frozen), slot),
      items && removed(readable(items, frozen), slot),
      size - 1,
    )
  return holds(leaf, slot, value) ? leaf : makeNode(keys, replaced(items!, slot, value, frozen), size)
}

const changeByKey = <K, A>(
  order: Order<K>,
  tree: Tree<K, A>,
  node: Node<K, A>,
  height: number,
  key: K,
  value: A | Absent,
  path: Path,
): Node<K, A> => {
  if (height === 0) {
    path.frozen = Object.isFrozen(node.keys)
    const place = placeOf(order, node.keys!, key)
    if (place >= 0) return changeInLeaf(node, place, value, path.frozen)
    return value === ABSENT ? node : insertInLeaf(node, ~place, key, value, path.frozen)
  }
  const slot = slotFor(order, node.keys!, key)
  const child = childAt(node, slot)
  const edited = changeByKey(order, tree, child, height - 1, key, value, path)
  return edited === child ? node : withChild(tree, node, slot, edited, height - 1, path.frozen)
}

const changeByIndex = <K, A>(
  tree: Tree<K, A>,
  node: Node<K, A>,
  height: number,
  index: number,
  change: (leaf: Node<K, A>, slot: number, frozen: boolean) => Node<K, A>,
  path: Path = { frozen: false },
): Node<K, A> => {
  if (height === 0) return change(node, index, (path.frozen = Object.isFrozen(node.items ?? node.keys)))
  const { slot, before } = slotAtIndex(node, index)
  const child = childAt(node, slot)
  const edited = changeByIndex(tree, child, height - 1, index - before, change, path)
  return edited === child ? node : withChild(tree, node, slot, edited, height - 1, path.frozen)
}

const rerooted = <K, A>(tree: Tree<K, A>, root: Node<K, A>): Tree<K, A> =>
  root === tree.root ? tree : withRoot(tree, root, tree.height)

/** Inserts or replaces the value at a key. An equal key that is there already stays. A set's value is `undefined`. */
export const put = <K, A>(order: Order<K>, tree: Tree<K, A>, key: K, value: A): Tree<K, A> => {
  assertPlace(order, key)
  const { root, height, size } = tree
  return rerooted(
    tree,
    size === 0
      ? insertInLeaf(root, 0, key, value, false)
      : changeByKey(order, tree, root, height, key, value, { frozen: false }),
  )
}

/** The key is only compared, and never stored, so it need not be of the tree's own type. */
export const remove = <K, K1 extends K, A>(order: Order<K>, tree: Tree<K1, A>, key: K): Tree<K1, A> =>
  tree.size === 0 || !hasPlace(order, key)
    ? tree
    : rerooted(tree, changeByKey(order, tree, tree.root, tree.height, key as K1, ABSENT, { frozen: false }))

/** Inserts before a position from 0 to the size. The caller sees to it that the key belongs there. */
export const insertAt = <K, A>(tree: Tree<K, A>, index: number, key: K, value: A): Tree<K, A> => {
  assertSize(tree.size + 1)
  const insert = (leaf: Node<K, A>, slot: number, frozen: boolean): Node<K, A> =>
    insertInLeaf(leaf, slot, key, value, frozen)
  return rerooted(tree, changeByIndex(tree, tree.root, tree.height, index, insert))
}

/** Replaces the value at a position that exists. `ABSENT` removes the entry. */
export const changeAt = <K, A>(tree: Tree<K, A>, index: number, value: A | Absent): Tree<K, A> => {
  const change = (leaf: Node<K, A>, slot: number, frozen: boolean): Node<K, A> =>
    changeInLeaf(leaf, slot, value, frozen)
  return rerooted(tree, changeByIndex(tree, tree.root, tree.height, index, change))
}
