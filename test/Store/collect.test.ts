import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import { MemoryLevel } from 'memory-level'
import { describe, expect, test } from 'vitest'
import { connect, fails, items, itemsShape as shape, partKeys, setItem, succeeds } from '../support/saving.js'
import { nodesOf } from '../support/trees.js'
import { expectNoDanglingRefs, follow, mutex, quota, sizeOf } from './support.js'

const RELEASE = '6904447'
const root = fileURLToPath(new URL('../..', import.meta.url))
const hasRelease = spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`], { cwd: root }).status === 0

const releasedStore = () => {
  mkdirSync(join(root, '.cache'), { recursive: true })
  const folder = mkdtempSync(join(root, '.cache', 'store-'))
  const input = execFileSync('git', ['archive', RELEASE, 'src'], { cwd: root, maxBuffer: 2 ** 26 })
  execFileSync('tar', ['-x', '-C', folder], { input })
  const outfile = join(folder, 'store.cjs')
  const contents = "export { make } from './src/Store/index.js'\nexport { btree } from './src/Shape/index.js'"
  buildSync({ stdin: { contents, resolveDir: folder }, outfile, bundle: true, platform: 'node' })
  const { make, btree } = createRequire(import.meta.url)(outfile)
  rmSync(folder, { recursive: true })
  return (options) => make({ ...options, shape: btree(Order.number) })
}

const released = hasRelease && releasedStore()
const today = (options) => Store.make({ ...options, shape })
const writers = [['today', today], ...(released ? [[RELEASE, released]] : [])]

describe.each(writers)('gc beside a tab that runs %s', (_, makeWriter) => {
  // Below and above the size at which a step stops listing all the parts.
  describe.each([700, 1600])('with states of %i entries', (size) => {
    test.each([
      ['has room', {}],
      ['is at its quota', quota()],
    ])('never leaves a part without its children, where the collector %s', async (_, hooks) => {
      const db = new MemoryLevel()
      const writer = makeWriter({ db: connect(db), lock: (_, task) => task() })
      const versions = [1, 2, 3].map((offset) => items(size, 4, offset))
      for (const version of versions) await succeeds(writer.save('a', version))
      let steps = 0
      // The name passes through a state that builds on garbage, and is back where it was before the next step.
      const reviveAndReturn = async () => {
        await expectNoDanglingRefs(db)
        if (steps++ === 0) return
        const branch = BT.takeLeft(size / 8)(versions[steps % 2])
        await succeeds(writer.save('a', setItem(steps, -steps)(branch)))
        await succeeds(writer.save('a', versions[2]))
      }
      const { removed } = await succeeds(today({ db: connect(db, hooks), lock: mutex(reviveAndReturn) }).gc())
      expect([steps > 1, removed > size / 2]).toEqual([true, true])
      await expectNoDanglingRefs(db)
      for (const version of versions) {
        await succeeds(writer.save('b', version))
        expect(await succeeds(today({ db }).load('b'))).toEqual(version)
      }
    })
  })

  test('both count, collect and remove other names at once, and no count is lost', async () => {
    const db = new MemoryLevel()
    const lock = mutex()
    const tabs = [makeWriter, today].map((make) => make({ db: connect(db), lock }))
    await succeeds(tabs[0].save('a', items(900)))
    const count = (tree) => setItem(0, BT.toReadonlyArray(tree)[0][1].n + 1)(tree)
    const work = async (tab, index) => {
      const collections = []
      for (let round = 0; round < 12; round++) {
        await succeeds(tab.transact('a', count))
        if (round % 4 !== index) continue
        await succeeds(tab.save(`other ${index}`, items(2000, 4, round + 1)))
        await succeeds(tab.remove(`other ${index}`))
        collections.push(succeeds(tab.gc()))
      }
      await Promise.all(collections)
    }
    await Promise.all(tabs.map(work))
    for (const tab of tabs) {
      expect(await succeeds(tab.load('a'))).toEqual(setItem(0, 24)(items(900)))
      expect((await succeeds(tab.list())).map(({ name }) => name)).toEqual(['a'])
      expect(await succeeds(tab.verify())).toMatchObject({ problems: [] })
    }
  })
})

test('a pinned version whose root another tab removed, and a save then wrote again, is kept whole', async () => {
  const db = new MemoryLevel()
  const old = items(700)
  const writer = today({ db: connect(db) })
  const address = await succeeds(writer.save('a', old))
  let steps = 0
  const lock = mutex(() => ++steps === 2 && succeeds(writer.save('a', old)))
  const collector = today({ db: connect(db), lock })
  const scan = collector.scan('a')[Symbol.asyncIterator]()
  await scan.next()
  for (const offset of [1, 2, 3]) await succeeds(writer.save('a', items(700, 4, offset)))
  await db.batch(['btree/store', `btree/part/${address}`].map((key) => ({ type: 'del', key })))
  await succeeds(collector.gc())
  await scan.return()
  await expectNoDanglingRefs(db)
})

describe('a large collection', () => {
  const filled = async () => {
    const db = new MemoryLevel()
    for (const offset of [1, 2, 3, 0]) await succeeds(today({ db }).save('a', items(4000, 4, offset)))
    return db
  }

  test('does little under the lock, even while another tab saves between all its steps', async () => {
    const db = await filled()
    const writer = today({ db: connect(db) })
    let tree = await succeeds(writer.load('a'))
    let [turns, work, most] = [0, 0, 0]
    const counted = connect(db, { getMany: (keys) => (work += keys.length), batch: (all) => (work += all.length) })
    const keys = (range) => ({
      all: () =>
        db
          .keys(range)
          .all()
          .then((all) => ((work += all.length), all)),
    })
    const lock = async (_, task) => {
      await succeeds(writer.save('a', (tree = setItem(turns++, -1)(tree))))
      work = 0
      await task()
      most = Math.max(most, work)
    }
    const { removed } = await succeeds(today({ db: { ...counted, keys }, lock }).gc())
    expect(removed).toBeGreaterThan(3900)
    expect(most).toBeLessThan(300)
    expect(await succeeds(today({ db }).load('a'))).toEqual(tree)
    expect(await db.keys({ gt: 'btree/part0' }).all()).toEqual(['btree/store'])
  })

  test('that stops halfway leaves a sound database, and two at once finish it', async () => {
    const db = await filled()
    let batches = 0
    const closing = connect(db, { batch: () => ++batches > 4 && Promise.reject(new Error('closed')) })
    await fails(today({ db: closing }).gc())
    await expectNoDanglingRefs(db)
    const lock = mutex()
    await Promise.all([0, 1].map(() => succeeds(today({ db: connect(db), lock }).gc())))
    expect(await partKeys(db)).toHaveLength(nodesOf(items(4000)).size + 1)
  })

  test('that was abandoned does not make saves keep its log for ever', async () => {
    const db = new MemoryLevel()
    await db.put('btree/sweep', '{"id":"left","roots":[]}')
    const store = today({ db })
    for (let n = 0; n < 300; n++) await succeeds(store.save('a', items(1, 4, n)))
    expect(await db.keys({ gt: 'btree/part0' }).all()).toEqual(['btree/store'])
  })
})

describe("a replica's collections", () => {
  const notesShape = Shape.btree(Order.number)
  const text = (n) => `${n}`.padEnd(2000, '.')
  const notes = (count) => BT.fromEntries(Order.number)(Array.from({ length: count }, (_, n) => [n, text(n)]))
  const open = (db, name = 'a', lock) => follow(Store.make({ db, shape: notesShape, lock }), name)
  const edit = (n) => BT.upsertAt(Order.number)(0, text(-n))

  test.each([
    ['one long visit', 1, 1, 200],
    ['many short visits', 1, 100, 2],
    ['several tabs, each with a name', 4, 5, 10],
  ])('keep the database bounded over %s', async (_, tabs, visits, edits) => {
    const db = new MemoryLevel()
    const lock = mutex()
    let [count, largest] = [0, 0]
    const visit = async (name) => {
      const tab = open(connect(db), name, lock)
      let tree = (await tab.load()).state ?? notes(10)
      for (let n = 0; n < edits; n++) {
        await tab.save((tree = edit(++count)(tree)))
        void tab.replica.collectIfDue()
        largest = Math.max(largest, await sizeOf(db))
      }
      await tab.replica.collectIfDue()
    }
    for (let n = 0; n < visits; n++) await Promise.all(Array.from({ length: tabs }, (_, tab) => visit(`${tab}`)))
    expect(largest).toBeLessThan(3 * 20_000 * tabs + 1e6)
  })

  test('read none of the parts that the replica wrote, and remove exactly the garbage', async () => {
    const data = new MemoryLevel()
    const db = connect(data)
    const tab = open(db)
    for (let n = 0; n < 20; n++) await tab.save(edit(n)(notes(100)))
    expect(await db.during(tab.replica.collectIfDue)).toMatchObject({ reads: 0 })
    expect(await partKeys(data)).toHaveLength(nodesOf(notes(100)).size + 1)
    expect((await open(data).load()).state).toEqual(edit(19)(notes(100)))
  })

  test('follow an edit that writes little and deletes much', async () => {
    const db = new MemoryLevel()
    const tab = open(db)
    await tab.save(notes(1000))
    await tab.save(notes(1))
    await tab.replica.collectIfDue()
    expect(await sizeOf(db)).toBeLessThan(5000)
  })

  test('start at the first save in a database that has no allowance, and not in a new one', async () => {
    const db = connect(new MemoryLevel())
    const first = open(db)
    await first.save(notes(500))
    expect(await db.during(first.replica.collectIfDue)).toMatchObject({ reads: 0, batches: 0 })

    const old = new MemoryLevel()
    for (const count of [500, 2]) await succeeds(Store.make({ db: old, shape: notesShape }).save('a', notes(count)))
    const tab = open(old)
    await tab.save(edit(1)((await tab.load()).state))
    await tab.replica.collectIfDue()
    expect(await partKeys(old)).toHaveLength(2)
  })

  test('make room on a full quota, and the save goes through', async () => {
    const db = new MemoryLevel()
    const tab = open(
      connect(
        db,
        quota(async () => (await sizeOf(db)) > 100_000),
      ),
    )
    for (let n = 0; n < 30; n++) await tab.save(edit(n)(notes(10)))
    expect((await open(db).load()).state).toEqual(edit(29)(notes(10)))
  })

  test('are not tried again at each save while a name is damaged', async () => {
    const db = new MemoryLevel()
    await succeeds(Store.make({ db, shape: notesShape }).save('b', notes(1)))
    await db.put('btree/name/"b"', 'damaged')
    const store = Store.make({ db, shape: notesShape })
    let tries = 0
    const tab = follow({ ...store, gc: (...given) => (tries++, store.gc(...given)) }, 'a')
    for (let n = 0; n < 10; n++) await tab.save(edit(n)(notes(10))).then(tab.replica.collectIfDue)
    expect(tries).toBe(1)
  })
})
