import fc from 'fast-check'
import * as BT from 'fp-ts-btree/BTree'
import * as Codec from 'fp-ts-btree/Codec'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as t from 'io-ts'
import { describe, expect, test } from 'vitest'
import { Budget } from '../../src/saving/index.js'
import { reportOf, rightOf } from '../support/saving.js'
import { contents, throughJson } from '../support/trees.js'

const range = (length, f = (index) => index) => Array.from({ length }, (_, index) => f(index))
const shape = Shape.array(Shape.timeline(Shape.value(t.number)))
const indexesOf = ({ line, tips, forks }) => [line, tips, forks].map(contents)
const put = BT.upsertAt(Order.number)

/** Evenly spread over 0 up to `end`, and the same in every run. */
const pick = (n, end) => Math.floor(((n * 0.6180339887) % 1) * end)

const versionsOf = (count, first, next) => {
  const versions = [first]
  for (let n = 1; n < count; n++) versions.push(next(versions[n - 1], n))
  return versions
}

const commit = (last, n) => Timeline.commit(n)(last)
const straight = (count, options) => versionsOf(count, Timeline.of(0, options), commit)
const undoing = (last, n) => commit(n % 3 === 0 ? Timeline.undo(last) : last, n)
const jumping = (last, n) => commit(n % 2 === 0 ? Timeline.goTo(pick(n, n))(last) : last, n)

const histories = {
  commits: straight,
  'a limit': (n) => straight(n, { limit: n / 2 }),
  undo: (n) => versionsOf(n, Timeline.of(0), undoing),
  'jumps anywhere': (n) => versionsOf(n, Timeline.of(0), jumping),
  'a limit that drops branches': (n) => versionsOf(n, Timeline.of(0, { limit: n / 2, drop: 'branches' }), undoing),
  'two branches by turns': (n) =>
    versionsOf(n, Timeline.of(0), (last, i) => commit(Timeline.goTo(Math.max(i - 2, 0))(last), i)),
  'two timelines by turns': (n) => {
    const others = versionsOf(n / 2, Timeline.of(0), jumping)
    return straight(n / 2).flatMap((version, i) => [version, others[i]])
  },
  'amends of old steps': (n) =>
    versionsOf(n, straight(n).at(-1), (last, i) => Timeline.amend(-i)(Timeline.goTo(pick(i, n))(last))),
  'one commit each on a long trunk': (n) => {
    const trunk = straight(n).at(-1)
    return range(n, (i) => commit(Timeline.goTo(pick(i, n))(trunk), -i - 1))
  },
}

const orders = {
  'oldest first': (versions) => versions,
  'newest first': (versions) => [...versions].reverse(),
  shuffled: (versions) =>
    versions
      .map((version, i) => [pick(i, 1e9), version])
      .sort(([a], [b]) => a - b)
      .map(([, version]) => version),
}

const decoders = {
  shared: (versions) => Codec.shared(shape).decode(throughJson(Codec.shared(shape).encode(versions))),
  plain: (versions) => Codec.plain(shape).decode(versions),
}

/** The steps that decoding looks at, for each version. */
const workOf = (decode, versions) => {
  let work = 0
  const { spend } = Budget.prototype
  Budget.prototype.spend = (steps) => void (work += steps)
  try {
    const decoded = rightOf(decode(versions))
    for (let at = 0; at < versions.length; at += 97) expect(indexesOf(decoded[at])).toEqual(indexesOf(versions[at]))
  } finally {
    Budget.prototype.spend = spend
  }
  return work / versions.length
}

describe.each(Object.entries(histories))('versions of a timeline with %s', (_, history) => {
  const cases = Object.keys(orders).map((order) => [order, 'shared'])
  test.each([...cases, ['shuffled', 'plain']])('%s, cost each about as much at 5n as at n: %s', (order, codec) => {
    const [few, many] = [200, 1000].map((n) => workOf(decoders[codec], orders[order](history(n))))
    expect(many).toBeLessThan(2 * few)
    expect(many).toBeLessThan(100)
  })
})

test('a version with one wrong parent is judged as it would be alone, whichever versions come before it', () => {
  const versions = versionsOf(80, Timeline.of(0, { limit: 60 }), jumping)
  const position = fc.nat(versions.length - 1)
  const parents = fc.option(fc.nat(80))
  const verdicts = new Set()
  const property = fc.property(
    fc.array(position, { maxLength: 4 }),
    position,
    fc.nat(),
    parents,
    (before, at, slot, parent) => {
      const { steps, line } = versions[at]
      const [id, step] = BT.at(slot % steps.size)(steps).value
      const changed = { ...versions[at], steps: put(id, { ...step, parent }, steps) }
      const all = contents(changed.steps)
      const isValid =
        all.every(([id, { parent }], i) =>
          i === 0 ? parent === null : all.some(([other]) => other === parent && other < id),
        ) && all.every(([, { parent }]) => parent !== BT.keys(line).at(-1))
      const [alone, after] = [[], before].map((others) => decoders.shared([...others.map((i) => versions[i]), changed]))
      const summary = (result) => result._tag === 'Right' && indexesOf(result.right.at(-1))
      expect(summary(after)).toEqual(summary(alone))
      if (!isValid) expect(after._tag).toBe('Left')
      verdicts.add(after._tag)
    },
  )
  fc.assert(property, { numRuns: 150 })
  expect(verdicts.size).toBe(2)
})

test.each(['line', 'tips', 'forks'])('a version whose %s has one wrong entry is refused after a right one', (field) => {
  const right = versionsOf(300, Timeline.of(0), undoing).at(-1)
  const [id, value] = BT.at(40)(right[field]).value
  for (const index of [
    put(id, value + 1, right[field]),
    put(1e6, value, BT.deleteAt(Order.number)(id, right[field])),
  ]) {
    expect(reportOf(decoders.plain([right, { ...right, [field]: index }]))).toEqual([
      expect.stringMatching(/at \[1\]: not a valid/),
    ])
  }
})

test('versions that are built to have no nearby version are refused by the budget', () => {
  const long = straight(10_000).at(-1)
  const [, first] = BT.at(0)(long.steps).value
  const far = 2 ** 40
  const versions = range(400, (n) => {
    const steps = put(0, { ...first }, put(far, { parent: 9999, label: null, state: n }, long.steps))
    return { ...long, steps, line: put(far, null, long.line), nextId: far + 1 }
  })
  expect(reportOf(decoders.shared(versions))).toEqual([expect.stringMatching(/at \[\d+\]: .* budget of 2 million/)])
})
