import { add } from '../adapters/shared.js'
import { heldBytes } from '../harness/memory.js'
import { ascending, using } from './fixture.js'
import { random, times } from './keys.js'

// Too long a cycle for the branch predictor to learn, however small the tree.
const MASK = 2 ** 17 - 1

/** Keys drawn from these places, in a new order on each pass. A tuple is a copy, as it would be in use. */
const probes = (subject, from) => {
  const below = random(3)
  const places = times(MASK + 1, () => from[below(from.length)])
  const copy = (key) => (Array.isArray(key) ? [...key] : key)
  const keys = times(places.length, (i) => copy(subject.keys[places[i]]))
  const between = () => {
    for (let i = MASK; i > 0; i--) {
      const j = below(i + 1)
      ;[keys[i], keys[j]] = [keys[j], keys[i]]
      ;[places[i], places[j]] = [places[j], places[i]]
    }
  }
  return [keys, (i) => places[i & MASK], { length: MASK + 1, between }]
}

const sumOf = (places) => places.reduce(add, 0)

/** Every edit starts from the same tree, which must stay as it was. */
const edit = (name, operation, { among, growth, value }) =>
  using(operation, {
    name,
    prepare(subject) {
      const { lib, size, found, missing } = subject
      const [tree, apply] = [subject.tree(), lib[operation]]
      const [keys, placeOf, passes] = probes(subject, subject[among])
      return {
        passes,
        run: (i) => apply(tree, keys[i & MASK], value),
        check: (edited, i) =>
          lib.size(edited) === size + growth &&
          lib.get(edited, keys[i & MASK]) === (growth < 0 ? missing : found(value)) &&
          lib.size(tree) === size &&
          lib.get(tree, keys[i & MASK]) === (growth > 0 ? missing : found(placeOf(i))),
      }
    },
  })

/** An input whose columns are made, in one pass, each time that a library asks for the keys. */
const pairsOnly = ({ entries }) => ({
  entries,
  get keys() {
    const keys = new Array(entries.length)
    const values = (this.values = new Array(entries.length))
    for (let i = 0; i < entries.length; i++) {
      keys[i] = entries[i][0]
      values[i] = entries[i][1]
    }
    return keys
  },
})

const build = (name, operation, arrange, restrict = (data) => data) =>
  using(operation, {
    name,
    prepare({ lib, input, present, holds }) {
      const data = restrict(input(arrange(present)))
      const run = (restrict === pairsOnly && lib.fromSortedPairs) || lib[operation]
      return { run: () => run(data), check: (tree) => holds(tree, present) }
    },
  })

const keptVersion = (operation, among) =>
  using(operation, {
    name: `bytes-${operation}`,
    unit: 'B',
    prepare(subject) {
      const { lib, size } = subject
      const tree = subject.tree()
      const [keys] = probes(subject, subject[among])
      const versions = lib.flat ? Math.ceil(200_000 / size) : 10_000
      return { amount: heldBytes(() => times(versions, (i) => lib[operation](tree, keys[i & MASK], -1))) / versions }
    },
  })

export const oneTree = [
  using('get', {
    name: 'lookup',
    prepare(subject) {
      const [tree, { get }] = [subject.tree(), subject.lib]
      const [keys, placeOf, passes] = probes(subject, subject.present)
      return { passes, run: (i) => get(tree, keys[i & MASK]), check: (value, i) => value === subject.found(placeOf(i)) }
    },
  }),
  edit('insert', 'insert', { among: 'absent', growth: 1, value: -1 }),
  edit('update', 'update', { among: 'present', growth: 0, value: -1 }),
  edit('delete', 'remove', { among: 'present', growth: -1 }),
  using('sum', {
    name: 'fold',
    prepare({ lib, tree, present }) {
      const [whole, expected] = [tree(), sumOf(present)]
      return { run: () => lib.sum(whole), check: (total) => total === expected }
    },
  }),
  using('entries', {
    name: 'for-of',
    prepare({ lib, tree, present }) {
      const [whole, expected] = [tree(), sumOf(present)]
      const run = () => {
        let total = 0
        for (const entry of lib.entries(whole)) if (entry[0] !== undefined) total = add(total, entry[1])
        return total
      }
      return { run, check: (total) => total === expected }
    },
  }),
  build('build-sorted', 'fromSorted', ascending),
  // Above, each library gets the input that it likes best. Here all start from [key, value] pairs.
  build('build-pairs', 'fromSorted', ascending, pairsOnly),
  build('build-unsorted', 'fromUnsorted', (places) => places),
  {
    name: 'bytes-entry',
    unit: 'B',
    prepare({ grow, present, size }) {
      // Enough trees to drown the heap's own noise.
      const trees = Math.ceil(100_000 / size)
      return { amount: heldBytes(() => times(trees, () => grow(present))) / trees / size }
    },
  },
  // An update shares the leaf's keys, and an insert does not.
  keptVersion('update', 'present'),
  keptVersion('insert', 'absent'),
]
