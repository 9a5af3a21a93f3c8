// Cost is counted in reads of the base's nodes and of its values' fields.
import * as BT from 'fp-ts-btree/BTree'
import * as MultiMap from 'fp-ts-btree/BTreeMultiMap'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as BTreeSet from 'fp-ts-btree/BTreeSet'
import * as Debug from 'fp-ts-btree/Debug'
import * as Order from 'fp-ts-btree/Order'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import { expect, test } from 'vitest'
import { readsIn, watched } from '../support/reads.js'

const N = Order.number
const range = (count) => Array.from({ length: count }, (_, at) => at)
const viaJson = (value) => JSON.parse(JSON.stringify(value))
const entries = (size) => range(size).map((id) => [id, { id }])
const adapter = createTreeAdapter()

// Each is a shape, a state of a size, and an edit of it near a position.
const KINDS = {
  map: [Shape.btree(N), (size) => BT.fromEntries(N)(entries(size)), (at) => BT.upsertAt(N)(at + 0.5, {})],
  set: [Shape.set(N), (size) => BTreeSet.fromIterable(N)(range(size)), (at) => BTreeSet.insert(N)(at + 0.5)],
  multiMap: [Shape.multiMap(N), (size) => MultiMap.fromEntries(N)(entries(size)), (at) => MultiMap.insert(N)(at, {})],
  seq: [Shape.seq(), (size) => Seq.makeBy(size, (id) => ({ id })), (at) => Seq.splice(at, 0, Seq.of({}))],
  entities: [
    adapter.shape(),
    (size) =>
      adapter.getInitialState(
        {},
        range(size).map((id) => ({ id })),
      ),
    (id) => (state) => adapter.setOne(state, { id, done: true }),
  ],
}

/** The state lies two levels down. Each side has two edits, far apart. */
const versionsOf = ([inner, make, edit], size) => {
  const base = watched(make(size))
  const edited = (...shares) => shares.reduce((state, share) => edit(Math.floor(size * share))(state), base)
  const nest = (state) => ({ outer: BT.singleton(0, { state }) })
  return {
    shape: Shape.struct({ outer: Shape.btree(N, Shape.struct({ state: inner })) }),
    base: nest(base),
    ours: nest(edited(0.1, 0.7)),
    theirs: nest(edited(0.3, 0.9)),
  }
}

const everything = ({ shape, base, ours, theirs }) => {
  expect(Shape.getEq(shape).equals(ours, theirs)).toBe(false)
  expect(Shape.diff(shape)(ours)(base)).toHaveLength(2)
  const merged = Shape.merge3(shape)({ base, ours, theirs }).right
  expect(Shape.diff(shape)(merged)(base)).toHaveLength(4)
  expect(Shape.getEq(shape).equals(Shape.reconcile(shape)(theirs)(ours), theirs)).toBe(true)
}

test.each(Object.keys(KINDS))('versions of a %s cost what changed', (kind) => {
  const [small, large] = [1_000, 50_000].map((size) => versionsOf(KINDS[kind], size))
  const [few, many] = [small, large].map((versions) => readsIn(() => everything(versions)))
  expect(few).toBeGreaterThan(0)
  expect(many).toBeLessThan(4 * few)
})

test.each(Object.keys(KINDS))('copies of a %s cost their size', (kind) => {
  const { shape, base, ours, theirs } = versionsOf(KINDS[kind], 8_000)
  const copies = viaJson({ ours, theirs })
  expect(readsIn(() => everything({ shape, base, ...copies }))).toBeLessThan(16 * 8_000)
})

test.each(['map', 'set', 'multiMap', 'seq'])('a reconciled copy of a %s has new nodes only on one path', (kind) => {
  const [shape, make, edit] = KINDS[kind]
  const previous = make(10_000)
  const result = Shape.reconcile(shape)(viaJson(edit(5_000)(previous)))(previous)
  expect(Debug.sharing(previous, result).onlySecond).toBeLessThanOrEqual(6)
})

test('a clone of a history does not cost its steps times its size', () => {
  const [shape, make, edit] = KINDS.map
  const commit = (timeline, at) => Timeline.modify(edit(at * 100))(timeline)
  const timeline = range(200).reduce(commit, Timeline.of(watched(make(20_000))))
  const clone = structuredClone(timeline)
  const reads = readsIn(() => expect(Shape.getEq(Shape.timeline(shape)).equals(timeline, clone)).toBe(true))
  expect(reads).toBeLessThan((200 * 20_000) / 10)
})

test('two unrelated sequences do not cost their product', () => {
  const before = watched(range(20_000).map((id) => ({ id })))
  const after = range(20_000).map((id) => ({ id: -1 - id }))
  expect(readsIn(() => expect(Shape.diff(Shape.array())(after)(before)).toHaveLength(1))).toBeLessThan(600_000)
})

test('two edits of a sequence of equal items cost the same at any length', () => {
  const reads = (size) => {
    const before = watched(Seq.makeBy(size, () => 0))
    const after = [10, size - 10].reduce((seq, at) => Seq.splice(at, 1, Seq.of(1))(seq), before)
    return readsIn(() => expect(Shape.diff(Shape.seq())(after)(before)).toHaveLength(2))
  }
  expect(reads(100_000)).toBeLessThan(4 * reads(1000))
})
