// The states that the files beside this one hold. Those files are users' data: add to them, and never change them.
import * as BT from 'fp-ts-btree/BTree'
import * as Codec from 'fp-ts-btree/Codec'
import * as Order from 'fp-ts-btree/Order'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import { pipe } from 'fp-ts/function'
import { tuple } from 'fp-ts/Ord'
import * as t from 'io-ts'
import { DateFromISOString } from 'io-ts-types'
import { rightOf } from '../support/saving.js'
import { contents, throughJson } from '../support/trees.js'

const NAMES = ['', 'Århus', 'Bern', 'Cork', 'Graz', 'Köln', 'Lyon', 'Oslo', 'Riga', '東京', 'two\nlines', '__proto__']
const Town = t.type({ id: t.number, name: t.string })
const towns = NAMES.map((name, id) => ({ id, name }))
const day = (n) => new Date(Date.UTC(2020, 0, n))

/** `view` is what must be the same after loading, however later releases lay out their nodes. */
const collection = (kind, args, list) => {
  const codec = Codec[kind](...args, { fanout: 3 })
  return { shape: Shape[kind](...args), state: rightOf(codec.decode(throughJson(list))), view: contents }
}

const btree = collection(
  'btree',
  [Order.string, t.string, Town],
  towns.map((town) => [town.name, town]),
)

const rename = (name, id) => (history) =>
  Timeline.commit(BT.upsertAt(Order.string)(name, { id, name }, history.present), { label: name })(history)

const adapter = createTreeAdapter({ sortComparer: (a, b) => b.id - a.id, indexes: { name: (town) => town.name } })
const moreTowns = Array.from({ length: 40 }, (_, id) => ({ id, name: NAMES[id % NAMES.length] }))

export const golden = {
  btree,
  nonEmpty: collection(
    'nonEmpty',
    [Order.date, DateFromISOString, t.boolean],
    towns.map(({ id }) => [day(id), id > 5]),
  ),
  set: collection(
    'set',
    [tuple(Order.number, Order.string), t.tuple([t.number, t.string])],
    NAMES.map((name) => [name.length, name]),
  ),
  multiMap: collection(
    'multiMap',
    [Order.number, t.number, t.string],
    NAMES.map((name) => [name.length, name]),
  ),
  seq: collection('seq', [t.union([t.null, t.number, Town])], [null, 0, -1.5, 1e21, ...towns, 0]),
  timeline: {
    shape: Shape.timeline(btree.shape),
    state: pipe(
      Timeline.of(btree.state, { limit: 10 }),
      rename('Bern', 20),
      rename('Pisa', 21),
      Timeline.undo,
      rename('Rome', 22),
      Timeline.undo,
    ),
    view: (history) => ({
      counts: [Timeline.currentId(history), Timeline.undoCount(history), Timeline.redoCount(history)],
      present: contents(history.present),
      steps: contents(history.steps).map(([id, step]) => ({ id, ...step, state: contents(step.state) })),
      redone: contents(Timeline.redo(history).present),
    }),
  },
  entities: {
    shape: adapter.shape(Town, { status: Shape.value(t.string), picked: Shape.value(t.array(t.number)) }),
    state: adapter.removeOne(adapter.getInitialState({ status: 'idle', picked: [3, 1] }, moreTowns), 7),
    /** Format 1 is written back as format 2. */
    writtenAs: 'entitiesFormat2',
    view: ({ entityTable, ...own }) => {
      const { selectTreeById, selectSortedTree } = adapter.getSelectors()
      const state = adapter.addOne({ entityTable }, { id: 99, name: 'Bern' })
      return [own, ...[selectTreeById(state), selectSortedTree(state), selectSortedTree(state, 'name')].map(contents)]
    },
  },
}
