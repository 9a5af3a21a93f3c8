// How far two trees go on alike from any two positions. The walker cannot start in the middle, nor go backwards.
import { same } from '../../base/immer/identity.js'
import { childAt, slots, valueAt, type Node, type Tree } from '../node/node.js'
import type { Equals } from '../../base/equals.js'

/** A position, as an offset within a node that holds it. */
class Place<A> {
  node: Node<unknown, A>
  height: number
  /** The node's parent, and its slot there. */
  parent: Node<unknown, A> | undefined = undefined
  slot = 0

  constructor(
    tree: Tree<unknown, A>,
    public offset: number,
  ) {
    this.node = tree.root
    this.height = tree.height
  }

  descend(): void {
    const parent = (this.parent = this.node)
    for (this.slot = 0; this.offset >= (this.node = childAt(parent, this.slot)).size; this.slot++) {
      this.offset -= this.node.size
    }
    this.height--
  }

  /** How many entries the node has from here on, in the direction of `step`. */
  rest(step: 1 | -1): number {
    return step > 0 ? this.node.size - this.offset : this.offset + 1
  }

  sibling(distance: number): Node<unknown, A> | undefined {
    const slot = this.slot + distance
    return this.parent && slot >= 0 && slot < slots(this.parent) ? childAt(this.parent, slot) : undefined
  }
}

/** Descends until both stand at the same entry of the same node, and says whether they did before the leaves ended it. */
const meet = <A>(first: Place<A>, second: Place<A>): boolean => {
  while (first.offset !== second.offset || !same(first.node, second.node)) {
    const height = Math.max(first.height, second.height)
    if (height === 0) return false
    if (first.height === height) first.descend()
    if (second.height === height) second.descend()
  }
  return true
}

/** The entries from two places that have met, to the end of the siblings that they share too. */
const sharedFrom = <A>(first: Place<A>, second: Place<A>, step: 1 | -1): number => {
  let count = first.rest(step)
  for (let distance: number = step; ; distance += step) {
    const sibling = first.sibling(distance)
    if (sibling === undefined || !same(sibling, second.sibling(distance))) return count
    count += sibling.size
  }
}

/**
 * For how many positions, up to `most`, two trees hold equal values from the positions `i` and `j` on, in the direction
 * of `step`. Both must have that many. It skips shared subtrees.
 */
export const equalStretch = <A>(
  first: Tree<unknown, A>,
  i: number,
  second: Tree<unknown, A>,
  j: number,
  most: number,
  step: 1 | -1,
  equals: Equals<A>,
): number => {
  let done = 0
  while (done < most) {
    const ours = new Place(first, i + done * step)
    const theirs = new Place(second, j + done * step)
    if (meet(ours, theirs)) {
      done += sharedFrom(ours, theirs, step)
      continue
    }
    const count = Math.min(ours.rest(step), theirs.rest(step), most - done)
    for (let at = 0; at < count; at++) {
      const a = valueAt(ours.node, ours.offset + at * step)
      const b = valueAt(theirs.node, theirs.offset + at * step)
      if (!Object.is(a, b) && !equals(a, b)) return done + at
    }
    done += count
  }
  return most
}
