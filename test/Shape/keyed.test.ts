import * as BT from 'fp-ts-btree/BTree'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { describe, expect, test } from 'vitest'
import { readsIn, watched } from '../support/reads.js'

const range = (count) => Array.from({ length: count }, (_, at) => at)
const letters = Shape.keyed(Shape.array())
const versions = (base, ours, theirs) => ({ base: [...base], ours: [...ours], theirs: [...theirs] })

describe('an item that two sides move', () => {
  const moves = versions('abcdef', 'bcadef', 'bcdefa')

  test.each([
    ['ours', (conflict) => conflict.ours, 'bcadef'],
    ['theirs', (conflict) => conflict.theirs, 'bcdefa'],
    ['none', () => O.none, 'bcdef'],
  ])('goes where the answer %s says', (_, resolve, expected) =>
    expect(Shape.merge3With(letters, resolve)(moves).join('')).toBe(expected),
  )

  test('is no conflict if both swap the same neighbours', () =>
    expect(Shape.merge3(letters)(versions('abc', 'bac', 'bacd'))).toEqual(E.right([...'bacd'])))
})

describe('exclusive lists in a map of columns', () => {
  const shape = Shape.btree(Order.string, Shape.keyed(Shape.array(), { exclusive: true }))
  const board = (columns) =>
    BT.fromEntries(Order.string)(Object.entries(columns).map(([name, cards]) => [name, [...cards]]))

  test('a card whose new column the resolver drops stays in its old one', () => {
    const merged = Shape.merge3With(
      shape,
      (conflict) => conflict.ours,
    )({
      base: board({ todo: 'ab', done: '' }),
      ours: board({ todo: 'ab' }),
      theirs: board({ todo: 'b', done: 'a' }),
    })
    expect(BT.toReadonlyArray(merged)).toEqual([['todo', ['a', 'b']]])
  })

  test('a move to another list is one change', () => {
    expect(Shape.diff(shape)(board({ todo: 'b', done: 'ca' }))(board({ todo: 'ab', done: 'c' }))).toEqual([
      { path: ['todo', 'a'], before: O.some('a'), after: O.some('a'), to: ['done'], follows: 'c' },
    ])
  })

  test('the same holds if ours moved the card and the resolver takes theirs', () => {
    const merged = Shape.merge3With(
      shape,
      (conflict) => conflict.theirs,
    )({
      base: board({ todo: 'ab', done: '' }),
      ours: board({ todo: 'b', done: 'a' }),
      theirs: board({ todo: 'ab' }),
    })
    expect(BT.toReadonlyArray(merged)).toEqual([['todo', ['a', 'b']]])
  })

  test('a move of a card that is gone conflicts, and says what it would have left', () => {
    const changes = Shape.diff(shape)(board({ todo: '', done: 'a' }))(board({ todo: 'a', done: '' }))
    expect(Shape.apply(shape)(changes)(board({ todo: '', done: '' }))).toEqual(
      E.left([{ path: ['todo', 'a'], base: O.some('a'), ours: O.none, theirs: O.some('a') }]),
    )
  })

  test('an id in two lists is an error with its path', () => {
    expect(() => Shape.diff(shape)(board({ done: 'a', todo: 'a' }))(board({}))).toThrow(
      /\[key "todo"\]\[key "a"\].*twice/,
    )
  })
})

test.each([
  [() => Shape.keyed(Shape.value()), 'must be a Shape.seq or a Shape.array'],
  [() => Shape.keyed(Shape.array(), { key: 'id' }), 'Unknown option "key"'],
  [() => Shape.keyed(Shape.array(), { id: 'id' }), 'id must be a function'],
  [() => Shape.diff(letters)([{}])([]), 'Give Shape.keyed the option id'],
  [() => Shape.merge3(letters)(versions('a', 'aa', 'ab')), /"ours".*\[key "a"\].*twice/],
  [() => Shape.diff(letters)([...range(500), 7])(range(500)), /"after".*\[key 7\].*twice/],
])('a mistake is named: %s', (mistake, message) => {
  expect(mistake).toThrow(TypeError)
  expect(mistake).toThrow(message)
})

describe('cost', () => {
  const shape = Shape.keyed(Shape.seq(), { id: ({ id }) => id })
  const moved = (from, to) => (seq) =>
    Seq.splice(to, 0, Seq.slice(from, from + 1)(seq))(Seq.splice(from, 1, Seq.empty)(seq))

  test('moves in versions of a sequence cost about the same at any length', () => {
    const reads = (size) => {
      const base = watched(Seq.makeBy(size, (id) => ({ id })))
      const [ours, theirs] = [moved(5, size - 50)(base), moved(size - 5, size >> 1)(base)]
      return readsIn(() => {
        const merged = Shape.merge3(shape)({ base, ours, theirs }).right
        expect(Shape.diff(shape)(merged)(base)).toHaveLength(2)
        expect(Shape.getEq(shape).equals(Shape.reconcile(shape)(theirs)(ours), theirs)).toBe(true)
      })
    }
    expect(reads(30_000)).toBeLessThan(4 * reads(1000))
  })

  test('a shuffle asks for each id a few times, and is told move by move', () => {
    const calls = (size) => {
      let count = 0
      const counted = Shape.keyed(Shape.array(), { id: (item) => (count++, item) })
      const shuffled = range(size).map((at) => (at * 7919) % size)
      const changes = Shape.diff(counted)(shuffled)(range(size))
      expect(changes.length).toBeGreaterThan(size / 2)
      expect(Shape.apply(counted)(changes)(range(size))).toEqual(E.right(shuffled))
      return count
    }
    expect(calls(5000)).toBeLessThan(6 * calls(1000))
  })
})

describe('optional', () => {
  const shape = Shape.struct({ draft: Shape.optional(Shape.struct({})) })

  test('an absent field equals undefined, and neither equals null', () => {
    const { equals } = Shape.getEq(shape)
    expect([equals({}, { draft: undefined }), equals({}, { draft: null }), equals({ draft: {} }, {})]).toEqual([
      true,
      false,
      false,
    ])
  })

  test('clearing a value conflicts with an edit inside it', () => {
    const merged = Shape.merge3(shape)({
      base: { draft: { n: 1 } },
      ours: { draft: null },
      theirs: { draft: { n: 2 } },
    })
    expect(merged.left.map(({ path }) => path)).toEqual([['draft']])
  })
})

test('a transient field is in no diff, and a merge keeps our value', () => {
  const shape = Shape.struct({ status: Shape.transient('idle') })
  expect(Shape.getEq(shape).equals({}, { status: 'busy' })).toBe(true)
  expect(Shape.diff(shape)({ status: 'busy' })({ status: 'idle' })).toEqual([])
  const merged = Shape.merge3(shape)({
    base: { status: 'idle' },
    ours: { status: 'idle' },
    theirs: { status: 'busy', n: 1 },
  })
  expect(merged).toEqual(E.right({ status: 'idle', n: 1 }))
})

test('instances are equal if they encode alike, and a codec that drops detail hides no edit of plain data', () => {
  const Link = new t.Type(
    'Link',
    (input) => input instanceof URL,
    (text) => t.success(new URL(text)),
    String,
  )
  const { equals } = Shape.getEq(Shape.value(t.strict({ link: Link })))
  const page = (path, more?) => ({ link: new URL(`https://example.invalid/${path}`), ...more })
  expect([page('a'), page('b'), page('a', { note: 1 })].map((other) => equals(page('a'), other))).toEqual([
    true,
    false,
    false,
  ])
})
