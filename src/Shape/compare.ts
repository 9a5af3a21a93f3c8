// Equality, diff and merge of whole states.
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import { assertFunction } from '../base/assertFunction.js'
import { same } from '../base/immer/identity.js'
import { stepsOf } from '../base/path.js'
import { changesBetween } from './changes.js'
import { differOf, mergesOf, type Shape } from './descriptor.js'
import { runMerge, withChecked } from './differ/run.js'

/**
 * What happened at one place in a state. `none` means that the state has nothing there.
 *
 * A `path` holds field names, a map's keys, a set's elements, and the ids of entities and of a keyed list's items. In a
 * plain sequence or array it ends with a position in the earlier state, and `before` and `after` hold arrays: the items
 * that were taken out and put in, or `none` if there are none. At a key of a multimap they hold arrays of its values.
 *
 * @category model
 */
export interface Change {
  readonly path: readonly unknown[]
  readonly before: Option<unknown>
  readonly after: Option<unknown>
  /**
   * For an item of a keyed list, or an entity, that was added or moved: the id of the one that it now comes after, or
   * `null` if it comes first. An added entity without this field is appended.
   */
  readonly follows?: string | number | null
  /** For an item that has moved to another list of an exclusive shape: the path of that list. */
  readonly to?: readonly unknown[]
  /** The positions in `path` that name a field of an adapter's state, where that name could be taken for an entity's id. */
  readonly fields?: readonly number[]
}

/**
 * A place that two sides changed in different ways. The path and the options are as in a {@link Change}.
 *
 * @category model
 */
export interface Conflict {
  readonly path: readonly unknown[]
  readonly base: Option<unknown>
  readonly ours: Option<unknown>
  readonly theirs: Option<unknown>
}

/**
 * O(what changed) between versions, and linear between copies. Compares two states by content. Two trees are equal if
 * their entries are, however their nodes are laid out. Two states of an adapter must also list their entities in the
 * same order.
 *
 * @example
 * const { equals } = Shape.getEq(Shape.struct({ prices: Shape.btree(Order.string) }))
 * const shop = { prices: BT.singleton('tea', { cup: 3 }) }
 * assert.ok(equals(shop, JSON.parse(JSON.stringify(shop))))
 *
 * @category comparing
 */
export const getEq = <S>(shape: Shape<S>): Eq<S> => {
  const differ = differOf(shape)
  return {
    equals: (first, second) =>
      withChecked(
        differ,
        { first, second },
        ({ first, second }) => same(first, second) || differ.equals(first, second),
      ),
  }
}

/**
 * O(what changed) between versions, and linear between copies. Lists the changes that lead from `before` to `after`.
 * The list is empty exactly when the states are equal, and {@link apply} makes the changes again.
 *
 * If more than 1,000 items of a plain list were removed and inserted, one change spans them all. A keyed list has no
 * such limit.
 *
 * @example
 * const diff = Shape.diff(Shape.struct({ prices: Shape.btree(Order.string) }))
 * assert.deepStrictEqual(pipe({ prices: BT.singleton('tea', 3) }, diff({ prices: BT.singleton('tea', 4) })), [
 *   { path: ['prices', 'tea'], before: O.some(3), after: O.some(4) },
 * ])
 *
 * @category comparing
 */
export const diff = <S>(shape: Shape<S>): ((after: S) => (before: S) => ReadonlyArray<Change>) => {
  const differ = differOf(shape)
  return (after) => (before) => changesBetween(differ, before, after)
}

/**
 * Like {@link merge3}, but calls `resolve` for each conflict, and so always returns a state. `resolve` returns the value
 * to keep, or `none` to remove it. For an item that the two sides moved to different places, return the conflict's
 * `ours` or `theirs` itself.
 *
 * `resolve` should be pure. If its answer would lose an item that has moved between lists, the merge starts again with
 * that item left in its other list, and asks again.
 *
 * @example
 * const theirsWin = Shape.merge3With(Shape.struct<{ x: number; y: number }>({}), (conflict) => conflict.theirs)
 * const merged = theirsWin({ base: { x: 0, y: 0 }, ours: { x: 1, y: 1 }, theirs: { x: 2, y: 0 } })
 * assert.deepStrictEqual(merged, { x: 2, y: 1 })
 *
 * @category comparing
 */
export const merge3With = <S>(
  shape: Shape<S>,
  resolve: (conflict: Conflict) => Option<unknown>,
): ((versions: { readonly base: S; readonly ours: S; readonly theirs: S }) => S) => {
  const differ = differOf(shape)
  assertFunction('resolve', resolve)
  return (versions) =>
    runMerge(differ, versions, { resolve: (path, slots) => resolve({ path: stepsOf(path), ...slots }) })
}

/**
 * O(what changed) between versions, and linear between copies. A three-way merge. It returns a `Right` of `ours` with
 * the changes from `base` to `theirs`, or a `Left` of every place that the two sides changed in different ways.
 *
 * In a plain list, two changes conflict if they touch, as they do in a text file under Git. Use {@link keyed} to merge a
 * list item by item.
 *
 * @example
 * const merge = Shape.merge3(Shape.struct<{ x: number; y: number }>({}))
 * const base = { x: 0, y: 0 }
 * assert.deepStrictEqual(merge({ base, ours: { x: 1, y: 0 }, theirs: { x: 0, y: 2 } }), E.right({ x: 1, y: 2 }))
 * assert.deepStrictEqual(
 *   merge({ base, ours: { x: 1, y: 0 }, theirs: { x: 2, y: 0 } }),
 *   E.left([{ path: ['x'], base: O.some(0), ours: O.some(1), theirs: O.some(2) }]),
 * )
 *
 * @category comparing
 */
export const merge3 = <S>(
  shape: Shape<S>,
): ((versions: { readonly base: S; readonly ours: S; readonly theirs: S }) => Either<ReadonlyArray<Conflict>, S>) =>
  mergesOf(shape).merge3

/**
 * O(what changed) between versions, and linear between copies. Returns a state that equals `next`, but is built from
 * the objects and nodes of `previous` wherever they are equal. If the whole states are equal, it returns `previous`. Use
 * it on data from a server, a worker or JSON, so that memoized selectors see only what really changed.
 *
 * @example
 * const reconcile = Shape.reconcile(Shape.struct({ prices: Shape.btree(Order.string), name: Shape.value() }))
 * const previous = { prices: BT.singleton('tea', { cup: 3 }), name: 'Tea room' }
 * const fetched = JSON.parse(JSON.stringify({ ...previous, name: 'Tea house' }))
 * assert.strictEqual(pipe(previous, reconcile(fetched)).prices, previous.prices)
 *
 * @category comparing
 */
export const reconcile = <S>(shape: Shape<S>): ((next: S) => (previous: S) => S) => {
  const differ = differOf(shape)
  return (next) => (previous) =>
    withChecked(differ, { previous, next }, (states) => {
      const result = same(states.previous, states.next)
        ? states.previous
        : differ.reconcile(states.previous, states.next)
      return Object.is(result, states.previous) ? previous : result
    })
}
