// Finds immer drafts at any depth, for what is remembered between calls: a draft may change at any moment, and is
// revoked when its reducer ends.
import { isDraft, unwrap } from './identity.js'
import { isObject } from '../isObject.js'
import { isDate, isMap, isPlainObject, isSet } from '../kinds.js'

/** Most values have fewer fields than this in all, and are searched with no record of what has been met. */
const FEW = 64
/** A search that met more fields than this is remembered, so that large values are searched only once. */
const MANY = 256

const draftless = /*#__PURE__*/ new WeakSet<object>()

/** immer too takes a frozen object to have no drafts. */
const isSettled = (value: object): boolean => Object.isFrozen(value) || draftless.has(value)

/** Where immer would look for drafts, which is not in an instance of a class. */
const partsOf = (value: object): readonly unknown[] => {
  if (isSettled(value)) return []
  if (Array.isArray(value)) return value
  if (isPlainObject(value)) return Object.values(value)
  return isMap(value) || isSet(value) ? [...value.values()] : []
}

/** What is left of a budget of fields once a value is seen to have no draft. Below zero if that is not seen. */
const glance = (value: object, budget: number): number => {
  if (isDraft(value)) return -1
  if (Array.isArray(value)) {
    budget -= value.length
    for (let at = 0; at < value.length && budget >= 0; at++) if (isObject(value[at])) budget = glance(value[at], budget)
    return budget
  }
  if (value.constructor !== Object) return isDate(value) ? budget : -1
  // A loop over a large dictionary lists all its names before it starts.
  if (isSettled(value)) return budget
  for (const name in value) {
    const part = (value as Record<string, unknown>)[name]
    if (--budget < 0) break
    if (isObject(part)) budget = glance(part, budget)
  }
  return budget
}

const search = (value: object): boolean => {
  const met = new Set([value])
  let fields = 0
  for (const object of met) {
    if (isDraft(object)) return true
    const parts = partsOf(object)
    fields += parts.length
    for (const part of parts) if (isObject(part)) met.add(part)
  }
  if (fields > MANY) for (const object of met) draftless.add(object)
  return false
}

/** Whether a value is a draft, or has one anywhere inside it. The value may be cyclic, and of any depth. */
export const holdsDraft = (value: unknown): boolean => isObject(value) && glance(value, FEW) < 0 && search(value)

const copied = (value: object): unknown => {
  if (Array.isArray(value)) return value.map(snapshot)
  if (isMap(value)) return new Map(Array.from(value, ([key, part]) => [key, snapshot(part)]))
  if (isSet(value)) return new Set(Array.from(value, snapshot))
  const fields = Object.entries(value).map(([name, part]) => [name, snapshot(part)])
  return Object.setPrototypeOf(Object.fromEntries(fields), Object.getPrototypeOf(value))
}

/** A value as it is now, without drafts. Only what holds a draft, or is one that was modified, is copied. */
export const snapshot = <A>(value: A): A => {
  const base = unwrap(value)
  return holdsDraft(base) ? (copied(base as object) as A) : base
}
