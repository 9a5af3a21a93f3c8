import { readFileSync } from 'node:fs'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import { MemoryLevel } from 'memory-level'
import { afterEach, expect, test, vi } from 'vitest'
import { partKeys, succeeds } from '../support/saving.js'
import { follow } from './support.js'

const golden = JSON.parse(readFileSync(new URL('../golden/bookkeeping.json', import.meta.url), 'utf8'))
const shape = Shape.value()
afterEach(() => vi.restoreAllMocks())

test('a save and a removal during a sweep write the golden records', async () => {
  vi.spyOn(Date, 'now').mockReturnValue(1_700_000_000_000)
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.fill(7))
  const db = new MemoryLevel()
  const store = Store.make({ db, shape })
  await succeeds(store.save('ann', 'removed'))
  await db.del('btree/store')
  await db.put('btree/sweep', '{"id":"0123456789abcdef","roots":[]}')
  await succeeds(store.save('bob', 'kept'))
  await succeeds(store.remove('ann'))
  expect(Object.fromEntries(await db.iterator().all())).toEqual(golden)
})

test('the golden records are read as a removal, a due collection and an unfinished sweep', async () => {
  const db = new MemoryLevel()
  const store = Store.make({ db, shape })
  const tab = follow(store, 'ann')
  await tab.load()
  await db.batch(Object.entries(golden).map(([key, value]) => ({ type: 'put', key, value })))
  expect(await tab.load()).toEqual({ state: undefined, wasRemoved: true })
  await tab.replica.collectIfDue()
  expect([(await partKeys(db)).length, await db.get('btree/sweep')]).toEqual([1, undefined])
  expect(await succeeds(store.load('bob'))).toBe('kept')
})

test('unreadable records stop nothing', async () => {
  const db = new MemoryLevel()
  await db.batch(
    Object.entries(golden).map(([key, value]) => ({ type: 'put', key, value: key < 'btree/r' ? value : '[' })),
  )
  const tab = follow(Store.make({ db, shape }), 'ann')
  await tab.load()
  await tab.save('new')
  await succeeds(Store.make({ db, shape }).gc())
  expect(await partKeys(db)).toHaveLength(2)
})
