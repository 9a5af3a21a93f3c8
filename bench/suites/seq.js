import { load } from '../built.js'
import { random, times } from '../workloads/keys.js'

const lists = {
  async ours() {
    const Seq = await load('BTreeSeq')
    return {
      from: Seq.fromReadonlyArray,
      toArray: Seq.toReadonlyArray,
      get: (list, index) => Seq.lookup(index, list).value,
      update: (list, index, value) => Seq.updateAt(index, value)(list).value,
      append: (list, value) => Seq.append(value)(list),
      insert: (list, index, value) => Seq.insertAt(index, value)(list).value,
      remove: (list, index) => Seq.deleteAt(index)(list).value,
    }
  },
  async list() {
    const { from, toArray, nth, update, append, insert, remove } = (await import('list')).default
    return {
      from,
      toArray,
      get: (list, index) => nth(index, list),
      update: (list, index, value) => update(index, value, list),
      append: (list, value) => append(value, list),
      insert: (list, index, value) => insert(index, value, list),
      remove: (list, index) => remove(index, 1, list),
    }
  },
  async rimbu() {
    const { List } = await import('@rimbu/list')
    return {
      from: (array) => List.from(array),
      toArray: (list) => list.toArray(),
      get: (list, index) => list.get(index),
      update: (list, index, value) => list.updateAt(index, value),
      append: (list, value) => list.append(value),
      insert: (list, index, value) => list.insert(index, [value]),
      remove: (list, index) => list.remove(index),
    }
  },
  async immutable() {
    const { List } = await import('immutable')
    return {
      from: List,
      toArray: (list) => list.toArray(),
      get: (list, index) => list.get(index),
      update: (list, index, value) => list.set(index, value),
      append: (list, value) => list.push(value),
      insert: (list, index, value) => list.insert(index, value),
      remove: (list, index) => list.delete(index),
    }
  },
}

// Too long a cycle for the branch predictor to learn.
const MASK = 2 ** 17 - 1
const APPENDS = 1000

const setup = async (name, { size }) => {
  const lib = await lists[name]()
  const items = times(size, (i) => i)
  const below = random(5)
  return {
    lib,
    items,
    list: lib.from(items),
    anywhere: times(MASK + 1, () => below(size)),
    // The middle tenth.
    middle: times(MASK + 1, () => Math.floor(size * 0.45) + below(size / 10)),
    holds(list, expected) {
      const actual = lib.toArray(list)
      return actual.length === expected.length && actual.every((item, at) => item === expected[at])
    },
  }
}

/** Every edit starts from the same list. */
const edit = (name, operation, where, expected, targets) => ({
  name,
  ...targets,
  prepare({ lib, list, items, holds, [where]: places }) {
    const apply = lib[operation]
    return {
      run: (i) => apply(list, places[i & MASK], -1),
      check: (answer, i) => holds(answer, expected(items, places[i & MASK])),
    }
  },
})

const inTheMiddle = { must: 4, goal: 10 }

export default {
  title: 'A sequence, against list, @rimbu/list and Immutable.js’s List',
  contestants: Object.keys(lists).map((name) => ({ name, role: name === 'ours' ? 'ours' : 'peer' })),
  cases: [{ size: 1000 }, { size: 100_000 }],
  showAll: true,
  setup,
  workloads: [
    {
      name: 'read',
      goal: 1,
      prepare: ({ lib: { get }, list, anywhere }) => ({
        run: (i) => get(list, anywhere[i & MASK]),
        check: (item, i) => item === anywhere[i & MASK],
      }),
    },
    edit('update', 'update', 'anywhere', (items, at) => items.with(at, -1), { goal: 1.5 }),
    {
      // Each append goes to the result of the last, as in a log, which is what a tail buffer is made for.
      name: 'append',
      prepare: ({ lib: { append }, list, items, holds }) => ({
        run() {
          let longer = list
          for (let i = 0; i < APPENDS; i++) longer = append(longer, i)
          return longer
        },
        check: (answer) => holds(answer, [...items, ...times(APPENDS, (i) => i)]),
        per: APPENDS,
      }),
    },
    edit('insert-middle', 'insert', 'middle', (items, at) => items.toSpliced(at, 0, -1), inTheMiddle),
    edit('delete-middle', 'remove', 'middle', (items, at) => items.toSpliced(at, 1), inTheMiddle),
  ],
}
