// Undo under `keepFiltered`, against a model with two writers: the user, and a server whose actions are filtered.
import fc from 'fast-check'
import * as BT from 'fp-ts-btree/BTree'
import * as Codec from 'fp-ts-btree/Codec'
import * as Order from 'fp-ts-btree/Order'
import { ActionCreators, undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import { expect, test } from 'vitest'
import { viaJson } from './support/states.js'

const shape = Shape.struct({ cells: Shape.btree(Order.string) })
const saved = Codec.shared(Shape.timeline(shape))

const reducer = (state = { cells: BT.empty }, { writes = [] }) => {
  const write = (cells, [key, n]) => BT.upsertAt(Order.string)(key, { n }, cells)
  return writes.length === 0 ? state : { cells: writes.reduce(write, state.cells) }
}

/** Every write has a number of its own. A step lists its writes, and loses one that it finds overwritten. */
class Model {
  cells = {}
  steps = [{ parent: null, writes: new Map() }]
  current = 0
  group = null

  write(writes, isUser, group) {
    if (isUser && (group === null || group !== this.group)) {
      this.current = this.steps.push({ parent: this.current, writes: new Map() }) - 1
    }
    if (isUser) this.group = group
    for (const [key, n] of writes) {
      const own = this.steps[this.current].writes
      const isStillOwn = own.has(key) && own.get(key).after === this.cells[key]
      if (isUser) own.set(key, { before: isStillOwn ? own.get(key).before : this.cells[key], after: n })
      this.cells[key] = n
    }
  }

  cross(id, from, to) {
    const { writes } = this.steps[id]
    for (const [key, write] of writes) {
      if (this.cells[key] === write[from]) this.cells[key] = write[to]
      else writes.delete(key)
    }
  }

  goTo(id) {
    const lineTo = (id) => (id === null ? [] : [...lineTo(this.steps[id].parent), id])
    const [here, there] = [lineTo(this.current), lineTo(id)]
    for (const step of here.filter((step) => !there.includes(step)).reverse()) this.cross(step, 'after', 'before')
    for (const step of there.filter((step) => !here.includes(step))) this.cross(step, 'before', 'after')
    if (id !== this.current) this.group = null
    this.current = id
  }
}

const keys = fc.uniqueArray(fc.constantFrom(...'abcde'), { minLength: 1, maxLength: 3 })
const command = fc.oneof(
  { weight: 5, arbitrary: fc.record({ type: fc.constant('user'), keys, group: fc.constantFrom(null, 'drag') }) },
  { weight: 4, arbitrary: fc.record({ type: fc.constant('server'), keys }) },
  { weight: 6, arbitrary: fc.constantFrom(...['undo', 'undo', 'redo'].map((name) => ActionCreators[name]())) },
  { weight: 1, arbitrary: fc.integer({ min: -3, max: 3 }).map(ActionCreators.jump) },
  { weight: 2, arbitrary: fc.nat(8).map(ActionCreators.goTo) },
  { weight: 1, arbitrary: fc.constantFrom({ type: 'json' }, { type: 'save' }) },
)

test("undo and redo move the user's writes alone, and never one that has been overwritten", () => {
  const options = { shape, filter: ({ type }) => type === 'user', groupBy: ({ group }) => group }
  const plain = undoable(reducer, options)
  const property = fc.property(
    fc.array(command, { maxLength: 40, size: 'max' }),
    fc.boolean(),
    (commands, syncFilter) => {
      const keeping = undoable(reducer, { ...options, keepFiltered: true, syncFilter })
      const model = new Model()
      let [timeline, count] = [keeping(), 0]
      for (const command of commands) {
        const action = { ...command, writes: command.keys?.map((key) => [key, ++count]) }
        if (action.writes) model.write(action.writes, action.type === 'user', action.group)
        else model.goTo(Timeline.currentId(plain(timeline, action)))
        const redoCount = Timeline.redoCount(timeline)
        if (action.type === 'json') timeline = viaJson(timeline)
        if (action.type === 'save') timeline = saved.decode(viaJson(saved.encode(timeline))).right
        timeline = keeping(timeline, action)
        if (action.type === 'server') expect(Timeline.redoCount(timeline)).toBe(redoCount)
        expect(Object.fromEntries(BT.entries(BT.map(({ n }) => n)(timeline.present.cells)))).toEqual(model.cells)
        expect(Timeline.currentId(timeline)).toBe(model.current)
      }
    },
  )
  fc.assert(property, { numRuns: 500 })
})
