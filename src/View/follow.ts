// What every view does: it remembers its last source, and brings its state up to date by the edits since then.
import { describe } from '../base/describe.js'
import { unwrap } from '../base/immer/identity.js'
import { snapshot } from '../base/immer/withoutDrafts.js'
import { emptyTree, type Node, type Tree } from '../core/node/node.js'
import { identical } from '../core/pair/compare.js'
import { align, type Edit } from '../core/pair/identityDiff.js'

export const assertFunction = (f: unknown): void => {
  if (typeof f !== 'function') throw new TypeError(`A view needs a function, but got ${describe(f)}`)
}

/** A source as it stands, with no draft in it, and the edits that lead to it. */
export interface Change {
  readonly source: Tree
  readonly edits: readonly Edit[]
}

export const changeSince = (before: Tree | undefined, source: Tree): Change => {
  before ??= emptyTree(source)
  const edits = align(before, source) ?? align(before, (source = snapshot(source)))!
  return { source, edits }
}

/** How a state comes from a source, or from an earlier state. `undefined` is a failure, and is not remembered. */
interface Rule<S> {
  readonly fresh: (source: Tree) => S
  readonly next: (state: S, edits: readonly Edit[], source: Tree) => S
}

/** It holds on to the last source only. What it knows of earlier ones goes when they do. */
export const follow = <S>(rule: Rule<S>): ((source: Tree) => S) => {
  const seen = new WeakMap<Node, S>()
  let last: { readonly source: Tree; readonly state: S } | undefined
  const step = (source: Tree): S => {
    const from = last
    let state = seen.get(source.root)
    if (state === undefined) {
      const change = changeSince(from?.source, source)
      source = change.source
      if (from === undefined) state = rule.fresh(source)
      else state = change.edits.length === 0 ? from.state : rule.next(from.state, change.edits, source)
      if (state === undefined) return state
      seen.set(source.root, state)
    }
    last = { source, state }
    return state
  }
  return (source) => step(unwrap(source))
}

/** From this many edits on, sorting afresh is cheaper than moving each entry. */
export const areMost = (edits: readonly Edit[], source: Tree): boolean => edits.length > 8 + source.size / 4

export const orEarlier = (earlier: Tree, result: Tree): Tree => (identical(earlier, result) ? earlier : result)
