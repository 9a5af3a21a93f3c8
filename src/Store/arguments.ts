// A programmer's mistake throws at the call, and not later when the task runs.
import { assertFunction } from '../base/assertFunction.js'
import { knownOptions } from '../base/knownOptions.js'
import { describe } from '../base/describe.js'
import { compile } from '../saving/index.js'
import { descriptorOf } from '../Shape/private.js'
import type { CompiledMigration } from './context.js'
import type { Schema } from './errors.js'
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

/** By schema. `current` is the store's own. */
export const compileMigrations = (migrations: unknown, current: Schema): Map<Schema, CompiledMigration> => {
  if (!Array.isArray(migrations)) throw new TypeError(`migrations must be an array, not ${describe(migrations)}`)
  const compiled = new Map<Schema, CompiledMigration>()
  for (const [index, migration] of migrations.entries()) {
    const role = `migrations[${index}]`
    const { schema, shape, migrate } = knownOptions(migration, ['schema', 'shape', 'migrate'])
    if (!isSchema(schema)) {
      throw new TypeError(`${role}.schema must be a string, a finite number or null, not ${describe(schema)}`)
    }
    if (schema === current || compiled.has(schema)) {
      const owner = schema === current ? "the store's own schema" : 'the schema of an earlier migration'
      throw new TypeError(`${role}.schema is ${describe(schema)}, which is ${owner}`)
    }
    assertFunction(`${role}.migrate`, migrate)
    compiled.set(schema, { schema, shape: compile(descriptorOf(shape, `${role}.shape`), false), migrate })
  }
  return compiled
}
