// Lazy iteration over a span of positions, in either direction.
import { readable } from '../node/column.js'
import { slotAtIndex } from './find.js'
import { childAt, slots, type Node, type Tree } from '../node/node.js'

export type Part = 'entries' | 'keys' | 'values'

// Not a generator: V8 inlines this `next`, and then allocates no result object.
class TreeIterator implements IterableIterator<unknown> {
  private keys: Node['keys'] = null
  private values: Node['items'] = null
  private readonly frozen: boolean
  private slot: number
  /** The slot, one step beyond what is wanted of this leaf, at which to move on. */
  private stop: number
  /** The branches above the leaf, root first, and the slot taken in each. */
  private readonly branches: Node[] = []
  private readonly taken: number[] = []

  constructor(
    tree: Tree,
    private readonly wantsKeys: boolean,
    private readonly wantsValues: boolean,
    start: number,
    /** How many entries are wanted after this leaf's. */
    private remaining: number,
    private readonly step: 1 | -1,
  ) {
    let node = tree.root
    this.frozen = Object.isFrozen(node)
    for (let height = tree.height; height > 0 && remaining > 0; height--) {
      const { slot, before } = slotAtIndex(node, start)
      this.branches.push(node)
      this.taken.push(slot)
      start -= before
      node = childAt(node, slot)
    }
    this.slot = this.stop = start
    if (remaining > 0) this.enter(node, start)
  }

  next(): IteratorResult<unknown> {
    const done = this.slot === this.stop && !this.nextLeaf()
    let value: unknown
    if (!done) {
      const { keys, values, slot } = this
      this.slot = slot + this.step
      if (keys !== null && values !== null) value = [keys[slot], values[slot]]
      else value = this.partAt(slot)
    }
    return { done, value } as IteratorResult<unknown>
  }

  [Symbol.iterator](): this {
    return this
  }

  private partAt(slot: number): unknown {
    const key = this.keys?.[slot]
    const value = this.values?.[slot]
    return this.wantsKeys ? (this.wantsValues ? [key, value] : key) : value
  }

  private enter(leaf: Node, slot: number): void {
    const count = Math.min(this.remaining, this.step > 0 ? leaf.size - slot : slot + 1)
    this.remaining -= count
    this.keys = this.wantsKeys ? readable(leaf.keys, this.frozen) : null
    this.values = this.wantsValues ? readable(leaf.items, this.frozen) : null
    this.slot = slot
    this.stop = slot + count * this.step
  }

  private nextLeaf(): boolean {
    if (this.remaining === 0) return false
    const { branches, taken, step } = this
    let depth = branches.length - 1
    while (taken[depth] === (step > 0 ? slots(branches[depth]) - 1 : 0)) depth--
    let node = childAt(branches[depth], (taken[depth] += step))
    while (++depth < branches.length) {
      branches[depth] = node
      node = childAt(node, (taken[depth] = step > 0 ? 0 : slots(node) - 1))
    }
    this.enter(node, step > 0 ? 0 : node.size - 1)
    return true
  }
}

/** The positions `from` up to `to`, both within the size. It can be iterated any number of times. */
export const iterate = (tree: Tree, part: Part, from: number, to: number, reverse: boolean): Iterable<unknown> => ({
  [Symbol.iterator]: () =>
    new TreeIterator(tree, part !== 'values', part !== 'keys', reverse ? to - 1 : from, to - from, reverse ? -1 : 1),
})
