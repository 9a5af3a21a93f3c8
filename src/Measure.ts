/**
 * Sums, minima, counts and any other fold by a monoid, over a whole collection or a part of it.
 *
 * A measure remembers its result for each node that it has seen, for as long as that node lives. The first question
 * about a tree costs O(n). After that the tree is *warm*, and so is every tree made from it, but for the nodes that are
 * new. The costs given here are for a warm tree.
 *
 * @module
 */
import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { requireFunction } from './base/assertFunction.js'
import { describe } from './base/describe.js'
import { clamp, spanOf, type Range } from './core/read/range.js'
import { Summary, type Hit } from './core/read/summary.js'
import { entryAt, orderOf, unboxAny, unboxOrdered } from './internal/boundary.js'
import { dualOrMapped } from './internal/dual.js'
import { none, some } from './base/fp.js'
import type { Collection, Entry } from './internal/types.js'
import type { Tree } from './core/node/node.js'

export type { Prefix } from './core/read/prefix.js'
export type { Range } from './core/read/range.js'
export type { Collection, Entry } from './internal/types.js'

/**
 * Summarises entries of keys `K` and values `A` as an `M`. It holds functions and a cache, so it belongs beside the
 * selectors, and not in the state.
 *
 * @category model
 */
export interface Measure<K, A, M> {
  readonly _tag: 'Measure'
  /** @hidden */
  readonly _types?: (key: K, value: A) => M
}

/**
 * An entry that `seek` found.
 *
 * @category model
 */
export interface Found<K, A, M> {
  readonly index: number
  readonly key: K
  readonly value: A
  /** The summary of all the entries before this one. */
  readonly before: M
}

/** The summary behind a measure, whose type hides it: hence the cast. */
const summaryOf = <K, A, M>(measure: Measure<K, A, M>): Summary<K, A, M> => {
  if (measure?._tag === 'Measure' && 'between' in measure) return measure as Summary<K, A, M>
  throw new TypeError(`Expected a Measure, but got ${describe(measure)}`)
}

/**
 * O(1). A measure that turns each entry into an `M`, and combines those from left to right, so the monoid need not
 * commute. `f` must be pure. A set's values, and a sequence's keys, are `undefined`.
 *
 * @example
 * const stock = Measure.make(N.MonoidSum)((_name: string, count: number) => count)
 * const shelf = BT.fromEntries(Order.string)([['bolt', 40], ['nut', 60]])
 * assert.strictEqual(Measure.total(stock)(shelf), 100)
 *
 * @category constructors
 */
export const make = <M>(M: Monoid<M>): (<K, A>(f: (key: K, value: A) => M) => Measure<K, A, M>) => {
  if (typeof M?.concat !== 'function' || !('empty' in Object(M))) {
    throw new TypeError(`Expected a Monoid, with concat and empty, but got ${describe(M)}`)
  }
  return (f) => {
    requireFunction(f, 'Expected a function of key and value, but got')
    return new Summary(M, f)
  }
}

/**
 * O(1). The summary of the whole collection.
 *
 * @example
 * const longest = Measure.make({ empty: 0, concat: Math.max })((word: string) => word.length)
 * assert.strictEqual(Measure.total(longest)(BTreeSet.fromReadonlyArray(Order.string)(['fig', 'quince'])), 6)
 *
 * @category summaries
 */
export const total = <K, A, M>(measure: Measure<K, A, M>): ((collection: Collection<K, A>) => M) => {
  const summary = summaryOf(measure)
  return (collection) => summary.between(unboxAny(collection), 0, collection.size)
}

/**
 * O(log n). The summary of the entries whose keys are in a range. A sequence has no keys: see `between`.
 *
 * @example
 * const rain = Measure.make(N.MonoidSum)((_day: number, millimetres: number) => millimetres)
 * const days = BT.fromEntries(Order.number)([[1, 4], [2, 0], [3, 11], [4, 2]])
 * assert.strictEqual(pipe(days, Measure.within(Order.number)(rain)({ gte: 2, lt: 4 })), 11)
 *
 * @category summaries
 */
export const within = <K>(
  O: Ord<K>,
): (<L, A, M>(
  measure: Measure<L, A, M>,
) => {
  (range: Range<K>, collection: Collection<K & L, A> & { readonly _tag: 'BTree' | 'BTreeSet' | 'BTreeMultiMap' }): M
  (range: Range<K>): (collection: Collection<K & L, A> & { readonly _tag: 'BTree' | 'BTreeSet' | 'BTreeMultiMap' }) => M
}) => {
  const order = orderOf(O)
  return <L, A, M>(measure: Measure<L, A, M>) => {
    const summary = summaryOf(measure)
    return dualOrMapped(
      (
        range: Range<K>,
        collection: Collection<K & L, A> & { readonly _tag: 'BTree' | 'BTreeSet' | 'BTreeMultiMap' },
      ) => {
        const { _tag } = unboxAny(collection)
        if (_tag === 'BTreeSeq') throw new TypeError('A BTreeSeq has no keys for a range: use Measure.between')
        const tree = unboxOrdered(order, collection, _tag)
        const { from, to } = spanOf(order, tree, range)
        return summary.between(tree, from, to)
      },
    )
  }
}

