import type { Magma } from 'fp-ts/Magma'
import type { Ord } from 'fp-ts/Ord'
import { combine, restrict } from '../core/pair/combine.js'
import { INTERSECTION, SUBTRACTION, SYMMETRIC_DIFFERENCE, UNION } from '../core/pair/plan.js'
import { box, orderOf } from '../internal/boundary.js'
import { conditional, dualPair } from '../internal/dual.js'
import { markIdempotent, planWith } from '../internal/combiner.js'
import { narrowing, widening } from '../internal/operations/pairs.js'
import type { BTree } from '../internal/types.js'
import { openChecked } from './private.js'

// Each of these takes its trees as `(first, second)` or as `(second)(first)`. internal/dual.ts explains their types.

type Widening<K> = <K2 extends K, B, T extends BTree<K, unknown> | number = number>(
  one: BTree<K2, B>,
  other?: T,
) => (number extends T ? number : T) extends BTree<infer K3, infer C>
  ? BTree<K2 | K3, B | C>
  : <K1 extends K, A>(first: BTree<K1, A>) => BTree<K1 | K2, A | B>

type Narrowing<K> = {
  <K1 extends K, A>(first: BTree<K1, A>, second: BTree<K, unknown>): BTree<K1, A>
  (second: BTree<K, unknown>): <K1 extends K, A>(first: BTree<K1, A>) => BTree<K1, A>
}

/**
 * O(m log(n/m + 1)), and O(d log n) for versions d edits apart. The entries of both trees. Where both have a key, its
 * value is `M.concat(first's, second's)`, or without `M` the first's. Shared subtrees are skipped unless there is an
 * `M` that was not declared {@link idempotent}.
 *
 * @example
 * const first = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * const second = BT.fromEntries(Order.string)([['b', 10], ['c', 20]])
 * assert.deepStrictEqual(pipe(first, BT.union(Order.string)(second), BT.values), [1, 2, 20])
 * assert.deepStrictEqual(pipe(first, BT.union(Order.string, N.SemigroupSum)(second), BT.values), [1, 12, 20])
 *
 * @category combine
 */
export const union: {
  <K>(O: Ord<K>): Widening<K>
  <K, A>(
    O: Ord<K>,
    M: Magma<A> | undefined,
  ): <K2 extends K, T extends BTree<K, A> | number = number>(
    one: BTree<K2, A>,
    other?: T,
  ) => (number extends T ? number : T) extends BTree<infer K3, unknown>
    ? BTree<K2 | K3, A>
    : <K1 extends K>(first: BTree<K1, A>) => BTree<K1 | K2, A>
} = <K, A>(O: Ord<K>, M?: Magma<A>) => {
  const plan = planWith(UNION, M)
  const order = orderOf(O)
  return conditional(
    dualPair(<K1 extends K, K2 extends K>(first: BTree<K1, A>, second: BTree<K2, A>): BTree<K1 | K2, A> =>
      box(combine<K1 | K2, A, A, A>(order, plan, openChecked(order, first), openChecked(order, second))),
    ),
  )
}

/**
 * O(m log(n/m + 1)), and O(d log n) for versions d edits apart. The keys that both trees have, each with the value
 * `M.concat(first's, second's)`, or without `M` the first's. Shared subtrees are skipped unless there is an `M` that
 * was not declared {@link idempotent}.
 *
 * @example
 * const first = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * const second = BT.fromEntries(Order.string)([['b', 10], ['c', 20]])
 * assert.deepStrictEqual(pipe(first, BT.intersection(Order.string)(second), BT.toReadonlyArray), [['b', 2]])
 *
 * @category combine
 */
export const intersection: {
  <K>(O: Ord<K>): Narrowing<K>
  <K, A>(
    O: Ord<K>,
    M: Magma<A> | undefined,
  ): {
    <K1 extends K>(first: BTree<K1, A>, second: BTree<K, A>): BTree<K1, A>
    (second: BTree<K, A>): <K1 extends K>(first: BTree<K1, A>) => BTree<K1, A>
  }
} = <K, A>(O: Ord<K>, M?: Magma<A>) => {
  const plan = planWith(INTERSECTION, M)
  const order = orderOf(O)
  return dualPair(<K1 extends K>(first: BTree<K1, A>, second: BTree<K, A>): BTree<K1, A> =>
    box(restrict(order, plan, openChecked(order, first), openChecked(order, second))),
  )
}

/**
 * O(1). Declares that `concat(a, a)` is `a`, which lets `union` and `intersection` skip shared subtrees. `concat` is
 * then never asked about two identical values.
 *
 * @example
 * const highest = BT.idempotent({ concat: (a: number, b: number) => Math.max(a, b) })
 * const scores = BT.singleton('a', 1)
 * assert.strictEqual(pipe(scores, BT.union(Order.string, highest)(scores)), scores)
 *
 * @category combine
 */
export const idempotent = <A, M extends Magma<A> = Magma<A>>(M: M & Magma<A>): M => markIdempotent<M, A>(M)

/**
 * O(m log(n/m + 1)), and O(d log n) for versions d edits apart: it skips shared subtrees. The first tree's entries
 * whose keys the second lacks.
 *
 * @example
 * const first = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * assert.deepStrictEqual(pipe(first, BT.subtract(Order.string)(BT.singleton('b', true)), BT.keys), ['a'])
 *
 * @category combine
 */
export const subtract = <K>(O: Ord<K>): Narrowing<K> => narrowing('BTree', SUBTRACTION)(O)

/**
 * O(m log(n/m + 1)), and O(d log n) for versions d edits apart: it skips shared subtrees. The entries whose keys only
 * one of the trees has. This is what fp-ts's `ReadonlyMap` calls `difference`.
 *
 * @example
 * const first = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * const second = BT.fromEntries(Order.string)([['b', 10], ['c', 20]])
 * assert.deepStrictEqual(pipe(first, BT.symmetricDifference(Order.string)(second), BT.keys), ['a', 'c'])
 *
 * @category combine
 */
export const symmetricDifference = <K>(O: Ord<K>): Widening<K> => widening('BTree', SYMMETRIC_DIFFERENCE)(O)
