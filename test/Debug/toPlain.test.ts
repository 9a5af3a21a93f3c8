import { runInNewContext } from 'node:vm'
import { createNextState } from '@reduxjs/toolkit'
import * as BT from 'fp-ts-btree/BTree'
import * as MultiMap from 'fp-ts-btree/BTreeMultiMap'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as BTreeSet from 'fp-ts-btree/BTreeSet'
import * as Cursor from 'fp-ts-btree/Cursor'
import { toPlain } from 'fp-ts-btree/Debug'
import * as Order from 'fp-ts-btree/Order'
import * as Timeline from 'fp-ts-btree/Timeline'
import { expect, it } from 'vitest'
import { adapter, kinds, numbers } from './samples'

const tea = BT.singleton('tea', 3)
const shown = [['tea', 3]]

it.each([
  ['a map', tea, shown],
  ['an empty map', BT.empty, []],
  ['a set', BTreeSet.fromReadonlyArray(Order.number)([2, 1]), [1, 2]],
  ['a multimap', MultiMap.fromEntries(Order.string)([...shown, ...shown]), [...shown, ...shown]],
  ['a sequence', Seq.fromReadonlyArray([2, undefined, 1]), [2, undefined, 1]],
  ['a cursor', Cursor.end(tea), { index: 1, tree: shown }],
  ['a tree of trees', BT.singleton(tea, tea), [[shown, shown]]],
  ['a Map and a Set', new Map([[tea, new Set([tea])]]), new Map([[shown, new Set([shown])]])],
  ["another realm's objects", runInNewContext('({ a: [new Set([tea])] })', { tea }), { a: [new Set([shown])] }],
  [
    "an adapter's state, in order of adding",
    adapter.getInitialState({ page: 1 }, [{ id: 'b' }, { id: 'a', tea }]),
    { page: 1, entityTable: [{ id: 'b' }, { id: 'a', tea: shown }] },
  ],
  [
    'a timeline',
    Timeline.undo(Timeline.commit(tea, { label: 'Buy' })(Timeline.of(BT.empty))),
    {
      present: [],
      steps: [
        { id: 0, parent: null, label: null, place: 'present', state: [] },
        { id: 1, parent: 0, label: 'Buy', place: 'future', state: shown },
      ],
    },
  ],
])('shows %s', (_, value, plain) => expect(toPlain(value)).toStrictEqual(plain))

it.each(Object.keys(kinds))('shows a %s alike whatever its nodes, and after JSON', (kind) => {
  const [first, second] = kinds[kind].map((make) => make(numbers(200)))
  expect(first).not.toEqual(second)
  expect(toPlain(JSON.parse(JSON.stringify(first)))).toStrictEqual(toPlain(second))
  expect(JSON.stringify(toPlain(first))).not.toMatch(/root|keys|items/)
})

it("shows an adapter's state of format 1", () => {
  const entity = { id: 'a' }
  const byId = BT.singleton('a', { added: 4, entity })
  const entityTable = { _tag: 'EntityTable', format: 1, nextAdded: 5, byId, sorted: BTreeSet.empty, indexes: {} }
  expect(toPlain({ entityTable })).toEqual({ entityTable: [entity] })
})

it('leaves as they are the values that it does not know', () => {
  for (const value of [undefined, null, NaN, 1n, 'a', () => 1, new Date(0), new Error(), new (class {})()]) {
    expect(toPlain([value])[0]).toBe(value)
  }
  const others = ['BTree', 'Cursor', 'Timeline', 'EntityTable'].map((_tag) => ({ _tag, format: 1, size: 1 }))
  for (const value of [...others, { ...tea, format: 99 }, JSON.parse('{"__proto__":1}')]) {
    expect(toPlain(value)).toStrictEqual(value)
  }
})

it('keeps cycles and sharing, at any depth', () => {
  const owner = {}
  owner.tree = BT.singleton('owner', owner)
  const plain = toPlain(owner)
  expect(plain.tree[0][1]).toBe(plain)

  let doubled = toPlain(numbers(20_000).reduce((inner) => [inner, inner], tea))
  for (let depth = 0; depth < 20_000; depth++) doubled = doubled[0] === doubled[1] ? doubled[0] : undefined
  expect(doubled).toEqual(shown)
})

it('shows a draft as it stands, and outlives it', () => {
  let plain
  createNextState({ tea, list: [tea] }, (draft) => {
    draft.tea = BT.upsertAt(Order.string)('jam', 1, draft.tea)
    plain = toPlain(draft)
  })
  expect(plain).toEqual({ tea: [['jam', 1], ...shown], list: [shown] })
})

it('limits each collection, table and timeline, and says how much is left out', () => {
  const seq = Seq.fromReadonlyArray(numbers(3))
  expect([0, 2, 3].map((limit) => toPlain(seq, { limit }))).toEqual([['… 3 more'], [0, 1, '… 1 more'], [0, 1, 2]])
  expect(toPlain([1, Seq.fromReadonlyArray([seq, seq])], { limit: 1 })).toEqual([1, [[0, '… 2 more'], '… 1 more']])
  expect(toPlain(adapter.getInitialState({}, [{ id: 'b' }, { id: 'a' }]), { limit: 1 })).toEqual({
    entityTable: [{ id: 'a' }, '… 1 more'],
  })
  expect(toPlain(Timeline.commit('b')(Timeline.of('a')), { limit: 1 })).toEqual({
    present: 'b',
    steps: ['… 1 more', { id: 1, parent: 0, label: null, place: 'present', state: 'b' }],
  })
})

it('under a limit, does not visit the rest', () => {
  const huge = numbers(40).reduce((seq) => Seq.concat(seq)(seq), Seq.fromReadonlyArray(['a']))
  expect(toPlain(huge, { limit: 1 })).toEqual(['a', `… ${2 ** 40 - 1} more`])
})

it.each([
  [{ limit: -1 }, RangeError],
  [{ limit: 1.5 }, RangeError],
  [{ limit: NaN }, RangeError],
  [{ limit: '3' }, TypeError],
  [{ limt: 3 }, TypeError],
  [3, TypeError],
])('refuses the options %o', (options, error) => expect(() => toPlain(tea, options)).toThrow(error))
