import { createNextState } from '@reduxjs/toolkit'
import { expect, it } from 'vitest'
import { align } from '../../../src/core/pair/identityDiff.js'
import { ABSENT } from '../../../src/core/node/node.js'
import { nodeWatcher } from '../../support/trees.js'
import { drawing, rows, span } from '../drawn.js'

const draw = drawing('BTree', 8)
const shown = ({ index, key, after }) => `${after === ABSENT ? '-' : '+'}${Object.is(key, -0) ? '-0' : key}@${index}`

it.each([
  [[1, 2, 3], [1, 2, 3], ''],
  [[1, 2, 3], [1, 3], '-2@1'],
  [[1, 3], [1, 2, 3], '+2@1'],
  [[1, 2], [2, 3], '-1@0 +3@1'],
  [[2], [1, 2, 3], '+1@0 +3@2'],
  [[1, 2, 3], [2], '-1@0 -3@1'],
  [[1, 3, 4, 6, 7], [2, 3, 4, 5, 6, 8], '-1@0 +2@0 +5@3 -7@5 +8@5'],
  [[1, 2, 3, 4, 5], [0, 2, 4, 6], '-1@0 +0@0 -3@2 -5@3 +6@3'],
  [[-1, 0, 1], [-2, -0, 2], '--1@0 -0@0 -1@0 +-2@0 +-0@1 +2@2'],
  [[1, 2, 3], [3, 2, 1], '-1@0 -2@0 +2@1 +1@2'],
  [[undefined], [], '-undefined@0'],
  [[], [undefined], '+undefined@0'],
])('finds the edits from %j to %j', (before, after, edits) => {
  expect(align(draw(before), draw(after)).map(shown).join(' ')).toBe(edits)
})

it('opens no leaf that lies unchanged between two that changed', () => {
  const leaves = rows(span(0, 32), 4)
  const { watch, opened } = nodeWatcher()
  const [before, after] = [draw(leaves), draw(leaves.with(1, [4, 5, 6, 7.5]).with(6, [24, 25, 26, 27.5]))].map(watch)
  expect(opened(() => align(before, after))).toBe(6)
})

it('gives up at a draft, be it a node, a column, a key or a value', () => {
  expect.assertions(5)
  const tree = draw([{}])
  createNextState(tree, ({ root }) => {
    const parts = [{ keys: root.keys }, { items: root.items }, { keys: [root.keys[0]] }, { items: [root.items[0]] }]
    for (const drafted of [root, ...parts.map((part) => ({ ...tree.root, ...part }))]) {
      expect(align(draw([]), { ...tree, root: drafted })).toBeUndefined()
    }
  })
})

it('gives up at a drafted column of plain numbers too', () => {
  expect.assertions(2)
  const tree = draw([1])
  createNextState(tree, ({ root }) => {
    for (const column of ['keys', 'items']) {
      expect(align(draw([]), { ...tree, root: { ...tree.root, [column]: root[column] } })).toBeUndefined()
    }
  })
})

it('opens nothing under a draft', () => {
  expect.assertions(1)
  const { watch, opened } = nodeWatcher()
  const before = watch(draw(rows(span(0, 8), 4)))
  createNextState(draw([1]), (draft) => {
    expect(opened(() => align(before, draft))).toBe(0)
  })
})
