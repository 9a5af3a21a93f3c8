import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Order from 'fp-ts-btree/Order'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { expect, it } from 'vitest'
import { assertValid } from '../../laws/family/model.js'
import { counted, upTo } from '../family/support.js'
import { newNodes } from '../support/trees.js'

const SIZE = 10_000
const num = Order.number
const seq = Seq.fromIterable(upTo(SIZE), { fanout: 8 })
const moved = Seq.move(10, 9000)(seq).value
const repeating = Seq.splice(5000, 0, Seq.of(7))(seq)

it.each([
  ['sort, after one move', moved, Seq.sort(num)],
  ['sortBy, after a rotation', Seq.rotate(3333)(seq), Seq.sortBy([num])],
  ['uniq by an Ord', repeating, Seq.uniq(num)],
  ['uniq by an Eq', Seq.takeLeft(2000)(Seq.prepend(7)(seq)), Seq.uniq(N.Eq)],
  ['rotate', seq, Seq.rotate(3333)],
  ['move', seq, (s) => Seq.move(9000, 10)(s).value],
  ['takeLeftWhile', seq, Seq.takeLeftWhile((n) => n < 7777)],
  ['dropLeftWhile', seq, Seq.dropLeftWhile((n) => n < 777)],
  ['spanLeft', seq, (s) => Seq.spanLeft((n) => n < 777)(s).rest],
  ['chunksOf', seq, (s) => Seq.last(Seq.chunksOf(5001)(s)).value],
  ['zipWith', seq, (s) => Seq.zipWith(s, s, (a) => (a === 5 ? -1 : a))],
  ['scanLeft', seq, Seq.scanLeft(0, Math.max)],
])('%s makes new nodes only along a few paths', (_, before, run) => {
  const after = run(before)
  assertValid(after)
  expect(after).not.toBe(before)
  expect(newNodes(after, before)).toBeLessThan(40)
})

it('a sort that shares runs is in order', () => {
  expect(Seq.toReadonlyArray(Seq.sort(num)(Seq.rotate(4000)(moved)))).toEqual(upTo(SIZE))
})

it('what only looks like a change gives the same sequence', () => {
  const stripes = Seq.makeBy(600, (index) => index % 3)
  const zeros = Seq.replicate(100, 0)
  for (const count of [0, 3, -300, 600, NaN, Infinity]) expect(Seq.rotate(count)(stripes)).toBe(stripes)
  expect(Seq.move(3, 90)(zeros).value).toBe(zeros)
  expect(Seq.move(5, 5)(seq).value).toBe(seq)
  expect(Seq.head(Seq.chunksOf(Infinity)(seq)).value).toBe(seq)
})

it('rotate and move work on a sequence that is too long to read', () => {
  const endless = Seq.append(1)(Seq.replicate(1e12, 0))
  expect(Seq.lookup(1e12 - 1, Seq.rotate(-1)(endless))).toEqual(O.some(1))
  expect(Seq.lookup(1e12 - 1, Seq.move(0, 1e12)(endless).value)).toEqual(O.some(1))
})

it.each([
  ['findLast', (n) => n === SIZE - 3],
  ['findLastIndex', (n) => n === SIZE - 3],
  ['findLastMap', O.fromPredicate((n) => n === SIZE - 3)],
  ['findFirstMap', O.fromPredicate((n) => n === 2)],
  ['takeLeftWhile', (n) => n < 2],
  ['dropLeftWhile', (n) => n < 2],
  ['spanLeft', (n) => n < 2],
])('%s stops as soon as it knows', (name, f) => {
  const callback = counted(f)
  expect(callback.during(() => Seq[name](callback)(seq))).toBe(3)
})

it('uniq by an Ord does not compare each pair', () => {
  const compare = counted(num.compare)
  const uniq = Seq.uniq({ compare, equals: (a, b) => compare(a, b) === 0 })
  expect(compare.during(() => uniq(seq))).toBeLessThan(20 * SIZE)
})

it('every result keeps the fan-out', () => {
  const results = [
    Seq.sort(num)(Seq.reverse(seq)),
    Seq.intersperse(0)(seq),
    Seq.scanLeft(0, Math.min)(seq),
    ...Seq.unzip(Seq.zip(seq, Seq.fromIterable('abc'))),
  ]
  expect(results.map((result) => result.leafWidth)).toEqual([8, 8, 8, 8, 8])
})

it('bad input is a TypeError that names it', () => {
  expect(() => Seq.sort((a, b) => a - b)).toThrow(/Expected an Ord, but got a function/)
  expect(() => Seq.sortBy(num)).toThrow(/Expected an array of Ords/)
  expect(() => Seq.uniq(seq)).toThrow(/Expected an Eq/)
  expect(() => Seq.findLastMap((n) => n)(seq)).toThrow(/give an Option/)
  const takingOne = [Seq.sort(num), Seq.sortBy([]), Seq.uniq(num), Seq.rotate(0), Seq.move(0, 0), Seq.chunksOf(1)]
  for (const f of [...takingOne, Seq.intersperse(0), Seq.zip(seq), Seq.unzip, Seq.isNonEmpty, (s) => Seq.zip(seq, s)])
    expect(() => f([1])).toThrow(/Expected a BTreeSeq, but got \[1\]/)
})
