// A programmer's mistake throws at the call, and not later when the task runs.
import { assertFunction } from '../base/assertFunction.js'
import { knownOptions } from '../base/knownOptions.js'
import { describe } from '../base/describe.js'
import { isAddress, isSchema } from './format/records.js'

export const assertName = (name: unknown): void => {
  if (typeof name !== 'string') throw new TypeError(`A name must be a string, not ${describe(name)}`)
}

/** A misspelt `ifAt` would otherwise overwrite what it was meant to guard. */
export const checkedOptions = <O extends object>(
  options: O | undefined,
  known: Array<keyof O & string>,
): Partial<O> => {
  if (options === undefined) return {}
  for (const [name, value] of Object.entries(knownOptions(options, known))) {
    if (value === undefined) continue
    if (name === 'onProgress' || name === 'lock') assertFunction(name, value)
    if (name === 'ifAt' && value !== null && !isAddress(value)) {
      throw new TypeError(`ifAt must be an address or null, not ${describe(value)}`)
    }
    if (name === 'schema' && !isSchema(value)) {
      throw new TypeError(`schema must be a string or a finite number, not ${describe(value)}`)
    }
  }
  return { ...options }
}
