/**
 * A `BTree` whose type proves that it has an entry. It is the same data, and every `BTree` function accepts it. This
 * module has the functions that need no `Option` because of the proof, and the edits that keep it.
 *
 * @module
 */
import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Foldable2 } from 'fp-ts/Foldable'
import type { FoldableWithIndex2C } from 'fp-ts/FoldableWithIndex'
import type { Functor2 } from 'fp-ts/Functor'
import type { FunctorWithIndex2C } from 'fp-ts/FunctorWithIndex'
import type { Magma } from 'fp-ts/Magma'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Traversable2 } from 'fp-ts/Traversable'
import type { TraversableWithIndex2C } from 'fp-ts/TraversableWithIndex'
import { reduceWithKey } from './core/read/fold.js'
import { ABSENT, type Absent } from './core/node/node.js'
import type { Options } from './core/node/widths.js'
import { optional, orAbsent, unbox } from './internal/boundary.js'
import { concatOf } from './internal/combiner.js'
import { none, some } from './base/fp.js'
import type { BTree, Entry, Holding, KeyAfter, KeyOf, NonEmptyBTree } from './internal/types.js'
import * as BT from './BTree/index.js'
import type * as effects from './internal/effects.js'
import * as instances from './internal/operations/instances.js'
import { conditional, dual3, dualPair } from './internal/dual.js'

export type { Options } from './core/node/widths.js'
export type { Sequence, Traverse, TraverseWithIndex } from './internal/effect-types.js'
export type { BTree, Entry, Holding, KeyAfter, KeyOf, NonEmptyBTree } from './internal/types.js'

/** The types cannot stop JavaScript, or a cast. */
const proven = <K, A>(tree: BTree<K, A>): NonEmptyBTree<K, A> => {
  if (isNonEmpty(tree)) return tree
  throw new RangeError('Expected a NonEmptyBTree, but there is no entry')
}

// The casts of this module. Each says that there is an entry, where the operation leaves no doubt of it.

const stillNonEmpty = <K, A>(tree: BTree<K, A>): NonEmptyBTree<K, A> => tree as NonEmptyBTree<K, A>

const nonEmptyArray = <A>(items: ReadonlyArray<A>): ReadonlyNonEmptyArray<A> => items as ReadonlyNonEmptyArray<A>

const certain = <A>(option: Option<A>): A => orAbsent(option) as A

const nonEmptyEffect = <F, K, A>(effect: HKT<F, BTree<K, A>>): HKT<F, NonEmptyBTree<K, A>> =>
  effect as HKT<F, NonEmptyBTree<K, A>>

const optionalNonEmpty = <K, A>(option: Option<BTree<K, A>>): Option<NonEmptyBTree<K, A>> =>
  option._tag === 'Some' ? some(stillNonEmpty(option.value)) : none

/**
 * O(1). Whether a tree has an entry, as a refinement.
 *
 * @example
 * const tree = BT.singleton('a', 1)
 * assert.ok(NonEmptyBTree.isNonEmpty(tree) && NonEmptyBTree.min(tree)[1] === 1)
 *
 * @category build
 */
export const isNonEmpty = <K, A>(tree: BTree<K, A>): tree is NonEmptyBTree<K, A> => !BT.isEmpty(tree)

/**
 * O(1). The very same tree, if it has an entry.
 *
 * @example
 * assert.deepStrictEqual(NonEmptyBTree.fromBTree(BT.empty), O.none)
 *
 * @category build
 */
export const fromBTree = <K, A>(tree: BTree<K, A>): Option<NonEmptyBTree<K, A>> =>
  isNonEmpty(tree) ? some(tree) : none

/**
 * O(1). A tree of one entry.
 *
 * @category build
 */
export const singleton = <K, A>(key: K, value: A): NonEmptyBTree<K, A> => stillNonEmpty(BT.singleton(key, value))

/**
 * O(n log n). A tree of one entry or more, in any order. Of equal keys the first stays, with the last value.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(NonEmptyBTree.keys(tree), [1, 2])
 *
 * @category build
 */
export const fromEntries = <K>(
  O: Ord<K>,
  options?: Options,
): (<K1, A>(entries: ReadonlyNonEmptyArray<Entry<K1 & K, A>>) => NonEmptyBTree<KeyOf<K1, K>, A>) => {
  const from = BT.fromEntries(O, options)
  return (entries) => proven(from(entries))
}

/**
 * O(log n). The entry with the least key.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(NonEmptyBTree.min(tree), [1, 'a'])
 *
 * @category query
 */
export const min = <K, A>(tree: NonEmptyBTree<K, A>): Entry<K, A> => certain(BT.min(proven(tree)))

/**
 * O(log n). The entry with the greatest key.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(NonEmptyBTree.max(tree), [2, 'b'])
 *
 * @category query
 */
