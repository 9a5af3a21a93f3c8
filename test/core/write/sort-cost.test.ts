import { expect, it } from 'vitest'
import { bigints, dates } from '../../../src/core/node/bigintsAndDates.js'
import { numbers, strings } from '../../../src/core/node/order.js'
import { sortedPositions } from '../../../src/core/write/sort.js'
import { span } from '../drawn.js'

const shuffled = span(0, 64).map((index) => (index * 37) % 64)

// The tuned orders cannot be wrapped in a counter, but a comparison has to read two keys.
it.each([
  ['integers', numbers, 1, (n) => n],
  ['doubles that differ in their low bits', numbers, 2, (n) => 1 + n * Number.EPSILON],
  ['bigints', bigints, 1, BigInt],
  ['dates', dates, 1, (n) => new Date(n)],
  ['texts that differ in their first letter', strings, 1, (n) => String.fromCharCode(65 + n)],
  ['texts that differ in their fourth letter', strings, 2, (n) => `abc${String.fromCharCode(65 + n)}`],
])('sorts %s by reading each once for every 32 bits that it needs', (_, order, words, keyOf) => {
  let reads = 0
  const keys = []
  shuffled.forEach((n, index) => Object.defineProperty(keys, index, { get: () => ++reads && keyOf(n) }))
  const sorted = Array.from(sortedPositions(order, keys), (position) => shuffled[position])
  expect([sorted, reads]).toEqual([span(0, 64), 64 * words])
})

it('keeps 0 and -0 in the order given, and puts a NaN of either sign last', () => {
  const [negativeNaN] = new Float64Array(new BigUint64Array([0xfff8n << 48n]).buffer)
  const keys = [negativeNaN, NaN, 0, -0, ...span(1, 61)]
  expect([...sortedPositions(numbers, keys)]).toEqual([...span(2, 64), 0, 1])
})

it('takes n - 1 comparisons for keys that are all equal', () => {
  let calls = 0
  sortedPositions({ compare: () => ++calls && 0 }, shuffled)
  expect(calls).toBe(63)
})
