/**
 * An immutable sorted map in which a key may repeat. Entries of equal keys stay in the order of their insertion, each
 * with its own key. Sizes, positions and ranges count single entries, and no cost depends on how many share a key.
 *
 * A multimap is plain data and does not hold its `Ord`: pass the same one to every function, or bind it with
 * {@link withOrd}. In costs, n is the size of the multimap, or of the larger of two, and m that of the smaller.
 *
 * @module
 */
export type { OutOfOrder } from '../core/write/load.js'
export type { Options } from '../core/node/widths.js'
export type { Prefix } from '../core/read/prefix.js'
export type { Range } from '../core/read/range.js'
export type { Sequence, Traverse, TraverseWithIndex, Wilt, Wither } from '../internal/effect-types.js'
export type { BTree, BTreeMultiMap, Entry, Holding, KeyAfter, KeyOf } from '../internal/types.js'
export * from './bound.js'
export * from './build.js'
export * from './combine.js'
export * from './edit.js'
export * from './fold.js'
export * from './instances.js'
export * from './query.js'
export * from './slice.js'
export * from './transform.js'
