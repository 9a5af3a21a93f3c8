// The shape of a list whose items have ids.
import { assertFunction } from '../base/assertFunction.js'
import { describe } from '../base/describe.js'
import { knownOptions } from '../base/knownOptions.js'
import type { BTreeSeq } from '../internal/types.js'
import { descriptorOf, differOf, type Descriptor, type Shape } from './descriptor.js'
import { keyedListDiffer } from './differ/keyedList.js'
import { arrayKind, seqKind } from './differ/listKind.js'
import { withDiffer } from './merges.js'

type ItemOf<L> = L extends readonly (infer A)[] ? A : L extends BTreeSeq<infer A> ? A : never

/**
 * O(1). A `seq(…)` or an `array(…)` whose items have ids. Versions of the list are matched by id, so an item's content
 * and its place merge separately, and two sides can add items at the same place. It is stored exactly as `list` is.
 *
 * `id` returns an item's id, a string or a number. By default an item is its own id. With `exclusive: true`, an id is in
 * at most one of the lists that use this very shape object, so an item can move between those lists.
 *
 * Between versions of a sequence, a diff or a merge costs O(d log n) for d changes. Otherwise it costs O(n log n).
 *
 * @example
 * type Task = { id: string; done: boolean }
 * const merge = Shape.merge3(Shape.keyed(Shape.array(Shape.struct<Task>({})), { id: (task) => task.id }))
 * const [tea, milk] = [{ id: 'tea', done: false }, { id: 'milk', done: false }]
 * const merged = merge({ base: [tea, milk], ours: [milk, tea], theirs: [{ ...tea, done: true }, milk] })
 * assert.deepStrictEqual(merged, E.right([milk, { id: 'tea', done: true }]))
 *
 * @category collections
 */
export const keyed = <L extends readonly unknown[] | BTreeSeq<unknown>>(
  list: Shape<L>,
  options: {
    id?(item: ItemOf<NoInfer<L>>): string | number
    readonly exclusive?: boolean | undefined
  } = {},
): Shape<L> => {
  const shape = descriptorOf(list, 'The first argument of Shape.keyed')
  if (shape.form !== 'array' && !(shape.form === 'tree' && shape.kind === 'BTreeSeq')) {
    throw new TypeError('The first argument of Shape.keyed must be a Shape.seq or a Shape.array')
  }
  const { id = (item: unknown) => item, exclusive = false } = knownOptions(options, ['id', 'exclusive'])
  assertFunction('id', id)
  if (typeof exclusive !== 'boolean') throw new TypeError(`exclusive must be a boolean, not ${describe(exclusive)}`)
  const keyed = { id, exclusive }
  const result: Descriptor = { ...shape, keyed }
  const differ =
    shape.form === 'array'
      ? keyedListDiffer(arrayKind(differOf(shape.item)), keyed)
      : keyedListDiffer(seqKind(shape, differOf(shape.value!)), keyed)
  return withDiffer<L>(result, differ)
}
