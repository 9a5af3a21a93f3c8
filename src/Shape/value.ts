// Apart from the other shapes, so that Redux can use it without loading their comparisons.
import { anyJson, codecOf, shapeOf, type Shape, type ValueCodec } from './descriptor.js'
import { codecDiffer, valueDiffer } from './differ/whole.js'
import { withDiffer } from './merges.js'

export const valueShape = <A>(codec: ValueCodec<unknown>): Shape<A> =>
  withDiffer(shapeOf({ form: 'value', codec }), codec === anyJson ? valueDiffer : codecDiffer(codec))

/**
 * O(1). Anything that is taken whole: compared by content, and saved through a codec or as JSON.
 *
 * @example
 * const title = Codec.plain(Shape.value(t.string))
 * assert.deepStrictEqual(title.decode('Draft'), E.right('Draft'))
 *
 * @category states
 */
export const value = <A>(codec?: ValueCodec<A>): Shape<A> =>
  valueShape(codec === undefined ? anyJson : codecOf(codec, 'The argument of Shape.value'))
