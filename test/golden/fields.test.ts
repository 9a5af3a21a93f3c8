// A state with optional, keyed, defaulted and transient fields. Only its `[]` cells are new in a store.
import { readFileSync } from 'node:fs'
import * as BT from 'fp-ts-btree/BTree'
import * as Codec from 'fp-ts-btree/Codec'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import { DateFromISOString } from 'io-ts-types/DateFromISOString'
import { MemoryLevel } from 'memory-level'
import { expect, test } from 'vitest'
import { rightOf, succeeds } from '../support/saving.js'
import { throughJson } from '../support/trees.js'

const fileOf = (format) => JSON.parse(readFileSync(new URL(`fields.${format}.json`, import.meta.url), 'utf8'))

const visit = Shape.optional(Shape.struct({ at: Shape.value(DateFromISOString) }))
const shape = Shape.withDefaults(
  Shape.struct({
    absent: visit,
    cleared: visit,
    none: visit,
    visits: Shape.btree(Order.number, visit),
    tags: Shape.keyed(Shape.array()),
    status: Shape.transient('idle'),
    uploads: Shape.array(Shape.transient(0)),
  }),
  { picked: 'first' },
)
const visits = [[1, { at: new Date(0) }], [2, null], [3, undefined]]
const state = {
  cleared: undefined,
  none: null,
  visits: BT.fromEntries(Order.number, { fanout: 4 })(visits),
  tags: ['b', 'a'],
  uploads: [0],
  picked: undefined,
  status: 'idle',
}

const partsOf = async (db) => Object.fromEntries(await db.iterator({ lt: 'btree/store' }).all())

test('the shared file opens, and is what the state encodes to', () => {
  expect(rightOf(Codec.shared(shape).decode(fileOf('shared')))).toStrictEqual(state)
  expect(throughJson(Codec.shared(shape).encode(state))).toEqual(fileOf('shared'))
})

test('the store opens, and is what the state is saved as', async () => {
  const [db, copy] = [new MemoryLevel(), new MemoryLevel()]
  await db.batch(Object.entries(fileOf('store')).map(([key, value]) => ({ type: 'put', key, value })))
  expect(await succeeds(Store.make({ db, shape }).load('fields'))).toStrictEqual(state)
  await succeeds(Store.make({ db: copy, shape }).save('fields', state))
  expect(await partsOf(copy)).toMatchObject(await partsOf(db))
})
