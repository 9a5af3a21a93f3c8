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

export const fieldShape = (shape: CompiledStruct, name: string): CompiledShape =>
  shape.fields.get(name) ?? shape.unlisted

/** The fields that are read and written. */
export const storedNames = ({ older: { retired } }: CompiledStruct, struct: Fields): string[] =>
  retired ? Object.keys(struct).filter((name) => !retired.includes(name)) : Object.keys(struct)

/** A struct in the format that this release writes. */
export const upgraded = ({ older: { upgrade } }: CompiledStruct, struct: unknown): unknown =>
  upgrade ? upgrade(struct) : struct

/** Completes the fields that were read. One may be absent only if its codec takes `undefined`, perhaps for a default. */
export const structOf = (
  shape: CompiledStruct,
  entries: ReadonlyArray<readonly [string, unknown]>,
  path: Path,
  reader: ValueReader = plainReader,
): unknown => {
  const fields = Object.fromEntries(entries)
  for (const [name, field] of shape.fields) {
    if (hasOwn(fields, name) || name === shape.optional) continue
    if (field.form !== 'value') throw fault(atField(path, name), 'the field is missing')
    const value = reader.decode(field, undefined, atField(path, name))
    if (value !== undefined) setField(fields, name, value)
  }
  const struct = upgraded(shape, fields)
  if (struct === fields) return struct
  reader.markOutdated?.()
  // An upgrade may go through whatever the old fields hold, and many structs may hold the same.
  for (const field of Object.values(fields)) if (Array.isArray(field)) shape.budget.spend(field.length, path)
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
