import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { describe } from '../base/describe.js'
import { none, some } from '../base/fp.js'
import { same } from '../base/immer/identity.js'
import { equalsOf, orderOf } from '../internal/boundary.js'
import type { BTreeSeq } from '../internal/types.js'
import { concat, deleteAt, insertAt, splice } from './edit.js'
import { elements, lookup, size, toReadonlyArray } from './query.js'
import { slice, splitAt } from './slice.js'
import { filterWithIndex, mapWithIndex } from './transform.js'

type Compare<A> = (first: A, second: A) => number

/** Positions in `all`, by element and then by position. As in an array's `sort`, `undefined` is last, unasked. */
const sorted = <A>(compare: Compare<A>, all: ReadonlyArray<A>, positions: ReadonlyArray<number>): number[] =>
  positions
    .filter((at) => all[at] !== undefined)
    .sort((a, b) => compare(all[a], all[b]) || a - b)
    .concat(positions.filter((at) => all[at] === undefined))

/** A shorter run holds too few whole nodes to be worth cutting out. */
const LONG_RUN = 64

const sortWith = <A>(compare: Compare<A>, seq: BTreeSeq<A>): BTreeSeq<A> => {
  const all = toReadonlyArray(seq)
  const sources = sorted(compare, all, [...all.keys()])
  // The map shares what stayed in its place, and the loop what moved as one piece.
  let result = mapWithIndex((index) => all[sources[index]])(seq)
  for (let start = 0, end = 1; start < all.length; start = end++) {
    while (sources[end] === sources[end - 1] + 1) end++
    const [from, length] = [sources[start], end - start]
    if (length >= LONG_RUN && from !== start) result = splice(start, length, slice(from, from + length)(seq))(result)
  }
  return result
}

/**
 * O(n log n). The elements by the first `Ord`, and where that ties by the next, and so on. See {@link sort}.
 *
 * @example
 * import { contramap } from 'fp-ts/Ord'
 * const byLength = contramap((word: string) => word.length)(Order.number)
 * const words = BTreeSeq.fromReadonlyArray(['pear', 'kiwi', 'fig'])
 * assert.deepStrictEqual(pipe(words, BTreeSeq.sortBy([byLength, Order.string]), BTreeSeq.toReadonlyArray), ['fig', 'kiwi', 'pear'])
 *
 * @category reorder
 */
export const sortBy = <B>(ords: ReadonlyArray<Ord<B>>): (<A extends B>(seq: BTreeSeq<A>) => BTreeSeq<A>) => {
  if (!Array.isArray(ords)) throw new TypeError(`Expected an array of Ords, but got ${describe(ords)}`)
  const orders = ords.map((O: Ord<B>) => orderOf(O))
  const compare = (first: B, second: B): number => {
    let sign = 0
    for (let at = 0; !sign && at < orders.length; at++) sign = orders[at].compare(first, second)
    return sign
  }
  return <A extends B>(seq: BTreeSeq<A>) => (size(seq) < 2 || orders.length === 0 ? seq : sortWith<A>(compare, seq))
}

/**
 * O(n log n). The elements in ascending order, with equal ones as they were, and `undefined` last as in an array. Long
 * runs that stay together are shared.
 *
 * @example
 * assert.deepStrictEqual(pipe(BTreeSeq.fromReadonlyArray([3, 1, 2]), BTreeSeq.sort(Order.number), BTreeSeq.toReadonlyArray), [1, 2, 3])
 *
 * @category reorder
 */
export const sort = <B>(O: Ord<B>): (<A extends B>(seq: BTreeSeq<A>) => BTreeSeq<A>) => sortBy([O])

const isOrd = <A>(E: Eq<A>): E is Ord<A> => 'compare' in E && typeof E.compare === 'function'

