// A door for saving: takes trees apart into nodes, and puts nodes that were stored together again.
import { childrenOf, FORMAT, makeNode, makeTree, slots, type Kind, type Node, type Tree } from '../core/node/node.js'
import { validate, type Findings, type Memo } from '../core/node/validate.js'
import type { Order } from '../core/node/order.js'
import { Builder } from '../core/write/builder.js'
import { isObject } from '../base/isObject.js'
import { remember } from '../base/memoize.js'

export { branchOf, childrenOf, leafOf, sizeOfRun, slots, valueAt, valuesOf } from '../core/node/node.js'
export { box, unboxAny } from './boundary.js'
export { isWidth } from '../core/node/widths.js'
export { FORMAT as TREE_FORMAT }
export type { Kind, Node, Tree }

/** All of a tree but its nodes. */
export type Outside = Pick<Tree, '_tag' | 'leafWidth' | 'branchWidth' | 'height'>

export const treeOver = <K, A>(outside: Outside, root: Node<K, A>): Tree<K, A> =>
  makeTree(outside, root, outside.height)

const TREE_FIELDS = ['_tag', 'size', 'format', 'leafWidth', 'branchWidth', 'height', 'root']

/** Whether nothing has been added to a valid tree, as redux-persist adds `_persist` to a root state. */
export const hasOnlyTreeFields = (tree: unknown): boolean =>
  isObject(tree) && Object.keys(tree).every((name) => TREE_FIELDS.includes(name))

/** `null` in a sequence. */
export const keysOf = <K>(node: Node<K>): readonly K[] | null => node.keys

const isColumn = (input: unknown): boolean => input === null || Array.isArray(input)

/** Whether an input has the fields of a node. Whether they agree with each other is for a `validator` to say. */
export const looksLikeNode = (input: unknown): input is Node =>
  isObject(input) && isColumn(input.keys) && isColumn(input.items)

/** A copy with other keys and items, that claims the same size. Holes are visited. */
export const convertNode = (
  node: Node,
  convertKey: (key: unknown) => unknown,
  convertItem: (item: unknown, key: unknown, slot: number) => unknown,
): Node => {
  const keys = node.keys && Array.from(node.keys, (key) => convertKey(key))
  const items = node.items && Array.from(node.items, (item, slot) => convertItem(item, keys?.[slot], slot))
  return makeNode(keys, items, node.size)
}

/** A fold over a tree that computes each node's result once, whichever trees share the node. */
export const cachedFold = <K, A, R>(ofLeaf: (leaf: Node<K, A>) => R, ofBranch: (results: R[]) => R) => {
  const results = new WeakMap<Node<K, A>, R>()
  const fold = (node: Node<K, A>, height: number): R =>
    remember(results, node, () =>
      height === 0 ? ofLeaf(node) : ofBranch(childrenOf(node).map((child) => fold(child, height - 1))),
    )
  return (tree: Tree<K, A>): R => fold(tree.root, tree.height)
}

/** Joins one tree or more of the same widths, whose keys ascend from each to the next. It reuses their nodes. */
export const joinTrees = <K, A>(trees: ReadonlyArray<Tree<K, A>>): Tree<K, A> => {
  if (trees.length === 1) return trees[0]
  const builder = new Builder<K, A>(trees[0])
  for (const { root, height } of trees) builder.addNode(root, height)
  return builder.finish()
}

/** What is known of a valid node: also the least and the greatest widths that all its descendants fit. */
interface ValidNode extends Omit<Findings, 'header'> {
  readonly widths: readonly [leastLeaf: number, mostLeaf: number, leastBranch: number, mostBranch: number]
}

/**
 * Says what is wrong with each tree that it is given. It looks at a node once, even in trees of several widths, and keeps
 * no node alive.
 */
export const validator = (order: Order<unknown> | undefined) => {
  const valid = new WeakMap<Node, ValidNode>()
  const widthsUnder = (node: Node, height: number): ValidNode['widths'] => {
    const widths: [number, number, number, number] = [0, Infinity, 0, Infinity]
    for (const child of height === 0 ? [] : childrenOf(node)) {
      const at = height === 1 ? 0 : 2
      valid.get(child)!.widths.forEach((width, i) => (widths[i] = (i % 2 ? Math.min : Math.max)(widths[i], width)))
      widths[at] = Math.max(widths[at], slots(child))
      widths[at + 1] = Math.min(widths[at + 1], 2 * slots(child))
    }
    return widths
  }
  const memoFor = (header: Tree): Memo => ({
    get(node) {
      const found = valid.get(node)
      if (found === undefined) return undefined
      const { height, lastKey, widths } = found
      const { leafWidth: leaf, branchWidth: branch } = header
      const fits = leaf >= widths[0] && leaf <= widths[1] && branch >= widths[2] && branch <= widths[3]
      return fits ? { header, height, lastKey } : undefined
    },
    set(node, { height, lastKey }) {
      if (valid.get(node)?.height !== height) valid.set(node, { height, lastKey, widths: widthsUnder(node, height) })
    },
  })
  return (tree: Tree): string[] => validate(order, tree, memoFor(tree)).map(({ message }) => message)
}
