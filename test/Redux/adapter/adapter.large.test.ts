import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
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

test('reading every entity of many states in one task keeps only a few of the arrays', () => {
  setFlagsFromString('--expose-gc')
  const heap = () => (runInNewContext('gc')(), process.memoryUsage().heapUsed)
  const states = [adapter.getInitialState({}, items(50_000))]
  select.selectAll(states[0])
  for (let id = 0; id < 200; id++) states.push(adapter.updateOne(states[id], { id, changes: { rank: -id } }))
  const before = heap()
  for (const state of states) expect(select.selectAll(state).length + select.selectIds(state).length).toBe(100_000)
  // All of them would be 160 MB.
  expect(heap() - before).toBeLessThan(16e6)
})
