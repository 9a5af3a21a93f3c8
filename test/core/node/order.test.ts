import { describe, expect, it } from 'vitest'
import { bigints, dates } from '../../../src/core/node/bigintsAndDates.js'
import { assertPlace, compare, hasPlace, numbers, strings } from '../../../src/core/node/order.js'
import { countingOrd } from '../../support/orders.js'

it.each([
  ['Order.number needs number keys, but got null', numbers],
  ['Order.string needs string keys, but got null', strings],
  ['Order.bigint needs bigint keys, but got null', bigints],
  ['Order.date needs Date keys, but got null', dates],
])('says: %s', (message, order) => expect(() => assertPlace(order, null)).toThrow(message))

it('asks an order about no identical keys, and 0 and -0 are not identical', () => {
  const O = countingOrd()
  const callsFor = (a, b) => O.during(() => compare(O, a, b))
  expect([callsFor(1, 1), callsFor(0, 0), callsFor(0, -0)]).toEqual([0, 0, 1])
})

describe.each([
  ['NaN', NaN],
  ['an invalid Date', new Date(NaN)],
])('%s has a place', (_, odd) => {
  const placed = (toOthers, fromOthers, toItself) =>
    hasPlace({ compare: (a, b) => (Object.is(a, b) ? toItself : Object.is(a, odd) ? toOthers : fromOthers) }, odd)

  it('only if it is equal to itself and on one side of other keys', () => {
    expect([placed(1, -1, 0), placed(-1, 1, 0)]).toEqual([true, true])
    expect([placed(0, 0, 0), placed(1, 1, 0), placed(1, 0, 0), placed(1, -1, 1)]).toEqual([false, false, false, false])
  })
})
