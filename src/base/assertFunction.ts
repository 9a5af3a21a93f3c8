import { describe } from './describe.js'

/** The error's message is `complaint`, and then the value. */
export const requireFunction = (value: unknown, complaint: string): void => {
  if (typeof value !== 'function') throw new TypeError(`${complaint} ${describe(value)}`)
}

/** `requireFunction` with the usual message. `name` says which argument or option `value` is. */
export const assertFunction = (name: string, value: unknown): void =>
  requireFunction(value, `${name} must be a function, not`)
