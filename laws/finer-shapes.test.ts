// Making a shape finer or coarser never makes a save unreadable.
import fc from 'fast-check'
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
import { expect, test } from 'vitest'
import { rightOf, succeeds } from '../test/support/saving.js'
import { throughJson } from '../test/support/trees.js'

// A type has its data, the codec that takes such data whole, and the shapes that take it apart.
const typeOf = (data, codec, isJson, fine = []) => {
  const whole = [Shape.value(codec), ...(isJson ? [Shape.value()] : [])].map((shape) => fc.constant(shape))
  return { data, codec, isJson, shapes: fc.oneof(...whole, ...fine, ...fine) }
}

const number = typeOf(fc.nat(3), t.number, true)
const date = typeOf(
  fc.nat(3).map((n) => new Date(n)),
  DateFromISOString,
  false,
)
const json = typeOf(fc.constantFrom(null, '', { a: [1, null] }, [[], {}]), t.unknown, true)

const structOf = (fields) => {
  const each = (f) => Object.fromEntries(Object.entries(fields).map(([name, type]) => [name, f(type)]))
  const listed = (shapes) => Object.entries(shapes).filter(([, shape]) => shape !== null)
  const shapes = fc.record(each(({ shapes, isJson }) => (isJson ? fc.option(shapes) : shapes)))
  const data = fc.record(
    each(({ data }) => data),
    { noNullPrototype: true },
  )
  const isJson = Object.values(fields).every(({ isJson }) => isJson)
  return typeOf(data, t.type(each(({ codec }) => codec)), isJson, [
    shapes.map((all) => Shape.struct(Object.fromEntries(listed(all)))),
  ])
}

const listOf = ({ data }, minLength = 0) => fc.array(data, { minLength, maxLength: 4 })

const arrayOf = (item) =>
  typeOf(listOf(item), t.array(item.codec), item.isJson, [item.shapes.map((shape) => Shape.array(shape))])

const optionalOf = (inner) =>
  typeOf(fc.option(inner.data, { freq: 3 }), t.union([t.null, inner.codec]), inner.isJson, [
    inner.shapes.map((shape) => Shape.optional(shape)),
  ])

const containerOf = (shapeAround, fromList, minLength) => (item) =>
  typeOf(listOf(item, minLength).map(fromList), Codec.plain(shapeAround(Shape.value(item.codec))), item.isJson, [
    item.shapes.map(shapeAround),
  ])

const mapOf = containerOf(
  (shape) => Shape.btree(Order.number, shape),
  (list) => BT.fromEntries(Order.number, { fanout: 3 })(list.map((item, key) => [key, item])),
)
const seqOf = containerOf(
  (shape) => Shape.seq(shape),
  (list) => Seq.fromReadonlyArray(list),
)
const timelineOf = containerOf(
  (shape) => Shape.timeline(shape),
  ([first, ...rest]) => Timeline.undo(rest.reduce((last, state) => Timeline.commit(state)(last), Timeline.of(first))),
  1,
)

const adapter = createTreeAdapter()
const entitiesOf = (field) =>
  containerOf(
    (shape) => adapter.shape(shape),
    (list) => adapter.getInitialState({}, list),
  )(structOf({ id: number, field }))

const { type } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3, depthSize: 'xlarge' },
    fc.constantFrom(number, date, json),
    { weight: 3, arbitrary: fc.tuple(tie('type'), tie('type')).map(([a, b]) => structOf({ a, b })) },
    ...[arrayOf, arrayOf, optionalOf, mapOf, seqOf, timelineOf, entitiesOf].map((around) => tie('type').map(around)),
  ),
}))

const cases = type.chain(({ data, shapes }) => fc.record({ state: data, before: shapes, after: shapes }))

test('Codec.shared reads under any shape what it wrote under another', () => {
  const property = fc.property(cases, ({ state, before, after }) => {
    const decoded = rightOf(Codec.shared(after).decode(throughJson(Codec.shared(before).encode(state))))
    expect(decoded).toStrictEqual(state)
  })
  fc.assert(property, { numRuns: 500 })
})

test('a store reads under any shape what it saved under another, and then saves as if it had always had that shape', async () => {
  const property = fc.asyncProperty(cases, async ({ state, before, after }) => {
    const db = new MemoryLevel()
    await succeeds(Store.make({ db, shape: before }).save('a', state))
    const warm = Store.make({ db, shape: after })
    expect(await succeeds(warm.load('a'))).toStrictEqual(state)
    const { address } = await succeeds(warm.transact('a', (loaded) => loaded))
    expect(address).toBe(await succeeds(Store.make({ db: new MemoryLevel(), shape: after }).save('a', state)))
    await succeeds(warm.gc())
    for (const store of [warm, Store.make({ db, shape: after }), Store.make({ db, shape: before })]) {
      expect(await succeeds(store.load('a'))).toStrictEqual(state)
    }
  })
  await fc.assert(property, { numRuns: 200 })
})