/**
 * O(n log n) with an `Ord`, and with any other `Eq` O(nk) for k results. The first of each group of equal elements.
 *
 * @example
 * assert.deepStrictEqual(pipe(BTreeSeq.fromIterable('banana'), BTreeSeq.uniq(Order.string), BTreeSeq.toReadonlyArray), ['b', 'a', 'n'])
 *
 * @category transform
 */
export const uniq = <A>(E: Eq<A>): ((seq: BTreeSeq<A>) => BTreeSeq<A>) => {
  const equals = equalsOf(E)
  const admit = (kept: A[], element: A): boolean =>
    !kept.some((earlier) => equals(earlier, element)) && kept.push(element) > 0
  if (!isOrd(E)) {
    return (seq) => {
      const kept: A[] = []
      return filterWithIndex((_, element: A) => admit(kept, element))(seq)
    }
  }
  return (seq) => {
    const all = toReadonlyArray(seq)
    // What is not equal to itself, as `NaN` under fp-ts's `Ord`, repeats nothing, and would spoil the sort.
    const comparable = [...all.keys()].filter((at) => equals(all[at], all[at]))
    const repeats = new Set<number>()
    let tied: A[] = []
    for (const at of sorted((first, second) => E.compare(first, second), all, comparable)) {
      if (tied.length > 0 && E.compare(tied[0], all[at])) tied = []
      if (!admit(tied, all[at])) repeats.add(at)
    }
    return filterWithIndex((index) => !repeats.has(index))(seq)
  }
}

/** Sharing lets a sequence repeat itself for longer than anyone could read. */
const MOST_COMPARED = 1_000_000

/** `before` if `after`, which differs from it only from `from` up to `to`, turns out not to differ there either. */
const unlessSame = <A>(before: BTreeSeq<A>, after: BTreeSeq<A>, from: number, to: number): BTreeSeq<A> => {
  const [old, now] = [before, after].map((seq) => elements(slice(from, to)(seq))[Symbol.iterator]())
  for (let left = Math.min(to - from, MOST_COMPARED); left > 0; left--) {
    if (!same(old.next().value, now.next().value)) return after
  }
  return to - from > MOST_COMPARED ? after : before
}

/**
 * O(log n), plus a step for each leading element that stays as it was, up to a million. Moves each element `count`
 * places toward the end, and from there round to the start. A negative count goes the other way.
 *
 * @example
 * assert.deepStrictEqual(pipe(BTreeSeq.fromIterable('abcd'), BTreeSeq.rotate(1), BTreeSeq.toReadonlyArray), ['d', 'a', 'b', 'c'])
 *
 * @category reorder
 */
export const rotate =
  (count: number) =>
  <A>(seq: BTreeSeq<A>): BTreeSeq<A> => {
    const steps = Math.round(count) % size(seq)
    if (!steps) return seq
    const [front, back] = splitAt(steps < 0 ? -steps : seq.size - steps)(seq)
    return unlessSame(seq, concat(front)(back), 0, seq.size)
  }

/**
 * O(log n), plus a step for each identical element that it passes, up to a million. Takes out the element at `from`, and
 * puts it back so that it has the position `to`, as a drag and drop does. It gives `none` unless both exist.
 *
 * @example
 * const seq = BTreeSeq.fromIterable('abcd')
 * assert.deepStrictEqual(pipe(seq, BTreeSeq.move(0, 2), O.map(BTreeSeq.toReadonlyArray)), O.some(['b', 'c', 'a', 'd']))
 *
 * @category reorder
 */
export const move =
  (from: number, to: number) =>
  <A>(seq: BTreeSeq<A>): Option<BTreeSeq<A>> => {
    const [element, rest] = [lookup(from, seq), deleteAt(from)(seq)]
    if (element._tag === 'None' || rest._tag === 'None') return none
    const moved = insertAt<A>(to, element.value)(rest.value)
    if (moved._tag === 'None') return none
    return some(unlessSame(seq, moved.value, Math.min(from, to), Math.max(from, to) + 1))
  }
