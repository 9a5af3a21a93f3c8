import type { Option } from 'fp-ts/Option'
import { isIndex } from '../core/read/find.js'
import { ABSENT, type Tree } from '../core/node/node.js'
import { clamp } from '../core/read/range.js'
import { flattened, repeated, wholeCount } from '../core/write/sequence.js'
import { join, removeSpan, slice } from '../core/write/slice.js'
import { box, unbox } from '../internal/boundary.js'
import { none, some } from '../base/fp.js'
import type { BTreeSeq, Holding } from '../internal/types.js'
import * as core from '../core/write/edit.js'
import * as positions from '../internal/operations/positions.js'

// As in BTree/edit.ts, the first signature takes the type from the step before in a `pipe`. The second serves `empty`,
// and a call with no such context.
type Storing = {
  <A = never>(element: NoInfer<A>): (seq: BTreeSeq<A>) => BTreeSeq<A>
  <A>(element: A): <B>(seq: BTreeSeq<B> & Holding<A, B>) => BTreeSeq<A | B>
}

type StoringAt = {
  <A = never>(index: number, element: NoInfer<A>): (seq: BTreeSeq<A>) => Option<BTreeSeq<A>>
  <A>(index: number, element: A): <B>(seq: BTreeSeq<B> & Holding<A, B>) => Option<BTreeSeq<A | B>>
}

const open = <A>(seq: BTreeSeq<A>): Tree<undefined, A> => unbox(seq, 'BTreeSeq')

/**
 * O(log n). Inserts an element so that it has the position `index`, which may be from 0 to the size.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.insertAt(1, 'x'), O.map(BTreeSeq.toReadonlyArray)), O.some(['a', 'x', 'b', 'c']))
 *
 * @category edit
 */
export const insertAt: StoringAt =
  <A>(index: number, element: A) =>
  (seq: BTreeSeq<A>): Option<BTreeSeq<A>> => {
    const tree = open(seq)
    return isIndex(tree, index) || index === tree.size
      ? some(box(core.insertAt(tree, index, undefined, element)))
      : none
  }

/**
 * O(log n). Replaces the element at a position.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.updateAt(1, 'x'), O.map(BTreeSeq.toReadonlyArray)), O.some(['a', 'x', 'c']))
 *
 * @category edit
 */
export const updateAt: StoringAt =
  <A>(index: number, element: A) =>
  (seq: BTreeSeq<A>): Option<BTreeSeq<A>> =>
    positions.changed(open(seq), index, element)

/**
 * O(log n). Changes the element at a position.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.modifyAt(0, S.toUpperCase), O.map(BTreeSeq.toReadonlyArray)), O.some(['A', 'b', 'c']))
 *
 * @category edit
 */
export const modifyAt: <A>(index: number, f: (element: A) => A) => (seq: BTreeSeq<A>) => Option<BTreeSeq<A>> =
  /*#__PURE__*/ positions.modifyAt('BTreeSeq')

/**
 * O(log n). Removes the element at a position.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.deleteAt(1), O.map(BTreeSeq.toReadonlyArray)), O.some(['a', 'c']))
 *
 * @category edit
 */
export const deleteAt: (index: number) => <A>(seq: BTreeSeq<A>) => Option<BTreeSeq<A>> =
  /*#__PURE__*/ positions.deleteAt('BTreeSeq')

/**
 * O(log n). Adds an element at the end.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.append('d'), BTreeSeq.toReadonlyArray), ['a', 'b', 'c', 'd'])
 *
 * @category edit
 */
export const append: Storing =
  <A>(element: A) =>
  (seq: BTreeSeq<A>): BTreeSeq<A> =>
    box(core.insertAt(open(seq), seq.size, undefined, element))

/**
 * O(log n). Adds an element at the start.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.prepend('z'), BTreeSeq.toReadonlyArray), ['z', 'a', 'b', 'c'])
 *
 * @category edit
 */
export const prepend: Storing =
  <A>(element: A) =>
  (seq: BTreeSeq<A>): BTreeSeq<A> =>
    box(core.insertAt(open(seq), 0, undefined, element))

/**
 * O(log n). All but the first element, or `none` if there is none.
 *
 * @category edit
 */
export const tail = <A>(seq: BTreeSeq<A>): Option<BTreeSeq<A>> => positions.changed(open(seq), 0, ABSENT)

/**
 * O(log n). All but the last element, or `none` if there is none.
 *
 * @category edit
 */
export const init = <A>(seq: BTreeSeq<A>): Option<BTreeSeq<A>> => positions.changed(open(seq), seq.size - 1, ABSENT)

/**
 * O(log n). The first sequence and then the second, sharing both. A second one of another fan-out is copied, in O(n).
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.concat(BTreeSeq.of('d')), BTreeSeq.toReadonlyArray), ['a', 'b', 'c', 'd'])
 *
 * @category edit
 */
export const concat =
  <B>(second: BTreeSeq<B>) =>
  <A>(first: BTreeSeq<A>): BTreeSeq<A | B> =>
    box(join<undefined, A | B>(open(first), open(second)))

/**
 * O(log n). Removes `count` elements from the position `from` on, and puts those of `inserted` in their place. Both
 * numbers are clamped. No element is compared, so the result is a new sequence whenever `inserted` has one.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.splice(1, 2), BTreeSeq.toReadonlyArray), ['a'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.splice(1, 1, seq), BTreeSeq.toReadonlyArray), ['a', 'a', 'b', 'c', 'c'])
 *
 * @category edit
 */
export const splice =
  <B = never>(from: number, count: number, inserted?: BTreeSeq<B>) =>
  <A>(seq: BTreeSeq<A>): BTreeSeq<A | B> => {
    const tree = open(seq)
    const start = clamp(tree, from)
    const end = Math.min(start + clamp(tree, count), tree.size)
    if (inserted === undefined || open(inserted).size === 0) return box(removeSpan(tree, start, end))
    const parts: Tree<undefined, A | B>[] = [slice(tree, 0, start), open(inserted), slice(tree, end, tree.size)]
    return box(tree.size === 0 ? parts[1] : flattened(tree, parts))
  }

/**
 * O(log² n). Cuts a sequence down to `size` elements, or fills it up to them at the end.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.resize(5, '-'), BTreeSeq.toReadonlyArray), ['a', 'b', 'c', '-', '-'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.resize(1, '-'), BTreeSeq.toReadonlyArray), ['a'])
 *
 * @category edit
 */
export const resize: {
  <A = never>(size: number, filler: NoInfer<A>): (seq: BTreeSeq<A>) => BTreeSeq<A>
  <A>(size: number, filler: A): <B>(seq: BTreeSeq<B> & Holding<A, B>) => BTreeSeq<A | B>
} =
  <A>(size: number, filler: A) =>
  (seq: BTreeSeq<A>): BTreeSeq<A> => {
    const tree = open(seq)
    const missing = wholeCount(size) - tree.size
    if (missing <= 0) return box(slice(tree, 0, tree.size + missing))
    return box(join(tree, repeated(positions.single(tree, undefined, filler), missing)))
  }
