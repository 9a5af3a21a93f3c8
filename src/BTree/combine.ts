import type { Magma } from 'fp-ts/Magma'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import {
  combine,
  INTERSECTION,
  restrict,
  SUBTRACTION,
  SYMMETRIC_DIFFERENCE,
  UNION,
  type Plan,
} from '../core/pair/combine.js'
import { describe } from '../base/describe.js'
import { box, orAbsent, orderOf } from '../internal/boundary.js'
import { markIdempotent, planWith } from '../internal/combiner.js'
import { narrowing, widening } from '../internal/operations/pairs.js'
import type { BTree } from '../internal/types.js'
import { openChecked } from './open.js'
import type { Absent, Tree } from '../core/node/node.js'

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
  <K>(
    O: Ord<K>,
  ): <K2 extends K, B>(second: BTree<K2, B>) => <K1 extends K, A>(first: BTree<K1, A>) => BTree<K1 | K2, A | B>
  <K, A>(
    O: Ord<K>,
    M: Magma<A> | undefined,
  ): <K2 extends K>(second: BTree<K2, A>) => <K1 extends K>(first: BTree<K1, A>) => BTree<K1 | K2, A>
} = <K, A>(O: Ord<K>, M?: Magma<A>) => {
  const plan = planWith(UNION, M)
  const order = orderOf(O)
  return <K2 extends K>(second: BTree<K2, A>) =>
    <K1 extends K>(first: BTree<K1, A>): BTree<K1 | K2, A> =>
      box(combine<K1 | K2, A, A, A>(order, plan, openChecked(order, first), openChecked(order, second)))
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
  <K>(O: Ord<K>): (second: BTree<K, unknown>) => <K1 extends K, A>(first: BTree<K1, A>) => BTree<K1, A>
  <K, A>(
    O: Ord<K>,
    M: Magma<A> | undefined,
  ): (second: BTree<K, A>) => <K1 extends K>(first: BTree<K1, A>) => BTree<K1, A>
} = <K, A>(O: Ord<K>, M?: Magma<A>) => {
  const plan = planWith(INTERSECTION, M)
  const order = orderOf(O)
  return (second: BTree<K, A>) =>
    <K1 extends K>(first: BTree<K1, A>): BTree<K1, A> =>
      box(restrict(order, plan, openChecked(order, first), openChecked(order, second)))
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
export const subtract = <K>(
  O: Ord<K>,
): ((second: BTree<K, unknown>) => <K1 extends K, A>(first: BTree<K1, A>) => BTree<K1, A>) =>
  narrowing('BTree', SUBTRACTION)(O)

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
export const symmetricDifference = <K>(
  O: Ord<K>,
): (<K2 extends K, B>(second: BTree<K2, B>) => <K1 extends K, A>(first: BTree<K1, A>) => BTree<K1 | K2, A | B>) =>
  widening('BTree', SYMMETRIC_DIFFERENCE)(O)

type Word = 'keep' | 'drop'

type Kept<Rule, A> = 'keep' extends Rule ? A : never

/** A tree's own values stay only under a rule that may be `'keep'`. The compiler cannot follow that, hence the cast. */
const keptOnly = <K, All, Left extends All>(tree: Tree<K, All>): Tree<K, Left> => tree as Tree<K, Left>

const ruleOf = <Given extends unknown[], C>(
  name: string,
  rule: Word | ((...entry: Given) => Option<C>),
): Word | ((...entry: Given) => C | Absent) => {
  if (rule === 'keep' || rule === 'drop') return rule
  if (typeof rule === 'function') return (...entry) => orAbsent(rule(...entry))
  throw new TypeError(`The rule ${name} must be 'keep', 'drop' or a function, but is ${describe(rule)}`)
}

/**
 * As `union`, plus one call for each entry that a function decides. The general way to make one tree of two: `left`
 * rules the keys that only the first tree has, `right` those that only the second has, and `both` the rest, where
 * `'keep'` keeps the first's value. Functions are called in key order. Shared subtrees are skipped unless `both` is a
 * function.
 *
 * @example
 * const stock = BT.fromEntries(Order.string)([['fig', 5], ['kiwi', 2], ['lime', 1]])
 * const sold = BT.fromEntries(Order.string)([['fig', 1], ['kiwi', 2]])
 * const remaining = BT.merge(Order.string)({
 *   left: 'keep',
 *   right: 'drop',
 *   both: (_, had: number, gone: number) => (had > gone ? O.some(had - gone) : O.none),
 * })
 * assert.deepStrictEqual(pipe(stock, remaining(sold), BT.toReadonlyArray), [['fig', 4], ['lime', 1]])
 *
 * @category combine
 */
export const merge =
  <K>(O: Ord<K>) =>
  <A, B, C = never, D = C, E = C, const Left = Word, const Right = Word, const Both = Word>(rules: {
    readonly left: (Left & Word) | ((key: K, first: A) => Option<C>)
    readonly right: (Right & Word) | ((key: K, second: B) => Option<D>)
    readonly both: (Both & Word) | ((key: K, first: A, second: B) => Option<E>)
  }): (<K2 extends K, B1 extends B>(
    second: BTree<K2, B1>,
  ) => <K1 extends K, A1 extends A>(
    first: BTree<K1, A1>,
  ) => BTree<K1 | K2, C | D | E | Kept<Left, A1> | Kept<Right, B1> | Kept<Both, A1>>) => {
    const plan: Plan<K, A, B, C | D | E> = {
      first: ruleOf('left', rules?.left),
      second: ruleOf('right', rules.right),
      both: ruleOf('both', rules.both),
      idempotent: false,
    }
    const order = orderOf(O)
    return <K2 extends K, B1 extends B>(second: BTree<K2, B1>) =>
      <K1 extends K, A1 extends A>(first: BTree<K1, A1>) => {
        type Made = C | D | E
        const all = combine<K1 | K2, A1, B1, Made>(order, plan, openChecked(order, first), openChecked(order, second))
        return box(keptOnly<K1 | K2, A1 | B1 | Made, Made | Kept<Left, A1> | Kept<Right, B1> | Kept<Both, A1>>(all))
      }
  }
