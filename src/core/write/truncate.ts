// Keeps the first entries of a tree. `slice` could do it, but needs the builder. Every commit to a timeline bundles this
// operation, and here it needs only the rebalancing that an insertion bundles anyway.
import { spliced } from '../node/column.js'
import { childAt, emptyTree, makeNode, sizeOfRun, slots, type Node, type Tree, type Widths } from '../node/node.js'
import { withChild, withRoot } from './rebalance.js'

/** Removes as many whole last slots as `most` entries allow, from the highest node that has one. `most` is below the size. */
const withoutLastSlots = <K, A>(widths: Widths, node: Node<K, A>, height: number, most: number): Node<K, A> => {
  const end = slots(node)
  let [kept, gone] = [end, 0]
  for (let size; gone + (size = sizeOfRun(node, height, kept - 1, kept)) <= most; kept--) gone += size
  if (kept === end) {
    const last = withoutLastSlots(widths, childAt(node, end - 1), height - 1, most)
    return withChild(widths, node, end - 1, last, height - 1, Object.isFrozen(node.items))
  }
  const cut = <X>(column: readonly X[] | null) => column && spliced(column, kept, end - kept, [])
  return makeNode(cut(node.keys), cut(node.items), node.size - gone)
}

/** The first `count` entries, which must be within the size. Each round leaves a valid tree, and cuts one level lower. */
export const truncate = <K, A>(tree: Tree<K, A>, count: number): Tree<K, A> => {
  if (count === 0 && tree.size > 0) return emptyTree(tree)
  while (tree.size > count) {
    tree = withRoot(tree, withoutLastSlots(tree, tree.root, tree.height, tree.size - count), tree.height)
  }
  return tree
}
