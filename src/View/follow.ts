// What every view does: it remembers its last source, and brings its state up to date by the edits since then.
import { requireFunction } from '../base/assertFunction.js'
import { unwrap } from '../base/immer/identity.js'
import { withoutDrafts } from '../base/immer/withoutDrafts.js'
import type { Node, Tree } from '../core/node/node.js'
import { align, hasDrafts, type Edit } from '../core/pair/identityDiff.js'

export const assertCallback = (f: unknown): void => requireFunction(f, 'A view needs a function, but got')

/** A source as it stands, with no draft in it, and the edits that lead to it from an earlier one, if there is one. */
export interface Change<K, A> {
  readonly source: Tree<K, A>
  readonly edits: readonly Edit<K, A>[]
}

export const changeSince = <K, A>(before: Tree<K, A> | undefined, source: Tree<K, A>): Change<K, A> => {
  if (before === undefined) return { source: hasDrafts(source) ? withoutDrafts(source) : source, edits: [] }
  const edits = align(before, source) ?? align(before, (source = withoutDrafts(source)))!
  return { source, edits }
}

/** How a state comes from a source, or from an earlier state. `undefined` is a failure, and is not remembered. */
interface Rule<K, A, S> {
  readonly fresh: (source: Tree<K, A>) => S
  readonly next: (state: S, edits: readonly Edit<K, A>[], source: Tree<K, A>) => S
}

/** It holds on to the last source only. What it knows of earlier ones goes when they do. */
export const follow = <K, A, S>(rule: Rule<K, A, S>): ((source: Tree<K, A>) => S) => {
  const seen = new WeakMap<Node, S>()
  let last: { readonly source: Tree<K, A>; readonly state: S } | undefined
  const step = (source: Tree<K, A>): S => {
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

/**
 * One view serves trees of many types, and so is made for the widest of them. Its result holds what came from the latest
 * source alone, and so has that source's narrower types, which the cast says.
 */
export const narrowed = <K, A, L extends K, B extends A>(result: Tree<K, A>): Tree<L, B> => result as Tree<L, B>
