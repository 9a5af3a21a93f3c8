// What each operation may cost, in terms of a tree's own height and widths. The cost tests run these at several sizes.
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Patch from 'fp-ts-btree/Patch'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as Op from 'fp-ts/Option'
import { describe, expect, it } from 'vitest'
import { countingOrd } from '../support/orders.js'
import { newNodes, nodesOf, unshared } from '../support/trees.js'
import { costOf, spaced, unitsOf } from './meter.js'

const expectWithin = (cost, bounds) => {
  for (const [what, bound] of Object.entries(bounds)) expect(cost[what], what).toBeLessThanOrEqual(bound)
}

const GOLDEN = 0.618034

/** Both ends, and `count` positions spread between them. */
const spread = (size, count) => [
  0,
  size - 1,
  ...Array.from({ length: count }, (_, n) => Math.floor((((n + 1) * GOLDEN) % 1) * size)),
]

const take = (count, iterable) => {
  const iterator = iterable[Symbol.iterator]()
  return Array.from({ length: count }, () => iterator.next().value)
}

/** `tree` comes from `spaced`, so the key at position `i` is `2 * i`. */
export const oneTreeCosts = (tree, samples) => {
  const { path, search, fringe } = unitsOf(tree)
  const read = { compared: search, made: 0, opened: path }
  // A split makes two nodes a level and a new root. A merge or a borrow opens a sibling.
  const edit = { compared: search, made: 2 * path + 1, opened: 2 * path }
  const cuts = (count, searches) => ({
    compared: searches * search,
    made: 3 * count * path,
    opened: count * (fringe + 2 * path),
  })
  const far = tree.size >> 1

  it.each([
    ['lookup', (O, t, i) => BT.lookup(O)(2 * i, t), read],
    ['lookup of a gap', (O, t, i) => BT.lookup(O)(2 * i + 1, t), read],
    ['member', (O, t, i) => BT.member(O)(2 * i, t), read],
    ['lookupWithKey', (O, t, i) => BT.lookupWithKey(O)(2 * i, t), read],
    ['rank', (O, t, i) => BT.rank(O)(2 * i)(t), read],
    ['indexOf', (O, t, i) => BT.indexOf(O)(2 * i)(t), { ...read, compared: search + 1 }],
    ['lookupLT', (O, t, i) => BT.lookupLT(O)(2 * i)(t), { ...read, opened: 2 * path }],
    ['lookupGT', (O, t, i) => BT.lookupGT(O)(2 * i)(t), { ...read, opened: 2 * path }],
    ['search', (O, t, i) => BT.search((k) => O.compare(k, 2 * i))(t), { compared: search, opened: 2 * path }],
    ['count', (O, t, i) => BT.count(O)({ gte: i, lt: 2 * i })(t), { compared: 2 * search, opened: 2 * path }],
    ['at', (O, t, i) => BT.at(i)(t), read],
    ['min and max', (O, t) => [BT.min(t), BT.max(t)], { opened: 2 * path }],
    ['size', (O, t) => BT.size(t), { opened: 0 }],
    ['an update', (O, t, i) => BT.upsertAt(O)(2 * i, -1, t), { ...read, made: path }],
    ['an insert', (O, t, i) => BT.upsertAt(O)(2 * i + 1, -1, t), { ...edit, opened: path }],
    ['deleteAt', (O, t, i) => BT.deleteAt(O)(2 * i, t), edit],
    ['insertNew', (O, t, i) => BT.insertNew(O)(2 * i + 1, -1, t), { ...edit, compared: 2 * search }],
    [
      'modifyAt',
      (O, t, i) => BT.modifyAt(O)(2 * i, (a) => a + 1, t),
      { compared: 2 * search, made: path, opened: path },
    ],
    ['alterAt', (O, t, i) => BT.alterAt(O)(2 * i, () => Op.none, t), { ...edit, compared: 2 * search }],
    ['pop', (O, t, i) => BT.pop(O)(2 * i, t), { ...edit, compared: 2 * search }],
    ['popMin', (O, t) => BT.popMin(t), edit],
    ['popMax', (O, t) => BT.popMax(t), edit],
    ['deleteAtIndex', (O, t, i) => BT.deleteAtIndex(i)(t), edit],
    ['modifyAtIndex', (O, t, i) => BT.modifyAtIndex(i, (a) => a + 1)(t), { ...read, made: path }],
    [
      'a batch of one update',
      (O, t, i) => BT.batch(O)((editor) => void editor.set(2 * i, -1), t),
      { ...read, made: path },
    ],
    [
      'a batch that cancels out',
      (O, t, i) => BT.batch(O)((editor) => void editor.set(2 * i + 1, -1).delete(2 * i + 1), t),
      { made: 0, opened: 3 * path },
    ],
    ['upsertMany of one', (O, t, i) => BT.upsertMany(O)([[2 * i + 1, -1]])(t), cuts(1, 9)],
    ['deleteMany of one', (O, t, i) => BT.deleteMany(O)([2 * i])(t), cuts(1, 9)],
    ['slice', (O, t, i) => BT.slice(O)({ gte: i, lt: i + far })(t), cuts(2, 2)],
    ['deleteRange', (O, t, i) => BT.deleteRange(O)({ gte: i, lt: i + far })(t), cuts(2, 2)],
    ['split', (O, t, i) => BT.split(O)(2 * i)(t), cuts(2, 2)],
    ['splitAt', (O, t, i) => BT.splitAt(i)(t), cuts(2, 0)],
    ...['takeLeft', 'takeRight', 'dropLeft', 'dropRight'].map((name) => [
      name,
      (O, t, i) => BT[name](i)(t),
      cuts(1, 0),
    ]),
    ['the first of entries', (O, t) => take(1, BT.entries(t)), read],
    ['the first of entriesReversed', (O, t) => take(1, BT.entriesReversed(t)), read],
    [
      'the start of a scan',
      (O, t, i) => take(2, BT.scan(O)({ gte: 2 * i })(t)),
      { compared: search, opened: 2 * path },
    ],
    [
      'the start of a reverse scan',
      (O, t, i) => take(2, BT.scan(O)({ lte: 2 * i, reverse: true })(t)),
      { compared: search, opened: 2 * path },
    ],
    [
      'a fold that stops at once',
      (O, t) => [BT.some(() => true)(t), BT.every(() => false)(t), BT.findFirst(() => true)(t)],
      read,
    ],
  ])('%s is logarithmic', (_, run, bounds) => {
    for (const i of spread(tree.size, samples))
      expectWithin(
        costOf((O, t) => run(O, t, i), tree),
        bounds,
      )
  })

  it('an update shares every array of keys', () => {
    const updated = BT.upsertAt(Order.number)(0, -1, tree)
    for (let [a, b, height] = [tree.root, updated.root, tree.height]; height >= 0; height--) {
      expect(a !== b && a.keys === b.keys).toBe(true)
      ;[a, b] = [a.items[0], b.items[0]]
    }
  })

  it('fromSorted compares each key once', () => {
    const O = countingOrd()
    expect(O.during(() => BT.fromSorted(O)(BT.entries(tree)))).toBe(tree.size - 1)
  })

  it('map keeps the shape, and every array of keys', () => {
    const [before, after] = [tree, BT.map((a) => a + 1)(tree)].map((t) => [...nodesOf(t)])
    expect(after.length).toBe(before.length)
    expect(after.every((node, index) => node.keys === before[index].keys)).toBe(true)
  })

  it.each([
    ['map', (i) => BT.map((a) => (a === i ? -1 : a)), path],
    ['filter', (i) => BT.filter((a) => a !== i), 2 * path],
    ['filter of a span', (i) => BT.filter((a) => a < i || a > i + far), 4 * path],
    ['filterMap', (i) => BT.filterMap((a) => Op.some(a === i ? -1 : a)), 2 * path],
    ['partition', (i) => (t) => BT.partition((a) => a < i)(t).left, 3 * path],
    ['partitionMap', (i) => (t) => BT.partitionMap((a) => (a < i ? E.left(a) : E.right(a)))(t).right, 3 * path],
    ['traverse', (i) => (t) => BT.traverse(Op.Applicative)((a) => Op.some(a === i ? -1 : a))(t).value, path],
    [
      'wither',
      (i) => (t) => BT.wither(Op.Applicative)((a) => Op.some(a === i ? Op.none : Op.some(a)))(t).value,
      2 * path,
    ],
  ])('%s keeps the subtrees that it leaves alone', (_, transform, bound) => {
    for (const i of spread(tree.size, samples >> 1).slice(2, 8))
      expect(newNodes(transform(i)(tree), tree)).toBeLessThanOrEqual(bound)
  })
}

