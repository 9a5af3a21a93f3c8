// Eager visits of every entry.
import { readable } from '../node/column.js'
import { childAt, keyAt, slots, valueAt, type Node, type Tree } from '../node/node.js'

export type Visit<B> = (key: unknown, value: unknown) => B

/** Visits, in order, the entries in and under the slots `from` up to `to`. */
export const eachInRun = (node: Node, height: number, from: number, to: number, visit: Visit<void>): void => {
  for (let slot = from; slot < to; slot++) {
    if (height === 0) visit(keyAt(node, slot), valueAt(node, slot))
    else eachInRun(childAt(node, slot), height - 1, 0, slots(childAt(node, slot)), visit)
  }
}

export const each = (tree: Tree, visit: Visit<void>): void =>
  eachInRun(tree.root, tree.height, 0, slots(tree.root), visit)

export const collect = <B>(tree: Tree, visit: Visit<B>): B[] => {
  const results: B[] = []
  each(tree, (key, value) => void results.push(visit(key, value)))
  return results
}

/** A left fold of the values, or of a set's keys. It reads one column only, which makes it the fastest fold. */
export const reduce = <B>(tree: Tree, b: B, f: (b: B, item: unknown) => B): B =>
  reduceColumn(tree.root, tree.height, tree._tag === 'BTreeSet', Object.isFrozen(tree.root), b, f)

const reduceColumn = <B>(
  node: Node,
  height: number,
  ofKeys: boolean,
  frozen: boolean,
  b: B,
  f: (b: B, item: unknown) => B,
): B => {
  const column = readable(ofKeys && height === 0 ? node.keys : node.items, frozen)!
  if (height === 0) for (let slot = 0; slot < column.length; slot++) b = f(b, column[slot])
  else for (const child of column) b = reduceColumn(child as Node, height - 1, ofKeys, frozen, b, f)
  return b
}

type Step<B> = (key: unknown, b: B, value: unknown) => B

const reduceEntries = <B>(node: Node, height: number, reverse: boolean, b: B, f: Step<B>): B => {
  for (let done = 0, width = slots(node); done < width; done++) {
    const slot = reverse ? width - 1 - done : done
    b =
      height === 0
        ? f(keyAt(node, slot), b, valueAt(node, slot))
        : reduceEntries(childAt(node, slot), height - 1, reverse, b, f)
  }
  return b
}

export const reduceWithKey = <B>(tree: Tree, reverse: boolean, b: B, f: Step<B>): B =>
  reduceEntries(tree.root, tree.height, reverse, b, f)

const firstUnder = (node: Node, height: number, test: Visit<boolean>): number => {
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
export const findIndex = (tree: Tree, test: Visit<boolean>): number => firstUnder(tree.root, tree.height, test)
