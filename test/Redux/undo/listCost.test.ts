// Undo in a list after many edits by the server, counted as reads of the rows' ids.
import * as Seq from 'fp-ts-btree/BTreeSeq'
import { ActionCreators, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import { expect, test } from 'vitest'
import { range } from '../counting.js'

const rows = Shape.seq(Shape.struct({}))

test.each([
  ['plain', rows],
  ['keyed', Shape.keyed(rows, { id: ({ id }) => id })],
])("undoing in a %s list takes work that is linear in the server's edits", (_, shape) => {
  let reads = 0
  const row = (id, text) => Object.defineProperty({ text }, 'id', { enumerable: true, get: () => (reads++, id) })
  const initial = Seq.fromReadonlyArray(range(2_000).map((id) => row(id, 'first')))
  const filter = ({ type }) => type === 'user'
  const reducer = undoable((state = initial, { edit }) => (edit ? edit(state) : state), {
    shape,
    filter,
    keepFiltered: true,
  })
  const push = (at) => ({ type: 'server', edit: (seq) => Seq.updateAt(at, row(at, 'pushed'))(seq).value })
  const work = (count) => {
    const actions = [{ type: 'user', edit: Seq.append(row(-1, 'mine')) }, ...range(count).map((at) => push(2 + 4 * at))]
    const timeline = actions.reduce((timeline, action) => reducer(timeline, action), reducer())
    reads = 0
    expect(reducer(timeline, ActionCreators.undo()).present.size).toBe(2_000)
    return reads
  }
  expect(work(400)).toBeLessThanOrEqual(8 * work(80))
})
