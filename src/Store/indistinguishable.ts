// Whether a load may give an object that is in memory, in place of the one that its codec would make.
import type { Equals } from '../base/equals.js'
import { indistinguishableWith } from '../base/indistinguishable.js'
import { isDate, isMap, isSet } from '../base/kinds.js'

/** What an instance shows of a state that is not in its fields: a `URL` or a decimal has its text. */
const contentOfInstance = (instance: object): unknown => {
  if (isDate(instance)) return instance.getTime()
  if (isMap(instance) || isSet(instance)) return undefined
  if (instance.toString !== Object.prototype.toString) return instance.toString()
  // An instance that shows nothing at all may hold anything.
  return Reflect.ownKeys(instance).length > 0 ? null : undefined
}

export const indistinguishable: Equals = /*#__PURE__*/ indistinguishableWith(contentOfInstance)

/** For a test that only spares work, in which a codec or a `toString` that throws counts as a no. */
export const passes = (test: () => boolean): boolean => {
  try {
    return test()
  } catch {
    return false
  }
}
