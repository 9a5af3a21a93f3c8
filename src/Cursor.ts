/**
 * A place between two entries of a `BTree`, for stepping both ways and editing on the spot.
 *
 * A cursor is immutable, like its tree, so it stays valid for ever. An edit gives a cursor into a new tree, and leaves
 * every other cursor where it was, in the old one.
 *
 * @module
 */
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { adjacent, moved, placeAt, type Place } from './core/read/cursor.js'
import { describe } from './base/describe.js'
import { changeAt, insertAt } from './core/write/edit.js'
import { isIndex, rank } from './core/read/find.js'
import { ABSENT, keyAt, type Absent, type Tree } from './core/node/node.js'
import { assertPlace, compare } from './core/node/order.js'
import { box, optionalEntry, orderOf, unbox, unboxChecked } from './internal/boundary.js'
import { dual3, dualOrMapped } from './internal/dual.js'
import { none, some } from './base/fp.js'
import type { BTree, Entry, KeyAfter } from './internal/types.js'

export type { BTree, Entry, KeyAfter } from './internal/types.js'

/**
 * A place in a `BTree<K, A>`: before its first entry, between two, or after its last. It is plain data.
 *
 * @category model
 */
export interface Cursor<K, A> {
  readonly _tag: 'Cursor'
  /** @hidden */
  readonly path: unknown
  /** @hidden */
  readonly _types?: () => readonly [K, A]
}

/** `Holding`, for a cursor. */
type Taking<A, B> = [A] extends [B] ? unknown : Cursor<unknown, A>

/** The place behind a cursor, whose type hides it: hence the cast. */
const placeOf = <K, A>(cursor: Cursor<K, A>): Place<K, A> => {
  if (cursor?._tag === 'Cursor' && cursor.path) return cursor as Place<K, A>
  throw new TypeError(`Expected a Cursor, but got ${describe(cursor)}`)
}

const optional = <K, A>(place: Place<K, A> | undefined): Option<Cursor<K, A>> => (place ? some(place) : none)

const cursorAt = <K, A>(tree: Tree<K, A>, index: number): Cursor<K, A> => placeAt(tree, index)

/**
 * O(log n). The place before the first entry.
 *
 * @example
 * assert.deepStrictEqual(Cursor.peekNext(Cursor.start(BT.singleton('a', 1))), O.some(['a', 1]))
 *
 * @category constructors
 */
export const start = <K, A>(tree: BTree<K, A>): Cursor<K, A> => cursorAt(unbox(tree, 'BTree'), 0)

/**
 * O(log n). The place after the last entry.
 *
 * @example
 * assert.deepStrictEqual(Cursor.peekPrev(Cursor.end(BT.singleton('a', 1))), O.some(['a', 1]))
 *
 * @category constructors
 */
export const end = <K, A>(tree: BTree<K, A>): Cursor<K, A> => cursorAt(unbox(tree, 'BTree'), tree.size)

const nextTo =
  (orEqual: boolean) =>
  <K>(O: Ord<K>) => {
    const order = orderOf(O)
    return dualOrMapped(<L extends K, A>(key: K, map: BTree<L, A>): Cursor<L, A> => {
      const tree = unboxChecked(order, map, 'BTree')
      return cursorAt(tree, rank(order, tree, key, orEqual))
    })
  }

/**
 * O(log n). The place just before a key, or where that key would go.
 *
 * @example
 * const floors = BT.fromEntries(Order.number)([[1, 'lobby'], [5, 'roof']])
 * assert.deepStrictEqual(pipe(floors, Cursor.before(Order.number)(5), Cursor.peekNext), O.some([5, 'roof']))
 *
 * @category constructors
 */
export const before: <K>(O: Ord<K>) => {
  <L extends K, A>(key: K, tree: BTree<L, A>): Cursor<L, A>
  (key: K): <L extends K, A>(tree: BTree<L, A>) => Cursor<L, A>
} = /*#__PURE__*/ nextTo(false)

