// By key, all the entries of a key stay or go together. By count, the two sides' entries of a key are paired off from
// the first, whatever their values, as in bags. All but `concat` skip the subtrees that the two sides share.
import type { Ord } from 'fp-ts/Ord'
import { INTERSECTION, SUBTRACTION, SYMMETRIC_DIFFERENCE, UNION } from '../core/pair/plan.js'
import { combineGroups, restrictGroups, type GroupPlan, type GroupRestriction } from '../core/pair/combineGroups.js'
import type { BTreeMultiMap } from '../internal/types.js'
import * as core from '../core/pair/compare.js'
import { narrowing, testing, widening } from '../internal/operations/pairs.js'
import type { Order } from '../core/node/order.js'
import type { Tree } from '../core/node/node.js'
import { box, orderOf, unboxChecked } from '../internal/boundary.js'
import { conditional, dualPair } from '../internal/dual.js'

type Widening = <K>(
  O: Ord<K>,
) => <K2 extends K, B, T extends BTreeMultiMap<K, unknown> | number = number>(
  one: BTreeMultiMap<K2, B>,
  other?: T,
) => (number extends T ? number : T) extends BTreeMultiMap<infer K3, infer C>
  ? BTreeMultiMap<K2 | K3, B | C>
  : <K1 extends K, A>(first: BTreeMultiMap<K1, A>) => BTreeMultiMap<K1 | K2, A | B>

type Narrowing = <K>(O: Ord<K>) => {
  <K1 extends K, A>(first: BTreeMultiMap<K1, A>, second: BTreeMultiMap<K, unknown>): BTreeMultiMap<K1, A>
  (second: BTreeMultiMap<K, unknown>): <K1 extends K, A>(first: BTreeMultiMap<K1, A>) => BTreeMultiMap<K1, A>
}

type Test = <K>(O: Ord<K>) => {
  (first: BTreeMultiMap<K, unknown>, second: BTreeMultiMap<K, unknown>): boolean
  (second: BTreeMultiMap<K, unknown>): (first: BTreeMultiMap<K, unknown>) => boolean
}

const open = <K, A>(order: Order<K>, map: BTreeMultiMap<K, A>): Tree<K, A> => unboxChecked(order, map, 'BTreeMultiMap')

const wideningByKey =
  (plan: GroupPlan): Widening =>
  <K>(O: Ord<K>) => {
    const order = orderOf(O)
    return conditional(
      dualPair(
        <K1 extends K, A, K2 extends K, B>(
          first: BTreeMultiMap<K1, A>,
          second: BTreeMultiMap<K2, B>,
        ): BTreeMultiMap<K1 | K2, A | B> =>
          box(combineGroups<K1 | K2, A | B>(order, plan, open<K1, A>(order, first), open<K2, B>(order, second))),
      ),
    )
  }

const narrowingByKey =
  (plan: GroupRestriction): Narrowing =>
  <K>(O: Ord<K>) => {
    const order = orderOf(O)
    return dualPair(
      <K1 extends K, A>(first: BTreeMultiMap<K1, A>, second: BTreeMultiMap<K, unknown>): BTreeMultiMap<K1, A> =>
        box(restrictGroups(order, plan, open(order, first), open(order, second))),
    )
  }

/**
 * O(m log(n/m + 1)). All the entries of both. Under each key, the first's come before the second's.
 *
 * @example
 * const from = BTreeMultiMap.fromEntries(Order.number)
 * const [a, b] = [from([[1, 'a'], [2, 'b']]), from([[2, 'x'], [2, 'y'], [3, 'z']])]
 * assert.deepStrictEqual(pipe(a, BTreeMultiMap.concat(Order.number)(b), BTreeMultiMap.values), ['a', 'b', 'x', 'y', 'z'])
 *
 * @category combine
 */
export const concat: Widening = /*#__PURE__*/ wideningByKey({ first: true, second: true, both: 'all' })

/**
 * O(m log(n/m + 1)), skipping shared subtrees. The first's entries, and the second's under the keys that the first
 * lacks.
 *
 * @example
 * const from = BTreeMultiMap.fromEntries(Order.number)
 * const [a, b] = [from([[1, 'a'], [2, 'b']]), from([[2, 'x'], [2, 'y'], [3, 'z']])]
 * assert.deepStrictEqual(pipe(a, BTreeMultiMap.unionByKey(Order.number)(b), BTreeMultiMap.values), ['a', 'b', 'z'])
 *
 * @category combine by key
 */
export const unionByKey: Widening = /*#__PURE__*/ wideningByKey({ first: true, second: true, both: 'first' })

/**
 * O(m log(n/m + 1)), skipping shared subtrees. The first's entries under the keys that the second has.
 *
 * @example
 * const from = BTreeMultiMap.fromEntries(Order.number)
 * const [a, b] = [from([[1, 'a'], [2, 'b']]), from([[2, 'x'], [2, 'y'], [3, 'z']])]
 * assert.deepStrictEqual(pipe(b, BTreeMultiMap.intersectionByKey(Order.number)(a), BTreeMultiMap.values), ['x', 'y'])
 *
 * @category combine by key
 */
export const intersectionByKey: Narrowing = /*#__PURE__*/ narrowingByKey({ first: false, second: false, both: 'first' })

