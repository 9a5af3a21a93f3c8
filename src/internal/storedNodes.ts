// Takes nodes apart for saving, and copies those that were stored as they stood.
import { makeNode, type Node } from '../core/node/node.js'
import type { Memo } from '../core/node/validate.js'

const TREE_FIELDS = ['_tag', 'size', 'format', 'leafWidth', 'branchWidth', 'height', 'root']

type Column = readonly unknown[] | null

/** `null` in a sequence. */
export const keysOf = (node: Node): Column => node.keys

/** `null` in a set. */
export const valuesOf = (leaf: Node): Column => leaf.items

const isColumn = (input: unknown): input is Column => input === null || Array.isArray(input)

/** Whether an input has the fields of a node. Whether they agree with each other is for `validate` to say. */
export const looksLikeNode = (input: unknown): input is Node =>
  typeof input === 'object' && input !== null && isColumn((input as Node).keys) && isColumn((input as Node).items)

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

type Finding = NonNullable<ReturnType<Memo['get']>>

/** A memo for `validate` that may outlive the trees it has seen: it keeps no node alive, nor the tree that held one. */
export const weakMemo = (): Memo => {
  const findings = new WeakMap<Node, Finding>()
  const set = (node: Node, { header: { _tag, leafWidth, branchWidth }, height, lastKey }: Finding) =>
    findings.set(node, { header: { _tag, leafWidth, branchWidth }, height, lastKey })
  return { get: (node: Node) => findings.get(node), set } as unknown as Memo
}

/** Whether nothing has been added to a valid tree, as redux-persist adds `_persist` to a root state. */
export const hasOnlyTreeFields = (tree: unknown): boolean =>
  Object.keys(Object(tree)).every((name) => TREE_FIELDS.includes(name))
