import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { createEntityAdapter, createNextState, createSelector, isDraft } from '@reduxjs/toolkit'
import * as Debug from 'fp-ts-btree/Debug'
import * as Order from 'fp-ts-btree/Order'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as O from 'fp-ts/Option'
import { describe, expect, test, vi } from 'vitest'
import { printedBy } from '../../support/program.js'
import { newNodes, throughJson } from '../../support/trees.js'
import { adapter, item, items, select } from '../support.js'

const state = adapter.getInitialState({ status: 'idle' }, items(1000))
const rename = (state, id, name = 'new') => adapter.updateOne(state, { id, changes: { name } })

test('it has every method and selector of the real adapter', () => {
  const real = createEntityAdapter()
  expect(Object.keys(adapter)).toEqual(expect.arrayContaining(Object.keys(real)))
  expect(Object.keys(select)).toEqual(expect.arrayContaining(Object.keys(real.getSelectors())))
})

test.each([
  ['addOne', item(5)],
  ['addMany', []],
  ['setOne', select.selectById(state, 5)],
  ['setAll', select.selectByIds(state, [...Array(1000).keys()])],
  ['updateOne', { id: 5, changes: item(5) }],
  ['updateOne', { id: -1, changes: { rank: 1 } }],
  ['upsertMany', items(1000)],
  ['removeOne', -1],
  ['removeMany', { where: {} }],
])('%s that changes nothing gives the same state', (method, argument) => {
  expect(adapter[method](state, argument)).toBe(state)
})

test('selectId says what the id is, and an update can change it', () => {
  const books = createTreeAdapter({ selectId: (book) => book.isbn })
  const shelf = books.getInitialState(undefined, { a: { isbn: 'a', id: 1 }, b: { isbn: 'b', id: 1 } })
  const moved = books.updateOne(shelf, { id: 'a', changes: { isbn: 'c' } })
  expect(books.getSelectors().selectIds(moved)).toEqual(['c', 'b'])
})

test("getInitialState converts the real adapter's state", () => {
  const old = createEntityAdapter().getInitialState({ status: 'idle' }, items(1000))
  expect(adapter.getInitialState(old)).toEqual(state)
})

test('a state works after JSON and structuredClone', () => {
  for (const copy of [throughJson(state), structuredClone(state)]) {
    expect(select.selectAll(rename(copy, 7))).toEqual(select.selectAll(rename(state, 7)))
  }
})

describe('in a reducer', () => {
  test('each call sees those before it, and returns the draft', () => {
    const next = createNextState(state, (draft) => {
      draft.status = 'busy'
      expect(adapter.addOne(draft, item(2000))).toBe(draft)
      adapter.updateOne(draft, { id: 2000, changes: { rank: -1 } })
      expect(select.selectAt(draft, 0).id).toBe(2000)
    })
    expect([next.status, select.selectTotal(next), select.selectTotal(state)]).toEqual(['busy', 1001, 1000])
    expect(Object.isFrozen(select.selectById(next, 2000))).toBe(true)
  })

  test('reads give what the state holds, and no drafts', () => {
    createNextState(state, (draft) => {
      expect(select.selectAll(draft)).toBe(select.selectAll(state))
      expect(isDraft(select.selectById(draft, 5))).toBe(false)
    })
  })

  test('edits and reads draft no node', () => {
    const revocable = vi.spyOn(Proxy, 'revocable')
    createNextState(state, (draft) => {
      select.selectRange(draft, { index: 'name' })
      rename(draft, 5)
      adapter.removeMany(draft, { where: { rank: 3 } })
    })
    expect(revocable.mock.calls.length).toBeLessThanOrEqual(2)
    revocable.mockRestore()
  })

  test('an entity that is a draft, or holds one, is stored as plain data', () => {
    const form = { id: 'form', rank: -1, name: 'a', tags: ['x'] }
    const next = createNextState({ ...state, form }, (draft) => {
      adapter.addMany(draft, [draft.form, { ...draft.form, id: 'copy' }])
      draft.form.rank = 5000
    })
    expect(select.selectPage(next, 0, 2)).toEqual([form, { ...form, id: 'copy' }])
  })
})

