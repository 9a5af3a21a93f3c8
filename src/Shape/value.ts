// Apart from the other shapes, so that Redux can use it without loading their comparisons.
import { anyJson, codecOf, shapeOf, type Shape, type ValueCodec } from './descriptor.js'
import { codecDiffer, valueDiffer } from './differ/whole.js'
import { withDiffer } from './merges.js'

export const valueShape = <A>(codec: ValueCodec<unknown>): Shape<A> =>
  withDiffer(shapeOf({ form: 'value', codec }), codec === anyJson ? valueDiffer : codecDiffer(codec))

/**
 * O(1). The shape of anything that counts as a single value. It is compared by content, and a merge never looks inside
 * it. It is saved through `codec`, or as JSON if you pass none.
 *
 * @example
 * const title = Codec.plain(Shape.value(t.string))
 * assert.deepStrictEqual(title.decode('Draft'), E.right('Draft'))
 *
 * @category states
 */
export const value = <A>(codec?: ValueCodec<A>): Shape<A> =>
  valueShape(codec === undefined ? anyJson : codecOf(codec, 'The argument of Shape.value'))
