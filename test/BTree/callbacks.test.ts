// Comparators and callbacks may throw, or use trees themselves.
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as N from 'fp-ts/number'
import * as Op from 'fp-ts/Option'
import { describe, expect, it } from 'vitest'
import { validate } from '../../src/core/node/validate.js'
import { assertHolds, check, Library, perform } from '../../laws/support/agree.js'
import { someArguments } from '../../laws/support/arguments.js'
import { operations } from '../../laws/support/operations.js'
import { evens, FILLS } from '../../laws/support/shapes.js'
import { ordOf, throwingOrd } from '../support/orders.js'
import { contents } from '../support/trees.js'
import { twoVersions } from './fixture.js'

const error = new Error('from a callback')

describe.each(Object.keys(operations))('%s', (name) => {
  /** Runs the operation, and calls `interrupt` at each comparison and each callback. */
  const interrupted = (interrupt) => (_name, _O, t, other, args) =>
    perform(
      Library,
      name,
      ordOf((a, b) => (interrupt(), N.Ord.compare(a, b))),
      t,
      other,
      args,
      interrupt,
    )

  it('lets through an error from its n-th callback, and leaves every tree as it was', () => {
    const versions = twoVersions()
    const [first, second] = versions.map(({ tree }) => tree)
    let total = 0
    interrupted(() => total++)(name, N.Ord, first, second, someArguments)
    for (let n = 1; n <= total; n += 1 + (n >> 3)) {
      let calls = 0
      const failing = interrupted(() => {
        if (++calls === n) throw error
      })
      expect(() => failing(name, N.Ord, first, second, someArguments)).toThrow(error)
    }
    for (const version of versions) assertHolds(N.Ord, version)
    check(name, N.Ord, ...versions, someArguments)
  })

  it('is not disturbed by callbacks that run it again on other trees', () => {
    const inner = [evens(11, 3, 3, FILLS.thinnest), evens(7, 3, 3, FILLS.fullest)]
    const reenter = () => perform(Library, name, N.Ord, ...inner, { ...someArguments, key: 4, index: 2 })
    check(name, N.Ord, ...twoVersions(), someArguments, interrupted(reenter))
  })
})

it('a batch goes on soundly after an edit whose comparator threw', () => {
  const [{ tree }] = twoVersions()
  // The first comparison checks the Ord, before the batch begins.
  for (let n = 2; n < 60; n++) {
    const expected = new Map(contents(tree))
    const result = BT.batch(throwingOrd(N.Ord, n, error))((editor) => {
      for (let key = 30; key < 45; key++) {
        try {
          for (const target of [editor, expected]) void (key % 2 ? target.set(key, 'new') : target.delete(key))
        } catch (thrown) {
          expect(thrown).toBe(error)
        }
      }
    }, tree)
    expect([validate(N.Ord, result), new Map(contents(result))]).toEqual([[], expected])
  }
})

it('trees serve as the keys and the values of trees', () => {
  const O = Order.number
  const byContent = BT.getOrd(O, Order.string)
  const prefix = (size, fanout) => BT.repack({ fanout })(evens(size, 3, 3, FILLS.mixed))
  const sizes = Array.from({ length: 50 }, (_, index) => (index * 7) % 50)
  const outer = (fanout) =>
    BT.fromEntries(byContent, { fanout })(sizes.map((n) => [prefix(n, fanout), BT.singleton(fanout, n)]))
  const both = BT.union(byContent, BT.getUnionSemigroup(O))(outer(4))(outer(3))
  expect(validate(byContent, both)).toEqual([])
  expect(BT.keys(both).map(BT.size)).toEqual(sizes.toSorted((a, b) => a - b))
  expect(Op.map(contents)(BT.lookup(byContent)(prefix(21, 5), both))).toEqual(
    Op.some([
      [3, 21],
      [4, 21],
    ]),
  )
})
