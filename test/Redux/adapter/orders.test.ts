// The orders are views beside the state. Costs are counted in calls of the comparer and of the index.
import * as Codec from 'fp-ts-btree/Codec'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { survivors, upTo } from '../../family/support.js'
import { throughJson } from '../../support/trees.js'
import { byRank } from '../commands.js'
import { item, items } from '../support.js'

const SIZE = 3000
/** An edit and a read of both orders, with room to spare. One sort takes more than 30,000. */
const A_FEW_SEARCHES = 250

const counting = () => {
  const calls = { comparer: 0, index: 0 }
  const adapter = createTreeAdapter({
    sortComparer: (a, b) => (calls.comparer++, byRank(a, b)),
    indexes: { name: (entity) => (calls.index++, entity.name) },
  })
  const select = adapter.getSelectors()
  return {
    adapter,
    select,
    calls,
    move: (state, id, rank) => adapter.updateOne(state, { id, changes: { rank, name: `${rank}` } }),
    read: (state) => [select.selectPage(state, 0, 20), select.selectPage(state, 0, 20, { index: 'name' })],
    costOf: (run) => {
      const before = calls.comparer + calls.index
      run()
      return calls.comparer + calls.index - before
    },
  }
}

test('an order is sorted when it is first read, and only that one', () => {
  const { adapter, select, calls, move } = counting()
  const state = move(adapter.addOne(adapter.getInitialState({}, items(SIZE)), item(SIZE)), 5, -1)
  expect([select.selectById(state, 5).rank, select.selectTotal(state)]).toEqual([-1, SIZE + 1])
  expect(calls).toEqual({ comparer: 0, index: 0 })
  expect(select.selectAt(state, 0).id).toBe(5)
  expect(calls.index).toBe(0)
})

test.each([
  ['unrelated states', (adapter) => upTo(100).map(() => adapter.getInitialState({}, items(SIZE)))],
  ['branches of one state', (adapter) => Array(100).fill(adapter.getInitialState({}, items(SIZE)))],
])('with 100 %s edited and read in turn, each turn costs O(log n)', (_, statesOf) => {
  const { adapter, move, read, costOf } = counting()
  const states = statesOf(adapter)
  states.forEach(read)
  for (const turn of upTo(500)) {
    const at = turn % 100
    let page
    expect(costOf(() => ([page] = read((states[at] = move(states[at], turn, -1 - turn)))))).toBeLessThan(A_FEW_SEARCHES)
    expect(page.filter(({ rank }) => rank < 0).map(({ id }) => id)).toEqual(
      [400, 300, 200, 100, 0].map((n) => n + at).filter((id) => id <= turn),
    )
  }
})

describe('in a timeline', () => {
  const historyOf = ({ move }, first, steps) =>
    upTo(steps).reduce((old, step) => Timeline.commit(move(old.present, step, -1 - step))(old), Timeline.of(first))

  test('a read after any jump costs nothing, once the first state has been read', () => {
    const tools = counting()
    const first = tools.adapter.getInitialState({}, items(SIZE))
    tools.read(first)
    const history = historyOf(tools, first, 1000)
    for (const steps of [1, 999, 2, 500]) {
      const { present } = Timeline.jump(-steps)(history)
      expect(tools.costOf(() => expect(tools.read(present)[0][0].id).toBe(999 - steps))).toBe(0)
    }
  })

  test('of several that were loaded, a read after an undo costs O(log n)', async () => {
    const tools = counting()
    const codec = Codec.shared(Shape.timeline(tools.adapter.shape()))
    const saved = throughJson(codec.encode(historyOf(tools, tools.adapter.getInitialState({}, items(SIZE)), 30)))
    const histories = upTo(10).map(() => codec.decode(structuredClone(saved)).right)
    histories.forEach(({ present }) => tools.read(present))
    for (const steps of upTo(29)) {
      if (steps === 10) await survivors([])
      for (const history of histories) {
        const { present } = Timeline.jump(-1 - steps)(history)
        expect(tools.costOf(() => expect(tools.read(present)[0][0].id).toBe(28 - steps))).toBeLessThan(A_FEW_SEARCHES)
      }
    }
  })
})

