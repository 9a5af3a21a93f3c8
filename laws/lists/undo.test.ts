// Undo in lists, with two writers: the user makes a step, another writer changes the result, and the user undoes.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { ActionCreators } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import { describe, test } from 'vitest'
import { INFINITE, queryOf } from '../../test/support/query.js'
import { atEachScale, boardOf, byId, edited, farPlace, idAt, idsOf, inserted, moved, pick } from './boards.js'
import { placeAt, placeOf, play, removed, rowsOf, SCALES, textOf } from './boards.js'
import { anyForm, anyUndo, byIds, entities, oneKeyedList, plain, statesOf, UNDOS } from './states.js'

/** The board after the undo. `mine` and `theirs` are the boards that each writer led through. */
const undone = ({ form, undo }, start, mine, theirs, ...more) => {
  const { shape, of, after, read } = statesOf(form)
  const first = of(start)
  const second = after(first, ...mine)
  return read(UNDOS[undo](shape, first, second, after(second, ...theirs), ...more))
}

const startOf = ({ form, size }, least = 0) => boardOf(size + least, statesOf(form).lists)

const twoWriters =
  (form, myTypes?, theirTypes?) =>
  ({ size, actions }) => ({ form, undo: anyUndo, size, mine: actions(myTypes), theirs: actions(theirTypes), pick })

const played = (input, ...more) => {
  const start = startOf(input)
  const mine = play(start, input.mine, 'user')
  const theirs = play(mine.board, input.theirs, 'server')
  return {
    start,
    mine: mine.board,
    theirs: theirs.board,
    result: undone(input, start, mine.boards, theirs.boards, ...more),
  }
}

const without = (items, others) => {
  const excluded = new Set(others)
  return items.filter((item) => !excluded.has(item))
}

/** Between `from` and `to`, only the items that `before` and `after` differ in have come or gone, and none is repeated. */
const assertConserved = (itemsOf, boards) => {
  const [before, after, from, to] = boards.map(itemsOf)
  assert.equal(new Set(to).size, to.length, 'an item is repeated')
  assert.deepEqual(without(without(from, to), without(after, before)), [], 'items are lost')
  assert.deepEqual(without(without(to, from), without(before, after)), [], 'items are revived')
}

const contentsOf = (board) => rowsOf(board).map(textOf)

describe.each([
  ['plain lists', plain, contentsOf],
  ['lists with ids', byIds, idsOf],
])('in %s', (_, form, itemsOf) => {
  test('undo removes only items that the step added, and restores only items that the step removed', () =>
    atEachScale(twoWriters(form), (input) => {
      const { start, mine, theirs, result } = played(input)
      assertConserved(itemsOf, [start, mine, theirs, result])
    }))

  test('undoing a move or a sort, and redoing it, never changes which items there are', () =>
    atEachScale(twoWriters(form, ['move', 'sort']), (input) => {
      const { theirs, result } = played(input)
      const redone = played({ ...input, undo: 'keepFiltered' }, ActionCreators.redo()).result
      for (const board of [result, redone]) assert.deepEqual(contentsOf(board).sort(), contentsOf(theirs).sort())
    }))

  test('the items that the step deleted come back', () =>
    atEachScale(twoWriters(form, ['remove']), (input) => {
      const { start, mine, theirs, result } = played(input)
      const expected = [...contentsOf(theirs), ...without(contentsOf(start), contentsOf(mine))]
      assert.deepEqual(contentsOf(result).sort(), expected.sort())
    }))

  test('the items that the step added go, unless the other writer has edited them', () =>
    atEachScale(twoWriters(form, ['add']), (input) => {
      const { start, mine, theirs, result } = played(input)
      const expected = without(contentsOf(theirs), without(contentsOf(mine), contentsOf(start)))
      assert.deepEqual(contentsOf(result).sort(), expected.sort())
    }))

  test('a deleted item comes back next to a surviving neighbour', () =>
    atEachScale(twoWriters(form, ['remove']), (input) => {
      const start = startOf(input, 1)
      const id = idAt(start, input.pick)
      const theirs = play(removed(start, id), input.theirs, 'server')
      const result = undone(input, start, [removed(start, id)], theirs.boards)
      const neighboursIn = (board) => {
        const { list, at } = placeOf(board, id)
        return [board[list][at - 1], board[list][at + 1]].filter(Boolean)
      }
      const present = new Set(itemsOf(theirs.board))
      const surviving = neighboursIn(start).filter((row) => present.has(itemsOf([[row]])[0]))
      assert.deepEqual(removed(result, id), theirs.board)
      // A neighbour that has moved away says nothing about the old place.
      if (surviving.every((row) => theirs.movedIds.has(row.id))) return
      assert.ok(
        neighboursIn(result).some((row) => surviving.some((old) => old.id === row.id)),
        idsOf(result).join(),
      )
    }))

  test('a deleted item that is already there again, in any list, stays as it is', () =>
    atEachScale(twoWriters(form, ['remove']), (input) => {
      const start = startOf(input, 1)
      const id = idAt(start, input.pick)
      const { boards, board } = play(removed(start, id), input.theirs, 'server')
      const theirs = inserted(board, placeAt(board, input.pick >> 2), byId(start).get(id))
      assert.deepEqual(undone(input, start, [removed(start, id)], [...boards, theirs]), theirs)
    }))
})

