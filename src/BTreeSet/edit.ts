import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { put } from '../core/write/edit.js'
import type { Range } from '../core/read/range.js'
import type { BTreeSet, KeyAfter } from '../internal/types.js'
import * as core from '../core/write/edit.js'
import * as keys from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'
import { box, orderOf, unboxChecked } from '../internal/boundary.js'
import { dual2 } from '../internal/dual.js'

// As in BTree/edit.ts, the first of each pair takes the type from the set, and the second serves `empty`.
type Adding = <K>(O: Ord<K>) => {
  <K1>(element: NoInfer<K1>, set: BTreeSet<K1> & BTreeSet<K>): BTreeSet<K1>
  <K1 extends K>(element: K1, set: BTreeSet<never>): BTreeSet<KeyAfter<never, K1, K>>
  <K1 extends K = never>(element: NoInfer<K1>): (set: BTreeSet<K1>) => BTreeSet<K1>
  <K1 extends K>(element: K1): <K2 extends K>(set: BTreeSet<K2>) => BTreeSet<KeyAfter<K2, K1, K>>
}

/**
 * O(log n). Adds an element. The same set comes back if an equal one is there.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.insert(Order.number)(15), BTreeSet.toReadonlyArray), [10, 15, 20, 30])
 *
 * @category edit
 */
export const insert: Adding = <K>(O: Ord<K>) => {
  const order = orderOf(O)
  return dual2(<K1 extends K>(element: K1, set: BTreeSet<K1>): BTreeSet<K1> =>
    box(put(order, unboxChecked(order, set, 'BTreeSet'), element, undefined)),
  )
}

/**
 * O(log n). Removes an element. The same set comes back if it is not there.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.remove(Order.number)(20), BTreeSet.toReadonlyArray), [10, 30])
 *
 * @category edit
 */
export const remove: <K>(O: Ord<K>) => {
  <K1 extends K>(element: K, set: BTreeSet<K1>): BTreeSet<K1>
  (element: K): <K1 extends K>(set: BTreeSet<K1>) => BTreeSet<K1>
} = <K>(O: Ord<K>) => {
  const order = orderOf(O)
  return dual2(<K1 extends K>(element: K, set: BTreeSet<K1>): BTreeSet<K1> =>
    box(core.remove(order, unboxChecked(order, set, 'BTreeSet'), element)),
  )
}

/**
 * O(log n). Removes an element that is there, and adds one that is not.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.toggle(Order.number)(20), BTreeSet.toggle(Order.number)(5), BTreeSet.toReadonlyArray), [5, 10, 30])
 *
 * @category edit
 */
export const toggle: Adding = <K>(O: Ord<K>) => {
  const order = orderOf(O)
  return dual2(<K1 extends K>(element: K1, set: BTreeSet<K1>): BTreeSet<K1> => {
    const tree = unboxChecked(order, set, 'BTreeSet')
    const added = put(order, tree, element, undefined)
    return box(added === tree ? core.remove(order, tree, element) : added)
  })
}

/**
 * O(log n). Removes the elements in a range.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.removeRange(Order.number)({ gte: 20 }), BTreeSet.toReadonlyArray), [10])
 *
 * @category edit
 */
export const removeRange: <K>(O: Ord<K>) => {
  <K1 extends K>(range: Range<K>, set: BTreeSet<K1>): BTreeSet<K1>
  (range: Range<K>): <K1 extends K>(set: BTreeSet<K1>) => BTreeSet<K1>
} = /*#__PURE__*/ keys.without('BTreeSet')

/**
 * O(log n). Removes the element at a position, or gives `none` if there is no such position.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.removeAtIndex(0), O.map(BTreeSet.toReadonlyArray)), O.some([20, 30]))
 *
 * @category edit
 */
export const removeAtIndex: (index: number) => <K>(set: BTreeSet<K>) => Option<BTreeSet<K>> =
  /*#__PURE__*/ positions.deleteAt('BTreeSet')

/**
 * O(log n). The least element, and the set without it.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(BTreeSet.popMin(set), O.map(([least, rest]) => [least, rest.size])), O.some([10, 2]))
 *
 * @category edit
 */
export const popMin: <K>(set: BTreeSet<K>) => Option<readonly [K, BTreeSet<K>]> = /*#__PURE__*/ positions.pop(
  'BTreeSet',
  'first',
)

/**
 * O(log n). The greatest element, and the set without it.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(BTreeSet.popMax(set), O.map(([greatest, rest]) => [greatest, rest.size])), O.some([30, 2]))
 *
 * @category edit
 */
export const popMax: <K>(set: BTreeSet<K>) => Option<readonly [K, BTreeSet<K>]> = /*#__PURE__*/ positions.pop(
  'BTreeSet',
  'last',
)
