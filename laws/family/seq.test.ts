import * as Arbitrary from 'fp-ts-btree/Arbitrary'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Order from 'fp-ts-btree/Order'
import fc from 'fast-check'
import * as laws from 'fp-ts-laws'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import { describe, it } from 'vitest'
import * as suites from '../suites/index.js'
import { clamped, cuts, ifSome, modelRun, optionAt, same, values } from './model.js'

const isOdd = (value) => value % 2 === 1
const mix = (index, value) => (index % 3 === 0 ? value : index)
const sort = (index, value) => (index % 3 === 0 ? E.left(value) : E.right(index))
const likeArray =
  (name, ...args) =>
  (s, list) => [Seq[name](...args)(s), [...RA[name](...args)(list)]]

const isSmall = (value) => !(value > 960)
const halfOfOdd = (value) => (isOdd(value) ? O.some(value >> 1) : O.none)
const byDigit = (digit) => Ord.contramap((value) => Math.floor(value / digit) % 10 || 0)(Order.number)
const both = (s, list, use) => [use(Seq, s), use(RA, list)]

const steps = {
  ...cuts(Seq),
  insertAt: (s, list, { index, value }) =>
    ifSome(Seq.insertAt(index, value)(s), index in [...list, 0] ? list.toSpliced(index, 0, value) : undefined, s, list),
  updateAt: (s, list, { index, value }) =>
    ifSome(Seq.updateAt(index, value)(s), index in list ? list.with(index, value) : undefined, s, list),
  modifyAt: (s, list, { index }) =>
    ifSome(Seq.modifyAt(index, String)(s), index in list ? list.with(index, String(list[index])) : undefined, s, list),
  deleteAt: (s, list, { index }) =>
    ifSome(Seq.deleteAt(index)(s), index in list ? list.toSpliced(index, 1) : undefined, s, list),
  append: (s, list, { value }) => [Seq.append(value)(s), [...list, value]],
  prepend: (s, list, { value }) => [Seq.prepend(value)(s), [value, ...list]],
  tail: (s, list) => ifSome(Seq.tail(s), O.toUndefined(RA.tail(list)), s, list),
  init: (s, list) => ifSome(Seq.init(s), O.toUndefined(RA.init(list)), s, list),
  concat: (s, list, { other, otherList }) => [Seq.concat(other)(s), [...list, ...otherList]],
  splice: (s, list, { index, key, other, otherList, flag }) => [
    Seq.splice(index, key, flag ? other : undefined)(s),
    list.toSpliced(clamped(index, list), key, ...(flag ? otherList : [])),
  ],
  slice: (s, list, { index, key }) => [Seq.slice(key, index)(s), list.slice(key, clamped(index, list))],
  resize: (s, list, { key, value }) => [
    Seq.resize(key, value)(s),
    Array.from({ length: key }, (_, at) => (at in list ? list[at] : value)),
  ],
  reverse: (s, list) => [Seq.reverse(s), list.toReversed()],
  flatMap: (s, list) => [
    Seq.flatMap((value) => Seq.fromIterable(Array(value % 7 || 0).fill(value), { fanout: 3 + (value % 2 || 0) }))(s),
    list.flatMap((value) => Array(value % 7 || 0).fill(value)),
  ],
  sort: (s, list, { flag }) => likeArray('sort', flag ? byDigit(100) : N.Ord)(s, list),
  sortBy: (s, list, { key }) => likeArray('sortBy', [byDigit(1), byDigit(10)].slice(key % 3))(s, list),
  uniq: (s, list, { flag }) => likeArray('uniq', flag ? N.Eq : { equals: (a, b) => a % 90 === b % 90 })(s, list),
  rotate: (s, list, { key, flag }) => likeArray('rotate', flag ? key : -key)(s, list),
  move: (s, list, { index, key }) =>
    ifSome(
      Seq.move(index, key)(s),
      index in list && key in list ? list.toSpliced(index, 1).toSpliced(key, 0, list[index]) : undefined,
      s,
      list,
    ),
  takeLeftWhile: likeArray('takeLeftWhile', isSmall),
  dropLeftWhile: likeArray('dropLeftWhile', isSmall),
  spanLeft: (s, list, { flag }) => both(s, list, (M, data) => M.spanLeft(isSmall)(data)[flag ? 'init' : 'rest']),
  scanLeft: likeArray('scanLeft', 1, (total, value) => (total * 3 + value) % 1000 || 0),
  intersperse: (s, list, { value }) => likeArray('intersperse', value)(s, list),
  zipWith: (s, list, { other, otherList, flag }) => {
    const f = (a, b) => (flag ? a : Math.abs(a - b))
    return [Seq.zipWith(s, other, f), RA.zipWith(list, otherList, f)]
  },
  unzip: (s, list, { other, otherList, flag }) => [
    Seq.unzip(Seq.zip(other)(s))[+flag],
    RA.unzip(RA.zip(otherList)(list))[+flag],
  ],
  map: likeArray('map', String),
  mapWithIndex: likeArray('mapWithIndex', mix),
  filter: likeArray('filter', isOdd),
  filterWithIndex: likeArray('filterWithIndex', (index) => index % 9 > 0),
  filterMapWithIndex: likeArray('filterMapWithIndex', (index, value) => O.fromNullable(mix(index, value))),
  partitionMapWithIndex: (s, list, { flag }) =>
    [Seq.partitionMapWithIndex(sort)(s), RA.partitionMapWithIndex(sort)(list)].map(
      (halves) => halves[flag ? 'left' : 'right'],
    ),
}

