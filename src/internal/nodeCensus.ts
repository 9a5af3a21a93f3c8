// Looks at the nodes of trees, for debugging. A node that a tree holds several times counts once.
import { unwrap } from '../base/immer/identity.js'
import { childrenOf, type Node, type Tree } from '../core/node/node.js'

/** Each node of a tree, with its height. */
export const nodesOf = (tree: Tree): Map<Node, number> => {
  const nodes = new Map([[unwrap(tree.root), tree.height]])
  // A Map's iterator also visits what is added on the way.
  for (const [node, height] of nodes) {
    if (height > 0) for (const child of childrenOf(node)) nodes.set(unwrap(child), height - 1)
  }
  return nodes
}

export const leafSizes = (nodes: Map<Node, number>): number[] =>
  [...nodes].filter(([, height]) => height === 0).map(([leaf]) => leaf.size)
