// The rule of calls: a function that takes a collection's Ord also takes the collection in the same call. So do the few
// that fp-ts lets do so, and no other.
import * as BT from 'fp-ts-btree/BTree'
import * as MM from 'fp-ts-btree/BTreeMultiMap'
import * as Sets from 'fp-ts-btree/BTreeSet'
import * as Cursor from 'fp-ts-btree/Cursor'
import * as Measure from 'fp-ts-btree/Measure'
import * as NE from 'fp-ts-btree/NonEmptyBTree'
import * as Order from 'fp-ts-btree/Order'
import * as Patch from 'fp-ts-btree/Patch'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import { describe, expect, it } from 'vitest'
import { callForms } from '../support/callForms.js'

const AS_IN_FP_TS = ['BTree.elem', 'BTreeSeq.elem', 'BTreeSeq.lookup', 'BTreeSeq.zip']
/** Their `Ord` is that of the result. */
const REKEYING = /\.mapKeys$|^BTreeSet\.(map|flatMap|chain|filterMap|partitionMap)$/

const forms = callForms([
  'BTree',
  'NonEmptyBTree',
  'BTreeSet',
  'BTreeMultiMap',
  'BTreeSeq',
  'Cursor',
  'Measure',
  'Patch',
])
const ruled = forms.filter(({ name, takesOrd, later }) => takesOrd && later && !REKEYING.test(name))

describe('in the types', () => {
  it('every function that takes its Ord has the form', () => {
    expect(ruled.length).toBeGreaterThan(90)
    expect(ruled.filter(({ atOnce }) => !atOnce).map(({ name }) => name)).toEqual([])
  })

  it('no other curried function lets a collection into an earlier call', () => {
    const others = forms.filter((form) => form.later && !ruled.includes(form))
    expect(others.length).toBeGreaterThan(100)
    const lenient = others.filter(({ atOnce }) => atOnce).map(({ name }) => name)
    // The last argument of `splice` is the sequence to insert.
    expect(lenient.sort()).toEqual([...AS_IN_FP_TS, 'BTreeSeq.splice'].sort())
  })
})

const num = Order.number
const keys = [
  [1, 3, 5, 5, 7],
  [2, 5, 7, 9],
]
const entries = keys.map((list, side) => list.map((key, at) => [key, `${side}${at}`]))
const trees = entries.map(BT.fromEntries(num))
const patch = Patch.diff(num)(trees[1])(trees[0])

const modules = {
  BTree: [BT, trees],
  NonEmptyBTree: [NE, trees],
  BTreeSet: [Sets, keys.map(Sets.fromIterable(num))],
  BTreeMultiMap: [MM, entries.map(MM.fromEntries(num))],
  Cursor: [Cursor, trees],
  Measure: [Measure, trees],
  Patch: [Patch, trees],
}

const rules = { left: 'keep', right: 'drop', both: (_, a, b) => O.some(a + b) }
const joined = Measure.make(S.Monoid)((_, value) => value)

/** For each pattern of names, the arguments that come before the collection. The first match counts. */
const ARGUMENTS = [
  [/\.(count|scan|slice|deleteRange|removeRange|within)$/, [{ gt: 3 }]],
  [/\.(upsertAt|insertNew|updateAt)$|MultiMap.insert/, [5, 'new']],
  [/Cursor.insert/, [0, 'new']],
  [/\.(alterAt|modifyAt)$/, [5, () => O.some('new')]],
  [/upsertMany/, [entries[1]]],
  [/deleteMany/, [keys[1]]],
  [/batch/, [(editor) => editor.delete(5)]],
  [/apply|conflicts/, [patch]],
  [/./, [5]],
]
const OF_TWO = /union|intersection|subtract|ifference|\.is[A-Z]|concat|diff|changes|compose|merge/

const withInstances = (name, f) =>
  ({
    'BTree.isSubmap': () => f(num, S.Eq),
    'BTree.merge': () => f(num)(rules),
    'Measure.within': () => f(num)(joined),
  })[name]?.() ?? f(num)

const settled = (result) => (typeof result === 'object' && Symbol.iterator in result ? [...result] : result)

it.each(ruled.map(({ name }) => name))('%s gives the same in one call as in two', (name) => {
  const [M, collections] = modules[name.split('.')[0]]
  const f = withInstances(name, M[name.split('.')[1]])
  const [first, second] = name === 'Patch.compose' ? [patch, Patch.diff(num)(BT.empty)(trees[1])] : collections
  const data = name === 'Cursor.insert' ? Cursor.start(first) : first
  const given = OF_TWO.test(name) ? [second] : ARGUMENTS.find(([pattern]) => pattern.test(name))[1]
  const atOnce = OF_TWO.test(name) ? f(first, second) : f(...given, data)
  expect(typeof atOnce).not.toBe('function')
  expect(settled(atOnce)).toEqual(settled(f(...given)(data)))
})

it('merge takes its trees beside its rules too', () => {
  const expected = BT.merge(num)(rules)(trees[1])(trees[0])
  expect(BT.merge(num)(rules, ...trees)).toEqual(expected)
  expect(BT.merge(num)(rules, trees[1])(trees[0])).toEqual(expected)
})

it('changes takes a range after either form', () => {
  const expected = patch.filter(({ key }) => key > 4)
  expect([...Patch.changes(num)(...trees, { gt: 4 })]).toEqual(expected)
  expect([...Patch.changes(num)(trees[1], { gt: 4 })(trees[0])]).toEqual(expected)
})

it('a bound function takes two trees at once, with or without its instance', () => {
  const { union } = BT.withOrd(num)
  expect(union(...trees)).toEqual(BT.union(num)(trees[1])(trees[0]))
  expect(union(N.SemigroupSum)(...trees)).toEqual(BT.union(num, N.SemigroupSum)(trees[1])(trees[0]))
  expect(Patch.withOrd(num).diff(...trees)).toEqual(patch)
})

it('the position that map and Array.from pass is no collection', () => {
  for (const each of [(list, f) => list.map(f), Array.from]) {
    expect(each([3, 7], BT.rank(num)).map((f) => f(trees[0]))).toEqual([1, 3])
    expect(each([[1], [2]], BT.deleteMany(num)).map((f) => f(trees[0]).size)).toEqual([3, 4])
    expect(each(trees, BT.union(num)).map((f) => f(trees[0]).size)).toEqual([4, 6])
    expect(each([rules], BT.merge(num))[0](...trees).size).toBe(4)
  }
})

it('anything else in the place of the collection is refused', () => {
  for (const call of [BT.rank(num), BT.slice(num), BT.union(num)]) {
    expect(() => call(trees[0], undefined)).toThrow('Expected a BTree, but got undefined')
  }
})
