import { createHash } from 'node:crypto'
import * as Store from 'fp-ts-btree/Store'
import { MemoryLevel } from 'memory-level'
import { afterEach, expect, test, vi } from 'vitest'
import { fails, items, itemsShape as shape, partKeys, succeeds } from '../support/saving.js'

const real = globalThis.crypto
const tree = items(10_000, 200)

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

test.each([
  ['works', (...all) => real.subtle.digest(...all)],
  ['fails', () => Promise.reject(new Error('Not supported'))],
  ['is absent', undefined],
])('long parts get their SHA-256, and are checked against it, where WebCrypto %s', async (_, implementation) => {
  const digest = vi.fn(implementation)
  if (process.getBuiltinModule) vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined)
  vi.stubGlobal('crypto', {
    getRandomValues: (array) => real.getRandomValues(array),
    subtle: implementation && { digest },
  })
  const db = new MemoryLevel()
  const open = () => Store.make({ db, shape })
  await succeeds(open().save('a', tree))
  const atSave = digest.mock.calls.length
  expect(await succeeds(open().load('a'))).toEqual(tree)
  if (implementation) expect(Math.min(atSave, digest.mock.calls.length - atSave)).toBeGreaterThan(50)

  const keys = await partKeys(db)
  const texts = await db.getMany(keys)
  expect(texts.map((text) => `btree/part/${createHash('sha256').update(text).digest('hex')}`)).toEqual(keys)

  const at = texts.findIndex((text) => text.includes('{"n":5000}'))
  await db.put(keys[at], texts[at].replace('{"n":5000}', '{"n":5001}'))
  expect(await fails(open().load('a'))).toMatchObject({ _tag: 'Damaged', address: keys[at].slice(-64) })
})
