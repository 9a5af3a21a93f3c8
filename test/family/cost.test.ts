import * as BT from 'fp-ts-btree/BTree'
import * as MM from 'fp-ts-btree/BTreeMultiMap'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Set from 'fp-ts-btree/BTreeSet'
import * as Cursor from 'fp-ts-btree/Cursor'
import * as Debug from 'fp-ts-btree/Debug'
import * as Order from 'fp-ts-btree/Order'
import * as O from 'fp-ts/Option'
import { describe, expect, it } from 'vitest'
import { countingOrd } from '../support/orders.js'
import { levels, newNodes, nodeWatcher } from '../support/trees.js'
import { numbered, upTo } from './support.js'

const SIZE = 100_000
const ord = countingOrd()

describe('a set', () => {
  const set = Set.fromReadonlyArray(ord)(upTo(SIZE))

  it('stores no values, however it was made', () => {
    const made = [
      set,
      Set.insert(ord)(-1)(set),
      Set.fromKeys(numbered(99)),
      Set.singleton(1),
      Set.filter((n) => n % 2)(set),
    ]
    for (const each of made) expect(levels(each)[0].every((leaf) => leaf.items === null)).toBe(true)
  })

  it.each(['union', 'intersection', 'difference', 'symmetricDifference', 'isSubset', 'diff'])(
    '%s skips what two versions share',
    (name) => {
      const { watch, opened } = nodeWatcher()
      const first = watch(Set.remove(ord)(20_000)(set))
      const second = watch(Set.insert(ord)(70_000.5)(set))
      const run = () => Set[name](ord)(second)(first)
      expect(ord.during(run)).toBeLessThan(100)
      expect(opened(run)).toBeLessThan(150)
    },
  )
})

describe('a multimap with 100,000 entries under one key', () => {
  const map = MM.fromEntries(ord)([[0, 'low'], ...upTo(SIZE).map((value) => [1, value]), [2, 'high']])
  const queries = {
    countAt: SIZE,
    indexOf: O.some(1),
    lastIndexOf: O.some(SIZE),
    rank: 1,
    lookupFirst: O.some(0),
    lookupLast: O.some(SIZE - 1),
  }

  it.each(Object.entries(queries))('answers %s in O(log n)', (name, expected) => {
    const { watch, opened } = nodeWatcher()
    const run = () => expect(MM[name](ord)(1)(watch(map))).toEqual(expected)
    expect(ord.during(run)).toBeLessThan(45)
    expect(opened(run)).toBeLessThan(12)
  })

  it.each([
    ['insert', [1, 'new'], SIZE + 3],
    ['deleteFirst', [1], SIZE + 1],
    ['deleteLast', [1], SIZE + 1],
    ['deleteAll', [1], 2],
  ])('does %s in O(log n)', (name, args, size) => {
    let result
    expect(ord.during(() => (result = MM[name](ord)(...args)(map)))).toBeLessThan(45)
    expect(result.size).toBe(size)
    expect(newNodes(result, map)).toBeLessThan(10)
  })

  it.each([
    ['concat', SIZE + 3],
    ['intersectionByKey', SIZE],
    ['subtractByKey', 2],
  ])('takes them whole in %s', (name, size) => {
    const { watch, opened } = nodeWatcher()
    const run = (first) => MM[name](ord)(MM.singleton(1, 'other'))(first)
    expect(opened(() => expect(run(watch(map)).size).toBe(size))).toBeLessThan(150)
    expect(newNodes(run(map), map)).toBeLessThan(25)
  })
})

it.each(Object.keys(MM).filter((name) => /By(Key|Count)$/.test(name)))('%s skips what two multimaps share', (name) => {
  // Runs of 100 cross nearly every border between nodes.
  const base = MM.fromEntries(ord)(upTo(SIZE).map((value) => [Math.floor(value / 100), value]))
  const [first, second] = [MM.deleteAll(ord)(200)(base), MM.insert(ord)(800.5, 0)(base)]
  expect(ord.during(() => MM[name](ord)(second)(first))).toBeLessThan(300)
})

