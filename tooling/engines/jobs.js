// The main jobs, at a size that the examples in doc comments do not reach: trees of several levels, and long sorts.
import assert from 'node:assert'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import * as fc from 'fast-check'
import * as t from 'io-ts'
import { MemoryLevel } from 'memory-level'
import { BTree as BT, BTreeMultiMap, BTreeSeq, BTreeSet, Debug } from 'fp-ts-btree'
import { Measure, Order, Patch, Shape, Timeline, View } from 'fp-ts-btree'
import * as Arbitrary from 'fp-ts-btree/Arbitrary'
import * as Codec from 'fp-ts-btree/Codec'
import { ActionCreators, createTreeAdapter, devChecks, undoable } from 'fp-ts-btree/Redux'
import * as Store from 'fp-ts-btree/Store'

const SIZE = 3000
const N = Order.number
const ascending = Array.from({ length: SIZE }, (_, n) => n)
const shuffled = ascending.map((n) => (n * 1877) % SIZE)
const numbers = () => BT.fromEntries(N)(shuffled.map((n) => [n, n]))
const same = assert.deepStrictEqual

const right = (result) => {
  assert.ok(result._tag === 'Right', JSON.stringify(result.left))
  return result.right
}

const keysOf = {
  number: (n) => n / 2 - 100,
  string: (n) => `key ${10_000 + n}`,
  date: (n) => new Date(1.7e12 + n),
  bigint: (n) => BigInt(n),
}

const loadsAndEdits = (kind) => () => {
  const { fromEntries, upsertAt, deleteAt } = BT.withOrd(Order[kind])
  const key = keysOf[kind]
  const loaded = fromEntries(shuffled.map((n) => [key(n), n]))
  const inserted = shuffled.reduce((tree, n) => upsertAt(key(n), n, tree), BT.empty)
  const halved = shuffled.reduce((tree, n) => (n % 2 === 0 ? tree : deleteAt(key(n), tree)), loaded)
  for (const tree of [loaded, inserted]) same(BT.values(right(Debug.validate(Order[kind])(tree))), ascending)
  same(
    BT.values(right(Debug.validate(Order[kind])(halved))),
    ascending.filter((n) => n % 2 === 0),
  )
}

/** With a lone surrogate, which UTF-8 cannot hold. */
const texts = () => BT.map((n) => `é 東京 😀 \ud800 ${n}`)(numbers())
const textsShape = () => Shape.btree(N, t.number, t.string)

