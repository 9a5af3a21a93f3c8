import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Range } from '../core/read/range.js'
import type { BTreeSet } from '../internal/types.js'
import * as keys from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'

/**
 * O(1). How many elements there are.
 *
 * @category query
 */
export const size: <K>(set: BTreeSet<K>) => number = /*#__PURE__*/ positions.size('BTreeSet')

/**
 * O(1). Whether there is no element.
 *
 * @category query
 */
export const isEmpty: <K>(set: BTreeSet<K>) => boolean = /*#__PURE__*/ positions.isEmpty('BTreeSet')

/**
 * O(log n). Whether an element is present.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.ok(pipe(set, BTreeSet.elem(Order.number)(20)))
 *
 * @category query
 */
export const elem: <K>(O: Ord<K>) => {
  (element: K, set: BTreeSet<K>): boolean
  (element: K): (set: BTreeSet<K>) => boolean
} = /*#__PURE__*/ keys.asking('BTreeSet', keys.has)

/**
 * O(log n). The least element.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(BTreeSet.min(set), O.some(10))
 *
 * @category query
 */
export const min: <K>(set: BTreeSet<K>) => Option<K> = /*#__PURE__*/ positions.peek('BTreeSet', 'first')

/**
 * O(log n). The greatest element.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(BTreeSet.max(set), O.some(30))
 *
 * @category query
 */
export const max: <K>(set: BTreeSet<K>) => Option<K> = /*#__PURE__*/ positions.peek('BTreeSet', 'last')

type Neighbour = <K>(O: Ord<K>) => {
  <K1 extends K>(bound: K, set: BTreeSet<K1>): Option<K1>
  (bound: K): <K1 extends K>(set: BTreeSet<K1>) => Option<K1>
}

/**
 * O(log n). The greatest element that is below `bound`.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.lookupLT(Order.number)(20)), O.some(10))
 *
 * @category neighbours
 */
export const lookupLT: Neighbour = /*#__PURE__*/ keys.nearest('BTreeSet', 'lt')

/**
 * O(log n). The greatest element that is not above `bound`.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.lookupLE(Order.number)(20)), O.some(20))
 *
 * @category neighbours
 */
export const lookupLE: Neighbour = /*#__PURE__*/ keys.nearest('BTreeSet', 'lte')

/**
 * O(log n). The least element that is above `bound`.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.lookupGT(Order.number)(20)), O.some(30))
 *
 * @category neighbours
 */
export const lookupGT: Neighbour = /*#__PURE__*/ keys.nearest('BTreeSet', 'gt')

/**
 * O(log n). The least element that is not below `bound`.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.lookupGE(Order.number)(15)), O.some(20))
 *
 * @category neighbours
 */
export const lookupGE: Neighbour = /*#__PURE__*/ keys.nearest('BTreeSet', 'gte')

/**
 * O(log n). The element at a position, counted from 0.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.at(1)), O.some(20))
 *
 * @category position
 */
export const at: (index: number) => <K>(set: BTreeSet<K>) => Option<K> = /*#__PURE__*/ positions.at('BTreeSet')

/**
 * O(log n). The position of an element.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.indexOf(Order.number)(30)), O.some(2))
 *
 * @category position
 */
export const indexOf: <K>(O: Ord<K>) => {
  (element: K, set: BTreeSet<K>): Option<number>
  (element: K): (set: BTreeSet<K>) => Option<number>
} = /*#__PURE__*/ keys.locating('BTreeSet', keys.indexOf)

/**
 * O(log n). How many elements are below `bound`, which need not be present.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.rank(Order.number)(25)), 2)
 *
 * @category position
 */
export const rank: <K>(O: Ord<K>) => {
  (bound: K, set: BTreeSet<K>): number
  (bound: K): (set: BTreeSet<K>) => number
} = /*#__PURE__*/ keys.locating('BTreeSet', keys.rank)

/**
 * O(log n). How many elements lie in a range.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.count(Order.number)({ gt: 10 })), 2)
 *
 * @category position
 */
export const count: <K>(O: Ord<K>) => {
  (range: Range<K>, set: BTreeSet<K>): number
  (range: Range<K>): (set: BTreeSet<K>) => number
} = /*#__PURE__*/ keys.count('BTreeSet')

/**
 * O(log n) to start, and O(1) an element. The elements in ascending order, lazily.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual([...BTreeSet.elements(set)], [10, 20, 30])
 *
 * @category read
 */
export const elements: <K>(set: BTreeSet<K>) => Iterable<K> = /*#__PURE__*/ positions.iterable('BTreeSet', 'forward')

/**
 * O(log n) to start, and O(1) an element. The elements in descending order, lazily.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual([...BTreeSet.elementsReversed(set)], [30, 20, 10])
 *
 * @category read
 */
export const elementsReversed: <K>(set: BTreeSet<K>) => Iterable<K> = /*#__PURE__*/ positions.iterable(
  'BTreeSet',
  'reverse',
)

/**
 * O(log n) to start, and O(1) an element. The elements in a range, lazily.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual([...BTreeSet.scan(Order.number)({ lte: 20, reverse: true })(set)], [20, 10])
 *
 * @category read
 */
export const scan: <K>(O: Ord<K>) => {
  <K1 extends K>(range: Range<K> & { readonly reverse?: boolean | undefined }, set: BTreeSet<K1>): Iterable<K1>
  (range: Range<K> & { readonly reverse?: boolean | undefined }): <K1 extends K>(set: BTreeSet<K1>) => Iterable<K1>
} = /*#__PURE__*/ keys.scan('BTreeSet')

/**
 * O(n). The elements in ascending order.
 *
 * @category read
 */
export const toReadonlyArray: <K>(set: BTreeSet<K>) => ReadonlyArray<K> = /*#__PURE__*/ positions.toArray('BTreeSet')

/**
 * O(n). A native `Set`, filled in ascending order.
 *
 * @category read
 */
export const toSet = <K>(set: BTreeSet<K>): Set<K> => new Set(elements(set))
