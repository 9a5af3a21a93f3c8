import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { put, remove } from '../core/write/edit.js'
import { get } from '../core/read/find.js'
import { ABSENT } from '../core/node/node.js'
import { box, optional, orAbsent, orderOf } from '../internal/boundary.js'
import { dual2, dual3 } from '../internal/dual.js'
import { none, some } from '../base/fp.js'
import * as positions from '../internal/operations/positions.js'
import type { BTree, Entry, Holding, KeyAfter } from '../internal/types.js'
import { openChecked } from './private.js'

// The functions that store a key have four signatures. In each pair, the first takes the types from the tree: from the
// argument, or from the step before in a `pipe`. The second serves `empty`, and a call with no such context.
// The first bounds its key type by an intersection. Under `extends`, TypeScript before 5.8 gives `singleton(1, 'a')` as
// an argument the key type `1`.

/**
 * O(log n). Inserts an entry, or replaces the value at an equal key. The same tree comes back if that very value is
 * there already.
 *
 * @example
 * const upsertAt = BT.upsertAt(Order.string)
 * const before = pipe(BT.empty, upsertAt('a', 1))
 * const after = upsertAt('a', 2, before)
 * assert.deepStrictEqual([BT.values(before), BT.values(after)], [[1], [2]])
 *
 * @category edit
 */
export const upsertAt = <K>(
  O: Ord<K>,
): {
  <K1, A>(key: NoInfer<K1>, value: NoInfer<A>, tree: BTree<K1, A> & BTree<K, unknown>): BTree<K1, A>
  <K1 extends K, A>(key: K1, value: A, tree: BTree<never, never>): BTree<KeyAfter<never, K1, K>, A>
  <K1 extends K = never, A = never>(key: NoInfer<K1>, value: NoInfer<A>): (tree: BTree<K1, A>) => BTree<K1, A>
  <K1 extends K, A>(
    key: K1,
    value: A,
  ): <K2 extends K, B>(tree: BTree<K2, B> & Holding<A, B>) => BTree<KeyAfter<K2, K1, K>, A | B>
} => {
  const order = orderOf(O)
  return dual3(<K1 extends K, A>(key: K1, value: A, tree: BTree<K1, A>) =>
    box(put(order, openChecked(order, tree), key, value)),
  )
}

/**
 * O(log n). Removes the entry at a key. The same tree comes back if there is none.
 *
 * @example
 * assert.ok(BT.isEmpty(pipe(BT.singleton('a', 1), BT.deleteAt(Order.string)('a'))))
 *
 * @category edit
 */
export const deleteAt = <K>(
  O: Ord<K>,
): {
  <K1 extends K, A>(key: K, tree: BTree<K1, A>): BTree<K1, A>
  (key: K): <K1 extends K, A>(tree: BTree<K1, A>) => BTree<K1, A>
} => {
  const order = orderOf(O)
  return dual2(<K1 extends K, A>(key: K, tree: BTree<K1, A>) => box(remove(order, openChecked(order, tree), key)))
}

type Alter<A> = (value: Option<A>) => Option<A>

/**
 * O(log n). Inserts, changes or removes the entry at a key, as `f` decides from the value that is there.
 *
 * @example
 * const tally = BT.alterAt(Order.string)('a', (count: O.Option<number>) => O.some(O.getOrElse(() => 0)(count) + 1))
 * assert.deepStrictEqual(pipe(BT.empty, tally, tally, BT.values), [2])
 *
 * @category edit
 */
export const alterAt = <K>(
  O: Ord<K>,
): {
  <K1, A>(key: NoInfer<K1>, f: Alter<A>, tree: BTree<K1, A> & BTree<K, unknown>): BTree<K1, A>
  <K1 extends K, A>(key: K1, f: Alter<A>, tree: BTree<never, never>): BTree<KeyAfter<never, K1, K>, A>
  <K1 extends K = never, A = never>(key: NoInfer<K1>, f: Alter<NoInfer<A>>): (tree: BTree<K1, A>) => BTree<K1, A>
  <K1 extends K, A>(key: K1, f: Alter<A>): <K2 extends K>(tree: BTree<K2, A>) => BTree<KeyAfter<K2, K1, K>, A>
} => {
  const order = orderOf(O)
  return dual3(<K1 extends K, A>(key: K1, f: Alter<A>, tree: BTree<K1, A>) => {
    const opened = openChecked(order, tree)
    const value = orAbsent(f(optional(get(order, opened, key))))
    return box(value === ABSENT ? remove(order, opened, key) : put(order, opened, key, value))
  })
}

/**
 * O(log n). Inserts an entry, or gives `none` if the key is taken.
 *
 * @example
 * const tree = BT.singleton('a', 1)
 * assert.ok(O.isSome(pipe(tree, BT.insertNew(Order.string)('b', 2))))
 * assert.ok(O.isNone(pipe(tree, BT.insertNew(Order.string)('a', 2))))
 *
 * @category edit
 */
export const insertNew = <K>(
  O: Ord<K>,
): {
  <K1, A>(key: NoInfer<K1>, value: NoInfer<A>, tree: BTree<K1, A> & BTree<K, unknown>): Option<BTree<K1, A>>
  <K1 extends K, A>(key: K1, value: A, tree: BTree<never, never>): Option<BTree<KeyAfter<never, K1, K>, A>>
  <K1 extends K = never, A = never>(key: NoInfer<K1>, value: NoInfer<A>): (tree: BTree<K1, A>) => Option<BTree<K1, A>>
  <K1 extends K, A>(
    key: K1,
    value: A,
  ): <K2 extends K, B>(tree: BTree<K2, B> & Holding<A, B>) => Option<BTree<KeyAfter<K2, K1, K>, A | B>>
} => {
  const order = orderOf(O)
  return dual3(<K1 extends K, A>(key: K1, value: A, tree: BTree<K1, A>) => {
    const opened = openChecked(order, tree)
    return get(order, opened, key) === ABSENT ? some(box(put(order, opened, key, value))) : none
  })
}

