import { setTimeout } from 'node:timers/promises'
import { afterEach, expect, test } from 'vitest'
import { SoftQueue, SoftRef } from '../../src/base/softRef.js'
import { survivors, upTo } from '../family/support.js'

const queue = new SoftQueue(2 ** 20)

afterEach(() => setTimeout(5))

const held = (references) => references.filter((reference) => reference.deref() !== undefined).length

test('a target stays while somebody holds it, and no longer', async () => {
  const kept = {}
  const references = [kept, {}].map((target) => new SoftRef(queue).set(target, 1))
  expect(held(references)).toBe(2)
  expect(await survivors(references)).toBe(1)
  expect(references[0].deref()).toBe(kept)
})

test.each([
  ['the latest million items', 100_000, 10],
  ['a few targets of any size', 10 ** 7, 8],
])('one task keeps %s', (_, size, count) => {
  const references = upTo(200).map(() => new SoftRef(queue).set({}, size))
  expect([held(references), held(references.slice(-count))]).toEqual([count, count])
})

test('a loop that awaits is bounded too, since it is one task', async () => {
  const references = []
  while (references.length < 200) references.push(await new SoftRef(queue).set({}, 100_000))
  expect(held(references)).toBeLessThan(25)
})

test('many small targets are all kept, and crowd out nothing of another queue', () => {
  const other = new SoftRef(new SoftQueue(1000)).set({}, 1)
  expect(held(upTo(4000).map(() => new SoftRef(queue).set({}, 2)))).toBe(4000)
  upTo(200).forEach(() => new SoftRef(queue).set({}, 100_000))
  expect(held([other])).toBe(1)
})
