import 'fake-indexeddb/auto'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { AbstractLevel } from 'abstract-level'
import { BrowserLevel } from 'browser-level'
import { ClassicLevel } from 'classic-level'
import { forceCloseDatabase } from 'fake-indexeddb'
import * as BT from 'fp-ts-btree/BTree'
import * as Store from 'fp-ts-btree/Store'
import { MemoryLevel } from 'memory-level'
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest'
import { connect, fails, items, itemsShape as shape, partKeys, setItem, succeeds } from '../support/saving.js'

const folder = mkdtempSync(join(tmpdir(), 'fp-ts-btree-'))
afterAll(() => rmSync(folder, { recursive: true }))
afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

let made = 0
const newLocation = () => join(folder, `${made++}`)

const reopened = async (location, name, sublevel) => {
  const root = new ClassicLevel(location)
  const store = Store.make({ db: sublevel ? root.sublevel(sublevel) : root, shape })
  const [state, { problems }] = [await succeeds(store.load(name)), await succeeds(store.verify())]
  const strays = (await root.keys().all()).filter((key) => key.includes('probe'))
  await root.close()
  expect([problems, strays]).toEqual([[], []])
  return state
}

describe.skipIf(process.platform !== 'linux')('LevelDB on a full disk', () => {
  const limitFiles = (bytes) => execFileSync('prlimit', ['--pid', `${process.pid}`, `--fsize=${bytes}:`])

  /** Runs a task while the log has room for only a few bytes more, so that its next record is torn. */
  const whileFull = async (location, task) => {
    const log = readdirSync(location).filter((file) => file.endsWith('.log'))
    limitFiles(statSync(join(location, log.sort().at(-1))).size + 20)
    try {
      return await task()
    } finally {
      limitFiles('unlimited')
    }
  }

  /** Enough saves to fill several of the log's blocks, after which a torn record has taken others with it. */
  const carryOn = async (store, name, tree) => {
    for (let key = 0; key < 40; key++) await succeeds(store.save(name, (tree = setItem(key, -key - 1)(tree))))
    return tree
  }

  const KINDS = ['save', 'transact', 'save', 'gc', 'remove', 'transact', 'gc', 'save']

  test.each(KINDS.map((kind, at) => [at, kind]))(
    'write %i, a %s, fails, and no later save is lost',
    async (failing) => {
      const location = newLocation()
      const db = new ClassicLevel(location)
      const store = Store.make({ db, shape })
      let tree = items(60)
      await succeeds(store.save('a', tree))
      await succeeds(store.save('b', items(9, 4, 100)))
      for (const [at, kind] of KINDS.entries()) {
        const next = setItem(at, 1000 + at)(tree)
        const task = {
          save: store.save('a', next),
          transact: store.transact('a', () => next),
          gc: store.gc(),
          remove: store.remove('b'),
        }[kind]
        if (at === failing) expect((await whileFull(location, task)).left._tag).toBe('Database')
        else await succeeds(task)
        if (at !== failing && (kind === 'save' || kind === 'transact')) tree = next
        expect(await succeeds(Store.make({ db, shape }).load('a'))).toEqual(tree)
      }
      tree = await carryOn(store, 'a', tree)
      await db.close()
      expect(await reopened(location, 'a')).toEqual(tree)
    },
  )

  test('while it stays full, saves are refused with advice, and loads go on', async () => {
    const location = newLocation()
    const db = new ClassicLevel(location)
    const store = Store.make({ db, shape })
    await succeeds(store.save('a', items(60)))
    await whileFull(location, async () => {
      for (const size of [100, 1, 2])
        expect((await fails(store.save('a', items(size)))).message).toMatch('open it again')
      expect(await succeeds(Store.make({ db, shape }).load('a'))).toEqual(items(60))
    })
    const tree = await carryOn(store, 'a', items(60))
    await db.close()
    expect(await reopened(location, 'a')).toEqual(tree)
  })

  test('a failure in one sublevel does not cost the saves of another', async () => {
    const location = newLocation()
    const db = new ClassicLevel(location)
    const [one, two] = ['one', 'two'].map((name) => Store.make({ db: db.sublevel(name), shape }))
    await succeeds(one.save('a', items(5)))
    await whileFull(location, () => fails(one.save('a', items(100))))
    const tree = await carryOn(two, 'a', items(60))
    await db.close()
    expect([await reopened(location, 'a', 'one'), await reopened(location, 'a', 'two')]).toEqual([items(5), tree])
  })

  test.each([
    ['cannot compact', undefined],
    ['compacts in vain', async () => {}],
  ])('one that %s refuses every save until it is opened again', async (_, compactRange) => {
    const location = newLocation()
    const db = Object.assign(new ClassicLevel(location), { compactRange })
    const store = Store.make({ db, shape })
    await succeeds(store.save('a', items(5)))
    await whileFull(location, () => fails(store.save('a', items(100))))
    expect(await fails(store.save('a', items(6)))).toMatchObject({
      _tag: 'Database',
      cause: { code: 'LEVEL_IO_ERROR' },
      message: expect.stringMatching(/Nothing was saved.*close the database and open it again/),
    })
    await db.close()
    await db.open()
    const tree = await carryOn(store, 'a', items(60))
    await db.close()
    expect(await reopened(location, 'a')).toEqual(tree)
  })
})

