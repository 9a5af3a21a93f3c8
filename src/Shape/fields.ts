// Shapes that say more about a field: that it may be missing, has a default, or is never stored.
import { describe } from '../base/describe.js'
import { isPlainObject } from '../base/kinds.js'
import { descriptorOf, differOf, shapeOf, type Shape } from './descriptor.js'
import { optionalDiffer, transientDiffer } from './differ/optional.js'
import { withDiffer } from './merges.js'
import { forAutosave } from './transient.js'

/**
 * O(1). The shape of a value that may also be `null`, `undefined` or an absent field. When every version has a value,
 * the values are compared and merged by `shape`.
 *
 * @example
 * type Editor = { draft: { title: string; body: string } | null }
 * const merge = Shape.merge3(Shape.struct<Editor>({ draft: Shape.optional(Shape.struct({})) }))
 * const draft = { title: 'Tea', body: '' }
 * const ours = { draft: { ...draft, title: 'Green tea' } }
 * const theirs = { draft: { ...draft, body: 'Steep briefly' } }
 * assert.deepStrictEqual(
 *   merge({ base: { draft }, ours, theirs }),
 *   E.right({ draft: { title: 'Green tea', body: 'Steep briefly' } }),
 * )
 *
 * @category states
 */
export const optional = <A, S = A | null | undefined>(
  shape: Shape<A> & NoInfer<Shape<NonNullable<S>> | Shape<S>>,
): Shape<S> => {
  const inner = descriptorOf(shape, 'The argument of Shape.optional')
  return withDiffer(shapeOf({ form: 'optional', inner }), optionalDiffer(differOf(inner)))
}

/**
 * O(1). The same shape, for a struct or an adapter's state that has gained fields since it was stored. When a state is
 * loaded or decoded, each field of `defaults` that it lacks gets that value. Usually `defaults` is the initial state.
 *
 * @example
 * type Settings = { theme: string; fontSize: number }
 * const settings = Shape.withDefaults(Shape.struct<Settings>({}), { theme: 'light', fontSize: 14 })
 * assert.deepStrictEqual(Codec.plain(settings).decode({ theme: 'dark' }), E.right({ theme: 'dark', fontSize: 14 }))
 *
 * @category states
 */
export const withDefaults = <S extends object>(shape: Shape<S>, defaults: NoInfer<Partial<S>>): Shape<S> => {
  const struct = descriptorOf(shape, 'The first argument of Shape.withDefaults')
  if (struct.form !== 'struct') {
    throw new TypeError("The first argument of Shape.withDefaults must be a struct's or an adapter's shape")
  }
  if (!isPlainObject(defaults)) throw new TypeError(`The defaults must be a plain object, not ${describe(defaults)}`)
  return shapeOf({ ...struct, defaults: { ...struct.defaults, ...defaults } })
}

/**
 * O(1). A field that is never stored, such as `status: 'loading'`. It loads as `initial`. Equality, diff and merge
 * ignore the field, and a merge keeps our value. Under `autosave` each tab has its own value.
 *
 * @example
 * type Search = { query: string; status: 'idle' | 'loading' }
 * const codec = Codec.shared(Shape.struct<Search>({ status: Shape.transient('idle') }))
 * const stored = codec.encode({ query: 'tea', status: 'loading' })
 * assert.deepStrictEqual(codec.decode(stored), E.right({ query: 'tea', status: 'idle' }))
 *
 * @category states
 */
export const transient = <Initial, A = Initial, Never extends never = never>(
  // `A` comes from the field's type where that is known, so that `'idle'` can start an `'idle' | 'loading'`.
  initial: [Never] extends [never] ? NoInfer<A> : Initial,
): Shape<A> => withDiffer(shapeOf({ form: 'transient', initial, forAutosave }), transientDiffer)
