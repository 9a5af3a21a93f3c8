import fc from 'fast-check'
import * as Arbitrary from 'fp-ts-btree/Arbitrary'
import * as N from 'fp-ts/number'
import { describe, expect, it } from 'vitest'
import { BRANCH_WIDTH, LEAF_WIDTH } from '../src/core/node/widths.js'
import { validate } from '../src/core/node/validate.js'
import { caseBlind } from './support/orders.js'
import { contents, levels, newNodes, nodesOf } from './support/trees.js'

const keys = fc.nat(9999)
const kinds = {
  btree: ['BTree', 0, (limits) => Arbitrary.btree(N.Ord, keys, fc.nat(), limits)],
  nonEmpty: ['BTree', 1, (limits) => Arbitrary.nonEmpty(N.Ord, keys, fc.nat(), limits)],
  set: ['BTreeSet', 0, (limits) => Arbitrary.set(N.Ord, keys, limits)],
  multiMap: ['BTreeMultiMap', 0, (limits) => Arbitrary.multiMap(N.Ord, fc.nat(9), fc.nat(), limits)],
  seq: ['BTreeSeq', 0, (limits) => Arbitrary.seq(fc.nat(), limits)],
}
const maps = kinds.btree[2]()

/** What fast-check shrinks the first failure to. */
const smallest = (arbitrary, isFaulty) =>
  fc.check(
    fc.property(arbitrary, (value) => !isFaulty(value)),
    { numRuns: 2000 },
  ).counterexample[0]

describe.each(Object.entries(kinds))('%s', (_, [tag, least, generator]) => {
  const everyTree = (trees, count) => [
    ...fc.sample(trees, count),
    ...fc.sample(Arbitrary.pair(trees), count).flat(),
    ...fc.sample(Arbitrary.triple(trees), count).flatMap(Object.values),
  ]

  it('gives valid trees of its kind, alone, in pairs and in triples', () => {
    for (const tree of everyTree(generator(), 100)) {
      expect([tree._tag, validate(N.Ord, tree)]).toEqual([tag, []])
    }
  })

  it('keeps to maxSize and fanout', () => {
    const trees = everyTree(generator({ maxSize: 4, fanout: { leaf: 3, branch: 7 } }), 100)
    expect(new Set(trees.map((tree) => tree.size))).toEqual(new Set([0, 1, 2, 3, 4].slice(least)))
    expect(new Set(trees.map((tree) => `${tree.leafWidth} ${tree.branchWidth}`))).toEqual(new Set(['3 7']))
  })

  it('shrinks to the fewest entries that fail', () => {
    expect(smallest(generator(), (tree) => tree.size >= 5).size).toBe(5)
    expect(smallest(generator(), () => true).size).toBe(least)
  })

  it('gives pairs that differ and yet share most of their nodes', () => {
    const close = fc
      .sample(Arbitrary.pair(generator()), 300)
      .filter(([a, b]) => newNodes(b, a) > 0 && newNodes(b, a) < nodesOf(b).size / 2)
    expect(close.length).toBeGreaterThan(30)
  })
})

describe('shapes', () => {
  const trees = fc.sample(maps, 1000)

  it.each([
    [3, 3, 3],
    [4, 4, 3],
    [5, 5, 2],
    [LEAF_WIDTH, BRANCH_WIDTH, 1],
  ])('has the thinnest and the fullest leaves at widths %i and %i', (leaf, branch, height) => {
    const tall = trees.filter((t) => t.leafWidth === leaf && t.branchWidth === branch && t.height >= height)
    // The last two leaves take up the remainder.
    const sizes = tall.map((tree) => [
      ...new Set(
        levels(tree)[0]
          .slice(0, -2)
          .map((node) => node.size),
      ),
    ])
    expect(sizes).toContainEqual([Math.ceil(leaf / 2)])
    expect(sizes).toContainEqual([leaf])
    expect(sizes.some((distinct) => distinct.length > 1)).toBe(true)
  })

  it('has pairs of unequal heights, of unequal widths, and with the same root', () => {
    const pairs = fc.sample(Arbitrary.pair(maps), 500)
    expect(pairs.some(([a, b]) => a.height > b.height && newNodes(b, a) < nodesOf(b).size)).toBe(true)
    expect(pairs.some(([a, b]) => a.leafWidth !== b.leafWidth)).toBe(true)
    expect(pairs.some(([a, b]) => a.height > 0 && a.root === b.root)).toBe(true)
  })

  it('keeps one of the keys that the Ord calls equal', () => {
    const letters = Arbitrary.set(caseBlind, fc.constantFrom('a', 'A', 'b', 'B'))
    expect(Math.max(...fc.sample(letters, 50).map((set) => set.size))).toBe(2)
  })
})

describe('shrinking', () => {
  it('finds the one entry at fault, and simplifies it', () => {
    const tree = smallest(maps, (t) => contents(t).some(([key, value]) => key >= 5000 && value >= 77))
    expect(contents(tree)).toEqual([[5000, 77]])
  })

  it('finds the smallest tree of three levels', () => {
    expect(smallest(kinds.seq[2](), (tree) => tree.height >= 2)).toMatchObject({ size: 8, leafWidth: 3, height: 2 })
  })

  it('brings a pair down to one entry that differs', () => {
    const hasUpdate = ([a, b]) => {
      const first = new Map(contents(a))
      return contents(b).some(([key, value]) => first.has(key) && first.get(key) !== value)
    }
    expect(smallest(Arbitrary.pair(maps), hasUpdate).map((tree) => tree.size)).toEqual([1, 1])
  })

  it('brings a triple down to a few entries around a conflict', () => {
    const conflicts = (triple) => {
      const [base, ours, theirs] = Object.values(triple).map((tree) => new Map(contents(tree)))
      return [...base].some(([key, value]) => new Set([value, ours.get(key), theirs.get(key)]).size === 3)
    }
    expect(smallest(Arbitrary.triple(maps), conflicts).base.size).toBeLessThanOrEqual(3)
  })
})

it.each([
  [() => Arbitrary.btree(undefined, keys, keys), TypeError, 'Expected an Ord'],
  [() => Arbitrary.btree(N.Ord, fc.nat, keys), TypeError, 'arbitrary of keys, but got a function'],
  [() => Arbitrary.btree(N.Ord, keys), TypeError, 'arbitrary of values, but got undefined'],
  [() => Arbitrary.seq(keys, 5), TypeError, 'Expected constraints'],
  [() => Arbitrary.seq(keys, { maxLength: 5 }), TypeError, 'Unknown constraint "maxLength"'],
  [() => Arbitrary.seq(keys, { maxSize: 1.5 }), RangeError, 'maxSize must be an integer of 0 or more, but is 1.5'],
  [() => Arbitrary.nonEmpty(N.Ord, keys, keys, { maxSize: 0 }), RangeError, 'of 1 or more'],
  [() => Arbitrary.seq(keys, { fanout: 2 }), RangeError, 'fanout must be'],
  [() => Arbitrary.pair(maps.filter(() => true)), TypeError, 'but got another arbitrary'],
  [() => Arbitrary.triple(null), TypeError, 'but got null'],
  [() => fc.sample(Arbitrary.nonEmpty(N.Ord, fc.constant(NaN), keys)), RangeError, 'gives NaN no place'],
])('refuses bad input: %#', (run, type, message) => {
  expect(run).toThrow(type)
  expect(run).toThrow(message)
})
