import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import * as Codec from 'fp-ts-btree/Codec'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as t from 'io-ts'
import { MemoryLevel } from 'memory-level'
import { describe, expect, test } from 'vitest'
import { rightOf, succeeds } from '../support/saving.js'
import { throughJson } from '../support/trees.js'
import { golden } from './states.js'

const fileOf = (name, format) => JSON.parse(readFileSync(new URL(`${name}.${format}.json`, import.meta.url), 'utf8'))

describe.each(Object.entries(golden))('%s', (name, { shape, state, view, writtenAs = name }) => {
  test.each(['plain', 'shared'])('the %s file opens, and is written back in the current format', (format) => {
    const codec = Codec[format](shape)
    const decoded = rightOf(codec.decode(fileOf(name, format)))
    expect(view(decoded)).toEqual(view(state))
    expect(throughJson(codec.encode(decoded))).toEqual(fileOf(writtenAs, format))
  })

  test('the store opens, and its state is saved under the addresses of the current format', async () => {
    const { 'btree/store': meta, ...records } = fileOf(name, 'store')
    const [db, copy] = [new MemoryLevel(), new MemoryLevel()]
    await db.put('btree/store', meta)
    await db.batch(Object.entries(records).map(([key, value]) => ({ type: 'put', key, value })))
    const loaded = await succeeds(Store.make({ db, shape, schema: 1 }).load(name))
    expect(view(loaded)).toEqual(view(state))
    await succeeds(Store.make({ db: copy, shape, schema: 1 }).save(writtenAs, loaded))
    const written = fileOf(writtenAs, 'store')
    delete written['btree/store']
    expect(Object.fromEntries(await copy.iterator({ lt: 'btree/store' }).all())).toEqual(written)
    for await (const [key, text] of copy.iterator({ gt: 'btree/part/', lt: 'btree/store' })) {
      expect(key).toBe(`btree/part/${createHash('sha256').update(text).digest('hex')}`)
    }
  })
})

test('the examples in docs/formats.md are what the codecs read', () => {
  const page = readFileSync(new URL('../../docs/formats.md', import.meta.url), 'utf8')
  const examples = Array.from(page.matchAll(/```json\n([^`]+)```/g), ([, text]) => JSON.parse(text))
  const tree = Shape.btree(Order.string, t.string, t.unknown)
  const codecs = [Codec.plain(tree), Codec.shared(Shape.array(tree))]
  expect(codecs.map((codec, index) => codec.encode(rightOf(codec.decode(examples[index]))))).toEqual(examples)
})
