// Rows and cells of plain lists, which have to be recognized by their content or their position.
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import { ActionCreators, createTreeAdapter, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as t from 'io-ts'
import { expect, test } from 'vitest'

const undone = (shape, start, mine, pushed) => {
  const reducer = undoable((state = start, { to }) => to ?? state, {
    shape,
    keepFiltered: true,
    filter: ({ type }) => type === 'mine',
  })
  const actions = [{ type: 'mine', to: mine }, { type: 'pushed', to: pushed }, ActionCreators.undo()]
  return actions.reduce((timeline, action) => reducer(timeline, action), undefined).present
}

const list = Shape.array()
const rows = Shape.array(Shape.struct({}))
const board = Shape.struct({ todo: list, done: list })
const columns = Shape.array(Shape.struct({ cards: list }))
const card = (version) => ({ id: 'a', version })
const row = (name, edit?) => ({ name, ...(edit && { edit }) })
const on = (todo, done = []) => ({ todo, done })

// prettier-ignore
test.each([
  ['a cell whose old value the server has written elsewhere', list, [10, 20, 30], [11, 20, 30], [11, 20, 10], [10, 20, 10]],
  ['such a cell in a grid', Shape.array(list), [[1, 2], [3, 4]], [[9, 2], [3, 4]], [[9, 2], [3, 1]], [[1, 2], [3, 1]]],
  ['a deleted row that is back with other content', list, [card(0)], [], [card(1)], [card(1)]],
  ['a deleted row whose place a new row took', list, [card(0)], [{ id: 'b' }], [], [card(0)]],
  ['an edit beside a removal', list, [row('a'), row('b')], [row('a', 1)], [row('a', 2)], [row('a', 2), row('b')]],
  ['an edit and move of a card that the server edited', board, on([card(0)]), on([], [card(1)]), on([], [card(2)]), on([], [card(2)])],
  ['an edit and move of a card that the server removed', board, on([card(0)]), on([], [card(1)]), on([]), on([])],
  ['an edit of a card that the server moved', board, on([card(0)]), on([card(1)]), on([], [card(1)]), on([], [card(0)])],
  [
    'an edit of a card that the server moved and edited', Shape.struct({ todo: rows, done: rows }),
    on([card(0)]), on([card(1)]), on([], [{ ...card(1), seen: 1 }]), on([], [{ ...card(1), seen: 1 }]),
  ],
  ['an edit of a moved row without an id', board, on([row('a')]), on([row('a', 1)]), on([], [row('a', 1)]), on([], [row('a', 1)])],
  [
    'a removal from a column that the server renamed', columns,
    [{ id: 1, cards: ['a'] }], [{ id: 1, cards: [] }], [{ id: 1, name: 'New', cards: [] }], [{ id: 1, name: 'New', cards: ['a'] }],
  ],
])('undoing %s', (_, shape, start, mine, pushed, expected) => expect(undone(shape, start, mine, pushed)).toEqual(expected))

test('a row that one side edits and moves, and the other removes, is a conflict', () => {
  const merged = Shape.merge3(list)({ base: [card(0), 'x', 'y'], ours: ['x', 'y', card(1)], theirs: ['x', 'y'] })
  expect(E.isLeft(merged)).toBe(true)
})

test('two sides may add the same tag to different cards', () => {
  const merged = Shape.merge3(board)({ base: on([]), ours: on(['red']), theirs: on([], ['red']) })
  expect(merged).toEqual(E.right(on(['red'], ['red'])))
})

test('a column that the resolver brings back does not repeat a card that has left it', () => {
  const shape = Shape.btree(Order.string, Shape.struct({ cards: Shape.keyed(list, { exclusive: true }) }))
  const of = (columns) => BT.fromEntries(Order.string)(Object.entries(columns))
  const merged = Shape.merge3With(
    shape,
    (conflict) => conflict.theirs,
  )({
    base: of({ x: { cards: ['a'] }, y: { cards: [] } }),
    ours: of({ y: { cards: ['a'] } }),
    theirs: of({ x: { name: 'New', cards: ['a'] }, y: { cards: [] } }),
  })
  expect(BT.values(merged).map(({ cards }) => cards)).toEqual([[], ['a']])
  const changes = Shape.diff(shape)(of({ x: { cards: [] }, y: { cards: ['a'] } }))(of({ x: { cards: [] } }))
  expect(E.isLeft(Shape.apply(shape)(changes)(of({ x: { cards: ['a'] } })))).toBe(true)
})

test("a user's own merge of one slice puts a reverted entity before a later one", () => {
  const adapter = createTreeAdapter()
  const edit = (change) => Timeline.modify(({ items }) => ({ items: change(items) }))
  const merge = ({ base, ours, theirs }) =>
    E.map((items) => ({ items }))(adapter.merge3({ base: base.items, ours: ours.items, theirs: theirs.items }))
  const reverted = pipe(
    Timeline.of({ items: adapter.getInitialState({}, [{ id: 'milk' }, { id: 'tea' }]) }),
    edit((items) => adapter.removeOne(items, 'tea')),
    edit((items) => adapter.addOne(items, { id: 'bread' })),
    Timeline.revert(merge)(1),
  )
  expect(adapter.getSelectors().selectIds(reverted.right.present.items)).toEqual(['milk', 'tea', 'bread'])
})

test('matching items that hold instances encodes each a few times', () => {
  const encodings = (size) => {
    let count = 0
    const Link = new t.Type(
      'Link',
      (input) => input instanceof URL,
      t.success,
      (url) => (count++, url.href),
    )
    const make = () => Array.from({ length: size }, (_, at) => ({ link: new URL(`https://example.invalid/${at}`) }))
    const previous = make()
    const result = Shape.reconcile(Shape.array(Shape.value(t.type({ link: Link }))))(make().reverse())(previous)
    expect(result.every((item, at) => item === previous[size - 1 - at])).toBe(true)
    return count
  }
  expect(encodings(500)).toBeLessThan(6 * encodings(100))
})
