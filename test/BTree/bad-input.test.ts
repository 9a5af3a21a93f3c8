import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as D from 'fp-ts/Date'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as Op from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import { describe, expect, it } from 'vitest'
import { Library, perform } from '../../laws/support/agree.js'
import { someArguments } from '../../laws/support/arguments.js'
import { operations, twoTrees } from '../../laws/support/operations.js'
import { ordOf } from '../support/orders.js'
import { contents } from '../support/trees.js'

const O = Order.number
const treeOf = (order, keyOf) => BT.fromEntries(order, { fanout: 3 })(RA.makeBy(20, (n) => [keyOf(n), n]))
const tree = treeOf(O, Number)

const expectError = (run, type, message) => {
  expect(run).toThrow(type)
  expect(run).toThrow(message)
}

const stores = {
  upsertAt: (O, k, t) => BT.upsertAt(O)(k, 0, t),
  insertNew: (O, k, t) => BT.insertNew(O)(k, 0, t),
  alterAt: (O, k, t) => BT.alterAt(O)(k, () => Op.some(0), t),
  upsertMany: (O, k, t) => BT.upsertMany(O)([[k, 0]])(t),
  batch: (O, k, t) => BT.batch(O)((editor) => void editor.set(k, 0), t),
  fromEntries: (O, k, t) => BT.fromEntries(O)([...contents(t), [k, 0]]),
  fromSortedArrays: (O, k, t) => BT.fromSortedArrays(O)([...BT.keys(t), k], [...BT.values(t), 0]),
  fromSorted: (O, k, t) => BT.fromSorted(O)([...contents(t), [k, 0]]),
  fromValues: (O, k) => BT.fromValues(O, () => k)([0]),
  fromFoldable: (O, k) => BT.fromFoldable(O, N.SemigroupSum, RA.Foldable)([[k, 0]]),
  mapKeys: (O, k) => BT.mapKeys(O)(() => k)(tree),
  'union with a singleton': (O, k, t) => BT.union(O)(BT.singleton(k, 0))(t),
  'an edit of a singleton': (O, k, t) => BT.deleteAt(O)(BT.keys(t)[0], BT.singleton(k, 0)),
}
const bounds = [
  ...['rank', 'split', 'lookupLT', 'lookupLE', 'lookupGT', 'lookupGE'].map((name) => (O, k, t) => BT[name](O)(k)(t)),
  ...['count', 'scan', 'slice', 'deleteRange'].flatMap((name) =>
    ['gt', 'gte', 'lt', 'lte'].map((bound) => (O, k, t) => BT[name](O)({ [bound]: k })(t)),
  ),
]

describe.each([
  ["NaN under fp-ts's Ord", N.Ord, Number, NaN, RangeError, 'This Ord gives NaN no place'],
  ['NaN under subtraction', ordOf((a, b) => a - b), Number, NaN, RangeError, 'This Ord gives NaN no place'],
  [
    'NaN under an Ord that calls it above everything',
    ordOf((a, b) => (a === b ? 0 : a < b ? -1 : 1)),
    Number,
    NaN,
    RangeError,
    'no place',
  ],
  [
    "an invalid Date under fp-ts's Ord",
    D.Ord,
    (n) => new Date(n),
    new Date(NaN),
    RangeError,
    'gives an invalid Date no place',
  ],
  ['a string under Order.number', O, Number, '3', TypeError, 'Order.number needs number keys, but got "3"'],
  ['a number under Order.string', Order.string, String, 3, TypeError, 'Order.string needs string keys, but got 3'],
  ['a number under Order.bigint', Order.bigint, BigInt, 3, TypeError, 'Order.bigint needs bigint keys, but got 3'],
  [
    'null under Order.date',
    Order.date,
    (n) => new Date(n),
    null,
    TypeError,
    'Order.date needs Date keys, but got null',
  ],
])('a key with no place: %s', (_, order, keyOf, key, type, message) => {
  const trees = [treeOf(order, keyOf), BT.empty]

  it('is never found', () => {
    for (const t of trees) {
      for (const name of ['lookup', 'lookupWithKey', 'indexOf', 'pop']) expect(BT[name](order)(key)(t)).toEqual(Op.none)
      expect([BT.updateAt(order)(key, 0, t), BT.modifyAt(order)(key, () => 0, t)]).toEqual([Op.none, Op.none])
      expect(BT.member(order)(key, t)).toBe(false)
    }
  })

  it('deletes nothing', () => {
    for (const t of trees) {
      expect(BT.deleteAt(order)(key, t)).toBe(t)
      expect(BT.deleteMany(order)([key])(t)).toBe(t)
      expect(BT.alterAt(order)(key, () => Op.none, t)).toBe(t)
      expect(
        BT.batch(order)((editor) => expect([editor.has(key), editor.delete(key)]).toEqual([false, false]), t),
      ).toBe(t)
    }
  })

  it('can be neither stored nor a bound', () => {
    for (const t of trees) {
      for (const use of [...Object.values(stores), ...bounds]) expectError(() => use(order, key, t), type, message)
    }
  })
})