/** `count` edits spread over the tree: inserts, deletes and updates in turn, starting as `from` says. */
const edited = (tree, count, from) =>
  spread(tree.size, count + 2)
    .slice(2, count + 2)
    .reduce((t, i, n) => {
      const key = 2 * ((i + from) % tree.size)
      const kind = (n + from) % 3
      return kind === 0 ? BT.deleteAt(Order.number)(key, t) : BT.upsertAt(Order.number)(key + kind - 1, -1, t)
    }, tree)

const greater = BT.idempotent({ concat: Math.max })
const always = { equals: () => true }

const setOperations = {
  union: (O, a, b) => BT.union(O)(b)(a),
  intersection: (O, a, b) => BT.intersection(O)(b)(a),
  subtract: (O, a, b) => BT.subtract(O)(b)(a),
  symmetricDifference: (O, a, b) => BT.symmetricDifference(O)(b)(a),
  'merge by words': (O, a, b) => BT.merge(O)({ left: 'drop', right: 'keep', both: 'keep' })(b)(a),
  'union with an idempotent combiner': (O, a, b) => BT.union(O, greater)(b)(a),
  'intersection with an idempotent combiner': (O, a, b) => BT.intersection(O, greater)(b)(a),
  'getUnionMonoid with an idempotent combiner': (O, a, b) => BT.getUnionMonoid(O, greater).concat(a, b),
}
const diffs = {
  diff: (O, a, b) => Patch.diff(O)(b)(a).length,
  changes: (O, a, b) => [...Patch.changes(O)(b)(a)].length,
}
const whereTheyMeet = {
  ...setOperations,
  'union with any combiner': (O, a, b) => BT.union(O, N.SemigroupSum)(b)(a),
  isDisjoint: (O, a, b) => BT.isDisjoint(O)(b)(a),
}

