// Small examples of items that must not be lost, repeated or revived. The general rules are in laws/lists.
import * as Patch from 'fp-ts-btree/Patch'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as t from 'io-ts'
import { describe, expect, test } from 'vitest'
import { range } from '../../laws/lists/boards.js'
import { adapter, UNDOS } from '../../laws/lists/states.js'
import { INFINITE, queryOf } from '../support/query.js'

const { selectAll, selectIds } = adapter.getSelectors()
const list = Shape.array()
const rowsOf = (ids) => ids.map((id) => ({ id }))
const tableOf = (...ids) => adapter.getInitialState({}, rowsOf(ids))

describe.each(Object.entries(UNDOS))('an undo by %s', (_, undone) => {
  test('of a swap keeps all rows when the server has edited a swapped one', () => {
    const pushed = [{ id: 3, seen: true }, ...rowsOf([2, 1])]
    const rows = undone(Shape.array(Shape.struct({})), rowsOf([1, 2, 3]), rowsOf([3, 2, 1]), pushed)
    expect(rows.toSorted((a, b) => a.id - b.id)).toEqual(pushed.toReversed())
  })

  test('of a move puts the row back when the server has rewritten most of 600 rows', () => {
    const start = range(600)
    const mine = start.toSpliced(300, 1).toSpliced(310, 0, 300)
    const rewritten = (rows) => rows.map((row) => (Math.abs(row - 305) > 15 ? `new ${row}` : row))
    expect(undone(list, start, mine, rewritten(mine))).toEqual(rewritten(start))
  })

  test('of a deletion restores the item when one neighbour was edited and the other removed', () => {
    expect(undone(list, ['one', 'two', 'three'], ['one', 'three'], ['edited']).toSorted()).toEqual(['edited', 'two'])
  })

  test('of a move between lists leaves a card in the third list that the server moved it to', () => {
    const shape = Shape.struct({ left: list, middle: list, right: list })
    const [start, mine, theirs] = ['left', 'middle', 'right'].map((name) => ({
      left: [],
      middle: [],
      right: [],
      [name]: ['card'],
    }))
    expect(undone(shape, start, mine, theirs)).toEqual(theirs)
  })

  test('of a removal returns the entity to its place when a refetch has put new ones first', () => {
    const start = tableOf(1, 2, 3, 4)
    const mine = adapter.removeOne(start, 3)
    const refetched = adapter.setAll(mine, rowsOf([7, 8, 9, 1, 2, 4]))
    expect(selectIds(undone(adapter.shape(), start, mine, refetched))).toEqual([7, 8, 9, 1, 2, 3, 4])
  })
})

describe('a failed optimistic edit', () => {
  test('does not add a deleted row that a refetch has put elsewhere', async () => {
    const query = queryOf(list)
    await query.fetch([1, 2, 3])
    const { undo } = query.edit(() => [2, 3])
    await query.fetch([2, 3, 1])
    undo()
    expect(query.data()).toEqual([2, 3, 1])
  })

  test('is undone inside a page in which a later edit changed another row', async () => {
    const query = queryOf(
      Shape.struct({ pages: Shape.array(adapter.shape(Shape.struct({}))) }),
      INFINITE,
      'infiniteQuery',
    )
    await query.fetch(tableOf(1, 2))
    const [{ undo }] = [1, 2].map((id) =>
      query.edit((data) => ({
        ...data,
        pages: data.pages.map((page) => adapter.updateOne(page, { id, changes: { liked: true } })),
      })),
    )
    undo()
    expect(query.data().pages.map(selectAll)).toEqual([[{ id: 1 }, { id: 2, liked: true }]])
  })

  test('shows nothing of one user to the next', async () => {
    const query = queryOf(list)
    await query.fetch(['secret'])
    const { undo } = query.edit(() => [])
    query.reset()
    await query.fetch(['public'])
    undo()
    expect(query.data()).toEqual(['public'])
  })
})

describe('a merge', () => {
  test('that reverts a move does not restore the item once a later step has deleted it', () => {
    const timeline = Timeline.commit([2, 3, 4])(Timeline.commit([2, 3, 4, 1])(Timeline.of([1, 2, 3, 4])))
    const result = Timeline.revert(Shape.merge3(list))(1)(timeline)
    expect(result.left ? 'conflict' : result.right.present).toBeOneOf(['conflict', [2, 3, 4]])
  })

  test('of two moves of one item does not leave it in both places', () => {
    const [ours, theirs] = [
      [2, 3, 1, 4, 5, 6],
      [2, 3, 4, 5, 6, 1],
    ]
    const result = Shape.merge3(list)({ base: [1, 2, 3, 4, 5, 6], ours, theirs })
    expect(result.left ? 'conflict' : result.right).toBeOneOf(['conflict', ours, theirs])
  })

  test('of adapter states that were built apart does not reorder entities that nobody moved', () => {
    const versions = { base: tableOf(1, 2, 3, 4), ours: tableOf(1, 2, 4), theirs: tableOf(8, 9, 1, 2, 3, 4) }
    expect(selectIds(Shape.merge3(adapter.shape())(versions).right)).toEqual([8, 9, 1, 2, 4])
  })

  test('takes instances of a class for equal if their codec encodes them alike', () => {
    const codec = new t.Type(
      'URL',
      (value) => value instanceof URL,
      (href) => t.success(new URL(href)),
      String,
    )
    const [base, ours, theirs] = [1, 1, 2].map((visits) => ({ home: new URL('https://example.invalid/'), visits }))
    expect(Shape.merge3(Shape.struct({ home: Shape.value(codec) }))({ base, ours, theirs }).right).toEqual(theirs)
  })
})

test('an entity stays where it is when its id changes', () => {
  const state = adapter.setAll(tableOf(2), rowsOf([1, 2]))
  expect(selectIds(adapter.updateOne(state, { id: 1, changes: { id: 9 } }))).toEqual([9, 2])
})

test('reconcile reuses every row of a long list that comes back reversed', () => {
  const rows = rowsOf(range(600))
  const reconciled = Shape.reconcile(list)(rowsOf(range(600).reverse()))(rows)
  expect(reconciled.map((row) => rows.indexOf(row))).toEqual(range(600).reverse())
})

test('the fields of a subclass of Map count in equality', () => {
  class Cache extends Map {
    constructor(readonly capacity) {
      super()
    }
  }
  expect(Patch.byContent.equals(new Cache(1), new Cache(2))).toBe(false)
})
