// What the suite uses of node:assert.
import { dequal } from 'dequal'

const ok = (holds, message = 'Not true') => {
  if (!holds) throw new Error(message)
}

const by = (areEqual) => (actual, expected) => {
  if (!areEqual(actual, expected)) ok(false, `Expected ${JSON.stringify(expected)}, but got ${JSON.stringify(actual)}`)
}

const throws = (f, expected = Error) => {
  try {
    f()
  } catch (error) {
    return ok(expected instanceof RegExp ? expected.test(String(error)) : error instanceof expected, `Threw ${error}`)
  }
  ok(false, 'Nothing was thrown')
}

export default Object.assign(ok, {
  ok,
  strictEqual: by(Object.is),
  notStrictEqual: by((a, b) => !Object.is(a, b)),
  deepStrictEqual: by(dequal),
  match: (text, pattern) => ok(pattern.test(text), `${text} does not match ${pattern}`),
  throws,
})
