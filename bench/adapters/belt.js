// ReScript's AVL trees, which are compiled once for numbers and once for text, and so call no comparator.
import * as MapInt from '@rescript/runtime/lib/es6/Belt_MapInt.js'
import * as MapString from '@rescript/runtime/lib/es6/Belt_MapString.js'
import * as SetInt from '@rescript/runtime/lib/es6/Belt_SetInt.js'
import * as SetString from '@rescript/runtime/lib/es6/Belt_SetString.js'
import { add } from './shared.js'

const step = (total, _key, value) => add(total, value)
const inEither = (_key, first, second) => first ?? second
const inBoth = (_key, first, second) => (second === undefined ? undefined : first)
const inFirstOnly = (_key, first, second) => (second === undefined ? first : undefined)
const identical = (a, b) => a === b

export const map = ({ type }) => {
  const Belt = { number: MapInt, string: MapString }[type]
  if (!Belt) return {}
  const from = ({ entries }) => Belt.fromArray(entries)
  return {
    empty: Belt.empty,
    size: Belt.size,
    get: Belt.getUndefined,
    insert: Belt.set,
    update: Belt.set,
    remove: Belt.remove,
    sum: (tree) => Belt.reduce(tree, 0, step),
    // It has no iterator.
    entries: Belt.toArray,
    fromSorted: from,
    fromUnsorted: from,
    union: (a, b) => Belt.merge(a, b, inEither),
    intersection: (a, b) => Belt.merge(a, b, inBoth),
    subtract: (a, b) => Belt.merge(a, b, inFirstOnly),
    equals: (a, b) => Belt.eq(a, b, identical),
    map: Belt.map,
    filter: (tree, p) => Belt.keep(tree, (_key, value) => p(value)),
  }
}

export const set = ({ type }) => {
  const Belt = { number: SetInt, string: SetString }[type]
  return {
    empty: Belt.empty,
    size: Belt.size,
    get: Belt.has,
    insert: Belt.add,
    remove: Belt.remove,
    keys: Belt.toArray,
    fromUnsorted: ({ keys }) => Belt.fromArray(keys),
    union: Belt.union,
  }
}
