import * as BT from 'fp-ts-btree/BTree'
import * as MM from 'fp-ts-btree/BTreeMultiMap'
import * as Sets from 'fp-ts-btree/BTreeSet'
import * as Order from 'fp-ts-btree/Order'
import * as Patch from 'fp-ts-btree/Patch'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { reverse } from 'fp-ts/Ord'
import { describe, expect, it } from 'vitest'

const down = reverse(Order.number)
const options = { fanout: 3 }
const lists = [
  [9, 7, 5, 5, 3],
  [8, 7, 5, 1],
]
const entries = lists.map((list, side) => list.map((key, at) => [key, at + side]))
const [set, otherSet] = lists.map((list) => Sets.fromIterable(down)(list))
const [multi, otherMulti] = entries.map((list) => MM.fromEntries(down)(list))
const [tree, otherTree] = entries.map((list) => BT.fromEntries(down)(list))
const patch = Patch.diff(down)(otherTree)(tree)
const versions = { base: BT.empty, ours: tree, theirs: otherTree }
const split = (n) => (n > 5 ? E.left(n) : E.right(n))

/** For each pattern of names, the arguments beside the `Ord`, and those of each later call. The first match counts. */
const calls = {
  BTreeSet: [
    [/^fromSet/, [options], [new Set(lists[0])]],
    [/^from/, [options], [lists[1]]],
    [/^get/, []],
    [/^(count|removeRange|scan|slice)$/, [], [{ lt: 5 }], [set]],
    [/^(union|intersection|.*ifference|is.*|diff)$/, [], [otherSet], [set]],
    [/^map/, [], [(n) => n % 4], [set]],
    [/^(flatMap|chain)/, [], [() => otherSet], [set]],
    [/^filterMap/, [], [O.fromPredicate((n) => n > 3)], [set]],
    [/^compact/, [], [Sets.singleton(O.some(1))]],
    [/^partitionMap/, [Order.number], [split], [set]],
    [
      /^separate/,
      [Order.number],
      [Sets.map({ compare: (a, b) => (a.left ?? a.right) - (b.left ?? b.right) })(split)(set)],
    ],
    [/./, [], [5], [set]],
  ],
  BTreeMultiMap: [
    [/^fromValues/, [Math.abs, options], [lists[0]]],
    [/^from/, [options], [entries[0]]],
    [/^getOrd/, [Order.number]],
    [/^get/, []],
    [/^toBTree/, [N.SemigroupSum], [multi]],
    [/^(count|deleteRange|scan|slice)$/, [], [{ lt: 5 }], [multi]],
    [/^concat|By|^isDisjoint/, [], [otherMulti], [multi]],
    [/^insert/, [], [5, 0], [multi]],
    [/./, [], [5], [multi]],
  ],
  Patch: [
    [/^apply/, [], [patch], [tree]],
    [/^diff/, [{ equals: () => true }], [otherTree], [tree]],
    [/^changes/, [{ equals: () => true }], [otherTree, { gt: 8 }], [tree]],
    [/^conflicts/, [{ equals: () => true }], [patch], [otherTree]],
    [/^compose/, [{ equals: () => true }], [[]], [patch]],
    [/^merge3With/, [(conflict) => conflict.theirs], [versions]],
    [/^merge3/, [{ equals: () => true }], [versions]],
  ],
}

describe.each([
  ['BTreeSet', Sets, set, otherSet],
  ['BTreeMultiMap', MM, multi, otherMulti],
  ['Patch', Patch],
])('%s.withOrd', (module, M, first, second) => {
  const bound = M.withOrd(down)
  const outcome = (f, later) => {
    const result = later.reduce((step, given) => step(...given), f)
    if (later.length === 0) return (result.concat ?? result.compare)(first, second)
    return result[Symbol.iterator] ? [...result] : result
  }

  it('has every function that takes an Ord', () => {
    const takesOrd = (f) => {
      try {
        f(undefined)
      } catch (error) {
        return error.message.startsWith('Expected an Ord')
      }
    }
    expect(Object.keys(M).filter((name) => takesOrd(M[name]) && !(name in bound))).toEqual(['withOrd'])
  })

  it.each(Object.keys(bound))('binds %s', (name) => {
    const [, beside, ...later] = calls[module].find(([pattern]) => pattern.test(name))
    const isOptional = beside.length === 1 && (beside[0] === options || (module === 'Patch' && 'equals' in beside[0]))
    const ours = beside.length > 0 || later.length === 0 ? bound[name](...beside) : bound[name]
    expect(outcome(ours, later)).toEqual(outcome(M[name](down, ...beside), later))
    if (!isOptional) return
    for (const plain of [bound[name], bound[name]()])
      expect(outcome(plain, later)).toEqual(outcome(M[name](down), later))
  })
})

it("fromSet sorts a native set, and keeps the first of the Ord's equals", () => {
  const blind = { compare: (a, b) => a.localeCompare(b, 'en', { sensitivity: 'base' }) }
  expect(Sets.toReadonlyArray(Sets.fromSet(blind)(new Set(['b', 'A', 'a'])))).toEqual(['A', 'b'])
})
