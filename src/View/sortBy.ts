import type { Ord } from 'fp-ts/Ord'
import { ABSENT, type Tree } from '../core/node/node.js'
import type { Order } from '../core/node/order.js'
import { tuples } from '../core/node/tuple.js'
import type { Edit } from '../core/pair/identityDiff.js'
import type { Visit } from '../core/read/fold.js'
import { box, orderOf, unboxChecked } from '../internal/boundary.js'
import type { BTree } from '../internal/types.js'
import { areMost, assertCallback, follow, narrowed } from './follow.js'
import { loadPairs, movePair, rowsOf, type Pairs } from './secondKeys.js'

/** `undefined` if an entry is not where its second key says. */
const moved = <K, A, K2>(
  pairOrder: Order<readonly [K2, K]>,
  keyOf: Visit<K, A, K2>,
  earlier: Pairs<K, A, K2>,
  edits: readonly Edit<K, A>[],
): Pairs<K, A, K2> | undefined => {
  let pairs: Pairs<K, A, K2> | undefined = earlier
  for (const { key, before, after } of edits) {
    const from = before === ABSENT ? ABSENT : keyOf(key, before)
    pairs &&= movePair<K, A, K2>(pairOrder, pairs, key, from, after === ABSENT ? ABSENT : keyOf(key, after), after)
  }
  return pairs
}

/**
 * O(d log n). The same values, sorted by a second key that may repeat. Each is under `[second key, key]`, so read the
 * result with `Order.tuple(O2, O)`, where a `prefix` finds all that have one second key.
 *
 * @example
 * const byAge = View.sortBy(Order.string, Order.number)((_name, age: number) => age)
 * const ages = BT.fromEntries(Order.string)([['finch', 7], ['lark', 3], ['wren', 3]])
 * assert.deepStrictEqual(BT.keys(byAge(ages)), [[3, 'lark'], [3, 'wren'], [7, 'finch']])
 * assert.strictEqual(BT.count(Order.tuple(Order.number, Order.string))({ prefix: [3] })(byAge(ages)), 2)
 *
 * @category views
 */
export const sortBy = <K, K2>(
  O: Ord<K>,
  O2: Ord<K2>,
): (<A, L extends K = K, L2 extends K2 = K2>(
  keyOf: (key: L, a: A) => L2,
) => <M extends L, B extends A>(tree: BTree<M, B> & BTree<L, A>) => BTree<readonly [L2, M], B>) => {
  const order = orderOf(O)
  const secondOrder = orderOf(O2)
  const pairOrder = tuples<[K2, K]>([secondOrder, order])
  return <A, L extends K, L2 extends K2>(keyOf: Visit<L, A, L2>) => {
    assertCallback(keyOf)
    const fresh = (source: Tree<L, A>) => loadPairs<L, A, L2>(secondOrder, source, rowsOf(source, keyOf))
    const view = follow<L, A, Pairs<L, A, L2>>({
      fresh,
      next: (result, edits, source) =>
        (areMost(edits, source) ? undefined : moved<L, A, L2>(pairOrder, keyOf, result, edits)) ?? fresh(source),
    })
    return <M extends L, B extends A>(tree: NoInfer<BTree<M, B>>): BTree<readonly [L2, M], B> =>
      box(narrowed<readonly [L2, L], A, readonly [L2, M], B>(view(unboxChecked(order, tree, 'BTree'))))
  }
}