/**
 * O(log n). The summary of the entries from the position `from` up to, and not including, `to`. Both are clamped.
 *
 * @example
 * const text = Measure.make(S.Monoid)((_: undefined, letter: string) => letter)
 * assert.strictEqual(pipe(BTreeSeq.fromReadonlyArray([...'planet']), Measure.between(text)(1, 5)), 'lane')
 *
 * @category summaries
 */
export const between = <K, A, M>(
  measure: Measure<K, A, M>,
): ((from: number, to: number) => (collection: Collection<K, A>) => M) => {
  const summary = summaryOf(measure)
  return (from, to) => (collection) => {
    const tree = unboxAny(collection)
    return summary.between(tree, clamp(tree, from), clamp(tree, to))
  }
}

/**
 * O(log n). The summary of the first `count` entries.
 *
 * @example
 * const height = Measure.make(N.MonoidSum)((_: undefined, pixels: number) => pixels)
 * assert.strictEqual(pipe(BTreeSeq.fromReadonlyArray([20, 35, 20]), Measure.prefix(height)(2)), 55)
 *
 * @category summaries
 */
export const prefix = <K, A, M>(
  measure: Measure<K, A, M>,
): ((count: number) => (collection: Collection<K, A>) => M) => {
  const span = between(measure)
  return (count) => span(0, count)
}

/**
 * O(log n). The first entry at which the running total, that entry included, satisfies the predicate. Once the
 * predicate holds, it must go on holding as the total runs on.
 *
 * @example
 * const height = Measure.make(N.MonoidSum)((_: undefined, pixels: number) => pixels)
 * const rowAt = (y: number) => Measure.seek(height)((bottom) => bottom > y)
 * const rows = BTreeSeq.fromReadonlyArray([20, 35, 20])
 * assert.deepStrictEqual(rowAt(50)(rows), O.some({ index: 1, key: undefined, value: 35, before: 20 }))
 *
 * @category searches
 */
export const seek = <K, A, M>(
  measure: Measure<K, A, M>,
): ((
  predicate: (total: M) => boolean,
) => <L extends K, B extends A>(collection: Collection<L, B>) => Option<Found<L, B, M>>) => {
  const summary = summaryOf(measure)
  return (predicate) => (collection) => {
    const found = summary.seek(unboxAny(collection), predicate)
    if (found === undefined) return none
    const [key, value] = entryAt(found)
    return some({ index: found.index, key, value, before: found.before })
  }
}

const scanned = <K, A, M, L extends K, B extends A, R>(
  summary: Summary<K, A, M>,
  predicate: (summary: M) => boolean,
  tree: Tree<L, B>,
  report: (hit: Hit<L, B>) => R,
): Iterable<R> => ({
  *[Symbol.iterator]() {
    for (const hit of summary.where(tree, predicate)) yield report(hit)
  },
})

/**
 * O(log n) for each entry found. The entries whose own summaries satisfy the predicate, lazily and in order. A subtree
 * whose summary fails is skipped, so the predicate must hold of every run of entries that includes a wanted one.
 *
 * @example
 * const peak = Measure.make({ empty: -Infinity, concat: Math.max })((_day: number, degrees: number) => degrees)
 * const days = BT.fromEntries(Order.number)([[1, 24], [2, 31], [3, 28], [4, 33]])
 * assert.deepStrictEqual([...Measure.where(peak)((degrees) => degrees > 30)(days)], [[2, 31], [4, 33]])
 *
 * @category searches
 */
export const where = <K, A, M>(
  measure: Measure<K, A, M>,
): ((
  predicate: (summary: M) => boolean,
) => <L extends K, B extends A>(collection: Collection<L, B>) => Iterable<Entry<L, B>>) => {
  const summary = summaryOf(measure)
  return (predicate) => (collection) => scanned(summary, predicate, unboxAny(collection), entryAt)
}

/**
 * O(log n) for each entry found. The positions of the entries that `where` finds.
 *
 * @example
 * const blanks = Measure.make(N.MonoidSum)((_: undefined, line: string) => (line === '' ? 1 : 0))
 * const lines = BTreeSeq.fromReadonlyArray(['one', '', 'two', ''])
 * assert.deepStrictEqual([...Measure.indicesWhere(blanks)((count) => count > 0)(lines)], [1, 3])
 *
 * @category searches
 */
export const indicesWhere = <K, A, M>(
  measure: Measure<K, A, M>,
): ((predicate: (summary: M) => boolean) => (collection: Collection<K, A>) => Iterable<number>) => {
  const summary = summaryOf(measure)
  return (predicate) => (collection) => scanned(summary, predicate, unboxAny(collection), (hit) => hit.index)
}
