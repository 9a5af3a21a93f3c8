import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import * as core from '../core/pair/compare.js'
import { equalsOf, orderOf } from '../internal/boundary.js'
import * as instances from '../internal/operations/instances.js'
import { testing } from '../internal/operations/pairs.js'
import type { BTree } from '../internal/types.js'
import { openChecked } from './private.js'
import { dualPair } from '../internal/dual.js'

/**
 * O(n), and O(d log n) for versions d edits apart: it skips shared subtrees, and stops at the first difference. Trees
 * are equal if their entries are, whatever their shapes.
 *
 * @example
 * const { equals } = BT.getEq(S.Eq, N.Eq)
 * assert.ok(equals(BT.singleton('a', 1), BT.fromEntries(Order.string)([['a', 1]])))
 *
 * @category compare
 */
export const getEq = <K, A>(EK: Eq<K>, EA: Eq<A>): Eq<BTree<K, A>> => instances.eq('BTree', EK, EA)

/**
 * O(n), and O(d log n) for versions d edits apart: it skips shared subtrees. Orders trees as their entries would be
 * ordered in a dictionary: by the first key or value that differs, and then by size.
 *
 * @example
 * const { compare } = BT.getOrd(Order.string, Order.number)
 * assert.strictEqual(compare(BT.singleton('a', 9), BT.singleton('b', 1)), -1)
 *
 * @category compare
 */
export const getOrd = <K, A>(O: Ord<K>, OA: Ord<A>): Ord<BTree<K, A>> => instances.ord('BTree', O, OA)

/**
 * O(m log(n/m + 1)), and O(d log n) for versions d edits apart: it skips shared subtrees. Whether every entry of `me`
 * is in `that`. Given both at once, `me` comes first, as in fp-ts.
 *
 * @example
 * const all = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * const isSubmap = BT.isSubmap(Order.string, N.Eq)
 * assert.ok(pipe(BT.singleton('a', 1), isSubmap(all)))
 * assert.ok(isSubmap(BT.singleton('a', 1), all))
 *
 * @category compare
 */
export const isSubmap = <K, A>(
  O: Ord<K>,
  E: Eq<A>,
): { (me: BTree<K, A>, that: BTree<K, A>): boolean; (that: BTree<K, A>): (me: BTree<K, A>) => boolean } => {
  const order = orderOf(O)
  const equalValues = equalsOf(E)
  return dualPair((me: BTree<K, A>, that: BTree<K, A>) =>
    core.isSubset(order, openChecked(order, me), openChecked(order, that), equalValues),
  )
}

/**
 * O(m log(n/m + 1)). Whether two trees have no key in common. It stops at the first such key, or shared subtree.
 *
 * @example
 * assert.ok(pipe(BT.singleton('a', 1), BT.isDisjoint(Order.string)(BT.singleton('b', 1))))
 *
 * @category compare
 */
export const isDisjoint: <K>(O: Ord<K>) => {
  (first: BTree<K, unknown>, second: BTree<K, unknown>): boolean
  (second: BTree<K, unknown>): (first: BTree<K, unknown>) => boolean
} = /*#__PURE__*/ testing('BTree', core.isDisjoint)
