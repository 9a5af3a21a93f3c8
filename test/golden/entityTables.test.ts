// `entities.*` and `entityHistory.*` hold entity tables of format 1, and `entitiesFormat2.*` the first of those in 2.
import { readFileSync } from 'node:fs'
import * as Codec from 'fp-ts-btree/Codec'
import { ActionCreators, createTreeAdapter, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as t from 'io-ts'
import { MemoryLevel } from 'memory-level'
import { describe, expect, test } from 'vitest'
import { rightOf, succeeds } from '../support/saving.js'
import { contents, throughJson } from '../support/trees.js'
import { golden } from './states.js'

const fileOf = (name, format) => JSON.parse(readFileSync(new URL(`${name}.${format}.json`, import.meta.url), 'utf8'))

const storeOf = async (name, shape) => {
  const db = new MemoryLevel()
  await db.batch(Object.entries(fileOf(name, 'store')).map(([key, value]) => ({ type: 'put', key, value })))
  return Store.make({ db, shape, schema: 1 })
}

const OPENERS = Object.entries({
  'as it stands': (name) => fileOf(name, 'plain'),
  'through Codec.plain': (name, shape) => rightOf(Codec.plain(shape).decode(fileOf(name, 'plain'))),
  'through Codec.shared': (name, shape) => rightOf(Codec.shared(shape).decode(fileOf(name, 'shared'))),
  'through a Store': async (name, shape) => succeeds((await storeOf(name, shape)).load(name)),
})

const Town = t.type({ id: t.number, name: t.string })
const idsOf = (towns) => towns.map(({ id }) => id)

describe.each(['entities', 'entitiesFormat2'])('%s, opened', (name) => {
  describe.each(OPENERS)('%s', (_, open) => {
    test('has the rows, the orders and the own fields that were saved', async () => {
      const adapter = createTreeAdapter({ sortComparer: (a, b) => b.id - a.id, indexes: { name: (town) => town.name } })
      const { selectTreeById, selectSortedTree } = adapter.getSelectors()
      const state = await open(name, golden.entities.shape)
      const { byId, sorted, indexes } = fileOf('entities', 'plain').entityTable
      expect(state).toMatchObject({ status: 'idle', picked: [3, 1] })
      const trees = [selectTreeById(state), selectSortedTree(state), selectSortedTree(state, 'name')]
      expect(trees.map(contents)).toEqual([byId, sorted, indexes.name].map(contents))
    })

    test('follows another comparer and other indexes, with ties in the order of adding', async () => {
      const adapter = createTreeAdapter({
        sortComparer: (a, b) => (a.id % 2) - (b.id % 2),
        indexes: { size: (town) => town.name.length },
      })
      const { selectIds, selectRange } = adapter.getSelectors()
      const state = adapter.addOne(await open(name, adapter.shape(Town)), { id: -2, name: '' })
      const ids = [...Array(40).keys()].filter((id) => id !== 7)
      expect(selectIds(state)).toEqual([...ids.filter((id) => id % 2 === 0), -2, ...ids.filter((id) => id % 2)])
      expect(idsOf(selectRange(state, { index: 'size', lte: 0 }))).toEqual([0, 12, 24, 36, -2])
      expect(Object.keys(state.entityTable)).toEqual(['_tag', 'format', 'byId'])
    })

    test('is written as the files of format 2', async () => {
      const { shape } = golden.entities
      const state = await open(name, shape)
      for (const format of ['plain', 'shared']) {
        expect(throughJson(Codec[format](shape).encode(state))).toEqual(fileOf('entitiesFormat2', format))
      }
      const db = new MemoryLevel()
      await succeeds(Store.make({ db, shape, schema: 1 }).save('entitiesFormat2', state))
      const records = fileOf('entitiesFormat2', 'store')
      delete records['btree/store']
      expect(Object.fromEntries(await db.iterator({ lt: 'btree/store' }).all())).toEqual(records)
    })
  })
})

describe('a timeline of format 1', () => {
  const adapter = createTreeAdapter({ indexes: { size: (town) => -town.name.length } })
  const shape = Shape.timeline(adapter.shape(Town))
  const { selectIds, selectRange } = adapter.getSelectors()

  test.each(OPENERS)('keeps every step under other orders, %s', async (_, open) => {
    const reducer = undoable((state, { id }) => adapter.removeOne(state, id))
    const history = await open('entityHistory', shape)
    const states = [-1, 0, 1].map((steps) => reducer(history, ActionCreators.jump(steps)).present)
    expect(states.map(selectIds)).toEqual([
      [9, 3, 10, 1],
      [9, 3, 10, 1, 2],
      [3, 10, 1, 2],
    ])
    expect(idsOf(selectRange(states[0], { index: 'size' }))).toEqual([9, 10, 1, 3])

    const codec = Codec.shared(shape)
    const saved = JSON.stringify(codec.encode(reducer(history, { type: 'remove', id: 3 })))
    expect(saved).not.toMatch(/sorted|indexes|nextAdded/)
    expect(selectIds(Timeline.jump(-2)(rightOf(codec.decode(JSON.parse(saved)))).present)).toEqual([9, 3, 10, 1])
  })

  test('can be edited in the store that holds it, which a gc leaves whole', async () => {
    const store = await storeOf('entityHistory', shape)
    await succeeds(store.transact('entityHistory', (old) => Timeline.commit(adapter.removeOne(old.present, 3))(old)))
    await succeeds(store.gc())
    const history = await succeeds(store.load('entityHistory'))
    expect([history, Timeline.undo(history)].map(({ present }) => selectIds(present))).toEqual([
      [9, 10, 1, 2],
      [9, 3, 10, 1, 2],
    ])
  })
})