describe('ties', () => {
  const ranked = (...ranks) => ranks.map((rank, at) => ({ id: 9 - at, rank, name: '' }))

  test('stay in the order of adding, through updates', () => {
    const moved = adapter.updateOne(adapter.getInitialState({}, ranked(1, 1, 0, 1)), { id: 7, changes: { rank: 1 } })
    expect(select.selectIds(adapter.setOne(moved, ranked(1)[0]))).toEqual([9, 8, 7, 6])
  })

  test.each([
    ['never says 0', (a, b) => (a.rank > b.rank ? 1 : -1)],
    ['never says -1', (a, b) => Number(a.rank > b.rank)],
  ])('a comparer that %s sorts, and is searched in O(log n)', (_, comparer) => {
    const sortComparer = vi.fn(comparer)
    const sloppy = createTreeAdapter({ sortComparer })
    const entities = items(2000).map(({ id }) => ({ id, rank: id % 3 }))
    const full = sloppy.getInitialState({}, entities)
    const selectors = sloppy.getSelectors()
    expect(selectors.selectAll(full)).toEqual(entities.toSorted((a, b) => a.rank - b.rank))
    expect(selectors.selectCount(full, { gte: { rank: 1 }, lte: { rank: 1 } })).toBe(667)
    sortComparer.mockClear()
    expect(selectors.selectPosition(full, 1000)).toBe(667 + 333)
    expect(sortComparer.mock.calls.length).toBeLessThan(20)
  })

  test('an edit does not sort anew because a comparer goes round in a circle', () => {
    const sortComparer = vi.fn((a, b) => (Math.abs(a.id - b.id) > 600 ? b.id - a.id : a.id - b.id))
    const circular = createTreeAdapter({ sortComparer, fanout: { leaf: 8, branch: 256 } })
    const { selectIds } = circular.getSelectors()
    const before = circular.getInitialState({}, items(1000))
    const [first, ...rest] = selectIds(before)
    expect(sortComparer({ id: first }, { id: rest.at(-60) })).toBeGreaterThan(0)
    sortComparer.mockClear()
    expect(selectIds(circular.addOne(before, { id: 500.5 }))).toHaveLength(1001)
    expect(sortComparer.mock.calls.length).toBeLessThan(20)
  })

  test('a comparer that contradicts itself loses no entity', () => {
    const entities = items(300).map((entity) => (entity.id % 4 === 0 ? { ...entity, rank: undefined } : entity))
    let shrinking = adapter.getInitialState({}, entities)
    for (let id = 0; id < 200; id++) shrinking = adapter.removeOne(rename(shrinking, id + 100), id)
    expect(select.selectIds(shrinking).toSorted()).toEqual(entities.slice(200).map(({ id }) => id))
  })
})