describe('no cache keeps', () => {
  const { adapter, select, move, read } = counting()
  const base = adapter.getInitialState({}, items(SIZE))
  const readAll = (state) => [
    read(state),
    select.selectAll(state),
    select.selectIds(state),
    select.selectEntities(state),
  ]
  const partsOf = (state, id) =>
    [state, select.selectTreeById(state), select.selectById(state, id)].map((part) => new WeakRef(part))

  test.each([
    ['an unrelated state that was dropped', () => adapter.getInitialState({}, items(SIZE))],
    ['a dropped version of a state that is kept', () => move(base, 5, -1)],
  ])('%s', async (_, make) => {
    readAll(base)
    const references = upTo(5).flatMap(() => {
      const state = make()
      readAll(state)
      return partsOf(state, 5)
    })
    await survivors([])
    expect(await survivors(references)).toBe(0)
    expect(select.selectTotal(base)).toBe(SIZE)
  })

  test('the edits that nobody read', async () => {
    let state = base
    read(state)
    const references = upTo(200).flatMap((rank) => partsOf((state = move(state, 5, -1 - rank)), 5))
    expect(await survivors(references)).toBe(3)
    expect(select.selectAt(state, 0).rank).toBe(-200)
  })
})

describe('an entity that the comparer throws on', () => {
  const setUp = (compare) => {
    const errors = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => errors.mockRestore())
    const sortComparer = vi.fn(compare)
    const adapter = createTreeAdapter({ sortComparer })
    return { adapter, select: adapter.getSelectors(), sortComparer, errors }
  }
  const byPlace = (a, b) => a.place.rank - b.place.rank

  test('is reported with its id and the exception, and leaves edits at O(log n)', () => {
    const { adapter, select, sortComparer, errors } = setUp(byPlace)
    let state = adapter.getInitialState({}, [{ id: 'bad' }, ...upTo(SIZE).map((id) => ({ id, place: { rank: id } }))])
    expect(select.selectAt(state, SIZE).id).toBe('bad')
    sortComparer.mockClear()
    state = adapter.setMany(state, [{ id: 'worse' }, { id: 7, place: { rank: -1 } }, { id: 'bad', place: null }])
    expect([0, SIZE, SIZE + 1].map((at) => select.selectAt(state, at).id)).toEqual([7, 'bad', 'worse'])
    expect(sortComparer.mock.calls.length).toBeLessThan(A_FEW_SEARCHES)
    expect(errors.mock.calls).toEqual([[expect.stringMatching(/sortComparer .* "bad"/), expect.any(TypeError)]])
  })

  test('is not blamed for a bound that lacks a field', () => {
    const { adapter, select, errors } = setUp(byPlace)
    expect(() => select.selectRange(adapter.getInitialState({}, [{ id: 1, place: {} }]), { gt: {} })).toThrow(TypeError)
    expect(errors).not.toHaveBeenCalled()
  })

  test('keeps its place if only a tie would throw, and there is none', () => {
    const { adapter, select, errors } = setUp((a, b) => a.rank - b.rank || a.name.localeCompare(b.name))
    const state = adapter.getInitialState({}, [
      { id: 1, rank: 2, name: 'a' },
      { id: 2, rank: 1 },
    ])
    expect(select.selectIds(state)).toEqual([2, 1])
    expect(errors).not.toHaveBeenCalled()
  })
})

test('an entity without the field that the comparer subtracts comes last, and spoils no other place', () => {
  const { adapter, select } = counting()
  const state = adapter.getInitialState({}, [{ id: 'a', rank: 5 }, { id: 'b' }, { id: 'c', rank: 1 }, { id: 'd' }])
  expect(select.selectIds(state)).toEqual(['c', 'a', 'b', 'd'])
  expect(select.selectIds(adapter.addOne(state, { id: 'e', rank: 9 }))).toEqual(['c', 'a', 'e', 'b', 'd'])
})

test('reindex sorts anew for a comparer that has changed its mind', () => {
  let direction = 1
  const adapter = createTreeAdapter({ sortComparer: (a, b) => direction * (a.id - b.id) })
  const { selectAt } = adapter.getSelectors()
  const state = adapter.getInitialState({}, items(SIZE))
  expect(selectAt(state, 0).id).toBe(0)
  direction = -1
  expect(selectAt(adapter.reindex(state), 0).id).toBe(SIZE - 1)
})
