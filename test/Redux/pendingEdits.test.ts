// `editQueryData` over time: entries that are removed, and many edits that can still be undone.
import { setTimeout as pause } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as BT from 'fp-ts-btree/BTree'
import * as Shape from 'fp-ts-btree/Shape'
import { describe, expect, test, vi } from 'vitest'
import { queryOf } from '../support/query.js'
import { comparisonsIn, counting, range } from './counting.js'

const put = (key, value) => BT.upsertAt(counting)(key, value)

describe.each([
  ['resetApiState', (list) => list.reset()],
  [
    'the removal of its entry',
    async (list, request) => {
      request.unsubscribe()
      await vi.waitFor(() => expect(list.data()).toBeUndefined(), { interval: 1, timeout: 60_000 })
    },
  ],
])('an undo from before %s does nothing', (_, remove) => {
  test.each([
    ['other data', () => ['other']],
    ['the same data', (first) => first],
    ['the very data that the edit left', (_, edited) => edited],
  ])('when %s is fetched or upserted', async (_, next) => {
    for (const how of ['fetch', 'put']) {
      const list = queryOf(Shape.array(), { keepUnusedDataFor: 0 })
      const [first, edited] = [['a', 'private'], ['a']]
      const request = await list.fetch(first)
      const stale = [list.edit(() => ['a', 'private', 'b']), list.edit(() => edited)]
      await remove(list, request)
      await list[how](next(first, edited))
      const fresh = list.edit((items) => [...items, 'new'])
      const state = list.store.getState()
      stale.reverse().forEach(({ undo }) => undo())
      expect(list.store.getState()).toBe(state)
      fresh.undo()
      expect(list.data()).toEqual(next(first, edited))
    }
  })
})

test('an undo still works after a refetch, and after another entry was added', async () => {
  const list = queryOf(Shape.array())
  await list.fetch(['a', 'b'], { page: 1 })
  const { undo } = list.edit(() => ['a'], { page: 1 })
  await list.fetch(['c', 'a'], { page: 1 })
  await list.fetch([], { page: 2 })
  undo()
  expect(list.data({ page: 1 })).toEqual(['c', 'a', 'b'])
})

test("the endpoint's own onCacheEntryAdded still runs once for each entry", async () => {
  const added = []
  const list = queryOf(Shape.array(), { onCacheEntryAdded: (arg) => void added.push(arg) })
  for (const arg of [1, 2, 3]) {
    await list.fetch([], arg)
    list.edit(() => ['a'], arg)
  }
  expect(added).toEqual([1, 2, 3])
})

test('whatever is edited and undone, in any order, the data is that of the edits which stand', () => {
  const list = queryOf(Shape.struct({}))
  const write = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.nat(2), { minKeys: 1, maxKeys: 2 })
  const commands = fc.array(fc.oneof(write, write, fc.nat(40)), { maxLength: 60, size: 'max' })
  const property = fc.property(commands, (commands) => {
    list.reset()
    list.put({})
    const standing = []
    for (const command of commands) {
      if (typeof command === 'object') {
        const changed = Object.entries(command).filter(([name, value]) => list.data()[name] !== value)
        standing.push({ fields: Object.fromEntries(changed), ...list.edit((data) => ({ ...data, ...command })) })
      } else standing.splice(command % standing.length, 1)[0]?.undo()
      expect(list.data()).toEqual(Object.assign({}, ...standing.map(({ fields }) => fields)))
    }
  })
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 100) })
})

test('of many edits that toggle one field, the last that stands decides', () => {
  const list = queryOf(Shape.struct({}))
  const property = fc.property(fc.shuffledSubarray(range(12), { minLength: 12 }), (failures) => {
    list.reset()
    list.put({ done: false })
    const values = range(12).map((at) => at % 2 === 0)
    const edits = values.map((done) => list.edit(() => ({ done })))
    for (const at of failures) {
      edits[at].undo()
      values[at] = undefined
      expect(list.data().done).toBe(values.findLast((done) => done !== undefined) ?? false)
    }
  })
  fc.assert(property, { numRuns: 200 })
})

test('when every edit of a list fails, in any order, the list is as it was', () => {
  const list = queryOf(Shape.array())
  const edits = fc.array(fc.record({ isInsert: fc.boolean(), at: fc.nat(30), turn: fc.nat(30) }), { maxLength: 20 })
  const property = fc.property(edits, (edits) => {
    list.reset()
    list.put(range(12))
    const made = edits.map(({ isInsert, at, turn }, serial) => {
      const edit = (items) =>
        isInsert ? items.toSpliced(at % (items.length + 1), 0, `new ${serial}`) : items.toSpliced(at % items.length, 1)
      return { turn, ...list.edit(edit) }
    })
    for (const { undo } of made.sort((a, b) => a.turn - b.turn)) undo()
    expect(list.data()).toEqual(range(12))
  })
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 100) })
})

test.each([
  ['a row each', (at) => put(at, 'edited')],
  ['one row', (at) => put(0, at % 2)],
  ['a row each and a total', (at) => (rows) => put(-1, at)(put(at, 'edited')(rows))],
])('undoing many edits of %s, oldest or newest first, takes near-linear work', (_, editAt) => {
  const rows = BT.fromEntries(counting)(range(1_000).map((id) => [id, 'first']))
  const work = (count, ordered) =>
    comparisonsIn(() => {
      const list = queryOf(Shape.btree(counting))
      list.put(rows)
      for (const { undo } of ordered(range(count).map((at) => list.edit(editAt(at))))) undo()
      expect(BT.toReadonlyArray(list.data())).toEqual(BT.toReadonlyArray(rows))
    })
  for (const ordered of [(edits) => edits, (edits) => edits.reverse()]) {
    expect(work(500, ordered)).toBeLessThan(8 * work(100, ordered))
  }
})

test.each([
  ['succeeded', () => {}],
  ['failed', (edits) => edits.forEach(({ undo }) => undo())],
])('one undo that is held keeps few of the later edits that %s, and still works', async (_, settle) => {
  setFlagsFromString('--expose-gc')
  const list = queryOf(Shape.struct({}))
  list.put({ held: false })
  const held = list.edit((data) => ({ ...data, held: true }))
  const states = []
  const editAt = (at) => {
    const edit = list.edit((data) => ({ ...data, payload: { at } }))
    states.push(new WeakRef(list.data().payload))
    return edit
  }
  settle(range(500).map(editAt))
  await pause(0)
  runInNewContext('gc')()
  expect(states.filter((state) => state.deref() !== undefined).length).toBeLessThan(30)
  held.undo()
  expect(list.data().held).toBe(false)
})

test('data that does not fit its shape deep inside does not stop later edits', () => {
  const list = queryOf(Shape.btree(counting, Shape.struct({})))
  list.put(BT.singleton(0, { count: 0 }))
  for (const row of ['no row', { count: 1 }, { count: 2 }, { count: 3 }]) list.edit(put(0, row))
  expect(BT.values(list.data())).toEqual([{ count: 3 }])
})
