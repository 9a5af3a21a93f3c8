import { ours, peers } from '../adapters/index.js'
import { fixture, pick } from '../workloads/fixture.js'
import { oneTree } from '../workloads/one-tree.js'

export default {
  title: 'fp-ts’s own Ords, and tuple keys',
  contestants: [ours, ...peers],
  cases: ['fp-int', 'fp-words', 'order-tuple', 'tuple', 'fp-tuple'].map((keys) => ({ keys, size: 100_000 })),
  setup: (name, theCase) => fixture(name, theCase),
  workloads: pick(oneTree, ['lookup', 'insert', 'update', 'delete', 'build-unsorted'], { must: 1 }),
}
