// Decodes the values that one load meets. The shape that wrote them may have been finer or coarser than the reader's.
import type { Path } from '../base/path.js'
import { anyJson } from '../Shape/private.js'
import { plainReader, type ValueReader } from './check.js'
import type { CompiledShape, CompiledValue } from './compile.js'
import { copier } from './copy.js'
import { expansionCheck } from './size.js'

export class Decoder {
  private copy: ReturnType<typeof copier> | undefined = undefined
  private checkExpansion: ReturnType<typeof expansionCheck> | undefined = undefined

  constructor(private readonly decodeValue: ValueReader['decode'] = plainReader.decode) {}

  /** Data that was stored as one value. If the shape is finer now, the value is read as `Codec.plain` would read it. */
  whole(shape: CompiledShape, input: unknown, path: Path): unknown {
    if (shape.form === 'value') return this.decodeValue(shape, input, path)
    return (this.copy ??= copier(this.decodeValue, 'decode'))(shape, input, path)
  }

  /** A value that has been put together from the parts of a finer shape. Its members are still encoded. */
  assembled(shape: CompiledValue, input: unknown, path: Path): unknown {
    if (shape.codec === anyJson) return input
    this.checkExpansion ??= expansionCheck()
    this.checkExpansion(input, path)
    return this.decodeValue(shape, input, path)
  }
}
