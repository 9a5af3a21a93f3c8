import fc from 'fast-check'
import * as Arbitrary from 'fp-ts-btree/Arbitrary'
import { describe, expect, it } from 'vitest'
import { Builder } from '../../../src/core/write/builder.js'
import { join, removeSpan, slice } from '../../../src/core/write/slice.js'
import { validate } from '../../../src/core/node/validate.js'
import { contents, levels, newNodes, nodesOf } from '../../support/trees.js'

const headerOf = (leafWidth, branchWidth = leafWidth) => ({ _tag: 'BTreeSeq', leafWidth, branchWidth })
const valuesOf = (tree) => contents(tree).map(([, value]) => value)
const under = (root, height) => valuesOf({ root, height })
const upTo = (length) => Array.from({ length }, (_, index) => index)

const load = (header, size, fill) => {
  const builder = new Builder(header, fill)
  for (let index = 0; index < size; index++) builder.add(undefined, index)
  return builder.finish()
}

describe('a load', () => {
  it.each([3, 4, 5, 8])('is valid at every size and fill, at fan-out %i', (width) => {
    for (const fill of [0.5, 0.75, 1]) {
      for (let size = 0; size < 150; size++) {
        const tree = load(headerOf(width), size, fill)
        expect([validate(undefined, tree), valuesOf(tree).join()]).toEqual([[], upTo(size).join()])
      }
    }
  })

  it.each([
    [0.5, 10, 4],
    [0.75, 15, 6],
    [1, 20, 8],
  ])('packs leaves and branches to a fill of %d', (fill, entries, children) => {
    const [leaves, branches] = levels(load(headerOf(20, 8), entries * children * 20, fill))
    expect(new Set(leaves.map((leaf) => leaf.size))).toEqual(new Set([entries]))
    expect(new Set(branches.map((branch) => branch.items.length))).toEqual(new Set([children]))
  })

  it('makes one leaf of what fits in one, whatever the fill', () => {
    expect(load(headerOf(20), 20, 0.5).height).toBe(0)
  })
})

// Sequences, since any piece of one may follow any other.
describe.each([3, 4, 5, { leaf: 3, branch: 6 }])('at fan-out %j', (fanout) => {
  const sequences = Arbitrary.seq(fc.nat(3), { fanout, maxSize: 150 })

  it('any mix of entries, runs, nodes and offers makes a valid tree of just those', () => {
    const piece = fc.tuple(
      fc.constantFrom('entry', 'run', 'node', 'offer', 'false offer'),
      fc.nat(),
      fc.nat(),
      fc.nat(),
      fc.nat(),
    )
    const property = fc.property(sequences, fc.array(piece, { maxLength: 14, size: 'max' }), (source, pieces) => {
      const builder = new Builder(source)
      const rows = levels(source)
      const expected = []
      for (const [kind, level, index, i, j] of pieces) {
        const height = level % rows.length
        const node = rows[height][index % rows[height].length]
        const width = node.items.length
        const [from, to] = kind === 'run' ? [i % (width + 1), j % (width + 1)].sort((a, b) => a - b) : [0, width]
        if (kind === 'entry') builder.add(undefined, i)
        if (kind === 'node') builder.addNode(node, height)
        if (kind === 'run' || kind === 'offer') builder.addRun(node, height, from, to)
        if (kind === 'offer' || kind === 'false offer') builder.offer(node, height)
        if (kind === 'entry') expected.push(i)
        else if (kind !== 'false offer') {
          const items = node.items.slice(from, to)
          expected.push(...under({ items, size: to - from }, height))
        }
      }
      const tree = builder.finish()
      expect([validate(undefined, tree), valuesOf(tree).join()]).toEqual([[], expected.join()])
    })
    fc.assert(property, { numRuns: 300 })
  })

  it('join is valid at any two heights, and makes only the nodes along the seam', () => {
    fc.assert(
      fc.property(sequences, sequences, (a, b) => {
        const tree = join(a, b)
        expect([validate(undefined, tree), valuesOf(tree).join()]).toEqual([[], [a, b].flatMap(valuesOf).join()])
        expect(newNodes(tree, a, b)).toBeLessThanOrEqual(3 * (tree.height + 1))
      }),
    )
  })
})

it('nodes that are offered in turn are all used again', () => {
  const source = load(headerOf(4), 300, 0.75)
  const builder = new Builder(source)
  const visit = (node, height) => {
    if (height === 0) builder.addRun(node, 0, 0, node.size)
    else for (const child of node.items) visit(child, height - 1)
    builder.offer(node, height)
  }
  visit(source.root, source.height)
  expect(newNodes(builder.finish(), source)).toBeLessThanOrEqual(1)
})

it('join copies a second tree of other widths, and gives back the other of an empty one', () => {
  const [narrow, wide, none] = [load(headerOf(3), 40), load(headerOf(9), 40), load(headerOf(5), 0)]
  const tree = join(narrow, wide)
  expect([validate(undefined, tree), tree.leafWidth, valuesOf(tree)]).toEqual([[], 3, [...upTo(40), ...upTo(40)]])
  expect(join(none, wide)).toBe(wide)
  expect(join(wide, none)).toBe(wide)
})

it('a tree joined to itself stays small, until its size can no longer be counted', () => {
  let tree = load(headerOf(4), 1)
  for (let doublings = 0; doublings < 52; doublings++) tree = join(tree, tree)
  expect([tree.size, validate(undefined, tree)]).toEqual([2 ** 52, []])
  expect(nodesOf(slice(tree, 2 ** 51, 2 ** 51 + 3)).size).toBe(1)
  expect(removeSpan(tree, 1, 2 ** 52 - 1).size).toBe(2)
  expect(() => join(tree, tree)).toThrow(new RangeError('A tree cannot hold more than Number.MAX_SAFE_INTEGER entries'))
})