describe('selectors', () => {
  const last = select.selectAt(state, 999).id
  const first = select.selectAt(state, 0).id

  test.each([
    ['selectPage', (state) => select.selectPage(state, 0, 50)],
    ['selectRange', (state) => select.selectRange(state, { lt: { rank: 500 }, reverse: true })],
    ['selectByIds', (state) => select.selectByIds(state, [first, -1])],
  ])('%s gives the same array until something that it shows changes', (_, show) => {
    const shown = show(state)
    expect(show(rename(state, last))).toBe(shown)
    expect(show(rename(state, first))).not.toBe(shown)
    expect(show(rename(state, first)).find(({ id }) => id === first).name).toBe('new')
  })

  test('a page that only moves is the same array, however many other pages are in use', () => {
    const pages = Array.from({ length: 200 }, (_, offset) => select.selectPage(state, offset, 5))
    const shifted = adapter.addOne(state, { id: 'top', rank: -1, name: '' })
    pages.forEach((page, offset) => expect(select.selectPage(shifted, offset + 1, 5)).toBe(page))
  })

  test('selectIds gives the same array until the order changes', () => {
    const ids = select.selectIds(state)
    expect(select.selectIds(rename(state, 5))).toBe(ids)
    expect(select.selectIds(adapter.updateOne(state, { id: last, changes: { rank: -1 } }))[0]).toBe(last)
  })

  test('whole and empty results are the same after a change to another field', () => {
    const other = { ...state, status: 'busy' }
    expect(select.selectAll(other)).toBe(select.selectAll(state))
    expect(select.selectEntities(other)).toBe(select.selectEntities(state))
    expect(select.selectPage(rename(state, 5), 5000, 5)).toBe(select.selectPage(state, 5000, 5))
  })

  test('a state does not keep alive a result that nobody holds', async () => {
    setFlagsFromString('--expose-gc')
    const kept = rename(state, 1, 'kept')
    const result = new WeakRef(select.selectAll(kept))
    await setImmediate()
    runInNewContext('gc')()
    expect(result.deref()).toBeUndefined()
    expect(select.selectAll(kept)).toHaveLength(1000)
  })

  test('a position that is out of range finds nothing, and a count is clamped', () => {
    expect([-1, 0.5, 1000, NaN].map((position) => select.selectAt(state, position))).toEqual(Array(4).fill(undefined))
    expect(select.selectPage(state, -3, 2.9)).toEqual(select.selectAll(state).slice(0, 2))
    expect(select.selectPage(state, 998, Infinity)).toHaveLength(2)
  })

  test('createSelector wraps each one', () => {
    const wrapped = adapter.getSelectors((root) => root.items, { createSelector })
    expect(wrapped.selectPage({ items: state }, 1, 2, { index: 'name' })).toEqual(
      select.selectPage(state, 1, 2, { index: 'name' }),
    )
    expect(wrapped.selectPage.recomputations()).toBe(1)
  })

  test('the trees are valid, and share all but a path between versions', () => {
    const trees = [state, rename(state, 5)].map(select.selectTreeById)
    expect(Debug.validate(Order.string)(trees[1])._tag).toBe('Right')
    expect(Debug.sharing(trees[0], trees[1]).onlySecond).toBe(Debug.stats(trees[0]).height + 1)
    expect(Debug.toSvg([select.selectSortedTree(state, 'name')])).toContain('<svg')
  })
})

describe('indexes', () => {
  const sortedBy = (index, keys) => {
    const keyed = createTreeAdapter({ indexes: { index } })
    const full = keyed.getInitialState(
      {},
      keys.map((key, id) => ({ id, key })),
    )
    return keyed
      .getSelectors()
      .selectRange(full, { index: 'index' })
      .map(({ key }) => key)
  }

  test('keys of every kind have a place', () => {
    const keys = [false, true, -1, 2, 10, NaN, '', '10', '2', [], [1], [1, 'a'], ['a'], null]
    expect(sortedBy(({ key }) => key, keys.toReversed())).toEqual(keys)
  })

  test('an ord may be an Ord or a collator', () => {
    const key = ({ key }) => key
    expect(sortedBy({ key, ord: new Intl.Collator('de') }, ['z', 'ä', 'B'])).toEqual(['ä', 'B', 'z'])
    expect(sortedBy({ key, ord: Order.date }, [new Date(2), new Date(1)])).toEqual([new Date(1), new Date(2)])
  })

  test('a state of an adapter with other orders needs no reindex, and is none the worse for one', () => {
    const newer = createTreeAdapter({ indexes: { down: (entity) => -entity.id } })
    const { selectAt } = newer.getSelectors()
    for (const moved of [newer.removeOne(state, 0), newer.removeOne(newer.reindex(state), 0)]) {
      expect([selectAt(moved, 0).id, selectAt(moved, 0, { index: 'down' }).id, moved.status]).toEqual([1, 999, 'idle'])
    }
  })
})

