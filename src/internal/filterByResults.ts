// Filtering by `Option` and `Either`, for every collection that has values.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import { ABSENT, type Kind, type Tree } from '../core/node/node.js'
import { filterMap, replay } from '../core/write/transform.js'
import { box, isRight, orAbsent, type Boxed } from './boundary.js'

/** The entries whose result, one an entry in order, is a `some`. */
export const keepSome = <K, B>(tree: Tree<K>, results: readonly Option<B>[]): Tree<K, B> =>
  filterMap<K, unknown, B>(tree, replay(results, orAbsent))

/** The entries whose result, one an entry in order, is a `left`, and those whose result is a `right`. */
export const splitEither = <T extends Kind, K, B, C>(
  tree: Tree<K>,
  results: readonly Either<B, C>[],
): Separated<Boxed<T, K, B>, Boxed<T, K, C>> => {
  const lefts = replay(results, (result) => (isRight(result) ? ABSENT : result.left))
  const rights = replay(results, (result) => (isRight(result) ? result.right : ABSENT))
  return { left: box(filterMap<K, unknown, B>(tree, lefts)), right: box(filterMap<K, unknown, C>(tree, rights)) }
}
