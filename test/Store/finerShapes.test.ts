// The cases that laws/finer-shapes.test.ts does not reach: data that does not fit, searches, sharing and hostile input.
import { createHash } from 'node:crypto'
import * as BT from 'fp-ts-btree/BTree'
import * as Codec from 'fp-ts-btree/Codec'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as t from 'io-ts'
import { MemoryLevel } from 'memory-level'
import { describe, expect, test } from 'vitest'
import { drain, fails, items, itemsShape, reportOf, rightOf, setItem, succeeds } from '../support/saving.js'

const range = (length, f) => Array.from({ length }, (_, index) => f(index))

const reopened = async (before, state, after) => {
  const db = new MemoryLevel()
  await succeeds(Store.make({ db, shape: before }).save('a', state))
  return Store.make({ db, shape: after })
}

test('codecs apply in both directions, and name the path', async () => {
  const whole = (codec) => Shape.value(t.type({ list: t.array(t.type({ n: codec })) }))
  const fine = (codec) => Shape.struct({ list: Shape.array(Shape.struct({ n: Shape.value(codec) })) })
  const state = { list: [{ n: 1 }] }
  for (const [before, after] of [
    [whole, fine],
    [fine, whole],
  ]) {
    const message = expect.stringMatching(/list\[0\]\.n: expected string/)
    const store = await reopened(before(t.number), state, after(t.string))
    expect(await fails(store.load('a'))).toMatchObject({ _tag: 'WrongShape', message })
    const encoded = Codec.shared(before(t.number)).encode(state)
    expect(reportOf(Codec.shared(after(t.string)).decode(encoded))).toEqual([message])
  }
})

test.each([
  [Shape.value(), [1], Shape.struct({})],
  [Shape.value(), null, Shape.struct({})],
  [Shape.value(), { a: 1 }, Shape.array()],
  [Shape.value(), { a: 1 }, itemsShape],
  [Shape.value(), items(9), Shape.btree({ compare: (a, b) => b - a })],
  [Shape.array(), [1], Shape.struct({})],
  [itemsShape, items(9), Shape.struct({})],
])('data of another kind is still refused: %#', async (before, state, after) => {
  expect((await fails((await reopened(before, state, after)).load('a')))._tag).toBe('WrongShape')
})

test.each([
  ['the whole tree was one value', Shape.value(), itemsShape],
  ['its values were whole', itemsShape, Shape.btree(Order.number, Shape.struct({}))],
  ['its values were structs', Shape.btree(Order.number, Shape.struct({})), itemsShape],
])('lookup and scan find the entries where %s', async (_, before, after) => {
  const store = await reopened(before, items(50), after)
  expect(await succeeds(store.lookup('a', 7))).toEqual({ _tag: 'Some', value: { n: 7 } })
  expect(await succeeds(store.lookup('a', 70))).toEqual({ _tag: 'None' })
  const entries = await drain(store.scan('a', { gte: 3, lt: 6, reverse: true }))
  expect(entries.map(rightOf)).toEqual([5, 4, 3].map((n) => [n, { n }]))
})

test('the values that two versions of a leaf share stay one object under a finer or a coarser shape', async () => {
  const shapes = [itemsShape, Shape.btree(Order.number, Shape.struct({}))].map((shape) => Shape.array(shape))
  const first = items(4)
  for (const [before, after] of [shapes, [...shapes].reverse()]) {
    const versions = [first, setItem(3, -1)(first)]
    const loaded = await succeeds((await reopened(before, versions, after)).load('a'))
    const decoded = rightOf(Codec.shared(after).decode(Codec.shared(before).encode(versions)))
    for (const [a, b] of [loaded, decoded]) expect(BT.values(a)[0]).toBe(BT.values(b)[0])
  }
})

/** Each takes parts that refer to earlier ones by position, and returns the message of the refusal, if any. */
const readers = {
  'Codec.shared': async (shape, parts) => {
    const result = Codec.shared(shape).decode({ _tag: 'Shared', format: 1, values: [], parts })
    return result.left?.[0].message
  },
  Store: async (shape, parts) => {
    const db = new MemoryLevel()
    const addresses = []
    const records = parts.map((part) => {
      const value = JSON.stringify(part, (key, value) => (key === 'part' ? addresses[value] : value))
      addresses.push(createHash('sha256').update(value).digest('hex'))
      return { type: 'put', key: `btree/part/${addresses.at(-1)}`, value }
    })
    await db.batch(records)
    await db.put('btree/name/"a"', JSON.stringify({ address: addresses.at(-1), schema: null }))
    return (await Store.make({ db, shape }).load('a')()).left?.message
  },
}

describe.each(Object.entries(readers))('%s, reading hostile parts as values,', (_, read) => {
  const doubling = (levels) => [['array', []], ...range(levels, (part) => ['array', [{ part }, { part }]])]
  const counting = () => {
    const visit = (input) => (counter.visits++, input.forEach(visit))
    const codec = new t.Type('Nested', Array.isArray, (input) => (visit(input), t.success(input)), t.identity)
    const counter = { visits: 0, shape: Shape.value(codec) }
    return counter
  }

  test('does not give a codec one that expands without bound', async () => {
    const counter = counting()
    expect(await read(counter.shape, doubling(10))).toBeUndefined()
    expect(await read(counter.shape, doubling(40))).toMatch('too large')
    expect(await read(counter.shape, doubling(1200))).toMatch(/too large|stack/)
    expect(counter.visits).toBe(2 ** 11 - 1)
    expect(await read(Shape.value(), doubling(40))).toBeUndefined()
  })

  test('has one limit for all the values', async () => {
    const counter = counting()
    const wrappers = range(100, (n) => ['array', [{ part: 18 }, { part: n % 10 }, { part: Math.floor(n / 10) }]])
    const parts = [...doubling(18), ...wrappers, ['array', range(100, (n) => ({ part: 19 + n }))]]
    expect(await read(Shape.array(counter.shape), parts)).toMatch('too large')
    expect(counter.visits).toBeLessThan(3e6)
  })

  test('refuses a chain that is deeper than the stack', async () => {
    const chain = [['array', []], ...range(12_000, (part) => ['array', [{ part }]])]
    const parts = [...chain, ['array', range(12_000, (n) => ({ part: 12_000 - n }))]]
    expect(await read(Shape.value(), parts)).toMatch('stack')
  })
})
