import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { find, locate, type Spot } from '../core/read/find.js'
import { iterate } from '../core/read/iterate.js'
import { valueAt, type Tree } from '../core/node/node.js'
import type { Range } from '../core/read/range.js'
import { none, some } from '../base/fp.js'
import type { BTreeMultiMap, Entry } from '../internal/types.js'
import * as keyed from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'
import { runOf } from './run.js'
import type { Order } from '../core/node/order.js'
import { orderOf, unboxOrdered } from '../internal/boundary.js'
import { dual2 } from '../internal/dual.js'

type Asking<B> = <K>(O: Ord<K>) => {
  <A>(key: K, map: BTreeMultiMap<K, A>): B
  (key: K): <A>(map: BTreeMultiMap<K, A>) => B
}

type Lookup = <K>(O: Ord<K>) => {
  <A>(key: K, map: BTreeMultiMap<K, A>): Option<A>
  (key: K): <A>(map: BTreeMultiMap<K, A>) => Option<A>
}

const looking =
  (f: <K, A>(order: Order<K>, tree: Tree<K, A>, key: K) => Spot<K, A> | undefined): Lookup =>
  <K>(O: Ord<K>) => {
    const order = orderOf(O)
    return dual2(<A>(key: K, map: BTreeMultiMap<K, A>): Option<A> => {
      const spot = f(order, unboxOrdered(order, map, 'BTreeMultiMap'), key)
      return spot ? some(valueAt(spot.leaf, spot.slot)) : none
    })
  }

/**
 * O(1). How many entries there are, repeats included.
 *
 * @category query
 */
export const size: <K, A>(map: BTreeMultiMap<K, A>) => number = /*#__PURE__*/ positions.size('BTreeMultiMap')

/**
 * O(1). Whether there is no entry.
 *
 * @category query
 */
export const isEmpty: <K, A>(map: BTreeMultiMap<K, A>) => boolean = /*#__PURE__*/ positions.isEmpty('BTreeMultiMap')

/**
 * O(log n). Whether a key has an entry.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.ok(pipe(log, BTreeMultiMap.member(Order.number)(2)))
 *
 * @category query
 */
export const member: Asking<boolean> = /*#__PURE__*/ keyed.asking('BTreeMultiMap', keyed.has)

/**
 * O(log n + r) for r results. The values at a key, from first inserted to last. `scan` gives them lazily.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.lookupAll(Order.number)(2)), ['b', 'c'])
 *
 * @category query
 */
export const lookupAll: <K>(O: Ord<K>) => {
  <A>(key: K, map: BTreeMultiMap<K, A>): ReadonlyArray<A>
  (key: K): <A>(map: BTreeMultiMap<K, A>) => ReadonlyArray<A>
} = <K>(O: Ord<K>) => {
  const order = orderOf(O)
  return dual2(<A>(key: K, map: BTreeMultiMap<K, A>) => {
    const tree = unboxOrdered(order, map, 'BTreeMultiMap')
    const { from, to } = runOf(order, tree, key)
    return [...iterate(tree, 'values', from, to, false)]
  })
}

/**
 * O(log n). The value at a key that was inserted first.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.lookupFirst(Order.number)(2)), O.some('b'))
 *
 * @category query
 */
export const lookupFirst: Lookup = /*#__PURE__*/ looking((order, tree, key) => {
  const { from, to } = runOf(order, tree, key)
  return from < to ? locate(tree, from) : undefined
})

/**
 * O(log n). The value at a key that was inserted last.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.lookupLast(Order.number)(2)), O.some('c'))
 *
 * @category query
 */
export const lookupLast: Lookup = /*#__PURE__*/ looking(find)

/**
 * O(log n). The first entry of the least key.
 *
 * @category query
 */
export const min: <K, A>(map: BTreeMultiMap<K, A>) => Option<Entry<K, A>> = /*#__PURE__*/ positions.peek(
  'BTreeMultiMap',
  'first',
)

/**
 * O(log n). The last entry of the greatest key.
 *
 * @category query
 */
export const max: <K, A>(map: BTreeMultiMap<K, A>) => Option<Entry<K, A>> = /*#__PURE__*/ positions.peek(
  'BTreeMultiMap',
  'last',
)

type Neighbour = <K>(O: Ord<K>) => {
  <K1 extends K, A>(key: K, map: BTreeMultiMap<K1, A>): Option<Entry<K1, A>>
  (key: K): <K1 extends K, A>(map: BTreeMultiMap<K1, A>) => Option<Entry<K1, A>>
}

/**
 * O(log n). The last entry whose key is below `key`.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.lookupLT(Order.number)(3)), O.some([2, 'c']))
 *
 * @category neighbours
 */
export const lookupLT: Neighbour = /*#__PURE__*/ keyed.nearest('BTreeMultiMap', 'lt')

/**
 * O(log n). The last entry whose key is not above `key`.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.lookupLE(Order.number)(2)), O.some([2, 'c']))
 *
 * @category neighbours
 */