describe('diff and merge3', () => {
  test('diff lists entities by their own ids, and looks past equal copies', () => {
    const after = adapter.addOne(adapter.removeOne(rename(state, 5), 40), item(3000))
    expect(adapter.diff(throughJson(after))(state)).toEqual([
      { _tag: 'Added', key: 3000, value: item(3000) },
      { _tag: 'Removed', key: 40, value: item(40) },
      { _tag: 'Updated', key: 5, before: item(5), after: { ...item(5), name: 'new' } },
    ])
  })

  test.each([
    [new Date(1), new Date(2)],
    [new Map([[1, 2]]), new Map([[1, 3]])],
    [new Set([1]), new Set([2])],
    [[1], { 0: 1 }],
    [{ a: undefined }, { b: undefined }],
  ])('diff tells %o from %o, and not from its copy', (one, other) => {
    const [before, copy, after] = [one, structuredClone(one), other].map((value) =>
      adapter.setOne(state, { ...item(5), value }),
    )
    expect([adapter.diff(copy)(before).length, adapter.diff(after)(before).length]).toEqual([0, 1])
  })

  test('a change that only a private field shows is in the diff, and is merged', () => {
    class Money {
      #cents
      constructor(cents) {
        this.#cents = cents
      }
      cents() {
        return this.#cents
      }
    }
    const [base, theirs] = [1, 2].map((cents) => adapter.setOne(state, { ...item(5), price: new Money(cents) }))
    expect(adapter.diff(theirs)(base)).toHaveLength(1)
    expect(select.selectById(adapter.merge3({ base, ours: base, theirs }).right, 5).price.cents()).toBe(2)
  })

  test("the state's own fields merge too, and conflict by name", () => {
    const ours = { ...rename(state, 5), page: 2 }
    const merged = adapter.merge3({ base: state, ours, theirs: { ...rename(state, 6), status: 'done' } }).right
    expect(merged).toMatchObject({ page: 2, status: 'done' })
    expect(select.selectCount(merged, { index: 'name', prefix: 'new' })).toBe(2)
    expect(adapter.merge3({ base: state, ours, theirs: { ...state, page: 3 } }).left).toEqual([
      { _tag: 'FieldConflict', key: 'page', base: O.none, ours: O.some(2), theirs: O.some(3) },
    ])
  })

  test('entities that two sides added at once both stay, and can each be removed', () => {
    const [ours, theirs] = ['b', 'a'].map((id) => adapter.addOne(state, { id, rank: -1, name: '' }))
    const merged = adapter.merge3({ base: state, ours, theirs }).right
    expect(select.selectIds(merged).slice(0, 2)).toEqual(['b', 'a'])
    expect(select.selectAt(adapter.removeOne(merged, 'b'), 0).id).toBe('a')
  })
})

test('at 100,000 entities an edit, a page and a position cost O(log n)', () => {
  let calls = 0
  const counted = createTreeAdapter({
    selectId: (entity) => (calls++, entity.id),
    sortComparer: (a, b) => (calls++, a.rank - b.rank),
    indexes: { name: (entity) => (calls++, entity.name) },
  })
  const selectors = counted.getSelectors()
  const before = counted.getInitialState({}, items(100_000))
  const ids = selectors.selectIds(before)
  selectors.selectCount(before, { index: 'name' })
  calls = 0
  const after = counted.updateOne(before, { id: 77_777, changes: { name: 'new' } })
  expect(selectors.selectPosition(after, 77_777, { index: 'name', reverse: true })).toBe(0)
  expect(selectors.selectPage(after, 5000, 20, { index: 'name', prefix: 'item 5' })).toHaveLength(20)
  expect(selectors.selectIds(after)).toBe(ids)
  expect(counted.diff(after)(before)).toHaveLength(1)
  expect(calls).toBeLessThan(300)
  for (const treeOf of [selectors.selectTreeById, selectors.selectSortedTree]) {
    expect(newNodes(treeOf(after), treeOf(before))).toBeLessThan(12)
  }
})

