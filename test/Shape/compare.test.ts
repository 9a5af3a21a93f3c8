import { createNextState } from '@reduxjs/toolkit'
import * as BT from 'fp-ts-btree/BTree'
import * as MultiMap from 'fp-ts-btree/BTreeMultiMap'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Order from 'fp-ts-btree/Order'
import * as Patch from 'fp-ts-btree/Patch'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import { describe, expect, test } from 'vitest'

const { fromEntries, upsertAt, deleteAt } = BT.withOrd(Order.string)
const viaJson = (value) => JSON.parse(JSON.stringify(value))
const range = (count) => Array.from({ length: count }, (_, at) => at)
const change = (path, before, after) => ({ path, before: O.fromNullable(before), after: O.fromNullable(after) })

describe('values', () => {
  const { equals } = Shape.getEq(Shape.value())
  const entries = range(100).map((at) => [`k${at}`, { at }])

  test('a tree that the shape does not list is compared by its entries', () => {
    const [wide, narrow] = [fromEntries(entries), BT.fromEntries(Order.string, { fanout: 3 })(entries)]
    for (const same of [equals, Patch.byContent.equals]) {
      expect([same([wide], [narrow]), same([wide], [upsertAt('k1', {}, narrow)])]).toEqual([true, false])
      expect(same(BT.empty, MultiMap.empty)).toBe(false)
    }
  })

  test('what JSON drops is no change to a shape, and is one to Patch.byContent', () => {
    const value = { due: undefined, balance: -0 }
    expect([equals(value, viaJson(value)), Patch.byContent.equals(value, viaJson(value))]).toEqual([true, false])
    expect(Shape.diff(Shape.struct({}))(viaJson(value))(value)).toEqual([])
  })

  test('cyclic values, and those nested 100,000 deep, get the right answer', () => {
    const ring = (name) => {
      const node = { name, next: {} }
      return (node.next = node)
    }
    const nested = (wrap) => (leaf) => range(100_000).reduce(wrap, leaf)
    for (const make of [ring, nested((inner) => ({ inner })), nested((inner) => Seq.of(inner))]) {
      const [base, copy, other] = ['a', 'a', 'b'].map((name) => ({ value: make(name) }))
      expect(Shape.reconcile(Shape.struct({}))(copy)(base) === base).toBe(true)
      expect(Shape.merge3(Shape.struct({}))({ base, ours: copy, theirs: other }).right.value === other.value).toBe(true)
    }
  })
})

test('timelines are equal whatever the inner shapes of their trees, and differ by any step', () => {
  const { equals } = Shape.getEq(Shape.timeline(Shape.seq()))
  const of = (text, fanout) => Timeline.commit(Seq.empty)(Timeline.of(Seq.fromIterable(text, { fanout })))
  expect([equals(of('abcdefg', 3), of('abcdefg', 9)), equals(of('abcdefg', 3), of('abcdefX', 3))]).toEqual([
    true,
    false,
  ])
})

describe('structs', () => {
  const merge = Shape.merge3(Shape.struct({}))

  test('__proto__ is a field like any other', () => {
    const theirs = JSON.parse('{ "__proto__": { "admin": true } }')
    const merged = merge({ base: {}, ours: { a: 1 }, theirs }).right
    expect(JSON.stringify(merged)).toBe('{"a":1,"__proto__":{"admin":true}}')
    expect(merged.admin).toBeUndefined()
  })

  test('a field that one side clears is cleared as it was there', () => {
    const [base, ours] = [
      { a: 1, b: 1 },
      { a: 2, b: 1 },
    ]
    expect(merge({ base, ours, theirs: { a: 1, b: undefined } }).right).toStrictEqual({ a: 2, b: undefined })
    expect(merge({ base, ours, theirs: { a: 1 } }).right).toStrictEqual({ a: 2 })
  })
})

