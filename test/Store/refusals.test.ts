import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as O from 'fp-ts/Option'
import { reverse } from 'fp-ts/Ord'
import * as t from 'io-ts'
import { DateFromISOString, DateFromUnixTime, NumberFromString } from 'io-ts-types'
import { MemoryLevel } from 'memory-level'
import { beforeEach, describe, expect, test } from 'vitest'
import { drain, fails, Item, items, itemsShape as shape, partKeys, setItem, succeeds } from '../support/saving.js'

let db
const storeOf = (options = {}) => Store.make({ db, shape, ...options })
beforeEach(() => void (db = new MemoryLevel()))

describe('at save', () => {
  const cyclic = {}
  cyclic.self = [cyclic, cyclic]

  test.each([
    ['NaN', t.unknown, NaN, [], /NaN would not come back/],
    ['Infinity', t.number, Infinity, [], /Infinity would not come back/],
    ['undefined', t.unknown, undefined, [], /undefined would not come back/],
    ['a hole', t.unknown, new Array(1), [0], /undefined would not come back/],
    ['a Date', t.unknown, { at: [new Date(0)] }, ['at', 0], /instance of Date/],
    ['a Map', t.unknown, new Map(), [], /instance of Map/],
    ['a bigint', t.unknown, 1n, [], /1n would not come back/],
    ['a function', t.unknown, { toJSON: () => 1 }, ['toJSON'], /a function/],
    ['a field named by a symbol', t.unknown, { a: { [Symbol('b')]: 1 } }, ['a'], /Symbol\(b\) would not come back/],
    ['a field of an array', t.unknown, /b/.exec('ab'), [], /"index" would not come back/],
    ['a cycle', t.unknown, cyclic, ['self', 0], /holds itself/],
    ['an object that fails its codec', Item, { n: 'one' }, ['n'], /expected number, not "one"/],
    ['a literal that fails its codec', NumberFromString, NaN, [], /expected NumberFromString/],
    ['a value whose codec throws', DateFromISOString, new Date(NaN), [], /Invalid time value/],
  ])('%s is refused, with its key', async (_, codec, value, within, message) => {
    const store = storeOf({ shape: Shape.struct({ shop: Shape.btree(Order.string, t.string, codec) }) })
    const error = await fails(store.save('a', { shop: BT.singleton('tea', value) }))
    expect(error._tag).toBe('Unsavable')
    expect(error.path.slice(0, 2 + within.length)).toEqual(['shop', 'tea', ...within])
    expect(error.message).toMatch('"a" cannot be saved, at shop[key "tea"]')
    expect(error.message).toMatch(message)
    expect(await db.keys().all()).toEqual([])
  })

  test('a state that could not be loaded again is refused', async () => {
    const refusal = async (shape, state) => (await fails(storeOf({ shape }).save('a', state))).message
    expect(await refusal(Shape.btree(reverse(Order.number), t.number, Item), items(9))).toMatch('is not above')
    expect(await refusal(shape, { ...items(9), size: 8 })).toMatch('says it has 8 entries')
    expect(await refusal(shape, [])).toMatch('expected a BTree')
    expect(await refusal(Shape.nonEmpty(Order.number, t.number, Item), BT.empty)).toMatch('one entry or more')
    expect(await refusal(Shape.struct({ shape }), {})).toMatch('the field is missing')
    expect(await refusal(Shape.timeline(shape), items(1))).toMatch('expected a Timeline')
  })

  test('a key that its codec would move is refused, and the last version still opens', async () => {
    const open = () => storeOf({ shape: Shape.btree(Order.date, DateFromUnixTime, t.number) })
    const before = BT.singleton(new Date(1000), 1)
    await succeeds(open().save('a', before))
    const error = await fails(open().save('a', BT.upsertAt(Order.date)(new Date(1500), 2, before)))
    expect(error).toMatchObject({ _tag: 'Unsavable', path: [new Date(1500)] })
    expect(error.message).toMatch('come back from its codec as Date(1970-01-01T00:00:01.000Z)')
    expect(await succeeds(open().load('a'))).toEqual(before)
  })

  test('so is a key that is no object', async () => {
    const rounded = new t.Type('rounded', t.number.is, t.number.validate, Math.round)
    const store = storeOf({ shape: Shape.btree(Order.number, rounded, t.number) })
    expect(await fails(store.save('a', BT.singleton(1.2, 0)))).toMatchObject({ _tag: 'Unsavable', path: [1.2] })
  })

  test('-0, line breaks, lone surrogates and "__proto__" come back', async () => {
    const values = [-0, [-0], 'a\nb', { text: '\n\u2028\ud800' }, JSON.parse('{"__proto__": {"part": 1}}'), { part: 1 }]
    const shape = Shape.btree(Order.number, t.number, t.unknown)
    await succeeds(storeOf({ shape }).save('a', BT.fromEntries(Order.number)(values.entries())))
    expect(BT.values(await succeeds(storeOf({ shape }).load('a')))).toStrictEqual(values)
  })

  test('an array around the trees may change between saves', async () => {
    const store = storeOf({
      shape: Shape.struct({ versions: Shape.array(shape), tags: Shape.value(t.array(t.string)) }),
    })
    const state = { versions: [items(1)], tags: [] }
    await succeeds(store.save('before', state))
    state.versions.push(items(2))
    state.tags.push('new')
    await succeeds(store.save('after', state))
    expect(await succeeds(store.load('before'))).toEqual({ versions: [items(1)], tags: [] })
    expect(await succeeds(store.load('after'))).toEqual(state)
  })
})