/**
 * O(log n). Changes the value at a key, or gives `none` if the key is absent.
 *
 * @example
 * const doubled = pipe(BT.singleton('a', 21), BT.modifyAt(Order.string)('a', (n) => n * 2))
 * assert.deepStrictEqual(pipe(doubled, O.map(BT.values)), O.some([42]))
 *
 * @category edit
 */
export const modifyAt = <K>(
  O: Ord<K>,
): {
  <K1 extends K, A>(key: K, f: (value: A) => A, tree: BTree<K1, A>): Option<BTree<K1, A>>
  <A>(key: K, f: (value: A) => A): <K1 extends K>(tree: BTree<K1, A>) => Option<BTree<K1, A>>
} => {
  const order = orderOf(O)
  return dual3(<K1 extends K, A>(key: K1, f: (value: A) => A, tree: BTree<K1, A>) => {
    const opened = openChecked(order, tree)
    const value = get(order, opened, key)
    return value === ABSENT ? none : some(box(put(order, opened, key, f(value))))
  })
}

/**
 * O(log n). Replaces the value at a key, or gives `none` if the key is absent.
 *
 * @example
 * const tree = BT.singleton('a', 1)
 * assert.deepStrictEqual(pipe(tree, BT.updateAt(Order.string)('a', 2), O.map(BT.values)), O.some([2]))
 * assert.deepStrictEqual(pipe(tree, BT.updateAt(Order.string)('b', 2)), O.none)
 *
 * @category edit
 */
export const updateAt = <K>(
  O: Ord<K>,
): {
  <K1 extends K, A>(key: K, value: NoInfer<A>, tree: BTree<K1, A>): Option<BTree<K1, A>>
  <A = never>(key: K, value: NoInfer<A>): <K1 extends K>(tree: BTree<K1, A>) => Option<BTree<K1, A>>
  <A>(key: K, value: A): <K1 extends K, B>(tree: BTree<K1, B> & Holding<A, B>) => Option<BTree<K1, A | B>>
} => {
  const modify = modifyAt(O)
  return dual3(<K1 extends K, A>(key: K1, value: A, tree: BTree<K1, A>) => modify(key, () => value, tree))
}

/**
 * O(log n). The value at a key and the tree without it, or `none` if the key is absent.
 *
 * @example
 * const popped = pipe(BT.singleton('a', 1), BT.pop(Order.string)('a'))
 * assert.deepStrictEqual(pipe(popped, O.map(([value, rest]) => [value, rest.size])), O.some([1, 0]))
 *
 * @category edit
 */
export const pop = <K>(
  O: Ord<K>,
): {
  <K1 extends K, A>(key: K, tree: BTree<K1, A>): Option<readonly [A, BTree<K1, A>]>
  (key: K): <K1 extends K, A>(tree: BTree<K1, A>) => Option<readonly [A, BTree<K1, A>]>
} => {
  const order = orderOf(O)
  return dual2(<K1 extends K, A>(key: K, tree: BTree<K1, A>) => {
    const opened = openChecked(order, tree)
    const value = get(order, opened, key)
    return value === ABSENT ? none : some([value, box(remove(order, opened, key))] as const)
  })
}

/**
 * O(log n). Removes the entry at a position, or gives `none` if there is no such position.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * assert.deepStrictEqual(pipe(tree, BT.deleteAtIndex(0), O.map(BT.keys)), O.some(['b']))
 *
 * @category edit
 */
export const deleteAtIndex: (index: number) => <K, A>(tree: BTree<K, A>) => Option<BTree<K, A>> =
  /*#__PURE__*/ positions.deleteAt('BTree')

/**
 * O(log n). Changes the value at a position, or gives `none` if there is no such position.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * assert.deepStrictEqual(pipe(tree, BT.modifyAtIndex(1, (n) => -n), O.map(BT.values)), O.some([1, -2]))
 *
 * @category edit
 */
export const modifyAtIndex: <A>(index: number, f: (value: A) => A) => <K>(tree: BTree<K, A>) => Option<BTree<K, A>> =
  /*#__PURE__*/ positions.modifyAt('BTree')

/**
 * O(log n). The entry with the least key, and the tree without it.
 *
 * @example
 * const queue = BT.fromEntries(Order.number)([[2, 'later'], [1, 'now']])
 * assert.deepStrictEqual(pipe(BT.popMin(queue), O.map(([entry]) => entry)), O.some([1, 'now']))
 *
 * @category edit
 */
export const popMin: <K, A>(tree: BTree<K, A>) => Option<readonly [Entry<K, A>, BTree<K, A>]> =
  /*#__PURE__*/ positions.pop('BTree', 'first')

/**
 * O(log n). The entry with the greatest key, and the tree without it.
 *
 * @example
 * const queue = BT.fromEntries(Order.number)([[2, 'later'], [1, 'now']])
 * assert.deepStrictEqual(pipe(BT.popMax(queue), O.map(([entry]) => entry)), O.some([2, 'later']))
 *
 * @category edit
 */
export const popMax: <K, A>(tree: BTree<K, A>) => Option<readonly [Entry<K, A>, BTree<K, A>]> =
  /*#__PURE__*/ positions.pop('BTree', 'last')
