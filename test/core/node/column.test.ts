import { describe, expect, test } from 'vitest'
import { inserted, joined, narrowed, removed, replaced, replacedChild, spliced } from '../../../src/core/node/column.js'

const withoutToSpliced = (run) => {
  const descriptor = Object.getOwnPropertyDescriptor(Array.prototype, 'toSpliced')
  delete Array.prototype.toSpliced
  try {
    return run()
  } finally {
    Object.defineProperty(Array.prototype, 'toSpliced', descriptor)
  }
}

describe.each([
  ['with toSpliced', (run) => run()],
  ['without toSpliced', withoutToSpliced],
])('a changed copy of a column, %s', (_, on) => {
  // Items that are arrays must not be flattened.
  const column = Object.freeze([[1], undefined, [[3]]])

  test.each([0, 1, 2])('at slot %i', (slot) => {
    expect(on(() => inserted(column, slot, [9]))).toStrictEqual(column.toSpliced(slot, 0, [9]))
    expect(on(() => removed(column, slot))).toStrictEqual(column.toSpliced(slot, 1))
    expect(on(() => replaced(column, slot, [9], true))).toStrictEqual(column.with(slot, [9]))
    expect(on(() => replacedChild(column, slot, [9], true))).toStrictEqual(column.with(slot, [9]))
    expect(on(() => spliced(column, slot, 2, [[8], [9]]))).toStrictEqual(column.toSpliced(slot, 2, [8], [9]))
  })

  test('with the same items', () => {
    expect(on(() => narrowed(column))).toStrictEqual([...column])
  })

  test('at the end', () => {
    expect(on(() => inserted(column, 3, [9]))).toStrictEqual([...column, [9]])
    expect(on(() => joined(column, column))).toStrictEqual([...column, ...column])
  })
})
