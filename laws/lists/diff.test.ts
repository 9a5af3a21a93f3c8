// Equality, diff, apply, reconcile and saving, for two versions of a state with lists.
import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Codec from 'fp-ts-btree/Codec'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import { MemoryLevel } from 'memory-level'
import { describe, test } from 'vitest'
import {
  atEachScale,
  boardOf,
  edited,
  farPlace,
  idAt,
  moved,
  pick,
  play,
  range,
  rowsOf,
  SCALES,
  textOf,
} from './boards.js'
import { anyForm, anyUndo, byIds, entities, oneKeyedList, statesOf, UNDOS, viaJson } from './states.js'

const [small] = SCALES

const oneWriter =
  (form, types?) =>
  ({ size, actions }) => ({ form, size, actions: actions(types), picks: fc.tuple(pick, pick) })

const played = ({ form, size, actions }) => {
  const states = statesOf(form)
  const start = boardOf(size, states.lists)
  const { boards, board } = play(start, actions, 'writer')
  const first = states.of(start)
  return { ...states, start, board, first, second: states.after(first, ...boards) }
}

const applied = (shape, changes, state) => {
  const result = Shape.apply(shape)(changes)(state)
  assert.deepEqual(result.left, undefined)
  return result.right
}

test('a diff is empty exactly when getEq holds, which is when the lists have the same rows in the same order', () =>
  atEachScale(oneWriter(anyForm), (input) => {
    const { shape, start, board, first, second } = played(input)
    const isEqual = isDeepStrictEqual(start, board)
    assert.equal(Shape.getEq(shape).equals(first, second), isEqual)
    assert.equal(Shape.diff(shape)(second)(first).length === 0, isEqual)
  }))

test('an item or entity that only moved is one change, whose path ends with its id', () =>
  atEachScale(oneWriter(byIds), ({ form, size, picks }) => {
    const { shape, lists, of, after } = statesOf(form)
    const start = boardOf(size + 6, lists)
    const id = idAt(start, picks[0])
    const first = of(start)
    const changes = Shape.diff(shape)(after(first, moved(start, id, farPlace(start, id, picks[1]))))(first)
    assert.deepEqual(
      changes.map(({ path }) => path.at(-1)),
      [id],
    )
  }))

test("a diff of an adapter's state that needs no place has no further fields", () =>
  atEachScale(oneWriter(entities, ['edit', 'remove']), (input) => {
    const { shape, first, second } = played(input)
    for (const change of Shape.diff(shape)(second)(first))
      assert.deepEqual(Object.keys(change).sort(), ['after', 'before', 'path'])
  }))

describe('apply', () => {
  test('of a diff gives the later state, also after JSON, and on a state that was built apart', () =>
    atEachScale(oneWriter(anyForm), (input) => {
      const { shape, of, read, start, board, first, second } = played(input)
      const changes = Shape.diff(shape)(second)(first)
      assert.deepEqual(read(applied(shape, changes, first)), board)
      const remote = applied(shape, viaJson(changes), viaJson(of(start)))
      assert.deepEqual(read(remote), board)
      assert.ok(Shape.getEq(shape).equals(remote, second))
      assert.deepEqual(read(applied(shape, viaJson(Shape.diff(shape)(first)(second)), remote)), start)
    }))

  test('gives conflicts if a change finds something other than its before', () =>
    atEachScale(oneWriter(anyForm), ({ form, size, picks }) => {
      const { shape, lists, of, after, read } = statesOf(form)
      const start = boardOf(size + 2, lists)
      const ids = picks.map((pick) => idAt(start, pick))
      const first = of(start)
      const changes = Shape.diff(shape)(after(first, edited(start, ids, { title: 'sent' })))(first)
      const diverged = edited(start, [ids[0]], { title: 'diverged' })
      const state = after(first, diverged)
      assert.ok(Shape.apply(shape)(changes)(state).left.length > 0)
      assert.deepEqual(read(state), diverged)
    }))

  test('never reaches a prototype, whatever the path', () => {
    const names = fc.array(fc.constantFrom('__proto__', 'constructor', 'prototype', 'todo', 0), {
      minLength: 1,
      maxLength: 3,
    })
    const before = fc.constantFrom({ _tag: 'None' }, { _tag: 'Some', value: {} })
    atEachScale(
      ({ size }) => ({ form: anyForm, size, names, before, isInRow: fc.boolean(), hasField: fc.boolean() }),
      ({ form, size, names, before, isInRow, hasField }) => {
        const { shape, lists, of, read } = statesOf(form)
        const start = boardOf(size + 1, lists)
        const [real] = Shape.diff(shape)(of(edited(start, [idAt(start, 0)], { title: 'other' })))(of(start))
        const path = [...(isInRow ? real.path.slice(0, -1) : []), ...names, ...(hasField ? ['polluted'] : [])]
        let result
        try {
          result = Shape.apply(shape)(viaJson([{ path, before, after: { _tag: 'Some', value: { polluted: true } } }]))(
            of(start),
          )
        } catch (error) {
          assert.ok(error instanceof TypeError)
        }
        const reached = result?._tag === 'Right' ? [result.right, ...rowsOf(read(result.right))] : []
        for (const object of [{}, [], Object, ...reached]) assert.ok(!('polluted' in Object.getPrototypeOf(object)))
      },
      [small],
    )
  })

  test('refuses a malformed change with a TypeError that names it', () => {
    const damage = fc.constantFrom<object>(
      { path: undefined },
      { path: 'todo' },
      { before: undefined },
      { before: { _tag: 'Maybe' } },
      { after: null },
      { after: 3 },
    )
    atEachScale(
      (scale) => ({ ...oneWriter(anyForm)(scale), damage }),
      (input) => {
        const { shape, first, second } = played(input)
        const changes = Shape.diff(shape)(second)(first)
        fc.pre(changes.length > 0)
        const at = input.picks[0] % changes.length
        const damaged = viaJson(changes.with(at, { ...changes[at], ...input.damage }))
        assert.throws(() => Shape.apply(shape)(damaged)(first), {
          name: 'TypeError',
          message: new RegExp(`\\b${at}\\b`),
        })
      },
      [small],
    )
  })
})

