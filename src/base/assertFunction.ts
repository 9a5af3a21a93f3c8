import { describe } from './describe.js'

/** `name` says which argument or option `value` is. */
export const assertFunction = (name: string, value: unknown): void => {
  if (typeof value !== 'function') throw new TypeError(`${name} must be a function, not ${describe(value)}`)
}
