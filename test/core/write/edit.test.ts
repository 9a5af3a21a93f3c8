import { describe, expect, it } from 'vitest'
import { ABSENT, emptyTree } from '../../../src/core/node/node.js'
import { numbers } from '../../../src/core/node/order.js'
import { validate } from '../../../src/core/node/validate.js'
import { get, rank } from '../../../src/core/read/find.js'
import { changeAt, insertAt, put, remove } from '../../../src/core/write/edit.js'

const SIZE = 60

const deepFreeze = (value) => {
  if (typeof value === 'object' && !Object.isFrozen(value)) Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

const indexOf = (tree, key) => rank(numbers, tree, key, false)

const descents = {
  'by key': {
    insert: (tree, key, value) => put(numbers, tree, key, value),
    update: (tree, key, value) => put(numbers, tree, key, value),
    remove: (tree, key) => remove(numbers, tree, key),
  },
  'by position': {
    insert: (tree, key, value) => insertAt(tree, indexOf(tree, key), key, value),
    update: (tree, key, value) => changeAt(tree, indexOf(tree, key), value),
    remove: (tree, key) => changeAt(tree, indexOf(tree, key), ABSENT),
  },
}

describe.each(Object.entries(descents))('an edit %s', (_, edits) => {
  it.each([
    ['ascending', (i) => i],
    ['descending', (i) => SIZE - 1 - i],
    ['scattered', (i) => (i * 37) % SIZE],
  ])('keeps the balance, the sizes and the least keys, for %s keys', (_, keyAt) => {
    for (const publish of [(tree) => tree, deepFreeze]) {
      let tree = emptyTree({ _tag: 'BTree', leafWidth: 5, branchWidth: 3 })
      for (const [name, value, sizeAfter] of [
        ['insert', 'old', (i) => i + 1],
        ['update', 'new', () => SIZE],
        ['remove', ABSENT, (i) => SIZE - 1 - i],
      ]) {
        for (let i = 0; i < SIZE; i++) {
          tree = publish(edits[name](tree, keyAt(i), value))
          expect([validate(numbers, tree), tree.size, get(numbers, tree, keyAt(i))]).toEqual([[], sizeAfter(i), value])
          if (value !== ABSENT) expect(edits.update(tree, keyAt(i), value)).toBe(tree)
        }
      }
    }
  })
})
