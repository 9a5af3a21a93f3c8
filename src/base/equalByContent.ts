import { isPlain } from '../Shape/json.js'
import { isObject } from './isObject.js'
import { type Entity } from '../Redux/adapter/table.js'

/**
 * Equality by content. A load makes equal copies of what was one object, so identity would see changes where there are
 * none. Beside plain objects and arrays it knows dates, maps and sets. An instance of any other class may keep its
 * content in private fields, so it is unlike any copy: that costs a needless conflict at worst, and never a change.
 */
export const alike = (a: unknown, b: unknown): boolean => {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b)) return false
  const kind = Object.prototype.toString.call(a)
  if (kind !== Object.prototype.toString.call(b)) return false
  if (kind === '[object Date]') return Object.is(Number(a), Number(b))
  if (Array.isArray(a)) return a.length === b.length && Array.from(a).every((item, at) => alike(item, b[at]))
  if (kind !== '[object Object]') return Symbol.iterator in a && alike(listed(a), listed(b))
  if (!isPlain(a) || !isPlain(b)) return false
  const fields = Object.keys(a)
  return (
    fields.length === Object.keys(b).length &&
    fields.every((field) => Object.hasOwn(b, field) && alike(a[field], b[field]))
  )
}

const listed = (iterable: Entity): unknown[] => Array.from(iterable as unknown as Iterable<unknown>)
