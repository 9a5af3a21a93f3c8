import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { MemoryLevel } from 'memory-level'
import { beforeEach, expect, test, vi } from 'vitest'
import { drain, fails, items, itemsShape as shape, rightOf, setItem, succeeds } from '../support/saving.js'
import { follow } from './support.js'

const listShape = Shape.array(Shape.value(t.number))
const list = Array.from({ length: 700 }, (_, n) => n)
const toItems = (numbers) => items(numbers.length)
const tree = toItems(list)

let db, address
const open = (migrate = toItems) =>
  Store.make({ db, shape, schema: 2, migrations: [{ schema: null, shape: listShape, migrate }] })
const oldStore = () => Store.make({ db, shape: listShape })
beforeEach(async () => {
  db = new MemoryLevel()
  address = await succeeds(oldStore().save('a', list))
})

test('every way of reading sees the migrated state, and writes nothing', async () => {
  const before = await db.iterator().all()
  expect(await succeeds(open().loadWithAddress('a'))).toEqual({ state: tree, address })
  expect(await succeeds(open().lookup('a', 699))).toEqual(O.some({ n: 699 }))
  expect(await succeeds(open().lookup('a', 700))).toEqual(O.none)
  const entries = BT.toReadonlyArray(tree)
  const scanned = async (range) => (await drain(open().scan('a', range))).map(rightOf)
  expect(await scanned()).toEqual(entries)
  expect(await scanned({ gt: 2, lte: 601, reverse: true })).toEqual(entries.slice(3, 602).reverse())
  expect(await scanned({ gt: 5, lt: 3 })).toEqual([])
  expect(await succeeds(open().verify())).toMatchObject({ problems: [] })
  expect(await db.iterator().all()).toEqual(before)
})

test('many lookups migrate once, and see a later save of the old schema', async () => {
  const migrate = vi.fn(toItems)
  const store = open(migrate)
  for (const key of [1, 2, 3]) await succeeds(store.lookup('a', key))
  expect(migrate).toHaveBeenCalledTimes(1)
  await succeeds(oldStore().save('a', [0]))
  expect(await succeeds(store.lookup('a', 1))).toEqual(O.none)
})

const edited = setItem(1, -1)(tree)
test.each([
  ['save', (store) => succeeds(store.save('a', edited))],
  ['save at the old address', (store) => succeeds(store.save('a', edited, { ifAt: address }))],
  ['transaction', (store) => succeeds(store.transact('a', setItem(1, -1)))],
  ["replica's save", async (store, tab = follow(store, 'a')) => tab.save(setItem(1, -1)((await tab.load()).state))],
])('the next %s replaces the old state, which older code then leaves alone', async (_, write) => {
  await write(open())
  expect(await succeeds(Store.make({ db, shape, schema: 2 }).load('a'))).toEqual(edited)
  expect(await fails(oldStore().save('a', list))).toMatchObject({ _tag: 'WrongSchema' })
})

test('a migration that changes no byte still changes the schema, and an older replica cannot change it back', async () => {
  const older = follow(oldStore(), 'a')
  await older.load()
  const migrations = [{ schema: null, shape: listShape, migrate: (same) => same }]
  const store = Store.make({ db, shape: listShape, schema: 2, migrations })
  await succeeds(store.transact('a', (same) => same))
  expect(await succeeds(store.list())).toEqual([{ name: 'a', address, schema: 2 }])
  expect((await older.trySave([1])).left._tag).toBe('WrongSchema')
})

test.each([
  ['throws', () => JSON.parse('{'), /schema null threw/],
  ['is async', async () => tree, /returned a promise/],
  ['returns nothing', () => {}, /in what the migration from the schema null returned/],
  ['returns a wrong value', () => BT.singleton(1, { n: 'one' }), /\[key 1\].*in what the migration/],
])('a migration that %s is a WrongShape, and the stored state stays', async (_, migrate, message) => {
  const before = await db.iterator().all()
  const store = open(migrate)
  const expected = { _tag: 'WrongShape', message: expect.stringMatching(message) }
  for (const task of [store.load('a'), store.lookup('a', 1), store.transact('a', () => tree)]) {
    expect(await fails(task)).toMatchObject(expected)
  }
  expect(await succeeds(store.verify())).toMatchObject({ problems: [expected] })
  expect(await db.iterator().all()).toEqual(before)
})

test('a migration that changes its argument in place gives the same state each time', async () => {
  const holder = Shape.struct({ tree: Shape.btree(Order.number) })
  await succeeds(Store.make({ db, shape: holder }).save('b', { tree: items(3) }))
  const migrate = (old) => (BT.values(old.tree).forEach((item) => item.n++), old)
  const store = Store.make({ db, shape: holder, schema: 2, migrations: [{ schema: null, shape: holder, migrate }] })
  const expected = { tree: items(3, 4, 1) }
  expect([await succeeds(store.load('b')), await succeeds(store.load('b'))]).toEqual([expected, expected])
  await succeeds(store.transact('b', (same) => same))
  expect(await succeeds(Store.make({ db, shape: holder, schema: 2 }).load('b'))).toEqual(expected)
})

test('a schema that is not listed is still refused', async () => {
  await succeeds(Store.make({ db, shape, schema: '2' }).save('b', tree))
  for (const task of [open().load('b'), open().save('b', tree)]) expect((await fails(task))._tag).toBe('WrongSchema')
})

const valid = { schema: 1, shape, migrate: toItems }
test.each([
  [valid, 'migrations must be an array'],
  [[{ ...valid, schema: undefined }], 'migrations[0].schema must be'],
  [[{ ...valid, schema: 2 }], "the store's own schema"],
  [[valid, valid], 'migrations[1].schema is 1, which is the schema of an earlier migration'],
  [[{ ...valid, shape: t.number }], 'migrations[0].shape must be a Shape'],
  [[{ ...valid, migrate: undefined }], 'migrations[0].migrate must be a function'],
  [[{ ...valid, version: 1 }], 'Unknown option "version"'],
])('a mistake in the migrations throws at once: %#', (migrations, message) => {
  expect(() => Store.make({ db, shape, schema: 2, migrations })).toThrow(message)
})

test('a transaction records the new schema even if it has no part to write', async () => {
  await succeeds(Store.make({ db, shape }).save('a', tree, { ifAt: address }))
  const store = Store.make({ db, shape, schema: 2, migrations: [{ schema: null, shape, migrate: () => tree }] })
  await succeeds(store.save('b', tree))
  await succeeds(store.transact('a', (same) => same))
  expect((await succeeds(store.list())).map(({ schema }) => schema)).toEqual([2, 2])
})

test('a migrated state gets its defaults and transient values, as every loaded state does', async () => {
  const item = Shape.withDefaults(Shape.struct({ isOpen: Shape.transient(false) }), { tags: [] })
  const migrate = (numbers) => numbers.map((n) => ({ n, isOpen: true }))
  const migrations = [{ schema: null, shape: listShape, migrate }]
  const store = Store.make({ db, shape: Shape.array(item), schema: 2, migrations })
  expect(await succeeds(store.load('a'))).toEqual(list.map((n) => ({ n, tags: [], isOpen: false })))
})
