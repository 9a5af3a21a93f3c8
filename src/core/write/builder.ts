// Makes a valid tree out of entries and whole subtrees, given from left to right. Bulk loads, slices, joins, filters
// and every operation on two trees end here.
import { countSame, countSameKeys } from '../../base/immer/identity.js'
import {
  assertSize,
  branchOf,
  childAt,
  childrenOf,
  hasKeys,
  hasValues,
  makeNode,
  makeTree,
  maxSlots,
  minSlots,
  slots,
  valuesOf,
  type Header,
  type Node,
  type Tree,
} from '../node/node.js'
import { FILL } from '../node/widths.js'

/** How many leaves' worth of entries may wait before most of them are made into leaves. It bounds the buffers. */
const WAITING_LEAVES = 12

/**
 * What has been added waits in one buffer a height, as the slots of nodes not yet made. In order, the content is that
 * of the highest buffer, then the next lower, down to the loose entries. Every node in a buffer is balanced.
 */
export class Builder<K = unknown, A = unknown> {
  // An array literal would learn from earlier builders to start boxed. A copy of one does not.
  private keys: K[] = [].slice()
  private values: A[] = [].slice()
  private count = 0
  /** `children[h]` holds nodes of height `h - 1`. Index 0 is unused. */
  private readonly children: Node<K, A>[][] = [[]]
  private readonly keyed: boolean
  private readonly valued: boolean
  private readonly limit: number

  constructor(
    private readonly header: Header,
    private readonly fill: number = FILL,
  ) {
    this.keyed = hasKeys(header._tag)
    this.valued = hasValues(header._tag)
    this.limit = WAITING_LEAVES * header.leafWidth
  }

  add(key: K, value: A): void {
    const slot = this.count++
    // Two stores, because one that has met other keys would box the numbers.
    if (typeof key === 'number') this.keys[slot] = key
    else this.keys[slot] = key
    this.values[slot] = value
    if (slot >= this.limit) this.spill()
  }

  /** A tree of two columns of one length, whose leaves are cut straight from them. */
  static ofColumns<K, A>(header: Header, fill: number, keys: readonly K[], values: readonly A[]): Tree<K, A> {
    const builder = new Builder<K, A>(header, fill)
    // With nothing else added, `finish` only reads the buffers.
    builder.keys = keys as K[]
    builder.values = values as A[]
    builder.count = keys.length
    return builder.finish()
  }

  /** Adds the slots `from` up to `to` of a node of this tree's widths, keeping its children whole where it can. */
  addRun(node: Node<K, A>, height: number, from: number, to: number): void {
    if (height === 0) {
      const { keys } = node
      const items = valuesOf(node)
      const shift = this.count - from
      if (keys !== null) for (let slot = from, buffer = this.keys; slot < to; slot++) buffer[shift + slot] = keys[slot]
      if (items !== null)
        for (let slot = from, buffer = this.values; slot < to; slot++) buffer[shift + slot] = items[slot]
      this.count = shift + to
      if (this.count > this.limit) this.spill()
      return
    }
    // Too little is waiting below to make a node, so the first child is opened to top it up.
    for (; from < to && !this.closeBelow(height); from++) {
      const child = childAt(node, from)
      this.addRun(child, height - 1, 0, slots(child))
    }
    const buffer = this.bufferAt(height)
    for (; from < to; from++) buffer.push(childAt(node, from))
  }

  /** Adds all of a node of this tree's widths, which may be a root. */
  addNode(node: Node<K, A>, height: number): void {
    if (slots(node) >= minSlots(this.header, height) && this.closeBelow(height + 1))
      this.bufferAt(height + 1).push(node)
    else this.addRun(node, height, 0, slots(node))
  }

  /** If what was added last is exactly the content of this node, uses the node instead of making its twin. */
  offer(node: Node<K, A>, height: number): void {
    const min = minSlots(this.header, height)
    const width = slots(node)
    const waiting = this.waitingAt(height)
    if (width < min || waiting === 0 || !this.endsLike(node, height, Math.min(width, waiting))) return
    for (let below = 0; below < height; below++) if (this.waitingAt(below) > 0) return
    // A remnant may be the end of this node, whose start went into a shorter node that was offered before it.
    if (
      waiting < min &&
      !(this.reopen(height) && this.waitingAt(height) >= width && this.endsLike(node, height, width))
    ) {
      return
    }
    const rest = this.waitingAt(height) - width
    if (rest < 0 || (rest > 0 && rest < min)) return
    this.close(height, rest)
    this.bufferAt(height + 1).push(node)
  }

