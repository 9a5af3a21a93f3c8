import assert from 'node:assert'
import { isDeepStrictEqual } from 'node:util'
import * as Arbitrary from 'fp-ts-btree/Arbitrary'
import * as BT from 'fp-ts-btree/BTree'
import * as Measure from 'fp-ts-btree/Measure'
import * as Order from 'fp-ts-btree/Order'
import * as View from 'fp-ts-btree/View'
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import * as N from 'fp-ts/number'
import { describe, it } from 'vitest'
import { deepFreeze, unshared } from '../../test/support/trees.js'
import { assertValid, coarse, keysUpTo, same, values } from './model.js'

const keys = keysUpTo(300)
const [put, remove] = [BT.upsertAt(coarse), BT.deleteAt(coarse)]

const edits = {
  put: (tree, key, value) => put(key, value, tree),
  remove: (tree, key) => remove(key, tree),
  // The new key is equal to the old one, but the callbacks can tell them apart.
  rekey: (tree, key) =>
    O.match(
      () => tree,
      ([old, value]) => put(old % 1 ? old - 0.5 : old + 0.5, value, remove(old, tree)),
    )(BT.lookupGE(coarse)(key)(tree)),
  several: (tree, key, value) =>
    [0, 7, 90, 91].reduce((t, offset) => (offset % 2 ? remove(key + offset, t) : put(key + offset, value, t)), tree),
  cut: (tree, key) => BT.deleteRange(coarse)({ gte: key, lt: key + 60 })(tree),
  many: (tree, key, value) =>
    BT.upsertMany(coarse)(Array.from({ length: 30 }, (_, i) => [key + i * 3, value]))(BT.dropLeft(4)(tree)),
  copy: unshared,
  json: (tree) => JSON.parse(JSON.stringify(tree)),
  repack: BT.repack({ fanout: 4 }),
  none: (tree) => tree,
}

/** Related trees, in an order that goes back and forth. */
const histories = fc
  .tuple(
    Arbitrary.pair(Arbitrary.btree(coarse, keys, values)),
    fc.array(fc.tuple(fc.constantFrom(...Object.keys(edits)), keys, values, fc.nat(99)), {
      maxLength: 25,
      size: 'max',
    }),
  )
  .map(([pair, commands]) => {
    const trees = [...pair]
    for (const [name, key, value, from] of commands) {
      trees.push(deepFreeze(edits[name](trees.at(from < 70 ? -1 : from % trees.length), key, value)))
    }
    return trees
  })

const identical = BT.getEq({ equals: Object.is }, { equals: Object.is }).equals

const callbacks = {
  map: (value) => value % 3,
  mapWithIndex: (key, value) => `${key}:${value}`,
  filter: (value) => !(value % 2),
  filterWithIndex: (key, value) => key % 1 === 0 && value !== null,
  filterMap: (value) => (value % 5 === 1 ? O.none : O.some(value % 2 ? undefined : value % 3)),
  filterMapWithIndex: (key) => (key < 150 ? O.some(key) : O.none),
}

it.each(Object.keys(callbacks))('%s equals recomputing from scratch, and is the same tree when that is equal', (name) =>
  fc.assert(
    fc.property(histories, (trees) => {
      const view = View[name](callbacks[name])
      const results = new Map()
      let last
      for (const tree of trees) {
        const result = view(tree)
        assertValid(result)
        same(BT.toReadonlyArray(result), BT.toReadonlyArray(BT[name](callbacks[name])(tree)))
        if (results.has(tree.root)) assert.ok(result === results.get(tree.root))
        else if (last && identical(last, result)) assert.ok(result === last)
        results.set(tree.root, (last = deepFreeze(result)))
      }
    }),
    { numRuns: 200 },
  ),
)

it('map calls back once for each entry that is new or changed, and for no other', () =>
  fc.assert(
    fc.property(histories, (trees) => {
      let calls = []
      const view = View.mapWithIndex((key, value) => calls.push([key, value]))
      const seen = new Set()
      let last = new Map()
      for (const tree of trees) {
        calls = []
        view(tree)
        const fresh = BT.toReadonlyArray(tree).filter(
          ([key, value]) => !last.has(key) || !Object.is(last.get(key), value),
        )
        same(calls, seen.has(tree.root) ? [] : fresh)
        seen.add(tree.root)
        last = BT.toMap(tree)
      }
    }),
  ))