export const jobs = {
  ...Object.fromEntries(
    Object.keys(keysOf).map((kind) => [`a map of ${kind} keys is loaded and edited`, loadsAndEdits(kind)]),
  ),

  'a batch leaves the old version whole': () => {
    const before = numbers()
    const after = BT.deleteMany(N)(shuffled.filter((n) => n >= 10))(before)
    same([BT.keys(after), BT.keys(before)], [ascending.slice(0, 10), ascending])
  },

  'sets are united, intersected and subtracted': () => {
    const multiples = (of) => BTreeSet.fromReadonlyArray(N)(shuffled.filter((n) => n % of === 0))
    const size = (operation) => operation(N)(multiples(3))(multiples(2)).size
    same([BTreeSet.union, BTreeSet.intersection, BTreeSet.difference].map(size), [2000, 500, 1000])
  },

  'equal keys stay in the order in which they came': () => {
    for (const O of [N, Order.fromCompare((a, b) => a - b)]) {
      const multiMap = BTreeMultiMap.fromEntries(O)(shuffled.map((n) => [n % 3, n]))
      same(
        BTreeMultiMap.values(multiMap),
        [0, 1, 2].flatMap((key) => shuffled.filter((n) => n % 3 === key)),
      )
    }
  },

  'a sequence is cut and joined': () => {
    const [front, back] = BTreeSeq.splitAt(1000)(BTreeSeq.fromReadonlyArray(ascending))
    same(BTreeSeq.toReadonlyArray(BTreeSeq.concat(front)(back)), [
      ...ascending.slice(1000),
      ...ascending.slice(0, 1000),
    ])
  },

  'a sequence is sorted, with equal elements as they were': () => {
    const sorted = BTreeSeq.sort(Order.fromCompare((a, b) => (a % 2) - (b % 2)))(BTreeSeq.fromReadonlyArray(shuffled))
    same(
      BTreeSeq.toReadonlyArray(sorted),
      [0, 1].flatMap((rest) => shuffled.filter((n) => n % 2 === rest)),
    )
  },

  'two versions are diffed and merged, and a step is undone': () => {
    const base = numbers()
    const [ours, theirs] = [BT.deleteAt(N)(5, base), BT.upsertAt(N)(2900, -1, base)]
    const merged = right(Patch.merge3(N)({ base, ours, theirs }))
    same(
      Patch.diff(N)(merged)(base).map(({ key }) => key),
      [5, 2900],
    )
    assert.strictEqual(Timeline.undo(Timeline.commit(merged)(Timeline.of(base))).present, base)
  },

  'views and totals follow an edit': () => {
    const sum = Measure.make({ empty: 0, concat: (a, b) => a + b })((_, n) => n)
    const groups = View.groupBy(N, N)((_, n) => n % 2)
    const totals = View.map(Measure.total(sum))
    const before = numbers()
    same(BT.values(totals(groups(before))), [2_248_500, 2_250_000])
    same(BT.values(totals(groups(BT.deleteAt(N)(7, before)))), [2_248_500, 2_249_993])
  },

  'a Redux store sorts, updates and undoes, on frozen trees': () => {
    const adapter = createTreeAdapter({ sortComparer: (a, b) => a.due - b.due })
    const reducers = { setAll: adapter.setAll, updateOne: adapter.updateOne }
    const { actions, reducer } = createSlice({ name: 'tasks', initialState: adapter.getInitialState(), reducers })
    const store = configureStore({ reducer: undoable(reducer), middleware: (defaults) => defaults(devChecks) })
    const ids = () => adapter.getSelectors().selectIds(store.getState().present)
    store.dispatch(actions.setAll(shuffled.map((id) => ({ id, due: id }))))
    store.dispatch(actions.updateOne({ id: 0, changes: { due: SIZE } }))
    same(ids(), [...ascending.slice(1), 0])
    store.dispatch(ActionCreators.undo())
    same(ids(), ascending)
  },

  'a history comes back from JSON with its sharing': () => {
    const codec = Codec.shared(Shape.timeline(textsShape()))
    const history = Timeline.modify(BT.deleteAt(N)(5))(Timeline.of(texts()))
    const again = right(codec.decode(JSON.parse(JSON.stringify(codec.encode(history)))))
    same(BT.values(again.present), BT.values(history.present))
    assert.ok(Debug.sharing(again.present, Timeline.undo(again).present).shared > 100)
  },

  'a Store saves, and another loads, scans, collects and verifies': async () => {
    const db = new MemoryLevel()
    const open = () => Store.make({ db, shape: textsShape() })
    right(await open().save('texts', texts())())
    right(await open().transact('texts', BT.deleteAt(N)(5))())
    assert.ok(right(await open().gc()()).removed > 0)
    same(right(await open().verify()()).problems, [])
    same(BT.values(right(await open().load('texts')())), BT.values(BT.deleteAt(N)(5, texts())))
    const keys = []
    for await (const entry of open().scan('texts', { gte: 3, lt: 8 })) keys.push(right(entry)[0])
    same(keys, [3, 4, 6, 7])
  },

  'generated versions are valid trees': () => {
    const versions = Arbitrary.pair(Arbitrary.btree(N, fc.integer(), fc.boolean()))
    fc.assert(fc.property(versions, (trees) => trees.every((tree) => Debug.validate(N)(tree)._tag === 'Right')))
  },
}
