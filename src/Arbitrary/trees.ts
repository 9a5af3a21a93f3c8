import * as fc from 'fast-check'
import type { Ord } from 'fp-ts/Ord'
import { assemble } from './assemble.js'
import { orderOf } from '../internal/boundary.js'
import type { BTree, BTreeMultiMap, BTreeSeq, BTreeSet, NonEmptyBTree } from '../internal/types.js'
import { asCollection, contents, fills, recipeOf, type Constraints, type Recipe } from './recipe.js'

/**
 * A fast-check arbitrary of trees, from which `pair` and `triple` can make related ones.
 *
 * @category model
 */
export interface TreeArbitrary<T> extends fc.Arbitrary<T> {
  /** @hidden */
  readonly _recipe: unknown
}

const treesOf = <T>(recipe: Recipe): TreeArbitrary<T> =>
  Object.assign(
    fc
      .tuple(recipe.header, fills(), contents(recipe))
      .map(([header, pattern, cells]) => asCollection<T>(assemble(header, cells, pattern))),
    { _recipe: recipe },
  )

/**
 * O(n log n) a tree. Valid maps of every shape, the thinnest and the fullest too, which shrink towards fewer and
 * simpler entries. A key that `O` gives no place, such as `NaN` under fp-ts's `Ord`, throws as it would in an insert.
 *
 * @example
 * const trees = Arbitrary.btree(Order.number, fc.integer(), fc.string())
 * fc.assert(fc.property(trees, (tree) => BT.keys(tree).length === tree.size))
 *
 * @category generators
 */
export const btree = <B, K extends B, A>(
  O: Ord<B>,
  keys: fc.Arbitrary<K>,
  values: fc.Arbitrary<A>,
  constraints?: Constraints,
): TreeArbitrary<BTree<K, A>> => treesOf(recipeOf('BTree', orderOf(O), keys, values, 0, constraints))

/**
 * O(n log n) a tree. `btree`, with one entry at the least.
 *
 * @example
 * const trees = Arbitrary.nonEmpty(Order.number, fc.integer(), fc.string())
 * fc.assert(fc.property(trees, (tree) => O.isSome(BT.min(tree))))
 *
 * @category generators
 */
export const nonEmpty = <B, K extends B, A>(
  O: Ord<B>,
  keys: fc.Arbitrary<K>,
  values: fc.Arbitrary<A>,
  constraints?: Constraints,
): TreeArbitrary<NonEmptyBTree<K, A>> => treesOf(recipeOf('BTree', orderOf(O), keys, values, 1, constraints))

/**
 * O(n log n) a set. Valid sets of every shape.
 *
 * @example
 * const sets = Arbitrary.set(Order.number, fc.nat(9))
 * fc.assert(fc.property(sets, (digits) => digits.size <= 10))
 *
 * @category generators
 */
export const set = <B, K extends B>(
  O: Ord<B>,
  elements: fc.Arbitrary<K>,
  constraints?: Constraints,
): TreeArbitrary<BTreeSet<K>> =>
  treesOf(recipeOf('BTreeSet', orderOf(O), elements, fc.constant(undefined), 0, constraints))

/**
 * O(n log n) a multimap. Valid multimaps of every shape. Draw from few keys to get long runs of equal ones.
 *
 * @example
 * const multiMaps = Arbitrary.multiMap(Order.number, fc.nat(3), fc.string(), { maxSize: 20 })
 * fc.assert(fc.property(multiMaps, (multiMap) => multiMap.size <= 20))
 *
 * @category generators
 */
export const multiMap = <B, K extends B, A>(
  O: Ord<B>,
  keys: fc.Arbitrary<K>,
  values: fc.Arbitrary<A>,
  constraints?: Constraints,
): TreeArbitrary<BTreeMultiMap<K, A>> => treesOf(recipeOf('BTreeMultiMap', orderOf(O), keys, values, 0, constraints))

/**
 * O(n) a sequence. Valid sequences of every shape.
 *
 * @example
 * const sequences = Arbitrary.seq(fc.boolean(), { maxSize: 20, fanout: 3 })
 * fc.assert(fc.property(sequences, (sequence) => sequence.size <= 20))
 *
 * @category generators
 */
export const seq = <A>(elements: fc.Arbitrary<A>, constraints?: Constraints): TreeArbitrary<BTreeSeq<A>> =>
  treesOf(recipeOf('BTreeSeq', undefined, fc.constant(undefined), elements, 0, constraints))
