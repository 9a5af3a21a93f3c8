// Trees drawn one by one share no node, so they never take the shortcuts of an operation on two trees. These do.
import * as fc from 'fast-check'
import { describe } from '../base/describe.js'
import type { Header } from '../core/node/node.js'
import { assemble, type Cell, type Fills, type Stock } from './assemble.js'
import { applyEdits, edits, type Edit } from './edits.js'
import { asCollection, contents, fills, type Recipe } from './recipe.js'
import type { TreeArbitrary } from './trees.js'

/** A tree, with what it takes to make another version of it. */
interface Version<T> {
  readonly tree: T
  readonly header: Header
  readonly cells: readonly Cell[]
  readonly stock: Stock
}

/** How one version comes from another. With a header of its own it is built apart, and shares no node. */
type Step = readonly [header: Header | undefined, edits: readonly Edit[], fills: Fills]

const isRecipe = (value: unknown): value is Recipe => typeof value === 'object' && value !== null

const recipeIn = (trees: TreeArbitrary<unknown>): Recipe => {
  if (isRecipe(trees?._recipe)) return trees._recipe
  const given = typeof trees?.generate === 'function' ? 'another arbitrary' : describe(trees)
  throw new TypeError(`Expected the very arbitrary that btree, nonEmpty, set, multiMap or seq gave, but got ${given}`)
}

const version = <T>(header: Header, pattern: Fills, cells: readonly Cell[], stock: Stock = new Map()): Version<T> => ({
  tree: asCollection<T>(assemble(header, cells, pattern, stock)),
  header,
  cells,
  stock,
})

const derive = <T>(recipe: Recipe, from: Version<T>, [header, list, pattern]: Step): Version<T> => {
  const cells = applyEdits(recipe, from.cells, list)
  return header ? version(header, pattern, cells) : version(from.header, pattern, cells, new Map(from.stock))
}

const ancestors = <T>(recipe: Recipe): fc.Arbitrary<Version<T>> =>
  fc.tuple(recipe.header, fills(), contents(recipe)).map((parts) => version(...parts))

const steps = (recipe: Recipe): fc.Arbitrary<Step> =>
  fc.tuple(
    fc.oneof(
      { withCrossShrink: true },
      { weight: 9, arbitrary: fc.constant(undefined) },
      { weight: 1, arbitrary: recipe.header },
    ),
    edits(recipe),
    fills(),
  )

/**
 * O(n log n) a pair. Two versions of one tree, each a few inserts, updates, deletes or slices away from it. Most pairs
 * share nodes, and some are built apart, at other widths. They shrink towards fewer entries and fewer edits.
 *
 * @example
 * const pairs = Arbitrary.pair(Arbitrary.btree(Order.number, fc.integer(), fc.string()))
 * fc.assert(fc.property(pairs, ([a, b]) => pipe(a, BT.union(Order.number)(b)).size >= b.size))
 *
 * @category related trees
 */
export const pair = <T>(trees: TreeArbitrary<T>): fc.Arbitrary<readonly [T, T]> => {
  const recipe = recipeIn(trees)
  return fc
    .tuple(ancestors<T>(recipe), steps(recipe), steps(recipe))
    .map(([base, first, second]) => [derive(recipe, base, first).tree, derive(recipe, base, second).tree])
}

/**
 * O(n log n) a triple. A tree and two versions of it, as `Patch.merge3` takes them. The two may have made some of the
 * same changes, and some that conflict.
 *
 * @example
 * const triples = Arbitrary.triple(Arbitrary.btree(Order.number, fc.integer(), fc.string()))
 * const merge3 = Patch.merge3(Order.number)
 * fc.assert(fc.property(triples, ({ base, ours }) => E.isRight(merge3({ base, ours, theirs: base }))))
 *
 * @category related trees
 */
export const triple = <T>(
  trees: TreeArbitrary<T>,
): fc.Arbitrary<{ readonly base: T; readonly ours: T; readonly theirs: T }> => {
  const recipe = recipeIn(trees)
  return fc
    .tuple(ancestors<T>(recipe), edits(recipe), steps(recipe), steps(recipe))
    .map(([base, common, ours, theirs]) => {
      const fork = derive(recipe, base, [undefined, common, [0.5]])
      return { base: base.tree, ours: derive(recipe, fork, ours).tree, theirs: derive(recipe, fork, theirs).tree }
    })
}
