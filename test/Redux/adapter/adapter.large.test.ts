import { expect, test } from 'vitest'
import { adapter, items, select } from '../support.js'

const SIZE = 250_000

test('bulk edits, whole-state selectors, diff and merge3 hold at 250,000 entities', () => {
  const entities = items(SIZE)
  const ids = entities.map(({ id }) => id)
  const base = adapter.addMany(adapter.getInitialState(), entities)
  const theirs = adapter.updateMany(
    base,
    ids.map((id) => ({ id, changes: { rank: -id } })),
  )
  expect(select.selectIds(theirs).every((id, position) => id === SIZE - 1 - position)).toBe(true)
  expect(Object.keys(select.selectEntities(theirs))).toHaveLength(SIZE)
  expect(adapter.diff(theirs)(base)).toHaveLength(SIZE)

  const merged = adapter.merge3({ base, ours: adapter.addOne(base, { id: 'new', rank: 1, name: '' }), theirs }).right
  expect(select.selectByIds(merged, ids).every(({ id, rank }) => rank === -id)).toBe(true)
  expect(select.selectIds(adapter.removeMany(merged, ids))).toEqual(['new'])
})
