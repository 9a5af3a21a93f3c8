import fc from 'fast-check'
import * as Arbitrary from 'fp-ts-btree/Arbitrary'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Foldable from 'fp-ts/Foldable'
import { pipe } from 'fp-ts/function'
import * as Functor from 'fp-ts/Functor'
import * as N from 'fp-ts/number'
import * as Op from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as Traversable from 'fp-ts/Traversable'
import { describe, expect, it } from 'vitest'
import { validate } from '../src/core/node/validate.js'
import { contents, unshared } from '../test/support/trees.js'
import * as suites from './suites/index.js'

const { obeys } = suites
const O = Order.number

// Not `getEq`, which is itself on trial here. A tree that is not valid equals nothing.
const liftEq = (E) => ({
  equals: (a, b) =>
    [a, b].every((tree) => validate(O, tree).length === 0) &&
    RA.getEq({ equals: ([j, x], [k, y]) => j === k && E.equals(x, y) }).equals(contents(a), contents(b)),
})
const subject = { lift: (values) => Arbitrary.btree(O, fc.nat(99), values, { maxSize: 60 }), liftEq }

obeys('Functor', suites.functor(BT.Functor, subject))
obeys('Foldable', suites.foldable(BT.Foldable, subject))
obeys('Traversable', suites.traversable(BT.Traversable, subject))
obeys('Compactable', suites.compactable({ ...BT.Functor, ...BT.Compactable }, subject))
obeys('Filterable', suites.filterable(BT.Filterable, subject))
obeys('Witherable', suites.witherable(BT.Witherable, subject))
obeys('FunctorWithIndex', suites.functorWithIndex(BT.getFunctorWithIndex(), subject))
obeys('FoldableWithIndex', suites.foldableWithIndex(BT.getFoldableWithIndex(), subject))
obeys('TraversableWithIndex', suites.traversableWithIndex(BT.getTraversableWithIndex(), subject))
obeys('FilterableWithIndex', suites.filterableWithIndex(BT.getFilterableWithIndex(), subject))

const trees = subject.lift(fc.constantFrom('a', 'b'))
const equal = liftEq(S.Eq)

obeys('getUnionSemigroup', suites.semigroup(BT.getUnionSemigroup(O, S.Semigroup), equal, trees))
obeys('getUnionSemigroup with no combiner', suites.semigroup(BT.getUnionSemigroup(O), equal, trees))
obeys('getUnionMonoid', suites.monoid(BT.getUnionMonoid(O, S.Semigroup), equal, trees))
obeys('getUnionMonoid with no combiner', suites.monoid(BT.getUnionMonoid(O), equal, trees))
obeys('getIntersectionSemigroup', suites.semigroup(BT.getIntersectionSemigroup(O, S.Semigroup), equal, trees))
obeys('getIntersectionSemigroup with no combiner', suites.semigroup(BT.getIntersectionSemigroup(O), equal, trees))

// Random trees are almost never equal, which would leave transitivity and antisymmetry with nothing to say.
const base = BT.fromEntries(O, { fanout: 3 })(RA.makeBy(30, (k) => [k, 'a']))
const near = [base, BT.upsertAt(O)(17, 'b', base), BT.deleteAt(O)(17, base), BT.takeLeft(17)(base)]
const close = fc.constantFrom(...near.flatMap((tree) => [tree, unshared(tree), BT.repack({ fanout: 5 })(tree)]))

describe.each([
  ['random trees', trees],
  ['trees that are often equal', close],
])('on %s', (_, arbitrary) => {
  obeys('getEq', suites.eq(BT.getEq(N.Eq, S.Eq), arbitrary))
  obeys('getOrd', suites.ord(BT.getOrd(O, S.Ord), arbitrary))
})

it('the semigroups are the operations that they are named after', () => {
  fc.assert(
    fc.property(Arbitrary.pair(trees), fc.constantFrom(undefined, S.Semigroup), ([a, b], M) => {
      expect(BT.getUnionSemigroup(O, M).concat(a, b)).toEqual(BT.union(O, M)(b)(a))
      expect(BT.getUnionMonoid(O, M).concat(a, b)).toEqual(BT.union(O, M)(b)(a))
      expect(BT.getIntersectionSemigroup(O, M).concat(a, b)).toEqual(BT.intersection(O, M)(b)(a))
    }),
  )
})

it('the index of the WithIndex instances is the key', () => {
  fc.assert(
    fc.property(trees, (t) => {
      const keys = contents(t).map(([k]) => k)
      expect(BT.values(BT.getFunctorWithIndex().mapWithIndex(t, (k) => k))).toEqual(keys)
      expect(BT.getFoldableWithIndex().foldMapWithIndex(RA.getMonoid())(t, RA.of)).toEqual(keys)
      expect(BT.values(BT.getFilterableWithIndex().filterMapWithIndex(t, Op.some))).toEqual(keys)
      expect(BT.values(BT.getTraversableWithIndex().traverseWithIndex(Op.Applicative)(t, Op.some).value)).toEqual(keys)
    }),
  )
})

describe("fp-ts's generic functions take the instances", () => {
  const lists = BT.fromEntries(O)([
    [2, [3]],
    [1, [1, 2]],
  ])

  it('Foldable.toReadonlyArray', () => {
    expect(Foldable.toReadonlyArray(BT.Foldable)(lists)).toEqual([[1, 2], [3]])
  })

  it('Traversable.traverse, of a tree of arrays', () => {
    const traverse = Traversable.traverse(BT.Traversable, RA.Traversable)(Op.Applicative)
    expect(
      pipe(
        lists,
        traverse((n) => Op.some(-n)),
        Op.map(BT.values),
      ),
    ).toEqual(Op.some([[-1, -2], [-3]]))
    expect(pipe(lists, traverse(Op.fromPredicate((n) => n < 3)))).toEqual(Op.none)
  })

  it('Functor.bindTo', () => {
    expect(BT.values(Functor.bindTo(BT.Functor)('list')(lists))).toEqual([{ list: [1, 2] }, { list: [3] }])
  })
})
