import 'fake-indexeddb/auto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { BrowserLevel } from 'browser-level'
import { ClassicLevel } from 'classic-level'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import { MemoryLevel } from 'memory-level'
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { removalChannel } from '../../src/Store/private.js'
import { connect, fails, items, itemsShape as shape, partKeys, setItem, succeeds } from '../support/saving.js'
import { expectNoDanglingRefs, follow, mutex, quota } from './support.js'

let db, store, tab
const otherTab = (hooks, lock) => Store.make({ db: connect(db, hooks), shape, lock })
beforeEach(async () => {
  db = new MemoryLevel()
  store = Store.make({ db, shape })
  await succeeds(store.save('ann@example.com', items(30)))
  tab = follow(otherTab(), 'ann@example.com')
  await tab.load()
})
const remove = (from = store) => succeeds(from.remove('ann@example.com'))

describe('a replica', () => {
  test.each([
    ['a removal', remove, undefined],
    ['a removal and a gc', () => remove().then(store.gc()), undefined],
    ['a removal after a clear', () => db.clear().then(() => remove()), undefined],
    ['a removal on a full quota', () => remove(otherTab(quota())), undefined],
    [
      'a removal and a save of the same state',
      () => remove().then(store.save('ann@example.com', items(30))),
      items(30),
    ],
  ])('writes nothing after %s, until it has been told of it once', async (_, happen, state) => {
    await happen()
    const before = await db.iterator().all()
    const change = vi.fn()
    expect((await tab.trySave(items(31))).left._tag).toBe('Conflict')
    expect((await tab.replica.transact(change)).left._tag).toBe('Conflict')
    expect([change.mock.calls, await db.iterator().all()]).toEqual([[], before])
    expect(await tab.load()).toEqual({ state, wasRemoved: true })
    expect(await tab.load()).toEqual({ state, wasRemoved: false })
    await tab.save(items(1))
  })

  test.each([
    ['a clear', () => db.clear()],
    ['a clear, and a save of another name', () => db.clear().then(store.save('b', items(30)))],
    ['a removal of another name', () => store.remove('b')()],
  ])('sees no removal in %s', async (_, happen) => {
    await happen()
    const before = await db.iterator().all()
    expect(await tab.load()).toMatchObject({ wasRemoved: false })
    await tab.replica.collectIfDue()
    expect(await db.iterator().all()).toEqual(before)
  })

  test('that could never load the state sees no removal', async () => {
    const other = follow(Store.make({ db, shape: Shape.array(Shape.value()) }), 'ann@example.com')
    expect((await other.replica.load()).left._tag).toBe('WrongShape')
    await remove()
    expect(await other.load()).toEqual({ state: undefined, wasRemoved: false })
    await other.save([1])
  })

  test('hears of a removal on a channel', async () => {
    const channel = new BroadcastChannel(removalChannel('ann@example.com'))
    const heard = new Promise((resolve) => (channel.onmessage = resolve))
    await remove()
    expect((await heard).data).toBe(null)
    channel.close()
  })
})

describe('what a removal leaves', () => {
  test('goes at the next visit, under any name, and the name is nowhere', async () => {
    await remove()
    const next = follow(otherTab(), 'bob')
    await next.load()
    await next.replica.collectIfDue()
    expect([await partKeys(db), await succeeds(store.list())]).toEqual([[], []])
    expect((await db.iterator().all()).join()).not.toMatch('ann@')
  })

  test('goes even if a running collection had marked it as live', async () => {
    await succeeds(store.save('b', items(900, 4, 7)))
    await succeeds(store.remove('b'))
    let steps = 0
    const next = follow(
      otherTab(
        {},
        mutex(() => ++steps === 2 && remove()),
      ),
      'bob',
    )
    await next.load()
    await next.replica.collectIfDue()
    expect(await partKeys(db)).toEqual([])
  })

  test('is kept for the last thousand names', async () => {
    const clock = vi.spyOn(Date, 'now')
    for (let n = 0; n < 1100; n++) await (clock.mockReturnValue(n), store.remove(`${n}`)())
    clock.mockRestore()
    await remove()
    await succeeds(store.gc())
    expect(await db.keys({ gt: 'btree/removed/', lt: 'btree/removed0' }).all()).toHaveLength(1000)
    expect(await tab.load()).toMatchObject({ wasRemoved: true })
  })
})

describe('a clear during a save', () => {
  const folder = mkdtempSync(join(tmpdir(), 'fp-ts-btree-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  const tree = items(30)
  const edited = setItem(1, -1)(tree)

  test.each([true, false])('makes it write the whole state (generation: %s)', async (hasGeneration) => {
    let isArmed = false
    // A range, so that only the save itself can notice.
    const writer = otherTab({ batch: () => isArmed && ((isArmed = false), db.clear({ gte: '' })) })
    await succeeds(writer.save('a', tree))
    if (!hasGeneration) await db.del('btree/store')
    isArmed = true
    await succeeds(writer.save('a', edited))
    expect(await succeeds(otherTab().load('a'))).toEqual(edited)
  })

  test('leaves nothing if the whole state cannot be written', async () => {
    let batches = 0
    const writer = otherTab({
      batch: () => (++batches === 2 ? db.clear({ gte: '' }) : batches === 3 && Promise.reject(new Error('full'))),
    })
    await succeeds(writer.save('a', tree))
    expect(await fails(writer.save('a', edited))).toMatchObject({ _tag: 'Database' })
    expect(await db.keys().all()).toEqual([])
  })

  test.each([
    ['LevelDB', () => new ClassicLevel(join(folder, 'a'))],
    ['a sublevel in memory', () => new MemoryLevel().sublevel('app')],
    ['IndexedDB', () => new BrowserLevel('cleared')],
  ])('leaves no damage in %s', async (_, open) => {
    const db = open()
    const writer = Store.make({ db, shape })
    const large = items(4000)
    await succeeds(writer.save('a', large))
    let clearing
    await succeeds(writer.save('a', setItem(1, -1)(large), { onProgress: () => (clearing ??= db.clear()) }))
    await clearing
    expect(await succeeds(Store.make({ db, shape }).verify())).toMatchObject({ problems: [] })
    await succeeds(writer.save('a', setItem(2, -1)(large)))
    await expectNoDanglingRefs(db)
    await db.close()
  })

  test('that deletes a few keys at a time, and ends after the save, takes the name too', async () => {
    await succeeds(store.save('a', tree))
    const doomed = await db.keys({ gt: 'btree/name0' }).all()
    await succeeds(store.save('a', edited))
    await db.batch(doomed.map((key) => ({ type: 'del', key })))
    db.emit('clear', {})
    expect(await fails(store.load('a'))).toMatchObject({ _tag: 'NotFound' })
    expect(await db.keys().all()).toEqual([])
  })
})
