// One card is dragged in a long list. The peer gets the list as an array, and is told how to find an item's id.
import { load } from '../built.js'
import { times } from '../workloads/keys.js'

/** The peer's cost grows with the square of the distance, so this is the length of a drag, not of the list. */
const DISTANCE = 100

const idOf = (card) => card.id

const libraries = {
  async ours() {
    const [Shape, Seq] = await Promise.all(['Shape', 'BTreeSeq'].map(load))
    if (!Shape.keyed) return undefined
    const shape = Shape.keyed(Shape.seq(), { id: idOf })
    const [diff, merge3] = [Shape.diff(shape), Shape.merge3(shape)]
    const get = (list, at) => Seq.lookup(at, list).value
    return {
      from: Seq.fromReadonlyArray,
      get,
      move: (list, from, to) => Seq.insertAt(to, get(list, from))(Seq.deleteAt(from)(list).value).value,
      update: (list, at, card) => Seq.updateAt(at, card)(list).value,
      countChanges: (before, after) => diff(after)(before).length,
      merge: (versions) => merge3(versions).right,
    }
  },
  async jsondiffpatch() {
    const differ = (await import('jsondiffpatch')).create({ objectHash: idOf })
    return {
      from: (cards) => cards,
      move: (list, from, to) => list.toSpliced(from, 1).toSpliced(to, 0, list[from]),
      countChanges: (before, after) => Object.keys(differ.diff(before, after)).filter((key) => key !== '_t').length,
    }
  },
}

const setup = async (name, { size }) => {
  const lib = await libraries[name]()
  if (!lib) return {}
  const cards = times(size, (i) => ({ id: `card-${i}`, title: `Card ${i}` }))
  const [from, to] = [size >> 1, Math.min((size >> 1) + DISTANCE, size - 1)]
  const base = lib.from(cards)
  return { lib, base, moved: lib.move(base, from, to), card: cards[from], from, to }
}

export default {
  title: 'A move in a keyed list',
  contestants: Object.keys(libraries).map((name) => ({ name, role: name === 'ours' ? 'ours' : 'peer' })),
  cases: [{ size: 100_000, env: { NODE_ENV: 'production' } }],
  setup,
  workloads: [
    {
      name: 'diff-move',
      prepare: ({ lib, base, moved }) =>
        lib && { run: () => lib.countChanges(base, moved), check: (count) => count === 1 },
    },
    {
      name: 'merge-move-and-edit',
      prepare({ lib, base, moved, card, from, to }) {
        if (!lib?.merge) return undefined
        const theirs = lib.update(base, from, { ...card, title: 'Edited' })
        return {
          run: () => lib.merge({ base, ours: moved, theirs }),
          check: (list) => list.size === base.size && lib.get(list, to).title === 'Edited',
        }
      },
    },
  ].map((workload) => ({ ...workload, warmUp: 200 })),
}
