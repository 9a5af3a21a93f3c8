// The generators draw plain lists and numbers, which fast-check knows how to shrink, and make trees of them last.
import * as fc from 'fast-check'
import { describe } from '../base/describe.js'
import type { Header, Kind, Tree } from '../core/node/node.js'
import { defaultHeader, packing, type Options } from '../core/node/widths.js'
import { assertPlace, compare, erased, type Order } from '../core/node/order.js'
import type { Cell, Fills } from './assemble.js'

/**
 * Limits on the trees that a generator makes.
 *
 * @category model
 */
export interface Constraints {
  /** The most entries in a tree: 300 if left out. */
  readonly maxSize?: number
  /** One fan-out for every tree. If left out, it varies among 3, 4, 5, a mix of those, and the default. */
  readonly fanout?: Options['fanout']
}

/** What one generator's trees are made of. */
export interface Recipe {
  readonly kind: Kind
  /** A sequence has none. */
  readonly order: Order | undefined
  readonly cell: fc.Arbitrary<Cell>
  readonly header: fc.Arbitrary<Header>
  readonly minSize: number
  readonly maxSize: number
}

/** Enough for many levels at narrow widths and many leaves at the default, yet quick to draw and to shrink. */
const MAX_SIZE = 300

// The first is what shrinking aims for, since it shows a fault in the fewest entries.
const FANOUTS = [3, 4, 5, { leaf: 3, branch: 5 }, { leaf: 4, branch: 3 }, undefined]

const assertArbitrary = (arbitrary: unknown, of: string): void => {
  if (typeof (arbitrary as fc.Arbitrary<unknown> | undefined)?.generate === 'function') return
  throw new TypeError(`Expected a fast-check arbitrary of ${of}, but got ${describe(arbitrary)}`)
}

const headerOf = (kind: Kind, fanout: Options['fanout']): Header => {
  const { leafWidth, branchWidth } = packing(defaultHeader(kind), { fanout })
  return { _tag: kind, leafWidth, branchWidth }
}

export const recipeOf = <K>(
  kind: Kind,
  order: Order<K> | undefined,
  keys: fc.Arbitrary<K>,
  values: fc.Arbitrary<unknown>,
  minSize: number,
  constraints: Constraints = {},
): Recipe => {
  if (parseInt(fc.__version) < 3)
    throw new Error(`fp-ts-btree/Arbitrary needs fast-check 3 or later, but ${fc.__version} is installed`)
  assertArbitrary(keys, 'keys')
  assertArbitrary(values, 'values')
  if (typeof constraints !== 'object' || constraints === null) {
    throw new TypeError(`Expected constraints such as { maxSize: 100 }, but got ${describe(constraints)}`)
  }
  const { maxSize = MAX_SIZE, fanout, ...others } = constraints
  for (const name in others) {
    throw new TypeError(`Unknown constraint ${describe(name)}: the constraints are maxSize and fanout`)
  }
  if (!Number.isInteger(maxSize) || maxSize < minSize) {
    throw new RangeError(`maxSize must be an integer of ${minSize} or more, but is ${describe(maxSize)}`)
  }
  const cell = fc.tuple(keys, values).map(([key, value]): Cell => {
    if (order) assertPlace(order, key)
    return { key, value }
  })
  const headers = (fanout === undefined ? FANOUTS : [fanout]).map((each) => headerOf(kind, each))
  return { kind, order: order && erased(order), cell, header: fc.constantFrom(...headers), minSize, maxSize }
}

/** A tree that a recipe made, as the collection that its generator promises. Recipes have no types, hence the cast. */
export const asCollection = <T>(tree: Tree): T => tree as T

/** Cells in key order. Of equal keys a multimap keeps all, and the others keep the first. */
export const arrange = ({ kind, order }: Recipe, cells: readonly Cell[]): readonly Cell[] => {
  if (order === undefined) return cells
  const sorted = [...cells].sort((a, b) => compare(order, a.key, b.key))
  if (kind === 'BTreeMultiMap') return sorted
  return sorted.filter((cell, index) => index === 0 || compare(order, sorted[index - 1].key, cell.key) !== 0)
}

/** A tree's entries. Lengths spread evenly would almost never give the empty tree, or a single leaf. */
export const contents = (recipe: Recipe): fc.Arbitrary<readonly Cell[]> => {
  const upTo = (most: number, weight: number): fc.WeightedArbitrary<Cell[]> => ({
    weight,
    arbitrary: fc.array(recipe.cell, {
      minLength: recipe.minSize,
      maxLength: Math.min(most, recipe.maxSize),
      size: 'max',
    }),
  })
  return fc.oneof(upTo(6, 1), upTo(50, 2), upTo(Infinity, 2)).map((cells) => arrange(recipe, cells))
}

/** The thinnest nodes throughout, the fullest throughout, or any mix. */
export const fills = (): fc.Arbitrary<Fills> =>
  fc.oneof(
    { withCrossShrink: true },
    fc.constantFrom<Fills>([0], [1]),
    fc.array(fc.constantFrom(0, 0.25, 0.5, 0.75, 1), { minLength: 1, maxLength: 7 }),
  )
