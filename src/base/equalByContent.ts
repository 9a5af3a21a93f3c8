// Equality by content. JSON, a load and a worker all make copies, in which identity would see changes that are none.
import { hasOwn } from './hasOwn.js'
import { isObject } from './isObject.js'
import { isDate, isPlainObject } from './kinds.js'

type Fields = Readonly<Record<string, unknown>>

export type Equals = (a: unknown, b: unknown) => boolean

export interface Rules {
  /** Whether to overlook what JSON does not keep: a field that is `undefined`, and the sign of a zero. */
  readonly asJson: boolean
  /** Decides for plain objects with a `_tag` that it knows, and else gives `undefined`. `parts` compares their parts. */
  readonly tagged?: (a: Fields, b: Fields, parts: Equals) => boolean | undefined
}

/** What lies deeper waits in a list, and not on the stack. */
const MAX_DEPTH = 100

/** A pair with more parts than this in all is remembered, so that parts which are shared are not compared without end. */
const MANY = 256

/** One difference anywhere decides the whole answer. So a pair that has been met may be taken as equal, ending a cycle. */
class Comparison {
  private parts = 0
  private met: Map<object, Set<object>> | undefined = undefined
  private waiting: Array<readonly [Fields, Fields]> | undefined = undefined

  constructor(private readonly rules: Rules) {}

  run(a: Fields, b: Fields): boolean {
    if (!this.objects(a, b, 0)) return false
    for (let pair = this.waiting?.pop(); pair !== undefined; pair = this.waiting?.pop()) {
      if (!this.objects(pair[0], pair[1], 0)) return false
    }
    return true
  }

  private values(a: unknown, b: unknown, depth: number): boolean {
    if (a === b) return a !== 0 || this.rules.asJson || Object.is(a, b)
    if (!isObject(a) || !isObject(b)) return a !== a && b !== b
    if (this.met?.get(a)?.has(b)) return true
    const before = this.parts
    if (depth === MAX_DEPTH) (this.waiting ??= []).push([a, b])
    else if (!this.objects(a, b, depth + 1)) return false
    else if (this.parts - before <= MANY) return true
    this.met ??= new Map()
    this.met.set(a, (this.met.get(a) ?? new Set<object>()).add(b))
    return true
  }

  private objects(a: Fields, b: Fields, depth: number): boolean {
    if (Array.isArray(a) || Array.isArray(b)) return Array.isArray(a) && Array.isArray(b) && this.arrays(a, b, depth)
    if (!isPlainObject(a) || !isPlainObject(b)) return this.instances(a, b, depth)
    return (
      (this.rules.tagged && a._tag !== undefined ? this.tagged(a, b, depth) : undefined) ?? this.fields(a, b, depth)
    )
  }

  private tagged(a: Fields, b: Fields, depth: number): boolean | undefined {
    return this.rules.tagged?.(a, b, (x, y) => (this.parts++, this.values(x, y, depth)))
  }

  private arrays(a: readonly unknown[], b: readonly unknown[], depth: number): boolean {
    if (a.length !== b.length) return false
    this.parts += a.length
    for (let at = 0; at < a.length; at++) if (!this.values(a[at], b[at], depth)) return false
    return true
  }

  private fields(a: Fields, b: Fields, depth: number): boolean {
    const { asJson } = this.rules
    const names = Object.keys(b)
    let count = 0
    for (const name in a) {
      const value = a[name]
      // A copy has its fields in the same order, which spares asking whether they are its own.
      if (name !== names[count] && !hasOwn(b, name)) {
        if ((asJson && value === undefined) || !hasOwn(a, name)) continue
        return false
      }
      if (!this.values(value, b[name], depth)) return false
      count++
    }
    this.parts += count
    return count === names.length || (asJson && names.every((name) => b[name] === undefined || hasOwn(a, name)))
  }

  /** An instance of a user's class may keep its content in private fields, so it is unlike any copy. */
  private instances(a: object, b: object, depth: number): boolean {
    const kind = Object.prototype.toString.call(a)
    if (kind !== Object.prototype.toString.call(b) || kind === '[object Object]') return false
    if (isDate(a)) return Object.is(Number(a), Number(b))
    return isContainer(a) && isContainer(b) && this.arrays(Array.from(a), Array.from(b), depth)
  }
}

/** A map, a set, a typed array and the like. Reading an iterator would use it up. */
const isContainer = (value: object): value is Iterable<unknown> => Symbol.iterator in value && !('next' in value)

export const equalUnder = (rules: Rules, a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (isObject(a) && isObject(b) ? new Comparison(rules).run(a, b) : rules.asJson && a === b)

const EXACT: Rules = { asJson: false }

/**
 * Whether one value can stand for the other. Beside plain objects and arrays it knows dates, and maps, sets and typed
 * arrays, whose order counts. The values may be cyclic, and of any depth.
 */
export const equalByContent: Equals = (a, b) => equalUnder(EXACT, a, b)
