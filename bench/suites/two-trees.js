import { everyone } from '../adapters/index.js'
import { fixture } from '../workloads/fixture.js'
import { combine, diff, equality, merge3 } from '../workloads/two-trees.js'

const setOperations = (pair, targets) => ['union', 'intersection', 'subtract'].map((op) => combine(op, pair, targets))

// The rows with no target show how cost follows the trees' shapes, for which one kind of key is enough.
const shapes = { when: ({ keys }) => keys === 'int' }

export default {
  title: 'Two trees',
  contestants: everyone.filter(({ role }) => role !== 'limit'),
  cases: ['int', 'time', 'words'].map((keys) => ({ keys, size: 100_000 })),
  setup: (name, theCase) => fixture(name, theCase),
  workloads: [
    combine('union', 'versions', { must: 250, goal: 1000 }),
    combine('intersection', 'versions'),
    combine('subtract', 'versions'),
    diff({ must: 4, goal: 15 }),
    equality({ must: 5, goal: 15 }),
    merge3,
    combine('union', 'interleaved', { must: 5, goal: 25 }),
    combine('intersection', 'interleaved', shapes),
    combine('subtract', 'interleaved', shapes),
    ...setOperations('apart', shapes),
    ...['overlap-10', 'overlap-50', 'overlap-100', '10-to-1'].map((pair) => combine('union', pair, shapes)),
    ...['1-to-1000', '1000-to-1'].map((pair) => combine('union', pair, { must: 1, goal: 2 })),
    combine('intersection', '1000-to-1', shapes),
    combine('subtract', '1000-to-1', shapes),
  ],
}
