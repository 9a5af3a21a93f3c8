import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Range } from '../core/read/range.js'
import * as keys from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'
import type { BTreeSet } from '../internal/types.js'

/**
 * O(log n). The elements in a range.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.slice(Order.number)({ gt: 10, lte: 20 }), BTreeSet.toReadonlyArray), [20])
 *
 * @category slice
 */
export const slice: <K>(O: Ord<K>) => {
  <K1 extends K>(range: Range<K>, set: BTreeSet<K1>): BTreeSet<K1>
  (range: Range<K>): <K1 extends K>(set: BTreeSet<K1>) => BTreeSet<K1>
} = /*#__PURE__*/ keys.within('BTreeSet')

/**
 * O(log n). The elements below `bound`, the one equal to it, and those above it.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * const [below, found, above] = pipe(set, BTreeSet.split(Order.number)(20))
 * assert.deepStrictEqual([BTreeSet.toReadonlyArray(below), found, BTreeSet.toReadonlyArray(above)], [[10], O.some(20), [30]])
 *
 * @category slice
 */
export const split: <K>(O: Ord<K>) => {
  <K1 extends K>(bound: K, set: BTreeSet<K1>): readonly [BTreeSet<K1>, Option<K1>, BTreeSet<K1>]
  (bound: K): <K1 extends K>(set: BTreeSet<K1>) => readonly [BTreeSet<K1>, Option<K1>, BTreeSet<K1>]
} = /*#__PURE__*/ keys.split('BTreeSet')

type Cut = (count: number) => <K>(set: BTreeSet<K>) => BTreeSet<K>

/**
 * O(log n). The `count` least elements.
 *
 * @category slice
 */
export const takeLeft: Cut = /*#__PURE__*/ positions.takeLeft('BTreeSet')

/**
 * O(log n). The `count` greatest elements.
 *
 * @category slice
 */
export const takeRight: Cut = /*#__PURE__*/ positions.takeRight('BTreeSet')

/**
 * O(log n). All but the `count` least elements.
 *
 * @category slice
 */
export const dropLeft: Cut = /*#__PURE__*/ positions.dropLeft('BTreeSet')

/**
 * O(log n). All but the `count` greatest elements.
 *
 * @category slice
 */
export const dropRight: Cut = /*#__PURE__*/ positions.dropRight('BTreeSet')

/**
 * O(log n). The `count` least elements, and the rest.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(BTreeSet.splitAt(1)(set).map(BTreeSet.toReadonlyArray), [[10], [20, 30]])
 *
 * @category slice
 */
export const splitAt: (count: number) => <K>(set: BTreeSet<K>) => readonly [BTreeSet<K>, BTreeSet<K>] =
  /*#__PURE__*/ positions.splitAt('BTreeSet')
