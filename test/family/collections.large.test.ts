// Large enough to overflow the stack wherever something recurses, or spreads arguments, for each entry.
import * as BT from 'fp-ts-btree/BTree'
import * as MM from 'fp-ts-btree/BTreeMultiMap'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Set from 'fp-ts-btree/BTreeSet'
import * as Measure from 'fp-ts-btree/Measure'
import * as Order from 'fp-ts-btree/Order'
import * as View from 'fp-ts-btree/View'
import * as IO from 'fp-ts/IO'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { expect, it } from 'vitest'
import { numbered, upTo } from './support.js'

const SIZE = 250_000
const num = Order.number
const numbers = upTo(SIZE)

it('a set', () => {
  const set = Set.fromIterable(num)(numbers)
  expect(Set.flatMap(num)((n) => Set.singleton(n >> 1))(set).size).toBe(SIZE / 2)
  expect(Set.flatMap(num)(() => set)(Set.singleton(0)).size).toBe(SIZE)
  expect(Set.diff(num)(Set.empty)(set)).toHaveLength(SIZE)
})

it('a multimap', () => {
  const map = MM.fromValues(num, () => 0)(numbers)
  expect(MM.lookupAll(num)(0)(MM.concat(num)(map)(map))).toHaveLength(2 * SIZE)
  expect(MM.lookupLast(num)(0)(MM.traverse(IO.Applicative)(IO.of)(map)())).toEqual(O.some(SIZE - 1))
})

it('a sequence', () => {
  const seq = Seq.unfold(0, (n) => (n < SIZE ? O.some([n, n + 1]) : O.none))
  expect(Seq.head(Seq.reverse(Seq.flatMap(Seq.of)(seq)))).toEqual(O.some(SIZE - 1))
  expect(Seq.traverseWithIndex(IO.Applicative)(IO.of)(seq)()).toBe(seq)
})

it("a sequence, under ReadonlyArray's names", () => {
  const seq = Seq.fromReadonlyArray(numbers)
  const [always, never] = [() => true, () => false]
  expect(Seq.head(Seq.sort(num)(Seq.reverse(seq)))).toEqual(O.some(0))
  expect(Seq.uniq(num)(Seq.sortBy([num])(seq))).toBe(seq)
  expect(Seq.uniq(N.Eq)(Seq.map((n) => n % 3)(seq)).size).toBe(3)
  expect(Seq.unzip(Seq.zip(seq, seq)).map(Seq.last)).toEqual([O.some(SIZE - 1), O.some(SIZE - 1)])
  for (const name of ['findLast', 'findLastIndex']) expect(Seq[name](never)(seq)).toEqual(O.none)
  for (const name of ['findFirstMap', 'findLastMap']) expect(Seq[name](() => O.none)(seq)).toEqual(O.none)
  expect(Seq.spanLeft(always)(seq).init).toBe(seq)
  expect(Seq.chunksOf(1)(seq).size).toBe(SIZE)
  expect(Seq.last(Seq.scanLeft(0, (count) => count + 1)(seq))).toEqual(O.some(SIZE))
  expect(Seq.intersperse(-1)(seq).size).toBe(2 * SIZE - 1)
})

it('a view of trees that share nothing, and a measure', () => {
  const view = View.filter((n) => n % 2 === 0)
  const count = Measure.make(N.MonoidSum)(() => 1)
  for (const tree of [numbered(SIZE), numbered(SIZE, (n) => n + 1), BT.empty, numbered(SIZE)]) {
    expect([...Measure.indicesWhere(count)((some) => some > 0)(view(tree))]).toHaveLength(tree.size / 2)
  }
})
