import * as BT from 'fp-ts-btree/BTree'
import * as Codec from 'fp-ts-btree/Codec'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as N from 'fp-ts/number'
import * as t from 'io-ts'
import { DateFromISOString } from 'io-ts-types'
import { expect, test } from 'vitest'
import { caseBlind, throwingOrd } from '../support/orders.js'
import { Item, items, reportOf, rightOf } from '../support/saving.js'

const Prices = Codec.btree(Order.string, t.string, t.number)
const Changes = Codec.patch(Order.number, t.number, DateFromISOString)
const pairs = JSON.parse

test('input may come in any order, and equal keys of a multimap keep theirs', () => {
  const sorted = (codec, input) => codec.encode(rightOf(codec.decode(input)))
  expect(sorted(Prices, pairs('[["b",1],["a",2]]'))).toEqual(pairs('[["a",2],["b",1]]'))
  expect(sorted(Codec.set(Order.number, t.number), [10, 9])).toEqual([9, 10])
  expect(sorted(Codec.seq(t.number), [10, 9, 10])).toEqual([10, 9, 10])
  const Visits = Codec.multiMap(caseBlind, t.string, t.number)
  expect(sorted(Visits, pairs('[["b",2],["a",0],["B",1]]'))).toEqual(pairs('[["a",0],["b",2],["B",1]]'))
  const changes = [2, 1].map((key) => ({ _tag: 'Added', key, value: new Date(key).toISOString() }))
  expect(sorted(Changes, changes)).toEqual(changes.toReversed())
})

test('a decoded tree has the fan-out that was asked for', () => {
  const codec = Codec.btree(Order.number, t.number, Item, { fanout: 4 })
  expect(rightOf(codec.decode(BT.toReadonlyArray(items(50, 32))))).toEqual(items(50, 4))
})

const removed = { _tag: 'Removed', key: 1, value: '2020-01-01' }

test.each([
  [
    Codec.btree(caseBlind, t.string, t.number),
    pairs('[["a",1],["b",2],["A",1]]'),
    '[2]: the key "A" repeats the one at position 0',
  ],
  [Codec.set(Order.number, t.number), [0, -0], '[1]: the key 0 repeats the one at position 0'],
  [Changes, [removed, removed], '[1]: the key 1 repeats the one at position 0'],
  [
    Changes,
    [{ ...removed, _tag: 'Updated', after: '2020-01-02' }],
    '[0].before: expected DateFromISOString, not undefined',
  ],
  [Changes, [null], "[0]: expected a change whose _tag is 'Added', 'Removed' or 'Updated', not null"],
  [Prices, [['a', 1, 2]], '[0]: expected a [key, value] pair, not ["a",1,2]'],
  [Prices, [['a', '1']], '[0][1]: expected number, not "1"'],
  [Prices, { a: 1 }, 'the top level: expected an array, not {"a":1}'],
  [Prices, '\ufeff[]', 'the top level: expected an array, not "\ufeff[]" (text: pass it through JSON.parse first)'],
  [Codec.set(N.Ord, t.number), [1, NaN], '[1]: the Ord gives the key NaN no place'],
  [Codec.set(Order.number, t.unknown), ['1'], '[0]: the Ord gives the key "1" no place'],
  [Codec.nonEmpty(Order.string, t.string, t.number), [], 'the top level: expected one entry or more'],
  [t.type({ shop: Codec.seq(Item) }), { shop: [{ n: 1 }, {}] }, 'shop[1].n: expected number, not undefined'],
])('a mistake is named, with its path: %#', (codec, input, message) => {
  expect(reportOf(codec.decode(input))).toEqual([`Invalid value at ${message}`])
})

test("an error's context holds its path, as in any io-ts codec", () => {
  const [{ context, value }] = t.type({ shop: Codec.seq(Item) }).decode({ shop: [{ n: 'x' }] }).left
  expect([context.map(({ key }) => key), value]).toEqual([['', 'shop', '0', 'n'], 'x'])
})

test('there are ten errors at most, and the rest of the input is not looked at', () => {
  let calls = 0
  const Never = t.refinement(t.number, () => (calls++, false))
  expect(reportOf(Codec.seq(Never).decode(new Array(10_000).fill(1)))).toHaveLength(10)
  expect(calls).toBe(10)
  expect(reportOf(Prices.decode(new Array(10_000).fill(['a', 1])))).toHaveLength(10)
})

test('an Ord that throws gives a Left', () => {
  const codec = Codec.set(throwingOrd(Order.number, 2, new Error('no order')), t.number)
  expect(reportOf(codec.decode([3, 1, 2]))[0]).toMatch('threw: no order')
})

test('is() checks the kind, the order and each value', () => {
  const Items = Codec.btree(Order.number, t.number, Item)
  const others = [null, [], BT.singleton(1, { n: '1' }), BT.singleton('1', { n: 1 }), { ...items(9), _tag: 'BTreeSet' }]
  expect([items(9), ...others].map(Items.is)).toEqual([true, false, false, false, false, false])
  const [one, two] = [1, 2].map((key) => ({ _tag: 'Added', key, value: new Date(0) }))
  expect([[one, two], [two, one], [removed], [null], {}].map(Changes.is)).toEqual([true, false, false, false, false])
})

test.each([
  [() => Codec.btree(t.string, t.string, t.number), 'must be an Ord'],
  [() => Codec.btree(Order.string, t.string), 'The values must be an io-ts codec'],
  [() => Codec.seq(t.number, { fanout: 1 }), 'fanout must be an integer'],
  [() => Codec.shared(Prices), 'wrap a codec in Shape.value'],
  [() => Shape.struct({ title: t.string }), 'The field "title" must be a Shape'],
  [() => Prices.encode([]), 'Expected a BTree'],
  [
    () => Codec.shared(Shape.struct({ a: Shape.seq(t.number) })).encode({ a: [] }),
    'Cannot encode a: expected a BTreeSeq',
  ],
])("a programmer's mistake throws: %#", (call, message) => expect(call).toThrow(message))
