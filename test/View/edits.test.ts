import * as View from 'fp-ts-btree/View'
import * as O from 'fp-ts/Option'
import { describe, expect, it } from 'vitest'
import { put, remove } from '../../src/core/write/edit.js'
import { ABSENT } from '../../src/core/node/node.js'
import { numbers } from '../../src/core/node/order.js'
import { contents, newNodes, unshared } from '../support/trees.js'
import { drawing, rows, span } from '../core/drawn.js'

const mapView = View.mapWithIndex
const filterView = (f) => View.filterMapWithIndex((key, value) => O.fromPredicate((b) => b !== ABSENT)(f(key, value)))
const indexView = (order, keyOf) => {
  const view = View.tryIndex(numbers, order)(keyOf)
  return (tree) => view(tree).right
}
const firstClash = (order, keyOf, tree) => View.tryIndex(numbers, order)(keyOf)(tree).left

const source = drawing('BTree', 8)(rows(rows(span(0, 256), 4), 8))
const set = (tree, keys, valueOf) => keys.reduce((edited, key) => put(numbers, edited, key, valueOf(key)), tree)
const without = (tree, keys) => keys.reduce((edited, key) => remove(numbers, edited, key), tree)

describe.each([
  ['map', mapView, (_, value) => Math.floor(value)],
  ['filterMap', filterView, (key, value) => (key % 3 === 0 ? ABSENT : Math.floor(value))],
])('%s', (_, make, f) => {
  const expected = (tree) =>
    contents(tree).flatMap(([key, value]) => (f(key, value) === ABSENT ? [] : [[key, f(key, value)]]))

  describe.each([2, 30])('after %i edits of each kind', (count) => {
    const keys = span(0, 7 * count, 7)
    const shifted = (by) => keys.map((key) => key + by)

    it('is right, and asks only about new values', () => {
      let calls = 0
      const view = make((key, value) => ++calls && f(key, value))
      view(source)
      calls = 0
      const edited = without(
        set(source, [...keys, ...shifted(0.5)], () => -1),
        [...shifted(2), ...shifted(3)],
      )
      expect([contents(view(edited)), calls]).toEqual([expected(edited), 2 * count])
      const again = set(edited, [250, 251], () => -2)
      expect(contents(view(again))).toEqual(expected(again))
    })

    it('gives the same result if no outcome changed', () => {
      const view = make(f)
      const before = view(source)
      expect(view(set(source, keys, (key) => key + 0.5))).toBe(before)
    })
  })

  it('makes only one path anew for one edit', () => {
    const view = make(f)
    const before = view(source)
    expect(newNodes(view(set(source, [100], () => -1)), before)).toBe(before.height + 1)
  })

  it('gives the same result for a copy of its source', () => {
    const view = make(f)
    expect(view(source)).toBe(view(unshared(source)))
  })
})

describe('an index', () => {
  const callsAfter = (count) => {
    let calls = 0
    const view = indexView(numbers, (_, value) => ++calls && value)
    view(source)
    calls = 0
    view(set(source, span(0, count), (key) => -1 - key))
    return calls
  }

  it('follows up to 8 edits and a quarter of the size one by one, and loads afresh after more', () => {
    expect([callsAfter(72), callsAfter(73)]).toEqual([2 * 72, 256])
  })

  it.each([2, 100])('fails at a clash among %i edits, and goes on from its last success', (count) => {
    const view = indexView(numbers, (_, value) => value)
    const before = view(source)
    expect(view(set(source, span(0, count), () => -1))).toBeUndefined()
    expect(newNodes(view(without(source, [255])), before)).toBe(before.height + 1)
  })
})

describe('a clash', () => {
  it('names the least second key that repeats, and its first two entries', () => {
    expect(firstClash(numbers, (key) => Math.min(key, 7), source)).toMatchObject({ key: 7, first: 7, second: 8 })
  })

  it('blames the function if it finds none', () => {
    let calls = 0
    const impure = (key) => (calls++ < source.size ? 0 : key)
    expect(() => firstClash(numbers, impure, source)).toThrow('The function that gives second keys is not pure')
  })
})

it.each([
  ['map', mapView],
  ['filterMap', filterView],
])("%s goes over the whole source, and so shares the source's nodes, after more than 8 + n / 32 edits", (_, make) => {
  const sharesAfter = (count) => {
    const view = make((_, value) => value)
    view(source)
    const edited = set(source, span(0, count), () => -1)
    return view(edited) === edited
  }
  expect([sharesAfter(16), sharesAfter(17)]).toEqual([false, true])
})

it('the search for a clash gives the order nothing but second keys', () => {
  const byLength = { compare: (a, b) => a.length - b.length }
  expect(firstClash(byLength, String, source)).toMatchObject({ key: '0', first: 0, second: 1 })
})
