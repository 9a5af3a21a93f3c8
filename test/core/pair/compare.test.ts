import { describe, expect, it } from 'vitest'
import { identical, isSubset } from '../../../src/core/pair/compare.js'
import { numbers } from '../../../src/core/node/order.js'
import { map } from '../../../src/core/write/transform.js'
import { nodeWatcher } from '../../support/trees.js'
import { drawing, rows, span } from '../drawn.js'

it.each(['BTreeSet', 'BTreeSeq'])('a %s is compared by its entries, wherever its leaves end', (kind) => {
  const draw = drawing(kind, 4)
  const inThrees = draw(rows(span(0, 12), 3))
  expect(identical(inThrees, draw(rows(span(0, 12), 4)))).toBe(true)
  expect(identical(inThrees, draw(rows([...span(0, 11), 99], 4)))).toBe(false)
})

describe('two sequences differ', () => {
  const draw = drawing('BTreeSeq', 4)
  const [a, b, c] = rows(span(0, 9), 3)

  it('if they share a leaf at other positions', () => {
    expect(identical(draw([[1, 2], b, [5, 6, 7]]), draw([[1, 2, 3], b, [6, 7]]))).toBe(false)
  })

  it('if one repeats an earlier leaf where the other goes on', () => {
    const [goesOn, repeats] = [draw([a, b, c]), draw([[...a], b, a])]
    expect([identical(goesOn, repeats), identical(repeats, goesOn)]).toEqual([false, false])
  })
})

it('a tree is identical to itself without a look at any node', () => {
  const { watch, opened } = nodeWatcher()
  const tree = watch(drawing('BTree', 4)(rows(span(0, 8), 4)))
  expect(opened(() => expect(identical(tree, tree)).toBe(true))).toBe(0)
})

it('a test for a subset asks about just the values that are not identical', () => {
  const first = drawing('BTree', 8)(span(0, 6))
  const second = map(first, (key, value) => (key === 1 || key === 4 ? -value : value))
  const asked = []
  expect(isSubset(numbers, first, second, (a, b) => asked.push(`${a} ${b}`) > 0)).toBe(true)
  expect(asked).toEqual(['1 -1', '4 -4'])
})
