import * as BT from 'fp-ts-btree/BTree'
import * as MultiMap from 'fp-ts-btree/BTreeMultiMap'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as BTreeSet from 'fp-ts-btree/BTreeSet'
import * as Cursor from 'fp-ts-btree/Cursor'
import * as Order from 'fp-ts-btree/Order'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as Timeline from 'fp-ts-btree/Timeline'

const N = Order.number
export const adapter = createTreeAdapter()
export const numbers = (count) => Array.from({ length: count }, (_, n) => n)

const entries = (values) => values.map((value, n) => [n, value])
const loaded = (values) => BT.fromEntries(N)(entries(values))
const grown = (values) => entries(values).reduceRight((tree, [n, value]) => BT.upsertAt(N)(n, value, tree), BT.empty)
const entities = (values) => values.map((value, id) => ({ id, value }))
const byPosition = { compare: (a, b) => N.compare(a[0], b[0]) }

/** For each kind, two ways to hold the same values in other nodes. */
export const kinds = {
  BTree: [loaded, grown],
  BTreeSet: [3, 5].map((fanout) => (values) => BTreeSet.fromReadonlyArray(byPosition, { fanout })(entries(values))),
  BTreeMultiMap: [3, 5].map(
    (fanout) => (values) => MultiMap.fromEntries(N, { fanout })(values.map((value, n) => [n >> 1, value])),
  ),
  BTreeSeq: [Seq.fromReadonlyArray, (values) => values.reduceRight((seq, value) => Seq.prepend(value)(seq), Seq.empty)],
  Cursor: [loaded, grown].map((make) => (values) => Cursor.end(make(values))),
  Timeline: [loaded, grown].map((make) => (values) => Timeline.commit(make(values))(Timeline.of(BT.empty))),
  'adapter state': [
    (values) => adapter.getInitialState({}, entities(values)),
    (values) =>
      adapter.removeOne(
        entities(values).reduce(
          (state, entity) => adapter.addOne(state, entity),
          adapter.getInitialState({}, [{ id: 'gone' }]),
        ),
        'gone',
      ),
  ],
}
