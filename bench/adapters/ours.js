import { createRequire } from 'node:module'
import { load } from '../built.js'
import { add } from './shared.js'

const [BT, Order, Patch] = await Promise.all(['BTree', 'Order', 'Patch'].map(load))
const Option = createRequire(import.meta.url)('fp-ts/lib/Option.js')

const ordOf = (order) =>
  order.ord ?? (order.parts ? Order.tuple(...order.parts.map((type) => Order[type])) : Order[order.type])

export const map = async (order, options) => {
  const ord = ordOf(order)
  const [lookup, upsertAt, deleteAt] = [BT.lookup(ord), BT.upsertAt(ord), BT.deleteAt(ord)]
  // Full leaves are the fastest to load, for sorted-btree too.
  const full = { ...options, fill: 1 }
  const [fromSorted, fromArrays] = [BT.fromSorted(ord, full), BT.fromSortedArrays(ord, full)]
  const fromEntries = BT.fromEntries(ord, options)
  const [union, intersection, subtract] = [BT.union(ord), BT.intersection(ord), BT.subtract(ord)]
  const [diff, merge3] = [Patch.diff(ord), Patch.merge3(ord)]
  const { equals } = BT.getEq(ord, { equals: (a, b) => a === b })
  return {
    empty: options ? BT.emptyWith(options) : BT.empty,
    size: BT.size,
    get: (tree, key) => lookup(key, tree).value,
    insert: (tree, key, value) => upsertAt(key, value, tree),
    update: (tree, key, value) => upsertAt(key, value, tree),
    remove: (tree, key) => deleteAt(key, tree),
    sum: BT.reduce(0, add),
    entries: BT.entries,
    fromSorted: ({ keys, values }) => fromArrays(keys, values).right,
    fromSortedPairs: ({ entries }) => fromSorted(entries).right,
    fromUnsorted: ({ entries }) => fromEntries(entries),
    union: (a, b) => union(b)(a),
    intersection: (a, b) => intersection(b)(a),
    subtract: (a, b) => subtract(b)(a),
    diff: (a, b) => diff(b)(a),
    equals,
    merge3: (base, ours, theirs) => merge3({ base, ours, theirs }).right,
    map: (tree, f) => BT.map(f)(tree),
    filter: (tree, p) => BT.filter(p)(tree),
    traverse: (tree, f) => BT.traverse(Option.Applicative)(f)(tree),
  }
}

export const set = async (order) => {
  const BTreeSet = await load('BTreeSet')
  const [elem, insert, remove, from, union] = ['elem', 'insert', 'remove', 'fromReadonlyArray', 'union'].map((name) =>
    BTreeSet[name](ordOf(order)),
  )
  return {
    empty: BTreeSet.empty,
    size: BTreeSet.size,
    get: (set, key) => elem(key, set),
    insert: (set, key) => insert(key, set),
    remove: (set, key) => remove(key, set),
    keys: BTreeSet.toReadonlyArray,
    fromUnsorted: ({ keys }) => from(keys),
    union: (a, b) => union(b)(a),
  }
}
