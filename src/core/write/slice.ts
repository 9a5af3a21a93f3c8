// Cutting and joining by position, in O(log n): only the nodes along a cut are made anew.
import type { Span } from '../../base/span.js'
import { Builder } from './builder.js'
import { eachInRun } from '../read/fold.js'
import { childAt, sameWidths, slots, type Node, type Tree } from '../node/node.js'

/** Adds the entries at the positions `from` up to `to` of a node. Positions beyond the node are ignored. */
const addSpan = <K, A>(builder: Builder<K, A>, node: Node<K, A>, height: number, from: number, to: number): void => {
  if (from >= node.size || from >= to) return
  if (from <= 0 && to >= node.size) return builder.addNode(node, height)
  if (height === 0) return builder.addRun(node, 0, Math.max(from, 0), Math.min(to, node.size))
  for (let slot = 0, before = 0; slot < slots(node) && before < to; slot++) {
    const child = childAt(node, slot)
    addSpan(builder, child, height - 1, from - before, to - before)
    before += child.size
  }
}

/** The entries at the positions `from` up to `to`, both within the size. */
export const slice = <K, A>(tree: Tree<K, A>, from: number, to: number): Tree<K, A> => {
  if (to - from === tree.size) return tree
  const builder = new Builder<K, A>(tree)
  addSpan(builder, tree.root, tree.height, from, to)
  return builder.finish()
}

/** All but the entries at the positions `from` up to `to`, both within the size. */
export const removeSpan = <K, A>(tree: Tree<K, A>, from: number, to: number): Tree<K, A> => {
  if (from === to) return tree
  const builder = new Builder<K, A>(tree)
  addSpan(builder, tree.root, tree.height, 0, from)
  addSpan(builder, tree.root, tree.height, to, tree.size)
  return builder.finish()
}

/** One tree after the other. The caller sees to the order of keys. A second tree of other widths is copied. */
export const join = <K, A>(first: Tree<K, A>, second: Tree<K, A>): Tree<K, A> => {
  if (second.size === 0) return first
  if (first.size === 0) return second
  const builder = new Builder<K, A>(first)
  builder.addNode(first.root, first.height)
  if (sameWidths(first, second)) builder.addNode(second.root, second.height)
  else eachInRun(second.root, second.height, 0, slots(second.root), (key, value) => builder.add(key, value))
  return builder.finish()
}

/** The entries at the positions `from` up to `to` give way to `items`. */
export interface Replacement<X> extends Span {
  readonly items: readonly X[]
}

/** Makes ascending replacements that do not overlap, in one pass. The caller sees to the order of keys. */
export const replaceSpans = <K, A>(
  tree: Tree<K, A>,
  replacements: ReadonlyArray<Replacement<readonly [K, A]>>,
): Tree<K, A> => {
  if (replacements.length === 0) return tree
  const builder = new Builder<K, A>(tree)
  let passed = 0
  for (const { from, to, items } of replacements) {
    addSpan(builder, tree.root, tree.height, passed, from)
    for (const [key, value] of items) builder.add(key, value)
    passed = to
  }
  addSpan(builder, tree.root, tree.height, passed, tree.size)
  return builder.finish()
}
