// A faster way to find two values indistinguishable, for one that is compared again and again.
//
// Most of that comparison's time goes into looking for getters, symbols and hidden fields. An ordinary value has none: it
// is a small tree of plain objects and arrays. Once a value is known to be ordinary, only the other one needs the search.
import { isObject } from './isObject.js'

/** A value with more fields than this in all is left to the full comparison, which copes with cycles and shared parts. */
const MAX_FIELDS = 256

/** What is left of `budget` if `value` is ordinary and has the content of `model`, and otherwise a negative number. */
const match = (model: unknown, value: unknown, budget: number): number => {
  if (!isObject(value) || !isObject(model)) return Object.is(model, value) ? budget : -1
  const prototype: unknown = Object.getPrototypeOf(value)
  const isArray = Array.isArray(value)
  if (prototype !== (isArray ? Array.prototype : Object.prototype) || prototype !== Object.getPrototypeOf(model))
    return -1
  const names = Object.getOwnPropertyNames(value)
  const expected = isArray ? undefined : Object.keys(model)
  const count = expected ? expected.length : Number(model.length)
  if (names.length !== count + Number(isArray) || (isArray && value.length !== count)) return -1
  if (Object.getOwnPropertySymbols(value).length > 0) return -1
  for (let at = 0; at < count && budget >= 0; at++) {
    const name = expected ? expected[at] : at
    const field = Object.getOwnPropertyDescriptor(value, name)
    if (!field?.enumerable || field.writable === undefined || (expected && name !== names[at])) return -1
    budget = match(model[name], field.value, budget - 1)
  }
  return budget
}

export const isOrdinary = (value: unknown): boolean => match(value, value, MAX_FIELDS) >= 0

/** `model` must be ordinary. Then `true` means that the two are indistinguishable. */
export const matchesOrdinary = (model: unknown, value: unknown): boolean =>
  (model === value && isObject(model)) || match(model, value, MAX_FIELDS) >= 0
