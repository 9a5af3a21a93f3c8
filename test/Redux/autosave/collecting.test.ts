// The database stays bounded without a call of `gc`.
import * as Shape from 'fp-ts-btree/Shape'
import { expect, test } from 'vitest'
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