test('a LevelDB that another process holds is named as such', async () => {
  const location = newLocation()
  const holder = new ClassicLevel(location)
  await holder.open()
  const error = await fails(Store.make({ db: new ClassicLevel(location), shape }).load('a'))
  expect(error.message).toMatch('another process holds its lock')
  await holder.close()
})

describe('a lost connection to IndexedDB', () => {
  test('is renewed for the stores of every sublevel', async () => {
    const db = new BrowserLevel('lost')
    const stores = [db, db.sublevel('one'), db.sublevel('two').sublevel('deep')].map((db) => Store.make({ db, shape }))
    for (const store of stores) await succeeds(store.save('a', items(30)))
    forceCloseDatabase(db.db)
    for (const store of stores.reverse()) await succeeds(store.transact('a', setItem(1, -1)))
    const fresh = Store.make({ db: new BrowserLevel('lost').sublevel('one'), shape })
    expect(await succeeds(fresh.load('a'))).toEqual(setItem(1, -1)(items(30)))
  })

  test('fails the save that it interrupts, and the next writes all that went with it', async () => {
    const db = new BrowserLevel('cleared')
    const store = Store.make({ db, shape })
    const tree = items(30)
    await succeeds(store.save('a', tree))
    const onProgress = ({ phase }) => phase === 'write' && forceCloseDatabase(db.db)
    expect(await fails(store.save('a', setItem(1, -1)(tree), { onProgress }))).toMatchObject({ _tag: 'Database' })
    await BrowserLevel.destroy('cleared')
    await succeeds(store.save('a', setItem(1, -2)(tree)))
    expect(await succeeds(Store.make({ db, shape }).load('a'))).toEqual(setItem(1, -2)(tree))
  })
})

describe('gc on a full quota', () => {
  const noPuts = {
    batch: (operations) => {
      if (operations.some(({ type }) => type === 'put')) throw new DOMException('Full', 'QuotaExceededError')
    },
  }
  const [old, next] = [items(200), items(200, 4, 1000)]

  test('frees room, and a tab that remembers the removed parts writes them again', async () => {
    const db = new MemoryLevel()
    const store = Store.make({ db, shape })
    await succeeds(store.save('a', old))
    await succeeds(store.save('a', next))
    const before = (await partKeys(db)).length
    expect(await succeeds(Store.make({ db: connect(db, noPuts), shape }).gc())).toEqual({
      kept: before / 2,
      removed: before / 2,
    })
    await succeeds(store.save('b', old))
    expect(await succeeds(Store.make({ db, shape }).load('b'))).toEqual(old)
  })

  test('a load that it overtakes, with no generation before or after, gives the new version', async () => {
    const db = new MemoryLevel()
    const store = Store.make({ db, shape })
    await succeeds(store.save('a', old))
    await db.del('btree/store')
    let calls = 0
    const overtake = async () => {
      await succeeds(store.save('a', next))
      await succeeds(Store.make({ db: connect(db, noPuts), shape }).gc())
    }
    const reader = Store.make({ db: connect(db, { getMany: () => ++calls === 3 && overtake() }), shape })
    expect(await succeeds(reader.load('a'))).toEqual(next)
  })
})

test('a database that takes only UTF-8 holds the same records', async () => {
  const texts = new MemoryLevel({ storeEncoding: 'utf8' })
  const db = Object.assign(new AbstractLevel({ encodings: { utf8: true } }), {
    _get: (key) => texts.get(key),
    _getMany: (keys) => texts.getMany(keys),
    _batch: (operations) => texts.batch(operations.map(({ type, key, value }) => ({ type, key, value }))),
    _iterator: ({ gte, lt }) => texts.iterator({ gte, lt }),
  })
  const tree = BT.map((item) => ({ ...item, text: 'é😀\ud800' }))(items(30))
  await succeeds(Store.make({ db, shape }).save('é', tree))
  expect(await succeeds(Store.make({ db, shape }).load('é'))).toEqual(tree)
  expect(await succeeds(Store.make({ db: texts, shape }).load('é'))).toEqual(tree)
})

test('Web Locks that refuse, as in a sandboxed iframe, name the cure', async () => {
  const request = () => Promise.reject(new DOMException('Access is denied in this context', 'SecurityError'))
  vi.stubGlobal('navigator', { locks: { request } })
  const db = new MemoryLevel()
  expect((await fails(Store.make({ db, shape }).save('a', items(1)))).message).toMatch(/sandboxed iframe.*`lock`/)
  await succeeds(Store.make({ db, shape, lock: (_, task) => task() }).save('a', items(1)))
})
