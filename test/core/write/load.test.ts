import { describe, expect, it } from 'vitest'
import { loadSorted, loadSortedColumns, loadSortedKeys } from '../../../src/core/write/load.js'
import { defaultHeader, packing } from '../../../src/core/node/widths.js'
import { numbers, strings } from '../../../src/core/node/order.js'
import { drawingOf } from '../drawn.js'

const [maps, sets] = [packing(defaultHeader('BTree')), packing(defaultHeader('BTreeSet'))]
const entriesOf = (keys) => keys.map((key) => [key, key])

describe.each([
  ['entries', (order, keys) => loadSorted(order, maps, entriesOf(keys))],
  ['the keys of a set', (order, keys) => loadSortedKeys(order, sets, keys)],
  ['columns', (order, keys) => loadSortedColumns(order, maps, keys, keys)],
])('a sorted load from %s', (_, load) => {
  it('holds the keys that it was given', () => {
    expect(drawingOf(load(numbers, [-Infinity, 0, 1]))).toEqual([-Infinity, 0, 1])
    expect(drawingOf(load(strings, ['', 'a', 'b']))).toEqual(['', 'a', 'b'])
  })

  it('refuses a key of the wrong type, even if `<` puts it in its place', () => {
    expect(() => load(numbers, [1, '2'])).toThrow('Order.number needs number keys, but got "2"')
    expect(() => load(strings, ['1', 2])).toThrow('Order.string needs string keys, but got 2')
  })

  it('refuses a repeated key, even the least of all', () => {
    for (const [order, key] of [
      [numbers, 1],
      [numbers, -Infinity],
      [strings, 'a'],
      [strings, ''],
    ]) {
      expect(load(order, [key, key])).toMatchObject({ _tag: 'OutOfOrder', index: 1, key })
    }
  })

  it('goes by the order that it was given, and not by `<`', () => {
    const descending = { compare: (a, b) => strings.compare(b, a) }
    expect(load(descending, ['a', 'b'])).toMatchObject({ _tag: 'OutOfOrder', index: 1 })
    expect(load(descending, [1, 2])).toMatchObject({ _tag: 'OutOfOrder', index: 1 })
  })
})

it('columns of a subclass of Array become plain arrays', () => {
  class Column extends Array {}
  const { root } = loadSortedColumns(numbers, maps, Column.of(1, 2), Column.of('a', 'b'))
  expect([root.keys.constructor, root.items.constructor]).toEqual([Array, Array])
})
