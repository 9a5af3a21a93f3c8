import { describe, expect, it } from 'vitest'
import { bigints, dates } from '../../../src/core/node/bigintsAndDates.js'
import { numbers, strings } from '../../../src/core/node/order.js'
import { firstFailing, slotFor } from '../../../src/core/read/search.js'
import { countingOrd } from '../../support/orders.js'

const upTo = (length) => Array.from({ length }, (_, index) => index)
const WIDTHS = [1, 2, 3, 4, 5, 8, 9, 31, 32, 33, 63, 64, 65, 66, 97, 1024]

describe.each([
  ['numbers', numbers, (n) => n],
  ['strings', strings, (n) => String(n + 10_000)],
  ['bigints', bigints, BigInt],
  ['dates', dates, (n) => new Date(n)],
  ['another Ord', countingOrd(), (n) => n],
])('slotFor with %s', (_, order, keyOf) => {
  it('finds every key and gap in a node of any width', () => {
    for (const width of WIDTHS) {
      const keys = upTo(width).map((slot) => keyOf(slot * 2 + 1))
      const probes = upTo(width * 2 + 1)
      expect(probes.map((n) => slotFor(order, keys, keyOf(n)))).toEqual(probes.map((n) => Math.max((n - 1) >> 1, 0)))
    }
  })

  it('finds the last of equal keys', () => {
    const keys = upTo(70).map((slot) => keyOf(Math.floor(slot / 7)))
    expect(upTo(10).map((n) => slotFor(order, keys, keyOf(n)))).toEqual(upTo(10).map((n) => n * 7 + 6))
  })
})

it.each([
  ['NaN', numbers, (n) => n],
  ['an invalid Date', dates, (n) => new Date(n)],
])('%s belongs in the last slot', (_, order, keyOf) => {
  const keys = [1, 2, 3, 4, NaN].map(keyOf)
  expect([NaN, 1e9].map((n) => slotFor(order, keys, keyOf(n)))).toEqual([4, 3])
  expect(slotFor(order, keys.slice(0, 3), keyOf(NaN))).toBe(2)
})

it('slotFor halves, under an Ord that may be costly', () => {
  const O = countingOrd()
  const keys = upTo(1024)
  expect(Math.max(...keys.map((key) => O.during(() => slotFor(O, keys, key))))).toBeLessThanOrEqual(10)
})

it('firstFailing stays within its bounds', () => {
  const found = upTo(10).map((limit) => firstFailing(upTo(10), 2, 7, (key) => key < limit))
  expect(found).toEqual([2, 2, 2, 3, 4, 5, 6, 7, 7, 7])
})
