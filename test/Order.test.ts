import fc from 'fast-check'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as D from 'fp-ts/Date'
import * as N from 'fp-ts/number'
import { tuple } from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import { describe, expect, it } from 'vitest'
import { obeys, ord } from '../laws/suites/index.js'

const ascending = {
  number: [-Infinity, -Number.MAX_VALUE, -1, -5e-324, 0, 5e-324, 2, 10, 2 ** 53, Infinity, NaN],
  string: ['', '\0', '10', '2', 'B', 'a', 'a\0', 'é', '😀', '\uffff'],
  bigint: [-(2n ** 1100n), -1n, 0n, 2n, 10n, 2n ** 64n, 2n ** 64n + 1n],
  date: [-8.64e15, -1, 0, 1, 8.64e15, NaN].map((time) => new Date(time)),
}
const anyOf = { number: fc.double(), string: fc.string({ unit: 'binary' }), bigint: fc.bigInt(), date: fc.date() }

describe.each(Object.entries(ascending))('Order.%s', (name, keys) => {
  const O = Order[name]

  obeys('is lawful', ord(O, fc.oneof(anyOf[name], fc.constantFrom(...keys))))

  it('gives every key one place, the extremes too', () => {
    const copies = structuredClone(keys)
    for (const [i, a] of keys.entries()) {
      expect(copies.map((b) => O.compare(a, b))).toEqual(copies.map((_, j) => Math.sign(i - j)))
      expect(copies.map((b) => O.equals(a, b))).toEqual(copies.map((_, j) => i === j))
    }
  })
})

it('calls 0 and -0 equal', () => expect(Order.number.compare(-0, 0)).toBe(0))

it.each([
  ['number', N.Ord, fc.double({ noNaN: true })],
  ['string', S.Ord, anyOf.string],
  ['date', D.Ord, fc.date({ noInvalidDate: true })],
])("Order.%s agrees with fp-ts's Ord wherever that is lawful", (name, O, key) => {
  fc.assert(fc.property(key, key, (a, b) => Order[name].compare(a, b) === O.compare(a, b)))
})

describe('Order.tuple', () => {
  const O = Order.tuple(Order.number, Order.string)
  const key = fc.tuple(fc.constantFrom(0, -0, 1, NaN), fc.constantFrom('', 'a', 'b'))

  obeys('is lawful', ord(O, key))

  it("agrees with fp-ts's tuple of the same parts", () => {
    const theirs = tuple(Order.number, Order.string)
    fc.assert(fc.property(key, key, (a, b) => O.compare(a, b) === theirs.compare(a, b)))
  })

  it.each([
    [O, [1], /arrays of 2/],
    [O, 'ab', /arrays of 2/],
    [O, ['1', 'a'], /needs number keys/],
    [Order.tuple(N.Ord), [NaN], /no place/],
  ])('lets a tree refuse a key with a part that has no place: %#', (O, key, message) =>
    expect(() => BT.upsertAt(O)(key, 0, BT.empty)).toThrow(message),
  )

  it('refuses a part that is no Ord', () => expect(() => Order.tuple(Order.number, 'a')).toThrow(/Expected an Ord/))
})

describe('Order.fromCompare', () => {
  obeys(
    'is lawful',
    ord(
      Order.fromCompare((a, b) => a - b),
      fc.constantFrom(-Infinity, -0.5, 0, 0.25, 7, Infinity),
    ),
  )

  it('keeps only the sign', () =>
    expect([-0.5, 7, NaN, -0].map((result) => Order.fromCompare(() => result).compare(1, 2))).toEqual([-1, 1, 0, 0]))

  it('refuses a result that is no number, and an argument that is no function', () => {
    expect(() => Order.fromCompare((a, b) => a > b).compare(1, 2)).toThrow(/to give a number, but got false/)
    expect(() => Order.fromCompare(Order.number)).toThrow(/Expected a function/)
  })
})
