// A door for searching a tree that is not in memory: which of one node's keys a range or a key asks for.
import type { Span } from '../base/span.js'
import { emptyTree, hasValues, leafOf, makeTree, type Header, type Kind, type Tree } from '../core/node/node.js'
import { compare, hasPlace, type Order } from '../core/node/order.js'
import { MAX_WIDTH } from '../core/node/widths.js'
import { rank } from '../core/read/find.js'
import { spanOf, type Range } from '../core/read/range.js'

export type { Prefix } from '../core/read/prefix.js'
export type { Range, Span }

/** Which entries are wanted. */
export interface Query {
  /** The keys that are wanted, among those of a tree. */
  readonly span: (keys: Tree) => Span
  /** Whether nothing below this key is wanted. */
  readonly startsAt: (key: unknown) => boolean
  readonly reverse: boolean
}

const headerOf = (_tag: Kind): Header => ({ _tag, leafWidth: MAX_WIDTH, branchWidth: MAX_WIDTH })

/** A node's keys as a tree of one leaf, which can be checked and searched. */
export const keysAsTree = (kind: Kind, keys: readonly unknown[]): Tree =>
  makeTree(headerOf(kind), leafOf(keys, hasValues(kind) ? keys : null), 0)

/** Throws at once on a range that `BTree.scan` would refuse. */
export const rangeQuery = (order: Order<unknown>, given: Range<unknown> & { readonly reverse?: boolean }): Query => {
  spanOf(order, emptyTree(headerOf('BTree')), given)
  const range = { ...given }
  const startsAt = (key: unknown) => range.gte !== undefined && compare(order, key, range.gte) === 0
  return { span: (keys) => spanOf(order, keys, range), startsAt, reverse: range.reverse === true }
}

/** Not a range, in which the key `undefined` would be no bound. `undefined` where the key has no place. */
export const keyQuery = (order: Order<unknown>, key: unknown): Query | undefined => {
  if (!hasPlace(order, key)) return undefined
  const span = (keys: Tree) => ({ from: rank(order, keys, key, false), to: rank(order, keys, key, true) })
  return { span, startsAt: (other) => compare(order, other, key) === 0, reverse: false }
}
