import { createNextState } from '@reduxjs/toolkit'
import * as BT from 'fp-ts-btree/BTree'
import * as Debug from 'fp-ts-btree/Debug'
import * as Order from 'fp-ts-btree/Order'
import * as Patch from 'fp-ts-btree/Patch'
import { undoable } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as View from 'fp-ts-btree/View'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { describe, expect, test } from 'vitest'
import { nodeWatcher, throughJson } from './support/trees.js'

const { commit, undo, redo } = Timeline
const of = (states, options?) =>
  states.slice(1).reduce((timeline, state) => commit(state)(timeline), Timeline.of(states[0], options))

describe('steps', () => {
  test('undo and redo stop at the ends, and give the same timeline there', () => {
    const last = of(['a', 'b'])
    const first = undo(last)
    expect([first.present, redo(first).present]).toEqual(['a', 'b'])
    expect(undo(first)).toBe(first)
    expect(redo(last)).toBe(last)
    expect(Timeline.jump(-Infinity)(last).present).toBe('a')
    expect(Timeline.jump(NaN)(last)).toBe(last)
  })

  test('falsy states are states', () => {
    const states = [undefined, null, 0, '', false, NaN]
    const timeline = of(states)
    expect(states.map((_, id) => Timeline.stateAt(id)(timeline))).toEqual(states.map(O.some))
    expect(commit(NaN)(timeline)).toBe(timeline)
    expect(Timeline.stateAt(6)(timeline)).toEqual(O.none)
  })

  test('an undo ends a group, so that the next commit in it overwrites nothing', () => {
    const drag = (state) => commit(state, { group: 'drag' })
    expect(pipe(Timeline.of(0), drag(1), drag(2), undo, redo, drag(3), undo).present).toBe(2)
  })

  test('inside a reducer, committing the present adds no step, though it is a draft', () => {
    const state = { timeline: of([{ n: 0 }, { n: 1 }]) }
    const edit = (change) => createNextState(state, (draft) => void (draft.timeline = change(draft.timeline)))
    expect(edit(commit(state.timeline.present))).toBe(state)
    expect(edit(Timeline.amend(state.timeline.present))).toBe(state)
    expect(undo(edit(commit({ n: 2 })).timeline).present).toBe(state.timeline.present)
  })
})

describe('revert', () => {
  const tree = (record) => BT.fromEntries(Order.string)(Object.entries(record))
  const revert = Timeline.revert(Patch.merge3(Order.string))
  const timeline = of([{}, { a: 1 }, { a: 1, b: 1 }, { a: 1, b: 2 }].map(tree))

  test('undoes one step and keeps the later ones, as a step that can be undone', () => {
    const reverted = revert(1, { label: 'No a' })(timeline).right
    expect(BT.toReadonlyArray(reverted.present)).toEqual([['b', 2]])
    expect(Timeline.steps(reverted).at(-1)).toEqual({ id: 4, parent: 3, label: 'No a', place: 'present' })
    expect(undo(reverted).present).toBe(timeline.present)
  })

  test('reports what was changed again since', () => {
    expect(revert(2)(timeline).left).toEqual([{ key: 'b', base: O.some(1), ours: O.some(2), theirs: O.none }])
  })

  test('a second time changes nothing', () => {
    const once = revert(1)(timeline).right
    expect(revert(1)(once).right).toBe(once)
  })
})

describe('100,000 steps', () => {
  const long = of(Array.from({ length: 100_000 }, (_, n) => n))

  test.each([
    ['structuredClone', structuredClone],
    ['JSON', throughJson],
  ])('survive %s', (_, copy) => {
    const timeline = pipe(copy(long), Timeline.jump(-99_998), commit(-1))
    expect([undo(timeline).present, Timeline.goTo(99_999)(timeline).present]).toEqual([1, 99_999])
    expect(Timeline.goTo(2)(timeline)).toSatisfy((moved) => Timeline.redoCount(moved) === 99_997)
  })

  test.each([
    ['commit', long, commit(-1)],
    ['commit at the limit', { ...long, limit: 100_000 }, commit(-1)],
    ['commit that starts a branch', Timeline.jump(-50_000)(long), commit(-1)],
    ['undo', long, undo],
    ['redo', undo(long), redo],
    ['jump', long, Timeline.jump(-77_777)],
  ])('%s opens few nodes', (_, timeline, operation) => {
    const { watch, opened } = nodeWatcher()
    const watched = { ...timeline, steps: watch(timeline.steps), line: watch(timeline.line) }
    const count = opened(() => operation(watched))
    expect(count).toBeGreaterThan(0)
    expect(count).toBeLessThan(50)
  })
})

