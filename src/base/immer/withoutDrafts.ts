// Finds immer drafts at any depth, for what is remembered between calls: a draft may change at any moment, and is
// revoked when its reducer ends.
import { isDraft, unwrap } from './identity.js'
import { ownFields, setField } from '../fields.js'
import { isObject } from '../isObject.js'
import { isDate, isMap, isPlainObject, isSet } from '../kinds.js'

/** Most values have fewer fields than this in all, and are searched with no record of what has been met. */
const FEW = 64
/** A search that met more fields than this is remembered, so that large values are searched only once. */
const MANY = 256

const draftless = /*#__PURE__*/ new WeakSet<object>()

/** immer too takes a frozen object to have no drafts. */
const isSettled = (value: object): boolean => Object.isFrozen(value) || draftless.has(value)

/** Spares the search of a value that never changes, and was made of parts without drafts. */
export const knownDraftless = <A extends object>(value: A): A => (draftless.add(value), value)

const DRAFTABLE = /*#__PURE__*/ Symbol.for('immer-draftable')

/** Whether an instance, or its class, is marked `immerable`. */
const isMarked = (value: object): boolean =>
  Boolean(Reflect.get(value, DRAFTABLE) || Reflect.get(Object(value.constructor), DRAFTABLE))

/** Where immer would look for drafts, which is not in an instance of an unmarked class. */
const partsOf = (value: object): readonly unknown[] => {
  if (isSettled(value)) return []
  if (Array.isArray(value)) return value
  if (isPlainObject(value)) return Object.values(value)
  if (isMap(value) || isSet(value)) return [...value.values()]
  return isMarked(value) ? Object.values(value) : []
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

/** To read a draft's field as usual would make a draft of it, which its descriptor does not. */
const fieldOf = (object: object, name: PropertyKey): unknown => {
  const field = Object.getOwnPropertyDescriptor(object, name)
  return field?.get ? Reflect.get(object, name) : field?.value
}

/** Each copy is listed before it is filled, so that a cycle closes on it. */
const copied = (value: unknown, copies: Map<object, object>): unknown => {
  const base = unwrap(value)
  if (!isObject(base) || !holdsDraft(base)) return base
  if (copies.has(base)) return copies.get(base)
  const listed = <C extends object>(copy: C): C => (copies.set(base, copy), copy)
  if (Array.isArray(base)) {
    const array = listed<unknown[]>([])
    for (let at = 0; at < base.length; at++) array.push(copied(fieldOf(base, at), copies))
  } else if (isMap(base)) {
    const map = listed(new Map())
    base.forEach((part, key) => map.set(key, copied(part, copies)))
  } else if (isSet(base)) {
    const set = listed(new Set())
    base.forEach((part) => set.add(copied(part, copies)))
  } else {
    const object = listed(Object.create(Object.getPrototypeOf(base)))
    for (const name of ownFields(base)) setField(object, name, copied(fieldOf(base, name), copies))
  }
  return copies.get(base)
}

/** A value as it is now, without drafts. Only what holds a draft, or is one that was modified, is copied. */
export const withoutDrafts = <A>(value: A): A => {
  const base = unwrap(value)
  return holdsDraft(base) ? (copied(base, new Map()) as A) : base
}
