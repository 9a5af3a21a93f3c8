import * as BT from 'fp-ts-btree/BTree'
import * as MM from 'fp-ts-btree/BTreeMultiMap'
import * as Sets from 'fp-ts-btree/BTreeSet'
import * as Cursor from 'fp-ts-btree/Cursor'
import * as NE from 'fp-ts-btree/NonEmptyBTree'
import * as Order from 'fp-ts-btree/Order'
import * as Patch from 'fp-ts-btree/Patch'
import * as View from 'fp-ts-btree/View'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { contramap, reverse } from 'fp-ts/Ord'
import { produce } from 'immer'
import { describe, expect, it } from 'vitest'
import { counted, upTo } from './support.js'

const up = Order.number
const down = reverse(up)
const REFUSAL = /^This is not the tree's Ord: the tree has \d+ before \d+$/

const collections = (ord, size) => {
  const entries = upTo(size).map((n) => [n, n])
  return {
    map: BT.fromEntries(ord)(entries),
    set: Sets.fromIterable(ord)(upTo(size)),
    multi: MM.fromEntries(ord)(entries),
  }
}

const each = (module, M, kind, names, use) =>
  names.split(' ').map((name) => [`${module}.${name}`, kind, (...given) => use(M[name], ...given)])

const taking =
  (...given) =>
  (f, ord, tree) =>
    f(ord)(...given)(tree)

const added = [{ _tag: 'Added', key: 1.5, value: 0 }]

/** Each is a name, the kind of collection, and a use of an `Ord` on one. */
const ofOne = [
  ...each('BT', BT, 'map', 'upsertAt insertNew updateAt', taking(1, -1)),
  ...each('BT', BT, 'map', 'deleteAt pop split', taking(1)),
  ...each(
    'BT',
    BT,
    'map',
    'alterAt modifyAt',
    taking(1, (a) => a),
  ),
  ...each('BT', BT, 'map', 'deleteRange slice', taking({ gt: 1 })),
  ...each('BT', BT, 'map', 'upsertMany', taking([[1, -1]])),
  ...each('BT', BT, 'map', 'deleteMany', taking([1])),
  ...each(
    'BT',
    BT,
    'map',
    'batch',
    taking((editor) => editor.set(1, -1)),
  ),
  ...each('NE', NE, 'map', 'upsertAt updateAt', taking(1, -1)),
  ...each('NE', NE, 'map', 'modifyAt', taking(1, Math.abs)),
  ...each('Set', Sets, 'set', 'insert remove toggle split', taking(1)),
  ...each('Set', Sets, 'set', 'removeRange slice', taking({ gt: 1 })),
  ...each('MM', MM, 'multi', 'insert', taking(1, -1)),
  ...each('MM', MM, 'multi', 'deleteFirst deleteLast deleteAll', taking(1)),
  ...each('MM', MM, 'multi', 'deleteRange slice', taking({ gt: 1 })),
  ...each('Cursor', Cursor, 'map', 'before after', taking(1)),
  ['Cursor.insert', 'map', (ord, tree) => Cursor.insert(ord)(-1, 0)(Cursor.start(tree))],
  ...each('Patch', Patch, 'map', 'apply conflicts', taking(added)),
  ...each('View', View, 'map', 'sortBy groupBy index tryIndex', (f, ord, tree) => f(ord, up)((key) => key)(tree)),
]

const pair = (f, ord, first, second) => f(ord)(second)(first)
const byInstance = (f, ord, first, second) => f(ord).concat(first, second)
const merging = (f, ord, first, second) => f(ord, () => O.none)({ base: first, ours: second, theirs: BT.empty })
const MULTI = Object.keys(MM).filter((name) => /By(Key|Count)$/.test(name))

