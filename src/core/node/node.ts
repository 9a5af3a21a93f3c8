// What a tree is made of. This layout is a stored format, since users stringify trees: see docs/formats.md.
import { narrowed } from './column.js'

/**
 * A leaf or a branch. A node does not know which it is: callers count heights down from the root, and leaves are at 0.
 * `keys` and `items` are parallel columns, and a slot is one index into them.
 */
export interface Node<K = unknown, A = unknown> {
  /** A leaf's keys, or the least key under each of a branch's children. `null` throughout a sequence. */
  readonly keys: readonly K[] | null
  /** A leaf's values, or a branch's children. `null` in the leaves of a set. */
  readonly items: readonly Item<K, A>[] | null
  /** How many entries there are in and under this node. */
  readonly size: number
}

export type Item<K, A> = A | Node<K, A>

export type Kind = 'BTree' | 'BTreeSet' | 'BTreeMultiMap' | 'BTreeSeq'

/** The most slots in a node. Every node but the root has at least half as many, rounded up. */
export interface Widths {
  readonly leafWidth: number
  readonly branchWidth: number
}

/** All that a tree keeps through its edits. */
export interface Header extends Widths {
  readonly _tag: Kind
}

export interface Tree<K = unknown, A = unknown> extends Header {
  readonly size: number
  readonly format: typeof FORMAT
  readonly height: number
  /** A leaf, which may be empty, or a branch of two children or more. */
  readonly root: Node<K, A>
}

export const FORMAT = 1

/** Stands for "no entry" wherever a value may be anything, `undefined` included. It never reaches a user. */
export const ABSENT: unique symbol = /*#__PURE__*/ Symbol()

export type Absent = typeof ABSENT

export const isPresent = <A>(value: A | Absent): value is A => value !== ABSENT

// Every node and every tree comes from these two literals, so that each has one hidden class.
export const makeNode = <K, A>(
  keys: readonly K[] | null,
  items: readonly Item<K, A>[] | null,
  size: number,
): Node<K, A> => ({ keys, items, size })

export const makeTree = <K, A>(header: Header, root: Node<K, A>, height: number): Tree<K, A> => ({
  _tag: header._tag,
  size: root.size,
  format: FORMAT,
  leafWidth: header.leafWidth,
  branchWidth: header.branchWidth,
  height,
  root,
})

export const isKind = (tag: unknown): tag is Kind =>
  tag === 'BTree' || tag === 'BTreeSet' || tag === 'BTreeMultiMap' || tag === 'BTreeSeq'

export const hasKeys = (kind: Kind): boolean => kind !== 'BTreeSeq'

export const hasValues = (kind: Kind): boolean => kind !== 'BTreeSet'

export const emptyTree = (header: Header): Tree<never, never> =>
  makeTree(header, makeNode(hasKeys(header._tag) ? [] : null, hasValues(header._tag) ? [] : null, 0), 0)

export const slots = (node: Node): number => (node.items ?? node.keys!).length

// Only its height tells what a node's items are, and only the kind which columns it has. Hence the casts in these five.

export const childrenOf = <K, A>(branch: Node<K, A>): readonly Node<K, A>[] => branch.items as readonly Node<K, A>[]

export const childAt = <K, A>(branch: Node<K, A>, slot: number): Node<K, A> => branch.items![slot] as Node<K, A>

/** `null` in a set. */
export const valuesOf = <K, A>(leaf: Node<K, A>): readonly A[] | null => leaf.items as readonly A[] | null

/** `undefined` in a sequence, whose `K` is `undefined`. */
export const keyAt = <K, A>(node: Node<K, A>, slot: number): K =>
  (node.keys === null ? undefined : node.keys[slot]) as K

/** `undefined` in a set, whose `A` is `undefined`. */
export const valueAt = <K, A>(leaf: Node<K, A>, slot: number): A =>
  (leaf.items === null ? undefined : leaf.items[slot]) as A

export const sameWidths = (a: Widths, b: Widths): boolean =>
  a.leafWidth === b.leafWidth && a.branchWidth === b.branchWidth

/** Sharing lets a tree stand for more entries than a number can count. */
export const assertSize = (size: number): void => {
  if (size > Number.MAX_SAFE_INTEGER)
    throw new RangeError('A tree cannot hold more than Number.MAX_SAFE_INTEGER entries')
}

export const maxSlots = (widths: Widths, height: number): number =>
  height === 0 ? widths.leafWidth : widths.branchWidth

export const minSlots = (widths: Widths, height: number): number => (maxSlots(widths, height) + 1) >> 1

/** How many entries lie in and under the slots `from` up to `to`. */
export const sizeOfRun = (node: Node, height: number, from: number, to: number): number => {
  if (height === 0) return to - from
  let size = 0
  for (let slot = from; slot < to; slot++) size += childAt(node, slot).size
  return size
}

export const leafOf = <K, A>(keys: readonly K[] | null, values: readonly A[] | null): Node<K, A> =>
  makeNode(keys, values, (keys ?? values!).length)

/** A branch over one child or more, with the keys and the size that follow from them. */
export const branchOf = <K, A>(children: readonly Node<K, A>[]): Node<K, A> => {
  let size = 0
  for (const child of children) size += child.size
  return makeNode(children[0].keys && narrowed(children.map((child) => child.keys![0])), children, size)
}
