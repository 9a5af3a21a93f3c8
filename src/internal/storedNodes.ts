// A door for saving: takes trees apart into nodes, and puts nodes that were stored together again.
import { FORMAT, makeNode, makeTree, slots, type Kind, type Node, type Tree } from '../core/node/node.js'
import { validate, type Findings, type Memo } from '../core/node/validate.js'
import type { Order } from '../core/node/order.js'
import { isObject } from '../base/isObject.js'
import { remember } from '../base/memoize.js'

export { branchOf, childrenOf, leafOf, sizeOfRun, slots, valueAt, valuesOf } from '../core/node/node.js'
export { isWidth } from '../core/node/widths.js'
export { FORMAT as TREE_FORMAT }
export type { Kind, Node, Tree }

/** All of a tree but its nodes. */
export type Outside = Pick<Tree, '_tag' | 'leafWidth' | 'branchWidth' | 'height'>

export const treeOver = (outside: Outside, root: Node): Tree => makeTree(outside, root, outside.height)

const TREE_FIELDS = ['_tag', 'size', 'format', 'leafWidth', 'branchWidth', 'height', 'root']

/** Whether nothing has been added to a valid tree, as redux-persist adds `_persist` to a root state. */
export const hasOnlyTreeFields = (tree: unknown): boolean =>
  isObject(tree) && Object.keys(tree).every((name) => TREE_FIELDS.includes(name))

/** `null` in a sequence. */
export const keysOf = (node: Node): readonly unknown[] | null => node.keys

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

/**
 * Says what is wrong with each tree that it is given, and looks at a node once for each pair of widths. It keeps no node
 * alive, nor the tree that held one. Once there are several pairs, `onNode` is told the slots of each node looked at.
 */
export const validator = (order: Order<unknown> | undefined, onNode: (slots: number) => void) => {
  const memos = new Map<string, Memo>()
  const memoFor = ({ _tag, leafWidth, branchWidth }: Tree): Memo => {
    const header = { _tag, leafWidth, branchWidth }
    const findings = new WeakMap<Node, Findings>()
    return {
      get: (node) => findings.get(node),
      set(node, { height, lastKey }) {
        if (memos.size > 1 && !findings.has(node)) onNode(slots(node))
        findings.set(node, { header, height, lastKey })
      },
    }
  }
  return (tree: Tree): string[] => {
    const memo = remember(memos, `${tree.leafWidth}/${tree.branchWidth}`, () => memoFor(tree))
    return validate(order, tree, memo).map(({ message }) => message)
  }
}
