import { createNextState, createSelector } from '@reduxjs/toolkit'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as View from 'fp-ts-btree/View'
import * as O from 'fp-ts/Option'
import { describe, expect, it } from 'vitest'
import { deepFreeze, newNodes, nodeWatcher } from '../support/trees.js'
import { counted, numbered, put, survivors, upTo } from '../family/support.js'

const index = View.index(Order.number, Order.number)
const at = (key, tree) => BT.lookup(Order.number)(key, tree).value

// Each view, a callback for it, and the same from scratch.
const views = [
  ['map', View.map, (value) => [value], BT.map],
  ['filter', View.filter, ({ n }) => n % 2 === 0, BT.filter],
  ['filterMap', View.filterMap, (value) => (value.n % 3 ? O.some(value) : O.none), BT.filterMap],
  [
    'index',
    index,
    (key, { n }) => n * 1e6 + key,
    (f) => (tree) => BT.fromEntries(Order.number)(BT.collect((key, value) => [f(key, value), value])(tree)),
  ],
]

describe.each(views)('%s', (_, make, f, recompute) => {
  const records = (size, options = undefined) => numbered(size, (n) => ({ n }), options)
  const assertRight = (result, tree) =>
    expect(BT.toReadonlyArray(result)).toEqual(BT.toReadonlyArray(recompute(f)(tree)))

  it('follows edits of 100,000 entries at the cost of the change, and an undo at none', () => {
    const { watch, opened } = nodeWatcher()
    const callback = counted(f)
    const view = make(callback)
    const first = records(100_000)
    const second = put(123, { n: 4 }, put(70_000.5, { n: 8 }, BT.deleteAt(Order.number)(99_998, first)))
    const before = view(watch(first))
    let after
    expect(
      opened(() => expect(callback.during(() => (after = view(watch(second))))).toBeLessThanOrEqual(4)),
    ).toBeLessThan(25)
    expect(after).not.toBe(before)
    expect(newNodes(after, before)).toBeLessThan(25)
    expect(opened(() => expect(view(watch(first))).toBe(before))).toBe(0)
    expect(callback.during(() => view(watch(put(5, { n: 6 }, first))))).toBeLessThanOrEqual(2)
  })

  it('keeps its last source alive, and no earlier source or result', async () => {
    const view = make(f)
    const base = records(1000)
    const references = upTo(50).flatMap((n) => {
      const tree = put(0, { n: 2 + 6 * n }, base)
      return [new WeakRef(tree.root), new WeakRef(view(tree).root)]
    })
    expect(await survivors(references)).toBe(2)
    assertRight(view(base), base)
  })

  it('is right after its callback threw', () => {
    const view = make((...args) => (args.at(-1).broken ? JSON.parse('') : f(...args)))
    const tree = records(100)
    view(tree)
    const edited = put(1, { n: 8 }, tree)
    expect(() => view(put(50, { broken: true }, edited))).toThrow(SyntaxError)
    assertRight(view(edited), edited)
  })

  it('serves only inside reducers, at the cost of the change and with no draft left behind', () => {
    const callback = counted(f)
    const view = make(callback)
    let state = deepFreeze({ tree: records(500, { fanout: 4 }), spare: { tag: 0 } })
    for (const turn of upTo(6)) {
      state = createNextState(state, (draft) => {
        draft.tree = put(turn * 50 + 0.5, { n: 2, spare: draft.spare }, draft.tree)
        const calls = callback.during(() => view(draft.tree))
        if (turn > 0) expect(calls).toBeLessThan(15)
        at(turn * 70, draft.tree).n += 1
        draft.spare.tag++
        draft.derived = view(draft.tree)
      })
      assertRight(state.derived, state.tree)
    }
    assertRight(view(state.tree), state.tree)
  })

  it('sees a change to a drafted value, and gives the same result for an untouched draft', () => {
    const view = make(f)
    const before = deepFreeze({ tree: records(100, { fanout: 4 }) })
    const result = view(before.tree)
    const after = createNextState(before, (draft) => {
      expect(view(draft.tree)).toBe(result)
      at(7, draft.tree).n = 20
      view(draft.tree)
      at(7, draft.tree).n = 22
      draft.derived = view(draft.tree)
    })
    assertRight(after.derived, after.tree)
    expect(view(before.tree)).toBe(result)
  })
})

it.each([
  ['an object', (spare) => ({ a: [{ spare }] }), (value) => value.a[0].spare.n],
  ['a Map', (spare) => new Map([[0, spare]]), (value) => value.get(0).n],
  ['a Set', (spare) => new Set([spare]), (value) => [...value][0].n],
])('a view follows a draft inside %s, in a tree that is otherwise plain', (_, wrap, read) => {
  const view = View.map(read)
  const plain = numbered(100, () => wrap({ n: 0 }))
  view(plain)
  createNextState({ spare: { n: 5 } }, (draft) => {
    const tree = put(7, wrap(draft.spare), plain)
    expect(at(7, view(tree))).toBe(5)
    draft.spare.n++
    expect(at(7, view(tree))).toBe(6)
  })
})

it('views chain, and a selector after them runs only when its input changed', () => {
  const count = counted(BT.size)
  const negated = createSelector(
    [View.filter((n) => n % 2 === 0)],
    View.map((n) => -n),
  )
  const select = createSelector([negated], count)
  const tree = numbered(100)
  expect([tree, put(1, 3, tree), put(1, 4, tree)].map((next) => count.during(() => select(next)))).toEqual([1, 0, 1])
})

describe('an index', () => {
  const tree = numbered(100, (key) => key * 10)

  it('lets two entries swap their second keys', () => {
    const view = index((_, value) => value)
    expect(BT.keys(view(put(1, 20, put(2, 10, tree))))).toEqual(BT.keys(view(tree)))
  })

  it.each([
    ['at its first call', false],
    ['after an edit', true],
  ])('names both entries of a clash %s, and recovers', (_, warm) => {
    const view = index((_, value) => value)
    if (warm) view(tree)
    const message = 'The entries at 3 and 50 both have the second key 30'
    const cause = { _tag: 'DuplicateKey', key: 30, first: 3, second: 50, message }
    expect(() => view(put(50, 30, tree))).toThrow(expect.objectContaining({ name: 'RangeError', message, cause }))
    expect(BT.max(view(put(50, 5000, tree)))).toEqual(O.some([5000, 5000]))
  })

  it('gives the same Right for the same result', () => {
    const view = View.tryIndex(Order.number, Order.number)((_, value) => value)
    expect(view(tree)).toBe(view(BT.repack({ fanout: 5 })(tree)))
  })

  it('refuses a second key that has no place', () =>
    expect(() => index(String)(tree)).toThrow('Order.number needs number keys, but got "0"'))
})
