import fc from 'fast-check'
import { ActionCreators, createTreeAdapter, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import { expect, test } from 'vitest'

const adapter = createTreeAdapter()
const { selectIds } = adapter.getSelectors()
const start = adapter.getInitialState(
  {},
  [...'abcd'].map((id) => ({ id })),
)

test('adding an entity and removing it leaves no trace', () =>
  expect(adapter.removeOne(adapter.addOne(start, { id: 'x' }), 'x')).toEqual(start))

test.each([
  ['adapter.merge3', { merge3: adapter.merge3 }, (state) => state, (state) => state],
  ['a shape', { shape: Shape.struct({ list: adapter.shape() }) }, (list) => ({ list }), ({ list }) => list],
])('under %s, reverted removals leave the entities in the order of their adding', (_, options, wrap, unwrap) => {
  const reducer = undoable((state = wrap(start), { edit }) => (edit ? wrap(edit(unwrap(state))) : state), options)
  const property = fc.property(fc.array(fc.tuple(fc.nat(2), fc.nat()), { maxLength: 12, size: 'max' }), (commands) => {
    const added = [...'abcd']
    const removals = []
    let timeline = reducer()
    for (const [kind, pick] of commands) {
      const ids = selectIds(unwrap(timeline.present))
      if (kind === 0) {
        const id = `new ${added.length}`
        added.push(id)
        timeline = reducer(timeline, { type: 'add', edit: (state) => adapter.addOne(state, { id }) })
      } else if (kind === 1 && ids.length > 0) {
        timeline = reducer(timeline, {
          type: 'remove',
          edit: (state) => adapter.removeOne(state, ids[pick % ids.length]),
        })
        removals.push(Timeline.currentId(timeline))
      } else if (removals.length > 0) {
        timeline = reducer(timeline, ActionCreators.revert(removals.splice(pick % removals.length, 1)[0]))
      }
    }
    const ids = selectIds(unwrap(timeline.present))
    expect(ids).toHaveLength(added.length - removals.length)
    expect(ids).toEqual(added.filter((id) => ids.includes(id)))
  })
  fc.assert(property, { numRuns: 500 })
})
