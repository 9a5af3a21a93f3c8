// Comparers that are no order while a field is missing.
import fc from 'fast-check'
import * as Debug from 'fp-ts-btree/Debug'
import * as Order from 'fp-ts-btree/Order'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import { expect, test } from 'vitest'

const id = fc.nat(200)
const due = fc.nat(40)
const entity = fc.record({ id, due: fc.oneof(due, due, fc.constant(undefined)) })
const command = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constant('setOne'), entity) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('removeOne'), id) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('setMany'), fc.array(entity)) },
)
const histories = fc.tuple(
  fc.array(entity, { maxLength: 300, size: 'max' }),
  fc.array(fc.tuple(command, fc.boolean()), { maxLength: 30, size: 'max' }),
)

test.each([
  ['gives NaN', (a, b) => a - b],
  ['calls it equal to everything', (a, b) => (a < b ? -1 : a > b ? 1 : 0)],
  ['calls it below everything, and everything below it', (a, b) => (a === b ? 0 : a > b ? 1 : -1)],
  ['calls it above everything, and everything above it', (a, b) => (a === b ? 0 : a < b ? -1 : 1)],
])('a comparer or an ord that %s loses nothing, and sorts once no field is missing', (_, compare) => {
  const adapter = createTreeAdapter({
    sortComparer: (a, b) => compare(a.due, b.due),
    indexes: { due: { key: (entity) => entity.due, ord: { compare } } },
    fanout: 4,
  })
  const select = adapter.getSelectors()
  const property = fc.property(histories, ([initial, commands]) => {
    const model = new Map(initial.map((entity) => [entity.id, entity]))
    let state = adapter.getInitialState({}, initial)
    const edit = (method, argument) => {
      state = adapter[method](state, argument)
      if (method === 'removeOne') model.delete(argument)
      else for (const entity of [argument].flat()) model.set(entity.id, entity)
    }
    const read = () => {
      const all = [...model.values()]
      for (const query of [{}, { index: 'due' }]) {
        const list = select.selectRange(state, query)
        expect(list.map(({ id }) => id).sort()).toEqual([...model.keys()].sort())
        if (all.length > 0) expect(list[select.selectPosition(state, all[0].id, query)]).toEqual(all[0])
        if (all.every(({ due }) => due !== undefined)) expect(list).toEqual(all.toSorted((a, b) => a.due - b.due))
      }
    }
    for (const [[method, argument], isRead] of commands) {
      edit(method, argument)
      if (isRead) read()
    }
    for (const { id } of [...model.values()].filter(({ due }) => due === undefined)) {
      read()
      if (id % 2) edit('removeOne', id)
      else edit('setOne', { id, due: id % 41 })
    }
    read()
    expect(Debug.validate(Order.string)(select.selectTreeById(state))._tag).toBe('Right')
  })
  fc.assert(property, { numRuns: 25 })
})
