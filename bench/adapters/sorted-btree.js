import { createRequire } from 'node:module'
import { add } from './shared.js'

// Node and Bun disagree on the default import of these CommonJS modules.
const require = createRequire(import.meta.url)
const { BTreeEx } = require('sorted-btree/extended/index.js')
const loader = require('sorted-btree/extended/bulkLoad.js')
const WIDTH = 32 // its default
const first = (_key, value) => value
const stop = () => ({ break: true })

export const map = ({ compare }) => {
  // The function, unlike the static method, can fill the leaves, which is the faster way to load.
  const bulkLoad = ({ keys, values }) => loader.bulkLoad(keys, values, WIDTH, compare, 1)
  return {
    empty: new BTreeEx(undefined, compare),
    size: (tree) => tree.size,
    get: (tree, key) => tree.get(key),
    insert: (tree, key, value) => tree.with(key, value, true),
    update: (tree, key, value) => tree.with(key, value, true),
    remove: (tree, key) => tree.without(key),
    sum(tree) {
      let total = 0
      tree.forEachPair((_key, value) => {
        total = add(total, value)
      })
      return total
    },
    // Given an array, it fills that one for every entry, and allocates no pairs.
    entries: (tree) => tree.entries(undefined, []),
    fromSorted: bulkLoad,
    fromUnsorted: ({ entries }) => new BTreeEx(entries, compare),
    union: (a, b) => a.union(b, first),
    intersection: (a, b) => a.intersect(b, first),
    subtract: (a, b) => a.subtract(b),
    diff(a, b) {
      const changes = []
      const record = (key, value, other) => void changes.push({ key, value, other })
      a.diffAgainst(b, record, record, record)
      return changes
    },
    equals: (a, b) => a.size === b.size && !a.diffAgainst(b, stop, stop, stop),
    map: (tree, f) => tree.mapValues(f),
    filter: (tree, p) => tree.filter((_key, value) => p(value)),
  }
}

// Its documented form of a set: while every value is undefined, a leaf stores none.
export const set = ({ compare }) => ({
  empty: new BTreeEx(undefined, compare),
  size: (tree) => tree.size,
  get: (tree, key) => tree.get(key, false) === undefined,
  insert: (tree, key) => tree.with(key),
  remove: (tree, key) => tree.without(key),
  keys: (tree) => tree.keysArray(),
  fromUnsorted({ keys }) {
    const tree = new BTreeEx(undefined, compare)
    for (let i = 0; i < keys.length; i++) tree.set(keys[i], undefined)
    return tree
  },
  union: (a, b) => a.union(b, () => true),
})
