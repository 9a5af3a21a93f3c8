import { describe, expect, it } from 'vitest'
import { numbers } from '../../../src/core/node/order.js'
import { validate } from '../../../src/core/node/validate.js'
import { countingOrd } from '../../support/orders.js'
import { throughJson } from '../../support/trees.js'
import { drawing, rows, span } from '../drawn.js'

const [draw, drawSet, drawSeq] = ['BTree', 'BTreeSet', 'BTreeSeq'].map((kind) => drawing(kind, 4))
const [low, high] = rows(span(0, 4), 2)
const [leaf, pair] = [draw(low), draw([low, high])]
const withRoot = (tree, fields) => ({ ...tree, root: { ...tree.root, ...fields } })
const said = (tree, memo?) => validate(numbers, tree, memo).map(({ _tag, message }) => `${_tag}. ${message}`)

it.each([
  ['Structure. At the root: 3 is not a tree', 3],
  ['Structure. At the root: the format is 2, but this release reads only format 1', { ...leaf, format: 2 }],
  ['Structure. At the root: 2 and 4 are not valid node widths', { ...leaf, leafWidth: 2 }],
  ['Depth. At the root: -1 is not a valid height', { ...leaf, height: -1 }],
  ['Depth. At the root: 0.5 is not a valid height', { ...leaf, height: 0.5 }],
  ['Depth. At the root: 54 is not a valid height', { ...leaf, height: 54 }],
  ['Depth. At the root: a leaf stands above the other leaves', { ...leaf, height: 53 }],
  ['Depth. At the root: a leaf stands above the other leaves', { ...drawSet(low), height: 1 }],
  ['Depth. At the root: a branch stands among the leaves', { ...pair, height: 0 }],
  ['Size. At the root: the tree says it has 3 entries, but has 2', { ...leaf, size: 3 }],
  ['Size. At the root: the leaf says it has 3 entries, but has 2', withRoot(leaf, { size: 3 })],
  ['Size. At the root: the branch says it has 2 entries, but has 4', withRoot(pair, { size: 2 })],
  ['Structure. At the root: {"size":0} is not a node', { ...leaf, root: { size: 0 } }],
  ['Structure. At the root: {"keys":[]} is not a node', { ...leaf, root: { keys: [] } }],
  ['Structure. At node 0: null is not a node', withRoot(pair, { items: [null, draw(high).root] })],
  ['Structure. At the root: keys should be an array', withRoot(leaf, { keys: null })],
  ['Structure. At the root: keys should be null', { ...leaf, _tag: 'BTreeSeq' }],
  ['Structure. At the root: items should be an array', withRoot(leaf, { items: null })],
  ['Structure. At the root: items should be null', { ...leaf, _tag: 'BTreeSet' }],
  ['Structure. At the root: there are 1 keys for 2 items', withRoot(leaf, { keys: [0] })],
  ['Fill. At the root: there are 5 entries, not 0 to 4', draw(span(0, 5))],
  ['Fill. At the root: there are 1 children, not 2 to 4', draw([low])],
  ['Order. At the root: the key 1 is not above 2, which comes before it', draw([2, 1, 0])],
  ['Order. At the root: the key 1 is not above 2, which comes before it', drawing('BTreeMultiMap', 4)([2, 2, 1])],
  ['Order. At the root: the Ord gives the key "a" no place', draw(['a', 'b'])],
  ['Separator. At the root: child 1 is filed under 1, but its least key is 2', withRoot(pair, { keys: [0, 1] })],
  ['Separator. At the root: child 1 is filed under "2", but its least key is 2', withRoot(pair, { keys: [0, '2'] })],
])('says only: %s', (message, tree) => expect(said(tree)).toEqual([message]))

it('takes values that look like nodes for values', () => {
  expect(said(drawSeq([leaf.root, leaf.root]))).toEqual([])
})

it('takes a separator that is equal to the least key, though not the same', () => {
  const byId = { compare: (a, b) => a.id - b.id }
  const records = span(0, 4).map((id) => ({ id }))
  expect(validate(byId, throughJson(draw(rows(records, 2))))).toEqual([])
})

it('without an order, checks neither keys nor separators', () => {
  expect(validate(undefined, withRoot(draw([high, low]), { keys: [7, 7] }))).toEqual([])
})

it('does not hold the keys of an unsound leaf against the next', () => {
  expect(said(draw([[0, 9, 1], high]))).toHaveLength(1)
})

it('stops at 20 problems', () => {
  const thin = drawing('BTree', 32)(rows(span(0, 30), 1))
  const thinAndMiscounted = throughJson(thin)
  for (const child of thinAndMiscounted.root.items.slice(1)) child.size++
  expect([said(thin).length, said(thinAndMiscounted).length]).toEqual([20, 20])
})

describe('a memo', () => {
  const memoOf = (tree) => {
    const memo = new Map()
    validate(numbers, tree, memo)
    return memo
  }

  it('spares the comparisons in the nodes that it holds', () => {
    const [O, memo] = [countingOrd(), memoOf(pair)]
    expect(O.during(() => validate(O, pair, memo))).toBe(0)
  })

  it('still lets a known leaf be found out of order', () => {
    expect(said(draw([high, low]), memoOf(pair))).toHaveLength(1)
  })

  it('does not vouch for a node in a tree of another kind, height or width', () => {
    const repeats = drawing('BTreeMultiMap', 4)([1, 1])
    expect(said({ ...repeats, _tag: 'BTree' }, memoOf(repeats))).toHaveLength(1)
    expect(said({ ...pair, height: 2 }, memoOf(pair))).toHaveLength(2)
    expect(said({ ...pair, leafWidth: 8 }, memoOf(pair))).toHaveLength(2)
  })
})
