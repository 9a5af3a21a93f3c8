import { fixture, pick } from '../workloads/fixture.js'
import { oneTree } from '../workloads/one-tree.js'
import { combine, diff } from '../workloads/two-trees.js'

const deepFreeze = (value) => {
  if (typeof value === 'object' && !Object.isFrozen(value)) Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

const atMostTwice = { must: 0.5, goal: 1 / 1.2 }

export default {
  title: 'A deep-frozen tree, as Redux Toolkit keeps it, against the same tree unfrozen',
  contestants: [
    { name: 'frozen', role: 'ours' },
    { name: 'plain', role: 'peer' },
  ],
  cases: ['int', 'time', 'words'].map((keys) => ({ keys, size: 100_000 })),
  setup: (name, theCase) => fixture('ours', theCase, name === 'frozen' ? { publish: deepFreeze } : {}),
  workloads: [
    ...pick(oneTree, ['lookup', 'insert', 'update', 'delete', 'fold', 'for-of'], atMostTwice),
    combine('union', 'versions', atMostTwice),
    diff(atMostTwice),
  ],
}
