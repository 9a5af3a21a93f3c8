// Runs an effect for each entry, in order, for every collection that has values.
import type { Separated } from 'fp-ts/Separated'
import type { Either } from 'fp-ts/Either'
import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import { describe } from '../base/describe.js'
import { collect } from '../core/read/fold.js'
import type { Kind, Tree } from '../core/node/node.js'
import { map, replay } from '../core/write/transform.js'
import { box, unbox, type Boxed } from './boundary.js'
import { keepSome, splitEither } from './filterByResults.js'
import { indexed, type Index } from './operations/callbacks.js'
import type { Option } from 'fp-ts/Option'

export type { Sequence, Traverse, TraverseWithIndex, Wilt, Wither } from './effect-types.js'

const identity = <A>(a: A): A => a
const constant = (a: unknown) => () => a
const pairUp = (first: unknown) => (second: unknown) => [first, second]

/** The first `count` results in pairs that are nested `depth` deep. No type can tell that depth, hence the casts. */
const flatten = <A>(nested: unknown, depth: number, count: number, results: A[]): A[] => {
  if (results.length === count) return results
  if (depth === 0) results.push(nested as A)
  else for (const half of nested as unknown[]) flatten(half, depth - 1, count, results)
  return results
}

/**
 * Joins the effects in pairs, level by level, so that running them needs O(log n) stack. Nothing is accumulated in
 * place, since an effect may run many times.
 *
 * Parallel tasks wait a tick at each `map` and `ap`, and those of `TaskEither` one more on the left of `ap`. So that they
 * start in order, all lie at one depth, and each level takes each through one `map`, one left side and one right side.
 */
const all = <F, A, B>(F: Applicative<F>, leaves: HKT<F, A>[], finish: (results: A[]) => B): HKT<F, B> => {
  let effects: HKT<F, unknown>[] = leaves
  const count = effects.length
  const nothing = F.of(undefined)
  const unchanged = F.of(identity<ReturnType<typeof pairUp>>)
  let depth = 0
  for (; effects.length > 1; depth++) {
    const pairs: HKT<F, unknown>[] = []
    for (let index = 0; index < effects.length; index += 2) {
      const first = F.ap(unchanged, F.map(effects[index], pairUp))
      const second = F.ap(F.map(index + 1 < effects.length ? effects[index + 1] : nothing, constant), nothing)
      pairs.push(F.ap(first, second))
    }
    effects = pairs
  }
  return F.map(count === 0 ? nothing : effects[0], (nested) => finish(flatten<A>(nested, depth, count, [])))
}

/** What `traverseWithIndex` and its relatives do, which differ in how the results become a collection again. */
const run = <T extends Kind, F, K, A, R, B>(
  kind: T,
  F: Applicative<F>,
  collection: Boxed<T, K, A>,
  f: (key: K, value: A) => HKT<F, R>,
  rebuild: (tree: Tree<K, A>, results: R[]) => B,
): HKT<F, B> => {
  if (typeof F?.ap !== 'function' || typeof F.of !== 'function') {
    throw new TypeError(`Expected an Applicative, but got ${describe(F)}`)
  }
  const tree = unbox(collection, kind)
  return all(F, collect(tree, f), (results) => rebuild(tree, results))
}

// Each of these gives the public function for one kind of collection.

export const traverseWithIndexFor =
  <T extends Kind>(kind: T) =>
  <F>(F: Applicative<F>) =>
  <K, A, B>(f: (index: Index<T, K>, value: A) => HKT<F, B>) =>
  (collection: Boxed<T, K, A>): HKT<F, Boxed<T, K, B>> =>
    run(kind, F, collection, indexed<T, K, [A], HKT<F, B>>(kind, f), (tree, results): Boxed<T, K, B> =>
      box(map(tree, replay(results, identity))),
    )

export const traverseFor =
  <T extends Kind>(kind: T) =>
  <F>(F: Applicative<F>) =>
  <A, B>(f: (value: A) => HKT<F, B>) =>
  <K>(collection: Boxed<T, K, A>): HKT<F, Boxed<T, K, B>> =>
    traverseWithIndexFor(kind)(F)<K, A, B>((_, value) => f(value))(collection)

export const sequenceFor =
  <T extends Kind>(kind: T) =>
  <F>(F: Applicative<F>) =>
  <K, A>(collection: Boxed<T, K, HKT<F, A>>): HKT<F, Boxed<T, K, A>> =>
    traverseFor(kind)(F)(identity<HKT<F, A>>)(collection)

export const witherFor =
  <T extends Kind>(kind: T) =>
  <F>(F: Applicative<F>) =>
  <A, B>(f: (value: A) => HKT<F, Option<B>>) =>
  <K>(collection: Boxed<T, K, A>): HKT<F, Boxed<T, K, B>> =>
    run(
      kind,
      F,
      collection,
      (_, value) => f(value),
      (tree, results): Boxed<T, K, B> => box(keepSome(tree, results)),
    )

export const wiltFor =
  <T extends Kind>(kind: T) =>
  <F>(F: Applicative<F>) =>
  <A, B, C>(f: (value: A) => HKT<F, Either<B, C>>) =>
  <K>(collection: Boxed<T, K, A>): HKT<F, Separated<Boxed<T, K, B>, Boxed<T, K, C>>> =>
    run(kind, F, collection, (_, value) => f(value), splitEither<T, K, B, C>)
