import 'fake-indexeddb/auto'
import { BrowserLevel } from 'browser-level'
import { forceCloseDatabase } from 'fake-indexeddb'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import { MemoryLevel } from 'memory-level'
import { MemoryLevel as MemoryLevel1 } from 'memory-level1'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { replicaOf } from '../../src/Store/private.js'
import { connect, fails, items, itemsShape as shape, succeeds } from '../support/saving.js'

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

/** Counts to 20 with transactions that all start at once, each on the database that `open` returns. */
const count = async (open) => {
  const add = () =>
    succeeds(Store.make({ db: open(), shape: Shape.value() }).transact('n', (n) => n + 1, { initial: 0 }))
  return Math.max(...(await Promise.all(Array.from({ length: 20 }, add))).map(({ state }) => state))
}

describe('without Web Locks', () => {
  test('a transaction in IndexedDB keeps tabs apart', async () => {
    vi.stubGlobal('navigator', {})
    const db = new BrowserLevel('unlocked')
    expect(await count(() => connect(db))).toBe(20)
  })

  test('a task that throws releases the lock, and a lock that cannot be opened is a Left', async () => {
    vi.stubGlobal('navigator', {})
    const store = Store.make({ db: new BrowserLevel('released'), shape })
    await expect(store.transact('a', () => JSON.parse('{'), { initial: items(1) })()).rejects.toThrow(SyntaxError)
    await succeeds(store.save('a', items(1)))
    vi.spyOn(indexedDB, 'open').mockImplementationOnce(() => JSON.parse('{'))
    expect(await fails(store.save('a', items(2)))).toMatchObject({ _tag: 'Database' })
    expect(await succeeds(store.load('a'))).toEqual(items(1))
  })
})

describe('a sublevel of abstract-level 1', () => {
  test('has one queue, however many objects stand for it', async () => {
    const db = new MemoryLevel1().setMaxListeners(0)
    expect(await count(() => db.sublevel('app').sublevel('deep'))).toBe(20)
  })

  test('takes the documented lock, and the one that earlier releases took', async () => {
    const request = vi.fn((_, task) => task())
    vi.stubGlobal('navigator', { locks: { request } })
    const db = Object.assign(new MemoryLevel1(), { location: 'here' })
    await succeeds(Store.make({ db: db.sublevel('app'), shape }).save('a', items(1)))
    expect(request.mock.calls.map(([name]) => name)).toEqual(['fp-ts-btree/here/!app!', 'fp-ts-btree//!app!'])
  })

  test("shares its database's recovery from a failed write", async () => {
    const db = Object.assign(new MemoryLevel1(), { compactRange: async () => {} })
    const [one, two] = ['one', 'two'].map((name) => Store.make({ db: db.sublevel(name), shape }))
    vi.spyOn(db, '_batch').mockImplementationOnce((_, __, done) => done(new Error('IO error: torn')))
    await fails(one.save('a', items(1)))
    expect((await fails(two.save('a', items(1)))).message).toMatch('Nothing was saved')
  })
})

test('a lost connection is opened again after failed tries, but a closed database stays closed', async () => {
  vi.stubGlobal('navigator', { locks: { request: (_, task) => task() } })
  const db = new BrowserLevel('reopened')
  const store = Store.make({ db: db.sublevel('app'), shape })
  await succeeds(store.save('a', items(1)))
  forceCloseDatabase(db.db)
  const open = vi.spyOn(indexedDB, 'open').mockImplementation(() => JSON.parse('{'))
  for (const size of [2, 3]) await fails(store.save('a', items(size)))
  open.mockRestore()
  await succeeds(store.save('a', items(4)))
  await db.close()
  await fails(store.load('a'))
  expect(db.status).toBe('closed')
})

test('addresses are the same where process.getBuiltinModule throws', async () => {
  const save = () => succeeds(Store.make({ db: new MemoryLevel(), shape }).save('a', items(100)))
  const address = await save()
  vi.spyOn(process, 'getBuiltinModule').mockImplementation(() => JSON.parse('{'))
  expect(await save()).toBe(address)
})

test('a replica knows that IndexedDB is unavailable on a server, also through a spread store', () => {
  const isUnavailable = (db) => replicaOf({ ...Store.make({ db, shape }) }, 'a', undefined).isUnavailable()
  const db = new BrowserLevel('server')
  expect(isUnavailable(db)).toBe(false)
  vi.stubGlobal('indexedDB', undefined)
  expect([isUnavailable(db), isUnavailable(new MemoryLevel())]).toEqual([true, false])
})