export const max = <K, A>(tree: NonEmptyBTree<K, A>): Entry<K, A> => certain(BT.max(proven(tree)))

/**
 * O(n). The keys, in order.
 *
 * @category query
 */
export const keys = <K, A>(tree: NonEmptyBTree<K, A>): ReadonlyNonEmptyArray<K> => nonEmptyArray(BT.keys(proven(tree)))

/**
 * O(n). The values, in key order.
 *
 * @category query
 */
export const values = <K, A>(tree: NonEmptyBTree<K, A>): ReadonlyNonEmptyArray<A> =>
  nonEmptyArray(BT.values(proven(tree)))

/**
 * O(n). The entries, in key order.
 *
 * @category query
 */
export const toReadonlyNonEmptyArray = <K, A>(tree: NonEmptyBTree<K, A>): ReadonlyNonEmptyArray<Entry<K, A>> =>
  nonEmptyArray(BT.toReadonlyArray(proven(tree)))

/**
 * O(log n). The entry with the least key, and the tree without it, which may be empty.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * const [entry, rest] = NonEmptyBTree.popMin(tree)
 * assert.deepStrictEqual([entry, rest.size], [[1, 'a'], 1])
 *
 * @category edit
 */
export const popMin = <K, A>(tree: NonEmptyBTree<K, A>): readonly [Entry<K, A>, BTree<K, A>] =>
  certain(BT.popMin(proven(tree)))

/**
 * O(log n). The entry with the greatest key, and the tree without it, which may be empty.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(NonEmptyBTree.popMax(tree)[0], [2, 'b'])
 *
 * @category edit
 */
export const popMax = <K, A>(tree: NonEmptyBTree<K, A>): readonly [Entry<K, A>, BTree<K, A>] =>
  certain(BT.popMax(proven(tree)))

/**
 * O(log n). `BTree.upsertAt`, whose result has an entry whatever the tree had.
 *
 * @example
 * assert.deepStrictEqual(pipe(BT.empty, NonEmptyBTree.upsertAt(Order.string)('a', 1), NonEmptyBTree.min), ['a', 1])
 *
 * @category edit
 */
export const upsertAt = <K>(
  O: Ord<K>,
): {
  <K1, A>(key: NoInfer<K1>, value: NoInfer<A>, tree: BTree<K1, A> & BTree<K, unknown>): NonEmptyBTree<K1, A>
  <K1 extends K, A>(key: K1, value: A, tree: BTree<never, never>): NonEmptyBTree<KeyAfter<never, K1, K>, A>
  <K1 extends K = never, A = never>(key: NoInfer<K1>, value: NoInfer<A>): (tree: BTree<K1, A>) => NonEmptyBTree<K1, A>
  <K1 extends K, A>(
    key: K1,
    value: A,
  ): <K2 extends K, B>(tree: BTree<K2, B> & Holding<A, B>) => NonEmptyBTree<KeyAfter<K2, K1, K>, A | B>
} => {
  const upsert = BT.upsertAt(O)
  return dual3(<K1 extends K, A>(key: K1, value: A, tree: BTree<K1, A>) => stillNonEmpty(upsert(key, value, tree)))
}

/**
 * O(log n). Changes the value at a key, or gives `none` if the key is absent.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(pipe(tree, NonEmptyBTree.modifyAt(Order.number)(1, S.toUpperCase), O.map(NonEmptyBTree.min)), O.some([1, 'A']))
 *
 * @category edit
 */
export const modifyAt = <K>(
  O: Ord<K>,
): {
  <K1 extends K, A>(key: K, f: (value: A) => A, tree: BTree<K1, A>): Option<NonEmptyBTree<K1, A>>
  <A>(key: K, f: (value: A) => A): <K1 extends K>(tree: BTree<K1, A>) => Option<NonEmptyBTree<K1, A>>
} => {
  const modify = BT.modifyAt(O)
  return dual3(<K1 extends K, A>(key: K, f: (value: A) => A, tree: BTree<K1, A>) =>
    optionalNonEmpty(modify(key, f, tree)),
  )
}

/**
 * O(log n). Replaces the value at a key, or gives `none` if the key is absent.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(pipe(tree, NonEmptyBTree.updateAt(Order.number)(1, 'z'), O.map(NonEmptyBTree.min)), O.some([1, 'z']))
 *
 * @category edit
 */
export const updateAt = <K>(
  O: Ord<K>,
): {
  <K1 extends K, A>(key: K, value: NoInfer<A>, tree: BTree<K1, A>): Option<NonEmptyBTree<K1, A>>
  <A = never>(key: K, value: NoInfer<A>): <K1 extends K>(tree: BTree<K1, A>) => Option<NonEmptyBTree<K1, A>>
  <A>(key: K, value: A): <K1 extends K, B>(tree: BTree<K1, B> & Holding<A, B>) => Option<NonEmptyBTree<K1, A | B>>
} => {
  const update = BT.updateAt(O)
  return dual3(<K1 extends K, A>(key: K, value: A, tree: BTree<K1, A>) => optionalNonEmpty(update(key, value, tree)))
}