describe('maps', () => {
  test('a removal conflicts with an edit inside', () => {
    const base = BT.singleton('a', { n: 1 })
    const merged = Shape.merge3(Shape.btree(Order.string, Shape.struct({})))({
      base,
      ours: BT.empty,
      theirs: BT.singleton('a', { n: 2 }),
    })
    expect(merged).toEqual(E.left([{ path: ['a'], base: O.some({ n: 1 }), ours: O.none, theirs: O.some({ n: 2 }) }]))
  })

  test('removals that together would empty a non-empty map conflict', () => {
    const base = fromEntries(Object.entries({ a: 1, b: 2 }))
    const merged = Shape.merge3(Shape.nonEmpty(Order.string))({
      base,
      ours: deleteAt('a', base),
      theirs: deleteAt('b', base),
    })
    expect(merged.left.map(({ path }) => path)).toEqual([[]])
  })

  test("a multimap's one value goes by its shape, and several are a list", () => {
    const shape = Shape.multiMap(Order.string, Shape.struct({}))
    const of = (...values) => MultiMap.fromEntries(Order.string)(values.map((value) => ['k', value]))
    const merged = (base, ours, theirs) => E.map(MultiMap.values)(Shape.merge3(shape)({ base, ours, theirs }))
    const [a, b, c] = [{ x: 1 }, { x: 2 }, { y: 3 }]
    expect(Shape.diff(shape)(of(b))(of(a))).toEqual([change(['k', 'x'], 1, 2)])
    expect(Shape.diff(shape)(of(a, b))(of(a))).toEqual([change(['k'], [a], [a, b])])
    expect(merged(of(a), of(b), of({ ...a, ...c }))).toEqual(E.right([{ x: 2, y: 3 }]))
    expect(merged(of(a, b), of(b), of(a, b, c))).toEqual(E.right([b, c]))
    expect(merged(of(a), of(a, b), of(a, c)).left).toEqual([
      { path: ['k'], base: O.some([a]), ours: O.some([a, b]), theirs: O.some([a, c]) },
    ])
  })
})

describe('sequences', () => {
  const of = (text) => Seq.fromIterable(text)

  test('a diff gives positions in the earlier sequence, and runs', () => {
    expect(Shape.diff(Shape.seq())(of('XabYYe'))(of('abcdef'))).toEqual([
      change([0], null, ['X']),
      change([2], ['c', 'd'], ['Y', 'Y']),
      change([5], ['f'], null),
    ])
  })

  test('a conflict is resolved with a run', () => {
    const both = Shape.merge3With(Shape.seq(), ({ ours, theirs }) => O.some([...ours.value, ...theirs.value]))
    expect(Seq.toReadonlyArray(both({ base: of('ab'), ours: of('abX'), theirs: of('ZabY') })).join('')).toBe('ZabXY')
  })

  test('past 1,000 items removed and inserted, all is one splice', () => {
    const spoilt = (count) => range(2000).map((at) => (at % 2 === 1 && at < 2 * count ? -at : at))
    const splices = (count) => Shape.diff(Shape.array())(spoilt(count))(range(2000))
    expect(splices(500)).toHaveLength(500)
    expect(splices(501)).toEqual([change([1], range(1002).slice(1), spoilt(501).slice(1, 1002))])
  })

  test('reconcile keeps items that moved, and the parts of those that changed', () => {
    const previous = range(6).map((id) => ({ id, tags: [id] }))
    const next = viaJson([previous[5], previous[0], { ...previous[1], done: true }, ...previous.slice(2, 5)])
    const result = Shape.reconcile(Shape.array(Shape.struct({})))(next)(previous)
    expect(result).toEqual(next)
    expect(result.map((item) => previous.indexOf(item))).toEqual([5, 0, -1, 2, 3, 4])
    expect(result[2].tags).toBe(previous[1].tags)
  })
})

describe("an adapter's state", () => {
  const adapter = createTreeAdapter()
  const { selectAll, selectIds } = adapter.getSelectors()
  const shape = adapter.shape(Shape.struct({}))
  const stateOf = (ids) =>
    adapter.getInitialState(
      { status: 'idle' },
      ids.map((id) => ({ id, n: 0 })),
    )

  test('goes by entity, under its own id, and then by its own fields', () => {
    const before = stateOf([1, 2])
    const after = { ...adapter.updateOne(before, { id: 2, changes: { n: 1 } }), status: 'busy' }
    expect(Shape.diff(shape)(after)(before)).toEqual([change([2, 'n'], 0, 1), change(['status'], 'idle', 'busy')])
  })

  test('is equal only if it lists its entities alike', () => {
    const { equals } = Shape.getEq(shape)
    expect(equals(adapter.removeOne(stateOf([1, 2, 3]), 1), stateOf([2, 3]))).toBe(true)
    expect(equals(stateOf([3, 2]), stateOf([2, 3]))).toBe(false)
  })

  test.each([
    ['lacks the first', range(500).slice(1)],
    ['lacks nearly the last', range(500).toSpliced(497, 1)],
    ['has a new first', [-1, ...range(500)]],
    ['is reversed', range(500).reverse()],
  ])('takes the order of a refetch that %s, and keeps every entity', (_, ids) => {
    const previous = stateOf(range(500))
    const result = Shape.reconcile(shape)(stateOf(ids))(previous)
    expect(selectIds(result)).toEqual(ids)
    expect(selectAll(result).filter((entity) => entity.id >= 0 && entity !== selectAll(previous)[entity.id])).toEqual(
      [],
    )
  })

  test('is reconciled inside a reducer, and left alone by an equal copy', () => {
    const before = { items: stateOf([1, 2]) }
    const received = (items) =>
      createNextState(before, (draft) => void (draft.items = Shape.reconcile(shape)(viaJson(items))(draft.items)))
    expect(received(before.items)).toBe(before)
    expect(selectAll(received(stateOf([1, 3])).items).map((one) => one === selectAll(before.items)[0])).toEqual([
      true,
      false,
    ])
  })
})

