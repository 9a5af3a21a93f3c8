import type { Either } from 'fp-ts/Either'
import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Separated } from 'fp-ts/Separated'
import { keysOnly, load } from '../core/write/load.js'
import { packing } from '../core/node/widths.js'
import { box, isRight, orAbsent, orderOf, unbox } from '../internal/boundary.js'
import type { BTreeSet } from '../internal/types.js'
import * as callbacks from '../internal/operations/callbacks.js'
import * as fold from '../core/read/fold.js'
import { toReadonlyArray } from './query.js'
import { isPresent, type Tree } from '../core/node/node.js'
import { unlessIdentical } from '../core/pair/compare.js'
import * as positions from '../internal/operations/positions.js'
import { locate } from '../core/read/find.js'

const open = <K>(set: BTreeSet<K>): Tree<K, undefined> => unbox(set, 'BTreeSet')

/** A set of the elements that `f` makes of all of a set's. It is that very set if they are the same. */
const rebuilding = <B>(
  O: Ord<B>,
): (<A, B1 extends B>(set: BTreeSet<A>, f: (elements: ReadonlyArray<A>) => ReadonlyArray<B1>) => BTreeSet<B1>) => {
  const order = orderOf(O)
  return (set, f) => {
    const tree = open(set)
    const result = load(order, packing(tree), keysOnly(f(toReadonlyArray(set))))
    return box(unlessIdentical(tree, result))
  }
}

/**
 * O(n log n). The set of what `f` makes of each element, under the `Ord` of the results.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.map(Order.number)((n) => n % 20), BTreeSet.toReadonlyArray), [0, 10])
 *
 * @category transform
 */
export const map = <B>(O: Ord<B>): (<A, B1 extends B>(f: (element: A) => B1) => (set: BTreeSet<A>) => BTreeSet<B1>) => {
  const rebuild = rebuilding(O)
  return (f) => (set) => rebuild(set, (elements) => elements.map((element) => f(element)))
}

/**
 * O(r log r) for r results in all. The union of the sets that `f` makes of the elements.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.flatMap(Order.number)((n) => BTreeSet.singleton(-n)), BTreeSet.toReadonlyArray), [-30, -20, -10])
 *
 * @category transform
 */
export const flatMap = <B>(
  O: Ord<B>,
): (<A, B1 extends B>(f: (element: A) => BTreeSet<B1>) => (set: BTreeSet<A>) => BTreeSet<B1>) => {
  const rebuild = rebuilding(O)
  return (f) => (set) => rebuild(set, (elements) => elements.flatMap((element) => toReadonlyArray(f(element))))
}

/**
 * O(r log r) for r results in all. `flatMap`, under the name that `ReadonlySet` has for it.
 *
 * @category transform
 */
export const chain: typeof flatMap = flatMap

/**
 * O(n log n). The set of the results that are `some`.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.filterMap(Order.number)((n) => (n > 10 ? O.some(-n) : O.none)), BTreeSet.toReadonlyArray), [-30, -20])
 *
 * @category transform
 */
export const filterMap = <B>(
  O: Ord<B>,
): (<A, B1 extends B>(f: (element: A) => Option<B1>) => (set: BTreeSet<A>) => BTreeSet<B1>) => {
  const rebuild = rebuilding(O)
  return (f) => (set) => rebuild(set, (elements) => elements.map((element) => orAbsent(f(element))).filter(isPresent))
}

/**
 * O(n log n). The sets of the results that are `left`, and of those that are `right`.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * const { left, right } = pipe(set, BTreeSet.partitionMap(Order.string, Order.number)((n) => (n > 10 ? E.right(n) : E.left('low'))))
 * assert.deepStrictEqual([BTreeSet.toReadonlyArray(left), BTreeSet.toReadonlyArray(right)], [['low'], [20, 30]])
 *
 * @category transform
 */
export const partitionMap = <B, C>(
  OB: Ord<B>,
  OC: Ord<C>,
): (<A>(f: (element: A) => Either<B, C>) => (set: BTreeSet<A>) => Separated<BTreeSet<B>, BTreeSet<C>>) => {
  const [lefts, rights] = [rebuilding(OB), rebuilding(OC)]
  return (f) => (set) => {
    const results = toReadonlyArray(set).map((element) => f(element))
    return {
      left: lefts(set, () => results.flatMap((result) => (isRight(result) ? [] : [result.left]))),
      right: rights(set, () => results.flatMap((result) => (isRight(result) ? [result.right] : []))),
    }
  }
}

/**
 * O(n log n). The set of what the `some`s hold.
 *
 * @example
 * assert.deepStrictEqual(BTreeSet.toReadonlyArray(BTreeSet.compact(Order.number)(BTreeSet.singleton(O.some(1)))), [1])
 *
 * @category transform
 */
export const compact = <B>(O: Ord<B>): ((set: BTreeSet<Option<B>>) => BTreeSet<B>) =>
  filterMap(O)((option: Option<B>) => option)