/**
 * O(m log(n/m + 1)). `BTree.union`, of a tree that has an entry with any other.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(pipe(tree, NonEmptyBTree.union(Order.number)(BT.singleton(3, 'c')), NonEmptyBTree.max), [3, 'c'])
 *
 * @category edit
 */
export const union: {
  <K>(
    O: Ord<K>,
  ): <K2 extends K, B, T extends BTree<K, unknown> | number = number>(
    one: BTree<K2, B> & (T extends number ? unknown : NonEmptyBTree<K, unknown>),
    other?: T,
  ) => (number extends T ? number : T) extends BTree<infer K3, infer C>
    ? NonEmptyBTree<K2 | K3, B | C>
    : <K1 extends K, A>(first: NonEmptyBTree<K1, A>) => NonEmptyBTree<K1 | K2, A | B>
  <K, A>(
    O: Ord<K>,
    M: Magma<A> | undefined,
  ): <K2 extends K, T extends BTree<K, A> | number = number>(
    one: BTree<K2, A> & (T extends number ? unknown : NonEmptyBTree<K, A>),
    other?: T,
  ) => (number extends T ? number : T) extends BTree<infer K3, unknown>
    ? NonEmptyBTree<K2 | K3, A>
    : <K1 extends K>(first: NonEmptyBTree<K1, A>) => NonEmptyBTree<K1 | K2, A>
} = <K, A>(O: Ord<K>, M?: Magma<A>) => {
  const unite = BT.union(O, M)
  return conditional(
    dualPair(<K1 extends K, K2 extends K>(first: NonEmptyBTree<K1, A>, second: BTree<K2, A>) =>
      stillNonEmpty(unite(second)(first)),
    ),
  )
}

/**
 * O(n). What `f` makes of each value.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(pipe(tree, NonEmptyBTree.map(S.toUpperCase), NonEmptyBTree.min), [1, 'A'])
 *
 * @category transform
 */
export const map =
  <A, B>(f: (value: A) => B): (<K>(tree: NonEmptyBTree<K, A>) => NonEmptyBTree<K, B>) =>
  (tree) =>
    stillNonEmpty(BT.map(f)(tree))

/**
 * O(n). `map`, with the key.
 *
 * @category transform
 */
export const mapWithIndex =
  <K, A, B>(f: (key: K, value: A) => B): ((tree: NonEmptyBTree<K, A>) => NonEmptyBTree<K, B>) =>
  (tree) =>
    stillNonEmpty(BT.mapWithIndex(f)(tree))

/**
 * O(n log n). `BTree.mapKeys`, which may merge entries but leaves one.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(pipe(tree, NonEmptyBTree.mapKeys(Order.number)((key) => -key), NonEmptyBTree.min), [-2, 'b'])
 *
 * @category transform
 */
export const mapKeys = <K2>(
  O: Ord<K2>,
): (<K, K3 extends K2>(f: (key: K) => K3) => <A>(tree: NonEmptyBTree<K, A>) => NonEmptyBTree<K3, A>) => {
  const rekey = BT.mapKeys(O)
  return (f) => (tree) => stillNonEmpty(rekey(f)(tree))
}

/**
 * O(n). Combines what `f` makes of each entry, in key order. A `Semigroup` is enough.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(pipe(tree, NonEmptyBTree.foldMapWithIndex(S.Semigroup)((key, value) => value + key)), 'a1b2')
 *
 * @category fold
 */
export const foldMapWithIndex = <S>(
  S: Semigroup<S>,
): (<K, A>(f: (key: K, value: A) => S) => (tree: NonEmptyBTree<K, A>) => S) => {
  const concat = concatOf(S)
  return (f) => (tree) => {
    const total = reduceWithKey(unbox(proven(tree), 'BTree'), false, ABSENT as S | Absent, (key, earlier, value) =>
      earlier === ABSENT ? f(key, value) : concat(earlier, f(key, value)),
    )
    return certain(optional(total))
  }
}

/**
 * O(n). Combines what `f` makes of each value, in key order. A `Semigroup` is enough.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(pipe(tree, NonEmptyBTree.foldMap({ concat: Math.max })((value) => value.length)), 1)
 *
 * @category fold
 */
export const foldMap = <S>(S: Semigroup<S>): (<A>(f: (value: A) => S) => <K>(tree: NonEmptyBTree<K, A>) => S) => {
  const fold = foldMapWithIndex(S)
  return <A>(f: (value: A) => S) => fold((_, value: A) => f(value))
}

