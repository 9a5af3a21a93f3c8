// Equality, diff, merge and reconcile, on generated shapes and states.
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as Codec from 'fp-ts-btree/Codec'
import * as Shape from 'fp-ts-btree/Shape'
import * as E from 'fp-ts/Either'
import { expect, test } from 'vitest'
import { applied, forAllVersions, placeOf, viaJson } from './support/states.js'

const expectSame = (first, second) => expect(isDeepStrictEqual(first, second)).toBe(true)
const isWithin = (path, other) => other.every((step, at) => step === path[at])

test('two states are equal exactly when their models are, and then have no diff', () =>
  forAllVersions(({ kind, shape, ours, theirs }) => {
    const isEqual = isDeepStrictEqual(kind.model(ours), kind.model(theirs))
    expect(Shape.getEq(shape).equals(ours, theirs)).toBe(isEqual)
    expect(Shape.diff(shape)(theirs)(ours).length === 0).toBe(isEqual)
  }))

test('a diff leads from one state to the other', () =>
  forAllVersions(({ kind, shape, ours, theirs }) =>
    expectSame(applied(kind, kind.model(ours), Shape.diff(shape)(theirs)(ours)), kind.model(theirs)),
  ))

test('JSON changes no answer, whichever states go through it', () =>
  forAllVersions(({ kind, shape, base, ours, theirs }) => {
    const answers = (versions) => ({
      isEqual: Shape.getEq(shape).equals(versions.ours, versions.theirs),
      changes: viaJson(Shape.diff(shape)(versions.ours)(versions.base)),
      merged: E.bimap(viaJson, kind.model)(Shape.merge3(shape)(versions)),
      resolved: kind.model(Shape.merge3With(shape, (conflict) => conflict.theirs)(versions)),
    })
    const versions = { base, ours, theirs }
    const expected = answers(versions)
    expectSame(answers(viaJson(versions)), expected)
    for (const side in versions) expectSame(answers({ ...versions, [side]: viaJson(versions[side]) }), expected)
  }))

test('with one side unchanged, or both changed alike, a merge gives that change', () =>
  forAllVersions(({ kind, shape, base, ours }) => {
    const merged = (ours, theirs) => E.map(kind.model)(Shape.merge3(shape)({ base, ours, theirs }))
    const expected = E.right(kind.model(ours))
    for (const other of [base, viaJson(base), viaJson(ours)]) {
      expectSame(merged(ours, other), expected)
      expectSame(merged(other, ours), expected)
    }
    expect(Shape.merge3(shape)({ base, ours, theirs: viaJson(base) }).right).toBe(ours)
  }))

test('a merge is the same whichever side is ours, and is a valid state', () =>
  forAllVersions(({ kind, shape, base, ours, theirs }) => {
    const outcome = (ours, theirs) =>
      E.bimap(
        (conflicts) => new Set(conflicts.map(({ path }) => path)),
        kind.model,
      )(Shape.merge3(shape)({ base, ours, theirs }))
    expectSame(outcome(ours, theirs), outcome(theirs, ours))
    const oursWin = Shape.merge3With(shape, (conflict) => conflict.ours)({ base, ours, theirs })
    const alsoOurs = Shape.merge3With(shape, (conflict) => conflict.theirs)({ base, ours: theirs, theirs: ours })
    expectSame(kind.model(oursWin), kind.model(alsoOurs))
    expect([oursWin, alsoOurs].map(Codec.plain(shape).is)).toEqual([true, true])
  }))

