import { createNextState } from '@reduxjs/toolkit'
import { expect, it } from 'vitest'
import { isDraft, same, unwrap } from '../../../src/base/immer/identity.js'

const state = { object: { n: 1 }, array: [1], twin: { n: 1 } }

it('sees through a draft until it is modified', () => {
  expect.assertions(8)
  createNextState(state, (draft) => {
    for (const field of ['object', 'array']) {
      const seen = () => [
        isDraft(draft[field]),
        unwrap(draft[field]) === state[field],
        same(state[field], draft[field]),
      ]
      expect(seen()).toEqual([true, true, true])
      expect(same(draft[field], state.twin)).toBe(false)
      draft[field][0] = 2
      expect(seen()).toEqual([true, false, false])
      expect(unwrap(draft[field]) === draft[field]).toBe(true)
    }
  })
})

it('is Object.is for anything else', () => {
  const values = [undefined, null, 0, -0, NaN, '', state.object, state.twin]
  for (const a of values) {
    expect([isDraft(a), Object.is(unwrap(a), a)]).toEqual([false, true])
    expect(values.map((b) => same(a, b))).toEqual(values.map((b) => Object.is(a, b)))
  }
})
