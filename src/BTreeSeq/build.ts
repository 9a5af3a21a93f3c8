import type { Option } from 'fp-ts/Option'
import { assertIterable } from '../core/write/load.js'
import { ABSENT } from '../core/node/node.js'
import { defaultHeader, packing, type Options } from '../core/node/widths.js'
import { repeated, sequenceOf, wholeCount } from '../core/write/sequence.js'
import { box, orAbsent } from '../internal/boundary.js'
import type { BTreeSeq } from '../internal/types.js'
import * as positions from '../internal/operations/positions.js'

const HEADER = /*#__PURE__*/ defaultHeader('BTreeSeq')

/**
 * The sequence with no elements.
 *
 * @example
 * assert.deepStrictEqual(pipe(BTreeSeq.empty, BTreeSeq.append(1), BTreeSeq.toReadonlyArray), [1])
 *
 * @category build
 */
export const empty: BTreeSeq<never> = /*#__PURE__*/ positions.empty('BTreeSeq')

/**
 * O(1). An empty sequence whose nodes will have the given fan-out.
 *
 * @example
 * assert.deepStrictEqual(BTreeSeq.emptyWith<string>({ fanout: 4 }).size, 0)
 *
 * @category build
 */
export const emptyWith: <A = never>(options?: Options) => BTreeSeq<A> = /*#__PURE__*/ positions.emptyWith('BTreeSeq')

/**
 * O(1). A sequence of one element.
 *
 * @category build
 */
export const of = <A>(element: A): BTreeSeq<A> => box(positions.single(HEADER, undefined, element))

/**
 * O(n). A sequence of an iterable's elements.
 *
 * @example
 * assert.deepStrictEqual(BTreeSeq.toReadonlyArray(BTreeSeq.fromIterable('ab', { fanout: 8 })), ['a', 'b'])
 *
 * @category build
 */
export const fromIterable = <A>(elements: Iterable<A>, options?: Options): BTreeSeq<A> => {
  assertIterable(elements)
  return box(sequenceOf(packing(HEADER, options), elements))
}

/**
 * O(n). A sequence of an array's elements.
 *
 * @example
 * assert.deepStrictEqual(BTreeSeq.fromReadonlyArray([7, 7]).size, 2)
 *
 * @category build
 */
export const fromReadonlyArray = <A>(elements: ReadonlyArray<A>): BTreeSeq<A> => fromIterable(elements)

/**
 * O(n). A sequence of what `f` gives for each position below `count`.
 *
 * @example
 * assert.deepStrictEqual(BTreeSeq.toReadonlyArray(BTreeSeq.makeBy(3, (i) => i * i)), [0, 1, 4])
 *
 * @category build
 */
export const makeBy = <A>(count: number, f: (index: number) => A): BTreeSeq<A> =>
  fromIterable(Array.from({ length: wholeCount(count) }, (_, index) => f(index)))

/**
 * O(log² n), in time and in memory. One element, `count` times over.
 *
 * @example
 * assert.deepStrictEqual(pipe(BTreeSeq.replicate(1e12, 0), BTreeSeq.lookup(999_999_999_999)), O.some(0))
 *
 * @category build
 */
export const replicate = <A>(count: number, element: A): BTreeSeq<A> =>
  box(repeated(positions.single(HEADER, undefined, element), wholeCount(count)))

/**
 * O(n). A sequence of the elements that `f` gives, each with the next seed, until it gives `none`.
 *
 * @example
 * assert.deepStrictEqual(BTreeSeq.toReadonlyArray(BTreeSeq.unfold(1, (n) => (n < 9 ? O.some([n, n * 2]) : O.none))), [1, 2, 4, 8])
 *
 * @category build
 */
export const unfold = <A, B>(seed: B, f: (seed: B) => Option<readonly [A, B]>): BTreeSeq<A> => {
  const elements: A[] = []
  for (let step = orAbsent(f(seed)); step !== ABSENT; step = orAbsent(f(seed))) {
    const [element, next] = step
    elements.push(element)
    seed = next
  }
  return fromIterable(elements)
}

/**
 * O(n). The same elements in new nodes, of the given fan-out and fill.
 *
 * @example
 * const seq = BTreeSeq.fromReadonlyArray(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.repack({ fanout: 64, fill: 1 }), BTreeSeq.toReadonlyArray), ['a', 'b', 'c'])
 *
 * @category build
 */
export const repack: (options?: Options) => <A>(seq: BTreeSeq<A>) => BTreeSeq<A> =
  /*#__PURE__*/ positions.repack('BTreeSeq')
