// A range with a prefix is a filter, wherever a range is taken.
import fc from 'fast-check'
import * as BT from 'fp-ts-btree/BTree'
import * as MultiMap from 'fp-ts-btree/BTreeMultiMap'
import * as BTreeSet from 'fp-ts-btree/BTreeSet'
import * as Measure from 'fp-ts-btree/Measure'
import * as Order from 'fp-ts-btree/Order'
import * as Patch from 'fp-ts-btree/Patch'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import { MemoryLevel } from 'memory-level'
import { describe, expect, test } from 'vitest'
import { connect, drain, rightOf, succeeds } from '../test/support/saving.js'

const text = fc.string({ unit: fc.constantFrom('\0', 'a', 'b', '\uffff', '😀'), maxLength: 3 })
const digit = fc.nat(3)
const start = (tuple) => fc.tuple(tuple, fc.nat(3)).map(([parts, count]) => parts.slice(0, count))
const hasParts = (key, prefix) =>
  prefix.every((part, at) => (Array.isArray(part) ? hasParts(key[at], part) : part === key[at]))

const triple = fc.tuple(digit, text, digit)
const pair = fc.tuple(digit, digit)

const keysOf = Measure.make(RA.getMonoid())((key) => [key])

describe.each([
  ['a string', Order.string, text, text, (key, prefix) => key.startsWith(prefix)],
  ['a tuple', Order.tuple(Order.number, Order.string, Order.number), triple, start(triple), hasParts],
  [
    'a tuple in a tuple',
    Order.tuple(Order.tuple(Order.number, Order.number), Order.string),
    fc.tuple(pair, text),
    fc.oneof(fc.tuple(start(pair)), fc.tuple(pair, text)),
    hasParts,
  ],
])('the prefix of %s', (_, O, key, prefix, startsWith) => {
  const bound = fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, key)
  const samples = fc
    .tuple(
      fc.array(key, { maxLength: 120, size: 'max' }),
      fc.record({ prefix, gt: bound, gte: bound, lt: bound, lte: bound }),
    )
    .map(([keys, range]) => {
      const side = (key, bound) => (bound === undefined ? NaN : O.compare(key, bound))
      const isIn = (key) =>
        startsWith(key, range.prefix) &&
        !(side(key, range.gt) <= 0 || side(key, range.gte) < 0 || side(key, range.lt) >= 0 || side(key, range.lte) > 0)
      const entries = keys.map((key, at) => [key, at])
      const [map, multiMap] = [BT, MultiMap].map((M) => M.fromEntries(O, { fanout: 3 })(entries))
      return { range, isIn, map, multiMap, within: (M, all) => M.toReadonlyArray(all).filter(([key]) => isIn(key)) }
    })

  test('holds with the bounds beside it, in every collection, measure and diff', () =>
    fc.assert(
      fc.property(samples, ({ range, isIn, map, multiMap, within }) => {
        for (const [M, all] of [
          [BT, map],
          [MultiMap, multiMap],
        ]) {
          const wanted = within(M, all)
          expect(M.toReadonlyArray(M.slice(O)(range)(all))).toEqual(wanted)
          expect([...M.scan(O)({ ...range, reverse: true })(all)]).toEqual(wanted.toReversed())
          expect(M.count(O)(range)(all)).toBe(wanted.length)
          expect(M.keys(M.deleteRange(O)(range)(all))).toEqual(M.keys(all).filter((key) => !isIn(key)))
          expect(Measure.within(O)(keysOf)(range)(all)).toEqual(wanted.map(([key]) => key))
        }
        const [set, keys] = [BTreeSet.fromKeys(map), BT.keys(map).filter(isIn)]
        expect([...BTreeSet.scan(O)(range)(set)]).toEqual(keys)
        expect(BTreeSet.toReadonlyArray(BTreeSet.slice(O)(range)(set))).toEqual(keys)
        expect(BTreeSet.removeRange(O)(range)(set).size).toBe(set.size - keys.length)
        expect(Array.from(Patch.changes(O)(map, range)(BT.empty), ({ key }) => key)).toEqual(keys)
      }),
    ))

  test("holds in a store's scan", () =>
    fc.assert(
      fc.asyncProperty(samples, async ({ range, map, multiMap, within }) => {
        for (const [M, all, shape] of [
          [BT, map, Shape.btree(O)],
          [MultiMap, multiMap, Shape.multiMap(O)],
        ]) {
          const db = new MemoryLevel()
          await succeeds(Store.make({ db, shape }).save('a', all))
          const scan = async (more) =>
            (await drain(Store.make({ db, shape }).scan('a', { ...range, ...more }))).map(rightOf)
          expect(await scan()).toEqual(within(M, all))
          expect(await scan({ reverse: true })).toEqual(within(M, all).reverse())
        }
      }),
      { numRuns: 40 },
    ))
})

test("a store's scan of a prefix reads only the nodes that may hold it", async () => {
  const O = Order.tuple(Order.number, Order.number)
  const tree = BT.fromEntries(O, { fanout: 8 })(RA.makeBy(10_000, (n) => [[n % 1000, n], n]))
  const [data, shape] = [new MemoryLevel(), Shape.btree(O)]
  await succeeds(Store.make({ db: data, shape }).save('a', tree))
  const db = connect(data)
  const { reads, result } = await db.during(() => drain(Store.make({ db, shape }).scan('a', { prefix: [500] })))
  expect(result).toHaveLength(10)
  expect(reads).toBeLessThan(4 * tree.height)
})

test.each([
  [Order.number, 1, 1, /needs Order.string or Order.tuple/],
  [S.Ord, 'a', 'a', /needs Order.string or Order.tuple/],
  [Order.string, 'a', ['a'], /needs a string prefix/],
  [Order.tuple(Order.string), ['a'], 'a', /an array of at most 1/],
  [Order.tuple(Order.string), ['a'], ['a', 'b'], /an array of at most 1/],
  [Order.tuple(Order.string), ['a'], [1], /needs string keys/],
])('a prefix that does not fit the Ord is a TypeError, even in an empty tree: %#', (O, key, prefix, message) => {
  const refusal = expect.objectContaining({ name: 'TypeError', message: expect.stringMatching(message) })
  for (const tree of [BT.empty, BT.singleton(key, 0)]) {
    expect(() => BT.deleteRange(O)({ prefix })(tree)).toThrow(refusal)
    expect(() => Measure.within(O)(keysOf)({ prefix })(tree)).toThrow(refusal)
  }
  expect(() => Store.make({ db: new MemoryLevel(), shape: Shape.btree(O) }).scan('a', { prefix })).toThrow(refusal)
})
