import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import { openChecked } from '../BTree/private.js'
import { Batch } from '../core/write/batch.js'
import { combine } from '../core/pair/combine.js'
import { UNION } from '../core/pair/plan.js'
import { describe } from '../base/describe.js'
import { get } from '../core/read/find.js'
import { collect } from '../core/read/fold.js'
import { loadSorted } from '../core/write/load.js'
import { ABSENT, type Absent, type Tree } from '../core/node/node.js'
import { defaultHeader, packing } from '../core/node/widths.js'
import type { Order } from '../core/node/order.js'
import { box, keysAfter, orderOf } from '../internal/boundary.js'
import { conditional, dualPair, dualOrMapped } from '../internal/dual.js'
import { left, right } from '../base/fp.js'
import type { BTree, Holding, KeyAfter } from '../internal/types.js'
import {
  agreement,
  changeOf,
  checked,
  conflictOf,
  valueAfter,
  valueBefore,
  type Change,
  type Conflict,
  type Patch,
} from './model.js'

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
): (<K1 extends K, A, T extends BTree<K, unknown> | number = number>(
  patch: Patch<K1, A>,
  tree?: T & (T extends BTree<unknown, infer B> ? Holding<A, B> : unknown),
) => (number extends T ? number : T) extends BTree<infer K2, infer B>
  ? BTree<KeyAfter<K2, K1, K>, A | B>
  : <K2 extends K, B>(tree: BTree<K2, B> & Holding<A, B>) => BTree<KeyAfter<K2, K1, K>, A | B>) => {
  const order = orderOf(O)
  return conditional(
    dualOrMapped(<K1 extends K, A, K2 extends K, B>(patch: Patch<K1, A>, tree: BTree<K2, B>) => {
      const batch = new Batch<K1 | K2, A | B>(order, openChecked(order, tree))
      for (const change of checked(patch)) {
        if (change._tag === 'Removed') batch.delete(change.key)
        else batch.set(change.key, change._tag === 'Added' ? change.value : change.after)
      }
      return box(keysAfter<K2, K1, K, A | B>(batch.finish()))
    }),
  )
}

type Conflicts<K, V> = <K1 extends K, A extends V, T extends BTree<K, V> | number = number>(
  patch: Patch<K1, A>,
  tree?: T,
) => (number extends T ? number : T) extends BTree<unknown, infer B>
  ? ReadonlyArray<Conflict<K1, A | B>>
  : <B extends V>(tree: BTree<K, B>) => ReadonlyArray<Conflict<K1, A | B>>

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
  <K>(O: Ord<K>): Conflicts<K, unknown>
  <K, V>(O: Ord<K>, E: Eq<V> | undefined): Conflicts<K, V>
} = <K, V>(O: Ord<K>, E?: Eq<V>) => {
  const order = orderOf(O)
  const agree = agreement(E)
  return conditional(
    dualOrMapped(<K1 extends K, A extends V, B extends V>(patch: Patch<K1, A>, tree: BTree<K, B>) => {
      const opened = openChecked(order, tree)
      return checked(patch).flatMap((change) => {
        const expected = valueBefore(change)
        const found = get(order, opened, change.key)
        return agree(expected, found) ? [] : [conflictOf<K1, A | B>(change.key, expected, found, valueAfter(change))]
      })
    }),
  )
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

const mismatchAt = <K>(key: K, left: unknown, expected: unknown): Mismatch<K> => ({
  _tag: 'Mismatch',
  key,
  message: `At ${describe(key)} the first patch leaves ${shown(left)}, but the second expects ${shown(expected)}`,
})

const byKey = <K, A>(order: Order<K>, patch: Patch<K, A>): Tree<K, Change<K, A>> => {
  const entries = checked(patch).map((change) => [change.key, change] as const)
  const tree = loadSorted(order, packing(defaultHeader('BTree')), entries)
  if (tree._tag === 'OutOfOrder') throw new RangeError(`This patch is not in the Ord's order. ${tree.message}`)
  return tree
}

type Compose<K, V> = <K2 extends K, B extends V, K3 extends K = never, C extends V = never, T = number>(
  one: Patch<K2, B>,
  other?: (T & Patch<K3, C>) | number,
) => number extends T
  ? <K1 extends K, A extends V>(first: Patch<K1, A>) => Either<Mismatch<K1 | K2>, Patch<K1 | K2, A | B>>
  : Either<Mismatch<K2 | K3>, Patch<K2 | K3, B | C>>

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
  <K>(O: Ord<K>): Compose<K, unknown>
  <K, V>(O: Ord<K>, E: Eq<V> | undefined): Compose<K, V>
} = <K, V>(O: Ord<K>, E?: Eq<V>) => {
  const order = orderOf(O)
  const agree = agreement(E)
  return conditional(
    dualPair(<K1 extends K, A extends V, K2 extends K, B extends V>(first: Patch<K1, A>, second: Patch<K2, B>) => {
      type Step = Change<K1 | K2, A | B>
      let mismatch: Mismatch<K1 | K2> | undefined
      const both = (key: K1 | K2, earlier: Step, later: Step): Step | Absent => {
        if (!agree(valueAfter(earlier), valueBefore(later)))
          mismatch ??= mismatchAt(key, valueAfter(earlier), valueBefore(later))
        const before = valueBefore(earlier)
        const after = valueAfter(later)
        return agree(before, after) ? ABSENT : changeOf<K1 | K2, A | B>(key, before, after)
      }
      const all = combine<K1 | K2, Step, Step, Step>(
        order,
        { ...UNION, both, idempotent: false },
        byKey<K1, A>(order, first),
        byKey<K2, B>(order, second),
      )
      return mismatch ? left(mismatch) : right(collect(all, (_, change) => change))
    }),
  )
}
