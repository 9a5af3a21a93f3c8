import { expect, it } from 'vitest'
import { combineGroups } from '../../../src/core/pair/combineGroups.js'
import { numbers } from '../../../src/core/node/order.js'
import { validate } from '../../../src/core/node/validate.js'
import { countingOrd } from '../../support/orders.js'
import { contents, levels, nodesOf } from '../../support/trees.js'
import { drawing, rows, span } from '../drawn.js'

const [draw, drawWide] = [drawing('BTreeMultiMap', 4), drawing('BTreeMultiMap', 16)]
const ALL = { first: true, second: true, both: 'all' }
const COMMON = { first: false, second: false, both: 'first' }

it('gives back the first of two empty trees', () => {
  const none = draw([])
  expect(combineGroups(numbers, ALL, none, drawWide([]))).toBe(none)
})

it('keeps the leaves of both trees where they do not meet', () => {
  const [first, second] = [draw(rows(span(0, 12), 3)), draw(rows(span(12, 24), 3))]
  const kept = nodesOf(combineGroups(numbers, ALL, first, second))
  expect([first, second].flatMap((tree) => levels(tree)[0]).filter((leaf) => !kept.has(leaf))).toEqual([])
})

it("copies a second tree of other widths, and still keeps the first one's leaves", () => {
  const first = draw(rows(span(0, 12), 3))
  const result = combineGroups(numbers, ALL, first, drawWide(rows(span(12, 44), 16)))
  expect([validate(numbers, result), result.size]).toEqual([[], 44])
  expect(levels(result)[0][0]).toBe(levels(first)[0][0])
})

it('keeps a leaf that it had to open, if all of it stays', () => {
  const first = draw(rows(span(0, 12), 4))
  const result = combineGroups(numbers, COMMON, first, draw(rows(span(0, 9), 3)))
  expect(levels(result)[0][0]).toBe(levels(first)[0][0])
})

it('takes the rest of a key whose entries go on past a shared subtree', () => {
  const shared = rows([0, 1, 2, 3], 2)
  const [first, second] = [draw([shared, rows([3, 3, 4, 5], 2)]), draw([shared, rows([6, 7, 8, 9], 2)])]
  expect(contents(combineGroups(numbers, COMMON, first, second)).map(([key]) => key)).toEqual([0, 1, 2, 3, 3, 3])
})

it('gives back the second tree, with its widths, if the first is empty', () => {
  const second = drawWide([1, 2])
  expect(combineGroups(numbers, ALL, draw([]), second)).toBe(second)
})

it("looks for the end of a key's entries only among those that follow", () => {
  const [first, second] = [draw([{ id: 1 }]), draw([{ id: 1 }])]
  const O = countingOrd({ compare: (a, b) => a.id - b.id })
  // One finds that the keys are equal, and one that the second tree's entry belongs to the group.
  expect(O.during(() => combineGroups(O, ALL, first, second))).toBe(2)
})