test('a move in plain lists is not undone if the other writer has since moved, replaced or removed the item', () =>
  atEachScale(
    ({ size, count }) => {
      const change = fc.constantFrom('move', 'replace', 'remove')
      return { form: plain, undo: anyUndo, size, count, change, picks: fc.tuple(pick, pick, pick) }
    },
    ({ picks, change, count, ...input }) => {
      const start = startOf(input, 6)
      const id = idAt(start, picks[0])
      const mine = moved(start, id, farPlace(start, id, picks[1]))
      const changed = {
        move: () => moved(mine, id, farPlace(mine, id, picks[2])),
        replace: () => edited(mine, [id], { title: 'replaced' }),
        remove: () => removed(mine, id),
      }[change]()
      const busy = play(changed, [{ type: 'add', to: 0, count }], 'server').board
      assert.deepEqual(undone(input, start, [mine], [changed, busy]), busy)
    },
  ))

test('with no other writer, undo returns to the state before the step', () =>
  atEachScale(twoWriters(anyForm), (input) => {
    const { start, result } = played({ ...input, theirs: [] })
    assert.deepEqual(result, start)
  }))

test('in lists with ids, a move or a sort is undone whatever the other writer has edited', () =>
  atEachScale(twoWriters(byIds, ['move', 'sort'], ['edit']), (input) => {
    const { start, theirs, result } = played(input)
    const rows = byId(theirs)
    assert.deepEqual(
      result,
      start.map((list) => list.map(({ id }) => rows.get(id))),
    )
  }))

const [small, medium] = SCALES

test('of several pending edits, those that fail neither lose, repeat nor revive an item of the others', () =>
  atEachScale(
    ({ size, actions }) => {
      const types = ['add', 'remove', 'move', 'sort']
      const edit = fc.record({ actions: actions(types), turn: fc.option(pick, { freq: 3 }) })
      return { form: fc.oneof(plain, byIds), size, edits: fc.array(edit, { minLength: 2, maxLength: 9 }) }
    },
    (input) => {
      const { shape, of, after, read } = statesOf(input.form)
      const list = queryOf(shape)
      const start = startOf(input)
      list.put(of(start))
      const edits = input.edits.map(({ actions, turn }, serial) => {
        const before = read(list.data())
        const { boards, board } = play(before, actions, `edit${serial}-`)
        const [added, gone] = [without(idsOf(board), idsOf(before)), without(idsOf(before), idsOf(board))]
        return { turn, added, gone, ...list.edit((data) => after(data, ...boards)) }
      })
      const failed = edits.filter(({ turn }) => turn !== null).sort((a, b) => a.turn - b.turn)
      for (const { undo } of failed) undo()
      const standing = without(edits, failed)
      const expected = without(
        [...idsOf(start), ...standing.flatMap(({ added }) => added)],
        standing.flatMap(({ gone }) => gone),
      )
      assert.deepEqual(idsOf(read(list.data())).sort(), expected.sort())
    },
    [
      { ...small, runs: 60 },
      { ...medium, runs: 4 },
    ],
  ))

test("in an infinite query's pages, undo reaches the rows inside a page", () =>
  atEachScale(
    ({ size }) => {
      const change = fc.constantFrom('edit', 'remove')
      const pages = fc.integer({ min: 1, max: 3 })
      return {
        form: fc.oneof(entities, oneKeyedList),
        size,
        pages,
        change,
        isNested: fc.boolean(),
        isGrown: fc.boolean(),
        picks: fc.tuple(pick, pick),
      }
    },
    ({ form, size, pages, change, isNested, isGrown, picks }) => {
      const { shape, of, after, read } = statesOf(form)
      const page = isNested ? Shape.struct({ rows: shape }) : shape
      const [wrap, unwrap] = isNested ? [(rows) => ({ rows }), ({ rows }) => rows] : [(rows) => rows, (rows) => rows]
      const list = queryOf(Shape.struct({ pages: Shape.array(page) }), INFINITE, 'infiniteQuery')
      const show = (board) => (data) => ({
        pageParams: board.map((_, at) => at),
        pages: board.map((rows, at) => wrap(data?.pages[at] ? after(unwrap(data.pages[at]), [rows]) : of([rows]))),
      })
      const start = boardOf(size + 6, pages)
      const id = idAt(start, picks[0])
      const other = idAt(removed(start, id), picks[1])
      const theirs = (board) => [...edited(board, [other], { note: 'theirs' }), ...(isGrown ? [[{ id: 'next' }]] : [])]
      const mine = change === 'edit' ? edited(start, [id], { title: 'mine' }) : removed(start, id)
      list.put(show(start)(undefined))
      const { undo } = list.edit(show(mine))
      list.edit(show(theirs(mine)))
      undo()
      assert.deepEqual(
        list.data().pages.flatMap((page) => read(unwrap(page))),
        theirs(start),
      )
    },
  ))

test('an undo from before resetApiState does nothing', () =>
  atEachScale(
    twoWriters(anyForm),
    (input) => {
      const { shape, of, after } = statesOf(input.form)
      const list = queryOf(shape)
      const mine = play(startOf(input), input.mine, 'user')
      list.put(of(startOf(input)))
      const { undo } = list.edit((data) => after(data, ...mine.boards))
      const fetched = after(list.data(), ...play(mine.board, input.theirs, 'server').boards)
      list.reset()
      list.put(fetched)
      const state = list.store.getState()
      undo()
      assert.equal(list.store.getState(), state)
    },
    [{ ...small, runs: 30 }],
  ))
