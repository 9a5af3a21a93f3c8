import { describe, expect, it } from 'vitest'
import { combine } from '../../../src/core/pair/combine.js'
import { INTERSECTION, UNION } from '../../../src/core/pair/plan.js'
import { ABSENT } from '../../../src/core/node/node.js'
import { numbers } from '../../../src/core/node/order.js'
import { map } from '../../../src/core/write/transform.js'
import { countingOrd } from '../../support/orders.js'
import { contents, levels, newNodes, nodesOf } from '../../support/trees.js'
import { drawing, rows, span } from '../drawn.js'

const draw = drawing('BTree', 4)
const keysOf = (tree) => contents(tree).map(([key]) => key)

describe('a map cut down to the keys of a set', () => {
  const drawSet = drawing('BTreeSet', 4)

  it("takes none of the set's leaves", () => {
    const result = combine(numbers, INTERSECTION, draw(rows(span(0, 16), 4)), drawSet(rows(span(0, 16, 2), 2)))
    expect(contents(result)).toEqual(span(0, 16, 2).map((key) => [key, key]))
  })

  it('stays a map, even if every value is undefined', () => {
    const blank = map(draw([1, 2, 3]), () => undefined)
    expect(combine(numbers, INTERSECTION, blank, drawSet([1, 2]))._tag).toBe('BTree')
  })
})

it('a result that is only the start of the second tree is not that tree', () => {
  expect(keysOf(combine(numbers, INTERSECTION, draw([0, 1, 2]), draw([1, 2, 3])))).toEqual([1, 2])
})

it("where both trees hold the same in other leaves, the first tree's leaves stay", () => {
  const first = drawing('BTree', 6, 30)(rows(span(0, 60), 6))
  const second = drawing('BTree', 6, 30)([[-3, -2, -1], ...rows(span(0, 60), 3)])
  const result = combine(numbers, UNION, first, second)
  expect(levels(first)[0].filter((leaf) => !nodesOf(result).has(leaf))).toEqual([])
})

describe('a function for the entries that only the second tree has', () => {
  const first = draw([-2, -1])
  const second = draw(rows(rows(span(0, 64), 4), 4))
  const under = (rule) => combine(numbers, { ...UNION, second: rule }, first, second)

  it('decides on the entries of whole subtrees', () => {
    const result = under((key) => (key % 2 ? ABSENT : 'even'))
    expect(contents(result)).toEqual([...contents(first), ...span(0, 64, 2).map((key) => [key, 'even'])])
  })

  it('leaves the very first tree if it drops them all', () => {
    expect(under(() => ABSENT)).toBe(first)
  })

  it('keeps the subtrees that it does not change', () => {
    const result = under((_, value) => value)
    expect(keysOf(result)).toEqual(span(-2, 64))
    expect(newNodes(result, first, second)).toBeLessThanOrEqual(5)
  })
})

describe('the comparisons of a union', () => {
  const drawWide = drawing('BTree', 32)
  const comparisons = (first, second) => {
    const O = countingOrd()
    return O.during(() => combine(O, UNION, first, second))
  }

  it('are about one an entry where the trees interleave', () => {
    const [evens, odds] = [drawWide(rows(span(0, 1024, 2), 16)), drawWide(rows(span(1, 1024, 2), 32))]
    expect(comparisons(evens, odds)).toBeLessThan(1024 * 1.1)
    expect(comparisons(odds, evens)).toBeLessThan(1024 * 1.1)
  })

  it('do not run on through the next leaf after a lone key', () => {
    const many = drawWide(rows(span(0, 128), 32))
    for (const lone of [29.5, 30.5]) {
      const few = drawWide([-2, -1, lone, ...span(1000, 1010)])
      expect(comparisons(many, few)).toBeLessThan(32 + 24)
      expect(comparisons(few, many)).toBeLessThan(32 + 24)
    }
  })
})
