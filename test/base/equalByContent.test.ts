import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { indistinguishable } from '../../src/base/indistinguishable.js'
import { AS_JSON, equalUnder, EXACT } from '../../src/base/equalByContent.js'

const asJson = (a: unknown, b: unknown) => equalUnder(AS_JSON, a, b)
const equalByContent = (a: unknown, b: unknown) => equalUnder(EXACT, a, b)

const small = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, -0, NaN, '', null, undefined),
    fc.array(tie('value'), { maxLength: 2 }),
    fc
      .array(fc.tuple(fc.constantFrom('a', '__proto__', 'toString'), tie('value')), { maxLength: 2 })
      .map(Object.fromEntries),
  ),
})).value

test('on plain data it agrees with Node', () => {
  fc.assert(
    fc.property(small, small, (a, b) => {
      expect(equalByContent(a, b)).toBe(isDeepStrictEqual(a, b))
      expect(equalByContent(a, structuredClone(a))).toBe(true)
      expect(asJson(a, b)).toBe(asJson(b, a))
    }),
    { numRuns: 3000 },
  )
})

test('as JSON, an undefined field is a missing one, and zero has no sign', () => {
  expect(asJson({ a: undefined, b: [-0] }, { b: [0], c: undefined })).toBe(true)
  expect(asJson({ a: undefined }, { b: 1 })).toBe(false)
  expect(asJson({ a: undefined }, { a: null })).toBe(false)
  expect(asJson([undefined], [])).toBe(false)
})

test('it knows dates, maps, sets and bytes of any realm, and no class', () => {
  const source = (n: number) => `[new Date(${n}), new Map([[1, { n: ${n} }]]), new Set([${n}]), Uint8Array.of(${n})]`
  const [ours, same, other]: unknown[][] = [eval(source(1)), runInNewContext(source(1)), runInNewContext(source(2))]
  expect(equalByContent(ours, same)).toBe(true)
  expect(ours.map((value, at) => equalByContent(value, other[at]))).toEqual([false, false, false, false])
  class Secret {}
  expect(equalByContent(new Secret(), new Secret())).toBe(false)
  expect(equalByContent(new Set([1]), [1])).toBe(false)
})

test.each([
  ['100,000 deep', (end: number) => Array.from({ length: 100_000 }).reduce((inner) => ({ inner }), { end })],
  ['shared 2^300 times over', (end: number) => [Array.from({ length: 300 }).reduce((half) => [half, half], 0), end]],
  [
    'cyclic',
    (end: number) => {
      const people = Array.from({ length: 50 }, (_, id) => ({ friends: [] as unknown[], id: id === 49 ? end : id }))
      for (const person of people) person.friends.push(...people)
      return people[0]
    },
  ],
])('a value that is %s gets the right answer', (_, make) => {
  for (const equals of [equalByContent, indistinguishable]) {
    expect([equals(make(1), make(1)), equals(make(1), make(2))]).toEqual([true, false])
  }
})

test.each([Map, Set])('a subclass of %o equals only itself', (Parent: new () => object) => {
  class Child extends Parent {}
  for (const equals of [asJson, equalByContent, indistinguishable]) {
    const pairs = [new Parent(), new Child()].flatMap((a) => [new Parent(), new Child()].map((b) => equals(a, b)))
    expect(pairs).toEqual([true, false, false, false])
  }
})
