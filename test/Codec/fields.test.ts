// Optional, keyed, defaulted and transient data, through each way of saving.
import * as BT from 'fp-ts-btree/BTree'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Codec from 'fp-ts-btree/Codec'
import * as Order from 'fp-ts-btree/Order'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as t from 'io-ts'
import { DateFromISOString } from 'io-ts-types/DateFromISOString'
import { MemoryLevel } from 'memory-level'
import { describe, expect, test } from 'vitest'
import { connect, fails, Item, items, itemsShape, rightOf, setItem, succeeds } from '../support/saving.js'
import { throughJson } from '../support/trees.js'

const coded = (codec, copy) => ({
  stored: async (shape, state) => JSON.stringify(codec(shape).encode(state)),
  reopened: async (shape, state, reader = shape) => rightOf(codec(reader).decode(copy(codec(shape).encode(state)))),
})

const ways = {
  plain: coded(Codec.plain, structuredClone),
  shared: coded(Codec.shared, throughJson),
  Store: {
    stored: async (shape, state) => {
      const db = new MemoryLevel()
      await succeeds(Store.make({ db, shape }).save('a', state))
      return (await db.values({ gt: 'btree/part/', lt: 'btree/part0' }).all()).join()
    },
    reopened: async (shape, state, reader = shape) => {
      const db = new MemoryLevel()
      const warm = Store.make({ db, shape })
      await succeeds(warm.save('a', state))
      const fresh = await succeeds(Store.make({ db, shape: reader }).load('a'))
      if (reader === shape) expect(await succeeds(warm.load('a'))).toStrictEqual(fresh)
      return fresh
    },
  },
}

const adapter = createTreeAdapter()
const historyOf = (...states) =>
  states.slice(1).reduce((last, state) => Timeline.commit(state)(last), Timeline.of(states[0]))

/** Each puts two states of a shape somewhere. */
const places = {
  'a struct': [(shape) => Shape.struct({ a: shape, b: shape }), (a, b) => ({ a, b })],
  'an array': [(shape) => Shape.array(shape), (a, b) => [a, b]],
  'a map': [
    (shape) => Shape.btree(Order.number, shape),
    (a, b) =>
      BT.fromEntries(Order.number)([
        [1, a],
        [2, b],
      ]),
  ],
  'a timeline': [(shape) => Shape.timeline(shape), historyOf],
  entities: [
    (shape) => adapter.shape(Shape.struct({ field: shape })),
    (a, b) =>
      adapter.getInitialState({}, [
        { id: 1, field: a },
        { id: 2, field: b },
      ]),
  ],
  'the top level': [(shape) => shape, (a) => a],
}

const dated = Shape.struct({ at: Shape.value(DateFromISOString) })

