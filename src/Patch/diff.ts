import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import { openChecked } from '../BTree/private.js'
import { differences, lazyDifferences } from '../core/pair/compare.js'
import type { Tree } from '../core/node/node.js'
import { spanOf, type Range } from '../core/read/range.js'
import { slice } from '../core/write/slice.js'
import { orderOf } from '../internal/boundary.js'
import { conditional, dualPair } from '../internal/dual.js'
import type { BTree } from '../internal/types.js'
import { agreement, changeOf, type Change, type Patch } from './model.js'

type Diff<K, V> = <K2 extends K, B extends V, T extends BTree<K, V> | number = number>(
  one: BTree<K2, B>,
  other?: T,
) => (number extends T ? number : T) extends BTree<infer K3, infer C>
  ? Patch<K2 | K3, B | C>
  : <K1 extends K, A extends V>(before: BTree<K1, A>) => Patch<K1 | K2, A | B>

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
  <K>(O: Ord<K>): Diff<K, unknown>
  <K, V>(O: Ord<K>, E: Eq<V> | undefined): Diff<K, V>
} = <K, V>(O: Ord<K>, E?: Eq<V>) => {
  const order = orderOf(O)
  const agree = agreement(E)
  return conditional(
    dualPair(
      <K1 extends K, A extends V, K2 extends K, B extends V>(
        before: BTree<K1, A>,
        after: BTree<K2, B>,
      ): Patch<K1 | K2, A | B> =>
        differences<K1 | K2, A | B, Change<K1 | K2, A | B>>(
          order,
          openChecked(order, before),
          openChecked(order, after),
          agree,
          changeOf<K1 | K2, A | B>,
        ),
    ),
  )
}

type Changes<K, V> = <K2 extends K, B extends V, T extends BTree<K, V> | Range<K> = Range<K>>(
  one: BTree<K2, B>,
  otherOrRange?: T | Range<K>,
  range?: Range<K>,
) => (Range<K> extends T ? Range<K> : T) extends BTree<infer K3, infer C>
  ? Iterable<Change<K2 | K3, B | C>>
  : <K1 extends K, A extends V>(before: BTree<K1, A>) => Iterable<Change<K1 | K2, A | B>>

const isTree = <K, V>(given: BTree<K, V> | Range<K> | undefined): given is BTree<K, V> => '_tag' in Object(given)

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
  <K>(O: Ord<K>): Changes<K, unknown>
  <K, V>(O: Ord<K>, E: Eq<V> | undefined): Changes<K, V>
} = <K, V>(O: Ord<K>, E?: Eq<V>) => {
  const order = orderOf(O)
  const agree = agreement(E)
  const within = <K1 extends K, A>(tree: BTree<K1, A>, range: Range<K>): Tree<K1, A> => {
    const opened = openChecked(order, tree)
    const { from, to } = spanOf<K, A>(order, opened, range)
    return slice(opened, from, to)
  }
  const changesWithin = (range: Range<K> = {}) =>
    dualPair((before: BTree<K, V>, after: BTree<K, V>): Iterable<Change<K, V>> =>
      lazyDifferences<K, V, Change<K, V>>(order, within(before, range), within(after, range), agree, changeOf<K, V>),
    )
  return conditional((one: BTree<K, V>, otherOrRange?: BTree<K, V> | Range<K>, range?: Range<K>) =>
    isTree(otherOrRange) ? changesWithin(range)(one, otherOrRange) : changesWithin(otherOrRange)(one),
  )
}
