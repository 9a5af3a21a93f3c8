import { isObject } from '../base/isObject.js'
import { isPlainObject } from '../base/kinds.js'

/**
 * How many `null`s end the arrays of a shared encoding. A part itself is passed over, since one that is too short is
 * refused anyway. The values may be cyclic, or of any depth.
 */
export const trailingNulls = (values: readonly unknown[], parts: readonly unknown[]): number => {
  let count = 0
  const countIn = (array: unknown): void => {
    if (Array.isArray(array)) for (let end = array.length; array[end - 1] === null; end--) count++
  }
  for (const part of parts) if (Array.isArray(part)) part.forEach(countIn)
  const reached = new Set<object>([values])
  for (const value of reached) {
    countIn(value)
    if (!Array.isArray(value) && !isPlainObject(value)) continue
    for (const member of Array.isArray(value) ? value : Object.values(value)) if (isObject(member)) reached.add(member)
  }
  return count
}