it.each([
  ['NaN', Order.number, Number],
  ['an invalid Date', Order.date, (n) => new Date(n)],
])("%s has the place that Order gives it, or a user's Ord", (_, order, keyOf) => {
  const reversed = ordOf((a, b) => order.compare(b, a))
  const placeUnder = (ord) => BT.indexOf(ord)(keyOf(NaN))(BT.upsertAt(ord)(keyOf(NaN), 0, treeOf(ord, keyOf)))
  expect([placeUnder(order), placeUnder(reversed)]).toEqual([Op.some(20), Op.some(0)])
})

it('Infinity is equal to itself under subtraction, which gives NaN', () => {
  const upsertAt = BT.upsertAt(ordOf((a, b) => a - b))
  expect(contents(upsertAt(Infinity, 'b', upsertAt(Infinity, 'a', tree))).slice(19)).toEqual([
    [19, 19],
    [Infinity, 'b'],
  ])
})

describe('fromSortedArrays', () => {
  it.each([
    [Order.number, [1, 3, 3, 4], [1, 3, 2, 4], [-Infinity, 0, NaN], [1, '2']],
    [Order.string, ['a', 'c', 'c', 'd'], ['a', 'c', 'b', 'd'], ['', 'a', 'b'], ['1', 2]],
  ])('checks every key', (order, repeating, falling, extreme, mixed) => {
    const load = (keys) => BT.fromSortedArrays(order)(keys, keys)
    expect([load(repeating).left.index, load(falling).left.index]).toEqual([2, 2])
    expect(BT.keys(load(extreme).right)).toEqual(extreme)
    expect(() => load(mixed)).toThrow(TypeError)
  })

  it('refuses what is no array, and arrays of two lengths', () => {
    expect(() => BT.fromSortedArrays(O)(Uint8Array.of(1), [1])).toThrow('Expected an array, but got')
    expect(() => BT.fromSortedArrays(O)([1])).toThrow('Expected an array, but got undefined')
    expect(() => BT.fromSortedArrays(O)([1, 2], [1])).toThrow(new RangeError('There are 2 keys for 1 values'))
  })

  it.each([2, 200])('keeps neither array of %i, nor its class', (length) => {
    class Column extends Array {}
    const [keys, values] = [Array.from({ length }, (_, i) => i), Column.from({ length }, () => 'a')]
    const tree = BT.fromSortedArrays(O)(keys, values).right
    keys.fill(-1)
    expect(tree).toStrictEqual(BT.fromSortedArrays(O)([...keys.keys()], [...values]).right)
  })
})

describe('fromSorted', () => {
  it.each([
    [[1, 3, 2, 0], 2, 'Keys must ascend, but 2 at position 2 follows 3'],
    [[1, 1], 1, 'Keys must ascend, but 1 at position 1 repeats 1'],
  ])('names the first key out of order in %j', (keys, index, message) => {
    expect(BT.fromSorted(O)(keys.map((k) => [k, 0]))).toEqual(
      E.left({ _tag: 'OutOfOrder', index, key: keys[index], message }),
    )
  })

  it('reads no further, and closes its source', () => {
    const events = []
    function* endless() {
      try {
        for (;;) yield [events.push('read') % 3, 0]
      } finally {
        events.push('closed')
      }
    }
    expect([BT.fromSorted(O)(endless()).left.index, events]).toEqual([2, ['read', 'read', 'read', 'closed']])
  })
})

