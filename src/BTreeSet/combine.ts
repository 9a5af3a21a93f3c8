// Each of these skips the subtrees that two sets share, and takes them as `(first, second)` or as `(second)(first)`.
import type { Ord } from 'fp-ts/Ord'
import { INTERSECTION, SUBTRACTION, SYMMETRIC_DIFFERENCE, UNION } from '../core/pair/plan.js'
import { differences, NEVER_EQUAL } from '../core/pair/compare.js'
import { ABSENT } from '../core/node/node.js'
import type { BTreeSet } from '../internal/types.js'
import * as core from '../core/pair/compare.js'
import { narrowing, testing, widening } from '../internal/operations/pairs.js'
import { conditional, dualPair } from '../internal/dual.js'
import { orderOf, unboxChecked } from '../internal/boundary.js'

type Widening = <K>(O: Ord<K>) => {
  <K1 extends K, K2 extends K>(first: BTreeSet<K1>, second: BTreeSet<K2>): BTreeSet<K1 | K2>
  <K2 extends K>(second: BTreeSet<K2>): <K1 extends K>(first: BTreeSet<K1>) => BTreeSet<K1 | K2>
}

type Narrowing = <K>(O: Ord<K>) => {
  <K1 extends K>(first: BTreeSet<K1>, second: BTreeSet<K>): BTreeSet<K1>
  (second: BTreeSet<K>): <K1 extends K>(first: BTreeSet<K1>) => BTreeSet<K1>
}

type Test = <K>(O: Ord<K>) => {
  (first: BTreeSet<K>, second: BTreeSet<K>): boolean
  (second: BTreeSet<K>): (first: BTreeSet<K>) => boolean
}

/**
 * O(m log(n/m + 1)), and O(d log n) for versions d edits apart. The elements of either set.
 *
 * @example
 * const [a, b] = [[1, 2], [2, 3]].map((list) => BTreeSet.fromReadonlyArray(Order.number)(list))
 * assert.deepStrictEqual(pipe(a, BTreeSet.union(Order.number)(b), BTreeSet.toReadonlyArray), [1, 2, 3])
 *
 * @category combine
 */
export const union: Widening = /*#__PURE__*/ widening('BTreeSet', UNION)

/**
 * O(m log(n/m + 1)), and O(d log n) for versions d edits apart. The elements of the first set that are in the second.
 *
 * @example
 * const [a, b] = [[1, 2], [2, 3]].map((list) => BTreeSet.fromReadonlyArray(Order.number)(list))
 * assert.deepStrictEqual(pipe(a, BTreeSet.intersection(Order.number)(b), BTreeSet.toReadonlyArray), [2])
 *
 * @category combine
 */
export const intersection: Narrowing = /*#__PURE__*/ narrowing('BTreeSet', INTERSECTION)

/**
 * O(m log(n/m + 1)), and O(d log n) for versions d edits apart. The elements of the first set that are not in the
 * second.
 *
 * @example
 * const [a, b] = [[1, 2], [2, 3]].map((list) => BTreeSet.fromReadonlyArray(Order.number)(list))
 * assert.deepStrictEqual(pipe(a, BTreeSet.difference(Order.number)(b), BTreeSet.toReadonlyArray), [1])
 *
 * @category combine
 */
export const difference: Narrowing = /*#__PURE__*/ narrowing('BTreeSet', SUBTRACTION)

/**
 * O(m log(n/m + 1)), and O(d log n) for versions d edits apart. The elements that are in just one of the sets.
 *
 * @example
 * const [a, b] = [[1, 2], [2, 3]].map((list) => BTreeSet.fromReadonlyArray(Order.number)(list))
 * assert.deepStrictEqual(pipe(a, BTreeSet.symmetricDifference(Order.number)(b), BTreeSet.toReadonlyArray), [1, 3])
 *
 * @category combine
 */
export const symmetricDifference: Widening = /*#__PURE__*/ widening('BTreeSet', SYMMETRIC_DIFFERENCE)

/**
 * O(m log(n/m + 1)), and O(d log n) for versions d edits apart. Whether every element of the first set is in the
 * second.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.ok(pipe(BTreeSet.singleton(20), BTreeSet.isSubset(Order.number)(set)))
 *
 * @category compare
 */
export const isSubset: Test = /*#__PURE__*/ testing('BTreeSet', (order, first, second) =>
  core.isSubset(order, first, second, NEVER_EQUAL),
)

/**
 * O(m log(n/m + 1)). Whether no element is in both sets.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.ok(pipe(BTreeSet.singleton(25), BTreeSet.isDisjoint(Order.number)(set)))
 *
 * @category compare
 */
export const isDisjoint: Test = /*#__PURE__*/ testing('BTreeSet', core.isDisjoint)

/**
 * One difference between two sets.
 *
 * @category model
 */
export interface Change<K> {
  readonly _tag: 'Added' | 'Removed'
  readonly key: K
}

/**
 * O(d log n) for versions d edits apart, and O(n) at worst. What was added and removed on the way from `before` to
 * `after`, in ascending order.
 *
 * @example
 * const [a, b] = [[1, 2], [2, 3]].map((list) => BTreeSet.fromReadonlyArray(Order.number)(list))
 * assert.deepStrictEqual(pipe(a, BTreeSet.diff(Order.number)(b)), [{ _tag: 'Removed', key: 1 }, { _tag: 'Added', key: 3 }])
 *
 * @category compare
 */
export const diff = <K>(
  O: Ord<K>,
): (<K2 extends K, T extends BTreeSet<K> | number = number>(
  one: BTreeSet<K2>,
  other?: T,
) => (number extends T ? number : T) extends BTreeSet<infer K3>
  ? ReadonlyArray<Change<K2 | K3>>
  : <K1 extends K>(before: BTreeSet<K1>) => ReadonlyArray<Change<K1 | K2>>) => {
  const order = orderOf(O)
  return conditional(
    dualPair(<K1 extends K, K2 extends K>(before: BTreeSet<K1>, after: BTreeSet<K2>) => {
      const open = (set: BTreeSet<K1 | K2>) => unboxChecked(order, set, 'BTreeSet')
      return differences(order, open(before), open(after), NEVER_EQUAL, (key, was): Change<K1 | K2> => ({
        _tag: was === ABSENT ? 'Added' : 'Removed',
        key,
      }))
    }),
  )
}
