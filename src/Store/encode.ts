// Encodes one piece of a state as a record, and notes whether decoding that would give the piece back.
// Each value is decoded again here, since a load is too late to learn that it cannot be.
import { isObject } from '../base/isObject.js'
import { asFault } from '../base/fault.js'
import type { Path } from '../base/path.js'
import {
  isLiteral,
  isRecord,
  toJson,
  checkPlace,
  decodeValue,
  upgraded,
  withAbsentFields,
  partOf,
  type Cell,
  type Part,
  type Plan,
  type StructPlan,
  type ValuePlan,
  type Sink,
} from '../saving/index.js'
import { hasOnlyTreeFields } from '../internal/storedNodes.js'
import { isStoredField } from '../Timeline/private.js'
import { holds, indistinguishable } from './indistinguishable.js'
import { bytesOf, fingerprintsIn } from './lines.js'
import { ValueList, type ValueTable } from './values.js'

export interface Piece {
  readonly plan: Plan
  readonly piece: unknown
  readonly path: Path
}

/** For each listed value, the object that a load may give for it, if there is one, and its codec. */
interface Reusable {
  readonly values: Array<object | undefined>
  readonly codecs: Array<ValuePlan['codec']>
}

export interface Encoded {
  readonly bytes: Uint8Array
  /** Of this part alone, whatever holds for those that it refers to. */
  readonly decodesToPiece: boolean
  readonly reusable: Reusable
}

/** Stands for a field that is `undefined`, until it is left out. */
const ABSENT: Cell = []

class PartEncoder implements Sink {
  readonly branchKeys = true
  readonly texts: string[] = []
  readonly reusable: Reusable = { values: [], codecs: [] }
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
    this.reusable.values.push(comesBack && plan.immutable && isObject(value) ? value : undefined)
    this.reusable.codecs.push(plan.codec)
    return [this.texts.push(text) - 1]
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

export const encodePiece = (job: Piece, ref: Sink['ref']): Encoded => {
  const { plan, piece, path } = job
  const encoder = new PartEncoder(plan.form === 'struct' || plan.form === 'timeline', ref)
  const [part, comesBack] = finish(job, partOf(plan, piece, path, encoder))
  const { texts, decodesToPiece, reusable } = encoder
  return { bytes: bytesOf(part, texts), decodesToPiece: decodesToPiece && comesBack, reusable }
}

/** Makes the objects of a record known to later loads, for as long as the list that it gives is kept. */
export const enterValues = (table: ValueTable, { bytes, reusable }: Encoded): ValueList | undefined => {
  if (reusable.values.length === 0) return undefined
  const list = new ValueList()
  fingerprintsIn(bytes).forEach((fingerprint, position) => {
    const value = reusable.values[position]
    if (value !== undefined) table.add(list, table.keyOf(reusable.codecs[position], fingerprint), value)
  })
  return list
}