describe('a state that does not fit', () => {
  const shape = Shape.struct({
    lists: Shape.btree(Order.string, Shape.struct({ order: Shape.seq(), notes: Shape.array(Shape.struct({})) })),
    history: Shape.timeline(Shape.set(Order.string)),
    items: createTreeAdapter().shape(),
  })
  const list = { order: Seq.empty, notes: [{}] }
  const good = {
    lists: BT.singleton('a', list),
    history: Timeline.of({ ...BT.empty, _tag: 'BTreeSet' }),
    items: createTreeAdapter().getInitialState(),
  }
  const withList = (changes) => ({ ...good, lists: BT.singleton('a', { ...list, ...changes }) })

  test.each([
    [null, 'the top level: expected a plain object, not null'],
    [JSON.stringify(good), 'pass it through JSON.parse first'],
    [{ ...good, lists: undefined }, 'lists: the field is missing'],
    [{ ...good, lists: Seq.empty }, 'lists: expected a BTree'],
    [{ ...good, history: Timeline.of([]) }, 'history.present: expected a BTreeSet'],
    [{ ...good, items: {} }, 'items: Expected the state of a tree adapter'],
    [withList({ order: [] }), 'lists[key "a"].order: expected a BTreeSeq'],
    [withList({ notes: [7] }), 'lists[key "a"].notes[0]: expected a plain object, not 7'],
  ])('is a TypeError with the path: %#', (bad, message) => {
    for (const attempt of [
      () => Shape.getEq(shape).equals(good, bad),
      () => Shape.diff(shape)(good)(bad),
      () => Shape.merge3(shape)({ base: good, ours: good, theirs: bad }),
      () => Shape.reconcile(shape)(bad)(good),
    ]) {
      expect(attempt).toThrow(TypeError)
      expect(attempt).toThrow(message)
    }
  })

  test('is found in an entry that only one side has', () => {
    const bad = { ...good, lists: upsertAt('b', 3, good.lists) }
    expect(() => Shape.diff(shape)(bad)(good)).toThrow('"after" does not fit its shape, at lists[key "b"]')
  })

  const conflicting = { base: [0], ours: [1], theirs: [2] }
  const backwards = BT.fromEntries(Order.fromCompare((a, b) => b - a))(range(3).map((key) => [key, key]))

  test.each([
    [() => Shape.diff({}), 'The shape must be a Shape'],
    [() => Shape.merge3With(shape), 'resolve must be a function'],
    [() => Shape.merge3(shape)({ base: good, mine: good, theirs: good }), 'Expected { base, ours, theirs }'],
    [() => Shape.merge3With(Shape.array(), () => 1)(conflicting), 'Expected resolve to give an Option'],
    [() => Shape.merge3With(Shape.array(), () => O.some(1))(conflicting), '[0]: expected an array, not 1'],
    [() => Shape.merge3With(Shape.value(), () => O.none)(conflicting), 'resolve gave none'],
    [
      () => Shape.diff(Shape.struct({ a: Shape.btree(Order.number) }))({ a: BT.empty })({ a: backwards }),
      /at a: .*Ord/,
    ],
  ])('a mistake is named: %s', (mistake, message) => expect(mistake).toThrow(message))
})

test.each([
  ['......', 'X....X', '..O...', 'X.O..X'],
  ['X....O', 'O....X', 'X.#..O', 'O.#..X'],
  ['..X....', 'X......', '..X...O', 'X.....O'],
])('among repeated items, an edit keeps its place: %s, %s and %s', (base, ours, theirs, merged) => {
  const merge = Shape.merge3(Shape.array(Shape.value()))
  expect(merge({ base: [...base], ours: [...ours], theirs: [...theirs] })).toEqual(E.right([...merged]))
})

test("a struct's shape refuses a tree, whose nodes it would merge", () => {
  const diff = Shape.diff(Shape.struct({ prices: Shape.struct({}) }))
  expect(() => diff({ prices: BT.singleton('a', 1) })({ prices: BT.empty })).toThrow(
    /prices.*BTree needs its own shape/,
  )
})
