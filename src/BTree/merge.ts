import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { describe } from '../base/describe.js'
import type { Absent, Tree } from '../core/node/node.js'
import { combine } from '../core/pair/combine.js'
import type { Plan } from '../core/pair/plan.js'
import { box, orAbsent, orderOf } from '../internal/boundary.js'
import { conditional, dualPair } from '../internal/dual.js'
import type { BTree } from '../internal/types.js'
import { openChecked } from './private.js'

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
 * What `merge` does with the keys that only the first tree has, with those that only the second has, and with the rest.
 * `A` and `B` are the trees' values, and `C`, `D` and `E` what the three functions make of them.
 *
 * @category model
 */
export interface MergeRules<K, A, B, C, D, E, Left, Right, Both> {
  readonly left: (Left & Word) | ((key: K, first: A) => Option<C>)
  readonly right: (Right & Word) | ((key: K, second: B) => Option<D>)
  readonly both: (Both & Word) | ((key: K, first: A, second: B) => Option<E>)
}

/** Chooses by the number of trees that came with the rules. `One` and `Other` are the types of those two arguments. */
type ByCount<One, Other, IfNone, IfOne, IfTwo> = number extends One ? IfNone : unknown extends Other ? IfOne : IfTwo

/** `Result`, unless the arguments are untyped and so cannot be counted. Then the result is untyped too. */
type Unchecked<Arguments, Result> = 0 extends 1 & Arguments ? NoInfer<Arguments> : Result

// One signature for the three forms, since an overloaded function loses its type parameters in `pipe(rules, merge(O))`.
type Merge<K> = <
  A,
  B,
  C = never,
  D = C,
  E = C,
  const Left = Word,
  const Right = Word,
  const Both = Word,
  K1 extends K = K,
  KOne extends K = K,
  KOther extends K = K,
  VOne = never,
  VOther = never,
  One = number,
  Other = unknown,
>(
  rules: ByCount<
    One,
    Other,
    MergeRules<K, A, B, C, D, E, Left, Right, Both>,
    MergeRules<NoInfer<K1 | KOne>, A, NoInfer<VOne>, C, D, E, Left, Right, Both>,
    MergeRules<NoInfer<KOne | KOther>, NoInfer<VOne>, NoInfer<VOther>, C, D, E, Left, Right, Both>
  >,
  one?: (One & BTree<KOne, VOne>) | number,
  other?: Other & (number extends One ? unknown : BTree<KOther, VOther>),
) => Unchecked<
  One | Other,
  ByCount<
    One,
    Other,
    <K2 extends K, V extends A | B, T extends BTree<K, B> | number = number>(
      one: BTree<K2, V> & BTree<K, T extends number ? B : A>,
      other?: T,
    ) => (number extends T ? number : T) extends BTree<infer K3, infer B1>
      ? BTree<K2 | K3, C | D | E | Kept<Left, V> | Kept<Right, B1> | Kept<Both, V>>
      : <K3 extends K, A1 extends A>(
          first: BTree<K3, A1>,
        ) => BTree<K2 | K3, C | D | E | Kept<Left, A1> | Kept<Right, V> | Kept<Both, A1>>,
    <K3 extends K1, A1 extends A>(
      first: BTree<K3, A1> & BTree<K1, A>,
    ) => BTree<KOne | K3, C | D | E | Kept<Left, A1> | Kept<Right, VOne> | Kept<Both, A1>>,
    BTree<KOne | KOther, C | D | E | Kept<Left, VOne> | Kept<Right, VOther> | Kept<Both, VOne>>
  >
>

/**
 * As `union`, plus one call for each entry that a function decides. The general way to make one tree of two: `left`
 * rules the keys that only the first tree has, `right` those that only the second has, and `both` the rest, where
 * `'keep'` keeps the first's value. Functions are called in key order. Shared subtrees are skipped unless `both` is a
 * function.
 *
 * The functions' arguments are inferred from the trees in `merge(O)(rules, first, second)` and in
 * `pipe(first, merge(O)(rules, second))`. Rules in a call of their own have no tree to go by, and need annotations.
 *
 * @example
 * const stock = BT.fromEntries(Order.string)([['fig', 5], ['kiwi', 2], ['lime', 1]])
 * const sold = BT.fromEntries(Order.string)([['fig', 1], ['kiwi', 2]])
 * const remaining = BT.merge(Order.string)(
 *   { left: 'keep', right: 'drop', both: (_, had, gone) => (had > gone ? O.some(had - gone) : O.none) },
 *   stock,
 *   sold,
 * )
 * assert.deepStrictEqual(BT.toReadonlyArray(remaining), [['fig', 4], ['lime', 1]])
 *
 * @category combine
 */
export const merge = <K>(O: Ord<K>): Merge<K> => {
  const by = <A, B, C, D, E, Left, Right, Both>(rules: MergeRules<K, A, B, C, D, E, Left, Right, Both>) => {
    const plan: Plan<K, A, B, C | D | E> = {
      first: ruleOf('left', rules?.left),
      second: ruleOf('right', rules.right),
      both: ruleOf('both', rules.both),
      idempotent: false,
    }
    const order = orderOf(O)
    return conditional(
      dualPair(<K1 extends K, A1 extends A, B1 extends B>(first: BTree<K1, A1>, second: BTree<K1, B1>) => {
        type Made = C | D | E
        const all = combine<K1, A1, B1, Made>(order, plan, openChecked(order, first), openChecked(order, second))
        return box(keptOnly<K1, A1 | B1 | Made, Made | Kept<Left, A1> | Kept<Right, B1> | Kept<Both, A1>>(all))
      }),
    )
  }
  return conditional((rules: Parameters<typeof by>[0], ...trees: unknown[]) =>
    typeof trees[0] === 'object' ? Reflect.apply(by(rules), undefined, trees) : by(rules),
  )
}