/**
 * O(n log n). The sets of what the `left`s hold, and of what the `right`s hold.
 *
 * @example
 * assert.deepStrictEqual(BTreeSet.toReadonlyArray(BTreeSet.separate(Order.string, Order.number)(BTreeSet.singleton(E.right(1))).right), [1])
 *
 * @category transform
 */
export const separate = <B, C>(
  OB: Ord<B>,
  OC: Ord<C>,
): ((set: BTreeSet<Either<B, C>>) => Separated<BTreeSet<B>, BTreeSet<C>>) =>
  partitionMap(OB, OC)((either: Either<B, C>) => either)

/**
 * O(n), with no comparison. The elements that pass, in a set that shares every subtree that passes whole.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.filter((n) => n !== 20), BTreeSet.toReadonlyArray), [10, 30])
 *
 * @category transform
 */
export const filter: {
  <A, B extends A>(refinement: (element: A) => element is B): (set: BTreeSet<A>) => BTreeSet<B>
  <A>(predicate: (element: A) => boolean): <B extends A>(set: BTreeSet<B> & BTreeSet<A>) => BTreeSet<B>
} =
  <A>(predicate: (element: A) => boolean) =>
  (set: BTreeSet<A>) =>
    callbacks.filterWithIndex('BTreeSet')((element: A, _: undefined) => predicate(element))(set)

/**
 * O(n), with no comparison. The elements that fail, on the left, and those that pass.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(BTreeSet.toReadonlyArray(pipe(set, BTreeSet.partition((n) => n > 10)).left), [10])
 *
 * @category transform
 */
export const partition: {
  <A, B extends A>(refinement: (element: A) => element is B): (set: BTreeSet<A>) => Separated<BTreeSet<A>, BTreeSet<B>>
  <A>(
    predicate: (element: A) => boolean,
  ): <B extends A>(set: BTreeSet<B> & BTreeSet<A>) => Separated<BTreeSet<B>, BTreeSet<B>>
} =
  <A>(predicate: (element: A) => boolean) =>
  (set: BTreeSet<A>) =>
    callbacks.partitionWithIndex('BTreeSet')((element: A, _: undefined) => predicate(element))(set)

/**
 * O(n). Folds from the least element to the greatest.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.reduce('', (text, n) => text + n)), '102030')
 *
 * @category fold
 */
export const reduce: <B, A>(b: B, f: (b: B, element: A) => B) => (set: BTreeSet<A>) => B = (b, f) => (set) =>
  fold.reduceKeys(open(set), b, f)

/**
 * O(n). Folds from the greatest element to the least.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.reduceRight('', (n, text) => text + n)), '302010')
 *
 * @category fold
 */
export const reduceRight: <B, A>(b: B, f: (element: A, b: B) => B) => (set: BTreeSet<A>) => B = (b, f) => (set) =>
  fold.reduceWithKey(open(set), true, b, (element, later) => f(element, later))

/**
 * O(n). Combines what `f` makes of each element, in ascending order.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.foldMap(N.MonoidSum)((n) => n / 10)), 6)
 *
 * @category fold
 */
export const foldMap: <M>(M: Monoid<M>) => <A>(f: (element: A) => M) => (set: BTreeSet<A>) => M = (M) => (f) => (set) =>
  fold.reduceKeys(open(set), M.empty, (total, element) => M.concat(total, f(element)))

/**
 * O(n), stopping early. Whether some element passes.
 *
 * @category fold
 */
export const some: <A>(predicate: (element: A) => boolean) => (set: BTreeSet<A>) => boolean = (predicate) => (set) =>
  fold.findIndex(open(set), (element) => predicate(element)) >= 0

/**
 * O(n), stopping early. Whether every element passes.
 *
 * @category fold
 */
export const every: {
  <A, B extends A>(refinement: (element: A) => element is B): (set: BTreeSet<A>) => set is BTreeSet<B>
  <A>(predicate: (element: A) => boolean): (set: BTreeSet<A>) => boolean
} =
  <A, B extends A>(predicate: (element: A) => boolean) =>
  (set: BTreeSet<A>): set is BTreeSet<B> =>
    !some((element: A) => !predicate(element))(set)

/**
 * O(n), stopping early. The least element that passes.
 *
 * @example
 * const set = BTreeSet.fromReadonlyArray(Order.number)([10, 20, 30])
 * assert.deepStrictEqual(pipe(set, BTreeSet.findFirst((n) => n % 4 === 0)), O.some(20))
 *
 * @category fold
 */
export const findFirst: {
  <A, B extends A>(refinement: (element: A) => element is B): (set: BTreeSet<A>) => Option<B>
  <A>(predicate: (element: A) => boolean): <B extends A>(set: BTreeSet<B> & BTreeSet<A>) => Option<B>
} =
  <A>(predicate: (element: A) => boolean) =>
  (set: BTreeSet<A>) => {
    const tree = open(set)
    return positions.optionalElement(
      'BTreeSet',
      locate(
        tree,
        fold.findIndex(tree, (element) => predicate(element)),
      ),
    )
  }
