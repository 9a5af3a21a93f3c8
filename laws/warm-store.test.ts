import fc from 'fast-check'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as t from 'io-ts'
import { DateFromISOString, DateFromUnixTime, withFallback } from 'io-ts-types'
import { MemoryLevel } from 'memory-level'
import assert from 'node:assert'
import { describe, test } from 'vitest'
import { succeeds } from '../test/support/saving.js'

const same = assert.deepStrictEqual
const coercing = (name, is, change) =>
  new t.Type(
    name,
    is.is,
    (input, context) => (is.is(input) ? t.success(change(input)) : t.failure(input, context)),
    t.identity,
  )

const small = fc.nat(3)
const record = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true })
const Title = t.type({ n: t.number })

/** `older` is the codec of an earlier release of the app, which wrote to the same database. */
const kinds = {
  'fill in': {
    older: Title,
    codec: (colour = 'red') => t.type({ n: t.number, colour: withFallback(t.string, colour) }),
    value: record({ n: small, colour: fc.constantFrom('red', 'green') }, ['n']),
  },
  strip: { older: Title, codec: () => t.strict({ n: t.number }), value: record({ n: small, token: small }, ['n']) },
  'round a Date': {
    codec: () => t.type({ at: DateFromUnixTime }),
    value: record({ at: small.map((n) => new Date(n * 500)) }, ['at']),
  },
  'trim a text': {
    older: t.string,
    codec: () => coercing('trimmed', t.string, (text) => text.trim()),
    value: fc.constantFrom('a', ' a', 'b ', 'b'),
  },
  'sort an array': {
    older: t.array(t.number),
    codec: () => coercing('sorted', t.array(t.number), (items) => [...items].sort()),
    value: fc.array(small, { maxLength: 2 }),
  },
  'take anything': {
    codec: () => t.unknown,
    value: fc.oneof(
      fc.record({ n: small, owner: fc.constant(undefined) }, { requiredKeys: ['n'] }),
      small.map((n) => Object.defineProperty({ n }, 'hidden', { value: 1 })),
    ),
  },
}

const fanout = { fanout: 3 }
const put = (key, value) => BT.upsertAt(Order.number)(key, value)
const mapOf = (values) => BT.fromEntries(Order.number, fanout)(values.entries())

/** Where in a state the values are. `view` gives all that a user could see of it. */
const layouts = {
  'a map': {
    shape: (codec) => Shape.btree(Order.number, t.number, codec),
    of: mapOf,
    edit: put,
    view: (tree) => tree,
  },
  'structs and arrays in a map': {
    shape: (codec) => {
      const note = Shape.value(t.union([t.string, t.undefined]))
      return Shape.btree(Order.number, t.number, Shape.struct({ list: Shape.array(Shape.value(codec)), note }))
    },
    of: (values) => mapOf(values.map((value) => ({ list: [value] }))),
    edit: (key, value) => put(key, key % 3 === 0 ? { list: [value], note: undefined } : { list: [value] }),
    view: (tree) => tree,
  },
  'a timeline': {
    shape: (codec) => Shape.timeline(Shape.btree(Order.number, t.number, codec)),
    of: (values) => Timeline.of(mapOf(values)),
    edit: (key, value) => (timeline) => Timeline.commit(put(key, value)(timeline.present))(timeline),
    view: ({ present, steps }) => [present, BT.values(steps)],
  },
}

const hidden = (value) =>
  typeof value === 'object' && value !== null
    ? [value, Object.getOwnPropertyNames(value).map((name) => hidden(value[name]))]
    : value

const commands = (value) =>
  fc.array(
    fc.record({
      action: fc.constantFrom('save', 'edit', 'edit', 'transact', 'transact', 'load', 'older', 'gc'),
      which: fc.nat(1),
      name: fc.constantFrom('a', 'b'),
      key: fc.nat(9),
      value,
    }),
    { minLength: 4, maxLength: 14 },
  )

describe.each(Object.entries(kinds))('with codecs that %s', (_, { older, codec, value }) => {
  test.each(Object.entries(layouts))('a warm store agrees with a fresh one on %s', (_, { shape, of, edit, view }) => {
    const law = async (values, commands) => {
      const db = new MemoryLevel()
      const open = (values = codec(), within = db) => Store.make({ db: within, shape: shape(values) })
      const stores = [open(), open()]
      const held = [of(values), of(values)]
      // Kept, so that what the stores remember weakly is still there to be misused.
      const kept = []
      for (const name of ['a', 'b']) await succeeds(open(older).save(name, of(values)))

      for (const { action, which, name, key, value } of commands) {
        const store = stores[which]
        if (action === 'gc') await succeeds(store.gc())
        if (action === 'older') await succeeds(open(older).save(name, edit(key, value)(of(values))))
        if (action === 'load') held[which] = await succeeds(store.load(name))
        if (action === 'edit') held[which] = edit(key, value)(held[which])
        if (action === 'transact') held[which] = (await succeeds(store.transact(name, edit(key, value)))).state
        if (action === 'save' || action === 'edit') await succeeds(store.save(name, held[which]))
        if (['save', 'edit', 'transact'].includes(action)) {
          // What a save leaves does not depend on what the store remembers, as a reader with other defaults can tell.
          const other = new MemoryLevel()
          await succeeds(open(codec(), other).save(name, held[which]))
          const read = async (within) => view(await succeeds(open(older ?? codec('blue'), within).load(name)))
          same(await read(db), await read(other))
        }
        const [warm, fresh] = await Promise.all([store, open()].map((store) => succeeds(store.load(name))))
        same(hidden(view(warm)), hidden(view(fresh)))
        kept.push(held[which], warm)
      }
    }
    return fc.assert(fc.asyncProperty(fc.array(value, { maxLength: 9 }), commands(value), law), { numRuns: 15 })
  })
})

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  toString() {
    return String(this.#cents)
  }
}

const via = (name, json, decode, encode) =>
  json.pipe(
    new t.Type(
      name,
      () => true,
      (input) => t.success(decode(input)),
      encode,
    ),
  )

test.each([
  ['plain objects', Title, (n) => ({ n })],
  ['objects with nothing to strip', t.strict({ n: t.number }), (n) => ({ n })],
  ['Dates', t.type({ at: DateFromISOString }), (n) => ({ at: new Date(n) })],
  ['Sets', via('Set', t.array(t.number), (items) => new Set(items), Array.from), (n) => new Set([n])],
  ['instances', via('Money', t.string, (text) => new Money(Number(text)), String), (n) => new Money(n)],
])('where the codec is a round trip, a load shares %s with what was saved', async (_, codec, make) => {
  const db = new MemoryLevel()
  const open = () => Store.make({ db, shape: Shape.btree(Order.number, t.number, codec) })
  const [mine, tree] = [open(), mapOf(Array.from({ length: 30 }, (_, n) => make(n)))]
  await succeeds(mine.save('a', tree))
  assert.strictEqual(await succeeds(mine.load('a')), tree)

  await succeeds(open().transact('a', put(7, make(99))))
  const loaded = BT.values(await succeeds(mine.load('a')))
  same(
    BT.values(tree).flatMap((value, key) => (value === loaded[key] ? [] : [key])),
    [7],
  )
})
