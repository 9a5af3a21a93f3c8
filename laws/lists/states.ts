// Boards as real states, and the ways in which an application merges or undoes them.
import fc from 'fast-check'
import * as BT from 'fp-ts-btree/BTree'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Order from 'fp-ts-btree/Order'
import { ActionCreators, createTreeAdapter, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import { queryOf } from '../../test/support/query.js'

export const viaJson = (value) => JSON.parse(JSON.stringify(value))
export const adapter = createTreeAdapter()
const { selectAll } = adapter.getSelectors()

const ROW = Shape.struct({})
const id = (row) => row.id

const sharedLength = (a, b) => {
  const at = a.findIndex((row, at) => row !== b[at])
  return at < 0 ? a.length : at
}

/** `next` makes a list from its previous version, and shares what an edit would share. */
const CONTAINERS = {
  array: { shape: () => Shape.array(ROW), of: (rows) => rows, next: (_, rows) => rows, read: (rows) => rows },
  seq: {
    shape: () => Shape.seq(ROW),
    of: Seq.fromReadonlyArray,
    read: Seq.toReadonlyArray,
    next(seq, rows) {
      const old = Seq.toReadonlyArray(seq)
      const head = sharedLength(old, rows)
      const tail = sharedLength(old.slice(head).reverse(), rows.slice(head).reverse())
      const middle = Seq.fromReadonlyArray(rows.slice(head, rows.length - tail))
      return Seq.concat(Seq.takeRight(tail)(seq))(Seq.concat(middle)(Seq.takeLeft(head)(seq)))
    },
  },
  adapter: {
    shape: () => adapter.shape(ROW),
    of: (rows) => adapter.getInitialState({}, rows),
    read: selectAll,
    next(state, rows) {
      const kept = new Set(rows.map(id))
      const gone = selectAll(state).filter((row) => !kept.has(row.id))
      const edited = adapter.setMany(adapter.removeMany(state, gone.map(id)), rows)
      return selectAll(edited).every((row, at) => row.id === rows[at].id) ? edited : adapter.setAll(state, rows)
    },
  },
}

const NAMES = ['todo', 'doing', 'done']
const named = (lists) => lists.map((list, at) => [NAMES[at], list])

/** Where a state holds its lists. */
const LAYOUTS = {
  alone: { lists: 1, shape: (list) => list, of: ([list]) => list, read: (list) => [list] },
  fields: {
    lists: 3,
    shape: (list) => Shape.struct(Object.fromEntries(NAMES.map((name) => [name, list]))),
    of: (lists) => Object.fromEntries(named(lists)),
    read: (state) => NAMES.map((name) => state[name]),
  },
  map: {
    lists: 2,
    shape: (list) => Shape.btree(Order.string, list),
    of: (lists) => BT.fromEntries(Order.string)(named(lists)),
    read: (state) => BT.values(state).toReversed(),
  },
  columns: {
    lists: 2,
    shape: (list) => Shape.keyed(Shape.array(Shape.struct({ cards: list })), { id }),
    of: (lists) => named(lists).map(([id, cards]) => ({ id, cards })),
    read: (state) => state.map(({ cards }) => cards),
  },
}

const form = (matching, containers, layouts) =>
  fc.record(
    {
      matching: fc.constant(matching),
      container: fc.constantFrom(...containers),
      layout: fc.constantFrom(...layouts),
      sharing: fc.constantFrom('versions', 'apart', 'json'),
    },
    { noNullPrototype: true },
  )

const SEVERAL = ['fields', 'map', 'columns']

export const plain = form('plain', ['array', 'seq'], ['alone', 'alone', ...SEVERAL])
export const oneKeyedList = form('keyed', ['array', 'seq'], ['alone'])
export const exclusive = form('exclusive', ['array', 'seq'], SEVERAL)
export const entities = form('plain', ['adapter'], ['alone'])

/** Every form in which an id names at most one row of the whole state. */
export const byIds = fc.oneof(oneKeyedList, exclusive, entities)

export const anyForm = fc.oneof(plain, byIds, form('keyed', ['array', 'seq'], SEVERAL))

export const statesOf = ({ matching, container: name, layout: where, sharing }) => {
  const [container, layout] = [CONTAINERS[name], LAYOUTS[where]]
  const options = { id, ...(matching === 'exclusive' && { exclusive: true }) }
  const shape = layout.shape(matching === 'plain' ? container.shape() : Shape.keyed(container.shape(), options))
  const of = (board) => layout.of(board.map((rows) => container.of(rows)))
  const read = (state) => layout.read(state).map((list) => container.read(list))
  const nextList = (list, rows) => {
    const old = container.read(list)
    return old.length === rows.length && sharedLength(old, rows) === rows.length ? list : container.next(list, rows)
  }
  const edit = (state, board) => layout.of(layout.read(state).map((list, at) => nextList(list, board[at])))
  return {
    shape,
    lists: layout.lists,
    of,
    read,
    /** The state after each of `boards` in turn: a version of `state`, one built apart, or a JSON copy of a version. */
    after(state, ...boards) {
      if (sharing === 'apart') return of(boards.at(-1) ?? read(state))
      const version = boards.reduce(edit, state)
      return sharing === 'json' ? viaJson(version) : version
    },
  }
}

/** Each returns the state after the user's step from `start` to `mine`, another writer's change to `theirs`, and an undo. */
export const UNDOS = {
  keepFiltered(shape, start, mine, theirs, ...more) {
    const filter = ({ type }) => type === 'user'
    const reducer = undoable((state = start, { to = state }) => to, { shape, filter, keepFiltered: true })
    const actions = [{ type: 'user', to: mine }, { type: 'server', to: theirs }, ActionCreators.undo(), ...more]
    return actions.reduce((timeline, action) => reducer(timeline, action), reducer()).present
  },
  editQueryData(shape, start, mine, theirs) {
    const list = queryOf(shape, { structuralSharing: false })
    list.put(start)
    const { undo } = list.edit(() => mine)
    list.put(theirs)
    undo()
    return list.data()
  },
}

export const anyUndo = fc.constantFrom(...Object.keys(UNDOS))

/** Each returns an `Either`. A revert is the merge in which `theirs` came first, then `base`, and then `ours`. */
export const MERGES = {
  merge3: (shape, versions) => Shape.merge3(shape)(versions),
  merge3With(shape, versions) {
    const conflicts = []
    const merged = Shape.merge3With(shape, (conflict) => (conflicts.push(conflict), conflict.ours))(versions)
    return conflicts.length > 0 ? { _tag: 'Left', left: conflicts } : { _tag: 'Right', right: merged }
  },
  revert(shape, { base, ours, theirs }) {
    const timeline = Timeline.commit(ours)(Timeline.commit(base)(Timeline.of(theirs)))
    const result = Timeline.revert(Shape.merge3(shape))(base === theirs ? 0 : 1)(timeline)
    return result._tag === 'Left' ? result : { _tag: 'Right', right: result.right.present }
  },
}

export const anyMerge = fc.constantFrom(...Object.keys(MERGES))
