// What changed between two maps, found by identity alone. The walker needs an order; this serves the views, which have
// none, and which must also notice a key that gave way to an equal one.
import { isDraft } from '../../base/immer/identity.js'
import { ABSENT, childrenOf, valuesOf, type Absent, type Node, type Tree } from '../node/node.js'
import { holdsDraft } from '../../base/immer/withoutDrafts.js'

/** One edit. Made in turn, the edits lead from one tree to the other. The value of a missing entry is `ABSENT`. */
export interface Edit<K = unknown, A = unknown> {
  /** The position, once the edits before this one have been made. */
  readonly index: number
  readonly key: K
  readonly before: A | Absent
  readonly after: A | Absent
}

type Row<X = unknown> = readonly X[]

/** The slots `from` up to `to` of the old row give way to `start` up to `end` of the new one. */
interface Gap {
  readonly from: number
  readonly to: number
  readonly start: number
  readonly end: number
}

/** Where two rows differ, from left to right. The last gap is empty, and marks their ends. Neither row has repeats. */
const gapsBetween = (olds: Row, news: Row): Gap[] => {
  let from = 0
  let to = olds.length
  let end = news.length
  if (olds === news) from = to
  while (from < to && from < end && Object.is(olds[from], news[from])) from++
  for (; from < to && from < end && Object.is(olds[to - 1], news[end - 1]); to--) end--
  let start = from
  const gaps: Gap[] = []
  if (from < to && start < end && to - from + end - start > 2) {
    const places = new Map<unknown, number>()
    for (let slot = from; slot < to; slot++) places.set(olds[slot], slot)
    for (let slot = start; slot < end; slot++) {
      const place = places.get(news[slot]) ?? -1
      if (place < from || !Object.is(olds[place], news[slot])) continue
      if (place > from || slot > start) gaps.push({ from, to: place, start, end: slot })
      from = place + 1
      start = slot + 1
    }
  }
  if (from < to || start < end) gaps.push({ from, to, start, end })
  gaps.push({ from: olds.length, to: olds.length, start: news.length, end: news.length })
  return gaps
}

/** One column of some neighbouring nodes, as one row. */
const rowOf = <N, X>(nodes: Row<N>, from: number, to: number, column: (node: N) => Row<X> | null): Row<X> => {
  if (to - from === 1) return column(nodes[from])!
  const row: X[] = []
  for (let slot = from; slot < to; slot++) row.push(...column(nodes[slot])!)
  return row
}

const keysOf = <K>(node: Node<K>): Row<K> | null => node.keys

const isDrafted = (node: Node): boolean => isDraft(node) || isDraft(node.keys) || isDraft(node.items)

const holdsDraftUnder = (node: Node, height: number): boolean =>
  isDrafted(node) ||
  (height > 0
    ? childrenOf(node).some((child) => holdsDraftUnder(child, height - 1))
    : node.keys!.some(holdsDraft) || valuesOf(node)!.some(holdsDraft))

/** O(n). Whether a map has any draft in it. */
export const hasDrafts = ({ root, height }: Tree): boolean => holdsDraftUnder(root, height)

class Alignment<K, A> {
  readonly edits: Edit<K, A>[] = []
  /** Only what is new needs a look, since the old tree has no drafts. */
  drafted = false

  /** Two rows of nodes, each of one height. The new row's entries start at `index`. */
  nodes(olds: Row<Node<K, A>>, oldHeight: number, news: Row<Node<K, A>>, height: number, index: number): void {
    let passed = 0
    for (const { from, to, start, end } of gapsBetween(olds, news)) {
      if (from === to && start === end) return
      for (; passed < start; passed++) index += news[passed].size
      for (let slot = start; slot < end; slot++) this.drafted ||= isDrafted(news[slot])
      if (this.drafted) return
      // Only the taller side opens, since the other's nodes may be among its descendants.
      const below = Math.max(oldHeight, height) - 1
      if (below >= 0) {
        const oldRow = oldHeight > below ? rowOf(olds, from, to, childrenOf) : olds
        const newRow = height > below ? rowOf(news, start, end, childrenOf) : news
        this.nodes(oldRow, Math.min(oldHeight, below), newRow, Math.min(height, below), index)
      } else {
        const oldValues = rowOf(olds, from, to, valuesOf)
        const values = rowOf(news, start, end, valuesOf)
        this.entries(rowOf(olds, from, to, keysOf), oldValues, rowOf(news, start, end, keysOf), values, index)
      }
    }
  }

  private entries(oldKeys: Row<K>, oldValues: Row<A>, keys: Row<K>, values: Row<A>, index: number): void {
    let slot = 0
    for (const { from, to, start, end } of gapsBetween(oldKeys, keys)) {
      for (; slot < start; slot++) {
        const before = oldValues[slot + from - start]
        if (!Object.is(before, values[slot])) this.add(index + slot, keys[slot], before, values[slot])
      }
      for (let old = from; old < to; old++) this.add(index + slot, oldKeys[old], oldValues[old], ABSENT)
      for (; slot < end; slot++) this.add(index + slot, keys[slot], ABSENT, values[slot])
    }
  }

  private add(index: number, key: K, before: A | Absent, after: A | Absent): void {
    this.drafted ||= after !== ABSENT && (holdsDraft(key) || holdsDraft(after))
    this.edits.push({ index, key, before, after })
  }
}

/** The edits from a map with no drafts to another map, or `undefined` if that one has any. */
export const align = <K, A>(before: Tree<K, A>, after: Tree<K, A>): Edit<K, A>[] | undefined => {
  const alignment = new Alignment<K, A>()
  alignment.nodes([before.root], before.height, [after.root], after.height, 0)
  return alignment.drafted ? undefined : alignment.edits
}
