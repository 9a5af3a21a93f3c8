import { createNextState } from '@reduxjs/toolkit'
import { describe, expect, it } from 'vitest'
import { holdsDraft, withoutDrafts } from '../../../src/base/immer/withoutDrafts.js'
import { span } from '../../core/drawn.js'

const original = { n: 1 }

const withDraft = (use) => {
  let result
  createNextState({ original }, (draft) => {
    result = use(draft.original)
  })
  return result
}

const padding = (count) => Object.fromEntries(span(0, count).map((index) => [`field${index}`, index]))

describe.each([
  ['an array', (part) => [null, 1, part], (array) => array[2]],
  ['a long array', (part) => [...span(0, 300), part], (array) => array[300]],
  ['an object', (part) => ({ none: null, part }), ({ part }) => part],
  ['a wide object', (part) => ({ ...padding(300), part }), ({ part }) => part],
  ['an object with no prototype', (part) => Object.assign(Object.create(null), { part }), ({ part }) => part],
  ['a Map', (part) => new Map([['key', part]]), (map) => map.get('key')],
  ['a Set', (part) => new Set([part]), (set) => [...set][0]],
  ['nested parts', (part) => [{ date: new Date(0), list: [part] }, {}], ([{ list }]) => list[0]],
])('in %s', (_, wrap, partOf) => {
  it('a draft is found, every time', () => {
    const twice = (value) => [holdsDraft(value), holdsDraft(value)]
    expect(withDraft((draft) => twice(wrap(draft)))).toEqual([true, true])
  })

  it('withoutDrafts puts the original for the draft', () => {
    const copy = withDraft((draft) => withoutDrafts(wrap(draft)))
    expect(partOf(copy)).toBe(original)
    expect(copy).toEqual(wrap(original))
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(wrap(original)))
  })

  it('nothing is copied if there is no draft', () => {
    const value = wrap(original)
    expect(withoutDrafts(value)).toBe(value)
  })
})

it('like immer, it looks into neither a frozen value nor an instance of a class', () => {
  class Holder {
    constructor(readonly part) {}
  }
  const hidden = (part) => [Object.freeze({ part }), Object.freeze([part]), new Holder(part)]
  expect(withDraft((draft) => hidden(draft).map(holdsDraft))).toEqual([false, false, false])
})

describe('how often a field is read', () => {
  const readsIn = (wrap, times = 1) => {
    let reads = 0
    const value = wrap({
      get field() {
        return reads++
      },
    })
    for (let time = 0; time < times; time++) holdsDraft(value)
    return reads
  }

  it('once in a small value', () => {
    expect(readsIn((probe) => [probe, new Date(0), { ...padding(50), list: [1, null] }])).toBe(1)
  })

  it('never in a frozen one', () => expect(readsIn(Object.freeze)).toBe(0))

  it.each([
    ['an array', (probe) => [probe, ...span(0, 300)]],
    ['an object', (probe) => ({ probe, ...padding(300) })],
  ])('in %s that is large, no more for being asked again', (_, wrap) => {
    expect(readsIn(wrap, 5)).toBe(readsIn(wrap))
  })
})

it('a value of middling size is searched afresh, since it may have gained a draft', () => {
  const value = span(0, 256)
  expect(holdsDraft(value)).toBe(false)
  expect(withDraft((draft) => holdsDraft(value.fill(draft, 255)))).toBe(true)
})

it('comes to an end in an array that holds itself', () => {
  const cyclic = []
  cyclic.push(cyclic)
  expect(holdsDraft(cyclic)).toBe(false)
})