describe('options', () => {
  const takers = [
    BT.emptyWith,
    (o) => BT.fromEntries(O, o)([]),
    (o) => BT.fromSorted(O, o)([]).right,
    (o) => BT.fromValues(O, Number, o)([]),
    (o) => BT.repack(o)(tree),
  ]

  it.each([
    ...[2, 1025, 3.5, NaN, null].map((fanout) => [
      { fanout },
      RangeError,
      `fanout must be an integer from 3 to 1024, but is ${fanout}`,
    ]),
    [{ fanout: '8' }, RangeError, 'but is "8"'],
    [{ fanout: { leaf: 2, branch: 3 } }, RangeError, 'fanout.leaf must be'],
    [{ fanout: { leaf: 3 } }, RangeError, 'fanout.branch must be an integer from 3 to 1024, but is undefined'],
    ...[0.49, 1.01, NaN, null].map((fill) => [
      { fill },
      RangeError,
      `fill must be a number from 0.5 to 1, but is ${fill}`,
    ]),
    [{ fill: '1' }, RangeError, 'but is "1"'],
    [{ fanOut: 8 }, TypeError, 'Unknown option "fanOut"'],
    [8, TypeError, 'Expected options such as { fanout: 32 }, but got 8'],
    [null, TypeError, 'Expected options'],
  ])('%j is refused', (options, type, message) => {
    for (const take of takers) expectError(() => take(options), type, message)
  })

  it('the limits themselves are allowed', () => {
    for (const take of takers) {
      expect(take({ fanout: { leaf: 1024, branch: 3 }, fill: 0.5 })).toMatchObject({ leafWidth: 1024, branchWidth: 3 })
      expect(take({ fanout: 5, fill: 1 })).toMatchObject({ leafWidth: 5, branchWidth: 5 })
    }
  })
})

describe.each([
  [undefined, 'Expected a BTree, but got undefined'],
  [new Map(), 'Expected a BTree, but got a Map'],
  [[[1, 2]], 'Expected a BTree, but got [[1,2]]'],
  [{ _tag: 'BTree' }, 'Expected a BTree, but got {"_tag":"BTree"}'],
  [{ ...tree, _tag: 'BTreeSet' }, 'Expected a BTree, but got a BTreeSet'],
  [{ ...tree, format: 2 }, 'This BTree has format 2, but this release reads only format 1'],
])('what is no tree: %#', (other, message) => {
  const readsNoTree = ['emptyWith', 'singleton', 'fromValues', 'fromFoldable']

  it('is refused by every operation, on either side', () => {
    for (const name of Object.keys(operations).filter((name) => !readsNoTree.includes(name))) {
      expect(() => perform(Library, name, O, other, tree, someArguments), name).toThrow(new TypeError(message))
    }
    for (const name of Object.keys(twoTrees)) {
      expect(() => perform(Library, name, O, tree, other, someArguments), name).toThrow(new TypeError(message))
    }
  })
})

it.each([
  [() => BT.lookup(N.Eq), 'Expected an Ord'],
  [() => BT.lookup((a, b) => a - b), 'Expected an Ord, but got a function'],
  [() => BT.withOrd(undefined), 'Expected an Ord, but got undefined'],
  [() => BT.elem(undefined), 'Expected an Eq'],
  [() => BT.union(O, (a, b) => a + b), 'but got a function'],
  [
    () => BT.merge(O)({ left: 'keep', right: 'skip', both: 'drop' }),
    `The rule right must be 'keep', 'drop' or a function, but is "skip"`,
  ],
  [() => BT.merge(O)(undefined), 'The rule left must be'],
  [() => BT.merge(O)({ left: 'keep', right: 'keep' }), 'The rule both must be'],
  [() => BT.fromEntries(O)({ 1: 2 }), 'Expected an iterable, but got {"1":2}'],
  [() => BT.fromSorted(O)(undefined), 'Expected an iterable, but got undefined'],
  [() => BT.fromValues(O, Number)(null), 'Expected an iterable, but got null'],
  [() => BT.deleteMany(O)(3)(tree), 'Expected an iterable, but got 3'],
  [() => BT.fromEntries(O)([[1, 1], 2]), 'Expected a [key, value] entry at position 1, but got 2'],
  [() => BT.fromSorted(O)([[1, 1], 'ab']), 'Expected a [key, value] entry at position 1, but got "ab"'],
  [() => BT.deleteRange(O)({ ge: 3 })(tree), 'Unknown bound "ge": a range has gt, gte, lt, lte and prefix'],
  ...[undefined, null, 3, [1, 5], new Set([1, 5]), new Date(0)].map((range) => [
    () => BT.deleteRange(O)(range)(tree),
    'Expected a range such as',
  ]),
  [() => BT.takeLeft('3')(tree), 'Expected a count, but got "3"'],
  [() => BT.dropRight(undefined)(tree), 'Expected a count, but got undefined'],
  [() => BT.alterAt(O)(3, () => 4, tree), 'Option'],
  [() => BT.filterMap(() => true)(tree), 'Option'],
  [() => BT.partitionMap(Op.some)(tree), 'Either'],
])('a mistaken argument is a TypeError: %#', (run, message) => expectError(run, TypeError, message))
