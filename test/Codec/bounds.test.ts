import * as BT from 'fp-ts-btree/BTree'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Codec from 'fp-ts-btree/Codec'
import * as Debug from 'fp-ts-btree/Debug'
import * as Order from 'fp-ts-btree/Order'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as t from 'io-ts'
import { describe, expect, test, vi } from 'vitest'
import { reportOf, rightOf } from '../support/saving.js'
import { contents, throughJson } from '../support/trees.js'

const range = (length, f = (index) => index) => Array.from({ length }, (_, index) => f(index))
const extended = (timeline, length) => range(length).reduce((last, n) => Timeline.commit(n + 1)(last), timeline)
const histories = Shape.array(Shape.timeline(Shape.value(t.number)))
const indexesOf = ({ line, tips, forks }) => [line, tips, forks].map(contents)

describe.each([
  ['shared', (shape, state) => Codec.shared(shape).decode(throughJson(Codec.shared(shape).encode(state)))],
  ['plain', (shape, state) => Codec.plain(shape).decode(structuredClone(state))],
])('%s', (name, decode) => {
  test('timelines at every place in the same steps share one line', () => {
    const long = extended(Timeline.of(0), 3000)
    const decoded = rightOf(
      decode(
        histories,
        range(3000, (id) => Timeline.goTo(id)(long)),
      ),
    )
    expect(decoded.map(({ present }) => present)).toEqual(range(3000))
    expect(new Set(decoded.map(({ line }) => line)).size).toBe(1)
  })

  test('timelines on many branches of one trunk share the trunk', () => {
    const trunk = extended(Timeline.of(0), 1000)
    const bush = range(300).reduce((last, n) => Timeline.commit(-n - 1)(Timeline.goTo(1000 - n)(last)), trunk)
    const places = range(300, (n) => Timeline.goTo(1001 + ((n * 7) % 300))(bush))
    const decoded = rightOf(decode(histories, places))
    expect(decoded.map(indexesOf)).toEqual(places.map(indexesOf))
    if (name === 'shared') expect(Debug.sharing(decoded[0].line, decoded[1].line).shared).toBeGreaterThan(10)
  })

  test('the same nodes under many widths are checked once', () => {
    const compare = vi.fn(Order.number.compare)
    const tree = BT.fromEntries(Order.number, { fanout: { leaf: 1024, branch: 1024 } })(range(60_000, (n) => [n, 0]))
    const trees = range(900, (n) => ({ ...tree, branchWidth: 1024 - n }))
    expect(rightOf(decode(Shape.array(Shape.btree({ compare }, t.number, t.number)), trees))).toHaveLength(900)
    expect(compare.mock.calls.length).toBeLessThan(3 * 60_000)
  })

  test.each([
    ['leafWidth', 3],
    ['leafWidth', 9],
    ['branchWidth', 3],
    ['branchWidth', 9],
  ])('nodes that were valid in one tree are refused under a %s of %i', (field, width) => {
    const full = BT.fromEntries(Order.number, { fanout: 4, fill: 1 })(range(256, (n) => [n, 0]))
    const tree = BT.takeLeft(128)(full)
    const shape = Shape.array(Shape.btree(Order.number, t.number, t.number))
    expect(rightOf(decode(shape, [tree, { ...tree, [field]: 8 }]))).toHaveLength(2)
    expect(reportOf(decode(shape, [tree, { ...tree, [field]: width }]))[0]).toMatch(/at \[1\]: .* there are 4 /)
  })

  test("createEntityAdapter's fields beside a table are converted once, and within the budget", () => {
    const adapter = createTreeAdapter()
    const ids = range(5000)
    const flat = { ...adapter.getInitialState(), ids, entities: Object.fromEntries(ids.map((id) => [id, { id }])) }
    const [writer, reader] = [Shape.struct({ entityTable: Shape.struct({}) }), adapter.shape()].map((shape) =>
      Shape.array(shape),
    )
    const reread = (states) => Codec[name](reader).decode(Codec[name](writer).encode(states))
    const decoded = rightOf(reread(range(1000, (n) => ({ ...flat, n }))))
    expect(new Set(decoded.map(({ entityTable }) => entityTable.byId)).size).toBe(1)
    const many = Array(1_000_000).fill(-1)
    const hostile = range(5, () => ({ ...flat, ids: many, entities: {} }))
    expect(reportOf(reread(hostile))).toEqual([expect.stringMatching('exceeds its budget')])
  })

  test("an adapter's entities are checked once for each leaf, in whatever order its states come", () => {
    const selectId = vi.fn(({ id }) => id)
    const adapter = createTreeAdapter({ selectId })
    const bases = [0, 1].map((side) =>
      adapter.setAll(
        adapter.getInitialState(),
        range(2000, (id) => ({ id, side })),
      ),
    )
    const states = range(100, (id) => adapter.removeOne(bases[id % 2], id))
    selectId.mockClear()
    expect(rightOf(decode(Shape.array(adapter.shape()), states))).toHaveLength(100)
    expect(selectId.mock.calls.length).toBeLessThan(4000 + 100 * 100)
  })
})

describe('a shared encoding that has lost the nulls at the ends of its arrays is refused', () => {
  const trimmed = (_, value) =>
    Array.isArray(value) ? value.slice(0, value.findLastIndex((item) => item !== null) + 1) : value

  test.each([
    ['in a sequence', Shape.seq(), Seq.fromReadonlyArray([1, null, null])],
    ['in an array of states', Shape.array(Shape.value()), [1, null]],
    ['deep in a value', Shape.btree(Order.number), BT.singleton(1, { rows: [[1, null], [2]] })],
    ['in a key', Shape.btree({ compare: () => 0, equals: () => true }), BT.singleton(['a', null], 1)],
    ['in a map', Shape.btree(Order.number), BT.singleton(1, null)],
  ])('%s', (_, shape, state) => {
    const codec = Codec.shared(shape)
    const text = JSON.stringify(codec.encode(state))
    expect(rightOf(codec.decode(JSON.parse(text)))).toEqual(state)
    expect(reportOf(codec.decode(JSON.parse(text, trimmed)))).toEqual([expect.stringMatching(/lost \d of the nulls/)])
  })
})
