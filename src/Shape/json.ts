// JSON that comes back exactly as it went in.
import { atField, fault, preview, type Path } from './fault.js'
import { isObject } from '../base/isObject.js'

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  isObject(value) && !Array.isArray(value)

/** Any realm's `Object.prototype` will do. */
export const isPlain = (value: object): boolean => {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export type Literal = string | number | boolean | null

/** Whether `JSON.stringify` keeps it. It writes -0 as 0. */
export const isLiteral = (value: unknown): value is Literal =>
  typeof value === 'number'
    ? Number.isFinite(value) && !Object.is(value, -0)
    : typeof value === 'string' || typeof value === 'boolean' || value === null

/** Far below what overflows a stack, so that whatever is saved can be loaded anywhere. */
const MAX_DEPTH = 500

const nameOf = (value: unknown): string =>
  isObject(value) ? `an instance of ${value.constructor?.name ?? 'a class'}` : preview(value)

/** A field that JSON leaves out: one named by a symbol, or one beside the items of an array. */
const strayField = (value: object): string | symbol | undefined =>
  (Array.isArray(value) ? Object.keys(value)[value.length] : undefined) ??
  Object.getOwnPropertySymbols(value).find((symbol) => Object.prototype.propertyIsEnumerable.call(value, symbol))

/** Throws a fault at what JSON would lose or change. Says whether there is a -0, which needs care. */
const inspect = (value: unknown, path: Path, depth: number, budget: { objects: number }): boolean => {
  if (Object.is(value, -0)) return true
  if (!isObject(value) || !(Array.isArray(value) || isPlain(value))) {
    throw fault(path, `${nameOf(value)} would not come back from JSON as it is, so it needs a codec`, value)
  }
  if (depth > MAX_DEPTH) throw fault(path, `it holds itself, or is nested more than ${MAX_DEPTH} deep`)
  if (budget.objects-- === 0) throw fault(path, 'it is too large')
  const stray = strayField(value)
  if (stray !== undefined) throw fault(path, `its field ${preview(stray)} would not come back from JSON`, value)
  let hasMinusZero = false
  for (const field of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const item = (value as Record<string, unknown>)[field]
    if (!isLiteral(item) && inspect(item, atField(path, field), depth + 1, budget)) hasMinusZero = true
  }
  return hasMinusZero
}

const withMinusZero = (value: unknown): string => {
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map(withMinusZero).join()}]`
  const fields = Object.entries(value).map(([name, item]) => `${JSON.stringify(name)}:${withMinusZero(item)}`)
  return `{${fields.join()}}`
}

/** One line that `JSON.parse` turns into an equal value. Throws a fault if there is none within so many `objects`. */
export const exactJson = (value: unknown, path: Path, objects = Infinity): string =>
  !isLiteral(value) && inspect(value, path, 0, { objects }) ? withMinusZero(value) : JSON.stringify(value)
