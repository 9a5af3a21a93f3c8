// Equality, diff and merge of whole states.
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import { assertFunction } from '../base/assertFunction.js'
import { left, right } from '../base/fp.js'
import { same } from '../base/immer/identity.js'
import type { Shape } from './descriptor.js'
import { stepsOf } from '../base/path.js'
import { differOf } from './differ/compile.js'
import { runDiff, runMerge, withChecked } from './differ/run.js'

/**
 * What happened at one place in a state. `none` is a state that has nothing there.
 *
 * A `path` holds field names, keys, a set's elements and entity ids. In a sequence or an array it ends with a position
 * in the earlier state, and the options hold arrays: the runs taken out and put in, or `none` for an empty one. At a key
 * of a multimap they hold arrays of its values.
 *
 * @category model
 */
export interface Change {
  readonly path: readonly unknown[]
  readonly before: Option<unknown>
  readonly after: Option<unknown>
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
 * O(what changed) between versions, and linear between copies. Equality by content, whatever the trees' inner shapes.
 * Two states of an adapter must also list their entities in the same order.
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
 * O(what changed) between versions, and linear between copies. The changes that lead from `before` to `after`. In a
 * sequence with more than 1,000 items removed and inserted, all from the first change to the last is one splice.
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
  return (after) => (before) => {
    const changes: Change[] = []
    runDiff(differ, before, after, (path, before, after) => changes.push({ path: stepsOf(path), before, after }))
    return changes
  }
}

/**
 * As {@link merge3}, but `resolve` decides each conflict: `none` leaves the place empty.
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
    runMerge(differ, versions, { resolve: (path, slots) => resolve({ path: stepsOf(path), ...slots }), isUndo: false })
}

/**
 * O(what changed) between versions, and linear between copies. A state with the changes of both sides, which shares
 * with `ours`, or every place that they changed in different ways. Splices of a sequence conflict where they touch.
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
): ((versions: { readonly base: S; readonly ours: S; readonly theirs: S }) => Either<ReadonlyArray<Conflict>, S>) => {
  differOf(shape)
  return (versions) => {
    const conflicts: Conflict[] = []
    const merged = merge3With(shape, (conflict) => (conflicts.push(conflict), conflict.ours))(versions)
    return conflicts.length > 0 ? left(conflicts) : right(merged)
  }
}

/**
 * O(what changed) between versions, and linear between copies. A state equal to `next` that shares all it can with
 * `previous`, and is `previous` itself if they are equal. For what comes from a server, a worker or JSON.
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
