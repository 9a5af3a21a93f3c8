import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { openChecked } from '../BTree/private.js'
import { combine } from '../core/pair/combine.js'
import type { Plan } from '../core/pair/plan.js'
import type { Equals } from '../base/equals.js'
import { get } from '../core/read/find.js'
import { ABSENT, type Absent } from '../core/node/node.js'
import type { Order } from '../core/node/order.js'
import { box, orAbsent, orderOf } from '../internal/boundary.js'
import { left, right } from '../base/fp.js'
import type { BTree } from '../internal/types.js'
import { agreement, conflictOf, type Conflict } from './model.js'

/**
 * Two trees, and the one that both were made from.
 *
 * @category model
 */
export interface Versions<K, A> {
  readonly base: BTree<K, A>
  readonly ours: BTree<K, A>
  readonly theirs: BTree<K, A>
}

type Resolved<B> = unknown extends B ? never : B

/** A resolver that leaves its type unknown can only pick among the versions' own values, which the cast says. */
const resolved = <B>(choice: Option<B>): Option<Resolved<B>> => choice as Option<Resolved<B>>

/** Where the two sides agree the base cannot matter, so it is looked up only where they differ. */
const merged = <K, A, B>(
  order: Order<K>,
  agree: Equals<A | Absent>,
  versions: Versions<K, A>,
  resolve: (conflict: Conflict<K, A>) => B | Absent,
): BTree<K, A | B> => {
  const base = openChecked(order, versions?.base)
  const choose = (key: K, ours: A | Absent, theirs: A | Absent): A | B | Absent => {
    if (agree(ours, theirs)) return ours
    const was = get(order, base, key)
    return agree(was, theirs) ? ours : agree(was, ours) ? theirs : resolve(conflictOf<K, A>(key, was, ours, theirs))
  }
  const plan: Plan<K, A, A, A | B> = {
    first: (key, ours) => choose(key, ours, ABSENT),
    second: (key, theirs) => choose(key, ABSENT, theirs),
    both: choose,
    idempotent: true,
  }
  return box(combine(order, plan, openChecked(order, versions.ours), openChecked(order, versions.theirs)))
}

/**
 * O(d log n) for sides d edits apart: it skips shared subtrees. A tree with the changes of both sides, or every key that
 * they changed in different ways. The same change on both sides is no conflict.
 *
 * @example
 * const upsertAt = BT.upsertAt(Order.string)
 * const merge = Patch.merge3(Order.string)
 * const base = BT.singleton('a', 1)
 * const ours = upsertAt('a', 2, base)
 * assert.deepStrictEqual(pipe(merge({ base, ours, theirs: upsertAt('b', 3, base) }), E.map(BT.values)), E.right([2, 3]))
 * assert.deepStrictEqual(
 *   merge({ base, ours, theirs: BT.empty }),
 *   E.left([{ key: 'a', base: O.some(1), ours: O.some(2), theirs: O.none }]),
 * )
 *
 * @category merge
 */
export const merge3: {
  <K>(O: Ord<K>): <K1 extends K, A>(versions: Versions<K1, A>) => Either<ReadonlyArray<Conflict<K1, A>>, BTree<K1, A>>
  <K, V>(
    O: Ord<K>,
    E: Eq<V> | undefined,
  ): <K1 extends K, A extends V>(versions: Versions<K1, A>) => Either<ReadonlyArray<Conflict<K1, A>>, BTree<K1, A>>
} = <K, V>(O: Ord<K>, E?: Eq<V>) => {
  const order = orderOf(O)
  const agree = agreement(E)
  return <K1 extends K, A extends V>(versions: Versions<K1, A>) => {
    const found: Conflict<K1, A>[] = []
    const tree = merged<K1, A, never>(order, agree, versions, (conflict) => {
      found.push(conflict)
      return ABSENT
    })
    return found.length > 0 ? left(found) : right(tree)
  }
}

/**
 * As {@link merge3}, but `resolve` decides each conflict, in key order: `none` leaves the key out. It skips shared
 * subtrees.
 *
 * @example
 * const theirsWin = Patch.merge3With(Order.string, (conflict) => conflict.theirs)
 * const merged = theirsWin({ base: BT.singleton('a', 1), ours: BT.singleton('a', 2), theirs: BT.singleton('a', 3) })
 * assert.deepStrictEqual(BT.values(merged), [3])
 *
 * @category merge
 */
export const merge3With = <K, A, B extends A = A>(
  O: Ord<K>,
  resolve: (conflict: Conflict<K, A>) => Option<B>,
  E?: Eq<A>,
): (<K1 extends K, A1 extends A>(
  versions: Versions<K1, A1> & Versions<K, A>,
) => BTree<K1, A1 | (unknown extends B ? never : B)>) => {
  const order = orderOf(O)
  const agree = agreement(E)
  return <K1 extends K, A1 extends A>(versions: NoInfer<Versions<K1, A1>>) =>
    merged<K1, A1, Resolved<B>>(order, agree, versions, (conflict) => orAbsent(resolved(resolve(conflict))))
}
