// fp-ts instances for every collection. An instance's method takes the collection first.
import type { Applicative } from 'fp-ts/Applicative'
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { HKT } from 'fp-ts/HKT'
import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Show } from 'fp-ts/Show'
import type { Equals } from '../../base/equals.js'
import type { Kind, Tree } from '../../core/node/node.js'
import { compareEntries, equals } from '../../core/pair/compare.js'
import { collect } from '../../core/read/fold.js'
import { equalsOf, orderOf, unbox, unboxOrdered, type Boxed } from '../boundary.js'
import * as effects from '../effects.js'
import * as callbacks from './callbacks.js'
import type { Index } from './callbacks.js'

/** Two instances as one. A bundler cannot drop an object literal that spreads, but it can drop a call. */
export const merged = <X, Y>(first: X, second: Y): NoInfer<X & Y> => ({ ...first, ...second })

/** An instance for one type of keys. fp-ts asks for a phantom `_E` of that type, which exists only by this cast. */
export const forKeys =
  <K>() =>
  <I>(instance: I): I & { readonly _E: K } =>
    instance as I & { readonly _E: K }

export const functor = <U extends string, T extends Kind>(URI: U, kind: T) => ({
  URI,
  map: <K, A, B>(fa: Boxed<T, K, A>, f: (a: A) => B) => callbacks.map(kind)(f)(fa),
})

export const functorWithIndex = <U extends string, T extends Kind>(URI: U, kind: T) => ({
  ...functor(URI, kind),
  mapWithIndex: <K, A, B>(fa: Boxed<T, K, A>, f: (i: Index<T, K>, a: A) => B) =>
    callbacks.mapWithIndex(kind)<K, A, B>(f)(fa),
})

export const foldable = <U extends string, T extends Kind>(URI: U, kind: T) => ({
  URI,
  reduce: <K, A, B>(fa: Boxed<T, K, A>, b: B, f: (b: B, a: A) => B) => callbacks.reduce(kind)(b, f)(fa),
  foldMap:
    <M>(M: Monoid<M>) =>
    <K, A>(fa: Boxed<T, K, A>, f: (a: A) => M) =>
      callbacks.foldMap(kind)(M)(f)(fa),
  reduceRight: <K, A, B>(fa: Boxed<T, K, A>, b: B, f: (a: A, b: B) => B) => callbacks.reduceRight(kind)(b, f)(fa),
})

export const foldableWithIndex = <U extends string, T extends Kind>(URI: U, kind: T) => ({
  ...foldable(URI, kind),
  reduceWithIndex: <K, A, B>(fa: Boxed<T, K, A>, b: B, f: (i: Index<T, K>, b: B, a: A) => B) =>
    callbacks.reduceWithIndex(kind)<B, K, A>(b, f)(fa),
  foldMapWithIndex:
    <M>(M: Monoid<M>) =>
    <K, A>(fa: Boxed<T, K, A>, f: (i: Index<T, K>, a: A) => M) =>
      callbacks.foldMapWithIndex(kind)(M)<K, A>(f)(fa),
  reduceRightWithIndex: <K, A, B>(fa: Boxed<T, K, A>, b: B, f: (i: Index<T, K>, a: A, b: B) => B) =>
    callbacks.reduceRightWithIndex(kind)<B, K, A>(b, f)(fa),
})

export const traversable = <U extends string, T extends Kind>(URI: U, kind: T) => ({
  ...functor(URI, kind),
  ...foldable(URI, kind),
  traverse:
    <F>(F: Applicative<F>) =>
    <K, A, B>(ta: Boxed<T, K, A>, f: (a: A) => HKT<F, B>) =>
      effects.traverseFor(kind)(F)(f)(ta),
  sequence: effects.sequenceFor(kind),
})

export const traversableWithIndex = <U extends string, T extends Kind>(URI: U, kind: T) => ({
  ...traversable(URI, kind),
  ...functorWithIndex(URI, kind),
  ...foldableWithIndex(URI, kind),
  traverseWithIndex:
    <F>(F: Applicative<F>) =>
    <K, A, B>(ta: Boxed<T, K, A>, f: (i: Index<T, K>, a: A) => HKT<F, B>) =>
      effects.traverseWithIndexFor(kind)(F)<K, A, B>(f)(ta),
})

export const compactable = <U extends string, T extends Kind>(URI: U, kind: T) => ({
  URI,
  compact: callbacks.compact(kind),
  separate: callbacks.separate(kind),
})

