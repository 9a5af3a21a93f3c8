// Equality by content. JSON, a load and a worker all make copies, in which identity would see changes that are none.
//
// One walker serves three sets of rules. Each tells apart all that the one before it does:
//
// | Rules               | Also tells apart                              | Used for                                    |
// | ------------------- | --------------------------------------------- | ------------------------------------------- |
// | `AS_JSON`           | fields, items, dates, entries and their order | `Shape`, `Timeline`, and what a codec wrote |
// | `EXACT`             | -0 from 0, and `undefined` from no field      | `Patch.byContent`, an adapter's `diff`      |
// | `indistinguishable` | key order, symbols, prototypes, getters,      | keeping an old object in place of a new     |
// |                     | hidden fields, holes, the nodes of a tree     | one, in an adapter's edits and in a `Store` |
//
// An instance of a class, or of a subclass of `Map` or `Set`, may keep its content in private fields, so it equals only
// itself. Only a codec can look into one: `Store` and `Shape.value(codec)` use theirs. internal/equalValues.ts adds our
// collections to the first two sets of rules.
import { hasOwn } from './hasOwn.js'
import { isDraft } from './immer/identity.js'
import { isObject } from './isObject.js'
import { isDate, isPlainObject } from './kinds.js'

export type Fields = Readonly<Record<PropertyKey, unknown>>

export interface Rules {
  /** Whether to overlook what JSON does not keep: a field that is `undefined`, and the sign of a zero. */
  readonly asJson: boolean
  /** Compares two distinct objects, and asks `walk` about their parts. */
  readonly objects: (a: Fields, b: Fields, walk: Walk) => boolean
}

/** What lies deeper waits in a list, and not on the stack. */
const MAX_DEPTH = 100

/** A pair with more parts than this in all is remembered, so that parts which are shared are not compared without end. */
const MANY = 256

/** One difference anywhere decides the whole answer. So a pair that has been met may be taken as equal, ending a cycle. */
export class Walk {
  private parts = 0
  private depth = 0
  private met: Map<object, Set<object>> | undefined = undefined
  private waiting: Array<readonly [Fields, Fields]> | undefined = undefined

  constructor(readonly rules: Rules) {}

  run(a: Fields, b: Fields): boolean {
    if (!this.rules.objects(a, b, this)) return false
    for (let pair = this.waiting?.pop(); pair !== undefined; pair = this.waiting?.pop()) {
      if (!this.rules.objects(pair[0], pair[1], this)) return false
    }
    return true
  }

  equal(a: unknown, b: unknown): boolean {
    const before = ++this.parts
    if (a === b) return a !== 0 || this.rules.asJson || Object.is(a, b)
    if (!isObject(a) || !isObject(b)) return a !== a && b !== b
    if (this.met?.get(a)?.has(b)) return true
    if (this.depth === MAX_DEPTH) (this.waiting ??= []).push([a, b])
    else {
      this.depth++
      const isEqual = this.rules.objects(a, b, this)
      this.depth--
      if (!isEqual || this.parts - before <= MANY) return isEqual
    }
    this.met ??= new Map()
    this.met.set(a, (this.met.get(a) ?? new Set<object>()).add(b))
    return true
  }

  items(a: readonly unknown[], b: readonly unknown[]): boolean {
    if (a.length !== b.length) return false
    for (let at = 0; at < a.length; at++) if (!this.equal(a[at], b[at])) return false
    return true
  }
}

/** The values may be cyclic, and of any depth. */
export const equalUnder = (rules: Rules, a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (isObject(a) && isObject(b) ? new Walk(rules).run(a, b) : rules.asJson && a === b)

const equalFields = (a: Fields, b: Fields, walk: Walk): boolean => {
  const { asJson } = walk.rules
  const names = Object.keys(b)
  let count = 0
  for (const name in a) {
    const value = a[name]
    // A copy has its fields in the same order, which spares asking whether they are its own.
    if (name !== names[count] && !hasOwn(b, name)) {
      if ((asJson && value === undefined) || !hasOwn(a, name)) continue
      return false
    }
    if (!walk.equal(value, b[name])) return false
    count++
  }
  return count === names.length || (asJson && names.every((name) => b[name] === undefined || hasOwn(a, name)))
}

/** Whether an object's class extends another one, as `class Registry extends Map` does and `Map` does not. */
export const isSubclassed = (value: object): boolean => {
  const parent: unknown = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
  return parent !== null && Object.getPrototypeOf(parent) !== null
}

/** A map, a set, a typed array and the like. Reading an iterator would use it up. immer drafts a map as a subclass. */
export const isContainer = (value: object): value is Iterable<unknown> =>
  Symbol.iterator in value &&
  !('next' in value) &&
  (!isSubclassed(value) || ArrayBuffer.isView(value) || isDraft(value))

/** An object that the rules below cannot look into. */
export const isOpaque = (value: object): boolean =>
  !(Array.isArray(value) || isPlainObject(value) || isDate(value) || isContainer(value))

export const equalContents: Rules['objects'] = (a, b, walk) => {
  if (Array.isArray(a) || Array.isArray(b)) return Array.isArray(a) && Array.isArray(b) && walk.items(a, b)
  if (isPlainObject(a) && isPlainObject(b)) return equalFields(a, b, walk)
  const kind = Object.prototype.toString.call(a)
  if (kind !== Object.prototype.toString.call(b) || kind === '[object Object]') return false
  if (isDate(a)) return Object.is(Number(a), Number(b))
  return isContainer(a) && isContainer(b) && walk.items(Array.from(a), Array.from(b))
}

export const AS_JSON: Rules = { asJson: true, objects: equalContents }

export const EXACT: Rules = { asJson: false, objects: equalContents }
