import { expect, it } from 'vitest'
import { outline } from '../../src/internal/outline.js'
import { drawing, rows, span } from '../core/drawn.js'

const draw = drawing('BTree', 4, 128)
const leaves = (count) => rows(span(0, 2 * count), 2)

/** For each box under a root, how many closed nodes it stands for: 0 if it is drawn. */
const closedIn = (...lists) => outline(lists.map(draw)).roots.map((root) => root.children.map((box) => box.closed))

const withNew = (list, slots) => list.map((child, slot) => (slots.includes(slot) ? [...child] : child))

it('draws all of 64 nodes, and of more only the outermost', () => {
  expect(closedIn(leaves(63))).toEqual([Array(63).fill(0)])
  expect(closedIn(leaves(64))).toEqual([[0, 62, 0]])
})

it('draws up to three children that differ, and of more the outermost two', () => {
  const list = leaves(70)
  expect(closedIn(list, withNew(list, [10, 20, 30]))[1]).toEqual([10, 0, 9, 0, 9, 0, 39])
  expect(closedIn(list, withNew(list, [10, 20, 21, 30]))[1]).toEqual([10, 0, 9, 2, 8, 0, 39])
})

it('draws no more than 64 nodes, however many differ', () => {
  const { boxes } = outline(span(0, 30).map(() => draw(leaves(4))))
  expect(boxes.filter((box) => box.closed === 0)).toHaveLength(64)
})

it('gives a shared run one box, and runs of other lengths their own', () => {
  const list = leaves(70)
  const [a, b] = outline([list, withNew(list, [10])].map(draw)).roots
  expect(a.children.map((box, slot) => box === b.children[slot])).toEqual([true, false, true])
  const versions = [
    list,
    withNew(list, [69]),
    list.slice(0, 69),
    [...list.slice(0, 10), [19.5, 19.7], ...list.slice(10)],
  ]
  for (const root of outline(versions.map(draw)).roots) {
    expect(root.children.reduce((size, box) => size + box.size, 0)).toBe(root.size)
  }
})

it('says where each box starts, and gives values to leaves only', () => {
  const { boxes } = outline([draw(leaves(2)), draw([])])
  expect(boxes.map(({ start, values, owners }) => [start, values, owners])).toEqual([
    [0, null, [0]],
    [0, [0, 1], [0]],
    [0.5, [2, 3], [0]],
    [0, [], [1]],
  ])
})
