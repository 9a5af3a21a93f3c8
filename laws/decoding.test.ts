// Every decoder, on valid encodings with a few things changed: it never throws, and never gives a broken state.
import { createHash } from 'node:crypto'
import fc from 'fast-check'
import * as Codec from 'fp-ts-btree/Codec'
import * as Debug from 'fp-ts-btree/Debug'
import * as Order from 'fp-ts-btree/Order'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as Store from 'fp-ts-btree/Store'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { MemoryLevel } from 'memory-level'
import { expect, test } from 'vitest'
import { golden } from '../test/golden/states.js'
import { drain, Item, items, itemsShape, rightOf, succeeds } from '../test/support/saving.js'
import { contents, throughJson } from '../test/support/trees.js'

const JUNK = [
  null,
  true,
  0,
  1,
  2,
  -1,
  0.5,
  1e300,
  '',
  'leaf',
  'branch',
  'BTreeSet',
  '__proto__',
  [],
  [0],
  [[]],
  {},
  { part: 0 },
]

const placesIn = (parent) =>
  Object.keys(parent).flatMap((field) => {
    const child = parent[field]
    return [[parent, field], ...(typeof child === 'object' && child !== null ? placesIn(child) : [])]
  })

const changes = {
  junk: ([parent, field], _, n) => (parent[field] = throughJson(JUNK[n % JUNK.length])),
  nudge: ([parent, field], _, n) => typeof parent[field] === 'number' && (parent[field] += n % 2 ? 1 : -1),
  drop: ([parent, field]) => (Array.isArray(parent) ? parent.splice(field, 1) : delete parent[field]),
  repeat: ([parent, field]) => Array.isArray(parent) && parent.splice(field, 0, throughJson(parent[field])),
  reverse: ([parent]) => Array.isArray(parent) && parent.reverse(),
  graft: ([parent, field], [other, its]) => (parent[field] = throughJson(other[its])),
}

const anywhere = fc.noBias(fc.nat(100_000))
const mutations = fc.array(fc.tuple(fc.constantFrom(...Object.keys(changes)), anywhere, anywhere), {
  minLength: 1,
  maxLength: 3,
})

const mutated = (valid, mutations) => {
  const holder = { input: throughJson(valid) }
  for (const [change, first, second] of mutations) {
    const places = placesIn(holder)
    if (places.length > 0) changes[change](places[first % places.length], places[second % places.length], second)
  }
  return holder.input
}

/** A refusal comes from a check that names its cause, and not from a crash that was caught. */
const expectClear = (message) => expect(message).not.toMatch(/threw|undefined \(reading/)

const fuzz = (codec, valid, expectSound) => {
  const outcomes = new Set()
  const property = fc.property(mutations, (mutations) => {
    const result = codec.decode(mutated(valid, mutations))
    outcomes.add(result._tag)
    if (result._tag === 'Left') {
      expect(result.left.length).toBeLessThanOrEqual(10)
      return PathReporter.report(result).forEach(expectClear)
    }
    expect(codec.is(result.right)).toBe(true)
    expectSound(result.right)
  })
  fc.assert(property, { numRuns: 400 })
  expect(outcomes).toEqual(new Set(['Left', 'Right']))
}

const expectOrdered = (tree) => {
  const keys = contents(tree).map(([key]) => key)
  expect(keys).toEqual((tree._tag === 'BTreeMultiMap' ? keys : [...new Set(keys)]).toSorted((a, b) => a - b))
  rightOf(Debug.validate(Order.number)(tree))
}

const towns = createTreeAdapter({ sortComparer: (a, b) => a.id - b.id })

const expectListed = (state) => {
  const ids = contents(state.entityTable.byId).map(([, { entity }]) => entity.id)
  expect(towns.getSelectors().selectIds(state)).toEqual(ids.toSorted((a, b) => a - b))
}

const states = {
  ...golden,
  entities: { ...golden.entities, view: expectListed },
  numbers: { shape: itemsShape, state: items(30, 3), view: expectOrdered },
}

for (const format of ['plain', 'shared']) {
  test.each(Object.entries(states))(`${format}: %s`, (_, { shape, state, view }) => {
    fuzz(Codec[format](shape), Codec[format](shape).encode(state), view)
  })
}

const pairs = contents(items(12))

test.each([
  ['btree', Codec.btree(Order.number, t.number, Item, { fanout: 3 }), pairs, expectOrdered],
  [
    'nonEmpty',
    Codec.nonEmpty(Order.number, t.number, Item),
    pairs.slice(0, 1),
    (tree) => expect(tree.size).not.toBe(0),
  ],
  ['multiMap', Codec.multiMap(Order.number, t.number, Item, { fanout: 3 }), pairs, expectOrdered],
  ['set', Codec.set(Order.number, t.number, { fanout: 3 }), pairs.map(([key]) => key), expectOrdered],
  ['seq', Codec.seq(Item, { fanout: 3 }), pairs.map(([, value]) => value), contents],
  [
    'patch',
    Codec.patch(Order.number, t.number, Item),
    pairs.map(([key, value]) =>
      key % 2 ? { _tag: 'Added', key, value } : { _tag: 'Updated', key, before: value, after: value },
    ),
    (patch) => patch.slice(1).forEach(({ key }, index) => expect(key).toBeGreaterThan(patch[index].key)),
  ],
])('an array: %s', (_, codec, valid, expectSound) => fuzz(codec, valid, expectSound))

/** Changes one part, and gives it and all above it their true addresses, as a faulty writer would. */
const rewrite = (records, key, text) => {
  if (!key.startsWith('btree/part/')) return void records.set(key, text)
  const [before, after] = [key.slice(-64), createHash('sha256').update(text).digest('hex')]
  if (before === after) return
  records.delete(key)
  records.set(`btree/part/${after}`, text)
  for (const other of [...records.keys()]) {
    const parent = records.get(other)
    if (parent?.includes(before) && !other.endsWith(after)) rewrite(records, other, parent.replaceAll(before, after))
  }
}

test.each(['numbers', 'multiMap', 'seq', 'timeline'])('a store whose parts match their addresses: %s', async (name) => {
  const { shape, state, view } = states[name]
  const original = new MemoryLevel()
  await succeeds(Store.make({ db: original, shape }).save('a', state))
  const valid = await original.iterator({ gt: 'btree/part/', lt: 'btree/store' }).all()
  const property = fc.asyncProperty(anywhere, mutations, async (which, mutations) => {
    const records = new Map(await original.iterator().all())
    const [key, text] = valid[which % valid.length]
    const lines = mutated(
      text.split('\n').map((line) => JSON.parse(line)),
      mutations,
    )
    rewrite(
      records,
      key,
      [lines]
        .flat()
        .map((line) => JSON.stringify(line))
        .join('\n'),
    )
    const db = new MemoryLevel()
    await db.batch(Array.from(records, ([key, value]) => ({ type: 'put', key, value })))
    const store = Store.make({ db, shape })
    const loaded = await store.load('a')()
    if (loaded._tag === 'Left') expectClear(loaded.left.message)
    else {
      expect(Codec.plain(shape).is(loaded.right)).toBe(true)
      view(loaded.right)
    }
    if (loaded._tag === 'Left') expect((await succeeds(store.verify())).problems).not.toEqual([])
    if (name === 'seq' || name === 'timeline') return
    const scanned = await drain(store.scan('a'))
    if (loaded._tag === 'Right') expect(scanned.map(rightOf)).toEqual(contents(loaded.right))
  })
  await fc.assert(property, { numRuns: 120 })
})
