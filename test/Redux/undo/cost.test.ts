// The work at n and at 5n, counted as comparisons of keys. Quadratic work would grow 25 times.
import * as BT from 'fp-ts-btree/BTree'
import { ActionCreators, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import { describe, expect, test } from 'vitest'
import { comparisonsIn, counting, range } from '../counting.js'

const shape = Shape.btree(counting)
const put = (key, value) => BT.upsertAt(counting)(key, value)
const user = (edit, group = 'drag') => ({ type: 'user', edit, group })
const server = (edit) => ({ type: 'server', edit })
const reducerOf = (initial, options) =>
  undoable((state = initial, { edit }) => (edit ? edit(state) : state), {
    filter: ({ type }) => type === 'user',
    groupBy: ({ group }) => group,
    ...options,
  })
const run = (reducer, actions, start = reducer()) => actions.reduce((state, action) => reducer(state, action), start)

describe.each([
  ['keepFiltered', { shape, keepFiltered: true }, ActionCreators.undo()],
  ['keepFiltered and a revert', { shape, keepFiltered: true }, ActionCreators.revert(1)],
  ['shape', { shape }, ActionCreators.revert(1)],
  ['syncFilter', { shape, syncFilter: true }, ActionCreators.revert(1)],
])('with %s, a long group between filtered actions', (_, options, takeBack) => {
  const reducer = reducerOf(BT.empty, options)
  const drag = (count) => range(count).flatMap((at) => [user(put(2 * at, 'mine')), server(put(2 * at + 1, 'theirs'))])

  test("takes near-linear work, and is undone without the server's changes", () => {
    const work = (count) =>
      comparisonsIn(() => {
        const { present } = run(reducer, [...drag(count), takeBack])
        expect(BT.keys(present)).toEqual(range(count).map((at) => 2 * at + 1))
      })
    expect(work(1_000)).toBeLessThan(10 * work(200))
  })

  test('keeps two states once it has ended', () => {
    const ends = [user(put(-1, 'next'), null), ActionCreators.undo()]
    for (const end of ends) {
      const [, step] = BT.values(run(reducer, [...drag(100), end]).steps)
      expect(step.own.length).toBeLessThanOrEqual(2)
    }
  })
})

test('a row that a long group added, and that the server then edited, stays as a whole', () => {
  const rows = Shape.btree(counting, Shape.struct({}))
  const edit = (changes) => (tree) => put(0, { ...BT.lookup(counting)(0, tree).value, ...changes })(tree)
  const drag = range(40).flatMap((at) => [user(edit({ x: at })), server(put(1, { at }))])
  const actions = [...drag, server(edit({ seen: true })), ActionCreators.undo()]
  const { present } = run(reducerOf(BT.empty, { shape: rows, keepFiltered: true }), actions)
  expect(BT.values(present)).toEqual([{ x: 39, seen: true }, { at: 39 }])
})

test('a group that conflicts with every filtered action keeps a bounded number of states, and does not revert', () => {
  const drag = (count) => range(count).flatMap((at) => [user(put(0, `mine ${at}`)), server(put(0, `theirs ${at}`))])
  const [short, long] = [100, 500].map((count) => run(reducerOf(BT.empty, { shape }), drag(count).slice(0, -1)))
  expect(BT.values(long.steps)[1].own.length).toBe(BT.values(short.steps)[1].own.length)
  expect(Timeline.revert(Shape.merge3(shape))(1)(long)._tag).toBe('Left')
})
