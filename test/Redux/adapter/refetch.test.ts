import { createNextState } from '@reduxjs/toolkit'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import { describe, expect, test, vi } from 'vitest'
import { newNodes } from '../../support/trees.js'
import { byRank } from '../commands.js'
import { adapter, items, select } from '../support.js'

const fetch = () => items(2000).map((entity) => ({ ...entity, tags: ['a', { at: new Date(entity.id) }] }))
const state = adapter.getInitialState({}, fetch())

describe.each(['setAll', 'setMany', 'upsertMany'])('%s', (method) => {
  test('gives the same state if every entity is equal, to a plain state and to a draft', () => {
    expect(adapter[method](state, fetch())).toBe(state)
    expect(createNextState(state, (draft) => void adapter[method](draft, fetch()))).toBe(state)
  })

  test.each([3, 1500])('keeps the old object for each entity but the %i that differ', (count) => {
    const response = fetch()
    for (const entity of response.slice(100, 100 + count)) entity.tags[1].at = new Date(-1)
    const [before, after] = [state, adapter[method](state, response)].map(select.selectEntities)
    expect(Object.values(after)).toEqual(response)
    expect(response.filter(({ id }) => after[id] !== before[id])).toHaveLength(count)
  })

  test('of a few changes shares the other nodes, and sorts nothing again', () => {
    const sortComparer = vi.fn(byRank)
    const counted = createTreeAdapter({ sortComparer })
    const { selectAt, selectTreeById } = counted.getSelectors()
    selectAt(state, 0)
    sortComparer.mockClear()
    const after = counted[method](
      state,
      fetch().map((entity) => (entity.id === 700 ? { ...entity, rank: -1 } : entity)),
    )
    expect(selectAt(after, 0).id).toBe(700)
    expect(sortComparer.mock.calls.length).toBeLessThan(60)
    expect(newNodes(selectTreeById(after), selectTreeById(state))).toBeLessThan(6)
  })
})

test('setAll gives the same state after entities were removed and added one by one', () => {
  const grown = adapter.addOne(adapter.removeOne(state, 7), { id: 'new', rank: 0, name: '' })
  expect(adapter.setAll(grown, [...fetch().filter(({ id }) => id !== 7), { id: 'new', rank: 0, name: '' }])).toBe(grown)
})

test.each([
  ['changes nothing under a comparer without ties', (a, b) => a.id - b.id, [0, 1, 2]],
  ['reorders the ties of a comparer', () => 0, [2, 1, 0]],
  ['reorders an adapter without a comparer', false, [2, 1, 0]],
])('setAll of the same entities in another order %s', (_, sortComparer, ids) => {
  const other = createTreeAdapter({ sortComparer })
  const before = other.getInitialState({}, items(3))
  const after = other.setAll(before, items(3).reverse())
  expect(other.getSelectors().selectIds(after)).toEqual(ids)
  expect(after === before).toBe(ids[0] === 0)
  expect(select.selectById(after, 1)).toBe(select.selectById(before, 1))
})

const SYMBOL = Symbol('field')
const hidden = (object, value) => Object.defineProperty(object, 'a', { value })
class Point {
  a = 1
}
class List extends Array {}

/** No program can tell two results of one function apart, and some program can tell those of any two functions. */
const distinct = [
  () => 0,
  () => -0,
  () => NaN,
  () => ({}),
  () => ({ a: undefined }),
  () => ({ a: 1 }),
  () => ({ a: 1, b: 2 }),
  () => ({ b: 2, a: 1 }),
  () => ({ [SYMBOL]: 1 }),
  () => ({ [SYMBOL]: { a: 2 } }),
  () => hidden({}, 1),
  () => hidden({}, 2),
  () => Object.assign(Object.create(null), { a: 1 }),
  () => [],
  () => [undefined],
  () => new Array(1),
  () => Object.assign(new Array(1), { a: undefined }),
  () => Object.assign([], { a: 1 }),
  () => Object.assign([], { [SYMBOL]: 1 }),
  () => new Date(1),
  () => new Date(2),
  () => Object.assign(new Date(1), { a: 1 }),
  () => new Set([1, 2]),
  () => new Set([2, 1]),
  () => Object.assign(new Set([1, 2]), { a: 1 }),
  () => new Map(Object.entries({ a: 1, b: 2 })),
  () => new Map(Object.entries({ b: 2, a: 1 })),
  () => Uint8Array.of(1),
  () => Uint8Array.of(2),
  () => Int8Array.of(1),
]

/** What these hold cannot be seen, so a copy always counts as a change. */
const opaque = [
  () => new Point(),
  () => new List(),
  () => new (class extends Map {})(),
  () => Uint8Array.of(0, 1).subarray(1),
  () => Object.defineProperty({}, 'a', { get: () => 1, enumerable: true }),
  () => Object.defineProperty([], 0, { get: () => undefined, enumerable: true }),
]

test.each(['setOne', 'upsertOne', 'setMany', 'upsertMany', 'setAll'])(
  '%s keeps the old entity exactly where no program could tell the new one from it',
  (method) => {
    const plain = createTreeAdapter()
    const { selectById } = plain.getSelectors()
    for (const first of [...distinct, ...opaque]) {
      const before = plain.getInitialState({}, [{ id: 1, value: first() }])
      for (const second of [...distinct, ...opaque]) {
        const entity = { id: 1, value: second() }
        const after = plain[method](before, method.endsWith('One') ? entity : [entity])
        if (first === second && distinct.includes(first)) expect(after, `${first}`).toBe(before)
        else expect(selectById(after, 1).value, `${first}, then ${second}`).toBe(entity.value)
      }
    }
  },
)

test('a change to a field of the entity that a symbol names is stored', () => {
  const plain = createTreeAdapter()
  const before = plain.getInitialState({}, [{ id: 1, [SYMBOL]: 1 }])
  const entity = { id: 1, [SYMBOL]: 2 }
  const states = [
    plain.setOne(before, entity),
    plain.upsertOne(before, entity),
    plain.updateOne(before, { id: 1, changes: entity }),
  ]
  expect(states.map((after) => plain.getSelectors().selectById(after, 1)[SYMBOL])).toEqual([2, 2, 2])
})

test.each(['setMany', 'upsertMany'])(
  '%s changes nothing if the last entity of an id is equal to the old one',
  (method) => {
    const [entity] = fetch()
    expect(adapter[method](state, [{ ...entity, rank: -1 }, entity])).toBe(state)
  },
)

test('a refetch that follows an equal one still sees a symbol, a getter and a new key order', () => {
  const make = () => ({ id: 1, by: { name: 'asc', age: 'desc' } })
  const before = adapter.getInitialState({}, [make()])
  expect(adapter.setAll(before, [make()])).toBe(before)
  const withGetter = Object.defineProperty(make(), 'id', { enumerable: true, get: () => 1 })
  for (const other of [{ ...make(), [SYMBOL]: 1 }, withGetter, { id: 1, by: { age: 'desc', name: 'asc' } }]) {
    expect(adapter.setAll(before, [other])).not.toBe(before)
  }
})

test('an entity with a symbol is replaced by one without, however often it was refetched', () => {
  const make = () => ({ id: 1, [SYMBOL]: 1 })
  const before = adapter.getInitialState({}, [make()])
  expect(adapter.setAll(before, [make()])).toBe(before)
  expect(adapter.setAll(before, [{ id: 1 }])).not.toBe(before)
})
