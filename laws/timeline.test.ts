// Timeline against a model of plain arrays.
import fc from 'fast-check'
import * as Debug from 'fp-ts-btree/Debug'
import * as Order from 'fp-ts-btree/Order'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import { expect, test } from 'vitest'
import { check } from '../src/Timeline/stored.js'
import { deepFreeze, throughJson } from '../test/support/trees.js'

class Model {
  steps
  line = [0]
  at = 0
  nextId = 1
  group = null

  constructor(
    state,
    readonly options,
  ) {
    this.steps = [{ id: 0, parent: null, label: null, state }]
  }

  step = (id) => this.steps.find((step) => step.id === id)
  children = (id) => this.steps.filter((step) => step.parent === id)
  pathTo = (id) => (id === null ? [] : [...this.pathTo(this.step(id).parent), id])

  get current() {
    return this.step(this.line[this.at])
  }

  commit(state, { label = null, group = null }) {
    if (state === this.current.state) return
    if (group !== null && group === this.group) {
      Object.assign(this.current, { state, label: label ?? this.current.label })
      return
    }
    const id = this.nextId++
    this.steps.push({ id, parent: this.current.id, label, state })
    this.group = group
    while (this.steps.length > (this.options.limit ?? Infinity)) {
      const stray = this.steps.find((step) => step.id !== id && this.children(step.id).length === 0)
      const [first] = this.steps
      const strayFirst = this.options.drop === 'branches' ? stray : this.children(first.id).length > 1
      if (!strayFirst) this.children(first.id)[0].parent = null
      this.steps = this.steps.filter((step) => step !== (strayFirst ? stray : first))
    }
    this.line = this.pathTo(id)
    this.at = this.line.length - 1
  }

  amend(state) {
    this.current.state = state
  }

  jump(count) {
    this.goTo(this.line[Math.max(0, Math.min(this.at + count, this.line.length - 1))])
  }

  goTo(id) {
    if (!this.step(id) || id === this.current.id) return
    if (!this.line.includes(id)) {
      this.line = this.steps.map((step) => this.pathTo(step.id)).findLast((path) => path.includes(id))
    }
    this.at = this.line.indexOf(id)
    this.group = null
  }

  clear() {
    this.steps = [{ ...this.current, parent: null, label: null }]
    Object.assign(this, { line: [this.steps[0].id], at: 0, group: null })
  }

  revert(id) {
    if (!this.line.slice(1, this.at + 1).includes(id)) return
    const { state, parent } = this.step(id)
    this.commit(this.current.state - state + this.step(parent).state, {})
  }

  describe = ({ id, parent, label }) => {
    const depth = this.line.indexOf(id)
    const place = depth < 0 ? 'branch' : ['past', 'present', 'future'][Math.sign(depth - this.at) + 1]
    return { id, parent, label, place }
  }
}

const bySum = ({ base, ours, theirs }) => E.right(ours - base + theirs)

const state = fc.integer({ min: 0, max: 9 })
const id = fc.integer({ min: 0, max: 25 })
const commit = fc.tuple(
  fc.constant('commit'),
  state,
  fc.record({ label: fc.constantFrom(undefined, '', 'a'), group: fc.constantFrom(undefined, undefined, 0, '', 'g') }),
)
const command = fc.oneof(
  { weight: 20, arbitrary: commit },
  { weight: 2, arbitrary: fc.tuple(fc.constant('amend'), state) },
  { weight: 8, arbitrary: fc.tuple(fc.constant('jump'), fc.integer({ min: -4, max: 3 })) },
  { weight: 6, arbitrary: fc.tuple(fc.constant('goTo'), id) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('revert'), id) },
  { weight: 1, arbitrary: fc.constant(['clear']) },
)
const options = fc.record({
  limit: fc.option(fc.integer({ min: 1, max: 12 }), { nil: undefined }),
  drop: fc.constantFrom(undefined, 'oldest', 'branches'),
})

const run = (timeline, [name, ...rest]) => {
  if (name === 'revert') return Timeline.revert(bySum)(rest[0])(timeline).right
  return name === 'clear' ? Timeline.clear(timeline) : Timeline[name](...rest)(timeline)
}

const isTree = (tree) => E.isRight(Debug.validate(Order.number)(tree))

test.each([
  ['frozen', deepFreeze],
  ['taken through JSON at each step', throughJson],
])('a timeline that is %s agrees with plain arrays', (_, publish) => {
  const property = fc.property(options, fc.array(command, { maxLength: 80, size: 'max' }), (options, commands) => {
    const model = new Model(0, options)
    let timeline = Timeline.of(0, options)
    for (const [name, ...rest] of commands) {
      const [before, modelBefore] = [publish(timeline), JSON.stringify(model)]
      timeline = run(before, [name, ...rest])
      model[name](...rest)
      expect({
        unchanged: timeline === before,
        present: timeline.present,
        id: Timeline.currentId(timeline),
        counts: [Timeline.undoCount(timeline), Timeline.redoCount(timeline)],
        can: [Timeline.canUndo(timeline), Timeline.canRedo(timeline)],
        steps: Timeline.steps(timeline),
        branches: Timeline.branches(timeline),
        states: model.steps.map((step) => Timeline.stateAt(step.id)(timeline)),
        problem: check(timeline, isTree).left,
      }).toEqual({
        unchanged: JSON.stringify(model) === modelBefore,
        present: model.current.state,
        id: model.current.id,
        counts: [model.at, model.line.length - 1 - model.at],
        can: [model.at > 0, model.at < model.line.length - 1],
        steps: model.steps.map(model.describe),
        branches: model.steps.filter((step) => model.children(step.id).length === 0).map(model.describe),
        states: model.steps.map((step) => O.some(step.state)),
      })
    }
  })
  fc.assert(property, { numRuns: 250 })
})
