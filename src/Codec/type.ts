// Where faults become io-ts errors.
import * as t from 'io-ts'
import { left, right } from '../base/fp.js'
import { describe } from '../base/describe.js'
import { asFault, describeProblem, Fault, MAX_PROBLEMS, type Problem } from '../base/fault.js'
import { atField, stepsOf, type Path } from '../base/path.js'
import { encodeValue, passes } from '../saving/index.js'
import type { Shape, ValueCodec } from '../Shape/index.js'
import { descriptorOf, type Descriptor } from '../Shape/private.js'

/** A shape that has been checked, and still has the type of its states. */
export type ShapeOf<S> = Shape<S> & Descriptor

export const checkedShape = <S>(shape: Shape<S>, role: string): ShapeOf<S> => descriptorOf(shape, role)

/** The boundary between saving and the public types. The data must have passed all the checks of the shape. */
export const asState = <S>(_shape: Shape<S>, data: unknown): S => data as S

/** Most io-ts codecs encode a value as itself, which cannot expand it. */
export const encodeBy = (codec: ValueCodec<unknown>, value: unknown, path: Path): unknown =>
  codec.encode === t.identity ? value : encodeValue(codec, value, path, false)

/** Each error has a message, or `PathReporter` would stringify a value that may be huge or cyclic. */
const errorOf = ({ path, reason, value }: Problem, context: t.Context, start: number): t.ValidationError => {
  const steps = stepsOf(path).slice(start)
  const inner = steps.map((step) => ({ key: typeof step === 'string' ? step : describe(step), type: t.unknown }))
  return { value, context: [...context, ...inner], message: `Invalid value at ${describeProblem({ path, reason })}` }
}

/** A codec that returns as errors whatever `decode` throws. */
export const typeOf = <A, O>(
  name: string,
  is: (input: unknown) => boolean,
  decode: (input: unknown, path: Path) => NoInfer<A>,
  encode: (value: A) => O,
): t.Type<A, O> => {
  // io-ts 1 has another kind of Either.
  if (!('right' in t.success(null)))
    throw new Error('fp-ts-btree/Codec needs io-ts 2 or later, but an older one is installed')
  return new t.Type<A, O>(
    name,
    (input): input is A => passes(() => is(input)),
    (input, context) => {
      const outer = context.slice(1)
      const path = outer.reduce<Path>((parent, { key }) => atField(parent, key), null)
      try {
        return right(decode(input, path))
      } catch (error) {
        const problems = asFault(error, path).problems.slice(0, MAX_PROBLEMS)
        return left(problems.map((problem) => errorOf(problem, context, outer.length)))
      }
    },
    (value) => {
      try {
        return encode(value)
      } catch (error) {
        throw error instanceof Fault ? new TypeError(`Cannot encode ${error.message}`) : error
      }
    },
  )
}
