// Many edits on private copies of the nodes that they reach.
import { identical } from '../pair/compare.js'
import { holds } from './edit.js'
import { get } from '../read/find.js'
import { ABSENT, childAt, keyAt, makeNode, type Absent, type Item, type Node, type Tree } from '../node/node.js'
import { assertPlace, hasPlace, type Order } from '../node/order.js'
import { isBalanced, leastKeys, repairFor, withRoot } from './rebalance.js'
import { placeOf, slotFor } from '../read/search.js'

/** A node that only the batch has seen. Its `items` are its own, and its `keys` once they are marked so. */
interface Owned<K, A> {
  keys: K[]
  items: Item<K, A>[]
  size: number
}

/** Only for a node that the batch has made: the cast lifts `readonly`. */
const writable = <K, A>(node: Node<K, A>): Owned<K, A> => node as Owned<K, A>

/** For maps. Every edit compares first and writes afterwards, so a comparator that throws leaves the batch sound. */
export class Batch<K = unknown, A = unknown> {
  /** Valid between edits, but its owned nodes go on changing until `finish`. */
  private tree: Tree<K, A>
  private readonly ownedNodes = new Set<Node<K, A>>()
  private readonly ownedKeys = new Set<readonly K[]>()

  constructor(
    private readonly order: Order<K>,
    private readonly original: Tree<K, A>,
  ) {
    this.tree = original
  }

  get size(): number {
    return this.tree.size
  }

  get(key: K): A | Absent {
    return get(this.order, this.tree, key)
  }

  set(key: K, value: A): void {
    assertPlace(this.order, key)
    this.change(key, value)
  }

  delete(key: K): boolean {
    return hasPlace(this.order, key) && this.change(key, ABSENT)
  }

  /** The result, which is the original if the edits cancelled out. No edit may follow. */
  finish(): Tree<K, A> {
    if (identical(this.original, this.tree)) return this.original
    // An array that grew in place has spare room, which every later version would carry.
    for (const owned of this.ownedNodes) {
      const node = writable(owned)
      if (!this.ownedKeys.has(node.keys)) continue
      node.keys = node.keys.slice()
      node.items = node.items.slice()
    }
    return this.tree
  }

  private change(key: K, value: A | Absent): boolean {
    const { order, tree } = this
    const path: number[] = []
    let leaf = tree.root
    for (let height = tree.height; height > 0; height--) {
      path.push(slotFor(order, leaf.keys!, key))
      leaf = childAt(leaf, path[path.length - 1])
    }
    const place = tree.size === 0 ? ~0 : placeOf(order, leaf.keys!, key)
    if (place >= 0 ? holds(leaf, place, value) : value === ABSENT) return false
    path.push(place < 0 ? ~place : place)
    const growth = place < 0 ? 1 : value === ABSENT ? -1 : 0
    this.tree = withRoot(tree, this.write(tree.root, tree.height, path, growth, key, value), tree.height)
    return true
  }

  private write(
    from: Node<K, A>,
    height: number,
    path: number[],
    growth: number,
    key: K,
    value: A | Absent,
  ): Node<K, A> {
    const node = this.own(from)
    const slot = path[path.length - 1 - height]
    node.size += growth
    if (height > 0) {
      const child = this.write(childAt(node, slot), height - 1, path, growth, key, value)
      node.items[slot] = child
      if (growth !== 0) this.mend(node, slot, child, height - 1)
    } else if (value === ABSENT) this.splice(node, slot, 1, [], [])
    else if (growth === 0) node.items[slot] = value
    else this.splice(node, slot, 0, [key], [value])
    return node
  }

  private mend(branch: Owned<K, A>, slot: number, child: Node<K, A>, height: number): void {
    if (!isBalanced(this.tree, child, height)) {
      const { from, count, nodes } = repairFor(this.tree, branch, slot, child, height)
      for (const node of nodes) this.ownedNodes.add(node)
      this.splice(branch, from, count, leastKeys(nodes), nodes)
    } else if (!Object.is(keyAt(child, 0), keyAt(branch, slot))) {
      this.splice(branch, slot, 1, leastKeys([child]), [child])
    }
  }

  private own(node: Node<K, A>): Owned<K, A> {
    if (this.ownedNodes.has(node)) return writable(node)
    const copy = makeNode(node.keys, [...node.items!], node.size)
    this.ownedNodes.add(copy)
    return writable(copy)
  }

  private splice(node: Owned<K, A>, slot: number, count: number, keys: K[], items: readonly Item<K, A>[]): void {
    if (!this.ownedKeys.has(node.keys)) this.ownedKeys.add((node.keys = [...node.keys]))
    node.keys.splice(slot, count, ...keys)
    node.items.splice(slot, count, ...items)
  }
}
