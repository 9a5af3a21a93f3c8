import { ours } from '../adapters/index.js'
import { fixture, pick } from '../workloads/fixture.js'
import { oneTree } from '../workloads/one-tree.js'

const mustOf = (name, size, engine) => {
  if (size === 100_000) return 0.85
  if (size !== 1000) return undefined
  if (engine !== 'bun') return 0.75
  return name === 'lookup' ? undefined : 0.7
}

export default {
  title: 'Against a bare tree of the same layout, which is the limit of tuning',
  contestants: [ours, { name: 'bare', role: 'peer' }],
  cases: [100_000, 1000].flatMap((size) => ['int', 'time', 'cities'].map((keys) => ({ keys, size }))),
  setup: (name, theCase) => fixture(name, theCase),
  workloads: pick(oneTree, ['lookup', 'insert', 'update', 'delete']).map((workload) => ({
    ...workload,
    must: ({ size }, engine) => mustOf(workload.name, size, engine),
    goal: ({ size }) => ({ 1000: 0.9, 100_000: 0.95 })[size],
  })),
}
