import { createNextState } from '@reduxjs/toolkit'
import { expect, it } from 'vitest'
import { numbers } from '../../../src/core/node/order.js'
import { walk } from '../../../src/core/pair/walker.js'
import { countingOrd } from '../../support/orders.js'
import { drawing, rows, span } from '../drawn.js'

const draw = drawing('BTree', 128)

const stepsOf = (first, second) => {
  const walker = walk(numbers, first, second)
  const steps = []
  for (let step = walker.peek(); step !== 'done'; walker.pass(step), step = walker.peek()) {
    steps.push(`${walker.count} ${step}`)
  }
  return steps
}

it('takes a run of identical keys in one step', () => {
  expect(stepsOf(draw([0, 1, 2, 3, 4]), draw([1, 2, 3, 5]))).toEqual(['1 first', '3 pairs', '1 first', '1 second'])
})

it('takes all the keys below the other side in one step', () => {
  expect(stepsOf(draw(span(0, 20)), draw([12.5]))).toEqual(['13 first', '1 second', '7 first'])
})

it('finds the end of a run without comparing any key twice', () => {
  for (const end of span(0.5, 64)) {
    const asked = []
    const order = countingOrd({ compare: (a, b) => asked.push(a) && a - b })
    walk(order, draw(span(0, 64)), draw([end])).peek()
    expect(asked).toEqual([...new Set(asked)])
  }
})

it('pairs the entries on one array of keys without a comparison, even of NaN', () => {
  const [O, tree] = [countingOrd(), draw([NaN])]
  expect(O.during(() => expect(walk(O, tree, tree).peek()).toBe('pairs'))).toBe(0)
})

it('sees that a draft shares its subtrees with its original', () => {
  expect.assertions(1)
  const tree = drawing('BTree', 4)(rows(span(0, 12), 4))
  createNextState(tree, (draft) => {
    expect(stepsOf(draft, tree)).toEqual(['3 shared'])
  })
})
