// Eager visits of every entry.
import { readable } from '../node/column.js'
import { childAt, childrenOf, keyAt, slots, valueAt, valuesOf, type Node, type Tree } from '../node/node.js'

export type Visit<K, A, B> = (key: K, value: A) => B

/** Visits, in order, the entries in and under the slots `from` up to `to`. */
export const eachInRun = <K, A>(
  node: Node<K, A>,
  height: number,
  from: number,
  to: number,
  visit: Visit<K, A, void>,
): void => {
  for (let slot = from; slot < to; slot++) {
    if (height === 0) visit(keyAt(node, slot), valueAt(node, slot))
    else eachInRun(childAt(node, slot), height - 1, 0, slots(childAt(node, slot)), visit)
  }
}

export const each = <K, A>(tree: Tree<K, A>, visit: Visit<K, A, void>): void =>
  eachInRun(tree.root, tree.height, 0, slots(tree.root), visit)

export const collect = <K, A, B>(tree: Tree<K, A>, visit: Visit<K, A, B>): B[] => {
  const results: B[] = []
  each(tree, (key, value) => void results.push(visit(key, value)))
  return results
}

const reduceLeaves = <K, A, X, B>(
  node: Node<K, A>,
  height: number,
  columnOf: (leaf: Node<K, A>) => readonly X[] | null,
  frozen: boolean,
  b: B,
  f: (b: B, item: X) => B,
): B => {
  if (height === 0) {
    const column = readable(columnOf(node)!, frozen)
    for (let slot = 0; slot < column.length; slot++) b = f(b, column[slot])
  } else {
    for (const child of readable(childrenOf(node), frozen)) b = reduceLeaves(child, height - 1, columnOf, frozen, b, f)
  }
  return b
}

/** A left fold of the values. It reads one column only, which makes it the fastest fold. Not for sets. */
export const reduce = <K, A, B>(tree: Tree<K, A>, b: B, f: (b: B, value: A) => B): B =>
  reduceLeaves(tree.root, tree.height, valuesOf, Object.isFrozen(tree.root), b, f)

const keysOf = <K, A>(leaf: Node<K, A>): readonly K[] | null => leaf.keys

/** `reduce` for the keys. Not for sequences. */
export const reduceKeys = <K, A, B>(tree: Tree<K, A>, b: B, f: (b: B, key: K) => B): B =>
  reduceLeaves(tree.root, tree.height, keysOf, Object.isFrozen(tree.root), b, f)

type Step<K, A, B> = (key: K, b: B, value: A) => B

const reduceEntries = <K, A, B>(node: Node<K, A>, height: number, reverse: boolean, b: B, f: Step<K, A, B>): B => {
  for (let done = 0, width = slots(node); done < width; done++) {
    const slot = reverse ? width - 1 - done : done
    b =
      height === 0
        ? f(keyAt(node, slot), b, valueAt(node, slot))
        : reduceEntries(childAt(node, slot), height - 1, reverse, b, f)
  }
  return b
}

export const reduceWithKey = <K, A, B>(tree: Tree<K, A>, reverse: boolean, b: B, f: Step<K, A, B>): B =>
  reduceEntries(tree.root, tree.height, reverse, b, f)

const firstUnder = <K, A>(node: Node<K, A>, height: number, test: Visit<K, A, boolean>): number => {
  for (let slot = 0, before = 0; slot < slots(node); slot++) {
    if (height === 0) {
      if (test(keyAt(node, slot), valueAt(node, slot))) return slot
    } else {
      const index = firstUnder(childAt(node, slot), height - 1, test)
      if (index >= 0) return before + index
      before += childAt(node, slot).size
    }
  }
  return -1
}

/** The position of the first entry that passes, or -1. Later entries are not visited. */
export const findIndex = <K, A>(tree: Tree<K, A>, test: Visit<K, A, boolean>): number =>
  firstUnder(tree.root, tree.height, test)
