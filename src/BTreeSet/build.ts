import type { Either } from 'fp-ts/Either'
import type { Ord } from 'fp-ts/Ord'
import type { OutOfOrder } from '../core/write/load.js'
import { defaultHeader, type Options } from '../core/node/widths.js'
import { box, unbox } from '../internal/boundary.js'
import type { BTree, BTreeSet, KeyOf } from '../internal/types.js'
import * as core from '../core/write/load.js'
import * as keys from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'

/**
 * The set with no elements.
 *
 * @example
 * assert.deepStrictEqual(pipe(BTreeSet.empty, BTreeSet.insert(Order.number)(1), BTreeSet.toReadonlyArray), [1])
 *
 * @category build
 */
export const empty: BTreeSet<never> = /*#__PURE__*/ positions.empty('BTreeSet')

/**
 * O(1). An empty set whose nodes will have the given fan-out.
 *
 * @example
 * assert.deepStrictEqual(BTreeSet.emptyWith<string>({ fanout: 4 }).size, 0)
 *
 * @category build
 */
export const emptyWith: <K = never>(options?: Options) => BTreeSet<K> = /*#__PURE__*/ positions.emptyWith('BTreeSet')

/**
 * O(1). A set of one element.
 *
 * @example
 * assert.deepStrictEqual(BTreeSet.toReadonlyArray(BTreeSet.singleton('a')), ['a'])
 *
 * @category build
 */
export const singleton = <K>(element: K): BTreeSet<K> =>
  box(positions.single(defaultHeader('BTreeSet'), element, undefined))

/**
 * O(n log n). A set of elements in any order. Of equal ones the first stays.
 *
 * @example
 * assert.deepStrictEqual(BTreeSet.toReadonlyArray(BTreeSet.fromIterable(Order.string)(new Set(['b', 'a']))), ['a', 'b'])
 *
 * @category build
 */
export const fromIterable = <K>(
  O: Ord<K>,
  options?: Options,
): (<K1>(elements: Iterable<K1 & K>) => BTreeSet<KeyOf<K1, K>>) => {
  const [order, packed] = keys.loading('BTreeSet', O, options)
  return (elements) => box(core.load(order, packed, core.keysOnly(core.readAll(elements))))
}

/**
 * O(n log n). `fromIterable`, under the name that fp-ts uses.
 *
 * @example
 * assert.deepStrictEqual(BTreeSet.toReadonlyArray(BTreeSet.fromReadonlyArray(Order.number)([2, 1, 2])), [1, 2])
 *
 * @category build
 */
export const fromReadonlyArray: <K>(
  O: Ord<K>,
  options?: Options,
) => <K1>(elements: ReadonlyArray<K1 & K>) => BTreeSet<KeyOf<K1, K>> = fromIterable

/**
 * O(n log n). A set of a native set's elements. Of those that the `Ord` calls equal, the first stays.
 *
 * @example
 * assert.deepStrictEqual(BTreeSet.toReadonlyArray(BTreeSet.fromSet(Order.number)(new Set([2, 1]))), [1, 2])
 *
 * @category build
 */
export const fromSet: <K>(
  O: Ord<K>,
  options?: Options,
) => <K1>(elements: ReadonlySet<K1 & K>) => BTreeSet<KeyOf<K1, K>> = fromIterable

/**
 * O(n). A set of elements that strictly ascend, or the first position at which they do not.
 *
 * @example
 * assert.deepStrictEqual(pipe(BTreeSet.fromSorted(Order.number)([1, 3, 2]), E.mapLeft((error) => error.index)), E.left(2))
 *
 * @category build
 */
export const fromSorted: <K>(
  O: Ord<K>,
  options?: Options,
) => <K1>(elements: Iterable<K1 & K>) => Either<OutOfOrder<KeyOf<K1, K>>, BTreeSet<KeyOf<K1, K>>> = (O, options) => {
  const [order, packed] = keys.loading('BTreeSet', O, options)
  return (elements) => keys.sortedOrNot(core.loadSortedKeys(order, packed, elements))
}

/**
 * O(n), with no comparison. The keys of a map.
 *
 * @example
 * assert.deepStrictEqual(BTreeSet.toReadonlyArray(BTreeSet.fromKeys(BT.singleton('a', 1))), ['a'])
 *
 * @category build
 */
export const fromKeys = <K>(map: BTree<K, unknown>): BTreeSet<K> => {
  const tree = unbox(map, 'BTree')
  return box(core.repackKeys(tree))
}

/**
 * O(n). The same elements in new nodes, of the given fan-out and fill.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.repack({ fanout: 64, fill: 1 }), BTreeSet.toReadonlyArray), [10, 20, 30])
 *
 * @category build
 */
export const repack: (options?: Options) => <K>(set: BTreeSet<K>) => BTreeSet<K> =
  /*#__PURE__*/ positions.repack('BTreeSet')
