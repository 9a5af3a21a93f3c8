// Filtering by `Option` and `Either`, for every collection that has values.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import { ABSENT, type Tree } from '../core/node/node.js'
import { filterMap, replay } from '../core/write/transform.js'
import { box, isRight, orAbsent } from './boundary.js'

/** The entries whose result, one an entry in order, is a `some`. */
export const keepSome = (tree: Tree, results: readonly Option<unknown>[]): never =>
  box(filterMap(tree, replay(results, orAbsent)))

/** The entries whose result, one an entry in order, is a `left`, and those whose result is a `right`. */
export const splitEither = (tree: Tree, results: readonly Either<unknown, unknown>[]): Separated<never, never> => {
  const lefts = replay(results, (result) => (isRight(result) ? ABSENT : result.left))
  const rights = replay(results, (result) => (isRight(result) ? result.right : ABSENT))
  return { left: box(filterMap(tree, lefts)), right: box(filterMap(tree, rights)) }
}
