import { runInNewContext, runInThisContext } from 'node:vm'
import * as Ord from 'fp-ts/Ord'
import * as D from 'fp-ts/Date'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import { describe, expect, it } from 'vitest'
import * as kinds from '../../src/base/kinds.js'

const samples = {
  isDate: ['new Date(5)', 'new Date(NaN)', 'new (class extends Date {})(5)'],
  isMap: ['new Map()', 'new (class extends Map {})()'],
  isSet: ['new Set()'],
  isError: ['new Error()', 'new RangeError()'],
  isPromise: ['Promise.resolve()', 'new (class { then() {} })()'],
  isPlainObject: ['({})', 'Object.create(null)', '({ getTime: () => 5 })', '({ constructor: Date })'],
  none: ['null', 'undefined', '5', '"a"', '[]', '() => {}', 'new WeakMap()', 'new Int8Array(1)', 'new (class {})()'],
}

describe.each([
  ['this realm', runInThisContext],
  ['another realm', runInNewContext],
])('a value of %s', (_, make) => {
  it.each(Object.entries(samples).flatMap(([kind, sources]) => sources.map((source) => [source, kind])))(
    '%s passes %s alone',
    (source, kind) => {
      const passed = Object.keys(kinds).filter((name) => kinds[name](make(source)))
      expect(passed.join() || 'none').toBe(kind)
    },
  )

  it('is a key under Order.date', () => {
    const tree = BT.fromEntries(Order.date)(make('[[new Date(9), "b"], [new Date(NaN), "c"], [new Date(5), "a"]]'))
    expect(BT.values(BT.upsertAt(Order.date)(make('new Date(5)'), 'x', tree))).toEqual(['x', 'b', 'c'])
    expect(BT.values(BT.slice(Order.date)({ gte: make('new Date(6)') })(tree))).toEqual(['b', 'c'])
  })

  it('is refused as an invalid Date that the Ord gives no place', () => {
    const tree = BT.singleton(new Date(1), 'a')
    expect(() => BT.upsertAt(Ord.reverse(D.Ord))(make('new Date(NaN)'), 'x', tree)).toThrow('an invalid Date no place')
  })

  it('is refused as a Date where a range belongs', () => {
    expect(() => BT.deleteRange(Order.date)(make('new Date(5)'))(BT.singleton(new Date(1), 'a'))).toThrow('a range')
  })
})

it("takes IndexedDB's exceptions for errors", () => {
  expect(kinds.isError(new DOMException('full'))).toBe(true)
})
