// Merging two writers' changes of lists, whatever those changes are.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import * as Shape from 'fp-ts-btree/Shape'
import { describe, test } from 'vitest'
import { atEachScale, boardOf, byId, idAt, idsOf, pick, play, rowsOf, SCALES, textOf } from './boards.js'
import { adapter, anyForm, anyMerge, byIds, entities, MERGES, oneKeyedList, plain, statesOf } from './states.js'

const twoWriters =
  (form, ourTypes?, theirTypes?) =>
  ({ size, actions }) => ({
    form,
    merge: anyMerge,
    size,
    ours: actions(ourTypes),
    theirs: actions(theirTypes),
    isSwapped: fc.boolean(),
    pick,
  })

const played = (input) => {
  const { shape, lists, of, after, read } = statesOf(input.form)
  const base = boardOf(input.size, lists)
  const sides = [play(base, input.ours, 'first'), play(base, input.theirs, 'second')]
  const [ours, theirs] = input.isSwapped ? sides.toReversed() : sides
  const state = of(base)
  const versions = { base: state, ours: after(state, ...ours.boards), theirs: after(state, ...theirs.boards) }
  return { shape, read, versions, base, ours, theirs, sides }
}

const rightOf = (result) => {
  assert.deepEqual(result.left, undefined)
  return result.right
}

/** Each list's ids, without those that `others` lacks. */
const orderAmong = (board, others) => {
  const ids = new Set(others)
  return board.map((rows) => rows.map(({ id }) => id).filter((id) => ids.has(id)))
}

const assertAgrees = (merged, side) =>
  assert.deepEqual(orderAmong(merged, idsOf(side)), orderAmong(side, idsOf(merged)))

/** For each number, the length of the longest ascending subsequence that ends with it. */
const ascents = (numbers) => {
  const least = []
  return numbers.map((number) => {
    const length = least.findLastIndex((other) => other < number) + 1
    least[length] = number
    return length + 1
  })
}

/**
 * The `ids` that some shortest explanation of `board` moves within their list. A merge sees only states, and when two
 * neighbours have swapped, either may be the one that moved.
 */
const perhapsMoved = (base, board, ids) =>
  orderAmong(base, ids).flatMap((old, list) => {
    const oldPlaces = new Map(old.map((id, at) => [id, at]))
    const places = board[list].flatMap(({ id }) => oldPlaces.get(id) ?? [])
    const [upTo, from] = [ascents(places), ascents(places.map((at) => -at).reverse()).reverse()]
    const longest = Math.max(...upTo)
    const ranks = upTo.map((length, at) => (length + from[at] - 1 === longest ? length : 0))
    const isAlwaysKept = (rank) => rank > 0 && ranks.indexOf(rank) === ranks.lastIndexOf(rank)
    return places.filter((_, at) => !isAlwaysKept(ranks[at])).map((at) => old[at])
  })

test('a change by one side alone is the result', () =>
  atEachScale(twoWriters(anyForm), (input) => {
    const { shape, read, versions, sides } = played({ ...input, theirs: [] })
    assert.deepEqual(read(rightOf(MERGES[input.merge](shape, versions))), sides[0].board)
  }))

describe('in plain lists', () => {
  test('a Right never repeats, revives or loses an item that occurs at most once in each version', () =>
    atEachScale(twoWriters(plain), (input) => {
      const { shape, read, versions, ...boards } = played(input)
      const result = MERGES[input.merge](shape, versions)
      if (result._tag === 'Left') return
      const itemsOf = (board) => new Set(rowsOf(board).map(textOf))
      const [base, ours, theirs] = [boards.base, boards.ours.board, boards.theirs.board].map(itemsOf)
      const expected = [...new Set([...ours, ...theirs])].filter(
        (item) => !base.has(item) || (ours.has(item) && theirs.has(item)),
      )
      assert.deepEqual(rowsOf(read(result.right)).map(textOf).sort(), expected.sort())
    }))

  test("repeated items keep diff3's answer: changes apart from each other merge, and changes that touch conflict", () => {
    const textFrom = (letters) => fc.array(fc.constantFrom(...letters), { maxLength: 6 })
    const [heads, tails] = ['ab', 'xy'].map((letters) => fc.tuple(textFrom(letters), textFrom(letters)))
    const merge = Shape.merge3(Shape.array())
    const property = fc.property(heads, tails, ([head, ourHead], [tail, theirTail]) => {
      const text = (head, tail) => [...head, '', '', ...tail]
      const base = text(head, tail)
      const apart = merge({ base, ours: text(ourHead, tail), theirs: text(head, theirTail) })
      assert.deepEqual(rightOf(apart), text(ourHead, theirTail))
      assert.equal(merge({ base, ours: [...base, 'p', 'p'], theirs: [...base, 'q', 'q'] })._tag, 'Left')
    })
    fc.assert(property)
  })
})

