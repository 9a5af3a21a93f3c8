import { createNextState } from '@reduxjs/toolkit'
import { expect, it } from 'vitest'
import { Summary } from '../../../src/core/read/summary.js'
import { drawing, rows, span } from '../drawn.js'

const draw = drawing('BTreeSeq', 4)
const sums = (concat = (a, b) => a + b) => new Summary({ empty: 0, concat }, (_, value) => value)

it('combines nothing for an empty span', () => {
  let calls = 0
  expect([sums(() => ++calls).between(draw(rows(span(0, 8), 4)), 2, 2), calls]).toEqual([0, 0])
})

it('seeks on past a subtree that passes only by the rounding of its sum', () => {
  // 2 ** 53 swallows a 1, but not a 2.
  const tree = draw(rows([0, 2 ** 53, 1, 1, 8, 8], 2))
  expect(sums().seek(tree, (total) => total > 2 ** 53).index).toBe(4)
})

it('does not remember a plain leaf whose values are a drafted array', () => {
  expect.assertions(2)
  const [tree, summary] = [draw([1, 2]), sums()]
  createNextState(tree, ({ root: { items } }) => {
    const drafted = { ...tree, root: { ...tree.root, items } }
    expect(summary.between(drafted, 0, 2)).toBe(3)
    items[0] = 10
    expect(summary.between(drafted, 0, 2)).toBe(12)
  })
})
