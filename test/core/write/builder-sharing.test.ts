// Which of the nodes that a builder is given end up in its tree.
import { describe, expect, it } from 'vitest'
import { Builder } from '../../../src/core/write/builder.js'
import { contents, nodesOf } from '../../support/trees.js'
import { drawing, drawingOf, rows, span } from '../drawn.js'

const draw = drawing('BTree', 4)

const entries = (keys) => (builder) => keys.forEach((key) => builder.add(key, key))
const node = (list) => (builder) => builder.addNode(draw(list).root, draw(list).height)
const run = (list, from, to) => (builder) => builder.addRun(draw(list).root, draw(list).height, from, to)
const offer = (list) => (builder) => builder.offer(draw(list).root, draw(list).height)

const build = (...steps) => {
  const builder = new Builder(draw([]))
  for (const step of steps) step(builder)
  return builder.finish()
}

const uses = (tree, list) => nodesOf(tree).has(draw(list).root)

const leaf = [0, 1, 2, 3]
const branch = rows(span(0, 8), 2)

it('an empty run of children adds nothing, even after too few entries for a leaf', () => {
  expect(drawingOf(build(entries([-1]), run(branch, 0, 0)))).toEqual([-1])
})

describe('a leaf that was added whole stays', () => {
  it('after just enough entries for a leaf', () => {
    expect(uses(build(entries([-2, -1]), node(leaf)), leaf)).toBe(true)
  })

  it('before just enough entries for a leaf', () => {
    expect(uses(build(node(leaf), entries([4, 5])), leaf)).toBe(true)
  })

  it('when another is offered next', () => {
    expect(uses(build(node(leaf), offer([8, 9]), entries([4, 5])), leaf)).toBe(true)
  })
})

describe('an offer', () => {
  it('is taken after any number of entries that can make leaves', () => {
    const declined = span(2, 110).filter((count) => !uses(build(entries(span(-count, 4)), offer(leaf)), leaf))
    expect(declined).toEqual([])
  })

  it('is taken although its start went into a shorter leaf', () => {
    expect(uses(build(node([0, 1, 2]), entries([3]), offer(leaf)), leaf)).toBe(true)
  })

  it('is declined if only its end is what came last', () => {
    const tree = build(node([-1, 1, 2]), entries([3]), offer(leaf))
    expect(contents(tree).map(([key]) => key)).toEqual([-1, 1, 2, 3])
  })

  it('is declined if entries have come since its content', () => {
    expect(uses(build(run(branch, 0, 4), offer(branch), entries(span(8, 16))), branch)).toBe(true)
    expect(uses(build(run(branch, 0, 4), entries(span(8, 16)), offer(branch)), branch)).toBe(false)
  })
})