export const lookupLE: Neighbour = /*#__PURE__*/ keyed.nearest('BTreeMultiMap', 'lte')

/**
 * O(log n). The first entry whose key is above `key`.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.lookupGT(Order.number)(1)), O.some([2, 'b']))
 *
 * @category neighbours
 */
export const lookupGT: Neighbour = /*#__PURE__*/ keyed.nearest('BTreeMultiMap', 'gt')

/**
 * O(log n). The first entry whose key is not below `key`.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.lookupGE(Order.number)(2)), O.some([2, 'b']))
 *
 * @category neighbours
 */
export const lookupGE: Neighbour = /*#__PURE__*/ keyed.nearest('BTreeMultiMap', 'gte')

/**
 * O(log n). The entry at a position, counted from 0.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.at(2)), O.some([2, 'c']))
 *
 * @category position
 */
export const at: (index: number) => <K, A>(map: BTreeMultiMap<K, A>) => Option<Entry<K, A>> =
  /*#__PURE__*/ positions.at('BTreeMultiMap')

/**
 * O(log n). The position of a key's first entry.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.indexOf(Order.number)(2)), O.some(1))
 *
 * @category position
 */
export const indexOf: Asking<Option<number>> = /*#__PURE__*/ keyed.asking('BTreeMultiMap', keyed.indexOf)

/**
 * O(log n). The position of a key's last entry.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.lastIndexOf(Order.number)(2)), O.some(2))
 *
 * @category position
 */
export const lastIndexOf: Asking<Option<number>> = /*#__PURE__*/ keyed.asking('BTreeMultiMap', (order, tree, key) => {
  const { from, to } = runOf(order, tree, key)
  return from < to ? some(to - 1) : none
})

/**
 * O(log n). How many entries have a key below `key`, which need not be present.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.rank(Order.number)(3)), 3)
 *
 * @category position
 */
export const rank: Asking<number> = /*#__PURE__*/ keyed.asking('BTreeMultiMap', keyed.rank)

/**
 * O(log n). How many entries a key has.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.countAt(Order.number)(2)), 2)
 *
 * @category position
 */
export const countAt: Asking<number> = /*#__PURE__*/ keyed.asking('BTreeMultiMap', (order, tree, key) => {
  const { from, to } = runOf(order, tree, key)
  return to - from
})

/**
 * O(log n). How many entries have a key in a range.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.count(Order.number)({ gt: 1 })), 2)
 *
 * @category position
 */
export const count: <K>(O: Ord<K>) => {
  <A>(range: Range<K>, map: BTreeMultiMap<K, A>): number
  (range: Range<K>): <A>(map: BTreeMultiMap<K, A>) => number
} = /*#__PURE__*/ keyed.count('BTreeMultiMap')

/**
 * O(log n) to start, and O(1) an entry. The entries from first to last, lazily.
 *
 * @category read
 */
export const entries: <K, A>(map: BTreeMultiMap<K, A>) => Iterable<Entry<K, A>> = /*#__PURE__*/ positions.iterable(
  'BTreeMultiMap',
  'forward',
)

/**
 * O(log n) to start, and O(1) an entry. The entries from last to first, lazily.
 *
 * @category read
 */
export const entriesReversed: <K, A>(map: BTreeMultiMap<K, A>) => Iterable<Entry<K, A>> =
  /*#__PURE__*/ positions.iterable('BTreeMultiMap', 'reverse')

/**
 * O(log n) to start, and O(1) an entry. The entries in a range, lazily.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual([...BTreeMultiMap.scan(Order.number)({ gte: 2, lte: 2, reverse: true })(log)], [[2, 'c'], [2, 'b']])
 *
 * @category read
 */
export const scan: <K>(O: Ord<K>) => {
  <K1 extends K, A>(
    range: Range<K> & { readonly reverse?: boolean | undefined },
    map: BTreeMultiMap<K1, A>,
  ): Iterable<Entry<K1, A>>
  (
    range: Range<K> & { readonly reverse?: boolean | undefined },
  ): <K1 extends K, A>(map: BTreeMultiMap<K1, A>) => Iterable<Entry<K1, A>>
} = /*#__PURE__*/ keyed.scan('BTreeMultiMap')

/**
 * O(n). The key of each entry, so with repeats.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(BTreeMultiMap.keys(log), [1, 2, 2])
 *
 * @category read
 */
export const keys = <K, A>(map: BTreeMultiMap<K, A>): ReadonlyArray<K> => positions.keys('BTreeMultiMap')(map)

/**
 * O(n). The value of each entry.
 *
 * @category read
 */
export const values = <K, A>(map: BTreeMultiMap<K, A>): ReadonlyArray<A> => positions.values('BTreeMultiMap')(map)

/**
 * O(n). The entries, in an array.
 *
 * @category read
 */
export const toReadonlyArray: <K, A>(map: BTreeMultiMap<K, A>) => ReadonlyArray<Entry<K, A>> =
  /*#__PURE__*/ positions.toArray('BTreeMultiMap')
