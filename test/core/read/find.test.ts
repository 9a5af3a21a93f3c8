import { expect, it } from 'vitest'
import { locate, rank } from '../../../src/core/read/find.js'
import { numbers } from '../../../src/core/node/order.js'
import { drawing, rows, span } from '../drawn.js'

const tree = drawing('BTree', 4, 32)(rows(span(0, 128), 4))

const sizesRead = (run) => {
  let reads = 0
  const counted = (leaf) => Object.defineProperty({ ...leaf }, 'size', { get: () => ++reads && leaf.size })
  run({ ...tree, root: { ...tree.root, items: tree.root.items.map(counted) } })
  return reads
}

it.each([5, 122])('counts the entries before position %i from the nearer end of a branch', (index) => {
  expect(sizesRead((counting) => locate(counting, index))).toBeLessThanOrEqual(3)
  expect(sizesRead((counting) => rank(numbers, counting, index, false))).toBeLessThanOrEqual(3)
})