describe('at load', () => {
  test('an object in memory stands in for a stored value only if it still encodes to it', async () => {
    const [store, mine] = [storeOf(), items(2)]
    await succeeds(store.save('mine', mine))
    await succeeds(storeOf().save('theirs', items(3)))
    BT.values(mine)[0].n = -1
    const theirs = await succeeds(store.load('theirs'))
    expect(theirs).toEqual(items(3))
    expect(BT.values(theirs)[1]).toBe(BT.values(mine)[1])
  })

  test('another schema is refused, and is replaced only with ifAt', async () => {
    const [one, two] = [storeOf({ schema: 1 }), storeOf({ schema: 2 })]
    const ifAt = await succeeds(one.save('a', items(5)))
    for (const task of [two.load('a'), two.lookup('a', 1), two.transact('a', setItem(1, 1)), two.save('a', items(1))]) {
      expect(await fails(task)).toMatchObject({ _tag: 'WrongSchema', expected: 2, actual: 1 })
    }
    await succeeds(two.gc())
    await succeeds(two.save('a', await succeeds(one.load('a')), { ifAt }))
    await succeeds(one.save('a', await succeeds(two.load('a')), { ifAt }))
    expect(await succeeds(two.list())).toEqual([{ name: 'a', address: ifAt, schema: 1 }])
  })

  test('a newer format is refused by every function, and left as it is', async () => {
    const store = storeOf()
    await succeeds(store.save('a', items(5)))
    await db.put('btree/store', '{"format":2}')
    const before = await db.iterator().all()
    const tasks = [store.save('b', items(1)), store.load('a'), store.transact('a', setItem(1, 2)), store.lookup('a', 1)]
    for (const task of [...tasks, store.list(), store.remove('a'), store.verify(), store.gc()]) {
      expect(await fails(task)).toMatchObject({ _tag: 'NewerFormat', format: 2 })
    }
    expect(await db.iterator().all()).toEqual(before)
  })

  test.each([
    ['Ord', Shape.btree(reverse(Order.number), t.number, Item), /is not above/],
    ['codec', Shape.btree(Order.number, t.number, t.type({ n: t.string })), /\[key 0\]\.n: expected string/],
    ['collection', Shape.set(Order.number, t.number), /expected a BTreeSet/],
  ])('another %s is refused', async (_, other, message) => {
    await succeeds(storeOf().save('a', items(50)))
    const store = storeOf({ shape: other })
    const error = { _tag: 'WrongShape', name: 'a', message: expect.stringMatching(message) }
    expect(await fails(store.load('a'))).toMatchObject(error)
    expect(await fails(store.lookup('a', 0))).toMatchObject(error)
    expect(await succeeds(store.verify())).toMatchObject({ problems: [error] })
  })
})

