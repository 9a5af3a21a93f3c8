import { expect, it } from 'vitest'
import { readable } from '../../../src/core/node/column.js'
import { iterate } from '../../../src/core/read/iterate.js'
import { deepFreeze, nodeWatcher } from '../../support/trees.js'
import { drawing, rows, span } from '../drawn.js'

it.each([
  ['BTree', (item) => [item, item]],
  ['BTreeSet', (key) => [key, undefined]],
  ['BTreeSeq', (value) => [undefined, value]],
])('gives the entries of a %s, frozen or not', (kind, entryOf) => {
  const tree = drawing(kind, 4)(rows(span(0, 8), 4))
  const entries = () => [...iterate(tree, 'entries', 1, 7, false)]
  expect(entries()).toEqual(span(1, 7).map(entryOf))
  deepFreeze(tree)
  expect(entries()).toEqual(span(1, 7).map(entryOf))
})

it('copies a column for reading only if it is frozen', () => {
  const column = [1, 2]
  expect(readable(column, false)).toBe(column)
  expect(Object.isFrozen(readable(Object.freeze(column), true))).toBe(false)
})

it('opens no node for an empty span', () => {
  const { watch, opened } = nodeWatcher()
  for (const list of [span(0, 4), rows(span(0, 8), 4)]) {
    const tree = watch(drawing('BTree', 4)(list))
    expect(opened(() => expect([...iterate(tree, 'values', 2, 2, false)]).toEqual([]))).toBe(0)
  }
})
