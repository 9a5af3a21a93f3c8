// Maps derived from other maps, and kept up to date by the edits that `align` finds.
import { align, type Edit } from './identityDiff.js'
import { Builder } from '../write/builder.js'
import { identical } from './compare.js'
import { unwrap } from '../../base/immer/identity.js'
import { changeAt, insertAt, put, remove } from '../write/edit.js'
import { locate } from '../read/find.js'
import { collect, type Visit } from '../read/fold.js'
import { load } from '../write/load.js'
import { ABSENT, emptyTree, valueAt, type Node, type Tree } from '../node/node.js'
import { defaultHeader, packing } from '../node/widths.js'
import { compare, type Order } from '../node/order.js'
import { snapshot } from '../../base/immer/withoutDrafts.js'
import { sortedPositions } from '../write/sort.js'
import { Summary } from '../read/summary.js'
import { filterMap, map } from '../write/transform.js'

/** How a state comes from a source, or from an earlier state. `undefined` is a failure, and is not remembered. */
interface Rule<S> {
  readonly fresh: (source: Tree) => S
  readonly next: (state: S, edits: readonly Edit[], source: Tree) => S
}

/** It holds on to the last source only. What it knows of earlier ones goes when they do. */
const follow = <S>(rule: Rule<S>): ((source: Tree) => S) => {
  const seen = new WeakMap<Node, S>()
  let last: { readonly source: Tree; readonly state: S } | undefined
  const step = (source: Tree): S => {
    const from = last
    let state = seen.get(source.root)
    if (state === undefined) {
      const before = from?.source ?? emptyTree(source)
      const edits = align(before, source) ?? align(before, (source = snapshot(source)))!
      if (from === undefined) state = rule.fresh(source)
      else state = edits.length === 0 ? from.state : rule.next(from.state, edits, source)
      if (state === undefined) return state
      seen.set(source.root, state)
    }
    last = { source, state }
    return state
  }
  return (source) => step(unwrap(source))
}

/** From this many edits on, one pass over the whole tree is cheaper than copying a path for each. */
const areMany = (edits: readonly Edit[], source: Tree): boolean => edits.length > 8 + source.size / 32

const valuesOf = (tree: Tree): unknown[] => collect(tree, (_, value) => value)

/** Gives the outcome for each entry in turn: its old one, unless an edit touched it. */
const editedValues = (olds: readonly unknown[], edits: readonly Edit[], f: Visit<unknown>): Visit<unknown> => {
  let index = 0
  let old = 0
  let next = 0
  return (key, value) => {
    for (; edits[next]?.index === index && edits[next].after === ABSENT; next++) old++
    if (edits[next]?.index !== index++) return olds[old++]
    if (edits[next++].before !== ABSENT) old++
    return f(key, value)
  }
}

const orEarlier = (earlier: Tree, result: Tree): Tree => (identical(earlier, result) ? earlier : result)

/** Replaces an entry that exists, or with `ABSENT` removes it. Otherwise inserts one. */
const edited = (tree: Tree, index: number, exists: boolean, key: unknown, value: unknown): Tree =>
  exists ? changeAt(tree, index, value) : insertAt(tree, index, key, value)

export const mapView = (f: Visit<unknown>): ((source: Tree) => Tree) =>
  follow<Tree>({
    fresh: (source) => map(source, f),
    next(result, edits, source) {
      if (areMany(edits, source)) return orEarlier(result, map(source, editedValues(valuesOf(result), edits, f)))
      for (const { index, key, before, after } of edits) {
        result = edited(result, index, before !== ABSENT, key, after === ABSENT ? ABSENT : f(key, after))
      }
      return result
    },
  })

interface Filtered {
  /** A sequence with a 1 for each entry of the source that was kept, and else a 0. Its sums are result positions. */
  readonly marks: Tree
  readonly result: Tree
}

const markOf = (value: unknown): number => (value === ABSENT ? 0 : 1)

