import fc from 'fast-check'
import * as BT from 'fp-ts-btree/BTree'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Order from 'fp-ts-btree/Order'
import { ActionCreators, createTreeAdapter, excludeAction, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import { MemoryLevel } from 'memory-level'
import { describe, expect, test } from 'vitest'
import { readsIn, watched } from '../../support/reads.js'
import { storeOf } from '../support.js'

const { undo, redo, revert } = ActionCreators
const filter = excludeAction('server')
const reducerFrom =
  (initial) =>
  (state = initial, { edit }) =>
    edit ? edit(state) : state
const user = (edit, group?) => ({ type: 'user', edit, group })
const server = (edit) => ({ type: 'server', edit })
const run = (reducer, ...actions) => actions.reduce((timeline, action) => reducer(timeline, action), reducer())

const adapter = createTreeAdapter()
const { selectAll, selectIds } = adapter.getSelectors()
const shape = adapter.shape(Shape.struct({}))
const upsert = (entity) => (state) => adapter.upsertOne(state, entity)
const remove = (id) => (state) => adapter.removeOne(state, id)
const entities = reducerFrom(adapter.getInitialState())

/** A list's text after the user's edit, the server's, an undo and any more actions. */
const undoneIn =
  (shape, listOf = (text) => [...text], textOf = (list) => list.join('')) =>
  (first, edited, pushed, ...more) => {
    const reducer = undoable(reducerFrom(listOf(first)), { shape, filter, keepFiltered: true })
    const actions = [user(() => listOf(edited)), server(() => listOf(pushed)), undo(), ...more]
    return textOf(run(reducer, ...actions).present)
  }

describe('keepFiltered', () => {
  const reducer = undoable(entities, { shape, filter, keepFiltered: true })

  test("undoes the rest of a step, one of whose fields the server has changed, after a Store's load too", async () => {
    const timeline = run(
      reducer,
      server(upsert({ id: 1, title: 'a', done: false })),
      user(upsert({ id: 1, title: 'b', done: true })),
      server(upsert({ id: 1, title: 'c' })),
    )
    const db = new MemoryLevel()
    await Store.make({ db, shape: Shape.timeline(shape) }).save('notes', timeline)()
    const loaded = await Store.make({ db, shape: Shape.timeline(shape) }).load('notes')()
    for (const store of [storeOf(reducer, timeline), storeOf(reducer, loaded.right)]) {
      store.dispatch(undo())
      expect(selectAll(store.getState().present)).toEqual([{ id: 1, title: 'c', done: false }])
      store.dispatch(redo())
      expect(selectAll(store.getState().present)).toEqual([{ id: 1, title: 'c', done: true }])
    }
  })

  test('puts a removed entity back in its place, and never one that the server removed', () => {
    const three = [1, 2, 3].map((id) => server(upsert({ id })))
    expect(selectIds(run(reducer, ...three, user(remove(2)), server(upsert({ id: 4 })), undo()).present)).toEqual([
      1, 2, 3, 4,
    ])
    expect(selectIds(run(reducer, user(upsert({ id: 1 })), server(remove(1)), undo(), redo()).present)).toEqual([])
  })

  test.each([
    ['an append before one of the server', 'ab', 'abX', 'abXs', 'abs'],
    ['a removal where the server then inserted', 'abc', 'ac', 'asc', 'absc'],
    ['a removal that the server took back', 'abc', 'ac', 'abC', 'abC'],
    ['an edit beside one of the server', 'abc', 'aXc', 'aXs', 'abs'],
    ['edits of which the server changed one', 'abcd', 'XYZd', 'XsZd', 'ascd'],
    ['insertions of which the server changed one', 'ab', 'aXYZb', 'aXsZb', 'asb'],
  ])('in a list, undoes %s', (_, start, mine, pushed, expected) => {
    const undone = undoneIn(Shape.array())
    expect(undone(start, mine, pushed)).toBe(expected)
    expect(undone(start, mine, pushed, redo())).toBe(pushed)
  })

  test('makes a step of going back to the last recorded state', () => {
    const numbers = undoable(reducerFrom(0), { shape: Shape.value(), filter, keepFiltered: true })
    expect(
      run(
        numbers,
        server(() => 1),
        user(() => 0),
        undo(),
      ).present,
    ).toBe(1)
  })

  test('costs what the step changed, whatever came before and after it', () => {
    const put = (key) => BT.upsertAt(Order.number)(key, -1)
    const cost = (size, others) => {
      const initial = watched(BT.fromEntries(Order.number)(Array.from({ length: size }, (_, id) => [id, id])))
      const trees = undoable(reducerFrom(initial), { shape: Shape.btree(Order.number), filter, keepFiltered: true })
      const spread = (actor, offset) => Array.from({ length: others }, (_, at) => actor(put(at * 50 + offset)))
      const timeline = run(trees, ...spread(user, 1), user(put(size - 1)), ...spread(server, 2))
      return readsIn(() => expect(BT.max(trees(timeline, undo()).present).value).toEqual([size - 1, size - 1]))
    }
    expect(cost(50_000, 500)).toBeLessThan(3 * cost(1_000, 2))
  })

  test('needs a shape', () => {
    expect(() => undoable(entities, { keepFiltered: true })).toThrow('give undoable the option shape')
    expect(() => undoable(entities, { shape: adapter })).toThrow('The shape must be a Shape')
  })
})

describe.each([
  ['merge3', { merge3: adapter.merge3 }],
  ['shape', { shape }],
  ['syncFilter', { shape, syncFilter: true }],
  ['keepFiltered', { shape, keepFiltered: true }],
])('with %s, a revert keeps what the server sent', (_, options) => {
  const reducer = undoable(entities, { ...options, filter, groupBy: ({ group }) => group })
  const [mine, pushed] = [(id, group?) => user(upsert({ id }), group), (id) => server(upsert({ id }))]
  const idsAfter = (...actions) => selectIds(run(reducer, ...actions).present)

  test('before the step and after it', () => {
    expect(idsAfter(pushed('before'), mine(1), pushed('after'), mine(2), revert(1))).toEqual(['before', 'after', 2])
  })

  test('within a group', () => {
    expect(idsAfter(mine(1, 'drag'), pushed('within'), mine(2, 'drag'), revert(1))).toEqual(['within'])
  })
})

describe.each([
  ['an array', undoneIn(Shape.array(Shape.value()))],
  [
    'a sequence',
    undoneIn(
      Shape.seq(),
      (text) => Seq.fromReadonlyArray([...text]),
      (seq) => Seq.toReadonlyArray(seq).join(''),
    ),
  ],
])('in %s', (_, undone) => {
  test.each([
    ['a moved item that the server removed stays out', 'abcde', 'bcdea', 'bcde', 'bcde'],
    ['a moved item that the server moved is not doubled', 'abcdef', 'bcdefa', 'bcadef', 'bcadef'],
    ['a moved item that the server changed is not doubled', 'abcde', 'bcdea', 'bcdeA', 'bcdeA'],
    ['of two swapped items, the one that is left goes back', 'abcde', 'ebcda', 'ebcd', 'bcde'],
    ['a removal beside a blocked move is undone', 'abcdef', 'cdefa', 'cdef', 'bcdef'],
    ['an inserted item goes from where the server has moved it', 'abcd', 'abxcd', 'abcdx', 'abcd'],
    ['an inserted item goes when the server has moved its neighbour', 'abcd', 'abxcd', 'abcxd', 'abcd'],
    ['cells keep their places', '....', 'X..X', 'XO.X', '.O..'],
    ['two cells that swapped stay, once the server has overwritten one', '1--0', '0--1', '0--2', '0--2'],
    ['a cell is undone whatever became of another', '1--0', '3--4', '3--2', '1--2'],
  ])('%s', (_, first, edited, pushed, expected) => expect(undone(first, edited, pushed)).toBe(expected))

  test('an inserted item goes after more changes than are told apart', () => {
    expect(undone('abcd', 'abxcd', `bxcd${'n'.repeat(1100)}`)).toBe(`bcd${'n'.repeat(1100)}`)
  })

  test('whatever both move or remove, undo and redo neither lose, double nor revive an item of the server', () => {
    const place = fc.nat(6)
    const moves = fc.array(fc.tuple(place, place), { minLength: 1, maxLength: 3 })
    const moved = (text, [from, to]) => [...text].toSpliced(from, 1).toSpliced(to, 0, text[from]).join('')
    const property = fc.property(moves, moves, fc.subarray([...'abcdefg'], { maxLength: 2 }), (mine, its, gone) => {
      const edited = mine.reduce(moved, 'abcdefg')
      const pushed = [...its.reduce(moved, edited)].filter((item) => !gone.includes(item)).join('')
      for (const more of [[], [redo()]]) {
        expect([...undone('abcdefg', edited, pushed, ...more)].sort()).toEqual([...pushed].sort())
      }
    })
    fc.assert(property, { numRuns: 2000 })
  })
})
