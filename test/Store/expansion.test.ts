// Values whose objects share their members, and so are far longer as JSON than they are in memory.
import * as BT from 'fp-ts-btree/BTree'
import * as Codec from 'fp-ts-btree/Codec'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as t from 'io-ts'
import { MemoryLevel } from 'memory-level'
import { expect, test } from 'vitest'
import { fails, items, itemsShape, rightOf, setItem, succeeds } from '../support/saving.js'

class Pair {
  constructor(a, b) {
    Object.assign(this, { a, b })
  }
}

const kinds = {
  objects: (a) => ({ a, b: a }),
  'frozen objects': (a) => Object.freeze({ a, b: a }),
  arrays: (a) => [a, a],
  instances: (a) => new Pair(a, a),
  maps: (a) =>
    new Map([
      ['a', a],
      ['b', a],
    ]),
}

const doubled = (levels, pair = kinds.objects, value = {}) =>
  levels === 0 ? value : doubled(levels - 1, pair, pair(value))

/** Copies what it encodes, as a recursive io-ts codec does. It gives up where a save should have stopped it long ago. */
const copying = () => {
  let copies = 0
  const copy = (value) => {
    if (++copies > 1e6) throw new Error('The codec was not stopped')
    return (value instanceof Map ? [...value.values()] : Object.values(value)).map(copy)
  }
  return new t.Type('Copying', t.unknown.is, t.success, copy)
}

const saving = (shape, state) => Store.make({ db: new MemoryLevel(), shape }).save('a', state)
const tooLarge = (path) => ({ _tag: 'Unsavable', path, message: expect.stringMatching(/too large.* more than/) })

test.each([
  ['a value', Shape.value(), (value) => value, []],
  ['a struct', Shape.struct({ a: Shape.struct({}) }), (value) => value, ['a', 'a']],
  ['an array', Shape.array(), (value) => [1, value], [1]],
  ['a map', Shape.btree(Order.string), (value) => BT.singleton('k', value), ['k']],
  ['a codec that changes nothing', Shape.value(t.UnknownRecord), (value) => value, []],
])('41 objects that share their fields are refused in %s', async (_, shape, holding, path) => {
  expect(await fails(saving(shape, holding(doubled(40))))).toMatchObject(tooLarge(path))
})

test.each(Object.entries(kinds))('a codec that would expand shared %s is stopped', async (_, pair) => {
  const value = doubled(40, pair)
  expect(await fails(saving(Shape.value(copying()), value))).toMatchObject(tooLarge([]))
  for (const codec of [Codec.plain, Codec.shared]) {
    expect(() => codec(Shape.array(Shape.value(copying()))).encode([value])).toThrow(
      /Cannot encode \[0\]: it is too large/,
    )
  }
})

test.each([
  ['that a codec makes', Shape.value(new t.Type('Levels', t.number.is, () => t.success(40), doubled)), 40],
  ['around a long text', Shape.value(), doubled(8, kinds.objects, ['x'.repeat(1e6)])],
  ['of one long text', Shape.value(), Array(2000).fill('x'.repeat(1e6))],
  ['of more levels than may be nested', Shape.value(), doubled(1200)],
])('so is a value %s', async (_, shape, state) => {
  expect(await fails(saving(shape, state))).toMatchObject(tooLarge([]))
})

test('the limit is far above the sharing in real values', async () => {
  await succeeds(saving(Shape.value(), Array(1000).fill(Array(1000).fill(0))))
})

test('a codec that keeps the sharing may take a value beyond the limit', async () => {
  const versions = [items(5000, 32)]
  for (let n = 0; n < 400; n++) versions.push(setItem(n, -1)(versions[n]))
  expect(await fails(saving(Shape.value(), versions))).toMatchObject(tooLarge([]))
  await succeeds(saving(Shape.value(Codec.shared(Shape.array(itemsShape))), versions))
})

test('Codec passes such a value on as it is, for structuredClone', () => {
  const value = doubled(40)
  for (const codec of [Codec.plain(Shape.value()), Codec.shared(Shape.value(t.unknown))]) {
    expect(rightOf(codec.decode(codec.encode(value))) === value).toBe(true)
  }
})