/** The comparison at a tree's root that looks for a wrong `Ord`. */
const ORD_CHECK = 1

export const twoTreeCosts = (tree, options, samples) => {
  const { size, leafWidth, branchWidth } = tree
  const { path, search, fringe } = unitsOf(tree)
  const perEdit = (d) => ({ compared: 2 * d * search, made: 2 * d * path + 1, opened: 4 * d * path })
  const bothWays = (run, a, b, bounds) => {
    expectWithin(costOf(run, a, b), bounds)
    expectWithin(costOf(run, b, a), bounds)
  }
  const places = spread(size, samples)

  describe('versions d edits apart cost O(d log n)', () => {
    const pairs = places.flatMap((from) => [
      [1, tree, edited(tree, 1, from)],
      [10, edited(tree, 5, from), edited(tree, 5, from + 77)],
    ])

    it.each(Object.entries({ ...setOperations, ...diffs }))('%s', (_, run) => {
      for (const [d, a, b] of pairs) bothWays(run, a, b, perEdit(d))
    })

    it('merge3', () => {
      const run = (O, ours, theirs, base) => Patch.merge3With(O, (conflict) => conflict.theirs)({ base, ours, theirs })
      for (const [d, a, b] of pairs)
        expectWithin(costOf(run, a, b, tree), { ...perEdit(d), compared: 3 * d * search, opened: 5 * d * path })
    })

    it('apply', () => {
      for (const [d, a, b] of pairs) {
        const patch = Patch.diff(Order.number)(b)(a)
        expectWithin(
          costOf((O, t) => Patch.apply(O)(patch)(t), a),
          perEdit(d),
        )
      }
    })

    // Each answer is yes, so that none can stop early.
    it.each([
      ['getEq', (O, a, b) => void expect(BT.getEq(O, always).equals(a, b)).toBe(true)],
      ['getOrd', (O, a, b) => void expect(BT.getOrd(O, { compare: () => 0 }).compare(a, b)).toBe(0)],
      ['isSubmap', (O, a, b) => void expect(BT.isSubmap(O, always)(a, b)).toBe(true)],
    ])('%s', (_, run) => {
      for (const i of places) {
        const replaced = BT.upsertAt(Order.number)(2 * i, -1, BT.deleteAt(Order.number)(2 * i, tree))
        bothWays(run, tree, replaced, perEdit(2))
      }
    })

    it('so does the next diff, of a result against its inputs', () => {
      for (const [d, a, b] of pairs) {
        const both = BT.union(Order.number)(b)(a)
        for (const input of [a, b]) bothWays(diffs.diff, both, input, perEdit(2 * d))
      }
    })

    it.each(Object.entries(setOperations))('%s, of a tree and its slice, whatever was cut off', (_, run) => {
      for (const i of places)
        bothWays(run, tree, BT.slice(Order.number)({ gte: i, lt: 2 * i })(tree), {
          ...perEdit(4),
          opened: 2 * fringe + 8 * path,
        })
    })

    it('a tree and itself cost one node', () => {
      for (const run of Object.values({ ...setOperations, ...diffs }))
        expectWithin(costOf(run, tree, tree), { compared: 2 * ORD_CHECK, opened: 1 })
    })
  })

  describe('key ranges that do not overlap cost O(log n)', () => {
    const others = [1, leafWidth * branchWidth, size >> 2].map((count) => spaced(count, options, 2 * size))
    it.each(Object.entries(whereTheyMeet))('%s', (_, run) => {
      for (const other of others) bothWays(run, tree, other, { compared: 3 * search, made: 3 * path, opened: 3 * path })
    })
  })

  describe('a small tree and a large one cost O(m log(n/m + 1)), either way round', () => {
    const smalls = [1, 10, 100].map((m) => spaced(m, options, Math.floor(size / m), 2 * Math.floor(size / m) - 1))
    it.each(Object.entries({ ...whereTheyMeet, isSubmap: (O, a, b) => BT.isSubmap(O, always)(a, b) }))(
      '%s',
      (_, run) => {
        for (const small of smalls) {
          const m = small.size
          const bits = Math.log2(size / m + 1)
          const levels = bits / Math.log2(Math.ceil(branchWidth / 2)) + 2
          // Once two leaves meet, they are merged entry by entry.
          bothWays(run, tree, small, {
            compared: m * (10 * bits + leafWidth),
            made: 2 * m * levels,
            opened: 3 * m * levels,
          })
        }
      },
    )
  })

  it('unrelated trees that interleave cost O(n + m), and little over a comparison an entry in wide leaves', () => {
    const O = countingOrd()
    const odds = spaced(size, options, 1)
    for (const run of [setOperations.union, setOperations.intersection]) {
      expect(O.during(() => run(O, tree, odds))).toBeLessThanOrEqual(2 * size * (1 + 8 / leafWidth))
    }
  })

  describe('trees that share nothing', () => {
    const copy = unshared(tree)
    const early = BT.upsertAt(Order.number)(0, -1, copy)

    it.each([
      ['getEq', (O, a, b) => BT.getEq(O, N.Eq).equals(a, b)],
      ['getOrd', (O, a, b) => BT.getOrd(O, N.Ord).compare(a, b)],
      ['isSubmap', (O, a, b) => BT.isSubmap(O, N.Eq)(a, b)],
      ['isDisjoint', whereTheyMeet.isDisjoint],
      ['the first of changes', (O, a, b) => take(1, Patch.changes(O)(b)(a))],
    ])('%s stops at the first entry that decides it', (_, run) => {
      bothWays(run, tree, early, { compared: search, opened: 2 * path })
    })

    it('sizes alone decide equality, and isSubmap of a larger tree', () => {
      const run = (O, a, b) => [BT.getEq(O, N.Eq).equals(a, b), BT.isSubmap(O, N.Eq)(a, b)]
      expectWithin(costOf(run, tree, BT.dropRight(1)(copy)), { compared: 2 * ORD_CHECK, opened: 2 })
    })

    it('the first change against the empty tree costs one path', () => {
      bothWays((O, a, b) => take(1, Patch.changes(O)(b)(a)), tree, BT.empty, { compared: ORD_CHECK, opened: path + 1 })
    })

    it('the changes of a range cost only that range', () => {
      for (const i of places) {
        const run = (O, a, b) => [...Patch.changes(O)(b, { gte: 2 * i, lt: 2 * i + 6 })(a)]
        bothWays(run, tree, early, { compared: 5 * search, opened: 4 * path })
      }
    })

    it("a result is made of the first tree's nodes wherever it equals that tree", () => {
      for (const i of places.slice(2, 3 + (samples >> 2))) {
        const other = BT.upsertAt(Order.number)(2 * i + 1, -1, BT.deleteAt(Order.number)(i - (i % 2), copy))
        for (const run of [setOperations.union, setOperations.intersection]) {
          expect(newNodes(run(Order.number, tree, other), tree)).toBeLessThanOrEqual(2 * path + 1)
        }
      }
    })

    it("and of the second tree's wherever it equals that one instead", () => {
      const changed = BT.mapWithIndex((k, a) => (k < size ? a : -1))(copy)
      const result = BT.union(Order.number, { concat: (_, later) => later })(changed)(tree)
      expect(newNodes(result, tree, changed)).toBeLessThanOrEqual(3 * path)
    })

    it('rules that are functions keep the subtrees of either side that they leave alone', () => {
      const keep = (_, a) => Op.some(a)
      const [low, high] = [BT.takeLeft(size >> 1)(tree), BT.dropLeft(size >> 1)(copy)]
      const result = BT.merge(Order.number)({ left: keep, right: keep, both: 'drop' })(high)(low)
      expect(newNodes(result, low, high)).toBeLessThanOrEqual(3 * path)
    })
  })

  it('a result that equals the second tree, and is built of its nodes, is that tree', () => {
    const updated = BT.upsertAt(Order.number)(size - (size % 2), size, tree)
    expect(BT.union(Order.number, greater)(updated)(tree)).toBe(updated)
  })
}