it.each([
  ['never clash', (key) => -key],
  [
    'sometimes clash',
    (key, value) => (value % 400 === 7 || (value === null && key > 280) ? 0 : ((value || 0) + 1) * 1000 + key),
  ],
])('an index whose keys %s equals recomputing from scratch, or names the first clash', (_, keyOf) =>
  fc.assert(
    fc.property(histories, (trees) => {
      const view = View.tryIndex(coarse, Order.number)(keyOf)
      for (const tree of trees) {
        const rows = BT.collect((key, value) => [keyOf(key, value), value, key])(tree).toSorted(([a], [b]) => a - b)
        const clash = rows.findIndex(([second], at) => second === rows[at + 1]?.[0])
        const { left, right } = view(tree)
        if (clash >= 0) same([left.key, left.first, left.second], [rows[clash][0], rows[clash][2], rows[clash + 1][2]])
        else {
          assertValid(right, Order.number)
          same(
            BT.toReadonlyArray(right),
            rows.map((row) => row.slice(0, 2)),
          )
        }
      }
    }),
    { numRuns: 200 },
  ),
)

const plain = BT.toReadonlyArray
const rankOf = (second) => (second === undefined ? -1 : second)

// Each names an Ord, and gives second keys for it.
const secondKeys = {
  repeat: [Order.number, (key, value) => (Math.floor(key) + (value || 0)) % 7],
  'are NaN, 0 and -0': [Order.number, (key, value) => [NaN, 0, -0, 1][(Math.floor(key) + (value || 0)) & 3]],
  'are undefined': [
    Order.fromCompare((a, b) => rankOf(a) - rankOf(b)),
    (_, value) => (value ? Math.abs(value) % 5 : undefined),
  ],
  'are equal but differ': [coarse, (key, value) => ((key * 2 + (value || 0)) % 9) / 2],
  'are new objects each time': [
    Order.tuple(Order.date, Order.string),
    (key, value) => [new Date((value || 0) % 3), key < 100 ? 'low' : 'high'],
  ],
  'are mostly unique': [Order.string, (key, value) => `${value}:${key % 50}`],
}

const sortedRows = (O2, keyOf, tree) =>
  BT.collect((key, value) => [[keyOf(key, value), key], value])(tree).sort(([[a]], [[b]]) => O2.compare(a, b))

const groupRows = (O2, keyOf, tree) => {
  const groups = []
  for (const [[second, key], value] of sortedRows(O2, keyOf, tree)) {
    if (groups.length === 0 || O2.compare(groups.at(-1)[0], second) !== 0) groups.push([second, []])
    groups.at(-1)[1].push([key, value])
  }
  return groups
}

describe.each(Object.entries(secondKeys))('where second keys %s', (_, [O2, keyOf]) => {
  const runs = { numRuns: 40 }

  it('sortBy equals a stable sort, and is the same tree for the same entries', () =>
    fc.assert(
      fc.property(histories, (trees) => {
        const view = View.sortBy(coarse, O2)(keyOf)
        const seen = new Set()
        let last
        for (const tree of trees) {
          const result = deepFreeze(view(tree))
          assertValid(result, Order.tuple(O2, coarse))
          same(plain(result), sortedRows(O2, keyOf, tree))
          if (last && !seen.has(tree.root) && identical(last.tree, tree)) assert.ok(result === last.result)
          seen.add(tree.root)
          last = { tree, result }
        }
      }),
      runs,
    ))

  it('groupBy equals grouping from scratch, and keeps each group that did not change', () =>
    fc.assert(
      fc.property(histories, (trees) => {
        const view = View.groupBy(coarse, O2)(keyOf)
        const seen = new Set()
        let last = BT.empty
        for (const tree of trees) {
          const result = deepFreeze(view(tree))
          assertValid(result, O2)
          same(plain(BT.map(plain)(result)), groupRows(O2, keyOf, tree))
          for (const [name, group] of plain(result)) {
            assertValid(group)
            const old = BT.lookup(O2)(name, last).value
            if (old && !seen.has(tree.root) && identical(old, group)) assert.ok(old === group)
          }
          seen.add(tree.root)
          last = result
        }
      }),
      runs,
    ))
})

