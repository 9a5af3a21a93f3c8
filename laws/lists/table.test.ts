// How lists with ids merge, one law for each pair of changes, through every way of merging and undoing.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import * as Shape from 'fp-ts-btree/Shape'
import { test } from 'vitest'
import { atEachScale, boardOf, edited, farPlace, idAt, inserted, moved, pick, placeAt } from './boards.js'
import { placeOf, range, removed, row } from './boards.js'
import { byIds, MERGES, statesOf, UNDOS } from './states.js'

const retitled = (board, id, title = 'edited') => edited(board, [id], { title })

/**
 * From a board, one of its ids and three numbers, each makes the boards `one` and `other` of the two sides. `merged` is
 * the result, given which side is ours. If it has `conflict`, that is the id, and the result is the winning side.
 */
const TABLE = {
  'both add items at one place: all of them, ours first'(base, _, [to, count]) {
    const place = placeAt(base, to)
    const [ones, others] = ['one', 'other'].map((name) => range(1 + (count % 3)).map((at) => row(`${name}${at}`)))
    const [first, second] = [inserted(base, place, ...ones, ...others), inserted(base, place, ...others, ...ones)]
    return {
      one: inserted(base, place, ...ones),
      other: inserted(base, place, ...others),
      merged: first,
      swapped: second,
    }
  },
  'both add items at different places: all of them'(base, id) {
    const { list, at } = placeOf(base, id)
    const other = inserted(base, { list, at: at + 1 }, row('other'))
    return { one: inserted(base, { list, at }, row('one')), other, merged: inserted(other, { list, at }, row('one')) }
  },
  'both add the same item: one item'(base, _, [here, there]) {
    const [one, other] = [here, there].map((to) => inserted(base, placeAt(base, to), row('new')))
    return { one, other, anyOf: [one, other] }
  },
  'both add an id, with different contents: a conflict'(base, _, [to]) {
    const one = inserted(base, placeAt(base, to), row('new'))
    return { one, other: retitled(one, 'new'), conflict: 'new' }
  },
  'one edits an item, and the other edits, adds, moves or removes its neighbour: both changes'(
    base,
    id,
    [how, to, side],
  ) {
    const { list, at } = placeOf(base, id)
    const [first, second] = side % 2 === 0 ? [at - 1, at + 1] : [at + 1, at - 1]
    const neighbour = (base[list][first] ?? base[list][second]).id
    const other = [
      () => retitled(base, neighbour, 'other'),
      () => inserted(base, { list, at: at + (side % 2) }, row('new')),
      () => moved(base, neighbour, placeAt(removed(base, neighbour), to)),
      () => removed(base, neighbour),
    ][how % 4]()
    return { one: retitled(base, id), other, merged: retitled(other, id) }
  },
  'one edits an item, and the other moves it: the edited item in the new place'(base, id, [to]) {
    const other = moved(base, id, placeAt(removed(base, id), to))
    return { one: retitled(base, id), other, merged: retitled(other, id) }
  },
  'both edit an item, in different fields: both changes'(base, id) {
    const other = edited(base, [id], { note: 'other' })
    return { one: retitled(base, id), other, merged: retitled(other, id) }
  },
  'both edit an item, in the same field: a conflict': (base, id) => ({
    one: retitled(base, id),
    other: retitled(base, id, 'other'),
    conflict: id,
  }),
  'one edits an item, and the other removes it: a conflict': (base, id) => ({
    one: retitled(base, id),
    other: removed(base, id),
    conflict: id,
  }),
  'one moves an item, and the other removes it: removed': (base, id, [to]) => ({
    one: moved(base, id, placeAt(removed(base, id), to)),
    other: removed(base, id),
    merged: removed(base, id),
  }),
  'both move an item to one place: no conflict'(base, id, [to]) {
    const one = moved(base, id, placeAt(removed(base, id), to))
    return { one, other: one, merged: one }
  },
  'both move an item, to different places: one conflict'(base, id, [here, there]) {
    const places = [here, there].map((to) => farPlace(base, id, to))
    fc.pre(places[0].list !== places[1].list || places[0].at !== places[1].at)
    return { one: moved(base, id, places[0]), other: moved(base, id, places[1]), conflict: id, isOfPlace: true }
  },
}

const WAYS = [...Object.keys(MERGES), ...Object.keys(UNDOS)]

test.each(Object.entries(TABLE))('%s', (_, changesOf) =>
  atEachScale(
    ({ size, count }) => ({
      form: byIds,
      way: fc.constantFrom(...WAYS),
      size,
      count,
      picks: fc.tuple(pick, pick, pick, pick),
      isSwapped: fc.boolean(),
      busySide: fc.constantFrom('ours', 'theirs'),
    }),
    ({ form, way, size, count, picks: [which, ...picks], isSwapped, busySide }) => {
      const { shape, lists, of, after, read } = statesOf(form)
      const isLarge = size > 9
      const board = boardOf(6 + (size % 10), lists)
      const {
        one,
        other,
        merged,
        swapped = merged,
        anyOf,
        conflict,
        isOfPlace,
      } = changesOf(board, idAt(board, which), picks)
      const sides = isSwapped ? { ours: other, theirs: one } : { ours: one, theirs: other }

      // A large board starts with more rows, of which one side edits `count` as well.
      const padding = range(isLarge ? size : 0).map((at) => row(`padding${at}`))
      const busy = padding.map((row, at) => (at < count ? { ...row, note: 'busy' } : row))
      const padded = (board, rows = busy) => board.with(0, [...rows, ...board[0]])
      const base = of(padded(board, padding))
      const stateOf = (side) => after(base, padded(sides[side], side === busySide ? busy : padding))
      const versions = { base, ours: stateOf('ours'), theirs: stateOf('theirs') }

      // Undo and revert may put a restored item before one that was added later, so there either order is right.
      const isMerge = way.startsWith('merge3')
      const allowed =
        anyOf ?? (conflict !== undefined ? [sides.ours] : isMerge ? [isSwapped ? swapped : merged] : [merged, swapped])
      const assertAllowed = (state) => {
        const expected = allowed.map((board) => padded(board))
        const actual = read(state)
        assert.deepEqual(
          actual,
          expected.find((board) => JSON.stringify(board) === JSON.stringify(actual)) ?? expected[0],
        )
      }
      if (way in UNDOS) return assertAllowed(UNDOS[way](shape, versions.theirs, base, versions.ours))

      const result = MERGES[way](shape, versions)
      // A merge of an adapter's states has never had a conflict over their order. Ours wins.
      if (isOfPlace && form.container === 'adapter') return assertAllowed(result.right)
      assert.equal(result.left?.length, conflict === undefined ? undefined : 1)
      if (conflict === undefined) return assertAllowed(result.right)
      assert.ok(result.left[0].path.includes(conflict), `the path is ${result.left[0].path}`)
      for (const side of ['ours', 'theirs']) {
        const resolved = read(Shape.merge3With(shape, (conflict) => conflict[side])(versions))
        assert.deepEqual(resolved, padded(sides[side]))
      }
    },
  ),
)