export const filterable = <U extends string, T extends Kind>(URI: U, kind: T) => ({
  ...functor(URI, kind),
  ...compactable(URI, kind),
  filter: <K, A>(fa: Boxed<T, K, A>, f: (a: A) => boolean) => callbacks.filter(kind)(f)<K, A>(fa),
  filterMap: <K, A, B>(fa: Boxed<T, K, A>, f: (a: A) => Option<B>) => callbacks.filterMap(kind)(f)(fa),
  partition: <K, A>(fa: Boxed<T, K, A>, f: (a: A) => boolean) => callbacks.partition(kind)(f)<K, A>(fa),
  partitionMap: <K, A, B, C>(fa: Boxed<T, K, A>, f: (a: A) => Either<B, C>) => callbacks.partitionMap(kind)(f)(fa),
})

export const filterableWithIndex = <U extends string, T extends Kind>(URI: U, kind: T) => ({
  ...filterable(URI, kind),
  ...functorWithIndex(URI, kind),
  filterWithIndex: <K, A>(fa: Boxed<T, K, A>, f: (i: Index<T, K>, a: A) => boolean) =>
    callbacks.filterWithIndex(kind)<K, A>(f)(fa),
  filterMapWithIndex: <K, A, B>(fa: Boxed<T, K, A>, f: (i: Index<T, K>, a: A) => Option<B>) =>
    callbacks.filterMapWithIndex(kind)<K, A, B>(f)(fa),
  partitionWithIndex: <K, A>(fa: Boxed<T, K, A>, f: (i: Index<T, K>, a: A) => boolean) =>
    callbacks.partitionWithIndex(kind)<K, A>(f)(fa),
  partitionMapWithIndex: <K, A, B, C>(fa: Boxed<T, K, A>, f: (i: Index<T, K>, a: A) => Either<B, C>) =>
    callbacks.partitionMapWithIndex(kind)<K, A, B, C>(f)(fa),
})

export const witherable = <U extends string, T extends Kind>(URI: U, kind: T) => ({
  ...traversable(URI, kind),
  ...filterable(URI, kind),
  wither:
    <F>(F: Applicative<F>) =>
    <K, A, B>(wa: Boxed<T, K, A>, f: (a: A) => HKT<F, Option<B>>) =>
      effects.witherFor(kind)(F)(f)(wa),
  wilt:
    <F>(F: Applicative<F>) =>
    <K, A, B, C>(wa: Boxed<T, K, A>, f: (a: A) => HKT<F, Either<B, C>>) =>
      effects.wiltFor(kind)(F)(f)(wa),
})

/** For the column that a kind lacks. It is never asked, since `undefined` is identical to itself. */
export const UNUSED: Ord<undefined> = { equals: () => true, compare: () => 0 }

const isOrd = <K>(E: Eq<K>): E is Ord<K> => 'compare' in Object(E)

export const eq = <T extends Kind, K, A>(kind: T, EK: Eq<K>, EA: Eq<A>): Eq<Boxed<T, K, A>> => {
  // An `Ord` of keys decides by `compare` here too, as it does everywhere else.
  const order = isOrd(EK) ? orderOf(EK) : undefined
  const equalKeys: Equals<K> = order ? (a, b) => !order.compare(a, b) : equalsOf(EK)
  const equalValues = equalsOf(EA)
  const open = (collection: Boxed<T, K, A>): Tree<K, A> =>
    order ? unboxOrdered(order, collection, kind) : unbox(collection, kind)
  return { equals: (first, second) => equals(open(first), open(second), equalKeys, equalValues) }
}

export const ord = <T extends Kind, K, A>(kind: T, OK: Ord<K>, OA: Ord<A>): Ord<Boxed<T, K, A>> => {
  const keys = orderOf(OK).compare.bind(OK)
  const values = orderOf(OA).compare.bind(OA)
  const compare = (first: Boxed<T, K, A>, second: Boxed<T, K, A>): -1 | 0 | 1 => {
    const sign = compareEntries(unboxOrdered(OK, first, kind), unboxOrdered(OK, second, kind), keys, values)
    return sign < 0 ? -1 : sign > 0 ? 1 : 0
  }
  return { compare, equals: (first, second) => compare(first, second) === 0 }
}

export const show = <T extends Kind, K, A>(kind: T, entry: (key: K, value: A) => string): Show<Boxed<T, K, A>> => ({
  show: (collection) => `${kind}([${collect(unbox(collection, kind), entry).join(', ')}])`,
})
