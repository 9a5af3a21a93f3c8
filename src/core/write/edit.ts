// Edits of one entry, by key or by position. Each copies the path to one leaf, and nothing where nothing changes.
//
// Each kind of edit has a descent of its own, as `get` has. It knows which way a child can lose its balance, and calls
// the shared `withChild` only to rebalance or to correct a least key. One descent for all is slower: see `bare` in bench/.
import { inserted, readable, removed, replaced, replacedChild } from '../node/column.js'
import { isDraft, same } from '../../base/immer/identity.js'
import { slotAtIndex } from '../read/find.js'
import {
  ABSENT,
  assertSize,
  childAt,
  makeNode,
  maxSlots,
  minSlots,
  slots,
  valueAt,
  type Absent,
  type Node,
  type Tree,
  type Widths,
} from '../node/node.js'
import { assertPlace, hasPlace, type Order } from '../node/order.js'
import { withChild, withRoot } from './rebalance.js'
import { placeOf, slotFor } from '../read/search.js'

/** What an edit learns at its leaf, for the way back up. */
interface Path {
  /**
   * Whether the leaf is frozen. Asking each array would add a fifth to the cost, and freezing is deep: no branch is
   * frozen unless its leaves are. A wrong answer costs only time.
   */
  frozen: boolean
  /** Whether the leaf's first key changed, so that the branches above it may need a new least key. */
  hasNewStart: boolean
}

const newPath = (): Path => ({ frozen: false, hasNewStart: false })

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

const replaceInLeaf = <K, A>(leaf: Node<K, A>, slot: number, value: A, frozen: boolean): Node<K, A> =>
  holds(leaf, slot, value) ? leaf : makeNode(leaf.keys, replaced(leaf.items!, slot, value, frozen), leaf.size)

const removeFromLeaf = <K, A>({ keys, items, size }: Node<K, A>, slot: number, frozen: boolean): Node<K, A> =>
  makeNode(keys && removed(readable(keys, frozen), slot), items && removed(readable(items, frozen), slot), size - 1)

const putUnder = <K, A>(
  order: Order<K>,
  widths: Widths,
  node: Node<K, A>,
  height: number,
  key: K,
  value: A,
  path: Path,
): Node<K, A> => {
  const keys = node.keys!
  if (height === 0) {
    const frozen = (path.frozen = Object.isFrozen(keys))
    const place = placeOf(order, keys, key)
    path.hasNewStart = place === ~0
    return place < 0 ? insertInLeaf(node, ~place, key, value, frozen) : replaceInLeaf(node, place, value, frozen)
  }
  const slot = slotFor(order, keys, key)
  const child = childAt(node, slot)
  const edited = putUnder(order, widths, child, height - 1, key, value, path)
  if (edited === child) return node
  return path.hasNewStart || edited.keys!.length > maxSlots(widths, height - 1)
    ? withChild(widths, node, slot, edited, height - 1, path.frozen)
    : makeNode(keys, replacedChild(node.items!, slot, edited, path.frozen), node.size - child.size + edited.size)
}

const removeUnder = <K, K1 extends K, A>(
  order: Order<K>,
  widths: Widths,
  node: Node<K1, A>,
  height: number,
  key: K,
  path: Path,
): Node<K1, A> => {
  const keys = node.keys!
  if (height === 0) {
    const place = placeOf(order, keys, key)
    path.hasNewStart = place === 0
    return place < 0 ? node : removeFromLeaf(node, place, (path.frozen = Object.isFrozen(keys)))
  }
  const slot = slotFor(order, keys, key)
  const child = childAt(node, slot)
  const edited = removeUnder(order, widths, child, height - 1, key, path)
  if (edited === child) return node
  return path.hasNewStart || edited.keys!.length < minSlots(widths, height - 1)
    ? withChild(widths, node, slot, edited, height - 1, path.frozen)
    : makeNode(keys, replacedChild(node.items!, slot, edited, path.frozen), node.size - 1)
}

const insertUnder = <K, A>(
  widths: Widths,
  node: Node<K, A>,
  height: number,
  index: number,
  key: K,
  value: A,
  path: Path,
): Node<K, A> => {
  if (height === 0) {
    path.hasNewStart = index === 0 && node.keys !== null
    return insertInLeaf(node, index, key, value, (path.frozen = Object.isFrozen(node.items ?? node.keys)))
  }
  const { slot, before } = slotAtIndex(node, index)
  const edited = insertUnder(widths, childAt(node, slot), height - 1, index - before, key, value, path)
  return path.hasNewStart || slots(edited) > maxSlots(widths, height - 1)
    ? withChild(widths, node, slot, edited, height - 1, path.frozen)
    : makeNode(node.keys, replacedChild(node.items!, slot, edited, path.frozen), node.size + 1)
}

const changeUnder = <K, A>(
  widths: Widths,
  node: Node<K, A>,
  height: number,
  index: number,
  value: A | Absent,
  path: Path,
): Node<K, A> => {
  if (height === 0) {
    const frozen = (path.frozen = Object.isFrozen(node.items ?? node.keys))
    return value === ABSENT ? removeFromLeaf(node, index, frozen) : replaceInLeaf(node, index, value, frozen)
  }
  const { slot, before } = slotAtIndex(node, index)
  const child = childAt(node, slot)
  const edited = changeUnder(widths, child, height - 1, index - before, value, path)
  if (edited === child) return node
  return edited.size !== child.size
    ? withChild(widths, node, slot, edited, height - 1, path.frozen)
    : makeNode(node.keys, replacedChild(node.items!, slot, edited, path.frozen), node.size)
}

const rerooted = <K, A>(tree: Tree<K, A>, root: Node<K, A>): Tree<K, A> =>
  root === tree.root ? tree : withRoot(tree, root, tree.height)

/** Inserts or replaces the value at a key. An equal key that is there already stays. A set's value is `undefined`. */
export const put = <K, A>(order: Order<K>, tree: Tree<K, A>, key: K, value: A): Tree<K, A> => {
  assertPlace(order, key)
  const { root, height, size } = tree
  return rerooted(
    tree,
    size === 0 ? insertInLeaf(root, 0, key, value, false) : putUnder(order, tree, root, height, key, value, newPath()),
  )
}

/** The key is only compared, and never stored, so it need not be of the tree's own type. */
export const remove = <K, K1 extends K, A>(order: Order<K>, tree: Tree<K1, A>, key: K): Tree<K1, A> =>
  tree.size === 0 || !hasPlace(order, key)
    ? tree
    : rerooted(tree, removeUnder(order, tree, tree.root, tree.height, key, newPath()))

/** Inserts before a position from 0 to the size. The caller sees to it that the key belongs there. */
export const insertAt = <K, A>(tree: Tree<K, A>, index: number, key: K, value: A): Tree<K, A> => {
  assertSize(tree.size + 1)
  return rerooted(tree, insertUnder(tree, tree.root, tree.height, index, key, value, newPath()))
}

/** Replaces the value at a position that exists. `ABSENT` removes the entry. */
export const changeAt = <K, A>(tree: Tree<K, A>, index: number, value: A | Absent): Tree<K, A> =>
  rerooted(tree, changeUnder(tree, tree.root, tree.height, index, value, newPath()))