  finish(): Tree<K, A> {
    for (let height = 0; ; height++) {
      if (this.waitingAt(height) > 0 && this.waitingAt(height) < minSlots(this.header, height)) this.reopen(height)
      const waiting = this.waitingAt(height)
      const isTop = this.children.every((buffer, above) => above <= height || buffer.length === 0)
      if (isTop && waiting <= maxSlots(this.header, height)) {
        const single = height > 0 && waiting === 1
        const root = single ? this.children[height][0] : this.nodeOf(height, 0, waiting)
        assertSize(root.size)
        return makeTree(this.header, root, single ? height - 1 : height)
      }
      this.close(height, waiting)
    }
  }

  private bufferAt(height: number): Node<K, A>[] {
    while (this.children.length <= height) this.children.push([])
    return this.children[height]
  }

  private waitingAt(height: number): number {
    return height === 0 ? this.count : this.bufferAt(height).length
  }

  private nodeOf(height: number, from: number, to: number): Node<K, A> {
    if (height > 0) return branchOf(this.children[height].slice(from, to))
    return makeNode(
      this.keyed ? this.keys.slice(from, to) : null,
      this.valued ? this.values.slice(from, to) : null,
      to - from,
    )
  }

  private targetAt(height: number): number {
    return Math.ceil(maxSlots(this.header, height) * this.fill)
  }

  /** Makes even nodes of the first `count` slots of a buffer, which are none or enough for a node, and empties it. */
  private close(height: number, count: number): void {
    const most = Math.floor(count / minSlots(this.header, height))
    const nodes = Math.min(Math.ceil(count / this.targetAt(height)), most)
    const above = this.bufferAt(height + 1)
    for (let made = 0, from = 0; made < nodes; made++) {
      const to = from + Math.ceil((count - from) / (nodes - made))
      above.push(this.nodeOf(height, from, to))
      from = to
    }
    if (height === 0) this.count = 0
    else this.children[height] = []
  }

  /** Empties the buffers below a height, and gives up at one that has too few slots for a node. */
  private closeBelow(height: number): boolean {
    for (let below = 0; below < height; below++) {
      const waiting = this.waitingAt(below)
      if (waiting === 0) continue
      if (waiting < minSlots(this.header, below)) return false
      this.close(below, waiting)
    }
    return true
  }

  /** Makes leaves of the older entries. Two leaves' worth stay, so that `offer` still finds a whole leaf. */
  private spill(): void {
    const { count } = this
    const target = this.targetAt(0)
    const above = this.bufferAt(1)
    let from = 0
    for (; count - from - target >= 2 * this.header.leafWidth; from += target) {
      above.push(this.nodeOf(0, from, from + target))
    }
    const rest = this.nodeOf(0, from, count)
    this.count = 0
    this.addRun(rest, 0, 0, rest.size)
  }

  /** Takes the last node of a height apart again, back into the front of that height's buffer. */
  private reopen(height: number): boolean {
    if (height + 1 >= this.children.length) return false
    if (this.children[height + 1].length === 0 && !this.reopen(height + 1)) return false
    const node = this.children[height + 1].pop()!
    if (height > 0) this.children[height] = [...childrenOf(node), ...this.children[height]]
    else {
      const rest = this.nodeOf(0, 0, this.count)
      this.count = 0
      this.addRun(node, 0, 0, node.size)
      this.addRun(rest, 0, 0, rest.size)
    }
    return true
  }

  /** Whether a buffer and a node end in the same `count` slots. */
  private endsLike(node: Node<K, A>, height: number, count: number): boolean {
    const ours = this.waitingAt(height) - count
    const theirs = slots(node) - count
    const endsSame = (buffer: readonly unknown[], column: Node['keys'], counter = countSame): boolean =>
      column === null || counter(buffer, ours, column, theirs, count) === count
    return height > 0
      ? endsSame(this.children[height], node.items)
      : endsSame(this.values, node.items) && endsSame(this.keys, node.keys, countSameKeys)
  }
}
