// Effects run once each, in key order, and no run can see another's results.
import fc from 'fast-check'
import * as Arbitrary from 'fp-ts-btree/Arbitrary'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as E from 'fp-ts/Either'
import * as IO from 'fp-ts/IO'
import * as Op from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as State from 'fp-ts/State'
import * as T from 'fp-ts/Task'
import * as RTE from 'fp-ts/ReaderTaskEither'
import * as TE from 'fp-ts/TaskEither'
import { describe, expect, it } from 'vitest'
import { validate } from '../src/core/node/validate.js'
import { contents } from '../test/support/trees.js'
import { traversals } from './support/traversals.js'

const O = Order.number
const keyed = Arbitrary.btree(O, fc.nat(9999), fc.constant(0)).map(BT.mapWithIndex((k) => k))
const keysOf = (tree) => contents(tree).map(([k]) => k)
const valuesOf = (tree) => {
  expect(validate(O, tree)).toEqual([])
  return contents(tree).map(([, a]) => a)
}
const forAll = (check) =>
  fc.assert(
    fc.asyncProperty(keyed, async (t) => void (await check(t, keysOf(t)))),
    { numRuns: 30 },
  )

describe.each(Object.entries(traversals))('%s', (_, traverse) => {
  it('threads a State in key order', () =>
    forAll((t, keys) => {
      const [result, count] = traverse(State.Applicative, t, (k) => (n) => [[k, n], n + 1])(0)
      expect([keysOf(result), valuesOf(result), count]).toEqual([keys, keys.map((k, n) => [k, n]), t.size])
    }))

  it('gives the first Left, or with Validation all of them in order', () =>
    forAll((t, keys) => {
      const check = (k) => (k % 5 === 0 ? E.left([k]) : E.right(k))
      const bad = keys.filter((k) => k % 5 === 0)
      const outcome = (F) => E.map(valuesOf)(traverse(F, t, check))
      expect(outcome(E.Applicative)).toEqual(bad.length > 0 ? E.left([bad[0]]) : E.right(keys))
      expect(outcome(E.getApplicativeValidation(RA.getSemigroup()))).toEqual(
        bad.length > 0 ? E.left(bad) : E.right(keys),
      )
    }))

  it('gives every combination under the array applicative, the last key varying fastest', () =>
    forAll((t, keys) => {
      const forks = new Set([keys[0], keys[1], keys[t.size >> 1], keys.at(-1)])
      const choices = (k) => (forks.has(k) ? [k, -1] : [k])
      const expected = keys.reduce((rows, k) => rows.flatMap((row) => choices(k).map((c) => [...row, c])), [[]])
      expect(traverse(RA.Applicative, t, choices).map(valuesOf)).toEqual(expected)
    }))

  it('runs no IO until asked, and gives each run a result of its own', () =>
    forAll((t, keys) => {
      let ticks = 0
      const io = traverse(IO.Applicative, t, () => () => ticks++)
      expect(ticks).toBe(0)
      const [first, second] = [io(), io()]
      expect(valuesOf(first)).toEqual(keys.map((_, n) => n))
      expect(valuesOf(second)).toEqual(keys.map((_, n) => t.size + n))
    }))

  it('starts parallel Tasks in key order, all before any ends, and files results by key', () =>
    forAll(async (t, keys) => {
      const started = []
      const ends = []
      const task = (k) => () =>
        new Promise((resolve) => {
          started.push(k)
          ends.unshift(() => resolve(k))
          if (started.length === t.size) for (const end of ends) end()
        })
      expect(valuesOf(await traverse(T.ApplicativePar, t, task)())).toEqual(keys)
      expect(started).toEqual(keys)
    }))

  it('ends each sequential Task before it starts the next', () =>
    forAll(async (t, keys) => {
      const events = []
      const task = (k) => async () => {
        events.push(k)
        await Promise.resolve()
        return events.push(k)
      }
      await traverse(T.ApplicativeSeq, t, task)()
      expect(events).toEqual(keys.flatMap((k) => [k, k]))
    }))

  it('starts no sequential TaskEither after one has failed', () =>
    forAll(async (t, keys) => {
      const last = keys[t.size >> 1]
      const started = []
      const task = (k) => async () => (started.push(k), k === last ? E.left(k) : E.right(k))
      const result = await traverse(TE.ApplicativeSeq, t, task)()
      expect([result.left, started]).toEqual([last, keys.filter((k) => k <= last)])
    }))

  it('starts parallel TaskEithers in key order, and gives the failure of the least key', () =>
    forAll(async (t, keys) => {
      const started = []
      const task = (k) => async () => (started.push(k), k % 50 === 0 ? E.left(k) : E.right(k))
      const bad = keys.find((k) => k % 50 === 0)
      const result = await traverse(TE.ApplicativePar, t, task)()
      expect(E.map(valuesOf)(result)).toEqual(bad === undefined ? E.right(keys) : E.left(bad))
      expect(started).toEqual(keys)
    }))

  it('starts parallel ReaderTaskEithers in key order', () =>
    forAll(async (t, keys) => {
      const started = []
      await traverse(RTE.ApplicativePar, t, (k) => () => async () => E.right(started.push(k)))({})()
      expect(started).toEqual(keys)
    }))

  it('keeps results that are arrays, undefined or Options as they are', () =>
    forAll((t, keys) => {
      const odd = (k) => [[], [[k]], undefined, Op.none][k % 4]
      expect(valuesOf(traverse(Op.Applicative, t, (k) => Op.some(odd(k))).value)).toEqual(keys.map(odd))
    }))
})
