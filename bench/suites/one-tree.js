import { everyone } from '../adapters/index.js'
import { fixture } from '../workloads/fixture.js'
import { oneTree } from '../workloads/one-tree.js'

const edits = { must: 1.4, text: 1.1, goal: 2.5, bun: { goal: 2 } }
const targets = {
  lookup: { must: 1.1, text: 1, goal: 2, bun: { goal: 2 }, small: { goal: 1.2 } },
  insert: { ...edits, small: { goal: 1 } },
  update: { ...edits, small: { goal: 1.2 } },
  delete: { ...edits, small: { goal: 1 } },
  fold: { must: 4, goal: 10 },
  'for-of': { must: 1.3, goal: 2 },
  'build-sorted': { must: 1 },
  'build-pairs': {},
  'build-unsorted': { must: 2, goal: 5 },
  'bytes-entry': { must: 1.5, goal: 2 },
  'bytes-update': { must: 0.95, goal: 1.3 },
  'bytes-insert': { must: 0.95, goal: 1.3 },
}

const targetsOf = (name, { size, keys }, engine) => {
  if (size === 1000) return targets[name].small ?? {}
  const { must, text = must, goal } = (size === 100_000 && (engine === 'bun' ? targets[name].bun : targets[name])) || {}
  return { must: keys === 'words' ? text : must, goal }
}

const withTargets = (workload) => ({
  ...workload,
  must: (theCase, engine) => targetsOf(workload.name, theCase, engine).must,
  goal: (theCase, engine) => targetsOf(workload.name, theCase, engine).goal,
})

const atSize = (size) => ['int', 'time', 'cities', 'words'].map((keys) => ({ keys, size }))

export default {
  title: 'One tree',
  contestants: everyone,
  // A million of each kind would double the whole run. `--size 1000000` runs all four.
  cases: [...atSize(100_000), ...atSize(1000), { keys: 'int', size: 1_000_000 }],
  setup: (name, theCase) => fixture(name, theCase),
  workloads: oneTree.map(withTargets),
}
