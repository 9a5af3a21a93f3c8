// JSON that loses nothing of a value, and what is known of how it comes back.
import { hasOwn } from '../base/hasOwn.js'
import { isObject } from '../base/isObject.js'
import { isPlainObject } from '../base/kinds.js'
import { atField, type Path } from '../base/path.js'
import { describe } from '../base/describe.js'
import { fault } from '../base/fault.js'

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  isObject(value) && !Array.isArray(value)

export type Literal = string | number | boolean | null

/** Whether `JSON.stringify` keeps it. It writes -0 as 0. */
export const isLiteral = (value: unknown): value is Literal =>
  typeof value === 'number'
    ? Number.isFinite(value) && !Object.is(value, -0)
    : typeof value === 'string' || typeof value === 'boolean' || value === null

/** Far below what overflows a stack, so that whatever is saved can be loaded anywhere. */
const MAX_DEPTH = 500

const nameOf = (value: unknown): string =>
  isObject(value) ? `an instance of ${value.constructor?.name ?? 'a class'}` : describe(value)

const straySymbol = (value: object): symbol | undefined => {
  const symbols = Object.getOwnPropertySymbols(value)
  if (symbols.length === 0) return undefined
  return symbols.find((key) => Object.prototype.propertyIsEnumerable.call(value, key))
}

/** Walks a value, and throws a fault at what JSON would lose or change. */
class Inspection {
  hasMinusZero = false
  isExact = true

  constructor(private objects: number) {}

  /** For anything but a literal. */
  value(value: unknown, path: Path, depth: number): void {
    if (Object.is(value, -0)) return void (this.hasMinusZero = true)
    if (!isObject(value) || !(Array.isArray(value) || isPlainObject(value))) {
      throw fault(path, `${nameOf(value)} would not come back from JSON as it is, so it needs a codec`, value)
    }
    if (depth > MAX_DEPTH) throw fault(path, `it holds itself, or is nested more than ${MAX_DEPTH} deep`)
    if (this.objects-- === 0) throw fault(path, 'it is too large')
    const stray = (Array.isArray(value) ? Object.keys(value)[value.length] : undefined) ?? straySymbol(value)
    if (stray !== undefined) throw fault(path, `its field ${describe(stray)} would not come back from JSON`, value)
    if (Array.isArray(value)) this.items(value, path, depth + 1)
    else this.fields(value, path, depth + 1)
    if (typeof value.toJSON === 'function') {
      throw fault(path, 'its toJSON method would change what is stored, so it needs a codec', value)
    }
  }

  private items(items: readonly unknown[], path: Path, depth: number): void {
    if (Object.getPrototypeOf(items) !== Array.prototype) this.isExact = false
    for (let index = 0; index < items.length; index++) {
      if (!isLiteral(items[index])) this.value(items[index], atField(path, index), depth)
    }
  }

  private fields(fields: Readonly<Record<string, unknown>>, path: Path, depth: number): void {
    let count = 0
    for (const name in fields) {
      const field = fields[name]
      if (field === undefined) continue
      count++
      if (!isLiteral(field) && hasOwn(fields, name)) this.value(field, atField(path, name), depth)
    }
    const isAllWritten = count === Object.getOwnPropertyNames(fields).length
    if (!isAllWritten || Object.getPrototypeOf(fields) !== Object.prototype) this.isExact = false
  }
}

const withMinusZero = (value: unknown): string => {
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : JSON.stringify(value)
  if (Array.isArray(value)) return `[${Array.from(value, withMinusZero).join()}]`
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${withMinusZero(field)}`).join()}}`
}

/**
 * One line of JSON. Throws a fault where JSON would lose data, or beyond so many `objects`. It is not exact where parsing
 * would lose a field that is `undefined`, or give another prototype.
 */
export const toJson = (value: unknown, path: Path, objects = Infinity): { text: string; isExact: boolean } => {
  const found = new Inspection(objects)
  if (!isLiteral(value)) found.value(value, path, 0)
  return { text: found.hasMinusZero ? withMinusZero(value) : JSON.stringify(value), isExact: found.isExact }
}
