import type { Ord } from 'fp-ts/Ord'
import type { Range } from '../core/read/range.js'
import type { BTreeMultiMap } from '../internal/types.js'
import * as keys from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'

/**
 * O(log n). The entries whose keys are in a range.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(pipe(log, BTreeMultiMap.slice(Order.number)({ gte: 2 }), BTreeMultiMap.values), ['b', 'c'])
 *
 * @category slice
 */
export const slice: <K>(O: Ord<K>) => {
  <K1 extends K, A>(range: Range<K>, map: BTreeMultiMap<K1, A>): BTreeMultiMap<K1, A>
  (range: Range<K>): <K1 extends K, A>(map: BTreeMultiMap<K1, A>) => BTreeMultiMap<K1, A>
} = /*#__PURE__*/ keys.within('BTreeMultiMap')

type Cut = (count: number) => <K, A>(map: BTreeMultiMap<K, A>) => BTreeMultiMap<K, A>

/**
 * O(log n). The first `count` entries.
 *
 * @category slice
 */
export const takeLeft: Cut = /*#__PURE__*/ positions.takeLeft('BTreeMultiMap')

/**
 * O(log n). The last `count` entries.
 *
 * @category slice
 */
export const takeRight: Cut = /*#__PURE__*/ positions.takeRight('BTreeMultiMap')

/**
 * O(log n). All but the first `count` entries.
 *
 * @category slice
 */
export const dropLeft: Cut = /*#__PURE__*/ positions.dropLeft('BTreeMultiMap')

/**
 * O(log n). All but the last `count` entries.
 *
 * @category slice
 */
export const dropRight: Cut = /*#__PURE__*/ positions.dropRight('BTreeMultiMap')

/**
 * O(log n). The first `count` entries, and the rest. The cut may fall among the entries of one key.
 *
 * @example
 * const log = BTreeMultiMap.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [2, 'c']])
 * assert.deepStrictEqual(BTreeMultiMap.splitAt(2)(log).map(BTreeMultiMap.values), [['a', 'b'], ['c']])
 *
 * @category slice
 */
export const splitAt: (
  count: number,
) => <K, A>(map: BTreeMultiMap<K, A>) => readonly [BTreeMultiMap<K, A>, BTreeMultiMap<K, A>] =
  /*#__PURE__*/ positions.splitAt('BTreeMultiMap')
