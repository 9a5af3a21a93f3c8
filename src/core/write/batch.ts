// Many edits on private copies of the nodes that they reach.
import { identical } from '../pair/compare.js'
import { holds } from './edit.js'
import { get } from '../read/find.js'
import { ABSENT, childAt, keyAt, makeNode, type Node, type Tree } from '../node/node.js'
import { assertPlace, hasPlace, type Order } from '../node/order.js'
import { isBalanced, leastKeys, repairFor, withRoot } from './rebalance.js'
import { placeOf, slotFor } from '../read/search.js'

/** A node that only the batch has seen. Its `items` are its own, and its `keys` once they are marked so. */
interface Owned {
  keys: unknown[]
  items: unknown[]
  size: number
}

/** For maps. Every edit compares first and writes afterwards, so a comparator that throws leaves the batch sound. */
export class Batch {
  /** Valid between edits, but its owned nodes go on changing until `finish`. */
  private tree: Tree
  private readonly ownedNodes = new Set<Node>()
  private readonly ownedKeys = new Set<unknown>()

  constructor(
    private readonly order: Order,
    private readonly original: Tree,
  ) {
    this.tree = original
  }

  get size(): number {
    return this.tree.size
  }

  get(key: unknown): unknown {
    return get(this.order, this.tree, key)
  }

  set(key: unknown, value: unknown): void {
    assertPlace(this.order, key)
    this.change(key, value)
  }

  delete(key: unknown): boolean {
    return hasPlace(this.order, key) && this.change(key, ABSENT)
  }

  /** The result, which is the original if the edits cancelled out. No edit may follow. */
  finish(): Tree {
    if (identical(this.original, this.tree)) return this.original
    // An array that grew in place has spare room, which every later version would carry.
    for (const node of this.ownedNodes as Set<Owned>) {
      if (!this.ownedKeys.has(node.keys)) continue
      node.keys = node.keys.slice()
      node.items = node.items.slice()
    }
    return this.tree
  }

  private change(key: unknown, value: unknown): boolean {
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

  private write(from: Node, height: number, path: number[], growth: number, key: unknown, value: unknown): Node {
    const node = this.own(from)
    const slot = path[path.length - 1 - height]
    node.size += growth
    if (height > 0) {
      const child = this.write(childAt(node, slot), height - 1, path, growth, key, value)
      node.items[slot] = child
      if (growth !== 0) this.mend(node, slot, child, height - 1)
    } else if (growth === 0) node.items[slot] = value
    else if (growth > 0) this.splice(node, slot, 0, [key], [value])
    else this.splice(node, slot, 1, [], [])
    return node
  }

  private mend(branch: Owned, slot: number, child: Node, height: number): void {
    if (!isBalanced(this.tree, child, height)) {
      const { from, count, nodes } = repairFor(this.tree, branch, slot, child, height)
      for (const node of nodes) this.ownedNodes.add(node)
      this.splice(branch, from, count, leastKeys(nodes), nodes)
    } else if (!Object.is(keyAt(child, 0), keyAt(branch, slot))) {
      this.splice(branch, slot, 1, leastKeys([child]), [child])
    }
  }

  private own(node: Node): Owned {
    if (this.ownedNodes.has(node)) return node as Owned
    const copy = makeNode(node.keys, [...node.items!], node.size)
    this.ownedNodes.add(copy)
    return copy as Owned
  }

  private splice(node: Owned, slot: number, count: number, keys: unknown[], items: readonly unknown[]): void {
    if (!this.ownedKeys.has(node.keys)) this.ownedKeys.add((node.keys = [...node.keys]))
    node.keys.splice(slot, count, ...keys)
    node.items.splice(slot, count, ...items)
  }
}
