/**
 * An immutable map, sorted by key. Every edit gives a new tree that shares all unchanged nodes with the old one, and an
 * edit that changes nothing gives the very same tree.
 *
 * A tree is plain data and does not hold its `Ord`: pass the same one to every function, or bind it with
 * {@link withOrd}. In costs, n is the size of the tree, or of the larger of two, and m that of the smaller.
 *
 * @module
 */
export type { OutOfOrder } from '../core/write/load.js'
export type { Options } from '../core/node/widths.js'
export type { Prefix } from '../core/read/prefix.js'
export type { Range } from '../core/read/range.js'
export type { Sequence, Traverse, TraverseWithIndex, Wilt, Wither } from '../internal/effect-types.js'
export type { BTree, Entry, Holding, KeyAfter, KeyOf } from '../internal/types.js'
export * from './bound.js'
export * from './build.js'
export * from './bulk.js'
export * from './combine.js'
export * from './compare.js'
export * from './edit.js'
export * from './effects.js'
export * from './fold.js'
export * from './instances.js'
export * from './merge.js'
export * from './position.js'
export * from './query.js'
export * from './read.js'
export * from './slice.js'
export * from './transform.js'
