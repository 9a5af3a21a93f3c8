// createTreeAdapter against a plain array, for what createEntityAdapter lacks or gets wrong.
import fc from 'fast-check'
import * as Codec from 'fp-ts-btree/Codec'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { byRank, commandsOver, name, rank } from '../test/Redux/commands.js'

/** The entities in the order of their adding. Each command gives the next such array. */
const model = (() => {
  const at = (list, id) => list.findIndex((entity) => String(entity.id) === String(id))
  const each = (one) => (list, many) => Object.values(many).reduce(one, list)
  const put = (combine) => (list, entity) => {
    const index = at(list, entity.id)
    return index < 0 ? [...list, entity] : list.with(index, combine(list[index], entity))
  }
  const addOne = put((old) => old)
  const setOne = put((_, entity) => entity)
  const upsertOne = put((old, entity) => ({ ...old, ...entity }))
  const removeOne = (list, id) => list.filter((_, index) => index !== at(list, id))
  const matches = (entity, where) =>
    Object.keys(where).length > 0 && Object.keys(where).every((field) => entity[field] === where[field])
  const updateOne = (list, { id, changes }) => {
    const from = at(list, id)
    if (from < 0) return list
    const entity = { ...list[from], ...changes }
    const to = at(list, entity.id)
    if (to < 0 || to === from) return list.with(from, entity)
    return list.with(Math.min(from, to), entity).toSpliced(Math.max(from, to), 1)
  }
  return {
    ...{ addOne, setOne, upsertOne, removeOne, updateOne },
    addMany: each(addOne),
    setMany: each(setOne),
    upsertMany: each(upsertOne),
    updateMany: each(updateOne),
    setAll: (_, many) => each(setOne)([], many),
    removeMany: (list, which) =>
      which.where ? list.filter((entity) => !matches(entity, which.where)) : each(removeOne)(list, which),
    removeAll: () => [],
  }
})()

/** Several moves of ids in one call are left to the run beside the real adapter. */
const withoutMoves = ([method, payload]) =>
  method === 'updateMany'
    ? [method, payload.map(({ id, changes }) => ({ id, changes: { ...changes, id } }))]
    : [method, payload]

const compareNames = (a, b) => (a === b ? 0 : a === undefined ? 1 : b === undefined || a < b ? -1 : 1)

const LISTS = {
  sorted: {
    bound: rank.map((rank) => ({ rank })),
    keyOf: (entity) => entity,
    compare: byRank,
    query: fc.constant({}),
  },
  name: {
    bound: name,
    keyOf: (entity) => entity.name,
    compare: compareNames,
    query: fc.record({ index: fc.constant('name'), prefix: name }, { requiredKeys: ['index'] }),
    startsWith: (key, prefix) => key?.startsWith(prefix),
  },
  pair: {
    bound: fc.tuple(rank, name),
    keyOf: (entity) => [entity.rank, entity.name],
    compare: (a, b) => a[0] - b[0] || compareNames(a[1], b[1]),
    query: fc.record({ index: fc.constant('pair'), prefix: fc.tuple(rank) }, { requiredKeys: ['index'] }),
    startsWith: (key, prefix) => key[0] === prefix[0],
  },
  down: {
    bound: rank,
    keyOf: (entity) => entity.rank,
    compare: (a, b) => b - a,
    query: fc.constant({ index: 'down' }),
  },
}

const query = fc.oneof(
  ...Object.values(LISTS).map(({ bound, query }) => {
    const rare = fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: bound })
    const range = fc.record({ gt: rare, gte: rare, lt: rare, lte: rare, reverse: fc.boolean() })
    return fc.tuple(query, range).map(([which, range]) => ({ ...which, ...range }))
  }),
)

const expectedList = (list, { index = 'sorted', prefix, gt, gte, lt, lte, reverse }) => {
  const { keyOf, compare, startsWith } = LISTS[index]
  const passes = (key) =>
    (prefix === undefined || startsWith(key, prefix)) &&
    (gt === undefined || compare(key, gt) > 0) &&
    (gte === undefined || compare(key, gte) >= 0) &&
    (lt === undefined || compare(key, lt) < 0) &&
    (lte === undefined || compare(key, lte) <= 0)
  const sorted = list.filter((entity) => passes(keyOf(entity))).sort((a, b) => compare(keyOf(a), keyOf(b)))
  return reverse ? sorted.reverse() : sorted
}

const adapter = createTreeAdapter({
  sortComparer: byRank,
  indexes: {
    name: LISTS.name.keyOf,
    pair: LISTS.pair.keyOf,
    down: { key: LISTS.down.keyOf, ord: { compare: LISTS.down.compare } },
  },
})
const select = adapter.getSelectors()
const codec = Codec.plain(adapter.shape(t.any))

const awkward = fc.constantFrom(0, 1, '1', '', '__proto__', 'constructor', 'length', 'undefined')

