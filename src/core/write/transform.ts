// Mapping and filtering. Neither compares keys, and both keep every subtree that comes out as it went in.
import { Builder } from './builder.js'
import { collect, type Visit } from '../read/fold.js'
import { ABSENT, childAt, childrenOf, keyAt, makeNode, makeTree, slots, valueAt, valuesOf } from '../node/node.js'
import type { Absent, Node, Tree } from '../node/node.js'

/** An old value stays only where the callback gave that very value, so it is of the callback's type too. */
const mapped = <K, A, B>(tree: Tree<K, A | B>): Tree<K, B> => tree as Tree<K, B>

const mapLeaf = <K, A, B>(leaf: Node<K, A>, f: Visit<K, A, B>): Node<K, A | B> => {
  const olds = [...valuesOf(leaf)!]
  // One array is read and written, each slot in its turn.
  const values: (A | B)[] = olds
  let changed = false
  for (let slot = 0; slot < values.length; slot++) {
    const before = olds[slot]
    const after = f(keyAt(leaf, slot), before)
    changed ||= !Object.is(before, after)
    values[slot] = after
  }
  return changed ? makeNode(leaf.keys, values, leaf.size) : leaf
}

const mapNode = <K, A, B>(node: Node<K, A>, height: number, f: Visit<K, A, B>): Node<K, A | B> => {
  if (height === 0) return mapLeaf(node, f)
  const olds = [...childrenOf(node)]
  const children: Node<K, A | B>[] = olds
  let changed = false
  for (let slot = 0; slot < children.length; slot++) {
    const child = mapNode(olds[slot], height - 1, f)
    changed ||= child !== olds[slot]
    children[slot] = child
  }
  return changed ? makeNode(node.keys, children, node.size) : node
}

/** New values in a tree of the same shape, on the same arrays of keys. Not for sets. */
export const map = <K, A, B>(tree: Tree<K, A>, f: Visit<K, A, B>): Tree<K, B> => {
  const root = mapNode(tree.root, tree.height, f)
  return mapped<K, A, B>(root === tree.root ? tree : makeTree(tree, root, tree.height))
}

const filterLeaf = <K, A, B>(builder: Builder<K, A | B>, leaf: Node<K, A>, f: Visit<K, A, B | Absent>): boolean => {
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
export const filterRun = <K, A, B>(
  builder: Builder<K, A | B>,
  branch: Node<K, A>,
  height: number,
  from: number,
  to: number,
  f: Visit<K, A, B | Absent>,
): boolean => {
  let changed = false
  for (let slot = from; slot < to; slot++)
    changed = filterNode(builder, childAt(branch, slot), height - 1, f) || changed
  return changed
}

const filterNode = <K, A, B>(
  builder: Builder<K, A | B>,
  node: Node<K, A>,
  height: number,
  f: Visit<K, A, B | Absent>,
): boolean => {
  if (height === 0) return filterLeaf(builder, node, f)
  const changed = filterRun(builder, node, height, 0, slots(node), f)
  if (!changed) builder.offer(node, height)
  return changed
}

/** Each entry with the value that `f` gives it, or not at all where that is `ABSENT`. */
export const filterMap = <K, A, B>(tree: Tree<K, A>, f: Visit<K, A, B | Absent>): Tree<K, B> => {
  const builder = new Builder<K, A | B>(tree)
  return mapped<K, A, B>(filterNode(builder, tree.root, tree.height, f) ? builder.finish() : tree)
}

export const filter = <K, A>(tree: Tree<K, A>, test: Visit<K, A, boolean>): Tree<K, A> =>
  filterMap<K, A, A>(tree, (key, value) => (test(key, value) ? value : ABSENT))

/** A function that gives the results one by one, each with the value of the entry that it is asked about. */
export const replay = <R, A, B>(results: readonly R[], f: (result: R, value: A) => B): Visit<unknown, A, B> => {
  let index = 0
  return (_, value) => f(results[index++], value)
}

/** The entries that fail, and those that pass. Each is tested once. */
export const partition = <K, A>(tree: Tree<K, A>, test: Visit<K, A, boolean>): readonly [Tree<K, A>, Tree<K, A>] => {
  const verdicts = collect(tree, test)
  return [
    filter(
      tree,
      replay(verdicts, (passes) => !passes),
    ),
    filter(
      tree,
      replay(verdicts, (passes) => passes),
    ),
  ]
}