test.each([
  [() => createTreeAdapter({ sortComparator: () => 0 }), /Unknown option "sortComparator"/],
  [() => createTreeAdapter({ selectId: 'id' }), /selectId must be a function/],
  [() => createTreeAdapter({ sortComparer: Order.number }), /sortComparer must be a function/],
  [() => createTreeAdapter({ indexes: ['name'] }), /indexes must be an object/],
  [() => createTreeAdapter({ indexes: { name: 'name' } }), /index "name" must be a function/],
  [() => createTreeAdapter({ indexes: { name: (a, b) => a - b } }), /not compare two/],
  [() => adapter.addMany(state, [item(5000), { name: 'x' }]), /selectId gave undefined for {"name":"x"}/],
  [() => adapter.addOne(state, null), /An id is a string or a number/],
  [() => select.selectRange(state, { index: 'name', gt: new Date(0) }), /{ key, ord }/],
  [() => adapter.addMany(state, new Map()), /array or a record of entities, but got a Map/],
  [() => adapter.updateMany(state, { id: 1 }), /array of updates/],
  [() => adapter.updateOne(state, 1), /{ id, changes }/],
  [() => adapter.removeMany(state, 1), /array of ids, or { where }/],
  [() => adapter.addOne({ ids: [] }, item(1)), /state of a tree adapter/],
  [() => select.selectAll(undefined), /state of a tree adapter, but got undefined/],
  [() => select.selectAll({ entityTable: { ...state.entityTable, format: 3 } }), /has format 3/],
  [() => select.selectRange(state, { index: 'size' }), /no index "size". It has \["name"\]/],
  [() => select.selectRange(state, { from: 1 }), /no "from"/],
  [() => select.selectRange(state, 'name'), /Expected a query/],
  [() => select.selectRange(state, { prefix: 'a' }), /prefix needs an index/],
  [() => select.selectRange(state, { index: 'name', prefix: 1 }), /string or an array/],
  [() => select.selectRange(state, { gt: 1 }), /a bound is like an entity/],
  [() => select.selectPage(state, { offset: 1 }), /offset must be a number/],
])('a mistake is named: %#', (mistake, message) => expect(mistake).toThrow(message))

test('a draft deep inside an entity is not left there as a revoked proxy', () => {
  const after = createNextState({ ...state, template: { tags: ['a'] } }, (draft) => {
    adapter.addOne(draft, { ...item(-1), extra: { tags: draft.template.tags } })
    adapter.updateOne(draft, { id: 5, changes: { tags: draft.template.tags } })
  })
  expect([select.selectById(after, -1).extra.tags, select.selectById(after, 5).tags]).toEqual([['a'], ['a']])
  expect(() => structuredClone(after)).not.toThrow()
})

describe('fanout', () => {
  const wide = createTreeAdapter({ indexes: { name: ({ name }) => name }, fanout: { leaf: 100, branch: 5 } })
  const { selectTreeById, selectSortedTree } = wide.getSelectors()
  const widthsIn = (state) =>
    [selectTreeById(state), selectSortedTree(state), selectSortedTree(state, 'name')].map(
      ({ leafWidth, branchWidth }) => `${leafWidth}/${branchWidth}`,
    )

  test('every tree has it, however the entities came', () => {
    const full = wide.getInitialState({}, items(1000))
    const few = wide.addOne(wide.removeAll(full), item(1))
    for (const each of [full, few, wide.addMany(few, items(500)), wide.removeOne(full, 3)]) {
      expect(widthsIn(each)).toEqual(['100/5', '100/5', '100/5'])
    }
  })

  test('a state of another fanout can be edited, and reindex converts it', () => {
    const edited = wide.removeOne(
      createTreeAdapter({ indexes: { name: ({ name }) => name } }).getInitialState({}, items(1000)),
      3,
    )
    const converted = wide.reindex(edited)
    expect(widthsIn(edited)[0]).not.toBe('100/5')
    expect(widthsIn(converted)).toEqual(['100/5', '100/5', '100/5'])
    expect(select.selectEntities(converted)).toEqual(select.selectEntities(edited))
    expect(select.selectTotal(converted)).toBe(999)
  })

  test('one out of range is refused', () => {
    expect(() => createTreeAdapter({ fanout: 2 })).toThrow(/fanout must be an integer from 3/)
  })
})

