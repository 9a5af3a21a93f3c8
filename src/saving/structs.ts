// Which fields of a struct or a timeline are stored, and how the stored fields become an object again.
// This is the only file in saving that knows that a struct may have older formats.
import type { Either } from 'fp-ts/Either'
import { fault } from '../base/fault.js'
import { atField, type Path } from '../base/path.js'
import { hasOwn } from '../base/hasOwn.js'
import { setField } from '../base/fields.js'
import { plainReader, type ValueReader } from './check.js'
import type { CompiledShape, CompiledStruct } from './compile.js'

export type Fields = Readonly<Record<string, unknown>>

/** A few times as fast as `Object.fromEntries`. */
export const recordOf = <A>(
  names: readonly string[],
  valueAt: (name: string, slot: number) => A,
): Record<string, A> => {
  const record: Record<string, A> = {}
  names.forEach((name, slot) => {
    if (name in record) setField(record, name, valueAt(name, slot))
    else record[name] = valueAt(name, slot)
  })
  return record
}

export const fieldShape = (shape: CompiledStruct, name: string): CompiledShape =>
  shape.fields.get(name) ?? shape.unlisted

/** The fields that are read and written. */
export const storedNames = ({ older: { retired }, transient }: CompiledStruct, struct: Fields): string[] =>
  Object.keys(struct).filter((name) => !transient.has(name) && !retired?.includes(name))

/** Throws if a struct that is being written lacks a field that a reader could not fill in. */
export const checkFields = ({ fields, defaults }: CompiledStruct, struct: Fields, path: Path): void => {
  for (const [name, field] of fields) {
    if (hasOwn(struct, name) || field.form === 'optional' || defaults.has(name)) continue
    if (field.form !== 'value' || !field.codec.is(undefined)) throw fault(atField(path, name), 'the field is missing')
  }
}

/** A struct in the format that this release writes. */
export const upgraded = ({ older: { upgrade } }: CompiledStruct, struct: unknown): unknown =>
  upgrade ? upgrade(struct) : struct

/** Adds to the fields that were read. One without a default may be absent if it is optional, or its codec allows it. */
export const structOf = (
  shape: CompiledStruct,
  fields: Record<string, unknown>,
  path: Path,
  reader: ValueReader = plainReader,
): unknown => {
  for (const [name, value] of shape.defaults) {
    if (hasOwn(fields, name) || shape.transient.has(name)) continue
    setField(fields, name, value)
    reader.markOutdated?.()
  }
  for (const [name, field] of shape.fields) {
    if (hasOwn(fields, name) || field.form === 'optional') continue
    if (field.form !== 'value') throw fault(atField(path, name), 'the field is missing')
    const value = reader.decode(field, undefined, atField(path, name))
    if (value !== undefined) setField(fields, name, value)
  }
  for (const [name, initial] of shape.transient) setField(fields, name, initial)
  // An upgrade may convert many entities, and many structs may hold the same ones.
  const struct = shape.older.upgrade?.(fields, (count) => shape.budget.spend(count, path)) ?? fields
  if (struct !== fields) reader.markOutdated?.()
  return struct
}

/** What a version of a timeline may cost beyond its own cells: it is compared with another along a few paths. */
const CELLS_PER_TIMELINE = 64

/** Runs one of `Timeline`'s checks within the budget. */
export const checkedTimeline = <A>(
  { budget }: CompiledStruct,
  path: Path,
  check: (spend: (steps: number) => void) => Either<string, A>,
): A => {
  budget.earn(CELLS_PER_TIMELINE)
  const result = check((steps) => budget.spend(steps, path))
  if (result._tag === 'Left') throw fault(path, `not a valid Timeline: ${result.left}`)
  return result.right
}