/**
 * O(log n). The place just after a key, or where that key would go.
 *
 * @example
 * const floors = BT.fromEntries(Order.number)([[1, 'lobby'], [5, 'roof']])
 * assert.deepStrictEqual(pipe(floors, Cursor.after(Order.number)(1), Cursor.peekNext), O.some([5, 'roof']))
 *
 * @category constructors
 */
export const after: <K>(O: Ord<K>) => {
  <L extends K, A>(key: K, tree: BTree<L, A>): Cursor<L, A>
  (key: K): <L extends K, A>(tree: BTree<L, A>) => Cursor<L, A>
} = /*#__PURE__*/ nextTo(true)

/**
 * O(log n). The place with `index` entries before it, if that is an integer from 0 to the size.
 *
 * @example
 * assert.deepStrictEqual(pipe(BT.singleton('a', 1), Cursor.atIndex(1), O.map(Cursor.index)), O.some(1))
 * assert.deepStrictEqual(pipe(BT.singleton('a', 1), Cursor.atIndex(2)), O.none)
 *
 * @category constructors
 */
export const atIndex =
  (index: number) =>
  <K, A>(map: BTree<K, A>): Option<Cursor<K, A>> => {
    const tree = unbox(map, 'BTree')
    return index === tree.size || isIndex(tree, index) ? some(cursorAt(tree, index + 0)) : none
  }

/**
 * O(1). The tree that the cursor is in, with every edit that led to this cursor.
 *
 * @category reading
 */
export const tree = <K, A>(cursor: Cursor<K, A>): BTree<K, A> => box(placeOf(cursor).tree)

/**
 * O(1). How many entries lie before the cursor.
 *
 * @category reading
 */
export const index = (cursor: Cursor<unknown, unknown>): number => placeOf(cursor).index

/**
 * O(1). The entry just after the cursor, unless it is at the end.
 *
 * @category reading
 */
export const peekNext = <K, A>(cursor: Cursor<K, A>): Option<Entry<K, A>> => optionalEntry(adjacent(placeOf(cursor), 1))

/**
 * O(1), amortised over a walk. The entry just before the cursor, unless it is at the start.
 *
 * @category reading
 */
export const peekPrev = <K, A>(cursor: Cursor<K, A>): Option<Entry<K, A>> =>
  optionalEntry(adjacent(placeOf(cursor), -1))

/**
 * O(1), amortised over a walk. The place one entry further on, unless the cursor is at the end.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * assert.deepStrictEqual(pipe(Cursor.start(tree), Cursor.next, O.flatMap(Cursor.peekNext)), O.some(['b', 2]))
 *
 * @category moving
 */
export const next = <K, A>(cursor: Cursor<K, A>): Option<Cursor<K, A>> => optional(moved(placeOf(cursor), 1))

/**
 * O(1), amortised over a walk. The place one entry further back, unless the cursor is at the start.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2]])
 * assert.deepStrictEqual(pipe(Cursor.end(tree), Cursor.prev, O.flatMap(Cursor.peekPrev)), O.some(['a', 1]))
 *
 * @category moving
 */
export const prev = <K, A>(cursor: Cursor<K, A>): Option<Cursor<K, A>> => optional(moved(placeOf(cursor), -1))

/**
 * O(log n), with two comparisons at most. Inserts an entry and gives the place after it, or `none` unless the key is
 * above the one before the cursor and below the one after it.
 *
 * @example
 * const gap = pipe(BT.fromEntries(Order.number)([[1, 'a'], [5, 'e']]), Cursor.after(Order.number)(1))
 * const keys = flow(Cursor.tree<number, string>, BT.keys)
 * assert.deepStrictEqual(pipe(gap, Cursor.insert(Order.number)(3, 'c'), O.map(keys)), O.some([1, 3, 5]))
 * assert.deepStrictEqual(pipe(gap, Cursor.insert(Order.number)(7, 'g')), O.none)
 *
 * @category editing
 */
