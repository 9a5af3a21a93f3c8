import { expect, it } from 'vitest'
import { slice } from '../../../src/core/write/slice.js'
import { nodeWatcher } from '../../support/trees.js'
import { drawing, rows, span } from '../drawn.js'

const openedBy = (from, to) => {
  const { watch, opened } = nodeWatcher()
  const tree = watch(drawing('BTree', 4)(rows(rows(span(0, 64), 4), 4)))
  return opened(() => slice(tree, from, to))
}

it('a slice that is one subtree opens neither of its neighbours', () => {
  expect(openedBy(16, 32)).toBe(2)
})

it('an empty slice opens no node', () => {
  expect([openedBy(0, 0), openedBy(21, 21), openedBy(64, 64)]).toEqual([0, 0, 0])
})
