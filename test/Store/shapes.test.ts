// A store that has just saved a state must load what a fresh store loads, whatever a shape fills in or leaves out.
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as t from 'io-ts'
import { MemoryLevel } from 'memory-level'
import { describe, expect, test } from 'vitest'
import { drain, rightOf, succeeds } from '../support/saving.js'

const { array, optional, struct, transient, value, withDefaults } = Shape

const shapes = {
  value: value(),
  struct: struct({}),
  nested: struct({ tags: array(value()), inner: optional(struct({})) }),
  defaults: withDefaults(struct({}), { added: [1], inner: { x: 0 } }),
  transient: struct({ status: transient('idle') }),
  optional: optional(withDefaults(struct({ status: transient('idle') }), { added: [2] })),
}

const rows = [
  { tags: ['a'], status: 'busy', inner: { x: 1 } },
  { tags: [], status: 'idle', inner: null },
  { tags: [{ deep: true }], added: [3] },
  { tags: [], inner: undefined, status: 'busy' },
]
const tree = BT.fromEntries(Order.number, { fanout: 3 })(Array.from({ length: 12 }, (_, n) => [n, rows[n % 4]]))

describe.each(Object.keys(shapes))('rows saved as %s', (first) => {
  test.each(Object.keys(shapes))('and then read and saved as %s', async (second) => {
    const db = new MemoryLevel()
    const open = (name) => Store.make({ db, shape: Shape.btree(Order.number, t.number, shapes[name]) })
    const expectSameAsFresh = async (warm, name) => {
      const fresh = await succeeds(open(name).load('a'))
      expect(await succeeds(warm.load('a'))).toStrictEqual(fresh)
      for (const store of [warm, open(name)]) {
        expect((await drain(store.scan('a'))).map(rightOf)).toStrictEqual(BT.toReadonlyArray(fresh))
        expect(await succeeds(store.lookup('a', 4))).toStrictEqual(BT.lookup(Order.number)(4)(fresh))
      }
      return fresh
    }
    const writer = open(first)
    await succeeds(writer.save('a', tree))
    await expectSameAsFresh(writer, first)

    const reader = open(second)
    await expectSameAsFresh(reader, second)
    await succeeds(reader.transact('a', BT.upsertAt(Order.number)(0, rows[3])))
    await expectSameAsFresh(reader, second)
  })
})
