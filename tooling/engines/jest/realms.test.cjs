// Under Jest, whatever Node's own modules make belongs to another realm.
const { deserialize, serialize } = require('node:v8')
const { MemoryLevel } = require('memory-level')
const t = require('io-ts')
const { BTree: BT, BTreeSeq, BTreeSet, Debug, Order, Patch, Shape } = require('fp-ts-btree')
const Codec = require('fp-ts-btree/Codec')
const { createTreeAdapter } = require('fp-ts-btree/Redux')
const Store = require('fp-ts-btree/Store')

const foreign = (value) => deserialize(serialize(value))
const rows = Array.from({ length: 500 }, (_, id) => ({ id, tags: [`tag ${id % 7}`] }))
const entries = rows.map((row) => [row.id, row])
const tree = BT.fromEntries(Order.number)(entries)

test("this is jsdom, and Node's values are foreign to it", () => {
  expect([typeof document, typeof MessageChannel, typeof structuredClone]).toEqual(['object', 'undefined', 'undefined'])
  expect(foreign(new Date(0))).not.toBeInstanceOf(Date)
  expect(new TextEncoder().encode('a')).not.toBeInstanceOf(Uint8Array)
})

test('a foreign Date is a key, alone or in a tuple', () => {
  const dates = BT.upsertAt(Order.date)(foreign(new Date(5)), 'x', BT.singleton(new Date(9), 'y'))
  expect(BT.lookup(Order.date)(new Date(5), dates).value).toBe('x')
  const pairs = Order.tuple(Order.date, Order.number)
  expect(BT.member(pairs)([new Date(5), 1], BT.upsertAt(pairs)(foreign([new Date(5), 1]), 0, BT.empty))).toBe(true)
})

test('foreign arrays, Maps, Sets and options make collections', () => {
  expect(BT.toReadonlyArray(BT.fromEntries(Order.number, foreign({ fanout: 4 }))(foreign(entries)))).toEqual(entries)
  expect(BT.toReadonlyArray(BT.fromEntries(Order.number)(foreign(new Map(entries))))).toEqual(entries)
  expect(BTreeSet.fromReadonlyArray(Order.number)(foreign([2, 1, 2])).size).toBe(2)
  expect(BTreeSeq.toReadonlyArray(BTreeSeq.fromReadonlyArray(foreign(rows)))).toEqual(rows)
})

test('a foreign copy of a tree is valid, is edited, and has the same content', () => {
  const copy = foreign(tree)
  expect(Debug.validate(Order.number)(copy)._tag).toBe('Right')
  expect(Patch.diff(Order.number, Patch.byContent)(BT.deleteAt(Order.number)(7)(copy))(tree)).toEqual([
    { _tag: 'Removed', key: 7, value: rows[7] },
  ])
})

test('the adapter takes foreign arrays and records of entities', () => {
  const adapter = createTreeAdapter({ sortComparer: (a, b) => b.id - a.id })
  for (const entities of [rows, Object.fromEntries(entries)]) {
    const state = adapter.setAll(adapter.getInitialState(), foreign(entities))
    expect(adapter.getSelectors().selectAll(state)).toEqual([...rows].reverse())
  }
})

const shape = Shape.btree(Order.number, t.number, t.type({ id: t.number, tags: t.array(t.string) }))

test.each(['plain', 'shared'])('Codec.%s encodes and decodes foreign objects', (name) => {
  const codec = Codec[name](shape)
  expect(BT.toReadonlyArray(codec.decode(foreign(codec.encode(foreign(tree)))).right)).toEqual(entries)
})

test.each(['buffer', 'view', 'utf8'])('a Store saves foreign objects in a database of %s', async (storeEncoding) => {
  const db = new MemoryLevel({ storeEncoding })
  expect((await Store.make({ db, shape }).save('rows', foreign(tree))())._tag).toBe('Right')
  expect(BT.toReadonlyArray((await Store.make({ db, shape }).load('rows')()).right)).toEqual(entries)
})
