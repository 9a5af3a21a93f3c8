// Decodes the values of one stored part, and notes whether encoding them would give the part back.
import { AS_JSON, equalUnder } from '../../base/equalByContent.js'
import { isObject } from '../../base/isObject.js'
import { describe } from '../../base/describe.js'
import { fault } from '../../base/fault.js'
import type { Path } from '../../base/path.js'
import { passes, type CompiledShape, type Decoder, type PartReader } from '../../saving/index.js'
import { fingerprintsIn, valuesIn } from '../format/lines.js'
import { indistinguishable, ValueList, type ValueTable } from './valueTable.js'

const NO_BYTES = /*#__PURE__*/ new Uint8Array()

const encodesTo = (shape: CompiledShape, value: unknown, input: unknown): boolean =>
  shape.form === 'value' && passes(() => equalUnder(AS_JSON, shape.codec.encode(value), input))

export class PartDecoder implements PartReader {
  skipOnSave = true
  values: ValueList | undefined = undefined
  private inputs: readonly unknown[] | undefined = undefined
  private fingerprints: readonly number[] | undefined = undefined

  /** A search builds no state, so it looks values up in the table, and adds none. */
  constructor(
    readonly decoder: Decoder,
    private readonly table: ValueTable,
    private bytes: Uint8Array,
    private readonly isSearch: boolean,
  ) {}

  markOutdated(): void {
    this.skipOnSave = false
  }

  decode(shape: CompiledShape, input: unknown, path: Path): unknown {
    const value = this.decoder.whole(shape, input, path)
    if (this.skipOnSave && !Object.is(value, input)) {
      this.skipOnSave = encodesTo(shape, value, input)
    }
    return value
  }

  listed(shape: CompiledShape, position: unknown, path: Path): unknown {
    const inputs = (this.inputs ??= valuesIn(this.bytes))
    if (inputs === undefined) throw fault(path, 'the values of its part are not one JSON text a line')
    if (typeof position !== 'number' || inputs[position] === undefined) {
      throw fault(path, `there is no value ${describe(position)}`)
    }
    const input = inputs[position]
    if (!shape.immutable) return this.decode(shape, input, path)
    const decodedBy = shape.form === 'value' ? shape.codec : shape
    const key = this.table.keyOf(decodedBy, (this.fingerprints ??= fingerprintsIn(this.bytes))[position])
    const found = this.table.find(key)
    const value = found === undefined ? this.decode(shape, input, path) : this.reuse(shape, found, input, path)
    if (isObject(value) && !this.isSearch) this.table.add((this.values ??= new ValueList()), key, value)
    return value
  }

  /** Lets go of all but the findings, since a load keeps its decoders until it ends. */
  close(): void {
    this.bytes = NO_BYTES
    this.inputs = this.fingerprints = undefined
  }

  private reuse(shape: CompiledShape, found: object, input: unknown, path: Path): unknown {
    if (encodesTo(shape, found, input)) return found
    const value = this.decode(shape, input, path)
    return passes(() => indistinguishable(found, value)) ? found : value
  }
}