/** Pairs of trees, in which the left one changes, or the right one, or both, or an earlier pair comes back. */
const pairHistories = fc
  .tuple(histories, histories, fc.array(fc.nat(3), { minLength: 30, maxLength: 30 }))
  .map(([lefts, rights, moves]) => {
    let [left, right] = [0, 0]
    return moves.map((move) => {
      left += [1, 0, 1, -1][move]
      right += [0, 1, 1, -1][move]
      return [lefts.at(left % lefts.length), rights.at(right % rights.length)]
    })
  })

const matchOf = (O2, second, right) => BT.lookup(O2)(second, right)

it.each([
  ['are spread out', coarse, (key, value) => (key * 7 + Math.abs(value || 0)) % 300],
  ['crowd on a few rows', coarse, (key) => (Math.floor(key) % 4) * 40],
  ['are often missing or NaN', Order.number, (key, value) => (value ? Math.floor(key) : value)],
])('a join whose foreign keys %s equals lookups from scratch, and redoes only the rows that changed', (_, O2, keyOf) =>
  fc.assert(
    fc.property(pairHistories, (pairs) => {
      let calls = 0
      const view = View.join(coarse, O2)(keyOf, (a, match) => (calls++, [a, match]))
      const seen = []
      let last = { rows: new Map(), result: undefined }
      for (const [left, right] of pairs) {
        calls = 0
        const result = deepFreeze(view(left, right))
        const rows = BT.collect((key, a) => [key, [a, matchOf(O2, keyOf(key, a), right)]])(left)
        assertValid(result)
        same(plain(result), rows)
        const earlier = seen.find((pair) => pair.left.root === left.root && pair.right.root === right.root)
        const changed = rows.filter(([key, row]) => !isDeepStrictEqual(last.rows.get(key), row))
        if (earlier) assert.ok(calls === 0 && result === earlier.result)
        else {
          assert.strictEqual(calls, changed.length)
          if (last.result && calls === 0 && rows.length === last.rows.size) assert.ok(result === last.result)
        }
        seen.push({ left, right, result })
        last = { rows: new Map(rows), result }
      }
    }),
    { numRuns: 60 },
  ),
)

it('a chain of join, filter, groupBy, map and sortBy equals the same steps from scratch', () =>
  fc.assert(
    fc.property(pairHistories, (pairs) => {
      const foreignKey = (key) => Math.floor(key) % 60
      const row = (a, match) => ({ amount: a || 0, group: O.isSome(match) ? String(match.value % 6) : 'none' })
      const isKept = ({ amount }) => amount % 5 !== 1
      const groupOf = (_, { group }) => group
      const totalOf = (_, total) => total
      const joined = View.join(coarse, coarse)(foreignKey, row)
      const views = [
        View.filter(isKept),
        View.groupBy(coarse, Order.string)(groupOf),
        View.map(Measure.total(Measure.make(N.MonoidSum)((_, { amount }) => amount))),
        View.sortBy(Order.string, Order.number)(totalOf),
      ]
      for (const [left, right] of pairs) {
        const result = views.reduce((tree, view) => view(tree), joined(left, right))
        const rows = BT.filter(isKept)(
          BT.mapWithIndex((key, a) => row(a, matchOf(coarse, foreignKey(key), right)))(left),
        )
        const totals = groupRows(Order.string, groupOf, rows).map(([name, members]) => [
          name,
          members.reduce((sum, [, { amount }]) => sum + amount, 0),
        ])
        assertValid(result, Order.tuple(Order.number, Order.string))
        same(plain(result), sortedRows(Order.number, totalOf, BT.fromEntries(Order.string)(totals)))
      }
    }),
    { numRuns: 60 },
  ))
