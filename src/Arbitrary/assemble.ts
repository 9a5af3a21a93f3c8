// Builds any valid tree directly, for the generators: also shapes, and patterns of sharing, that edits rarely reach.
// It uses none of the tree's own algorithms, so that a fault in one of them cannot hide in the input of its tests.
import { branchOf, emptyTree, hasKeys, hasValues, leafOf, makeTree, maxSlots, minSlots } from '../core/node/node.js'
import type { Header, Node, Tree } from '../core/node/node.js'

/** An entry as an object, so that two versions can be seen to hold the same one. */
export interface Cell {
  readonly key: unknown
  readonly value: unknown
}

/** How full each new node is, in turn and round again: 0 is the least that is allowed, 1 the most. Never empty. */
export type Fills = readonly number[]

type Member = Cell | Node

/** Nodes to use again, each filed under its first member. */
export type Stock = Map<Member, { readonly node: Node; readonly members: readonly Member[] }>

const nodeOf = ({ _tag }: Header, height: number, members: readonly Member[]): Node => {
  if (height > 0) return branchOf(members as readonly Node[])
  const cells = members as readonly Cell[]
  return leafOf(
    hasKeys(_tag) ? cells.map((cell) => cell.key) : null,
    hasValues(_tag) ? cells.map((cell) => cell.value) : null,
  )
}

/** One level of a tree. Any run of `least` members or more can be cut into valid nodes, so no shorter run is left. */
const group = (
  header: Header,
  height: number,
  row: readonly Member[],
  nextFill: () => number,
  stock: Stock,
): Node[] => {
  const least = minSlots(header, height)
  const most = maxSlots(header, height)
  const canEndAt = (end: number): boolean => end === row.length || end + least <= row.length
  const stockedAt = (start: number): ReturnType<Stock['get']> => {
    const found = stock.get(row[start])
    if (found === undefined) return undefined
    const { length } = found.members
    const fits = length === row.length || (length >= least && canEndAt(start + length))
    return fits && found.members.every((member, slot) => member === row[start + slot]) ? found : undefined
  }
  const nextStocked = (from: number): number => {
    while (from < row.length && stockedAt(from) === undefined) from++
    return Math.min(from, row.length)
  }

  const nodes: Node[] = []
  for (let start = 0; start < row.length;) {
    const stocked = stockedAt(start)
    if (stocked !== undefined) {
      nodes.push(stocked.node)
      start += stocked.members.length
      continue
    }
    for (const end = nextStocked(start + least); start < end;) {
      const wanted = least + Math.round(nextFill() * (most - least))
      const left = end - start
      const members = row.slice(
        start,
        (start += left <= wanted || left < 2 * least ? left : Math.min(wanted, left - least)),
      )
      const node = nodeOf(header, height, members)
      stock.set(members[0], { node, members })
      nodes.push(node)
    }
  }
  return nodes
}

/**
 * A tree of `cells`, which are in order. It takes from `stock` the nodes that fit, and adds its new ones.
 * All trees from one stock must have the same header.
 */
export const assemble = (header: Header, cells: readonly Cell[], fills: Fills, stock: Stock = new Map()): Tree => {
  if (cells.length === 0) return emptyTree(header)
  let turn = 0
  const nextFill = (): number => fills[turn++ % fills.length]
  let height = 0
  let row = group(header, height, cells, nextFill, stock)
  while (row.length > 1) row = group(header, ++height, row, nextFill, stock)
  return makeTree(header, row[0], height)
}
