// Folds by a monoid that remember their result for each node, and the searches that those results can steer.
import { isDraft, unwrap } from '../../base/immer/identity.js'
import type { Spot } from './find.js'
import { childAt, childrenOf, keyAt, slots, valueAt, type Node, type Tree } from '../node/node.js'
import { holdsDraft } from '../../base/immer/withoutDrafts.js'

interface Monoid<M> {
  readonly empty: M
  concat(first: M, second: M): M
}

/** An entry and its position. */
export interface Hit<K, A> extends Spot<K, A> {
  readonly index: number
}

interface Reached<K, A, M> extends Hit<K, A> {
  readonly before: M
}

export class Summary<K, A, M> {
  readonly _tag = 'Measure'
  /** Only nodes with no draft in or under them, since nothing else is sure to stay as it is. */
  private readonly known = new WeakMap<Node<K, A>, M>()
  /** Goes up at each draft that is met, so that every node above it can tell. It never goes down: calls may nest. */
  private drafts = 0

  constructor(
    private readonly monoid: Monoid<M>,
    private readonly ofEntry: (key: K, value: A) => M,
  ) {}

  /** The summary of the positions `from` up to `to`. Positions beyond the tree are ignored. */
  between(tree: Tree<K, A>, from: number, to: number): M {
    return from < to ? this.ofSpan(tree.root, tree.height, from, to) : this.monoid.empty
  }

  /** The first entry at which the running total passes a test that, once passed, stays so. */
  seek<L extends K, B extends A>(tree: Tree<L, B>, test: (total: M) => boolean): Reached<L, B, M> | undefined {
    const under = (node: Node<L, B>, height: number, index: number, before: M): Reached<L, B, M> | undefined => {
      for (let slot = 0; slot < slots(node); slot++) {
        const after = this.monoid.concat(before, this.ofSlot(node, height, slot))
        if (test(after)) {
          if (height === 0) return { leaf: node, slot, index, before }
          // Sums of floats depend on their grouping, so a subtree may pass where none of its entries does.
          const found = under(childAt(node, slot), height - 1, index, before)
          if (found) return found
        }
        before = after
        index += height === 0 ? 1 : childAt(node, slot).size
      }
      return undefined
    }
    return under(tree.root, tree.height, 0, this.monoid.empty)
  }

  /** The entries whose own summaries pass a test, looking only into the subtrees whose summaries pass it. */
  where<L extends K, B extends A>(tree: Tree<L, B>, test: (summary: M) => boolean): Generator<Hit<L, B>> {
    return this.hits(tree.root, tree.height, 0, test)
  }

  private *hits<L extends K, B extends A>(
    node: Node<L, B>,
    height: number,
    index: number,
    test: (summary: M) => boolean,
  ): Generator<Hit<L, B>> {
    for (let slot = 0; slot < slots(node); slot++) {
      if (test(this.ofSlot(node, height, slot))) {
        if (height === 0) yield { leaf: node, slot, index }
        else yield* this.hits(childAt(node, slot), height - 1, index, test)
      }
      index += height === 0 ? 1 : childAt(node, slot).size
    }
  }

  private ofSlot(node: Node<K, A>, height: number, slot: number): M {
    return height === 0
      ? this.ofEntry(keyAt(node, slot), valueAt(node, slot))
      : this.ofNode(childAt(node, slot), height - 1)
  }

  private ofSpan(node: Node<K, A>, height: number, from: number, to: number): M {
    if (from <= 0 && to >= node.size) return this.ofNode(node, height)
    let total = this.monoid.empty
    for (let slot = 0, start = 0; slot < slots(node) && start < to; slot++) {
      const end = start + (height === 0 ? 1 : childAt(node, slot).size)
      if (end > from) {
        const part =
          height === 0
            ? this.ofSlot(node, 0, slot)
            : this.ofSpan(childAt(node, slot), height - 1, from - start, to - start)
        total = this.monoid.concat(total, part)
      }
      start = end
    }
    return total
  }

  private ofNode(node: Node<K, A>, height: number): M {
    const known = this.known.get(node)
    return known !== undefined || this.known.has(node) ? known! : this.learn(node, height)
  }

  private learn(node: Node<K, A>, height: number): M {
    const { drafts } = this
    if (isDraft(node) || isDraft(node.items)) {
      this.drafts++
      const base = unwrap(node)
      if (base !== node) return this.ofNode(base, height)
    }
    const total = height === 0 ? this.ofLeaf(node) : this.ofBranch(node, height)
    if (this.drafts === drafts) this.known.set(node, total)
    return total
  }

  private ofBranch(branch: Node<K, A>, height: number): M {
    const children = childrenOf(branch)
    let total = this.ofNode(children[0], height - 1)
    for (let slot = 1; slot < children.length; slot++) {
      total = this.monoid.concat(total, this.ofNode(children[slot], height - 1))
    }
    return total
  }

  private ofLeaf(leaf: Node<K, A>): M {
    const { monoid, ofEntry } = this
    let total = monoid.empty
    for (let slot = 0; slot < leaf.size; slot++) {
      const key = keyAt(leaf, slot)
      const value = valueAt(leaf, slot)
      if (holdsDraft(key) || holdsDraft(value)) this.drafts++
      total = monoid.concat(total, ofEntry(key, value))
    }
    return total
  }
}
