// Mapping and filtering. Neither compares keys, and both keep every subtree that comes out as it went in.
import { Builder } from './builder.js'
import { collect, type Visit } from '../read/fold.js'
import { ABSENT, childAt, keyAt, makeNode, makeTree, slots, valueAt, type Node, type Tree } from '../node/node.js'

const mapLeaf = (leaf: Node, f: Visit<unknown>): Node => {
  const values = [...leaf.items!]
  let changed = false
  for (let slot = 0; slot < values.length; slot++) {
    const before = values[slot]
    const after = f(keyAt(leaf, slot), before)
    changed ||= !Object.is(before, after)
    values[slot] = after
  }
  return changed ? makeNode(leaf.keys, values, leaf.size) : leaf
}

const mapNode = (node: Node, height: number, f: Visit<unknown>): Node => {
  if (height === 0) return mapLeaf(node, f)
  const children = [...node.items!] as Node[]
  let changed = false
  for (let slot = 0; slot < children.length; slot++) {
    const child = mapNode(children[slot], height - 1, f)
    changed ||= child !== children[slot]
    children[slot] = child
  }
  return changed ? makeNode(node.keys, children, node.size) : node
}

/** New values in a tree of the same shape, on the same arrays of keys. Not for sets. */
export const map = (tree: Tree, f: Visit<unknown>): Tree => {
  const root = mapNode(tree.root, tree.height, f)
  return root === tree.root ? tree : makeTree(tree, root, tree.height)
}

const filterLeaf = (builder: Builder, leaf: Node, f: Visit<unknown>): boolean => {
  let changed = false
  for (let slot = 0; slot < leaf.size; slot++) {
    const key = keyAt(leaf, slot)
    const before = valueAt(leaf, slot)
    const after = f(key, before)
    if (!changed) {
      if (Object.is(before, after)) continue
      changed = true
      builder.addRun(leaf, 0, 0, slot)
    }
    if (after !== ABSENT) builder.add(key, after)
  }
  if (!changed) builder.addNode(leaf, 0)
  return changed
}

/** Adds what `f` makes of the entries in and under the slots `from` up to `to`, and tells whether any changed. */
export const filterRun = (
  builder: Builder,
  branch: Node,
  height: number,
  from: number,
  to: number,
  f: Visit<unknown>,
): boolean => {
  let changed = false
  for (let slot = from; slot < to; slot++)
    changed = filterNode(builder, childAt(branch, slot), height - 1, f) || changed
  return changed
}

const filterNode = (builder: Builder, node: Node, height: number, f: Visit<unknown>): boolean => {
  if (height === 0) return filterLeaf(builder, node, f)
  const changed = filterRun(builder, node, height, 0, slots(node), f)
  if (!changed) builder.offer(node, height)
  return changed
}

/** Each entry with the value that `f` gives it, or not at all where that is `ABSENT`. */
export const filterMap = (tree: Tree, f: Visit<unknown>): Tree => {
  const builder = new Builder(tree)
  return filterNode(builder, tree.root, tree.height, f) ? builder.finish() : tree
}

export const filter = (tree: Tree, test: Visit<boolean>): Tree =>
  filterMap(tree, (key, value) => (test(key, value) ? value : ABSENT))

/** A function that gives the results one by one, each with the value of the entry that it is asked about. */
export const replay = <B>(results: readonly B[], f: (result: B, value: unknown) => unknown): Visit<unknown> => {
  let index = 0
  return (_, value) => f(results[index++], value)
}

/** The entries that fail, and those that pass. Each is tested once. */
export const partition = (tree: Tree, test: Visit<boolean>): readonly [Tree, Tree] => {
  const verdicts = collect(tree, test)
  return [
    filterMap(
      tree,
      replay(verdicts, (passes, value) => (passes ? ABSENT : value)),
    ),
    filterMap(
      tree,
      replay(verdicts, (passes, value) => (passes ? value : ABSENT)),
    ),
  ]
}
