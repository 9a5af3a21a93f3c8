import { everyone } from '../adapters/index.js'
import { fixture } from '../workloads/fixture.js'
import { oneTree } from '../workloads/one-tree.js'

const edits = { must: 1.4, text: 1.1, goal: 2.5, small: true, bun: { must: 1.1, text: 1, goal: 2 } }
const targets = {
  lookup: { must: 1.1, text: 1, goal: 2, small: true },
  insert: edits,
  update: edits,
  delete: edits,
  fold: { must: 4, goal: 10 },
  'for-of': { must: 1.3, goal: 2 },
  'build-sorted': { must: 1 },
  'build-pairs': {},
  'build-unsorted': { must: 2, goal: 4 },
  'bytes-entry': { must: 1.5, goal: 2 },
  'bytes-update': { must: 0.95, goal: 1.3 },
  'bytes-insert': { must: 0.95, goal: 1.3 },
}

const SMALL = { must: 0.85, goal: 1.2 }

const targetsOf = (name, { size, keys }, engine) => {
  if (size === 1000 && targets[name].small) return SMALL
  const { must, text = must, goal } = (size === 100_000 && (engine === 'bun' ? targets[name].bun : targets[name])) || {}
  return { must: keys === 'words' ? text : must, goal }
}

const withTargets = (workload) => ({
  ...workload,
  must: (theCase, engine) => targetsOf(workload.name, theCase, engine).must,
  goal: (theCase, engine) => targetsOf(workload.name, theCase, engine).goal,
})

const atSize = (size) => ['int', 'time', 'words'].map((keys) => ({ keys, size }))

export default {
  title: 'One tree',
  contestants: everyone,
  // A million of each kind would double the whole run. `--size 1000000` runs all three.
  cases: [...atSize(100_000), ...atSize(1000), { keys: 'int', size: 1_000_000 }],
  setup: (name, theCase) => fixture(name, theCase),
  workloads: oneTree.map(withTargets),
}
