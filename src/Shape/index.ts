/**
 * Says where the trees are in a state. That gives the state's equality, diff and merge, and lets `Codec` and `Store`
 * save it with its sharing intact. Where a codec is left out, any JSON value will do.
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
