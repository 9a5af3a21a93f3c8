// Puts an edited child back into its parent, splitting, borrowing or merging where it has too many or too few slots.
import { joined, replacedChild, spliced } from '../node/column.js'
import {
  branchOf,
  childAt,
  keyAt,
  makeNode,
  makeTree,
  maxSlots,
  minSlots,
  sizeOfRun,
  slots,
  type Header,
  type Node,
  type Tree,
  type Widths,
} from '../node/node.js'

/** `count` children of a branch, starting at `from`, give way to new `nodes` that share no array with any other. */
export interface Repair<K, A> {
  readonly from: number
  readonly count: number
  readonly nodes: readonly Node<K, A>[]
}

export const isBalanced = (widths: Widths, node: Node, height: number): boolean =>
  slots(node) <= maxSlots(widths, height) && slots(node) >= minSlots(widths, height)

/** Only a new node is ever too wide, so its arrays are not frozen, and `slice` is fast. */
const halves = <K, A>(node: Node<K, A>, height: number): Node<K, A>[] => {
  const { keys, items, size } = node
  const middle = slots(node) >> 1
  const below = sizeOfRun(node, height, 0, middle)
  return [
    makeNode(keys && keys.slice(0, middle), items && items.slice(0, middle), below),
    makeNode(keys && keys.slice(middle), items && items.slice(middle), size - below),
  ]
}

const merged = <K, A>(first: Node<K, A>, second: Node<K, A>): Node<K, A> =>
  makeNode(
    first.keys && joined(first.keys, second.keys!),
    first.items && joined(first.items, second.items!),
    first.size + second.size,
  )

/** How to mend a branch whose child at `slot`, of the given height, becomes one that is not balanced. */
export const repairFor = <K, A>(
  widths: Widths,
  branch: Node<K, A>,
  slot: number,
  child: Node<K, A>,
  height: number,
): Repair<K, A> => {
  const max = maxSlots(widths, height)
  if (slots(child) > max) return { from: slot, count: 1, nodes: halves(child, height) }
  // Borrowing is a merge that turns out too wide, and is split evenly again.
  const both = slot === 0 ? merged(child, childAt(branch, 1)) : merged(childAt(branch, slot - 1), child)
  return { from: Math.max(slot - 1, 0), count: 2, nodes: slots(both) > max ? halves(both, height) : [both] }
}

export const leastKeys = <K, A>(nodes: readonly Node<K, A>[]): K[] => nodes.map((node) => keyAt(node, 0))

const repaired = <K, A>(branch: Node<K, A>, { from, count, nodes }: Repair<K, A>, size: number): Node<K, A> =>
  makeNode(
    branch.keys && spliced(branch.keys, from, count, leastKeys(nodes)),
    spliced(branch.items!, from, count, nodes),
    size,
  )

/** A copy of a branch with another child, of the given height, at `slot`. The copy may itself be unbalanced. */
export const withChild = <K, A>(
  widths: Widths,
  branch: Node<K, A>,
  slot: number,
  child: Node<K, A>,
  height: number,
  frozen: boolean,
): Node<K, A> => {
  const size = branch.size - childAt(branch, slot).size + child.size
  if (!isBalanced(widths, child, height)) return repaired(branch, repairFor(widths, branch, slot, child, height), size)
  const least = keyAt(child, 0)
  const keys = Object.is(least, keyAt(branch, slot)) ? branch.keys : spliced(branch.keys!, slot, 1, [least])
  return makeNode(keys, replacedChild(branch.items!, slot, child, frozen), size)
}

/** A tree on an edited root, which gains a level if the root is too wide and loses one if it has a single child. */
export const withRoot = <K, A>(header: Header, root: Node<K, A>, height: number): Tree<K, A> => {
  if (slots(root) > maxSlots(header, height)) return makeTree(header, branchOf(halves(root, height)), height + 1)
  if (height > 0 && slots(root) === 1) return makeTree(header, childAt(root, 0), height - 1)
  return makeTree(header, root, height)
}
