// Encodes one piece of a state as a record, and notes whether decoding that would give the piece back.
// Each value is decoded again here, since a load is too late to learn that it cannot be.
import { isObject } from '../base/isObject.js'
import { asFault, type Path } from '../Shape/fault.js'
import { isLiteral, isRecord, toJson } from '../Shape/json.js'
import { checkPlace, decodeValue } from '../Shape/saving/check.js'
import type { Cell, Part } from '../Shape/saving/parts.js'
import { upgraded, type Plan, type StructPlan, type ValuePlan } from '../Shape/saving/plan.js'
import { withAbsentFields } from '../Shape/saving/read.js'
import { partOf, type Sink } from '../Shape/saving/write.js'
import { hasOnlyTreeFields } from '../internal/storedNodes.js'
import { isStoredField } from '../Timeline/stored.js'
import { holds, indistinguishable } from './indistinguishable.js'
import { bytesOf, fingerprintsIn } from './lines.js'
import { ValueList, type ValueTable } from './values.js'

export interface Piece {
  readonly plan: Plan
  readonly piece: unknown
  readonly path: Path
}

export interface Encoded {
  readonly bytes: Uint8Array
  /** Of this part alone, whatever holds for those that it refers to. */
  readonly decodesToPiece: boolean
  readonly values: ValueList | undefined
}

/** Stands for a field that is `undefined`, until it is left out. */
const ABSENT: Cell = []

/** An object that a load may give for the text at this position. */
interface Reusable {
  readonly codec: ValuePlan['codec']
  readonly value: object
  readonly position: number
}

class PartEncoder implements Sink {
  readonly branchKeys = true
  readonly texts: string[] = []
  readonly reusable: Reusable[] = []
  decodesToPiece = true

  constructor(
    private readonly hasFields: boolean,
    readonly ref: Sink['ref'],
  ) {}

  cell(plan: ValuePlan, value: unknown, path: Path): Cell {
    try {
      const encoded = plan.codec.encode(value)
      if (encoded === undefined && this.hasFields) return ABSENT
      if (isObject(value) || !isLiteral(encoded)) return this.list(plan, value, encoded, path)
      this.comesBack(plan, value, encoded, path)
      return encoded
    } catch (error) {
      throw asFault(error, path)
    }
  }

  private list(plan: ValuePlan, value: unknown, encoded: unknown, path: Path): Cell {
    const { text, isExact } = toJson(encoded, path)
    const comesBack = this.comesBack(plan, value, isExact ? encoded : JSON.parse(text), path)
    const position = this.texts.push(text) - 1
    if (comesBack && plan.immutable && isObject(value)) this.reusable.push({ codec: plan.codec, value, position })
    return [position]
  }

  private comesBack(plan: ValuePlan, value: unknown, stored: unknown, path: Path): boolean {
    const back = decodeValue(plan.codec, stored, path)
    checkPlace(plan, value, back, path)
    if (Object.is(value, back) || holds(() => indistinguishable(value, back))) return true
    return (this.decodesToPiece = false)
  }
}

/** Throws where a field is left out that its codec cannot do without. */
const structComesBack = (plan: StructPlan, piece: unknown, names: readonly string[], path: Path): boolean => {
  const fields = isRecord(piece) ? piece : {}
  const written = names.map((name): [string, unknown] => [name, fields[name]])
  const back = withAbsentFields(plan, written, path)
  if (plan.form === 'timeline') return Object.keys(fields).every(isStoredField) && back.present === fields.present
  return upgraded(plan, piece) === piece && indistinguishable(piece, back)
}

/** The part as it is written, and whether the object around its members would come back as it is. */
const finish = ({ plan, piece, path }: Piece, part: Part): readonly [Part, boolean] => {
  if ((plan.form === 'struct' || plan.form === 'timeline') && (part[0] === 'struct' || part[0] === 'timeline')) {
    const cells = Object.entries(part[1]).filter(([, cell]) => cell !== ABSENT)
    const names = cells.map(([name]) => name)
    return [[plan.form, Object.fromEntries(cells)], structComesBack(plan, piece, names, path)]
  }
  if (plan.form === 'array') return [part, Array.isArray(piece) && indistinguishable(piece, Array.from(piece))]
  return [part, plan.form !== 'tree' || hasOnlyTreeFields(piece)]
}

const enter = (table: ValueTable, reusable: readonly Reusable[], bytes: Uint8Array): ValueList | undefined => {
  if (reusable.length === 0) return undefined
  const list = new ValueList()
  const fingerprints = fingerprintsIn(bytes)
  for (const { codec, value, position } of reusable) table.add(list, table.keyOf(codec, fingerprints[position]), value)
  return list
}

export const encodePiece = (table: ValueTable, job: Piece, ref: Sink['ref']): Encoded => {
  const { plan, piece, path } = job
  const encoder = new PartEncoder(plan.form === 'struct' || plan.form === 'timeline', ref)
  const [part, comesBack] = finish(job, partOf(plan, piece, path, encoder))
  const bytes = bytesOf(part, encoder.texts)
  return { bytes, decodesToPiece: encoder.decodesToPiece && comesBack, values: enter(table, encoder.reusable, bytes) }
}
