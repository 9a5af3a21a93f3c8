import * as BT from 'fp-ts-btree/BTree'
import * as Codec from 'fp-ts-btree/Codec'
import * as Debug from 'fp-ts-btree/Debug'
import * as Order from 'fp-ts-btree/Order'
import { ActionCreators, createTreeAdapter, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as t from 'io-ts'
import { DateFromISOString } from 'io-ts-types/DateFromISOString'
import { DateFromUnixTime } from 'io-ts-types/DateFromUnixTime'
import { MemoryLevel } from 'memory-level'
import { describe, expect, test } from 'vitest'
import { levels, throughJson } from '../../support/trees.js'
import { adapter, item, items, select, sliceOf, storeOf } from '../support.js'

const Item = t.strict({ id: t.number, rank: t.number, name: t.string })
const shape = adapter.shape(Item, { status: Shape.value(t.string) })
const state = adapter.getInitialState({ status: 'idle' }, items(1000))
const problemsIn = (result) => result.left?.map(({ message }) => message).join()

const { reducer, actions } = sliceOf(adapter, state)
const withUndo = undoable(reducer, { merge3: adapter.merge3 })
const history = [
  actions.updateOne({ id: 5, changes: { name: 'five' } }),
  actions.removeOne(7),
  ActionCreators.undo(),
  actions.updateOne({ id: 6, changes: { rank: -1 } }),
].reduce((timeline, action) => withUndo(timeline, action), undefined)

test.each([
  [
    'Codec.shared',
    (timeline) => {
      const codec = Codec.shared(Shape.timeline(shape))
      return codec.decode(throughJson(codec.encode(timeline)))
    },
  ],
  [
    'a Store',
    async (timeline) => {
      const db = new MemoryLevel()
      const open = () => Store.make({ db, shape: Shape.timeline(shape) })
      expect((await open().save('items', timeline)()).left).toBeUndefined()
      return open().load('items')()
    },
  ],
])('a history comes back from %s shared, and can be edited, reverted and saved again', async (_, roundTrip) => {
  const loaded = (await roundTrip(history)).right
  expect(loaded).toEqual(history)
  const [first, last] = [Timeline.stateAt(0)(loaded).value, loaded.present]
  expect(Debug.sharing(select.selectTreeById(first), select.selectTreeById(last)).onlySecond).toBeLessThan(6)
  expect(
    adapter
      .diff(last)(first)
      .map(({ key }) => key),
  ).toEqual([5, 6])

  const store = storeOf(withUndo)
  for (const action of [ActionCreators.replace(loaded), actions.removeOne(8), ActionCreators.revert(1)]) {
    store.dispatch(action)
  }
  const { present } = (await roundTrip(store.getState())).right
  expect(select.selectByIds(present, [5, 6, 8])).toEqual([item(5), { ...item(6), rank: -1 }])
  expect(select.selectCount(present, { index: 'name', prefix: 'item' })).toBe(999)
})

test('entities go through their codec', () => {
  const events = createTreeAdapter({ sortComparer: (a, b) => a.at - b.at })
  const codec = Codec.plain(events.shape(t.type({ id: t.string, at: DateFromISOString })))
  const saved = events.getInitialState({}, [{ id: 'a', at: new Date(5) }])
  expect(codec.decode(throughJson(codec.encode(saved))).right).toEqual(saved)
})

test.each([
  ['sortComparer', { sortComparer: (a, b) => a.at - b.at }],
  ['a sortComparer that never says 0', { sortComparer: (a, b) => (a.at > b.at ? 1 : -1) }],
  ['an index', { indexes: { at: (event) => event.at.getTime() } }],
])('an entity that its codec moves under %s is in order after a load', async (_, options) => {
  const events = createTreeAdapter(options)
  const shape = events.shape(t.type({ id: t.number, at: DateFromUnixTime }))
  const db = new MemoryLevel()
  const saved = events.getInitialState(
    {},
    [1700, 1200, 300].map((time, id) => ({ id, at: new Date(time) })),
  )
  expect((await Store.make({ db, shape }).save('a', saved)()).left).toBeUndefined()
  const loaded = (await Store.make({ db, shape }).load('a')()).right
  const listed = events.getSelectors().selectRange(loaded, { index: options.indexes && 'at' })
  expect(listed.map(({ id }) => id)).toEqual([2, 0, 1])
})

describe('a load refuses', () => {
  const leafOf = (tree) => levels(tree)[0][3]
  const DAMAGE = [
    ['a bad entity', (table) => (leafOf(table.byId).items[1].entity.rank = 'x'), /entity\.rank: expected number/],
    ['a misfiled entity', (table) => (leafOf(table.byId).items[1].entity.id = -1), /has another id/],
    ['a bad age', (table) => (leafOf(table.byId).items[1].added = -1), /added: a whole number/],
    ['a newer format', (table) => (table.format = 3), /expected format 1 or 2/],
  ]

  test.each(DAMAGE)('%s', (_, damage, message) => {
    const copy = throughJson(state)
    damage(copy.entityTable)
    expect(problemsIn(Codec.plain(shape).decode(copy))).toMatch(message)
  })

  test('a later version with a misfiled entity', () => {
    const byId = BT.upsertAt(Order.string)('5', { added: 5, entity: item(6) }, select.selectTreeById(state))
    const codec = Codec.plain(Shape.array(shape))
    const misfiled = { ...state, entityTable: { ...state.entityTable, byId } }
    expect(problemsIn(codec.decode([state, misfiled]))).toMatch(/\[1\]\.entityTable.* id "5" has another id/)
  })
})

test('checking a history costs what its steps changed', () => {
  let calls = 0
  const counted = createTreeAdapter({ selectId: (entity) => (calls++, entity.id) })
  const versions = [counted.getInitialState({}, items(5000))]
  for (let id = 0; id < 100; id++) versions.push(counted.removeOne(versions[id], id * 37))
  const codec = Codec.shared(Shape.array(counted.shape(Item)))
  const encoded = codec.encode(versions)
  calls = 0
  expect(codec.decode(encoded).right).toHaveLength(101)
  expect(calls).toBeLessThan(5000 * 4)
})

test('a mistake is named', () => {
  expect(() => adapter.shape({})).toThrow(/must be an io-ts codec/)
  expect(() => adapter.shape(Item, shape)).toThrow(/object of shapes/)
})