describe('damage', () => {
  const tree = items(40)
  const addressIn = (key) => key.split('/').at(-1)
  let writer
  beforeEach(() => succeeds((writer = storeOf()).save('a', tree)))

  test.each([
    [
      'altered',
      (key, text) =>
        db.put(
          key,
          text.replace(/\d(?=\D*$)/, (digit) => (digit ^ 1).toString()),
        ),
    ],
    ['cut short', (key, text) => db.put(key, text.slice(0, -1))],
    ['given a byte-order mark', (key, text) => db.put(key, `\ufeff${text}`)],
    ['missing', (key) => db.del(key)],
  ])('any part that is %s is named, and gives no wrong answer', async (_, damage) => {
    for (const key of await partKeys(db)) {
      const text = await db.get(key)
      await damage(key, text)
      const error = { _tag: 'Damaged', address: addressIn(key), name: 'a' }
      expect(await fails(storeOf().load('a'))).toMatchObject(error)
      const scanned = await drain(storeOf().scan('a'))
      expect(scanned.pop().left).toMatchObject(error)
      expect(scanned.map(({ right }) => right)).toEqual(BT.toReadonlyArray(tree).slice(0, scanned.length))
      const found = await storeOf().lookup('a', 20)()
      expect(found).toMatchObject(found._tag === 'Left' ? { left: error } : { right: O.some({ n: 20 }) })
      expect(await succeeds(storeOf().verify())).toMatchObject({ problems: [error] })
      await db.put(key, text)
    }
  })

  test('verify lists all of it, even under a damaged branch, and a save from memory repairs it', async () => {
    const keys = await partKeys(db)
    for (const key of keys) await db.put(key, 'rot')
    const { problems } = await succeeds(writer.verify())
    expect(problems.map(({ address }) => address).sort()).toEqual(keys.map(addressIn))
    await succeeds(writer.save('a', tree))
    expect(await succeeds(storeOf().verify())).toMatchObject({ problems: [] })
  })

  test('gc removes nothing while a name is damaged', async () => {
    const [{ address }] = await succeeds(writer.list())
    await db.put(`btree/part/${address}`, 'rot')
    const before = await partKeys(db)
    expect(await fails(writer.gc())).toMatchObject({ _tag: 'Damaged', address })
    expect(await partKeys(db)).toEqual(before)
    await succeeds(writer.remove('a'))
    expect(await succeeds(writer.gc())).toEqual({ kept: 0, removed: before.length })
  })

  test('an unreadable name is not taken for an absent one, and a plain save replaces it', async () => {
    await db.put('btree/name/"a"', '{"addr')
    const error = { _tag: 'Damaged', address: null, name: 'a' }
    const restart = writer.transact('a', setItem(1, 1), { initial: BT.empty })
    for (const task of [
      writer.load('a'),
      restart,
      writer.save('a', tree, { ifAt: null }),
      writer.list(),
      writer.gc(),
    ]) {
      expect(await fails(task)).toMatchObject(error)
    }
    expect(await succeeds(writer.verify())).toMatchObject({ problems: [error] })
    await succeeds(writer.save('a', tree))
    expect(await succeeds(storeOf().load('a'))).toEqual(tree)
  })

  test("the store's own record can be deleted if it is unreadable", async () => {
    await db.put('btree/store', '')
    expect((await fails(writer.load('a'))).message).toBe('The record "btree/store" is unreadable')
    await db.del('btree/store')
    await succeeds(storeOf().transact('a', setItem(1, -1)))
    expect(await succeeds(storeOf().load('a'))).toEqual(setItem(1, -1)(tree))
  })
})

test.each([
  [() => Store.make({ db: new Map(), shape }), 'db must be an abstract-level database'],
  [() => storeOf({ shape: t.number }), 'wrap a codec in Shape.value'],
  [() => storeOf({ schema: NaN }), 'schema must be a string or a finite number'],
  [() => storeOf({ lock: true }), 'lock must be a function'],
  [() => storeOf().save(1, BT.empty), 'A name must be a string, not 1'],
  [() => storeOf().save('a', BT.empty, { ifat: null }), 'Unknown option "ifat"'],
  [() => storeOf().save('a', BT.empty, { ifAt: O.none }), 'ifAt must be an address or null'],
  [() => storeOf().transact('a', BT.empty), 'The transaction must be a function'],
  [() => storeOf().scan('a', { from: 1 }), 'Unknown bound "from"'],
  [() => storeOf().scan('a', { gt: '1' }), 'Order.number needs number keys'],
  [() => storeOf({ shape: Shape.seq(t.number) }).lookup('a', 0), 'lookup needs a store whose shape is a map'],
])('a mistake in a call throws at once: %#', (call, message) => expect(call).toThrow(message))
