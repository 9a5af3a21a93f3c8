// For the library's own states, whose modules must not load io-ts.
//
// An object is kept shared between trees, and between versions, where it is a whole key or a whole value and goes
// through the very same codec. An object inside a key or a value is copied with it.
import { left, right } from '../base/fp.js'
import type { Check, EntryCheck, Shape, ValueCodec } from './descriptor.js'

/** The same shape, whose states must also pass a check whenever they are saved or decoded. */
export const withCheck = <S, K = never, A = never>(
  shape: Shape<S>,
  checks: { readonly check: Check<S> } | { readonly checkEntry: EntryCheck<K, A> },
): Shape<S> => ({ ...shape, ...checks })

/** A codec of values that are their own encoding. */
export const guardCodec = <A>(name: string, is: (input: unknown) => input is A): ValueCodec<A> => ({
  name,
  is,
  validate: (input, context) => (is(input) ? right(input) : left([{ value: input, context }])),
  encode: (value) => value,
})

/** Stands in for a codec that was left out. What JSON would not keep is refused when it is written. */
export const anyJson = /*#__PURE__*/ guardCodec('unknown', (_input): _input is unknown => true)
