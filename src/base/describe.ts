import { isDate, isMap, isSet } from './kinds.js'

const LONGEST = 80

const text = (value: unknown): string => {
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (isDate(value)) return Number.isNaN(value.getTime()) ? 'an invalid Date' : `Date(${value.toISOString()})`
  if (isMap(value)) return 'a Map'
  if (isSet(value)) return 'a Set'
  if (typeof value !== 'object' && typeof value !== 'string') return String(value)
  // The budget keeps the cost small for a value that is huge, or that shares its parts many times over.
  let budget = LONGEST
  try {
    return JSON.stringify(value, (_, part) => (budget-- < 0 ? undefined : typeof part === 'bigint' ? text(part) : part))
  } catch {
    return 'an object'
  }
}

/** Any value, shortly, for a message. It never throws. */
export const describe = (value: unknown): string => {
  const whole = String(text(value))
  return whole.length > LONGEST ? `${whole.slice(0, LONGEST - 1)}…` : whole
}
