// Whether a load may give an object that is in memory, in place of the one that its codec would make.
// Stricter than `equalByContent` about prototypes and hidden fields, and it looks into instances, which codecs make.
import { hasOwn } from '../base/hasOwn.js'
import { isObject } from '../base/isObject.js'
import { isDate, isMap, isPlainObject, isSet } from '../base/kinds.js'
import { MAX_DEPTH } from '../saving/index.js'

/** What an instance shows of a state that is not in its fields: a `URL` or a decimal has its text. */
const hiddenIn = (instance: object): unknown => {
  if (isDate(instance)) return instance.getTime()
  if (isMap(instance) || isSet(instance)) return [...instance]
  return instance.toString === Object.prototype.toString ? undefined : instance.toString()
}

export const indistinguishable = (a: unknown, b: unknown, depth = 0): boolean => {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b) || depth > MAX_DEPTH) return false
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  const keys = [...Object.getOwnPropertyNames(a), ...Object.getOwnPropertySymbols(a)]
  if (keys.length !== Object.getOwnPropertyNames(b).length + Object.getOwnPropertySymbols(b).length) return false
  const isAlike = (key: PropertyKey) =>
    hasOwn(b, key) && indistinguishable(Reflect.get(a, key), Reflect.get(b, key), depth + 1)
  if (!keys.every(isAlike)) return false
  if (Array.isArray(a) || isPlainObject(a)) return true
  const hidden = hiddenIn(a)
  // An instance that shows nothing at all may hold anything.
  return hidden === undefined ? keys.length > 0 : indistinguishable(hidden, hiddenIn(b), depth + 1)
}

/** For a test that only spares work, in which a codec or a `toString` that throws counts as a no. */
export const passes = (test: () => boolean): boolean => {
  try {
    return test()
  } catch {
    return false
  }
}