export const insert = <K>(
  O: Ord<K>,
): {
  <K1, A>(key: NoInfer<K1>, value: NoInfer<A>, cursor: Cursor<K1, A> & Cursor<K, unknown>): Option<Cursor<K1, A>>
  <K1 extends K, A>(key: K1, value: A, cursor: Cursor<never, never>): Option<Cursor<KeyAfter<never, K1, K>, A>>
  <K1 extends K = never, A = never>(
    key: NoInfer<K1>,
    value: NoInfer<A>,
  ): (cursor: Cursor<K1, A>) => Option<Cursor<K1, A>>
  <K1 extends K, A>(
    key: K1,
    value: A,
  ): <K2 extends K, B>(cursor: Cursor<K2, B> & Taking<A, B>) => Option<Cursor<KeyAfter<K2, K1, K>, A | B>>
} => {
  const order = orderOf(O)
  return dual3(<K1 extends K, A>(key: K1, value: A, cursor: Cursor<K1, A>): Option<Cursor<K1, A>> => {
    const place = placeOf(cursor)
    const tree = unboxChecked(order, box(place.tree), 'BTree')
    assertPlace(order, key)
    const fits = (step: 1 | -1): boolean => {
      const spot = adjacent(place, step)
      return spot === undefined || compare(order, keyAt(spot.leaf, spot.slot), key) * step > 0
    }
    return fits(-1) && fits(1) ? some(cursorAt(insertAt(tree, place.index, key, value), place.index + 1)) : none
  })
}

const changed = <K, A>(cursor: Cursor<K, A>, offset: 0 | -1, value: NoInfer<A> | Absent): Option<Cursor<K, A>> => {
  const { tree, index } = placeOf(cursor)
  if (!isIndex(tree, index + offset)) return none
  const edited = changeAt(tree, index + offset, value)
  return some(edited === tree ? cursor : cursorAt(edited, index + offset))
}

/**
 * O(log n), with no comparison. Replaces the value just after the cursor, which stays before it. `none` at the end.
 *
 * @example
 * const edited = pipe(Cursor.start(BT.singleton('a', 1)), Cursor.replaceNext(2))
 * assert.deepStrictEqual(pipe(edited, O.flatMap(Cursor.peekNext)), O.some(['a', 2]))
 *
 * @category editing
 */
export const replaceNext: {
  <A = never>(value: NoInfer<A>): <K>(cursor: Cursor<K, A>) => Option<Cursor<K, A>>
  <A>(value: A): <K, B>(cursor: Cursor<K, B> & Taking<A, B>) => Option<Cursor<K, A | B>>
} =
  <A>(value: A) =>
  <K>(cursor: Cursor<K, A>) =>
    changed(cursor, 0, value)

/**
 * O(log n), with no comparison. Removes the entry just after the cursor. `none` at the end.
 *
 * @example
 * const edited = Cursor.removeNext(Cursor.start(BT.fromEntries(Order.string)([['a', 1], ['b', 2]])))
 * assert.deepStrictEqual(pipe(edited, O.flatMap(Cursor.peekNext)), O.some(['b', 2]))
 *
 * @category editing
 */
export const removeNext = <K, A>(cursor: Cursor<K, A>): Option<Cursor<K, A>> => changed(cursor, 0, ABSENT)

/**
 * O(log n), with no comparison. Removes the entry just before the cursor. `none` at the start.
 *
 * @example
 * const edited = Cursor.removePrev(Cursor.end(BT.fromEntries(Order.string)([['a', 1], ['b', 2]])))
 * assert.deepStrictEqual(pipe(edited, O.flatMap(Cursor.peekPrev)), O.some(['a', 1]))
 *
 * @category editing
 */
export const removePrev = <K, A>(cursor: Cursor<K, A>): Option<Cursor<K, A>> => changed(cursor, -1, ABSENT)
