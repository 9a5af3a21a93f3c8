import type { Either } from 'fp-ts/Either'
import type { Ord } from 'fp-ts/Ord'
import { leafSizes, nodesOf } from '../internal/nodeCensus.js'
import * as core from '../core/node/validate.js'
import { orderOf, unboxAny } from '../internal/boundary.js'
import { left, right } from '../base/fp.js'
import type { BTreeSeq, Collection } from '../internal/types.js'

type AnyCollection = Collection<unknown, unknown>

/**
 * O(n). Checks every invariant of a collection: its structure, the order of its keys, and each node's depth, fill, size
 * and separators. It returns the collection, or up to 20 problems, each with its location.
 *
 * Call it as `validate(ord)(collection)`. A sequence has no keys, so there you may call `validate()(sequence)`.
 *
 * @example
 * import { reverse } from 'fp-ts/Ord'
 *
 * const tree = BT.fromEntries(Order.number)([[1, 'a'], [2, 'b']])
 * assert.deepStrictEqual(Debug.validate(Order.number)(tree), E.right(tree))
 * const problems = pipe(tree, Debug.validate(reverse(Order.number)), E.mapLeft((all) => all.map(({ _tag }) => _tag)))
 * assert.deepStrictEqual(problems, E.left(['Order']))
 *
 * @category check
 */
export const validate: {
  (): <T extends BTreeSeq<unknown>>(sequence: T) => Either<ReadonlyArray<core.Problem>, T>
  <K>(
    O: Ord<K>,
  ): <T extends Collection<K, unknown> | BTreeSeq<unknown>>(tree: T) => Either<ReadonlyArray<core.Problem>, T>
} = <K>(O?: Ord<K>) => {
  const order = O === undefined ? undefined : orderOf(O)
  return <T extends AnyCollection>(tree: T): Either<ReadonlyArray<core.Problem>, T> => {
    const problems = core.validate(tree?._tag === 'BTreeSeq' ? undefined : (order ?? orderOf(O!)), tree)
    return problems.length > 0 ? left(problems) : right(tree)
  }
}

/**
 * What `stats` returns. A node that a collection holds several times, as a sequence may, is counted once.
 *
 * @category model
 */
export interface Stats {
  readonly size: number
  /** How many levels of branches stand above the leaves: 0 if the root is a leaf. */
  readonly height: number
  readonly leaves: number
  readonly branches: number
  /** How much of the leaves' room is used, from 0 to 1. */
  readonly fill: number
}

/**
 * O(nodes). Counts a collection's nodes, and how full they are.
 *
 * @example
 * const tree = BT.fromEntries(Order.number, { fanout: 4, fill: 1 })([1, 2, 3, 4, 5, 6].map((n) => [n, n]))
 * assert.deepStrictEqual(Debug.stats(tree), { size: 6, height: 1, leaves: 2, branches: 1, fill: 0.75 })
 *
 * @category check
 */
export const stats = (collection: Collection<unknown, unknown>): Stats => {
  const tree = unboxAny(collection)
  const nodes = nodesOf(tree)
  const sizes = leafSizes(nodes)
  const fill = sizes.reduce((sum, size) => sum + size, 0) / (sizes.length * tree.leafWidth)
  return { size: tree.size, height: tree.height, leaves: sizes.length, branches: nodes.size - sizes.length, fill }
}

/**
 * What `sharing` returns: how many nodes two collections have in common, and how many belong to only one.
 *
 * @category model
 */
export interface Sharing {
  readonly shared: number
  readonly onlyFirst: number
  readonly onlySecond: number
}

/**
 * O(nodes). Counts the nodes that two collections share.
 *
 * @example
 * const before = BT.fromEntries(Order.number, { fanout: 4 })([1, 2, 3, 4, 5, 6].map((n) => [n, n]))
 * const after = BT.upsertAt(Order.number)(6, 0, before)
 * assert.deepStrictEqual(Debug.sharing(before, after), { shared: 1, onlyFirst: 2, onlySecond: 2 })
 *
 * @category check
 */
export const sharing = (first: Collection<unknown, unknown>, second: Collection<unknown, unknown>): Sharing => {
  const ours = nodesOf(unboxAny(first))
  const theirs = nodesOf(unboxAny(second))
  const shared = [...ours.keys()].filter((node) => theirs.has(node)).length
  return { shared, onlyFirst: ours.size - shared, onlySecond: theirs.size - shared }
}
