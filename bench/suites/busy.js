// In a real program one library serves many types, so its inner call sites and array accesses have seen them all.
import { adapter, ours, peers } from '../adapters/index.js'
import { fixture, pick } from '../workloads/fixture.js'
import { orderOf, shuffled, times } from '../workloads/keys.js'
import { oneTree } from '../workloads/one-tree.js'

const SIZE = 1500
const KEYS = ['int', 'time', 'words', 'tuple', 'fp-int', 'fp-words']
const VALUES = [(i) => i, (i) => i + 0.5, (i) => `${i}`, (id) => ({ id })]

const inputOf = (entries) => ({ entries, keys: entries.map(([key]) => key), values: entries.map(([, value]) => value) })

const exercise = (lib, sorted) => {
  const entries = Array.from(shuffled(SIZE, 4), (i) => sorted[i])
  let tree = lib.empty
  for (const [key, value] of entries) tree = lib.insert(tree, key, value)
  for (const [key, value] of entries) {
    if (lib.get(tree, key) !== value) throw new Error('a lookup went wrong while the process was made busy')
    lib.update(tree, key, sorted[0][1])
    try {
      lib.remove(tree, key)
    } catch {
      // A library whose delete throws is reported in the delete row, and keeps its other rows.
    }
  }
  lib.sum(tree)
  Array.from(lib.entries(tree))
  lib.fromSorted(inputOf(sorted))
  lib.fromUnsorted(inputOf(entries))
}

const makeBusy = async (name) => {
  const words = orderOf('words').ascending(SIZE)
  for (const kind of KEYS) {
    const order = orderOf(kind)
    const keys = order.type === 'string' ? words : order.ascending(SIZE)
    // Each use has an adapter of its own, as each part of a program has its own call sites.
    const lib = await (await adapter(name, kind)).map(order)
    if (!lib.insert) continue
    for (const value of VALUES) {
      const sorted = times(SIZE, (i) => [keys[i], value(i)])
      exercise(lib, sorted)
    }
  }
}

export default {
  title: 'A busy process, which has used six kinds of key and four of value',
  contestants: [ours, ...peers],
  cases: ['int', 'time', 'words'].map((keys) => ({ keys, size: 100_000 })),
  async setup(name, theCase) {
    await makeBusy(name)
    return fixture(name, theCase)
  },
  workloads: pick(oneTree, ['lookup', 'insert', 'update', 'delete', 'fold', 'for-of', 'bytes-entry'], { goal: 1 }),
}
