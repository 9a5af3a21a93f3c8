// Chooses what to draw of some trees: every node if they are small, and else the paths that tell the most.
import { unwrap } from '../base/immer/identity.js'
import { nodesOf } from './nodeCensus.js'
import { childrenOf, type Node, type Tree } from '../core/node/node.js'

/** One node, or a run of siblings that is left closed. What several trees share is one box. */
export interface Box {
  readonly id: number
  readonly height: number
  readonly size: number
  /** The positions, in the list of trees, of those that hold it. */
  readonly owners: readonly number[]
  /** How far along its first owner it starts, from 0 to 1. */
  readonly start: number
  /** How many closed nodes it stands for, or 0 for a node that is drawn. */
  readonly closed: number
  readonly keys: readonly unknown[] | null
  /** `null` in a branch. */
  readonly values: readonly unknown[] | null
  readonly children: Box[]
}

export interface Outline {
  readonly roots: readonly Box[]
  readonly boxes: readonly Box[]
}

/** More nodes than this do not fit on a page. */
const MOST_NODES = 64

const ownersOf = (trees: readonly Tree[]): Map<Node, number[]> => {
  const owners = new Map<Node, number[]>()
  trees.forEach((tree, index) => {
    for (const node of nodesOf(tree).keys()) {
      if (!owners.has(node)) owners.set(node, [])
      owners.get(node)!.push(index)
    }
  })
  return owners
}

/** The roots, and below each drawn branch the children that not all trees share: a few, or the outermost two. */
const chooseNodes = (trees: readonly Tree[], owners: Map<Node, number[]>): Set<Node> => {
  if (owners.size <= MOST_NODES) return new Set(owners.keys())
  const chosen = new Map(trees.map((tree) => [unwrap(tree.root), tree.height]))
  const alone = chosen.size === 1
  for (const [node, height] of chosen) {
    if (height === 0) continue
    const telling = childrenOf(node)
      .map(unwrap)
      .filter((child) => alone || owners.get(child)!.length < trees.length)
    for (const child of telling.length > 3 ? [telling[0], telling[telling.length - 1]] : telling) {
      if (chosen.size < MOST_NODES) chosen.set(child, height - 1)
    }
  }
  return new Set(chosen.keys())
}

export const outline = (trees: readonly Tree[]): Outline => {
  const owners = ownersOf(trees)
  const chosen = chooseNodes(trees, owners)
  const boxes: Box[] = []
  const made = new Map<Node, Box[]>()

  const runsOf = (branch: Node): Node[][] => {
    const runs: Node[][] = []
    for (const child of childrenOf(branch).map(unwrap)) {
      const last = runs[runs.length - 1]
      const joins = last && !chosen.has(last[0]) && !chosen.has(child)
      if (joins && String(owners.get(last[0])) === String(owners.get(child))) last.push(child)
      else runs.push([child])
    }
    return runs
  }

  const boxOf = (run: readonly Node[], height: number, before: number, total: number): Box => {
    const [node] = run
    const closed = chosen.has(node) ? 0 : run.length
    const twin = made.get(node)?.find((box) => box.closed === closed)
    if (twin) return twin
    const box: Box = {
      id: boxes.length,
      height,
      size: run.reduce((size, each) => size + each.size, 0),
      owners: owners.get(node)!,
      start: before / Math.max(total, 1),
      closed,
      keys: node.keys,
      values: height === 0 ? node.items : null,
      children: [],
    }
    boxes.push(box)
    made.set(node, [...(made.get(node) ?? []), box])
    for (const below of height > 0 && closed === 0 ? runsOf(node) : []) {
      const child = boxOf(below, height - 1, before, total)
      box.children.push(child)
      before += child.size
    }
    return box
  }

  return { roots: trees.map((tree) => boxOf([unwrap(tree.root)], tree.height, 0, tree.size)), boxes }
}
