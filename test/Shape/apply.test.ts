import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { DateFromISOString } from 'io-ts-types/DateFromISOString'
import { describe, expect, test } from 'vitest'

const viaJson = (value) => JSON.parse(JSON.stringify(value))
const change = (path, before, after, more?) => ({
  path,
  before: O.fromNullable(before),
  after: O.fromNullable(after),
  ...more,
})
const sent = (shape, before, after) => Shape.apply(shape)(viaJson(Shape.diff(shape)(after)(before)))(before)

test('keys and values that have a codec come back from JSON as they were', () => {
  const shape = Shape.btree(Order.date, DateFromISOString, Shape.struct({ due: Shape.value(DateFromISOString) }))
  const on = (time) => BT.singleton(new Date(0), { due: new Date(time) })
  expect(sent(shape, on(1), on(2))).toEqual(E.right(on(2)))
  expect(sent(shape, BT.empty, on(2))).toEqual(E.right(on(2)))
})

test('a timeline comes back from JSON, and a damaged one is refused', () => {
  const shape = Shape.timeline(Shape.value(DateFromISOString))
  const before = Timeline.of(new Date(0))
  const after = Timeline.commit(new Date(1))(before)
  expect(sent(shape, before, after)).toEqual(E.right(after))
  expect(() => sent(shape, before, { ...after, current: 99 })).toThrow('not a valid Timeline')
})

test('a field that its codec requires can be neither removed nor left out', () => {
  const item = Shape.struct({ count: Shape.value(t.number) })
  expect(() => sent(item, { count: 1 }, {})).toThrow('cannot be removed')
  expect(() => sent(Shape.array(item), [], [{}])).toThrow('expected number')
})

describe("an adapter's state", () => {
  const adapter = createTreeAdapter()
  const shape = adapter.shape()
  const stateOf = (ids, fields = {}) =>
    adapter.getInitialState(
      fields,
      ids.map((id) => ({ id })),
    )

  test('entities that are appended need no place, in whatever order their ids are', () => {
    expect(Shape.diff(shape)(stateOf([8, 9, 10]))(stateOf([8]))).toEqual([
      change([9], null, { id: 9 }),
      change([10], null, { id: 10 }),
    ])
  })

  test('an entity that only moved is one change', () => {
    expect(Shape.diff(shape)(stateOf([...'bcda']))(stateOf([...'abcd']))).toEqual([
      change(['a'], { id: 'a' }, { id: 'a' }, { follows: 'd' }),
    ])
  })

  test('a new insertion order that a comparer hides is no change', () => {
    const sorted = createTreeAdapter({ sortComparer: (a, b) => a.id - b.id })
    expect(Shape.diff(sorted.shape())(stateOf([3, 2, 1]))(stateOf([1, 2, 3]))).toEqual([])
  })

  test('a field is told from an entity of the same name', () => {
    const [before, after] = [
      stateOf(['status'], { status: 'idle' }),
      stateOf(['status'], { status: 'busy', tab: { id: 'tab' } }),
    ]
    expect(sent(shape, before, after)).toEqual(E.right(after))
  })
})

describe('with changes from a network', () => {
  const cards = Shape.keyed(Shape.array(), { exclusive: true })
  const shape = Shape.struct({
    prices: Shape.btree(Order.string, t.string, t.number),
    lines: Shape.array(),
    todo: cards,
    done: cards,
    items: createTreeAdapter().shape(),
  })
  const state = {
    prices: BT.singleton('tea', 3),
    lines: ['x'],
    todo: ['a'],
    done: [],
    items: createTreeAdapter().getInitialState(),
    title: {},
  }
  const applied = (...changes) => Shape.apply(shape)(changes)(state)

  test.each([
    ['a stale value', change(['prices', 'tea'], 4, 5)],
    ['a stale run', change(['lines', 0], ['y'], null)],
    ['a position past the end', change(['lines', 2], null, ['y'])],
    ['a predecessor that is gone', change(['todo', 'b'], null, 'b', { follows: 'z' })],
    ['an item that another exclusive list has', change(['done', 'a'], null, 'a', { follows: null })],
    ['a path through __proto__', change(['__proto__', 'admin'], null, true)],
    ['a path through constructor', change(['constructor', 'prototype', 'admin'], null, true)],
  ])('%s is a conflict', (_, stale) => {
    expect(applied(change(['name'], null, 'Shop'), stale).left.map(({ path }) => path)).toEqual([stale.path])
    expect({}.admin).toBeUndefined()
  })

  test('__proto__ is set as a field like any other', () => {
    const { right } = applied(change(['__proto__'], null, { admin: true }))
    expect([Object.getPrototypeOf(right), Object.keys(right).at(-1)]).toEqual([Object.prototype, '__proto__'])
  })

  test.each([
    [null, 'expected { path, before, after }'],
    [{ ...change([], 1, 2), path: 'title' }, 'path must be an array'],
    [{ path: ['title'], before: 1, after: O.none }, 'before must be an Option'],
    [change(['title', '__proto__', 'admin'], null, true), 'a value that the shape takes whole'],
    [change(['prices', 'tea'], 3, 'free'), 'expected number'],
    [change(['prices', 7], null, 1), 'expected string'],
    [change(['prices'], state.prices, { ...state.prices, size: 9 }), /not a valid BTree|malformed/],
    [change(['lines'], ['x'], null), 'cannot be removed'],
    [change(['lines', -1], null, ['y']), 'a position is a whole number'],
    [change(['todo', 'b'], null, 'c'), 'another id'],
    [change(['items', 'entityTable'], null, 1), 'under its id'],
    [change(['name'], null, 'Other'), 'overlaps another change'],
  ])('a malformed change is named: %#', (bad, message) => {
    const attempt = () => applied(change(['name'], null, 'Shop'), bad)
    expect(attempt).toThrow(TypeError)
    expect(attempt).toThrow('The change at position 1')
    expect(attempt).toThrow(message)
  })
})
