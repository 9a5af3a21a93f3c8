import fc from 'fast-check'
import * as Arbitrary from 'fp-ts-btree/Arbitrary'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import { expect, it } from 'vitest'
import { Batch } from '../../src/core/write/batch.js'
import { validate } from '../../src/core/node/validate.js'
import { evens, FILLS } from '../../laws/support/shapes.js'
import { contents, deepFreeze, levels, newNodes, nodesOf } from '../support/trees.js'

const O = Order.number
const batch = BT.batch(O)
const tree = deepFreeze(evens(200, 4, 4, FILLS.mixed))

it('the editor behaves as a Map does, through growth and collapse', () => {
  const run = fc.tuple(fc.boolean(), fc.nat(99), fc.nat(99), fc.constantFrom(1, -1, 7))
  fc.assert(
    fc.property(Arbitrary.btree(O, fc.nat(99), fc.nat(3)), fc.array(run), (start, runs) => {
      const map = new Map(contents(start))
      const edit = (target) => {
        const seen = []
        for (const [sets, from, count, step] of runs) {
          for (let n = 0; n < count; n++) {
            const key = (700 + from + n * step) % 100
            seen.push(
              target.has(key),
              target.get(key),
              sets ? target.set(key, n % 4) === target : target.delete(key),
              target.size,
            )
          }
        }
        return seen.join()
      }
      const result = batch((editor) => expect(edit(editor)).toBe(edit(map)), deepFreeze(start))
      expect([validate(O, result), contents(result).join(' ')]).toEqual([
        [],
        [...map].sort(([j], [k]) => j - k).join(' '),
      ])
    }),
  )
})

it('copies each node at most once', () => {
  // The copies that a batch throws away cannot be seen from outside it.
  const running = new Batch(O, tree)
  const seen = new Set(nodesOf(tree))
  for (let n = 0; n < 600; n++) {
    running.set(((n * 7) % 200) * 2, n)
    for (const node of levels(running.tree).flat()) seen.add(node)
  }
  expect(seen.size).toBe(2 * nodesOf(tree).size)
})

it('updates make new nodes only on their paths, on the old arrays of keys', () => {
  const result = batch((editor) => [0, 2, 0].forEach((key, n) => editor.set(key, n)), tree)
  expect(newNodes(result, tree)).toBe(tree.height + 1)
  const oldKeys = new Set([...nodesOf(tree)].map((node) => node.keys))
  expect([...nodesOf(result)].every((node) => oldKeys.has(node.keys))).toBe(true)
})

it('an insert inside a leaf with room copies no keys but those of the leaf', () => {
  const thin = evens(64, 4, 4, FILLS.thinnest)
  const [, ...branches] = levels(batch((editor) => void editor.set(1, 'new'), thin))
  expect(branches.every(([first], index) => first.keys === levels(thin)[index + 1][0].keys)).toBe(true)
})

it('a second batch does not write to the result of the first', () => {
  const first = deepFreeze(batch((editor) => void editor.set(1, 'a'), tree))
  const second = batch((editor) => void editor.set(1, 'b').set(3, 'b'), first)
  expect([first, second].map((t) => BT.values(t).slice(0, 4))).toEqual([
    ['v0', 'a', 'v1', 'v2'],
    ['v0', 'b', 'v1', 'b'],
  ])
})

it('the editor dies with its batch, even one that threw', () => {
  const editors = []
  const result = batch((editor) => void editors.push(editor.set(1, 'a')), tree)
  const failing = (editor) => {
    editors.push(editor.set(1, 'a'))
    throw new Error('stopped')
  }
  expect(() => batch(failing, tree)).toThrow('stopped')
  for (const editor of editors) {
    for (const use of [
      () => editor.set(3, 'b'),
      () => editor.delete(1),
      () => editor.get(1),
      () => editor.has(1),
      () => editor.size,
    ]) {
      expect(use).toThrow(TypeError)
      expect(use).toThrow('after its batch had ended')
    }
  }
  expect([validate(O, result), result.size]).toEqual([[], 201])
})
