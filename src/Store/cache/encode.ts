// Encodes one part, and notes whether decoding it would return the same data.
// Each value is decoded again here, so that a value that cannot be loaded fails the save.
import { isObject } from '../../base/isObject.js'
import { asFault } from '../../base/fault.js'
import type { Path } from '../../base/path.js'
import { checkKeyOrder, encodeValue, isLiteral, isRecord } from '../../saving/index.js'
import {
  partOf,
  passes,
  plainReader,
  presentShape,
  recordOf,
  structOf,
  toJson,
  type Place,
} from '../../saving/index.js'
import type { Cell, Part, CompiledShape, PartWriter, CompiledStruct, CompiledValue } from '../../saving/index.js'
import { hasOnlyTreeFields } from '../../internal/storedNodes.js'
import { isStoredField } from '../../Timeline/private.js'
import { bytesOf, fingerprintsIn } from '../format/lines.js'
import { indistinguishable, ValueList, type ValueTable } from './valueTable.js'

/** The data in memory that one part stores: a node, a struct, an array or a value. */
export interface PartData {
  readonly shape: CompiledShape
  readonly data: unknown
  readonly path: Path
}

/** For each listed value, the object that a load may give for it, if there is one, and its codec. */
interface Reusable {
  readonly values: Array<object | undefined>
  readonly codecs: Array<CompiledValue['codec']>
}

export interface Encoded {
  readonly bytes: Uint8Array
  /** Covers this part only, and not its descendants. */
  readonly reuseOnLoad: boolean
  readonly reusable: Reusable
}

/** Stands for a field that is `undefined`, until it is left out. */
const ABSENT: Cell = []

class PartEncoder implements PartWriter {
  readonly branchKeys = true
  readonly texts: string[] = []
  readonly reusable: Reusable = { values: [], codecs: [] }
  reuseOnLoad = true

  constructor(readonly ref: PartWriter['ref']) {}

  cell(shape: CompiledValue, value: unknown, path: Path, place: Place): Cell {
    try {
      const encoded = encodeValue(shape.codec, value, path, true)
      if (encoded === undefined && place === 'field') return ABSENT
      if (encoded === undefined && place === 'withDefault') {
        this.roundTrips(shape, value, encoded, path)
        return []
      }
      if (isObject(value) || !isLiteral(encoded)) return this.list(shape, value, encoded, path)
      this.roundTrips(shape, value, encoded, path)
      return encoded
    } catch (error) {
      throw asFault(error, path)
    }
  }

  private list(shape: CompiledValue, value: unknown, encoded: unknown, path: Path): Cell {
    const { text, isExact } = toJson(encoded, path)
    const roundTrips = this.roundTrips(shape, value, isExact ? encoded : JSON.parse(text), path)
    this.reusable.values.push(roundTrips && shape.immutable && isObject(value) ? value : undefined)
    this.reusable.codecs.push(shape.codec)
    return [this.texts.push(text) - 1]
  }

  private roundTrips(shape: CompiledValue, value: unknown, stored: unknown, path: Path): boolean {
    const back = plainReader.decode(shape, stored, path)
    checkKeyOrder(shape, value, back, path)
    if (Object.is(value, back) || passes(() => indistinguishable(value, back))) return true
    return (this.reuseOnLoad = false)
  }
}

/** Throws where a field is left out that its codec cannot do without. */
const structRoundTrips = (shape: CompiledStruct, data: unknown, names: readonly string[], path: Path): boolean => {
  const fields = isRecord(data) ? data : {}
  const written = recordOf(names, (name) => fields[name])
  const back = structOf(shape, written, path)
  if (shape.form === 'timeline')
    return Object.keys(fields).every(isStoredField) && Object(back).present === fields.present
  return indistinguishable(data, back)
}

/** The part as it is written, and whether the object around its members would come back as it is. */
const finish = ({ shape, data, path }: PartData, part: Part): readonly [Part, boolean] => {
  if ((shape.form === 'struct' || shape.form === 'timeline') && (part[0] === 'struct' || part[0] === 'timeline')) {
    const cells = part[1]
    const names = Object.keys(cells).filter((name) => cells[name] !== ABSENT)
    return [[shape.form, recordOf(names, (name) => cells[name])], structRoundTrips(shape, data, names, path)]
  }
  if (shape.form === 'array') return [part, Array.isArray(data) && indistinguishable(data, Array.from(data))]
  return [part, shape.form !== 'tree' || hasOnlyTreeFields(data)]
}

export const encodePart = (job: PartData, ref: PartWriter['ref']): Encoded => {
  const { data, path } = job
  const shape = presentShape(job.shape, data)
  const encoder = new PartEncoder(ref)
  const [part, roundTrips] = finish({ shape, data, path }, partOf(shape, data, path, encoder))
  const { texts, reuseOnLoad, reusable } = encoder
  return { bytes: bytesOf(part, texts), reuseOnLoad: reuseOnLoad && roundTrips, reusable }
}

/** Lets later loads reuse the objects of a part, for as long as the returned list is kept. */
export const cacheValues = (table: ValueTable, { bytes, reusable }: Encoded): ValueList | undefined => {
  if (reusable.values.length === 0) return undefined
  const list = new ValueList()
  fingerprintsIn(bytes).forEach((fingerprint, position) => {
    const value = reusable.values[position]
    if (value === undefined) return
    list.keys.push(table.keyOf(reusable.codecs[position], fingerprint))
    list.values.push(value)
  })
  table.addLater(list)
  return list
}