describe('a sequence', () => {
  const seq = Seq.fromReadonlyArray(upTo(SIZE))

  it('stores no keys', () =>
    expect(
      levels(seq)
        .flat()
        .every((node) => node.keys === null),
    ).toBe(true))

  it('is edited, cut and joined anywhere with O(log n) new nodes', () => {
    for (const at of [0, 1, 27, 28, 31_415, SIZE - 1]) {
      const [front, back] = Seq.splitAt(at)(seq)
      const results = [
        Seq.insertAt(at, -1)(seq).value,
        Seq.deleteAt(at)(seq).value,
        front,
        back,
        Seq.concat(front)(back),
        Seq.splice(at, 500, seq)(seq),
      ]
      for (const result of results) expect(newNodes(result, seq)).toBeLessThan(30)
    }
  })

  it('takes almost no memory when doubled 20 times', () => {
    const huge = upTo(20).reduce((half) => Seq.concat(half)(half), seq)
    expect(huge.size).toBe(SIZE * 2 ** 20)
    expect(Debug.sharing(seq, huge).onlySecond).toBeLessThan(100)
    const edited = Seq.insertAt(SIZE * 777_777 + 5, 'new')(huge).value
    expect([4, 5, 6].map((at) => Seq.lookup(SIZE * 777_777 + at, edited).value)).toEqual([4, 'new', 5])
    expect(Debug.validate(Order.number)(edited).left).toBeUndefined()
  })

  it('grows to Number.MAX_SAFE_INTEGER elements, and no further', () => {
    const most = Number.MAX_SAFE_INTEGER
    const full = Seq.append('end')(Seq.replicate(most - 1, 0))
    expect([full.size, Seq.last(full), Seq.lookup(most - 2, full)]).toEqual([most, O.some('end'), O.some(0)])
    expect(Debug.validate(Order.number)(full).left).toBeUndefined()
    expect(Seq.toReadonlyArray(Seq.takeRight(2)(full))).toEqual([0, 'end'])
    const growers = [
      Seq.append(1),
      Seq.prepend(1),
      Seq.insertAt(5, 1),
      Seq.concat(Seq.of(1)),
      Seq.concat(full),
      Seq.splice(1, 1, seq),
      Seq.resize(most + 1, 0),
      () => Seq.flatten(Seq.replicate(2, full)),
      () => Seq.replicate(Infinity, 0),
    ]
    for (const grow of growers)
      expect(() => grow(full)).toThrow(new RangeError('A tree cannot hold more than Number.MAX_SAFE_INTEGER entries'))
  })
})

describe('a cursor', () => {
  it.each([
    ['start', 'next'],
    ['end', 'prev'],
  ])('looks into fewer than two nodes a step, from the %s', (end, step) => {
    const { watch, opened } = nodeWatcher()
    const tree = numbered(5_000, String, { fanout: 4 })
    let cursor = Cursor[end](watch(tree))
    const total = upTo(tree.size).reduce((sum) => sum + opened(() => (cursor = Cursor[step](cursor).value)), 0)
    expect(tree.height).toBeGreaterThan(4)
    expect(total / tree.size).toBeLessThan(2)
  })

  it('inserts with two comparisons and the check of its Ord, and copies one path', () => {
    const tree = numbered(SIZE)
    const cursor = Cursor.atIndex(500)(tree).value
    let edited
    expect(ord.during(() => (edited = Cursor.tree(Cursor.insert(ord)(499.5, 0)(cursor).value)))).toBe(3)
    expect(BT.indexOf(ord)(499.5)(edited)).toEqual(O.some(500))
    expect(newNodes(edited, tree)).toBe(tree.height + 1)
  })

  it('comes back as it is from a replacement that changes nothing', () => {
    const cursor = Cursor.start(numbered(9))
    expect(Cursor.replaceNext(0)(cursor).value).toBe(cursor)
  })
})
