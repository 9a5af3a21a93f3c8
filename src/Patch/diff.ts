import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import { openChecked } from '../BTree/open.js'
import { differences, lazyDifferences } from '../core/pair/compare.js'
import type { Tree } from '../core/node/node.js'
import { spanOf, type Range } from '../core/read/range.js'
import { slice } from '../core/write/slice.js'
import { orderOf } from '../internal/boundary.js'
import type { BTree } from '../internal/types.js'
import { agreement, changeOf, type Change, type Patch } from './model.js'

/**
 * O(d log n) for versions d edits apart, since it skips shared subtrees, and O(n + m) at worst. The changes that lead
 * from `before` to `after`. Values are compared by `E`, or else by `Object.is`.
 *
 * @example
 * const before = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * const after = pipe(before, BT.deleteAt(Order.string)('a'), BT.upsertAt(Order.string)('b', 3))
 * assert.deepStrictEqual(pipe(before, Patch.diff(Order.string)(after)), [
 *   { _tag: 'Removed', key: 'a', value: 1 },
 *   { _tag: 'Updated', key: 'b', before: 2, after: 3 },
 * ])
 *
 * @category diff
 */
export const diff: {
  <K>(
    O: Ord<K>,
  ): <K2 extends K, B>(after: BTree<K2, B>) => <K1 extends K, A>(before: BTree<K1, A>) => Patch<K1 | K2, A | B>
  <K, V>(
    O: Ord<K>,
    E: Eq<V> | undefined,
  ): <K2 extends K, B extends V>(
    after: BTree<K2, B>,
  ) => <K1 extends K, A extends V>(before: BTree<K1, A>) => Patch<K1 | K2, A | B>
} = <K, V>(O: Ord<K>, E?: Eq<V>) => {
  const order = orderOf(O)
  const agree = agreement(E)
  return <K2 extends K, B extends V>(after: BTree<K2, B>) =>
    <K1 extends K, A extends V>(before: BTree<K1, A>): Patch<K1 | K2, A | B> =>
      differences<K1 | K2, A | B, Change<K1 | K2, A | B>>(
        order,
        openChecked(order, before),
        openChecked(order, after),
        agree,
        changeOf<K1 | K2, A | B>,
      )
}

/**
 * As {@link diff}, but lazy: it costs only the changes that are taken, and with a range only those in it, plus
 * O(log n). It skips shared subtrees, and can be iterated any number of times.
 *
 * @example
 * const after = BT.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [3, 'c']])
 * const [first] = pipe(BT.empty, Patch.changes(Order.number)(after, { gte: 2 }))
 * assert.deepStrictEqual(first, { _tag: 'Added', key: 2, value: 'b' })
 *
 * @category diff
 */
export const changes: {
  <K>(
    O: Ord<K>,
  ): <K2 extends K, B>(
    after: BTree<K2, B>,
    range?: Range<K>,
  ) => <K1 extends K, A>(before: BTree<K1, A>) => Iterable<Change<K1 | K2, A | B>>
  <K, V>(
    O: Ord<K>,
    E: Eq<V> | undefined,
  ): <K2 extends K, B extends V>(
    after: BTree<K2, B>,
    range?: Range<K>,
  ) => <K1 extends K, A extends V>(before: BTree<K1, A>) => Iterable<Change<K1 | K2, A | B>>
} = <K, V>(O: Ord<K>, E?: Eq<V>) => {
  const order = orderOf(O)
  const agree = agreement(E)
  const within = <K1 extends K, A>(tree: BTree<K1, A>, range: Range<K>): Tree<K1, A> => {
    const opened = openChecked(order, tree)
    const { from, to } = spanOf<K, A>(order, opened, range)
    return slice(opened, from, to)
  }
  return <K2 extends K, B extends V>(after: BTree<K2, B>, range: Range<K> = {}) =>
    <K1 extends K, A extends V>(before: BTree<K1, A>): Iterable<Change<K1 | K2, A | B>> =>
      lazyDifferences<K1 | K2, A | B, Change<K1 | K2, A | B>>(
        order,
        within(before, range),
        within(after, range),
        agree,
        changeOf<K1 | K2, A | B>,
      )
}