/**
 * O(n). Combines the values, in key order.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(NonEmptyBTree.concatAll(S.Semigroup)(tree), 'ab')
 *
 * @category fold
 */
export const concatAll = <A>(S: Semigroup<A>): (<K>(tree: NonEmptyBTree<K, A>) => A) => foldMap(S)((value: A) => value)

/**
 * O(n), with O(log n) stack. Runs an effect for each value, in key order, and collects the results.
 *
 * @example
 * const tree = NonEmptyBTree.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.deepStrictEqual(pipe(tree, NonEmptyBTree.traverse(O.Applicative)((value) => O.some(value.length)), O.map(NonEmptyBTree.min)), O.some([1, 1]))
 *
 * @category effects
 */
export const traverse: effects.Traverse<'NonEmptyBTree'> =
  <F>(F: Applicative<F>) =>
  <A, B>(f: (value: A) => HKT<F, B>) =>
  <K>(tree: NonEmptyBTree<K, A>) =>
    nonEmptyEffect(BT.traverse(F)(f)(tree))

/**
 * O(n), with O(log n) stack. `traverse`, with the key.
 *
 * @category effects
 */
export const traverseWithIndex: effects.TraverseWithIndex<'NonEmptyBTree'> =
  <F>(F: Applicative<F>) =>
  <K, A, B>(f: (key: K, value: A) => HKT<F, B>) =>
  (tree: NonEmptyBTree<K, A>) =>
    nonEmptyEffect(BT.traverseWithIndex(F)(f)(tree))

/**
 * O(n), with O(log n) stack. Runs a tree of effects, in key order.
 *
 * @category effects
 */
export const sequence: effects.Sequence<'NonEmptyBTree'> =
  <F>(F: Applicative<F>) =>
  <K, A>(tree: NonEmptyBTree<K, HKT<F, A>>) =>
    nonEmptyEffect(BT.sequence(F)<K, A>(tree))

/**
 * The name under which fp-ts knows the type. `BTree`'s `getEq`, `getOrd` and `getShow` serve it as they are.
 *
 * @category instances
 */
export const URI = 'fp-ts-btree/NonEmptyBTree'

/**
 * The type of that name.
 *
 * @category instances
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind2<E, A> {
    readonly 'fp-ts-btree/NonEmptyBTree': NonEmptyBTree<E, A>
  }
}

/**
 * `map`, for generic code.
 *
 * @category instances
 */
export const Functor: Functor2<URI> = { URI, map: (tree, f) => map(f)(tree) }

/**
 * The folds, for generic code.
 *
 * @category instances
 */
export const Foldable: Foldable2<URI> = /*#__PURE__*/ instances.foldable(URI, 'BTree')

/**
 * `traverse` and `sequence`, for generic code.
 *
 * @category instances
 */
export const Traversable: Traversable2<URI> = /*#__PURE__*/ instances.merged(
  /*#__PURE__*/ instances.merged(Functor, Foldable),
  {
    traverse:
      <F>(F: Applicative<F>) =>
      <K, A, B>(tree: NonEmptyBTree<K, A>, f: (value: A) => HKT<F, B>) =>
        traverse(F)(f)(tree),
    sequence,
  },
)

/**
 * O(1). The instance whose index is the key.
 *
 * @category instances
 */
export const getFunctorWithIndex = <K = never>(): FunctorWithIndex2C<URI, K, K> =>
  instances.forKeys<K>()({
    ...Functor,
    mapWithIndex: <A, B>(tree: NonEmptyBTree<K, A>, f: (key: K, value: A) => B) => mapWithIndex(f)(tree),
  })

/**
 * O(1). The instance whose index is the key.
 *
 * @category instances
 */
export const getFoldableWithIndex = <K = never>(): FoldableWithIndex2C<URI, K, K> =>
  instances.forKeys<K>()(instances.foldableWithIndex(URI, 'BTree'))

/**
 * O(1). The instance whose index is the key.
 *
 * @category instances
 */
export const getTraversableWithIndex = <K = never>(): TraversableWithIndex2C<URI, K, K> => ({
  ...Traversable,
  ...getFunctorWithIndex<K>(),
  ...getFoldableWithIndex<K>(),
  traverseWithIndex:
    <F>(F: Applicative<F>) =>
    <A, B>(tree: NonEmptyBTree<K, A>, f: (key: K, value: A) => HKT<F, B>) =>
      traverseWithIndex(F)(f)(tree),
})

/**
 * O(1). The semigroup of `union`.
 *
 * @category instances
 */
export const getUnionSemigroup = <K, A>(O: Ord<K>, S?: Semigroup<A>): Semigroup<NonEmptyBTree<K, A>> => {
  const unite = union(O, S)
  return { concat: (first, second) => unite(second)(first) }
}
