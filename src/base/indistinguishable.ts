// The strictest of the rules that equalByContent.ts lists: whether any program could tell two values apart.
import { equalUnder, isSubclassed, type Fields, type Rules, type Walk } from './equalByContent.js'
import type { Equals } from './equals.js'
import { unwrap } from './immer/identity.js'
import { isDate, isMap, isPlainObject, isSet } from './kinds.js'

/** Whether a field is writable does not count, since an object that is kept is frozen. A getter may return anything. */
const equalField = (name: PropertyKey, a: Fields, b: Fields, walk: Walk): boolean => {
  const first = Object.getOwnPropertyDescriptor(a, name)!
  const second = Object.getOwnPropertyDescriptor(b, name)!
  const isData = first.writable !== undefined && second.writable !== undefined
  return isData && first.enumerable === second.enumerable && walk.equal(first.value, second.value)
}

const equalFields = (ours: PropertyKey[], theirs: PropertyKey[], a: Fields, b: Fields, walk: Walk): boolean => {
  if (ours.length !== theirs.length) return false
  // An array's items are found far faster by number than by name. Without holes, `length` follows them.
  const items = Array.isArray(a) && ours[a.length] === 'length' && theirs[a.length] === 'length' ? a.length : -1
  for (let at = 0; at < ours.length; at++) {
    if (ours[at] !== theirs[at]) return false
    if (at === items ? a.length !== b.length : !equalField(at < items ? at : ours[at], a, b, walk)) return false
  }
  return true
}

/** immer freezes a map or a set by giving it methods of its own, which throw. */
const namesOfInstance = (instance: Fields): string[] => {
  const names = Object.getOwnPropertyNames(instance)
  const isLocked = (isMap(instance) || isSet(instance)) && Object.isFrozen(instance)
  return isLocked ? names.filter((name) => !['set', 'add', 'clear', 'delete'].includes(name)) : names
}

/** What a built-in object holds outside its fields, or `undefined` if that cannot be known. */
const contentOf = (value: object): unknown => {
  if (ArrayBuffer.isView(value)) {
    const isWhole = value.byteLength === value.buffer.byteLength
    // The items of a typed array are its fields. Its class has one more ancestor than the others have.
    return isWhole && 'length' in value && !isSubclassed(Object.getPrototypeOf(value)) ? null : undefined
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
    const prototype: unknown = Object.getPrototypeOf(a)
    if (prototype !== Object.getPrototypeOf(b))
      return (unwrap(a) !== a || unwrap(b) !== b) && walk.equal(unwrap(a), unwrap(b))
    if (Array.isArray(a) !== Array.isArray(b)) return false
    if (prototype === Object.prototype || prototype === Array.prototype || isPlainObject(a)) {
      if (!equalFields(Object.getOwnPropertyNames(a), Object.getOwnPropertyNames(b), a, b, walk)) return false
    } else {
      const held = content(a)
      if (held === undefined || !walk.equal(held, content(b))) return false
      if (!equalFields(namesOfInstance(a), namesOfInstance(b), a, b, walk)) return false
    }
    const ours = Object.getOwnPropertySymbols(a)
    const theirs = Object.getOwnPropertySymbols(b)
    return ours.length + theirs.length === 0 || equalFields(ours, theirs, a, b, walk)
  }
  const rules = { asJson: false, objects }
  return (a, b) => equalUnder(rules, a, b)
}

/** Whether no program could tell two values apart, other than by their identity or by whether they are frozen. */
export const indistinguishable: Equals = /*#__PURE__*/ indistinguishableWith(() => undefined)