test.each([
  [() => Timeline.of(0, { limit: 0 }), /limit must be a whole number from 1, not 0/],
  [() => Timeline.of(0, { limit: 1.5 }), /not 1.5/],
  [() => Timeline.of(0, { drop: 'newest' }), /drop must be/],
  [() => commit(1, { label: 7 })(Timeline.of(0)), /label must be a string/],
  [() => commit(1, { group: {} })(Timeline.of(0)), /group must be/],
  [() => Timeline.goTo('1')(Timeline.of(0)), /step id must be a number/],
  [() => Timeline.jump('1')(Timeline.of(0)), /count of steps must be a number/],
  [() => undo({ present: 0 }), /Expected a Timeline/],
  [() => undo({ ...Timeline.of(0), format: 2 }), /has format 2/],
])('a mistake is named: %s', (mistake, message) => expect(mistake).toThrow(message))

test('a misspelt option is refused by name', () => {
  const timeline = Timeline.commit(2)(Timeline.of(1))
  expect(() => Timeline.of(1, { limt: 3 })).toThrow('Unknown option "limt": the options are limit and drop')
  expect(() => Timeline.commit(3, { lable: 'x' })(timeline)).toThrow('Unknown option "lable"')
  expect(() => Timeline.commit(3, 'Type')(timeline)).toThrow('Expected options such as { label }, but got "Type"')
  const merge = ({ theirs }) => ({ _tag: 'Right', right: theirs })
  expect(() => Timeline.revert(merge)(1, { group: 1 })(timeline)).toThrow('the only option is label')
})

describe('map', () => {
  const branched = pipe(Timeline.of(1), commit(2, { label: 'Two' }), undo, commit(3), commit(1), undo)
  const statesOf = (timeline) => Timeline.steps(timeline).map(({ id }) => Timeline.stateAt(id)(timeline).value)

  test('keeps ids, labels, branches and the place, and asks once about each state', () => {
    const asked = []
    const mapped = Timeline.map((n) => (asked.push(n), `#${n}`))(branched)
    expect(Timeline.steps(mapped)).toEqual(Timeline.steps(branched))
    expect([mapped.present, statesOf(mapped), asked]).toEqual(['#3', ['#1', '#2', '#3', '#1'], [1, 2, 3]])
  })

  test('obeys the laws of a functor', () => {
    const { map } = Timeline.Functor
    const [f, g] = [(n) => n + 1, (n) => [n]]
    expect(map(branched, (n) => n)).toBe(branched)
    expect(map(map(branched, f), g)).toEqual(map(branched, (n) => g(f(n))))
  })

  test('keeps what filtered actions changed apart from a step', () => {
    const put = (state = {}, { type }) => (type.length === 1 ? { ...state, [type]: 1 } : state)
    const reducer = undoable(put, { filter: ({ type }) => type !== 's' })
    const mapped = Timeline.map((fields) => ({ fields }))(reducer(reducer(undefined, { type: 's' }), { type: 'u' }))
    const merge3 = Shape.merge3(Shape.struct({ fields: Shape.struct({}) }))
    expect(Timeline.revert(merge3)(1)(mapped).right.present).toEqual({ fields: { s: 1 } })
  })

  test('with a view inside, 1,000 steps cost their changes and keep their sharing', () => {
    const ids = Array.from({ length: 10_000 }, (_, id) => id)
    const edit = (timeline, id) => Timeline.modify(BT.upsertAt(Order.number)(id * 7, -1))(timeline)
    const timeline = ids
      .slice(0, 1_000)
      .reduce(edit, Timeline.of(BT.fromEntries(Order.number)(ids.map((id) => [id, id]))))
    let calls = 0
    const mapped = Timeline.map(View.map((n) => (calls++, { n })))(timeline)
    expect(calls).toBe(11_000)
    expect(Debug.sharing(mapped.present, undo(mapped).present).onlyFirst).toBeLessThanOrEqual(3)
  })
})

test('modify commits what it makes of the present, unless that is the present', () => {
  const timeline = Timeline.modify((n) => n + 1, { label: 'Add' })(Timeline.of(1))
  expect([timeline.present, Timeline.steps(timeline)[1].label, undo(timeline).present]).toEqual([2, 'Add', 1])
  expect(Timeline.modify((n) => n)(timeline)).toBe(timeline)
})
