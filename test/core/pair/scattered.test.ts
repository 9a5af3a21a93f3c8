import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ABSENT } from '../../../src/core/node/node.js'
import { defaultHeader, packing } from '../../../src/core/node/widths.js'
import { UNION } from '../../../src/core/pair/plan.js'
import { combineScattered } from '../../../src/core/pair/scattered.js'
import { collect } from '../../../src/core/read/fold.js'
import { columnsOf, load } from '../../../src/core/write/load.js'
import { slice } from '../../../src/core/write/slice.js'
import * as Debug from 'fp-ts-btree/Debug'
import { newNodes } from '../../support/trees.js'

// Keys of one rank are equal, and yet tell which tree they came from.
const byRank = { compare: (a, b) => a.rank - b.rank }
const treeOf = (side, ranks, fanout, kind = 'BTree') =>
  load(
    byRank,
    packing(defaultHeader(kind), { fanout }),
    columnsOf(ranks.map((rank) => [{ rank, side }, rank % 3 === 0 ? rank : `${side} ${rank}`])),
  )
const entriesOf = (tree) => collect(tree, (key, value) => [key, value])
const evens = Array.from({ length: 1000 }, (_, n) => 2 * n)
const larges = { 3: treeOf('large', evens, 3), 8: treeOf('large', evens, 8) }

/** The entries that a plan gives, and its calls in order, by the definition. */
const byDefinition = (plan, first, second) => {
  const [ours, theirs] = [first, second].map((tree) => new Map(entriesOf(tree).map((entry) => [entry[0].rank, entry])))
  const ranks = [...new Set([...ours.keys(), ...theirs.keys()])].sort((a, b) => a - b)
  return ranks.flatMap((rank) => {
    const [a, b] = [ours.get(rank), theirs.get(rank)]
    const [key, value] = a ?? b
    const rule = a && b ? plan.both : a ? plan.first : plan.second
    const isKept = rule === 'keep' || (a && b && rule !== 'drop' && plan.idempotent && a[1] === b[1])
    const result = isKept ? value : rule === 'drop' ? ABSENT : rule(key, value, ...(a && b ? [b[1]] : []))
    return result === ABSENT ? [] : [[key, result]]
  })
}

describe('a small tree that is scattered over a large one', () => {
  const word = fc.constantFrom('keep', 'drop')
  const rule = fc.constantFrom('keep', 'drop', 'call')
  const steps = fc.array(fc.integer({ min: 40, max: 60 }), { minLength: 1, maxLength: 30 })

  it('combines as the definition says, with the same calls, whichever comes first', () => {
    const property = (gaps, fanout, smallIsFirst, [ofLarge, ofSmall, ofBoth], idempotent) => {
      let rank = 0
      const small = treeOf(
        'small',
        gaps.map((gap) => (rank += gap)),
        fanout,
      )
      const [first, second] = smallIsFirst ? [small, larges[fanout]] : [larges[fanout], small]
      const run = (combine) => {
        const calls = []
        const call = (key, ...values) => (calls.push([key, ...values]), key.rank % 5 === 0 ? ABSENT : values.join())
        const [lone, both] = [ofSmall, ofBoth].map((name) => (name === 'call' ? call : name))
        const plan = { first: smallIsFirst ? lone : ofLarge, second: smallIsFirst ? ofLarge : lone, both, idempotent }
        return [combine(plan), calls]
      }
      const [result, calls] = run((plan) => combineScattered(byRank, plan, first, second))
      expect([entriesOf(result), calls]).toEqual(run((plan) => byDefinition(plan, first, second)))
      expect(Debug.validate(byRank)(result)._tag).toBe('Right')
    }
    fc.assert(
      fc.property(steps, fc.constantFrom(3, 8), fc.boolean(), fc.tuple(word, rule, rule), fc.boolean(), property),
      { numRuns: 300 },
    )
  })

  const large = larges[8]
  const within = evens.filter((rank) => rank % 60 === 0)
  const INTERSECTION = { ...UNION, first: 'drop', second: 'drop' }

  it('gives the first tree back where nothing changes', () => {
    const small = treeOf('small', within, 8)
    expect(combineScattered(byRank, UNION, large, small)).toBe(large)
    expect(combineScattered(byRank, INTERSECTION, small, large)).toBe(small)
  })

  it("keeps the small tree's nodes that come through whole", () => {
    const small = treeOf('small', [...within, 1999], 8)
    const result = combineScattered(byRank, INTERSECTION, small, large)
    expect(result.size).toBe(within.length)
    expect(newNodes(result, small)).toBeLessThanOrEqual(2)
  })

  it("gives a result of the first tree's widths", () => {
    const small = treeOf('small', within, 3)
    expect(combineScattered(byRank, UNION, large, small).leafWidth).toBe(8)
    expect(combineScattered(byRank, INTERSECTION, large, small).leafWidth).toBe(8)
    expect(combineScattered(byRank, UNION, small, large)).toBeUndefined()
  })

  it.each([
    ['a slice, which shares nodes', large, slice(large, 100, 140)],
    ['keys beyond its end', large, treeOf('small', [3000], 8)],
    ['keys before its start', large, treeOf('small', [-1], 8)],
    ['multimaps', treeOf('large', evens, 8, 'BTreeMultiMap'), treeOf('small', within, 8, 'BTreeMultiMap')],
  ])('leaves to the walker %s', (_, first, second) => {
    expect(combineScattered(byRank, UNION, first, second)).toBeUndefined()
  })
})