test('a change at a place that the other side left alone survives, and one within a removal conflicts', () => {
  const seen = { survivals: 0, removals: 0 }
  forAllVersions(({ kind, shape, base, ours, theirs }) => {
    const model = kind.model(base)
    const [mine, other] = [ours, theirs].map((side) => Shape.diff(shape)(side)(base))
    const meet = (a, b) => {
      const [here, there] = [placeOf(model, a.path), placeOf(model, b.path)]
      return isWithin(here, there) || isWithin(there, here)
    }
    const conflicts = Shape.merge3(shape)({ base, ours, theirs }).left ?? []
    for (const conflict of conflicts)
      for (const side of [mine, other]) expect(side.some((c) => meet(c, conflict))).toBe(true)
    const merged = Shape.merge3With(shape, (conflict) => conflict.ours)({ base, ours, theirs })
    // A conflict about an item of a plain list also decides about the list that a side has moved the item to.
    const itemsOf = ({ value }) => (Array.isArray(value) ? value.map((item) => JSON.stringify(item)) : [])
    const contested = conflicts
      .map((conflict) => itemsOf(conflict.base))
      .flatMap((run) => (run.length === 1 ? run : []))
    const arrivals = [...mine, ...other].filter(({ before, after }) =>
      contested.some((item) => itemsOf(after).includes(item) && !itemsOf(before).includes(item)),
    )
    for (const [changes, against] of [
      [mine, other],
      [other, mine],
    ]) {
      const apart = (change) => ![...against, ...arrivals].some((theirs) => meet(change, theirs))
      const kept = Shape.diff(shape)(merged)(base).filter(apart)
      expectSame(applied(kind, model, kept), applied(kind, model, changes.filter(apart)))
      if (against.length > 0) seen.survivals += kept.length
      for (const { path } of changes.filter(({ after }) => after._tag === 'None')) {
        if (!against.some((edit) => edit.path.length > path.length && isWithin(edit.path, path))) continue
        expect(conflicts.map((conflict) => conflict.path)).toContainEqual(path)
        seen.removals++
      }
    }
  }, 1500)
  expect(Math.min(seen.survivals, seen.removals)).toBeGreaterThan(0)
})

test('reconcile gives the next state, and is the previous one if they are equal', () =>
  forAllVersions(({ kind, shape, ours, theirs }) => {
    const reconcile = Shape.reconcile(shape)
    const result = reconcile(viaJson(theirs))(ours)
    expectSame(kind.model(result), kind.model(theirs))
    expect(Shape.getEq(shape).equals(result, theirs)).toBe(true)
    expect(Codec.plain(shape).is(result)).toBe(true)
    expect(reconcile(viaJson(ours))(ours)).toBe(ours)
  }))

const longestCommon = (first, second) =>
  first
    .reduce(
      (above, a) =>
        second.reduce((row, b, at) => [...row, a === b ? above[at] + 1 : Math.max(row[at], above[at + 1])], [0]),
      [0, ...second.map(() => 0)],
    )
    .at(-1)

test('the splices of a sequence remove as few items as can be', () => {
  const items = fc.array(fc.nat(3), { maxLength: 30, size: 'max' })
  const property = fc.property(items, items, (first, second) => {
    const [before, after] = [first, second].map((all) => Seq.fromIterable(all, { fanout: 3 }))
    const removed = Shape.diff(Shape.seq())(after)(before).flatMap(({ before }) => before.value ?? [])
    expect(removed.length).toBe(first.length - longestCommon(first, second))
  })
  fc.assert(property, { numRuns: 1000 })
})

test('two splices both apply unless they touch', () => {
  const splice = fc.record({ at: fc.nat(20), count: fc.nat(3), added: fc.nat(3) }).filter((s) => s.count + s.added > 0)
  const base = Array.from({ length: 24 }, (_, at) => at)
  const made = (items, { at, count, added }, name) =>
    items.toSpliced(at, count, ...Array.from({ length: added }, (_, n) => name + n))
  const property = fc.property(splice, splice, (one, other) => {
    const [first, second] = one.at <= other.at ? [one, other] : [other, one]
    const [ours, theirs] = [made(base, first, 'a'), made(base, second, 'b')]
    fc.pre(!isDeepStrictEqual(ours, theirs))
    const merged = Shape.merge3(Shape.array())({ base, ours, theirs })
    if (second.at > first.at + first.count) expect(merged).toEqual(E.right(made(theirs, first, 'a')))
    else expect(merged.left.map(({ path }) => path)).toEqual([[first.at]])
  })
  fc.assert(property, { numRuns: 1000 })
})
