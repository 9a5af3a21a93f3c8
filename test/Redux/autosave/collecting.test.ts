// The database stays bounded without a call of `gc`.
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import { expect, test, vi } from 'vitest'
import { database, OK, open, stored } from './support'

const LIVE = 50_000
const BOUND = 3 * LIVE + 1_000_000
const shape = Shape.value()
const textOf = (count) => `${count}`.padEnd(LIVE, '.')
const reducer = { log: (text = '', { type, count }) => (type === 'write' ? textOf(count) : text) }
const bytesIn = async (db) => (await db.values().all()).join('').length

test.each([
  ['one long visit', 1, Infinity],
  ['three tabs', 3, Infinity],
  ['many short visits', 1, 2],
])('over %s', async (_, count, savesInVisit) => {
  const db = database()
  const tabs = Array.from({ length: count }, () => open(db, { shape, reducer }))
  let most = 0
  for (let save = 1; save <= 80; save++) {
    const at = save % count
    tabs[at].dispatch({ type: 'write', count: save })
    expect(await tabs[at].autosave.flush()).toEqual(OK)
    if (save % savesInVisit === 0) {
      await tabs[at].autosave.stop()
      tabs[at] = open(db, { shape, reducer })
    }
    await new Promise(setImmediate)
    most = Math.max(most, await bytesIn(db))
  }
  expect(most).toBeLessThan(BOUND)
  expect(await stored(db, shape)).toBe(textOf(80))
})

test('on a quota error it collects, and saves again', async () => {
  const db = database()
  const batch = db.batch
  let refusals = 0
  db.batch = async (operations, ...rest) => {
    const added = operations.reduce((sum, { value }) => sum + (value?.length ?? 0), 0)
    if (added === 0 || (await bytesIn(db)) + added < 4.5 * LIVE) return batch(operations, ...rest)
    refusals++
    throw new DOMException('The quota has been exceeded', 'QuotaExceededError')
  }
  const tab = open(db, { shape, reducer })
  for (let count = 0; count < 12; count++) {
    tab.dispatch({ type: 'write', count })
    expect(await tab.autosave.flush()).toEqual(OK)
  }
  expect([refusals > 0, await stored(db, shape)]).toEqual([true, textOf(11)])
})

test('over visits that each end as soon as they have flushed', async () => {
  const db = database()
  await db.open()
  for (let count = 0; count < 40; count++) {
    let isOver = false
    const call = (run) => (isOver ? Promise.reject(new Error('the page is gone')) : run())
    const page = {
      get: (...args) => call(() => db.get(...args)),
      getMany: (...args) => call(() => db.getMany(...args)),
      batch: (...args) => call(() => db.batch(...args)),
      keys: (...args) => ({ all: () => call(() => db.keys(...args).all()) }),
    }
    const tab = open(page, { shape, reducer })
    tab.dispatch({ type: 'write', count })
    expect(await tab.autosave.flush()).toEqual(OK)
    isOver = true
    await tab.autosave.stop()
    expect(await bytesIn(db)).toBeLessThan(BOUND)
  }
})

test('a flush does not wait to the end of a long collection that an earlier visit left', async () => {
  const db = database()
  await db.put('btree/usage', '{"allowance":0}')
  const keys = db.keys.bind(db)
  let release
  const held = new Promise((resolve) => (release = resolve))
  db.keys = (options) => ({ all: () => held.then(() => keys(options).all()) })
  const tab = open(db, { shape, reducer })
  tab.dispatch({ type: 'write', count: 1 })
  expect(await tab.autosave.flush()).toEqual(OK)
  release()
})

test('a state that is one large value stays within the bound between its saves', async () => {
  const db = database()
  const size = 1_500_000
  const tab = open(db, { shape, reducer: { log: (text = '', { count }) => count?.padEnd(size, '.') ?? text } })
  for (let count = 0; count < 8; count++) {
    tab.dispatch({ type: 'write', count: `${count}` })
    await tab.autosave.flush()
    expect(await bytesIn(db)).toBeLessThan(3 * size + 1_000_000)
  }
})

test('after a collection, a save does not read parts to learn that they are still stored', async () => {
  const db = database()
  const shape = Shape.btree(Order.number)
  const initial = BT.fromEntries(Order.number)(Array.from({ length: 500 }, (_, key) => [key, 0]))
  const log = (tree = initial, { count }) => (count ? BT.upsertAt(Order.number)(0, count, tree) : tree)
  const tab = open(db, { shape, reducer: { log } })
  const save = (count) => (tab.dispatch({ type: 'write', count }), tab.autosave.flush())
  await save(1)
  await save(2)
  expect((await Store.make({ db, shape }).gc()()).right.removed).toBeGreaterThan(0)
  const getMany = vi.spyOn(db, 'getMany')
  expect([await save(3), getMany.mock.calls]).toEqual([OK, []])
  expect(await stored(db, shape)).toEqual(tab.getState().log)
})