const ofTwo = [
  ...each('BT', BT, 'map', 'union intersection subtract symmetricDifference isDisjoint', pair),
  ...each('BT', BT, 'map', 'getUnionMonoid getUnionSemigroup getIntersectionSemigroup', byInstance),
  ['BT.isSubmap', 'map', (ord, a, b) => BT.isSubmap(ord, N.Eq)(a, b)],
  ['BT.merge', 'map', (ord, a, b) => BT.merge(ord)({ left: 'keep', right: 'keep', both: 'keep' })(b)(a)],
  ...each('NE', NE, 'map', 'union', pair),
  ...each('Set', Sets, 'set', 'union intersection difference symmetricDifference isSubset isDisjoint diff', pair),
  ...each('MM', MM, 'multi', `concat isDisjoint ${MULTI.join(' ')}`, pair),
  ...each('Patch', Patch, 'map', 'diff changes', pair),
  ['Patch.merge3', 'map', (ord, a, b) => Patch.merge3(ord)({ base: BT.empty, ours: a, theirs: b })],
  ...each('Patch', Patch, 'map', 'merge3With', merging),
  ['View.join', 'map', (ord, a, b) => View.join(ord, ord)(Math.abs, Math.abs)(a, b)],
]

const refusalOf = (use) => {
  try {
    use()
  } catch (error) {
    return error instanceof TypeError ? error.message : error
  }
}

describe.each([2, 1000])('with %i keys', (size) => {
  const [right, wrong] = [collections(up, size), collections(down, size)]

  it.each(ofOne)('%s refuses the opposite Ord', (_, kind, use) => {
    expect(refusalOf(() => use(up, right[kind]))).toBeUndefined()
    expect(refusalOf(() => use(down, right[kind]))).toMatch(REFUSAL)
    expect(refusalOf(() => use(up, wrong[kind]))).toMatch(REFUSAL)
  })

  it.each(ofTwo)('%s refuses a tree in the opposite order, on either side', (_, kind, use) => {
    expect(refusalOf(() => use(up, right[kind], right[kind]))).toBeUndefined()
    expect(refusalOf(() => use(up, wrong[kind], right[kind]))).toMatch(REFUSAL)
    expect(refusalOf(() => use(up, right[kind], wrong[kind]))).toMatch(REFUSAL)
  })
})

const { map } = collections(up, 1000)

it('the message shows both keys', () => {
  const names = Sets.fromIterable(Order.string)(['apple', 'Banana'])
  const collated = Order.fromCompare(new Intl.Collator('en').compare)
  expect(() => Sets.insert(collated)('cherry', names)).toThrow('the tree has "Banana" before "apple"')
})

it.each([
  ['string', 'a'],
  ['bigint', 1n],
  ['date', new Date(0)],
])('Order.%s is refused on a tree of numbers', (name, key) => {
  expect(() => BT.upsertAt(Order[name])(key, 0, map)).toThrow(REFUSAL)
})

it('a multimap is checked though nearly all its keys are equal', () => {
  const multi = MM.fromValues(up, (n) => (n < 999 ? 0 : 1))(upTo(1000))
  expect(() => MM.insert(down)(5, 0, multi)).toThrow(REFUSAL)
})

it('an Ord that calls the keys equal is allowed', () => {
  const coarse = contramap((n) => Math.floor(n / 1000))(up)
  expect(BT.keys(BT.upsertAt(coarse)(1000, 0, map))).toEqual(upTo(1001))
})

it('a draft is checked too', () => {
  expect(() => produce({ map }, (draft) => void (draft.map = BT.deleteAt(down)(1, draft.map)))).toThrow(REFUSAL)
})

it('the check costs one comparison, or two after a tie, and a read has none', () => {
  const compare = counted(up.compare)
  expect(compare.during(() => BT.batch({ compare })(() => {}, map))).toBe(1)
  const tie = counted(() => 0)
  expect(tie.during(() => BT.batch({ compare: tie })(() => {}, map))).toBe(2)
  expect(compare.during(() => BT.count({ compare })({})(map))).toBe(0)
})
