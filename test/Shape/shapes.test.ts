import * as BT from 'fp-ts-btree/BTree'
import * as MultiMap from 'fp-ts-btree/BTreeMultiMap'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as BTreeSet from 'fp-ts-btree/BTreeSet'
import * as Codec from 'fp-ts-btree/Codec'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as E from 'fp-ts/Either'
import * as t from 'io-ts'
import { MemoryLevel } from 'memory-level'
import { expect, test } from 'vitest'

const shape = Shape.struct({
  cards: Shape.btree(Order.string),
  columns: Shape.nonEmpty(Order.number, Shape.seq()),
  tags: Shape.set(Order.string),
  links: Shape.multiMap(Order.string),
  notes: Shape.array(),
  title: Shape.value(),
  draft: Shape.timeline(),
})

const state = {
  cards: BT.singleton('a', { title: 'Tea', due: null, labels: [1, 'two'] }),
  columns: BT.singleton(1, Seq.of('a')),
  tags: BTreeSet.singleton('new'),
  links: MultiMap.singleton('a', true),
  notes: [{ text: 'Milk' }, 3],
  title: 'Board',
  draft: Timeline.commit('Dear')(Timeline.of('')),
  unlisted: { zoom: 2 },
}

test.each(['plain', 'shared'])('Codec.%s takes a shape without codecs', (form) => {
  const codec = Codec[form](shape)
  expect(codec.decode(JSON.parse(JSON.stringify(codec.encode(state))))).toEqual(E.right(state))
  expect(codec.is({ ...state, tags: ['new'] })).toBe(false)
})

test('a Store takes a shape without codecs, and refuses what JSON would change', async () => {
  const db = new MemoryLevel()
  expect(E.isRight(await Store.make({ db, shape }).save('board', state)())).toBe(true)
  const refused = await Store.make({ db, shape }).save('board', { ...state, cards: BT.singleton('a', new Date(0)) })()
  expect(refused.left.message).toMatch(/cards\[key "a"\].*needs a codec/)
  expect(await Store.make({ db, shape }).load('board')()).toEqual(E.right(state))
})

test.each([
  [() => Shape.btree(), 'The first argument must be an Ord'],
  [() => Shape.btree(Order.string, t.string), 'The values must be an io-ts codec or a Shape'],
  [() => Shape.btree(Order.string, undefined, t.string), 'The keys must be an io-ts codec'],
  [() => Shape.set(Order.string, Shape.value()), 'The keys must be an io-ts codec'],
  [() => Shape.seq(null), 'The values must be an io-ts codec'],
])('a mistake is named: %s', (mistake, message) => expect(mistake).toThrow(message))

test('a value that one side moves to another key of a multimap conflicts with its removal by the other side', () => {
  const shape = Shape.multiMap(Order.string)
  const shop = ['monday', 'shop']
  const due = (day) => MultiMap.fromEntries(Order.string)([shop, [day, 'call']])
  const versions = { base: due('monday'), ours: MultiMap.singleton(...shop), theirs: due('tuesday') }
  expect(E.isLeft(Shape.merge3(shape)(versions))).toBe(true)
  for (const side of ['ours', 'theirs']) {
    const merged = Shape.merge3With(shape, (conflict) => conflict[side])(versions)
    expect(Shape.diff(shape)(merged)(versions[side])).toEqual([])
  }
})