describe('in lists with ids', () => {
  /** With every conflict decided for one side. */
  const resolved = (input) => {
    const { shape, read, versions, ...boards } = played(input)
    const winner = input.pick % 2 === 0 ? 'ours' : 'theirs'
    return { ...boards, winner, merged: read(Shape.merge3With(shape, (conflict) => conflict[winner])(versions)) }
  }

  test('each item is there at most once, and its membership and fields merge whatever became of its place', () =>
    atEachScale(twoWriters(byIds), (input) => {
      const { merged, winner, ...boards } = resolved(input)
      const [base, ours, theirs] = [boards.base, boards.ours.board, boards.theirs.board].map(byId)
      const choose = (base, ours, theirs) =>
        base === theirs ? ours : base === ours ? theirs : { ours, theirs }[winner]
      const expected = [...new Set([...ours.keys(), ...theirs.keys()])].flatMap((id) => {
        const rows = [base, ours, theirs].map((side) => side.get(id))
        if (rows.includes(undefined)) return choose(...rows) ?? []
        return { id, title: choose(...rows.map((row) => row.title)), note: choose(...rows.map((row) => row.note)) }
      })
      assert.deepEqual(rowsOf(merged).map(textOf).sort(), expected.map(textOf).sort())
    }))

  test('items that neither side moved keep their order', () =>
    atEachScale(twoWriters(byIds, ['add', 'remove', 'move', 'move'], ['add', 'edit', 'move', 'move']), (input) => {
      const { merged, base, ours, theirs } = resolved(input)
      const kept = orderAmong(ours.board, idsOf(theirs.board)).flat()
      const suspects = [ours, theirs].flatMap(({ board, movedIds }) => [
        ...movedIds,
        ...[idsOf(board), kept].flatMap((ids) => perhapsMoved(base, board, ids)),
      ])
      const isSuspect = new Set(suspects)
      const unmoved = idsOf(merged).filter((id) => !isSuspect.has(id))
      assert.deepEqual(orderAmong(merged, orderAmong(base, unmoved).flat()), orderAmong(base, unmoved))
    }))

  test("if only one side reorders, there is no conflict, and the result has that side's order", () =>
    atEachScale(twoWriters(byIds, ['add', 'remove', 'move', 'sort'], ['add', 'remove']), (input) => {
      const { shape, read, versions, sides } = played(input)
      assertAgrees(read(rightOf(MERGES[input.merge](shape, versions))), sides[0].board)
    }))

  test("if the sides' orders do not contradict each other, there is no conflict, and the result agrees with both", () =>
    atEachScale(
      (scale) => ({
        ...twoWriters(byIds, ['add', 'remove'], ['add', 'remove'])(scale),
        shared: scale.actions(['move', 'sort']),
      }),
      ({ shared, ...input }) => {
        const both = { ...input, ours: [...shared, ...input.ours], theirs: [...shared, ...input.theirs] }
        const { shape, read, versions, sides } = played(both)
        const merged = read(rightOf(MERGES[input.merge](shape, versions)))
        for (const { board } of sides) assertAgrees(merged, board)
      },
    ))

  test('an id that is met twice is a TypeError with its path', () =>
    atEachScale(
      ({ size }) => ({ form: oneKeyedList, size, pick, side: fc.constantFrom('ours', 'theirs') }),
      ({ form, size, pick, side }) => {
        const { shape, of, after } = statesOf(form)
        const [rows] = boardOf(size + 1, 1)
        const base = of([rows])
        const twice = after(base, [[{ id: 'twice' }, ...rows.toSpliced(pick % rows.length, 0, { id: 'twice', n: 2 })]])
        const states = { base, ours: after(base, [rows.slice(1)]), theirs: after(base, [rows.slice(1)]), [side]: twice }
        const versions = Object.fromEntries(Object.entries(states).map(([name, cards]) => [name, { cards }]))
        assert.throws(() => Shape.merge3(Shape.struct({ cards: shape }))(versions), {
          name: 'TypeError',
          message: /cards.*twice/s,
        })
      },
      SCALES.map((scale) => ({ ...scale, runs: scale.runs / 2 })),
    ))
})

describe("an adapter's order", () => {
  const reorders = ['add', 'remove', 'move', 'sort']

  test("merges as a keyed list's order does when ours wins, in adapter.merge3 and through its shape", () =>
    atEachScale(twoWriters(entities, reorders, reorders), (input) => {
      const list = played({ ...input, form: { ...input.form, matching: 'keyed', container: 'array' } })
      const { shape, read, versions } = played(input)
      const expected = list.read(Shape.merge3With(list.shape, ({ ours }) => ours)(list.versions))
      for (const result of [adapter.merge3(versions), Shape.merge3(shape)(versions)]) {
        assert.deepEqual(read(rightOf(result)), expected)
      }
    }))

  test('keeps the place of an entity whose id changes', () =>
    atEachScale(twoWriters(entities), (input) => {
      const { read, versions, ours } = played(input)
      const id = idAt(ours.board, input.pick)
      const renamed = adapter.updateOne(versions.ours, { id: id ?? 'absent', changes: { id: 'renamed' } })
      assert.deepEqual(
        idsOf(read(renamed)),
        idsOf(ours.board).map((other) => (other === id ? 'renamed' : other)),
      )
    }))
})
