// What sortBy, groupBy and join cost, and what they survive. Their laws are in laws/family/view.test.ts.
import { createNextState } from '@reduxjs/toolkit'
import * as BT from 'fp-ts-btree/BTree'
import * as Debug from 'fp-ts-btree/Debug'
import * as Measure from 'fp-ts-btree/Measure'
import * as Order from 'fp-ts-btree/Order'
import * as View from 'fp-ts-btree/View'
import * as N from 'fp-ts/number'
import { describe, expect, it } from 'vitest'
import { counted, numbered, put, survivors, upTo } from '../family/support.js'
import { deepFreeze, newNodes } from '../support/trees.js'

const records = (size, options = undefined) => numbered(size, (n) => ({ n }), options)
const tenth = (_, { n }) => n % 10
const names = numbered(10, (key) => `name ${key}`)

const joining = (O2) => (keyOf) => {
  const view = View.join(Order.number, O2)(keyOf, (a, match) => [a.n, match.value])
  return (left) => view(left, names)
}

describe.each([
  ['sortBy', (O2) => View.sortBy(Order.number, O2)],
  ['groupBy', (O2) => View.groupBy(Order.number, O2)],
  ['join', joining],
])('%s', (_, viewUnder) => {
  const make = viewUnder(Order.number)
  const assertRight = (result, tree) => expect(Debug.toPlain(result)).toEqual(Debug.toPlain(make(tenth)(tree)))

  it('follows edits of 100,000 entries at the cost of the change, and an undo at none', () => {
    const [keyOf, compare] = [counted(tenth), counted(Order.number.compare)]
    const view = viewUnder(Order.fromCompare(compare))(keyOf)
    const first = records(100_000)
    const second = put(123, { n: 4 }, put(70_000.5, { n: 8 }, BT.deleteAt(Order.number)(99_998, first)))
    const before = view(first)
    let after
    expect(compare.during(() => expect(keyOf.during(() => (after = view(second)))).toBeLessThan(7))).toBeLessThan(200)
    expect(after).not.toBe(before)
    expect(newNodes(after, before)).toBeLessThan(25)
    expect(keyOf.during(() => expect(view(first)).toBe(before))).toBe(0)
    expect(keyOf.during(() => expect(view(BT.repack({ fanout: 9 })(first))).toBe(before))).toBe(0)
  })

  it('meets a change of most entries with a few calls for each', () => {
    const keyOf = counted(tenth)
    const view = make(keyOf)
    expect(keyOf.during(() => view(records(2000)))).toBe(2000)
    const changed = numbered(2000, (n) => ({ n: n * 3 }))
    expect(keyOf.during(() => view(changed))).toBeLessThanOrEqual(3 * 2000)
    assertRight(view(changed), changed)
  })

  it.each(['callback', 'Ord'])('is right after its %s threw, at whichever call', (thrower) => {
    let fuse
    const fused = (name, f) => (a, b) => (name === thrower && --fuse === 0 ? JSON.parse('') : f(a, b))
    const tree = records(30, { fanout: 3 })
    const edited = put(1, { n: 8 }, put(0.5, { n: 3 }, BT.deleteAt(Order.number)(20, tree)))
    for (const isWarm of [false, true]) {
      let throws = 0
      for (; ; throws++) {
        const view = viewUnder(Order.fromCompare(fused('Ord', Order.number.compare)))(fused('callback', tenth))
        fuse = Infinity
        if (isWarm) view(tree)
        fuse = throws + 1
        try {
          view(edited)
          break
        } catch (error) {
          expect(error).toBeInstanceOf(SyntaxError)
        }
        for (const source of [edited, tree]) assertRight(view(source), source)
      }
      expect(throws).toBeGreaterThan(2)
    }
  })

  it('keeps its last source alive, and no earlier source or result', async () => {
    const view = make(tenth)
    const base = records(1000)
    const references = upTo(50).flatMap((n) => {
      const tree = put(0, { n }, base)
      return [new WeakRef(tree.root), new WeakRef(view(tree).root)]
    })
    expect(await survivors(references)).toBe(2)
    assertRight(view(base), base)
  })

  it('follows drafts inside reducers, and leaves none behind', () => {
    const view = make(tenth)
    let state = deepFreeze({ tree: records(100, { fanout: 4 }) })
    for (const turn of upTo(4)) {
      state = createNextState(state, (draft) => {
        view(draft.tree)
        BT.lookup(Order.number)(turn * 20, draft.tree).value.n += 3
        draft.derived = view(draft.tree)
      })
      assertRight(state.derived, state.tree)
    }
    assertRight(view(state.tree), state.tree)
  })

  it('refuses a callback that is no function', () => expect(() => make('n')).toThrow(/needs a function/))
})

it('totals by group redo only the groups that an edit left and entered', () => {
  const total = counted(Measure.total(Measure.make(N.MonoidSum)((_, { n }) => n)))
  const [groups, totals] = [View.groupBy(Order.number, Order.number)(tenth), View.map(total)]
  const tree = records(10_000)
  const before = totals(groups(tree))
  expect(total.during(() => totals(groups(put(5, { n: 7 }, tree))))).toBe(2)
  totals(groups(tree))
  expect(totals(groups(put(5, { n: 5, note: 'new' }, tree)))).toBe(before)
})

describe('a change on the right of a join', () => {
  const [left, right] = [records(50_000), numbered(6000, (key) => ({ name: `${key}` }))]
  const foreignKey = (_, { n }) => n % 5000
  const nameOf = (_, match) => match.value?.name

  it.each([
    ['an update', put(7, { name: 'new' }, right), 10],
    ['a removal', BT.deleteAt(Order.number)(7, right), 10],
    ['an update that no row refers to', put(5500, { name: 'new' }, right), 0],
  ])('redoes only the rows that %s reaches', (_, changed, count) => {
    const [keyOf, f] = [counted(foreignKey), counted(nameOf)]
    const view = View.join(Order.number, Order.number)(keyOf, f)
    const before = view(left, right)
    expect(keyOf.during(() => expect(f.during(() => view(left, changed))).toBe(count))).toBe(0)
    expect(view(left, changed) === before).toBe(count === 0)
  })

  it('gives the very same tree if the rows come out the same', () => {
    const view = View.join(Order.number, Order.number)(foreignKey, nameOf)
    expect(view(left, right)).toBe(view(left, put(7, { name: '7', note: 'new' }, right)))
  })

  it('is still made after it threw', () => {
    let isBroken = true
    const view = View.join(Order.number, Order.number)(foreignKey, (a, match) =>
      isBroken && a.n === 20_007 && match.value.name === 'new' ? JSON.parse('') : nameOf(a, match),
    )
    view(left, right)
    const changed = put(7, { name: 'new' }, right)
    expect(() => view(left, changed)).toThrow(SyntaxError)
    isBroken = false
    expect(BT.filter((name) => name === 'new')(view(left, changed)).size).toBe(10)
  })
})
