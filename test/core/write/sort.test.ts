import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { bigints, dates } from '../../../src/core/node/bigintsAndDates.js'
import { numbers, strings } from '../../../src/core/node/order.js'
import { tuples } from '../../../src/core/node/tuple.js'
import { sortedPositions } from '../../../src/core/write/sort.js'
import { caseBlind, countingOrd } from '../../support/orders.js'

const positionsOf = (keys) => keys.map((_, index) => index)
// The built-in sort is stable, so this is the one right answer.
const expectSorted = (order, keys) =>
  expect([...sortedPositions(order, keys)]).toEqual(positionsOf(keys).sort((i, j) => order.compare(keys[i], keys[j])))

const text = (unit, maxLength) => fc.string({ unit: fc.constantFrom(...unit), maxLength })
const cases = {
  'small integers': [numbers, fc.integer({ min: -20, max: 20 })],
  'any doubles': [numbers, fc.double()],
  'zeros, infinities and NaN': [numbers, fc.constantFrom(0, -0, NaN, -NaN, Infinity, -Infinity, 5e-324, -5e-324)],
  'doubles that differ only in their low bits': [
    numbers,
    fc.tuple(fc.constantFrom(1, -1), fc.nat(2 ** 31 - 1)).map(([sign, n]) => sign * (1 + n * 2 * Number.EPSILON)),
  ],
  'any text': [strings, fc.string({ unit: 'binary' })],
  'text with NUL, high code units and lone surrogates': [strings, text(['\0', 'a', '\u8000', '\ud800', '\uffff'], 5)],
  'text that differs only in trailing NULs': [strings, text(['\0'], 6)],
  'text with a long common prefix': [strings, text('ab', 6).map((tail) => `/a/long/path/${tail}`)],
  bigints: [bigints, fc.bigInt()],
  'bigints that round to one double': [
    bigints,
    fc.bigInt(-50n, 50n).map((n) => n + (n % 2n ? 2n ** 70n : -(2n ** 1100n))),
  ],
  'dates, some invalid': [
    dates,
    fc.oneof(
      fc.date(),
      fc.constantFrom(NaN, 0, -1).map((time) => new Date(time)),
    ),
  ],
  'tuples of tuned parts': [
    tuples([strings, numbers, dates]),
    fc.tuple(
      text('ab', 2),
      fc.constantFrom(0, -0, 1, NaN),
      fc.nat(2).map((time) => new Date(time)),
    ),
  ],
  'tuples with another Ord': [tuples([numbers, caseBlind]), fc.tuple(fc.nat(3), text('aAbB', 2))],
  'keys under another Ord': [caseBlind, text('aAbB', 3)],
}

describe('sorts stably', () => {
  it.each(Object.entries(cases))('%s', (_, [order, key]) => {
    const lists = fc.oneof(fc.array(key, { maxLength: 12 }), fc.array(key, { maxLength: 300, size: 'max' }))
    fc.assert(
      fc.property(lists, (keys) => void expectSorted(order, keys)),
      { numRuns: 40 },
    )
  })

  it('every length up to where the methods change over, and beyond', () => {
    for (let length = 0; length < 90; length++) {
      const keys = Array.from({ length }, (_, index) => (index * 37) % 23)
      expectSorted(numbers, keys)
      expectSorted(strings, keys.map(String))
    }
  })

  it('texts that tie for 40,000 characters', () => {
    const prefix = 'x'.repeat(40_000)
    expectSorted(
      strings,
      Array.from({ length: 50 }, (_, index) => prefix + ((index * 7) % 11)),
    )
  })
})

describe('comparisons', () => {
  const n = 4096
  const count = (keyAt) => {
    const O = countingOrd()
    return O.during(() =>
      sortedPositions(
        O,
        Array.from({ length: n }, (_, index) => keyAt(index)),
      ),
    )
  }

  it('are n - 1 for keys in order', () => expect(count((index) => index)).toBe(n - 1))
  it('are about n log n for others', () => {
    expect(count((index) => (index * 2731) % n)).toBeLessThan(1.1 * n * Math.log2(n))
    expect(count((index) => -index)).toBeLessThan(n * Math.log2(n))
  })
})