/** For each entry of the source, its value in the result or `ABSENT`. */
const outcomesOf = ({ marks, result }: Filtered): unknown[] => {
  const values = valuesOf(result)
  let next = 0
  return collect(marks, (_, mark) => (mark ? values[next++] : ABSENT))
}

/** `f` gives `ABSENT` for an entry that is left out. */
export const filterView = (f: Visit<unknown>): ((source: Tree) => Tree) => {
  const sums = new Summary<number>({ empty: 0, concat: (a, b) => a + b }, (_, mark) => mark as number)
  const sift = (source: Tree, outcomeOf: Visit<unknown>): Filtered => {
    const builder = new Builder(defaultHeader('BTreeSeq'))
    const result = filterMap(source, (key, value) => {
      const outcome = outcomeOf(key, value)
      builder.add(undefined, markOf(outcome))
      return outcome
    })
    const marks = builder.finish()
    // Summed now, so that the next edit does not pay for it.
    sums.between(marks, 0, marks.size)
    return { marks, result }
  }
  const view = follow<Filtered>({
    fresh: (source) => sift(source, f),
    next(earlier, edits, source) {
      let { marks, result } = earlier
      if (areMany(edits, source)) {
        const sifted = sift(source, editedValues(outcomesOf(earlier), edits, f))
        return { marks: sifted.marks, result: orEarlier(result, sifted.result) }
      }
      for (const { index, key, before, after } of edits) {
        const spot = before === ABSENT ? undefined : locate(marks, index)
        const wasKept = spot !== undefined && valueAt(spot.leaf, spot.slot) === 1
        const outcome = after === ABSENT ? ABSENT : f(key, after)
        if (wasKept || outcome !== ABSENT) result = edited(result, sums.between(marks, 0, index), wasKept, key, outcome)
        marks = edited(marks, index, before !== ABSENT, undefined, after === ABSENT ? ABSENT : markOf(outcome))
      }
      return { marks, result }
    },
  })
  return (source) => view(source).result
}

/** The source's values under the keys that `keyOf` gives them, or `undefined` where two get the same. */
export const indexView = (order: Order, keyOf: Visit<unknown>): ((source: Tree) => Tree | undefined) => {
  const complete = (result: Tree, source: Tree): Tree | undefined => (result.size === source.size ? result : undefined)
  const fresh = (source: Tree): Tree | undefined => {
    const columns = { keys: collect(source, keyOf), values: valuesOf(source) }
    return complete(load(order, packing(source), columns), source)
  }
  return follow<Tree | undefined>({
    fresh,
    next(earlier, edits, source) {
      let result = earlier!
      if (edits.length > 8 + source.size / 4) {
        const loaded = fresh(source)
        return loaded && orEarlier(result, loaded)
      }
      // All removals come first, so that two entries can swap their second keys.
      for (const { key, before } of edits) if (before !== ABSENT) result = remove(order, result, keyOf(key, before))
      for (const { key, after } of edits) if (after !== ABSENT) result = put(order, result, keyOf(key, after), after)
      return complete(orEarlier(earlier!, result), source)
    },
  })
}

/** The least second key that two entries have, and the keys of the first two. `indexView` must have failed. */
export const firstClash = (
  order: Order,
  keyOf: Visit<unknown>,
  source: Tree,
): { readonly key: unknown; readonly first: unknown; readonly second: unknown } => {
  const keys = collect(source, (key) => snapshot(key))
  const seconds = collect(source, keyOf)
  const sorted = sortedPositions(order, seconds)
  const at = sorted.findIndex((position, at) => at > 0 && !compare(order, seconds[sorted[at - 1]], seconds[position]))
  if (at < 0) throw new TypeError('The function that gives second keys is not pure: it gave one entry two of them')
  return { key: snapshot(seconds[sorted[at - 1]]), first: keys[sorted[at - 1]], second: keys[sorted[at]] }
}
