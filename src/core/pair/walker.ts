// Walks two trees side by side in key order, opening a subtree only where the other tree reaches into it.
import { countSameKeys, unwrap } from '../../base/immer/identity.js'
import { childAt, childrenOf, keyAt, slots, type Node, type Tree } from '../node/node.js'
import { compare, type Order } from '../node/order.js'
import { firstFailing } from '../read/search.js'

/** A place in one tree. What comes next is the slot `slot` of `node`: an entry at height 0, and else a whole subtree. */
export class Side<K, A> {
  node: Node<K, A>
  height: number
  slot = 0
  end: number
  private readonly parents: Node<K, A>[] = []
  private readonly resumeAt: number[] = []

  constructor(
    tree: Tree<K, A>,
    /** Told of each node that was opened, once it has been passed. */
    private readonly onLeave?: (node: Node<K, A>, height: number) => void,
  ) {
    this.node = tree.root
    this.height = tree.height
    this.end = slots(tree.root)
  }

  get done(): boolean {
    return this.slot === this.end
  }

  /** The least key still to come. */
  get key(): K {
    return keyAt(this.node, this.slot)
  }

  open(): void {
    this.parents.push(this.node)
    this.resumeAt.push(this.slot + 1)
    this.node = childAt(this.node, this.slot)
    this.height--
    this.slot = 0
    this.end = slots(this.node)
  }

  advance(count: number): void {
    this.slot += count
    while (this.slot === this.end) {
      this.onLeave?.(this.node, this.height)
      if (this.parents.length === 0) return
      this.node = this.parents.pop()!
      this.height++
      this.slot = this.resumeAt.pop()!
      this.end = slots(this.node)
    }
  }
}

/**
 * What the next `count` slots are:
 * - `first`, `second`: entries or subtrees of that side, all below the other side's next key
 * - `shared`: the very same subtrees on both sides
 * - `pairs`: entries of equal keys on both sides
 */
export type Step = 'first' | 'second' | 'shared' | 'pairs' | 'done'

/** Under this order the walker pairs entries by position, and reports the rest of the longer tree as its own. */
export const BY_POSITION: Order = { compare: () => 0 }

export class Walker<K, A, B = A> {
  /** How many slots the step that `peek` found covers. */
  count = 0

  constructor(
    private readonly order: Order<K>,
    readonly first: Side<K, A>,
    readonly second: Side<K, B>,
  ) {}

  peek(): Step {
    const { order, first, second } = this
    if (first.done || second.done) {
      this.count = first.end - first.slot + (second.end - second.slot)
      return this.count === 0 ? 'done' : first.done ? 'second' : 'first'
    }
    for (;;) {
      const level = first.height === second.height
      if (level && first.height > 0 && (this.count = this.countShared()) > 0) return 'shared'
      const aligned = this.isAligned()
      const sign = aligned ? 0 : compare(order, first.key, second.key)
      if (sign !== 0) {
        const lower = sign < 0 ? first : second
        this.count = this.countBelow(lower, sign < 0 ? second.key : first.key)
        if (this.count > 0) return sign < 0 ? 'first' : 'second'
        lower.open()
      } else if (level && first.height === 0) {
        this.count = this.countPairs(aligned)
        return 'pairs'
      } else {
        // Only the taller side opens, since the other's subtree may be its first descendant.
        const height = Math.max(first.height, second.height)
        if (first.height === height) first.open()
        if (second.height === height) second.open()
      }
    }
  }

  /** Moves past the step that `peek` found. */
  pass(step: Step): void {
    if (step !== 'second') this.first.advance(this.count)
    if (step !== 'first') this.second.advance(this.count)
  }

  /** Whether the two sides are known to go on with equal keys, to the end of the shorter node. */
  private isAligned(): boolean {
    const { first, second } = this
    return this.order === BY_POSITION || (first.node.keys === second.node.keys && first.slot === second.slot)
  }

  private countShared(): number {
    const { first, second } = this
    const most = Math.min(first.end - first.slot, second.end - second.slot)
    const ours: readonly Node[] = childrenOf(first.node)
    const theirs = childrenOf(second.node)
    let count = 0
    // Not `countSame`: a loop that meets only nodes runs faster.
    for (; count < most; count++) {
      const a = ours[first.slot + count]
      const b = theirs[second.slot + count]
      if (a !== b && unwrap(a) !== unwrap(b)) break
    }
    return count
  }

  /** The first pair is known to be equal. The run goes on for as long as that needs no comparison. */
  private countPairs(aligned: boolean): number {
    const { first, second } = this
    const most = Math.min(first.end - first.slot, second.end - second.slot)
    if (aligned) return most
    return 1 + countSameKeys(first.node.keys!, first.slot + 1, second.node.keys!, second.slot + 1, most - 1)
  }

  /** How many slots surely lie wholly below a key that the next one starts below. It gallops, so few cost little. */
  private countBelow({ node, height, slot, end }: Side<K, A> | Side<K, B>, key: K): number {
    const isBelow = (other: K): boolean => compare(this.order, other, key) < 0
    let reach = 1
    while (slot + reach < end && isBelow(node.keys![slot + reach])) reach *= 2
    const starting = firstFailing(node.keys!, slot + (reach >> 1) + 1, Math.min(slot + reach, end), isBelow) - slot
    // The last subtree that starts below the key may reach past it.
    return height === 0 ? starting : starting - 1
  }
}

export const walk = <K, A, B>(order: Order<K>, first: Tree<K, A>, second: Tree<K, B>): Walker<K, A, B> =>
  new Walker(order, new Side(first), new Side(second))
