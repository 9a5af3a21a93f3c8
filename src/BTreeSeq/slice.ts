import { clamp } from '../core/read/range.js'
import { box, unbox } from '../internal/boundary.js'
import type { BTreeSeq } from '../internal/types.js'
import * as core from '../core/write/slice.js'
import * as positions from '../internal/operations/positions.js'

/**
 * O(log n). The elements from the position `from` up to, and not including, `to`. Both are clamped, so a negative one
 * is 0.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.slice(1, 9), BTreeSeq.toReadonlyArray), ['b', 'c'])
 *
 * @category slice
 */
export const slice =
  (from: number, to: number) =>
  <A>(seq: BTreeSeq<A>): BTreeSeq<A> => {
    const tree = unbox(seq, 'BTreeSeq')
    const start = clamp(tree, from)
    return box(core.slice(tree, start, Math.max(start, clamp(tree, to))))
  }

type Cut = (count: number) => <A>(seq: BTreeSeq<A>) => BTreeSeq<A>

/**
 * O(log n). The first `count` elements.
 *
 * @category slice
 */
export const takeLeft: Cut = /*#__PURE__*/ positions.takeLeft('BTreeSeq')

/**
 * O(log n). The last `count` elements.
 *
 * @category slice
 */
export const takeRight: Cut = /*#__PURE__*/ positions.takeRight('BTreeSeq')

/**
 * O(log n). All but the first `count` elements.
 *
 * @category slice
 */
export const dropLeft: Cut = /*#__PURE__*/ positions.dropLeft('BTreeSeq')

/**
 * O(log n). All but the last `count` elements.
 *
 * @category slice
 */
export const dropRight: Cut = /*#__PURE__*/ positions.dropRight('BTreeSeq')

/**
 * O(log n). The first `count` elements, and the rest.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(BTreeSeq.splitAt(1)(seq).map(BTreeSeq.toReadonlyArray), [['a'], ['b', 'c']])
 *
 * @category slice
 */
export const splitAt: (count: number) => <A>(seq: BTreeSeq<A>) => readonly [BTreeSeq<A>, BTreeSeq<A>] =
  /*#__PURE__*/ positions.splitAt('BTreeSeq')
