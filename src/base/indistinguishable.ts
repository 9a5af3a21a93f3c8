// The strictest of the rules that equalByContent.ts lists: whether any program could tell two values apart.
import { equalUnder, isSubclassed, type Fields, type Rules, type Walk } from './equalByContent.js'
import type { Equals } from './equals.js'
import { unwrap } from './immer/identity.js'
import { isDate, isMap, isPlainObject, isSet } from './kinds.js'

const { getOwnPropertyDescriptor, getOwnPropertyNames, getOwnPropertySymbols, getPrototypeOf } = Object

/** Whether a field is writable does not count, since an object that is kept is frozen. A getter may give anything. */
const equalFieldsNamed = (ours: PropertyKey[], theirs: PropertyKey[], a: Fields, b: Fields, walk: Walk): boolean => {
  if (ours.length !== theirs.length) return false
  for (let at = 0; at < ours.length; at++) {
    if (ours[at] !== theirs[at]) return false
    const first = getOwnPropertyDescriptor(a, ours[at])!
    const second = getOwnPropertyDescriptor(b, ours[at])!
    if (first.writable === undefined || second.writable === undefined) return false
    if (first.enumerable !== second.enumerable || !walk.equal(first.value, second.value)) return false
  }
  return true
}

/** immer freezes a map or a set by giving it methods of its own, which throw. */
const namesOfCollection = (collection: Fields): string[] =>
  getOwnPropertyNames(collection).filter(
    (name) => !(/^(set|add|clear|delete)$/.test(name) && Object.isFrozen(collection)),
  )

/** What a built-in object holds outside its fields, or `undefined` if that cannot be known. */
const contentOf = (value: object): unknown => {
  if (ArrayBuffer.isView(value)) {
    const isWhole = value.byteLength === value.buffer.byteLength
    // The items of a typed array are its fields. Its class has one more ancestor than the others have.
    return isWhole && 'length' in value && !isSubclassed(getPrototypeOf(value)) ? null : undefined
  }
  if (isSubclassed(value)) return undefined
  if (Array.isArray(value)) return null
  if (isDate(value)) return value.getTime()
  return isMap(value) || isSet(value) ? [...value] : undefined
}

/** `contentOfInstance` may say what any other object holds outside its fields. */
export const indistinguishableWith = (contentOfInstance: (instance: object) => unknown): Equals => {
  const content = (value: object): unknown => {
    const known = contentOf(value)
    return known === undefined ? contentOfInstance(value) : known
  }
  const objects: Rules['objects'] = (a, b, walk) => {
    if (getPrototypeOf(a) !== getPrototypeOf(b))
      return (unwrap(a) !== a || unwrap(b) !== b) && walk.equal(unwrap(a), unwrap(b))
    let namesOf: (value: Fields) => string[] = getOwnPropertyNames
    if (Array.isArray(a) !== Array.isArray(b)) return false
    if (!isPlainObject(a)) {
      const ours = content(a)
      if (ours === undefined || !walk.equal(ours, content(b))) return false
      if (Array.isArray(ours)) namesOf = namesOfCollection
    }
    return (
      equalFieldsNamed(namesOf(a), namesOf(b), a, b, walk) &&
      equalFieldsNamed(getOwnPropertySymbols(a), getOwnPropertySymbols(b), a, b, walk)
    )
  }
  const rules = { asJson: false, objects }
  return (a, b) => equalUnder(rules, a, b)
}

/** Whether no program could tell two values apart, other than by their identity or by whether they are frozen. */
export const indistinguishable: Equals = /*#__PURE__*/ indistinguishableWith(() => undefined)