test.each([
  ['awkward ids', commandsOver(awkward), 120],
  ['hundreds of ids', commandsOver(fc.integer({ min: 0, max: 400 }), 250), 12],
])('with ties and %s, every order and query agrees with a plain model', (_, commands, numRuns) => {
  const pages = fc.array(fc.tuple(query, fc.nat(6), fc.nat(6)), { minLength: 3, maxLength: 3 })
  const property = fc.property(commands, pages, ([initial, commands], pages) => {
    let list = model.setAll([], initial)
    let state = adapter.getInitialState({}, initial)
    const versions = []
    for (const [method, payload] of commands.map(withoutMoves)) {
      list = model[method](list, payload)
      state = adapter[method](state, payload)
      versions.push([state, list])
      expect(codec.decode(state).left).toBeUndefined()
      for (const [query, offset, limit] of pages) {
        const expected = expectedList(list, query)
        expect(select.selectRange(state, query)).toEqual(expected)
        expect(select.selectCount(state, query)).toBe(expected.length)
        expect(select.selectPage(state, offset, limit, query)).toEqual(expected.slice(offset, offset + limit))
        expect(select.selectAt(state, offset, query)).toEqual(expected[offset])
        const positions = list.map(({ id }) => select.selectPosition(state, id, query))
        expect(positions).toEqual(list.map((one) => (expected.includes(one) ? expected.indexOf(one) : undefined)))
      }
    }
    for (const [state, list] of versions) {
      expect(select.selectIds(state)).toEqual(expectedList(list, {}).map(({ id }) => id))
      expect(new Map(Object.entries(select.selectEntities(state)))).toEqual(
        new Map(list.map((entity) => [String(entity.id), entity])),
      )
    }
  })
  fc.assert(property, { numRuns })
})

test('merge3 takes each entity from the side that changed it, and conflicts exactly where both did', () => {
  const ids = [0, 1, 2, 3, 'a', '__proto__']
  const commands = commandsOver(fc.constantFrom(...ids), 3)
  const after = (state, [, commands]) =>
    commands.slice(0, 2).reduce((state, [method, payload]) => adapter[method](state, payload), state)
  const text = (entity) => JSON.stringify([entity?.id, entity?.rank, entity?.name])
  const property = fc.property(commands, commands, (first, second) => {
    const base = adapter.getInitialState({}, first[0])
    const [ours, theirs] = [after(base, first), after(base, second)]
    const versionsOf = (id) => [base, ours, theirs].map((state) => text(select.selectById(state, id)))
    const clashes = ids.filter((id) => new Set(versionsOf(id)).size === 3)
    const { left = [], right } = adapter.merge3({ base, ours, theirs })
    expect(new Set(left.map(({ key }) => key))).toEqual(new Set(clashes))
    expect(
      new Set(
        adapter
          .diff(ours)(base)
          .map(({ key }) => key),
      ),
    ).toEqual(new Set(ids.filter((id) => versionsOf(id)[0] !== versionsOf(id)[1])))
    if (clashes.length === 0) {
      const expected = ids.map(versionsOf).map(([base, ours, theirs]) => (base === ours ? theirs : ours))
      expect(ids.map((id) => text(select.selectById(right, id)))).toEqual(expected)
      expect(codec.decode(right).left).toBeUndefined()
    }
    expect(select.selectAll(adapter.merge3({ base, ours: base, theirs }).right)).toEqual(select.selectAll(theirs))
    expect(adapter.merge3({ base, ours, theirs: base }).right).toBe(ours)
  })
  fc.assert(property, { numRuns: 500 })
})

test.each([
  ['no comparer', {}],
  ['a comparer with ties', { sortComparer: (a, b) => a.rank - b.rank }],
])('with %s, an entity whose id changes keeps its place, however the rows were numbered', (_, options) => {
  const adapter = createTreeAdapter({ ...options, selectId: (entity) => entity.slug ?? entity.id })
  const { selectAll } = adapter.getSelectors()
  const list = fc.shuffledSubarray([...'bcdefghijklmnopqrstuvw'], { minLength: 1 })
  const rename = fc.tuple(fc.nat(), fc.constantFrom('a', 'm', 'z'), fc.boolean())
  const property = fc.property(list, list, fc.array(rename, { minLength: 1 }), (first, second, renames) => {
    const entitiesOf = (ids) => ids.map((id) => ({ id, rank: id.charCodeAt(0) % 2 }))
    // A refetch gives two rows the same number, where that lets it keep an old row.
    let state = adapter.setAll(adapter.getInitialState({}, entitiesOf(first)), entitiesOf(second))
    const places = selectAll(state).map(({ id }) => id)
    renames.forEach(([position, letter, isMany], turn) => {
      const entity = selectAll(state)[position % places.length]
      const update = { id: adapter.selectId(entity), changes: { slug: `${letter}${turn}` } }
      state = isMany ? adapter.updateMany(state, [update]) : adapter.updateOne(state, update)
      expect(selectAll(state).map(({ id }) => id)).toEqual(places)
      expect(selectAll(state)[position % places.length].slug).toBe(update.changes.slug)
    })
  })
  fc.assert(property, { numRuns: 200 })
})