describe.each(Object.entries(ways))('%s', (_, { stored, reopened }) => {
  describe.each(Object.entries(places))('in %s', (_, [around, holding]) => {
    test.each([
      [Shape.value(DateFromISOString), new Date(5)],
      [dated, { at: new Date(5) }],
      [itemsShape, items(9)],
    ])(
      'an optional keeps null, undefined and a value, which it stores as its inner shape does: %#',
      async (inner, value) => {
        const shape = around(Shape.optional(inner))
        for (const state of [holding(null, value), holding(undefined, null), holding(value, undefined)]) {
          expect(await reopened(shape, state)).toStrictEqual(state)
        }
        expect(await stored(shape, holding(value, value))).toBe(await stored(around(inner), holding(value, value)))
      },
    )

    test('a keyed list is stored as its list is', async () => {
      const rows = [{ at: new Date(2) }, { at: new Date(1) }]
      for (const [list, state] of [
        [Shape.array(dated), rows],
        [Shape.seq(dated), Seq.fromReadonlyArray(rows)],
      ]) {
        const keyed = around(Shape.keyed(list, { id: ({ at }) => +at }))
        expect(await stored(keyed, holding(state, state))).toBe(await stored(around(list), holding(state, state)))
        expect(await reopened(keyed, holding(state, state))).toStrictEqual(holding(state, state))
      }
    })

    test.each([Shape.struct({}), Shape.value()])('a field that was not stored gets its default: %#', async (old) => {
      const defaults = { n: 0, tags: ['new'], at: new Date(7), rows: items(3) }
      const next = Shape.withDefaults(Shape.struct({ at: Shape.value(DateFromISOString), rows: itemsShape }), defaults)
      expect(await reopened(around(old), holding({ n: 1 }, { n: null, tags: [] }), around(next))).toStrictEqual(
        holding({ ...defaults, n: 1 }, { ...defaults, n: null, tags: [] }),
      )
    })

    test('a field that was cleared does not get its default back', async () => {
      const shape = Shape.withDefaults(Shape.struct({ a: Shape.optional(dated) }), {
        a: { at: new Date(1) },
        b: 'first',
      })
      const state = holding({ a: undefined, b: undefined }, { a: null, b: null })
      expect(await reopened(around(shape), state)).toStrictEqual(state)
    })

    test('a transient field is never stored, and loads as its initial value', async () => {
      const shape = around(Shape.struct({ status: Shape.transient('idle') }))
      const state = holding({ n: 1, status: 'loading' }, { n: 2, status: () => 'no JSON' })
      const expected = holding({ n: 1, status: 'idle' }, { n: 2, status: 'idle' })
      expect(await stored(shape, state)).toBe(await stored(around(Shape.struct({})), holding({ n: 1 }, { n: 2 })))
      expect(await reopened(shape, state)).toStrictEqual(expected)
      for (const old of [Shape.struct({}), Shape.value()]) {
        const state = holding({ n: 1, status: 'loading' }, { n: 2, status: { code: 500 } })
        expect(await reopened(around(old), state, shape)).toStrictEqual(expected)
      }
    })
  })

  test('an optional field may be absent', async () => {
    expect(await reopened(Shape.struct({ a: Shape.optional(itemsShape) }), {})).toStrictEqual({})
  })

  test('a transient that is no field keeps its place', async () => {
    expect(await reopened(Shape.array(Shape.transient(0)), [{ a: 1 }, 5])).toStrictEqual([0, 0])
  })

  test("an adapter's state gets its defaults, and keeps its entities", async () => {
    const next = Shape.withDefaults(adapter.shape(), adapter.getInitialState({ filter: 'all' }))
    expect(await reopened(adapter.shape(), adapter.getInitialState({}, [{ id: 1 }]), next)).toStrictEqual(
      adapter.getInitialState({ filter: 'all' }, [{ id: 1 }]),
    )
  })

  test('trees and values stay shared between all these shapes', async () => {
    const rows = items(100)
    const [, first] = BT.at(0)(rows).value
    const slice = Shape.struct({
      rows: Shape.optional(itemsShape),
      first: Shape.optional(Shape.value(Item)),
      busy: Shape.transient(false),
    })
    const shape = Shape.struct({ rows: itemsShape, history: Shape.timeline(Shape.withDefaults(slice, { more: 1 })) })
    const history = historyOf({ rows, first, busy: true }, { rows: setItem(99, -1)(rows), first, busy: true })
    const loaded = await reopened(shape, { rows, history })
    const { present } = Timeline.undo(loaded.history)
    expect(present.rows.root).toBe(loaded.rows.root)
    expect(loaded.history.present.rows.root.items[0]).toBe(loaded.rows.root.items[0])
    expect(present.first).toBe(BT.at(0)(loaded.rows).value[1])
  })
})

test('a value that lacks a field can be decoded to a state, but is not one', () => {
  const codec = Codec.plain(Shape.withDefaults(Shape.struct({ n: Shape.value(t.number) }), { n: 0 }))
  expect([codec.is({}), codec.is({ n: 1 }), rightOf(codec.decode({}))]).toEqual([false, true, { n: 0 }])
})

test("an optional's value must still fit its shape", async () => {
  const shape = Shape.optional(Shape.nonEmpty(Order.number))
  const unordered = BT.fromEntries({ compare: (a, b) => b - a })([
    [1, 1],
    [2, 2],
  ])
  for (const state of [BT.empty, unordered, 0]) {
    expect(Codec.plain(shape).decode(state)._tag).toBe('Left')
    expect((await fails(Store.make({ db: new MemoryLevel(), shape }).save('a', state)))._tag).toBe('Unsavable')
  }
})

test('a store writes the defaults that it has filled in once, and then only what changes', async () => {
  const db = connect(new MemoryLevel())
  const slice = Shape.struct({ status: Shape.transient('idle') })
  const history = historyOf(...Array.from({ length: 200 }, (_, n) => ({ n, status: 'busy' })))
  await succeeds(Store.make({ db, shape: Shape.timeline(slice) }).save('a', history))
  const store = Store.make({ db, shape: Shape.timeline(Shape.withDefaults(slice, { more: 1 })) })
  const commit = (n) => store.transact('a', Timeline.commit({ n, more: 2, status: 'busy' }))
  await succeeds(commit(-1))
  const loaded = await succeeds(Store.make({ db, shape: Shape.timeline(slice) }).load('a'))
  expect(Timeline.goTo(0)(loaded).present).toEqual({ n: 0, more: 1, status: 'idle' })
  const { reads, writes } = await db.during(() => succeeds(commit(-2)))
  expect(Math.max(reads, writes)).toBeLessThan(10)
})
