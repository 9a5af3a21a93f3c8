import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import { none, some } from '../base/fp.js'
import { valueAt } from '../core/node/node.js'
import { locate } from '../core/read/find.js'
import { unbox } from '../internal/boundary.js'
import { dual2 } from '../internal/dual.js'
import * as callbacks from '../internal/operations/callbacks.js'
import * as positions from '../internal/operations/positions.js'
import type { BTreeSeq } from '../internal/types.js'

/**
 * O(1). How many elements there are.
 *
 * @category query
 */
export const size: <A>(seq: BTreeSeq<A>) => number = /*#__PURE__*/ positions.size('BTreeSeq')

/**
 * O(1). Whether there is no element.
 *
 * @category query
 */
export const isEmpty: <A>(seq: BTreeSeq<A>) => boolean = /*#__PURE__*/ positions.isEmpty('BTreeSeq')

/**
 * O(1). Whether there is an element.
 *
 * @example
 * assert.ok(BTreeSeq.isNonEmpty(BTreeSeq.of(undefined)))
 *
 * @category query
 */
export const isNonEmpty = <A>(seq: BTreeSeq<A>): boolean => !isEmpty(seq)

/**
 * O(log n). The element at a position.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.lookup(1)), O.some('b'))
 * assert.deepStrictEqual(BTreeSeq.lookup(3, seq), O.none)
 *
 * @category query
 */
export const lookup: {
  <A>(index: number, seq: BTreeSeq<A>): Option<A>
  (index: number): <A>(seq: BTreeSeq<A>) => Option<A>
} = /*#__PURE__*/ dual2(<A>(index: number, seq: BTreeSeq<A>) => {
  const spot = locate(unbox(seq, 'BTreeSeq'), index)
  return spot ? some(valueAt(spot.leaf, spot.slot)) : none
})

/**
 * O(log n). The first element.
 *
 * @category query
 */
export const head: <A>(seq: BTreeSeq<A>) => Option<A> = /*#__PURE__*/ positions.peek('BTreeSeq', 'first')

/**
 * O(log n). The last element.
 *
 * @category query
 */
export const last: <A>(seq: BTreeSeq<A>) => Option<A> = /*#__PURE__*/ positions.peek('BTreeSeq', 'last')

/**
 * O(n), stopping early. Whether an equal element is present.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.ok(pipe(seq, BTreeSeq.elem(S.Eq)('b')))
 *
 * @category query
 */
export const elem: <A>(E: Eq<A>) => {
  (element: A, seq: BTreeSeq<A>): boolean
  (element: A): (seq: BTreeSeq<A>) => boolean
} = /*#__PURE__*/ callbacks.elem('BTreeSeq')

/**
 * O(log n) to start, and O(1) an element. The elements from first to last, lazily.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual([...BTreeSeq.elements(seq)], ['a', 'b', 'c'])
 *
 * @category read
 */
export const elements: <A>(seq: BTreeSeq<A>) => Iterable<A> = /*#__PURE__*/ positions.iterable('BTreeSeq', 'forward')

/**
 * O(log n) to start, and O(1) an element. The elements from last to first, lazily.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual([...BTreeSeq.elementsReversed(seq)], ['c', 'b', 'a'])
 *
 * @category read
 */
export const elementsReversed: <A>(seq: BTreeSeq<A>) => Iterable<A> = /*#__PURE__*/ positions.iterable(
  'BTreeSeq',
  'reverse',
)

/**
 * O(n). The elements, in an array.
 *
 * @category read
 */
export const toReadonlyArray: <A>(seq: BTreeSeq<A>) => ReadonlyArray<A> = /*#__PURE__*/ positions.toArray('BTreeSeq')
