// What kind of value something is, whichever realm made it. An iframe has a `Date` and a `Map` of its own, and so have
// Node's modules under Jest, so `instanceof` alone would refuse theirs. It still goes first, as the cheaper test.
import { isObject } from './isObject.js'

const hasTag = (value: unknown, tag: string): boolean =>
  isObject(value) && Object.prototype.toString.call(value) === tag

export const isDate = (value: unknown): value is Date =>
  value instanceof Date || (isObject(value) && typeof value.getTime === 'function' && hasTag(value, '[object Date]'))

export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  value instanceof Map || hasTag(value, '[object Map]')

export const isSet = (value: unknown): value is Set<unknown> => value instanceof Set || hasTag(value, '[object Set]')

/** An `Error`, or the `DOMException` with which IndexedDB fails. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || hasTag(value, '[object Error]') || hasTag(value, '[object DOMException]')

/** Whatever `await` would wait for. React Native's promises are a library's, and have no tag. */
export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === 'function'

/** An object as a literal or `Object.create(null)` makes it: no array, and no instance of a class. */
export const isPlainObject = (value: unknown): value is Readonly<Record<string, unknown>> => {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null
}