test("reconcile equals the next state, and keeps every equal item's object however its list was reordered", () =>
  atEachScale(oneWriter(anyForm), (input) => {
    const { shape, read, start, board, first, second } = played(input)
    const result = Shape.reconcile(shape)(viaJson(second))(first)
    assert.deepEqual(read(result), board)
    if (isDeepStrictEqual(start, board)) assert.equal(result, first)
    const old = read(first).map((rows) => new Map(rows.map((row) => [textOf(row), row])))
    const copied = read(result).flatMap((rows, list) =>
      rows.filter((row) => (old[list].get(textOf(row)) ?? row) !== row),
    )
    assert.deepEqual(copied, [])
  }))

test('between versions of a keyed sequence, the work follows the changes and not the length', () => {
  let calls = 0
  const shape = Shape.keyed(Shape.seq(), { id: (item) => (calls++, item) })
  const [short, long] = [2_000, 50_000].map((size) => Seq.fromReadonlyArray(range(size)))
  const move = (seq, [from, to]) => Seq.insertAt(to, Seq.lookup(from)(seq).value)(Seq.deleteAt(from)(seq).value).value
  const moves = fc.array(fc.tuple(fc.nat(999), fc.nat(999)), { minLength: 1, maxLength: 4 })
  const property = fc.property(moves, moves, (ourMoves, theirMoves) => {
    const work = (base) => {
      const scaled = (moves) => moves.map((places) => places.map((at) => (at * base.size) / 1_000)).reduce(move, base)
      const [ours, theirs] = [scaled(ourMoves), scaled(theirMoves)]
      calls = 0
      Shape.diff(shape)(ours)(base)
      Shape.merge3(shape)({ base, ours, theirs })
      Shape.reconcile(shape)(ours)(base)
      return calls
    }
    assert.ok(work(long) <= 4 * work(short) + 1_000)
  })
  fc.assert(property, { numRuns: 15 })
})

test('a keyed list is stored exactly as its list is', () => {
  const property = fc.asyncProperty(fc.record(oneWriter(oneKeyedList)(SCALES[1])), async (input) => {
    const { shape, read, board, second } = played(input)
    const list = statesOf({ ...input.form, matching: 'plain' }).shape
    assert.deepEqual(Codec.shared(shape).encode(second), Codec.shared(list).encode(second))
    const db = new MemoryLevel()
    await Store.make({ db, shape: list }).save('list', second)()
    assert.deepEqual(read((await Store.make({ db, shape }).load('list')()).right), board)
  })
  return fc.assert(property, { numRuns: 10 })
})

describe('optional', () => {
  const holding = (shape) => Shape.struct({ lists: Shape.optional(shape) })

  test('goes by its shape where every version has a value', () =>
    atEachScale(
      (scale) => ({ ...oneWriter(anyForm)(scale), others: scale.actions(), undo: anyUndo }),
      (input) => {
        const { shape, start, after, read, first, second } = played(input)
        const third = after(first, ...play(start, input.others, 'other').boards)
        const optional = Shape.optional(shape)
        const outcomes = (shape) => {
          const merged = Shape.merge3(shape)({ base: first, ours: second, theirs: third })
          const undone = read(UNDOS[input.undo](shape, second, first, third))
          return [Shape.diff(shape)(second)(first), merged.left ?? read(merged.right), undone]
        }
        assert.deepEqual(outcomes(optional), outcomes(shape))
      },
      [{ ...small, runs: 60 }],
    ))

  test('holds null, undefined or nothing, through equality, diff, apply, merge, reconcile, undo and Codec', () => {
    const slot = fc.constantFrom('first', 'second', 'null', 'undefined', 'absent')
    atEachScale(
      (scale) => ({ ...oneWriter(anyForm)(scale), from: slot, to: slot, undo: anyUndo }),
      (input) => {
        const { shape: inner, read, first, second } = played(input)
        const shape = holding(inner)
        const values = { first, second, null: null, undefined }
        const [from, to] = [input.from, input.to].map((name) => (name === 'absent' ? {} : { lists: values[name] }))
        const shown = ({ lists }) => lists && read(lists)
        const changes = Shape.diff(shape)(to)(from)
        assert.equal(Shape.getEq(shape).equals(from, to), isDeepStrictEqual(shown(from), shown(to)))
        const codec = Codec.shared(shape)
        const results = [
          applied(shape, viaJson(changes), from),
          Shape.merge3(shape)({ base: from, ours: { ...from, other: 1 }, theirs: to }).right,
          Shape.reconcile(shape)(to)(from),
          UNDOS[input.undo](shape, to, from, { ...from, other: 1 }),
          codec.decode(viaJson(codec.encode(to))).right,
        ]
        assert.deepEqual(
          results.map(shown),
          results.map(() => shown(to)),
        )
      },
      [small],
    )
  })
})
