import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Patch from 'fp-ts-btree/Patch'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as t from 'io-ts'
import { withFallback } from 'io-ts-types'
import { MemoryLevel } from 'memory-level'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { connect, fails, items, itemsShape, setItem, succeeds } from '../support/saving.js'

let db
beforeEach(() => void (db = new MemoryLevel()))
afterEach(() => void vi.unstubAllGlobals())

const mapOf = (codec) => Shape.btree(Order.number, t.number, codec)

/** What a fresh store loads, once the store that saved it has given the same. */
const reloaded = async (shape, state) => {
  const warm = Store.make({ db, shape })
  await succeeds(warm.save('a', state))
  const fresh = await succeeds(Store.make({ db, shape }).load('a'))
  expect(await succeeds(warm.load('a'))).toStrictEqual(fresh)
  return fresh
}

const refusal = (shape, state) => fails(Store.make({ db, shape }).save('a', state))

describe('a field that is undefined', () => {
  const Task = t.intersection([t.type({ title: t.string }), t.partial({ owner: t.string })])
  const maybe = Shape.value(t.union([t.string, t.undefined]))

  test('is left out, at any depth, and beside -0', async () => {
    const value = { a: undefined, b: [{ c: undefined, d: -0 }] }
    expect(BT.values(await reloaded(mapOf(t.unknown), BT.singleton(1, value)))).toStrictEqual([{ b: [{ d: -0 }] }])
  })

  test('in an old step does not block later saves', async () => {
    const steps = [{ title: 'a', owner: undefined }, { title: 'b' }].map((task) => BT.singleton(1, task))
    const history = Timeline.commit(steps[1])(Timeline.of(steps[0]))
    const loaded = await reloaded(Shape.timeline(mapOf(Task)), history)
    expect(BT.values(Timeline.undo(loaded).present)).toStrictEqual([{ title: 'a' }])
  })

  test("is left out of a struct, listed or not, and of a step's state", async () => {
    const shape = Shape.struct({ selected: maybe })
    const state = { selected: undefined, filter: undefined, page: 1 }
    expect(await reloaded(shape, state)).toStrictEqual({ page: 1 })
    expect((await reloaded(Shape.timeline(shape), Timeline.of(state))).present).toStrictEqual({ page: 1 })
    const loaded = await reloaded(Shape.timeline(maybe), Timeline.commit('a')(Timeline.of(undefined)))
    expect([loaded.present, Timeline.undo(loaded).present]).toEqual(['a', undefined])
  })

  test('is refused where the codec does not take what is left', async () => {
    const needsField = t.refinement(t.UnknownRecord, (value) => 'owner' in value, 'owned')
    expect(await refusal(mapOf(needsField), BT.singleton(1, { owner: undefined }))).toMatchObject({ path: [1] })
    const error = await refusal(Shape.struct({ title: Shape.value(t.string) }), { title: undefined })
    expect(error).toMatchObject({ _tag: 'Unsavable', path: ['title'] })
  })

  test('is no excuse for an item of an array, which JSON would turn into null', async () => {
    expect(await refusal(mapOf(t.unknown), BT.singleton(1, { a: [undefined] }))).toMatchObject({ path: [1, 'a', 0] })
    expect(await refusal(Shape.array(maybe), [undefined])).toMatchObject({ path: [0] })
  })
})

describe('a toJSON that would change what is stored is refused', () => {
  class Tags extends Array {
    toJSON() {
      return this.join()
    }
  }

  test.each([
    ['on an array subclass', Tags.of('a', 'b')],
    ['that is not enumerable', Object.defineProperty({ a: 1 }, 'toJSON', { value: () => 1 })],
    ['on a prototype', Object.create(Object.assign(Object.create(null), { toJSON: () => 1 }))],
  ])('%s', async (_, tags) => {
    const error = await refusal(mapOf(t.unknown), BT.singleton(1, { tags }))
    expect(error).toMatchObject({ _tag: 'Unsavable', path: [1, 'tags'], message: expect.stringMatching('toJSON') })
  })
})

test('what a host added to a tree or a timeline is no more in a warm load than in a fresh one', async () => {
  expect(await reloaded(itemsShape, { ...items(9), _persist: 1 })).toStrictEqual(items(9))
  const timeline = Timeline.of(items(9))
  expect(await reloaded(Shape.timeline(itemsShape), { ...timeline, _persist: 1 })).toStrictEqual(timeline)
})

test('a default for a missing field of a struct is written by the next save, and only by that one', async () => {
  const row = (colour) => Shape.struct({ colour: Shape.value(withFallback(t.string, colour)) })
  await succeeds(Store.make({ db, shape: mapOf(Shape.struct({})) }).save('a', items(200)))
  const tab = connect(db)
  const store = Store.make({ db: tab, shape: mapOf(row('red')) })
  const edit = (key) =>
    tab.during(() => succeeds(store.transact('a', BT.upsertAt(Order.number)(key, { colour: 'red' }))))
  expect((await edit(0)).writes).toBeGreaterThan(200)
  expect((await edit(1)).writes).toBeLessThan(10)
  const loaded = await succeeds(Store.make({ db, shape: mapOf(row('blue')) }).load('a'))
  expect(new Set(BT.values(loaded).map(({ colour }) => colour))).toEqual(new Set(['red']))
})

test('equal values among many become one object, and no others', async () => {
  const tree = BT.fromEntries(Order.number)(Array.from({ length: 200_000 }, (_, key) => [key, { n: key % 100_000 }]))
  await succeeds(Store.make({ db, shape: itemsShape }).save('a', tree))
  const values = BT.values(await succeeds(Store.make({ db, shape: itemsShape }).load('a')))
  expect([new Set(values).size, values.every(({ n }, key) => n === key % 100_000)]).toEqual([100_000, true])
})

test('without WeakRef, a store keeps its last state shared, and lets go of older ones', async () => {
  vi.stubGlobal('WeakRef', undefined)
  const tab = connect(db)
  const [mine, theirs] = [tab, db].map((db) => Store.make({ db, shape: itemsShape }))
  const first = items(300)
  await succeeds(mine.save('first', first))
  for (let round = 1; round <= 10; round++) await succeeds(mine.save('a', items(300, 4, 1000 * round)))

  const before = await succeeds(mine.load('a'))
  await succeeds(theirs.transact('a', setItem(5, -1)))
  const { reads, result } = await tab.during(() => succeeds(mine.load('a')))
  expect(reads).toBeLessThan(10)
  expect(Patch.diff(Order.number)(result)(before)).toHaveLength(1)

  const again = await succeeds(mine.load('first'))
  expect(again).toEqual(first)
  expect(BT.values(again)[0]).not.toBe(BT.values(first)[0])
})

test('a batch that was applied, though its answer was lost, is acknowledged', async () => {
  const tab = { ...connect(db), batch: (...all) => db.batch(...all).then(() => Promise.reject(new Error('Timed out'))) }
  await succeeds(Store.make({ db: tab, shape: itemsShape }).save('a', items(9)))
  expect(await succeeds(Store.make({ db, shape: itemsShape }).load('a'))).toEqual(items(9))
})
