// Trees whose every node a test spells out.
import { branchOf, leafOf, makeTree } from '../../src/core/node/node.js'

/** The numbers `from` up to `to`, `step` apart. */
export const span = (from, to, step = 1) =>
  Array.from({ length: Math.ceil((to - from) / step) }, (_, index) => from + index * step)

/** A list cut into lists of one length. */
export const rows = (list, length) => span(0, list.length, length).map((from) => list.slice(from, from + length))

/**
 * A function from nested lists to a tree. An innermost list is a leaf, whose items serve as both keys and values.
 * A list that it meets again, in any tree, gives the same node.
 */
export const drawing = (_tag, leafWidth, branchWidth = leafWidth) => {
  const nodes = new Map()
  const make = (list) =>
    Array.isArray(list[0])
      ? branchOf(list.map(nodeOf))
      : leafOf(_tag === 'BTreeSeq' ? null : [...list], _tag === 'BTreeSet' ? null : [...list])
  const nodeOf = (list) => nodes.get(list) ?? nodes.set(list, make(list)).get(list)
  const heightOf = (list) => (Array.isArray(list[0]) ? 1 + heightOf(list[0]) : 0)
  return (list) => makeTree({ _tag, leafWidth, branchWidth }, nodeOf(list), heightOf(list))
}

/** A tree as the nested lists that would draw it. */
export const drawingOf = ({ root, height }) =>
  height === 0 ? (root.keys ?? root.items) : root.items.map((child) => drawingOf({ root: child, height: height - 1 }))
