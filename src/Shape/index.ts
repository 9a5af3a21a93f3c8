/**
 * A shape describes a state: where its trees are, and which parts count as a single value. From a shape you get the
 * state's equality, diff and merge. `Codec` and `Store` use it to save the state without repeating what versions share.
 *
 * Wherever you leave out a codec, any JSON value is accepted.
 *
 * @module
 */
export type { BTree, BTreeMultiMap, BTreeSeq, BTreeSet, NonEmptyBTree } from '../internal/types.js'
export type { Shape, ValueCodec } from './descriptor.js'
export * from './shapes.js'
export { value } from './value.js'
export * from './fields.js'
export * from './keyed.js'
export * from './compare.js'
export * from './apply/apply.js'