const observe = (s, list, { index, key, value, other, otherList }) => {
  const Same = { equals: Object.is }
  same(Seq.lookup(index, s), optionAt(list, index))
  for (const name of ['size', 'isEmpty', 'isNonEmpty', 'head', 'last']) same(Seq[name](s), RA[name](list))
  for (const name of ['some', 'every', 'findFirst', 'findIndex', 'findLast', 'findLastIndex'])
    same(Seq[name](isOdd)(s), RA[name](isOdd)(list))
  for (const name of ['findFirstMap', 'findLastMap']) same(Seq[name](halfOfOdd)(s), RA[name](halfOfOdd)(list))
  same(Seq.toReadonlyArray(Seq.zip(s, other)), RA.zip(list, otherList))
  same(Seq.toReadonlyArray(Seq.chunksOf(key - 2)(s)).map(Seq.toReadonlyArray), RA.chunksOf(key - 2)(list))
  for (const name of ['reduce', 'reduceRight', 'reduceWithIndex', 'reduceRightWithIndex']) {
    const [ours, theirs] = [
      [Seq, s],
      [RA, list],
    ].map(([M, data]) => {
      const calls = []
      return [M[name](0, (...args) => calls.push(args))(data), calls]
    })
    same(ours, theirs)
  }
  same(Seq.elem(Same)(value)(s), RA.elem(Same)(value)(list))
  same([[...Seq.elements(s)], [...Seq.elementsReversed(s)].reverse()], [list, list])
  same(Seq.getEq(Same).equals(s, other), RA.getEq(Same).equals(list, otherList))
}

it('a sequence behaves as an array, and no edit reaches an earlier version', () =>
  modelRun({
    pairs: Arbitrary.pair(Arbitrary.seq(values, { maxSize: 150 })),
    toList: Seq.toReadonlyArray,
    steps,
    observe,
    rebuilding: ['splice', 'flatMap', 'unzip'],
  }))

it('uniq by an Ord, which sorts, keeps what fp-ts keeps', () =>
  fc.assert(
    fc.property(
      Arbitrary.seq(fc.oneof(fc.nat(30), fc.constantFrom(NaN, -0, undefined)), { maxSize: 80 }),
      fc.constantFrom(N.Ord, byDigit(1), { ...byDigit(10), equals: Object.is }),
      (s, order) => {
        const defined = order === N.Ord ? s : Seq.filter((value) => value !== undefined)(s)
        same(Seq.toReadonlyArray(Seq.uniq(order)(defined)), RA.uniq(order)(Seq.toReadonlyArray(defined)))
      },
    ),
  ))

const { obeys } = suites
const tiny = Arbitrary.seq(fc.nat(1), { maxSize: 3 })
const subject = { lift: (elements) => Arbitrary.seq(elements, { maxSize: 60 }), liftEq: Seq.getEq }
const Eq = Seq.getEq(Order.number)

obeys('Eq', suites.eq(Eq, tiny))
obeys('Ord', suites.ord(Seq.getOrd(Order.number), tiny))
obeys('Monoid', suites.monoid(Seq.getMonoid(), Eq, Arbitrary.seq(fc.nat())))
for (const name of ['Functor', 'Foldable', 'Traversable', 'Filterable']) {
  obeys(name, suites[name.toLowerCase()](Seq[name], subject))
  obeys(`${name}WithIndex`, suites[`${name.toLowerCase()}WithIndex`](Seq[`${name}WithIndex`], subject))
}
obeys('Compactable', suites.compactable({ ...Seq.Functor, ...Seq.Compactable }, subject))
obeys('Witherable', suites.witherable(Seq.Witherable, subject))

describe('as a monad', () => {
  const few = (elements) => Arbitrary.seq(elements, { maxSize: 5 })
  const lists = few(fc.nat(9))
  const toList = Seq.toReadonlyArray

  it('obeys the laws of Apply', () => laws.apply(Seq.Apply)(few, Seq.getEq))
  it('obeys the laws of Applicative', () => laws.applicative(Seq.Applicative)(few, Seq.getEq))
  it('obeys the laws of Monad', () => laws.monad(Seq.Monad)(Seq.getEq))

  it("has an array's ap, chain, alt, zero and unfold", () =>
    fc.assert(
      fc.property(lists, lists, (a, b) => {
        const use = (M, a, b) => [
          M.Alternative.ap(
            M.Functor.map(a, (x) => (y) => [x, y]),
            b,
          ),
          M.Chain.chain(a, (x) => M.Functor.map(b, (y) => [x, y])),
          M.Alt.alt(a, () => b),
          M.Alternative.alt(M.Zero.zero(), () => M.Pointed.of(1)),
          M.Unfoldable.unfold(M.size(a), (n) => (n > 0 ? O.some([n, n - 1]) : O.none)),
        ]
        same(use(Seq, a, b).map(toList), use(RA, toList(a), toList(b)))
      }),
    ))
})
