import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import { openOrdered, type AnyBTree } from '../BTree/open.js'
import { Batch } from '../core/write/batch.js'
import { combine, UNION } from '../core/pair/combine.js'
import { describe } from '../base/describe.js'
import { get } from '../core/read/find.js'
import { collect } from '../core/read/fold.js'
import { loadSorted } from '../core/write/load.js'
import { ABSENT, type Tree } from '../core/node/node.js'
import { defaultHeader, packing } from '../core/node/widths.js'
import type { Order } from '../core/node/order.js'
import { box, orderOf, typed } from '../internal/boundary.js'
import { left, right } from '../base/fp.js'
import type { BTree, Holding, KeyAfter } from '../internal/types.js'
import {
  agreement,
  changeOf,
  checked,
  conflictOf,
  valueAfter,
  valueBefore,
  type AnyChange,
  type Conflict,
  type Patch,
} from './model.js'

type AnyPatch = Patch<unknown, unknown>

/**
 * O(p log n) for p changes. Makes a patch's changes, whatever the tree holds at their keys. To check that first, see
 * {@link conflicts}.
 *
 * @example
 * const patch = pipe(BT.empty, Patch.diff(Order.string)(BT.singleton('b', 2)))
 * assert.deepStrictEqual(pipe(BT.singleton('a', 1), Patch.apply(Order.string)(patch), BT.keys), ['a', 'b'])
 *
 * @category apply
 */
export const apply = <K>(
  O: Ord<K>,
): (<K1 extends K, A>(
  patch: Patch<K1, A>,
) => <K2 extends K, B>(tree: BTree<K2, B> & Holding<A, B>) => BTree<KeyAfter<K2, K1, K>, A | B>) => {
  const order = orderOf(O)
  return (patch) => (tree) => {
    const batch = new Batch(order, openOrdered(order, tree))
    for (const change of checked(patch)) {
      if (change._tag === 'Removed') batch.delete(change.key)
      else batch.set(change.key, valueAfter(change))
    }
    return box(batch.finish())
  }
}

/**
 * O(p log n) for p changes. The keys at which a tree is not what a patch expects, even if it already is what the patch
 * would make it. In each, `base` is what the patch expects, `ours` what the tree has, and `theirs` what the patch leaves.
 *
 * @example
 * const patch = pipe(BT.singleton('a', 1), Patch.diff(Order.string)(BT.singleton('a', 2)))
 * assert.deepStrictEqual(pipe(BT.singleton('a', 9), Patch.conflicts(Order.string)(patch)), [
 *   { key: 'a', base: O.some(1), ours: O.some(9), theirs: O.some(2) },
 * ])
 *
 * @category apply
 */
export const conflicts: {
  <K>(O: Ord<K>): <K1 extends K, A>(patch: Patch<K1, A>) => <B>(tree: BTree<K, B>) => ReadonlyArray<Conflict<K1, A | B>>
  <K, V>(
    O: Ord<K>,
    E: Eq<V> | undefined,
  ): <K1 extends K, A extends V>(
    patch: Patch<K1, A>,
  ) => <B extends V>(tree: BTree<K, B>) => ReadonlyArray<Conflict<K1, A | B>>
} = <K, V>(O: Ord<K>, E?: Eq<V>) => {
  const order = orderOf(O)
  const agree = agreement(E)
  return (patch: AnyPatch) => (tree: AnyBTree) => {
    const opened = openOrdered(order, tree)
    return checked(patch).flatMap((change) => {
      const [expected, found] = [valueBefore(change), get(order, opened, change.key)]
      return agree(expected, found) ? [] : [conflictOf(change.key, expected, found, valueAfter(change))]
    })
  }
}

/**
 * O(p) for p changes. The patch that undoes a patch.
 *
 * @example
 * assert.deepStrictEqual(Patch.invert([{ _tag: 'Added', key: 'a', value: 1 }]), [{ _tag: 'Removed', key: 'a', value: 1 }])
 *
 * @category apply
 */
export const invert = <K, A>(patch: Patch<K, A>): Patch<K, A> =>
  checked(patch).map((change) => changeOf(change.key, valueAfter(change), valueBefore(change)))

/**
 * The first key at which a patch expects something other than what the patch before it left.
 *
 * @category model
 */
export interface Mismatch<K> {
  readonly _tag: 'Mismatch'
  readonly key: K
  readonly message: string
}

const shown = (value: unknown): string => (value === ABSENT ? 'no entry' : describe(value))

const mismatchAt = (key: unknown, left: unknown, expected: unknown): Mismatch<never> => ({
  _tag: 'Mismatch',
  key: typed(key),
  message: `At ${describe(key)} the first patch leaves ${shown(left)}, but the second expects ${shown(expected)}`,
})

const byKey = (order: Order, patch: AnyPatch): Tree => {
  const entries = checked(patch).map((change) => [change.key, change])
  const tree = loadSorted(order, packing(defaultHeader('BTree')), entries)
  if (tree._tag === 'OutOfOrder') throw new RangeError(`This patch is not in the Ord's order. ${tree.message}`)
  return tree
}

/**
 * O(p + q) for patches of p and q changes. One patch that does what the first and then the second do, or the first key
 * at which the second does not follow from the first. Changes that cancel out leave nothing.
 *
 * @example
 * const added = pipe(BT.empty, Patch.diff(Order.string)(BT.singleton('a', 1)))
 * assert.deepStrictEqual(pipe(added, Patch.compose(Order.string)(Patch.invert(added))), E.right([]))
 * assert.ok(E.isLeft(pipe(added, Patch.compose(Order.string)(added))))
 *
 * @category apply
 */
export const compose: {
  <K>(
    O: Ord<K>,
  ): <K2 extends K, B>(
    second: Patch<K2, B>,
  ) => <K1 extends K, A>(first: Patch<K1, A>) => Either<Mismatch<K1 | K2>, Patch<K1 | K2, A | B>>
  <K, V>(
    O: Ord<K>,
    E: Eq<V> | undefined,
  ): <K2 extends K, B extends V>(
    second: Patch<K2, B>,
  ) => <K1 extends K, A extends V>(first: Patch<K1, A>) => Either<Mismatch<K1 | K2>, Patch<K1 | K2, A | B>>
} = <K, V>(O: Ord<K>, E?: Eq<V>) => {
  const order = orderOf(O)
  const agree = agreement(E)
  return (second: AnyPatch) => (first: AnyPatch) => {
    let mismatch: Mismatch<never> | undefined
    const both = (key: unknown, earlier: AnyChange, later: AnyChange): unknown => {
      if (!agree(valueAfter(earlier), valueBefore(later)))
        mismatch ??= mismatchAt(key, valueAfter(earlier), valueBefore(later))
      const [before, after] = [valueBefore(earlier), valueAfter(later)]
      return agree(before, after) ? ABSENT : changeOf(key, before, after)
    }
    const all = combine(
      order,
      { ...UNION, both: typed(both), idempotent: false },
      byKey(order, first),
      byKey(order, second),
    )
    return mismatch ? left(mismatch) : right(collect(all, (_, change) => typed(change)))
  }
}
