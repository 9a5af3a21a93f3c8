// Comparers and index keys that throw on some entities, or give them a key that is not valid.
import fc from 'fast-check'
import * as Codec from 'fp-ts-btree/Codec'
import * as Order from 'fp-ts-btree/Order'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import { expect, test, vi } from 'vitest'
import { throughJson } from '../test/support/trees.js'

const errors = vi.spyOn(console, 'error').mockImplementation(() => {})

const id = fc.nat(200)
const name = fc.constantFrom(...'abcuvz')
const good = fc.record({ id, name })
const entity = fc.oneof(good, good, fc.record({ id }))
const command = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constant('setOne'), entity) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('removeOne'), id) },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom('setMany', 'setAll'), fc.array(entity)) },
  { weight: 1, arbitrary: fc.constant(['load']) },
)
const initial = fc.oneof(fc.array(entity, { maxLength: 3 }), fc.array(entity, { minLength: 200, maxLength: 240 }))

const nameOf = (entity) => entity.name
const index = (by) => ({ indexes: { by } })
const unlessEqual = (a, b) => (a === b ? 0 : a.localeCompare(b))

test.each([
  ['a comparer that throws', { sortComparer: (a, b) => a.name.trim().localeCompare(b.name.trim()) }],
  ['a comparer that throws on its first argument', { sortComparer: (a, b) => a.name.localeCompare(b.name) }],
  ['a comparer that throws on its second argument', { sortComparer: (a, b) => -b.name.localeCompare(a.name) }],
  ['a comparer that throws only on a pair', { sortComparer: (a, b) => unlessEqual(a.name, b.name) }, true],
  ['a key that throws', index((entity) => entity.name.trim())],
  ['a key that has no order', index((entity) => entity.name ?? { missing: true })],
  ['a key that its ord refuses', index({ key: nameOf, ord: Order.string })],
  ['an ord that throws', index({ key: nameOf, ord: { compare: (a, b) => a.localeCompare(b) } })],
])(
  'under %s, such entities come last, the others are in order, and one error is logged',
  (_, options, byPair = false) => {
    const query = 'indexes' in options ? { index: 'by' } : {}
    const bound = 'indexes' in options ? 'c' : { name: 'c' }
    const property = fc.property(initial, fc.array(fc.tuple(command, fc.boolean())), (entities, commands) => {
      errors.mockClear()
      const adapter = createTreeAdapter({ ...options, fanout: 4 })
      const select = adapter.getSelectors()
      const codec = Codec.plain(adapter.shape())
      const model = new Map(entities.map((entity) => [entity.id, entity]))
      let state = adapter.getInitialState({}, entities)
      let mustReport = false
      const read = () => {
        const sound = [...model.values()].filter(nameOf).sort((a, b) => a.name.localeCompare(b.name))
        const failed = [...model.values()].filter((entity) => !entity.name)
        const expected = [...sound, ...failed]
        const list = select.selectRange(state, query)
        // Of two groups of equal entities that throw on each other, nothing tells which is at fault.
        if (byPair && new Set(sound.map(nameOf)).size < 2) return expect(new Set(list)).toEqual(new Set(expected))
        mustReport ||= sound.length > 0 && failed.length > 0
        expect(list).toEqual(expected)
        expect(select.selectPage(state, 0, 2, { ...query, reverse: true })).toEqual(expected.slice(-2).reverse())
        expect(expected.map(({ id }) => select.selectPosition(state, id, query))).toEqual([...expected.keys()])
        const below = sound.filter(({ name }) => name < 'c').length
        expect(select.selectCount(state, { ...query, lt: bound })).toBe(below)
        expect(select.selectAt(state, 0, { ...query, gte: bound })).toEqual(expected[below])
        expect(select.selectIds(state)).toEqual(query.index ? [...model.keys()] : expected.map(({ id }) => id))
      }
      for (const [[method, argument], isRead] of commands) {
        state =
          method === 'load' ? codec.decode(throughJson(codec.encode(state))).right : adapter[method](state, argument)
        if (method === 'setAll') model.clear()
        if (method === 'removeOne') model.delete(argument)
        else for (const entity of [argument ?? []].flat()) model.set(entity.id, entity)
        if (isRead) read()
      }
      read()
      expect(mustReport ? [1] : [0, 1]).toContain(errors.mock.calls.length)
    })
    fc.assert(property, { numRuns: 40 })
  },
)
