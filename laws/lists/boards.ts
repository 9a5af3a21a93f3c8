// The model for the laws of lists. A board is an array of lists, and a list is an array of rows with distinct ids.
import fc from 'fast-check'

export const range = (length) => Array.from({ length }, (_, at) => at)
export const row = (id) => ({ id, title: 'first', note: 'first' })
export const rowsOf = (board) => board.flat()
export const idsOf = (board) => rowsOf(board).map(({ id }) => id)
export const byId = (board) => new Map(rowsOf(board).map((row) => [row.id, row]))
export const textOf = ({ id, title, note }) => `${id} ${title} ${note}`

/** `size` rows, dealt to `lists` lists. Text ids and number ids alternate, and neither ascends. */
export const boardOf = (size, lists) => {
  const rows = range(size).map((at) => row(at % 2 === 0 ? `r${(at * 7) % 10}-${at}` : 5_000 - at))
  return range(lists).map((list) => rows.filter((_, at) => at % lists === list))
}

export const placeOf = (board, id) => {
  const list = board.findIndex((rows) => rows.some((row) => row.id === id))
  return list < 0 ? undefined : { list, at: board[list].findIndex((row) => row.id === id) }
}

export const removed = (board, id) => board.map((rows) => rows.filter((row) => row.id !== id))

export const inserted = (board, { list, at }, ...rows) => board.with(list, board[list].toSpliced(at, 0, ...rows))

export const moved = (board, id, place) => inserted(removed(board, id), place, byId(board).get(id))

export const edited = (board, ids, changes) => {
  const chosen = new Set(ids)
  return board.map((rows) => rows.map((row) => (chosen.has(row.id) ? { ...row, ...changes } : row)))
}

/** Any number stands for a place or a row, so that a generated choice fits every board. */
export const placeAt = (board, pick) => {
  const list = pick % board.length
  return { list, at: Math.floor(pick / board.length) % (board[list].length + 1) }
}
export const idAt = (board, pick) => idsOf(board)[pick % idsOf(board).length]

/** A place in another list, or past two rows at least. After a move past one row, either of the two may have moved. */
export const farPlace = (board, id, pick) => {
  const from = placeOf(board, id)
  const places = removed(board, id).flatMap((rows, list) => range(rows.length + 1).map((at) => ({ list, at })))
  const far = places.filter(({ list, at }) => list !== from.list || Math.abs(at - from.at) >= 2)
  return far[pick % far.length]
}

const scrambled = (rows, pick) =>
  pick % 3 === 0
    ? rows.toReversed()
    : rows
        .map((row, at) => [Math.sin(pick + at * 12.9898), row])
        .sort(([a], [b]) => a - b)
        .map(([, row]) => row)

/** `count` ids, spread evenly over the board. */
const spread = (board, count, pick) => {
  const ids = idsOf(board)
  return [...new Set(range(count).map((at) => ids[(pick + Math.floor((at * ids.length) / count)) % ids.length]))]
}

/** The boards that a writer's actions lead through, and the ids of the rows that it moved. */
export const play = (start, actions, writer) => {
  const movedIds = new Set()
  const act = (board, { type, pick, to, count = 1 }, serial) => {
    const name = `${writer}${serial}`
    if (type === 'add') return inserted(board, placeAt(board, to), ...range(count).map((at) => row(`${name}-${at}`)))
    if (idsOf(board).length === 0) return board
    const ids = spread(board, count, pick)
    if (type === 'edit') return edited(board, ids, { [to % 2 === 0 ? 'title' : 'note']: name })
    if (type === 'sort') {
      const list = to % board.length
      for (const { id } of board[list]) movedIds.add(id)
      return board.with(list, scrambled(board[list], pick))
    }
    const chosen = new Set(ids)
    const rest = board.map((rows) => rows.filter(({ id }) => !chosen.has(id)))
    if (type === 'remove') return rest
    for (const id of ids) movedIds.add(id)
    return inserted(rest, placeAt(rest, to), ...rowsOf(board).filter(({ id }) => chosen.has(id)))
  }
  const boards = []
  actions.forEach((action, serial) => boards.push(act(boards.at(-1) ?? start, action, serial)))
  return { boards, board: boards.at(-1) ?? start, movedIds }
}

export const pick = fc.nat(9_999)

export const ANY = ['add', 'remove', 'edit', 'move', 'move', 'sort']

/** A comparison by positions gives up at 1,000 removals and insertions, which 500 edits of rows reach. */
const manyRows = fc.constantFrom(1, 20, 499, 500, 501, 999, 1_000, 1_001)

const scale = (size, count, maxLength, runs, isLarge = false) => ({
  isLarge,
  size,
  count,
  runs,
  actions: (types = ANY) =>
    fc.array(fc.record({ type: fc.constantFrom(...types), pick, to: pick, count }), { maxLength }),
})

/** Lists within one node, lists of a few nodes, and lists with more changes than any bound. */
export const SCALES = [
  scale(fc.integer({ min: 0, max: 9 }), fc.constant(1), 4, 100),
  scale(fc.integer({ min: 30, max: 140 }), fc.integer({ min: 1, max: 40 }), 3, 10),
  scale(fc.constantFrom(600, 1_100, 2_100), manyRows, 2, 2, true),
]

/** Checks a law at each scale. RUNS=10 makes ten times as many runs. */
export const atEachScale = (fieldsAt, law, scales = SCALES) => {
  for (const scale of scales) {
    const numRuns = Math.ceil(scale.runs * Number(process.env.RUNS ?? 1))
    const property = fc.property(fc.record(fieldsAt(scale), { noNullPrototype: true }), (input) => void law(input))
    // Shrinking a large case would take minutes.
    fc.assert(property, { numRuns, endOnFailure: scale.isLarge, includeErrorInReport: true })
  }
}
