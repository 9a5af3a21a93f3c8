// Lazy iteration over a span of positions, in either direction.
import { readable } from '../node/column.js'
import { slotAtIndex } from './find.js'
import { childAt, slots, type Node, type Tree } from '../node/node.js'

/** What an iteration may give of each entry. */
export interface Parts<K, A> {
  readonly entries: readonly [K, A]
  readonly keys: K
  readonly values: A
}

export type Part = keyof Parts<unknown, unknown>

// Not a generator: V8 inlines this `next`, and then allocates no result object.
class TreeIterator<K, A, P extends Part> implements IterableIterator<Parts<K, A>[P]> {
  private keys: Node<K, A>['keys'] = null
  private values: Node<K, A>['items'] = null
  private readonly wantsKeys: boolean
  private readonly wantsValues: boolean
  private readonly frozen: boolean
  private slot: number
  /** The slot, one step beyond what is wanted of this leaf, at which to move on. */
  private stop: number
  /** The branches above the leaf, root first, and the slot taken in each. */
  private readonly branches: Node<K, A>[] = []
  private readonly taken: number[] = []

  constructor(
    tree: Tree<K, A>,
    part: P,
    start: number,
    /** How many entries are wanted after this leaf's. */
    private remaining: number,
    private readonly step: 1 | -1,
  ) {
    let node = tree.root
    this.wantsKeys = part !== 'values'
    this.wantsValues = part !== 'keys'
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

  /** One result literal serves every part and the end, which V8 needs to leave it out. Hence the cast. */
  next(): IteratorResult<Parts<K, A>[P]> {
    const done = this.slot === this.stop && !this.nextLeaf()
    let value: unknown
    if (!done) {
      const { keys, values, slot } = this
      this.slot = slot + this.step
      if (keys !== null && values !== null) value = [keys[slot], values[slot]]
      else value = this.partAt(slot)
    }
    return { done, value } as IteratorResult<Parts<K, A>[P]>
  }

  [Symbol.iterator](): this {
    return this
  }

  private partAt(slot: number): unknown {
    const key = this.keys?.[slot]
    const value = this.values?.[slot]
    return this.wantsKeys ? (this.wantsValues ? [key, value] : key) : value
  }

  private enter(leaf: Node<K, A>, slot: number): void {
    const count = Math.min(this.remaining, this.step > 0 ? leaf.size - slot : slot + 1)
    this.remaining -= count
    this.keys = this.wantsKeys ? leaf.keys && readable(leaf.keys, this.frozen) : null
    this.values = this.wantsValues ? leaf.items && readable(leaf.items, this.frozen) : null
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
export const iterate = <K, A, P extends Part>(
  tree: Tree<K, A>,
  part: P,
  from: number,
  to: number,
  reverse: boolean,
): Iterable<Parts<K, A>[P]> => ({
  [Symbol.iterator]: () => new TreeIterator(tree, part, reverse ? to - 1 : from, to - from, reverse ? -1 : 1),
})
