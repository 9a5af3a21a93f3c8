// The part of vitest's API that the tests use, on mocha.
import { format } from 'node:util'
import { expect as expectValue } from 'expect'

let count = 0

// Stryker tells tests apart by name, so each gets a number.
const withEach = (register) => {
  const define = (name, ...rest) => globalThis[register](`${name} #${count++}`, rest.at(-1))
  define.each = (rows) => (name, body) => {
    for (const row of rows) {
      const given = rows.every(Array.isArray) ? row : [row]
      define(format(name, typeof given[0] === 'string' ? given[0].slice(0, 40) : ''), () => body(...given))
    }
  }
  return define
}

export const describe = withEach('describe')
export const it = withEach('it')
export const test = it
export const expect = Object.assign((value) => expectValue(value), expectValue)
