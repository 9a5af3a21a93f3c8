/**
 * An immutable list, with the names of fp-ts's `ReadonlyArray`, that inserts, deletes, splits and joins anywhere in
 * O(log n). It stores no keys, and is plain data. An edit that changes nothing gives the very same sequence.
 *
 * A position that is out of range or no integer gives `none`, and a count is clamped. Sharing lets a sequence be far
 * longer than memory could hold; past `Number.MAX_SAFE_INTEGER` elements, a `RangeError` is thrown.
 *
 * @module
 */
export type { Options } from '../core/node/widths.js'
export type { Sequence, Traverse, TraverseWithIndex, Wilt, Wither } from '../internal/effect-types.js'
export type { BTreeSeq, Holding } from '../internal/types.js'
export * from './build.js'
export * from './edit.js'
export * from './find.js'
export * from './fold.js'
export * from './instances.js'
export * from './query.js'
export * from './reorder.js'
export * from './slice.js'
export * from './span.js'
export * from './transform.js'
export * from './zip.js'
