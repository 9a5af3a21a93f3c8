import { expect, it } from 'vitest'
import { describe } from '../../src/base/describe.js'

const cyclic = []
cyclic.push(cyclic)

it.each([
  [undefined, 'undefined'],
  [null, 'null'],
  [NaN, 'NaN'],
  ['1', '"1"'],
  [1n, '1n'],
  [Symbol('s'), 'Symbol(s)'],
  [() => 1, 'a function'],
  [new Date(0), 'Date(1970-01-01T00:00:00.000Z)'],
  [new Date(NaN), 'an invalid Date'],
  [new Map(), 'a Map'],
  [new Set(), 'a Set'],
  [{ a: [1n, 2] }, '{"a":["1n",2]}'],
  [cyclic, 'an object'],
  [{ toJSON: () => undefined }, 'undefined'],
  ['x'.repeat(78), `"${'x'.repeat(78)}"`],
  ['x'.repeat(79), `"${'x'.repeat(78)}…`],
])('describes value %#', (value, text) => expect(describe(value)).toBe(text))

it('looks at little of a value that shares its parts many times over', () => {
  let looks = 0
  let value = { toJSON: () => looks++ }
  for (let depth = 0; depth < 14; depth++) value = [value, value]
  expect(describe(value)).toHaveLength(80)
  expect(looks).toBeLessThan(100)
})