test('an entity that this reducer has just edited cannot be written to behind its orders', () => {
  const byRank = createTreeAdapter({ sortComparer: (a, b) => a.rank - b.rank })
  const { selectById } = byRank.getSelectors()
  const write = (state) => {
    byRank.updateOne(state, { id: 'a', changes: { rank: 2 } })
    selectById(state, 'a').rank = -1
  }
  expect(() => createNextState(byRank.getInitialState({}, [{ id: 'a', rank: 1 }]), write)).toThrow(/read only/)
})

class Card {
  static [Symbol.for('immer-draftable')] = true
  constructor(id, style) {
    Object.assign(this, { id, style })
  }
}

describe.each([
  ['nested', (style) => ({ id: 1, parts: [{ style }] }), (entity) => entity.parts[0].style],
  ['in a draftable class', (style) => new Card(1, style), (entity) => entity.style],
  [
    'in a draftable class that is nested',
    (style) => ({ id: 1, card: new Card(2, style) }),
    (entity) => entity.card.style,
  ],
])('a draft %s', (_, entityOf, styleOf) => {
  const sized = createTreeAdapter({ sortComparer: (a, b) => styleOf(a).size - styleOf(b).size })
  const { selectAll } = sized.getSelectors()

  test.each([
    ['addOne', [], (entity) => entity],
    ['setAll', [], (entity) => [entity]],
    ['setMany', [entityOf({ size: 0 })], (entity) => [entity]],
    ['upsertOne', [entityOf({ size: 0 })], (entity) => entity],
    ['updateOne', [entityOf({ size: 0 })], (changes) => ({ id: 1, changes })],
  ])('is stored by %s as it stood', (method, entities, argumentOf) => {
    const after = createNextState(sized.getInitialState({ style: { size: 1 } }, entities), (draft) => {
      draft.style.size = 2
      sized[method](draft, argumentOf(entityOf(draft.style)))
      draft.style.size = 3
    })
    expect(selectAll(after).map(styleOf)).toEqual([{ size: 2 }])
  })
})

test('a draft without nested parts is stored as a copy', () => {
  const after = createNextState({ ...state, form: item(-1) }, (draft) => void adapter.addOne(draft, draft.form))
  expect(select.selectById(after, -1)).toEqual(item(-1))
})

test('in a production build an edit freezes the table and the entity, leaves the nodes alone, and keeps no draft', () => {
  const program = `
    const { createNextState } = require('@reduxjs/toolkit')
    const adapter = require('fp-ts-btree/Redux').createTreeAdapter()
    const state = createNextState(adapter.getInitialState({ style: { size: 1 } }), (draft) => {
      adapter.addOne(draft, { id: 1, parts: [draft.style] })
    })
    const { entityTable } = state
    const entity = adapter.getSelectors().selectById(state, 1)
    console.log(JSON.stringify([entity, [entityTable, entity.parts, entityTable.byId.root].map(Object.isFrozen)]))`
  expect(JSON.parse(printedBy(program, { NODE_ENV: 'production' }))).toEqual([
    { id: 1, parts: [{ size: 1 }] },
    [true, true, false],
  ])
})
