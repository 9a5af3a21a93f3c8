// Maps, filters and folds for the collections that have values. A `WithIndex` callback is first given the key, or a
// sequence's position.
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import * as fp from '../../base/fp.js'
import { same } from '../../base/immer/identity.js'
import { valueAt, type Kind } from '../../core/node/node.js'
import { locate } from '../../core/read/find.js'
import * as fold from '../../core/read/fold.js'
import * as core from '../../core/write/transform.js'
import { box, equalsOf, orAbsent, unbox, type Boxed } from '../boundary.js'
import { dual2 } from '../dual.js'
import { splitEither } from '../filterByResults.js'

export type Index<T extends Kind, K> = { BTree: K; BTreeSet: K; BTreeMultiMap: K; BTreeSeq: number }[T]

type Indexing<T extends Kind> = <K, Rest extends unknown[], B>(
  f: (index: Index<T, K>, ...rest: Rest) => B,
  first: number,
  step: 1 | -1,
) => (key: K, ...rest: Rest) => B

const INDEXING: { readonly [T in Kind]: Indexing<T> } = {
  BTree: (f) => f,
  BTreeSet: (f) => f,
  BTreeMultiMap: (f) => f,
  BTreeSeq: (f, first, step) => {
    let index = first - step
    return (_, ...rest) => f((index += step), ...rest)
  },
}

/** A `WithIndex` callback as the core calls it. For one pass over a tree, since it may count positions. */
export const indexed = <T extends Kind, K, Rest extends unknown[], B>(
  kind: T,
  f: (index: Index<T, K>, ...rest: Rest) => B,
  first = 0,
  step: 1 | -1 = 1,
): ((key: K, ...rest: Rest) => B) => INDEXING[kind]<K, Rest, B>(f, first, step)

type Halves<T extends Kind, K, A, B> = Separated<Boxed<T, K, A>, Boxed<T, K, B>>

export const mapWithIndex =
  <T extends Kind>(kind: T) =>
  <K, A, B>(f: (index: Index<T, K>, value: A) => B) =>
  (collection: Boxed<T, K, A>): Boxed<T, K, B> =>
    box(core.map(unbox(collection, kind), indexed<T, K, [A], B>(kind, f)))

export const map =
  <T extends Kind>(kind: T) =>
  <A, B>(f: (value: A) => B) =>
  <K>(collection: Boxed<T, K, A>): Boxed<T, K, B> =>
    box(core.map(unbox(collection, kind), (_, value) => f(value)))

export const filterWithIndex =
  <T extends Kind>(kind: T) =>
  <K, A>(test: (index: Index<T, K>, value: A) => boolean) =>
  (collection: Boxed<T, K, A>): Boxed<T, K, A> =>
    box(core.filter(unbox(collection, kind), indexed<T, K, [A], boolean>(kind, test)))

export const filter =
  <T extends Kind>(kind: T) =>
  <A>(test: (value: A) => boolean) =>
  <K, B extends A>(collection: NoInfer<Boxed<T, K, B>>): Boxed<T, K, B> =>
    box(core.filter(unbox<T, K, B>(collection, kind), (_, value) => test(value)))

export const filterMapWithIndex =
  <T extends Kind>(kind: T) =>
  <K, A, B>(f: (index: Index<T, K>, value: A) => Option<B>) =>
  (collection: Boxed<T, K, A>): Boxed<T, K, B> => {
    const visit = indexed<T, K, [A], Option<B>>(kind, f)
    return box(core.filterMap<K, A, B>(unbox(collection, kind), (key, value) => orAbsent(visit(key, value))))
  }

export const filterMap =
  <T extends Kind>(kind: T) =>
  <A, B>(f: (value: A) => Option<B>) =>
  <K>(collection: Boxed<T, K, A>): Boxed<T, K, B> =>
    box(core.filterMap<K, A, B>(unbox(collection, kind), (_, value) => orAbsent(f(value))))

export const partitionWithIndex =
  <T extends Kind>(kind: T) =>
  <K, A>(test: (index: Index<T, K>, value: A) => boolean) =>
  (collection: Boxed<T, K, A>): Halves<T, K, A, A> => {
    const [left, right] = core.partition(unbox(collection, kind), indexed<T, K, [A], boolean>(kind, test))
    return { left: box(left), right: box(right) }
  }

export const partition =
  <T extends Kind>(kind: T) =>
  <A>(test: (value: A) => boolean) =>
  <K, B extends A>(collection: NoInfer<Boxed<T, K, B>>): Halves<T, K, B, B> =>
    partitionWithIndex(kind)<K, B>((_, value) => test(value))(collection)

