// A board of cards, by id and in an order. The peers get it as plain data: an object by id, and an array.
import { load } from '../built.js'

const EDITS = 10

const scatter = (i) => Math.imul(i + 1, 2_654_435_761) >>> 0
const idAt = (i) => `card-${scatter(i).toString(36)}`
const cardAt = (i) => ({ id: idAt(i), title: `Card ${i}`, done: i % 3 === 0, tags: ['work', `week ${i % 52}`] })
const viaJson = (value) => JSON.parse(JSON.stringify(value))

const plain = {
  make: (cards, order) => ({ name: 'Board', cards: Object.fromEntries(cards.map((card) => [card.id, card])), order }),
  put: (board, card) => ({ ...board, cards: { ...board.cards, [card.id]: card } }),
  insert: (board, at, id) => ({ ...board, order: board.order.toSpliced(at, 0, id) }),
  get: (board, id) => board.cards[id],
}

const collections = {
  async map({ Shape, BT, Order }) {
    const { fromEntries, upsertAt, lookup } = BT.withOrd(Order.string)
    return {
      shape: Shape.btree(Order.string),
      make: (cards) => fromEntries(cards.map((card) => [card.id, card])),
      put: (cards, card) => upsertAt(card.id, card, cards),
      get: (cards, id) => lookup(id, cards).value,
    }
  },
  async adapter() {
    const adapter = (await load('Redux')).createTreeAdapter()
    const { setOne: put, getInitialState, getSelectors } = adapter
    return { shape: adapter.shape(), make: (cards) => getInitialState({}, cards), put, get: getSelectors().selectById }
  },
}

const differ = (instance) => (before, after) => instance.diff(before, after)

const libraries = {
  async ours({ keys }) {
    const [Shape, BT, Seq, Order] = await Promise.all(['Shape', 'BTree', 'BTreeSeq', 'Order'].map(load))
    const cards = await collections[keys]({ Shape, BT, Order })
    const shape = Shape.struct({ cards: cards.shape, order: Shape.seq() })
    const [diff, reconcile] = [Shape.diff(shape), Shape.reconcile(shape)]
    return {
      make: (all, order) => ({ name: 'Board', cards: cards.make(all), order: Seq.fromIterable(order) }),
      put: (board, card) => ({ ...board, cards: cards.put(board.cards, card) }),
      insert: (board, at, id) => ({ ...board, order: Seq.splice(at, 0, Seq.of(id))(board.order) }),
      get: (board, id) => cards.get(board.cards, id),
      equals: Shape.getEq(shape).equals,
      diff: (before, after) => diff(after)(before),
      count: (changes) => changes.length,
      reconcile: (previous, next) => reconcile(next)(previous),
    }
  },
  'fast-deep-equal': async () => ({ ...plain, equals: (await import('fast-deep-equal')).default }),
  jsondiffpatch: async () => ({
    ...plain,
    // Left to choose `matchByPosition` itself, it takes quadratic time over the array.
    diff: differ((await import('jsondiffpatch')).create({ matchByPosition: false })),
    count: ({ cards, order }) => Object.keys(cards).length + Object.keys(order).filter((key) => key !== '_t').length,
  }),
  'rtk-query': async () => ({
    ...plain,
    reconcile: (await import('@reduxjs/toolkit/query')).copyWithStructuralSharing,
  }),
}

const setup = async (name, theCase) => {
  const lib = await libraries[name](theCase)
  const { size } = theCase
  const cards = Array.from({ length: size }, (_, i) => cardAt(i))
  const base = lib.make(
    cards,
    cards.map(({ id }) => id),
  )
  const edited = (change, board = base) =>
    Array.from({ length: EDITS }, (_, n) => cardAt(Math.floor(((n + 0.5) * size) / EDITS)))
      .map(change)
      .reduce(lib.put, board)
  const retitled = edited((card) => ({ ...card, title: 'Edited' }))
  // Equality is asked of states that are equal, since nobody can stop early on those. The cards are edited and edited
  // back, since the adapter gives the very same state for an equal card.
  const equal = edited((card) => card, retitled)
  const changed = lib.insert(retitled, size >> 1, 'new')
  return { lib, base, equal, changed }
}

const operations = {
  equals: ({ lib, base, equal }, as) => {
    const other = as(equal)
    return { run: () => lib.equals(base, other), check: (answer) => answer }
  },
  diff: ({ lib, base, changed }, as) => {
    const after = as(changed)
    return { run: () => lib.diff(base, after), check: (changes) => lib.count(changes) === EDITS + 1 }
  },
  reconcile: ({ lib, base, changed }, as, size) => {
    const next = as(changed)
    const [kept, edited] = [idAt(0), idAt(Math.floor((0.5 * size) / EDITS))]
    return {
      run: () => lib.reconcile(base, next),
      check: (board) => lib.get(board, kept) === lib.get(base, kept) && lib.get(board, edited).title === 'Edited',
    }
  },
}

export default {
  title: 'Equality, diff and reconcile of a whole state, 10 edits and a splice apart',
  contestants: Object.keys(libraries).map((name) => ({ name, role: name === 'ours' ? 'ours' : 'peer' })),
  cases: Object.keys(collections).map((keys) => ({ keys, size: 100_000, env: { NODE_ENV: 'production' } })),
  setup,
  workloads: Object.entries(operations).flatMap(([name, prepare]) =>
    [
      ['versions', (state) => state, 100],
      ['copies', viaJson, 1],
    ].map(([kind, as, must]) => ({
      name: `${name}-${kind}`,
      must,
      prepare: (subject, { size }) => subject.lib[name] && prepare(subject, as, size),
    })),
  ),
}