/**
 * O(m log(n/m + 1)), skipping shared subtrees. The first's entries under the keys that the second lacks.
 *
 * @example
 * const from = BTreeMultiMap.fromEntries(Order.number)
 * const [a, b] = [from([[1, 'a'], [2, 'b']]), from([[2, 'x'], [2, 'y'], [3, 'z']])]
 * assert.deepStrictEqual(pipe(b, BTreeMultiMap.subtractByKey(Order.number)(a), BTreeMultiMap.values), ['z'])
 *
 * @category combine by key
 */
export const subtractByKey: Narrowing = /*#__PURE__*/ narrowingByKey({ first: true, second: false, both: 'none' })

/**
 * O(m log(n/m + 1)), skipping shared subtrees. The entries under the keys that just one side has.
 *
 * @example
 * const from = BTreeMultiMap.fromEntries(Order.number)
 * const [a, b] = [from([[1, 'a'], [2, 'b']]), from([[2, 'x'], [2, 'y'], [3, 'z']])]
 * assert.deepStrictEqual(pipe(a, BTreeMultiMap.symmetricDifferenceByKey(Order.number)(b), BTreeMultiMap.values), ['a', 'z'])
 *
 * @category combine by key
 */
export const symmetricDifferenceByKey: Widening = /*#__PURE__*/ wideningByKey({
  first: true,
  second: true,
  both: 'none',
})

/**
 * O(m log(n/m + 1)), skipping shared subtrees. Each key as often as the side that has it more: the first's entries, and
 * then the second's last ones.
 *
 * @example
 * const from = BTreeMultiMap.fromEntries(Order.number)
 * const [a, b] = [from([[1, 'a'], [2, 'b']]), from([[2, 'x'], [2, 'y'], [3, 'z']])]
 * assert.deepStrictEqual(pipe(a, BTreeMultiMap.unionByCount(Order.number)(b), BTreeMultiMap.values), ['a', 'b', 'y', 'z'])
 *
 * @category combine by count
 */
export const unionByCount: Widening = /*#__PURE__*/ widening('BTreeMultiMap', UNION)

/**
 * O(m log(n/m + 1)), skipping shared subtrees. Each key as often as the side that has it less: the first's earliest
 * entries.
 *
 * @example
 * const from = BTreeMultiMap.fromEntries(Order.number)
 * const [a, b] = [from([[1, 'a'], [2, 'b']]), from([[2, 'x'], [2, 'y'], [3, 'z']])]
 * assert.deepStrictEqual(pipe(b, BTreeMultiMap.intersectionByCount(Order.number)(a), BTreeMultiMap.values), ['x'])
 *
 * @category combine by count
 */
export const intersectionByCount: Narrowing = /*#__PURE__*/ narrowing('BTreeMultiMap', INTERSECTION)

/**
 * O(m log(n/m + 1)), skipping shared subtrees. The first's entries, less as many of each key's earliest as the second
 * has.
 *
 * @example
 * const from = BTreeMultiMap.fromEntries(Order.number)
 * const [a, b] = [from([[1, 'a'], [2, 'b']]), from([[2, 'x'], [2, 'y'], [3, 'z']])]
 * assert.deepStrictEqual(pipe(b, BTreeMultiMap.subtractByCount(Order.number)(a), BTreeMultiMap.values), ['y', 'z'])
 *
 * @category combine by count
 */
export const subtractByCount: Narrowing = /*#__PURE__*/ narrowing('BTreeMultiMap', SUBTRACTION)

/**
 * O(m log(n/m + 1)), skipping shared subtrees. For each key, the last entries of the side that has more, as many as it
 * has more.
 *
 * @example
 * const from = BTreeMultiMap.fromEntries(Order.number)
 * const [a, b] = [from([[1, 'a'], [2, 'b']]), from([[2, 'x'], [2, 'y'], [3, 'z']])]
 * assert.deepStrictEqual(pipe(a, BTreeMultiMap.symmetricDifferenceByCount(Order.number)(b), BTreeMultiMap.values), ['a', 'y', 'z'])
 *
 * @category combine by count
 */
export const symmetricDifferenceByCount: Widening = /*#__PURE__*/ widening('BTreeMultiMap', SYMMETRIC_DIFFERENCE)

/**
 * O(m log(n/m + 1)), skipping shared subtrees. Whether the second has each of the first's keys at least as often.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.ok(pipe(BTreeMultiMap.singleton(2, 'any'), BTreeMultiMap.isSubsetByCount(Order.number)(log)))
 *
 * @category compare
 */
export const isSubsetByCount: Test = /*#__PURE__*/ testing('BTreeMultiMap', (order, first, second) =>
  core.isSubset(order, first, second, () => true),
)

/**
 * O(m log(n/m + 1)), skipping shared subtrees. Whether the second has each of the first's keys.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.ok(pipe(BTreeMultiMap.fromEntries(Order.number)([[1, 'x'], [1, 'y']]), BTreeMultiMap.isSubsetByKey(Order.number)(log)))
 *
 * @category compare
 */
export const isSubsetByKey: Test = <K>(O: Ord<K>) => {
  const subtract = subtractByKey(O)
  return dualPair(
    (first: BTreeMultiMap<K, unknown>, second: BTreeMultiMap<K, unknown>) => subtract(first, second).size === 0,
  )
}

/**
 * O(m log(n/m + 1)). Whether no key is on both sides.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.ok(pipe(BTreeMultiMap.singleton(3, 'a'), BTreeMultiMap.isDisjoint(Order.number)(log)))
 *
 * @category compare
 */
export const isDisjoint: Test = /*#__PURE__*/ testing('BTreeMultiMap', core.isDisjoint)