export const partitionMapWithIndex =
  <T extends Kind>(kind: T) =>
  <K, A, B, C>(f: (index: Index<T, K>, value: A) => Either<B, C>) =>
  (collection: Boxed<T, K, A>): Halves<T, K, B, C> => {
    const tree = unbox(collection, kind)
    return splitEither(tree, fold.collect(tree, indexed<T, K, [A], Either<B, C>>(kind, f)))
  }

export const partitionMap =
  <T extends Kind>(kind: T) =>
  <A, B, C>(f: (value: A) => Either<B, C>) =>
  <K>(collection: Boxed<T, K, A>): Halves<T, K, B, C> =>
    partitionMapWithIndex(kind)<K, A, B, C>((_, value) => f(value))(collection)

export const compact =
  <T extends Kind>(kind: T) =>
  <K, A>(collection: Boxed<T, K, Option<A>>): Boxed<T, K, A> =>
    filterMap(kind)((option: Option<A>) => option)(collection)

export const separate =
  <T extends Kind>(kind: T) =>
  <K, B, C>(collection: Boxed<T, K, Either<B, C>>): Halves<T, K, B, C> =>
    partitionMap(kind)((either: Either<B, C>) => either)(collection)

export const some =
  <T extends Kind>(kind: T) =>
  <A>(test: (value: A) => boolean) =>
  <K>(collection: Boxed<T, K, A>): boolean =>
    fold.findIndex(unbox(collection, kind), (_, value) => test(value)) >= 0

export const every =
  <T extends Kind>(kind: T) =>
  <A, B extends A>(test: (value: A) => boolean) =>
  <K>(collection: Boxed<T, K, A>): collection is Boxed<T, K, B> =>
    fold.findIndex(unbox(collection, kind), (_, value) => !test(value)) < 0

export const elem =
  <T extends Kind>(kind: T) =>
  <A>(E: Eq<A>) => {
    const equals = equalsOf(E)
    return dual2((value: A, collection: Boxed<T, unknown, A>) =>
      some(kind)((other: A) => same(value, other) || equals(value, other))(collection),
    )
  }

export const findIndex =
  <T extends Kind>(kind: T) =>
  <A>(test: (value: A) => boolean) =>
  <K>(collection: Boxed<T, K, A>): Option<number> => {
    const index = fold.findIndex(unbox(collection, kind), (_, value) => test(value))
    return index < 0 ? fp.none : fp.some(index)
  }

export const findFirst =
  <T extends Kind>(kind: T) =>
  <A>(test: (value: A) => boolean) =>
  <K>(collection: Boxed<T, K, A>): Option<A> => {
    const tree = unbox(collection, kind)
    const spot = locate(
      tree,
      fold.findIndex(tree, (_, value) => test(value)),
    )
    return spot ? fp.some(valueAt(spot.leaf, spot.slot)) : fp.none
  }

export const reduce =
  <T extends Kind>(kind: T) =>
  <B, A>(b: B, f: (b: B, value: A) => B) =>
  <K>(collection: Boxed<T, K, A>): B =>
    fold.reduce(unbox(collection, kind), b, f)

export const reduceWithIndex =
  <T extends Kind>(kind: T) =>
  <B, K, A>(b: B, f: (index: Index<T, K>, b: B, value: A) => B) =>
  (collection: Boxed<T, K, A>): B =>
    fold.reduceWithKey(unbox(collection, kind), false, b, indexed<T, K, [B, A], B>(kind, f))

export const reduceRight =
  <T extends Kind>(kind: T) =>
  <B, A>(b: B, f: (value: A, b: B) => B) =>
  <K>(collection: Boxed<T, K, A>): B =>
    fold.reduceWithKey(unbox(collection, kind), true, b, (_, later, value) => f(value, later))

export const reduceRightWithIndex =
  <T extends Kind>(kind: T) =>
  <B, K, A>(b: B, f: (index: Index<T, K>, value: A, b: B) => B) =>
  (collection: Boxed<T, K, A>): B => {
    const tree = unbox(collection, kind)
    const step = indexed<T, K, [A, B], B>(kind, f, tree.size - 1, -1)
    return fold.reduceWithKey(tree, true, b, (key, later, value) => step(key, value, later))
  }

export const foldMap =
  <T extends Kind>(kind: T) =>
  <M>(M: Monoid<M>) =>
  <A>(f: (value: A) => M) =>
  <K>(collection: Boxed<T, K, A>): M =>
    fold.reduce(unbox(collection, kind), M.empty, (total, value) => M.concat(total, f(value)))

export const foldMapWithIndex =
  <T extends Kind>(kind: T) =>
  <M>(M: Monoid<M>) =>
  <K, A>(f: (index: Index<T, K>, value: A) => M) =>
  (collection: Boxed<T, K, A>): M =>
    reduceWithIndex(kind)<M, K, A>(M.empty, (index, total, value) => M.concat(total, f(index, value)))(collection)
