import type { Either } from 'fp-ts/Either'
import type { Magma } from 'fp-ts/Magma'
import type { Ord } from 'fp-ts/Ord'
import { collect } from '../core/read/fold.js'
import { load, type OutOfOrder } from '../core/write/load.js'
import { defaultHeader, packing, type Options } from '../core/node/widths.js'
import { box, orderOf, unbox } from '../internal/boundary.js'
import { concatOf } from '../internal/combiner.js'
import * as keys from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'
import type { BTree, BTreeMultiMap, Entry, KeyOf } from '../internal/types.js'

const HEADER = /*#__PURE__*/ defaultHeader('BTreeMultiMap')

/**
 * The multimap with no entries.
 *
 * @example
 * assert.deepStrictEqual(pipe(BTreeMultiMap.empty, BTreeMultiMap.insert(Order.number)(1, 'a'), BTreeMultiMap.values), ['a'])
 *
 * @category build
 */
export const empty: BTreeMultiMap<never, never> = /*#__PURE__*/ positions.empty('BTreeMultiMap')

/**
 * O(1). An empty multimap whose nodes will have the given fan-out.
 *
 * @example
 * assert.deepStrictEqual(BTreeMultiMap.emptyWith<string, number>({ fanout: 4 }).size, 0)
 *
 * @category build
 */
export const emptyWith: <K = never, A = never>(options?: Options) => BTreeMultiMap<K, A> =
  /*#__PURE__*/ positions.emptyWith('BTreeMultiMap')

/**
 * O(1). A multimap of one entry.
 *
 * @category build
 */
export const singleton = <K, A>(key: K, value: A): BTreeMultiMap<K, A> => box(positions.single(HEADER, key, value))

/**
 * O(n log n). A multimap of entries in any order. Those of equal keys keep their order.
 *
 * @example
 * assert.deepStrictEqual(BTreeMultiMap.values(BTreeMultiMap.fromEntries(Order.number)([[2, 'b'], [1, 'z'], [2, 'a']])), ['z', 'b', 'a'])
 *
 * @category build
 */
export const fromEntries: <K>(
  O: Ord<K>,
  options?: Options,
) => <K1, A>(entries: Iterable<Entry<K1 & K, A>>) => BTreeMultiMap<KeyOf<K1, K>, A> =
  /*#__PURE__*/ keys.fromEntries('BTreeMultiMap')

/**
 * O(n). A multimap of entries whose keys never descend, or the first position at which they do.
 *
 * @example
 * assert.ok(E.isRight(BTreeMultiMap.fromSorted(Order.number)([[1, 'a'], [1, 'b']])))
 *
 * @category build
 */
export const fromSorted: <K>(
  O: Ord<K>,
  options?: Options,
) => <K1, A>(entries: Iterable<Entry<K1 & K, A>>) => Either<OutOfOrder<KeyOf<K1, K>>, BTreeMultiMap<KeyOf<K1, K>, A>> =
  /*#__PURE__*/ keys.fromSorted('BTreeMultiMap')

/**
 * O(n log n). Groups values by the key that `keyOf` gives each.
 *
 * @example
 * const byLength = BTreeMultiMap.fromValues(Order.number, (word: string) => word.length)(['pear', 'fig', 'plum'])
 * assert.deepStrictEqual(BTreeMultiMap.lookupAll(Order.number)(4, byLength), ['pear', 'plum'])
 *
 * @category build
 */
export const fromValues: <K, K1 extends K, A>(
  O: Ord<K>,
  keyOf: (value: A) => K1,
  options?: Options,
) => <A1 extends A>(values: Iterable<A1> & Iterable<A>) => BTreeMultiMap<K1, A1> =
  /*#__PURE__*/ keys.fromValues('BTreeMultiMap')

/**
 * O(1). The entries of a map, in the very same nodes.
 *
 * @example
 * assert.deepStrictEqual(BTreeMultiMap.values(BTreeMultiMap.fromBTree(BT.singleton(1, 'a'))), ['a'])
 *
 * @category build
 */
export const fromBTree = <K, A>(map: BTree<K, A>): BTreeMultiMap<K, A> =>
  box<K, A, 'BTreeMultiMap'>({ ...unbox(map, 'BTree'), _tag: 'BTreeMultiMap' })

/**
 * O(n log n). A map with one entry for each key, whose values `M` combines from first to last.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.toBTree(Order.number, S.Semigroup), BT.values), ['a', 'bc'])
 *
 * @category build
 */
export const toBTree = <K, A>(O: Ord<K>, M: Magma<A>): (<K1 extends K>(map: BTreeMultiMap<K1, A>) => BTree<K1, A>) => {
  const order = orderOf(O)
  const concat = concatOf(M)
  return (map) => {
    const tree = unbox(map, 'BTreeMultiMap')
    const columns = { keys: collect(tree, (key) => key), values: collect(tree, (_, value) => value) }
    return box(load(order, { ...packing(tree), _tag: 'BTree' }, columns, concat))
  }
}

/**
 * O(n). The same entries in new nodes, of the given fan-out and fill.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.repack({ fanout: 64, fill: 1 }), BTreeMultiMap.values), ['a', 'b', 'c'])
 *
 * @category build
 */
export const repack: (options?: Options) => <K, A>(map: BTreeMultiMap<K, A>) => BTreeMultiMap<K, A> =
  /*#__PURE__*/ positions.repack('BTreeMultiMap')
