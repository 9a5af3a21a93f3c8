/**
 * An immutable sorted set, with the names of fp-ts's `ReadonlySet`. It stores no values, so it is smaller than a map.
 * An edit that changes nothing gives the very same set, and of two equal elements the one already there stays.
 *
 * A set is plain data and does not hold its `Ord`: pass the same one to every function, or bind it with
 * {@link withOrd}. In costs, n is the size of the set, or of the larger of two, and m that of the smaller.
 *
 * @module
 */
export type { OutOfOrder } from '../core/write/load.js'
export type { Options } from '../core/node/widths.js'
export type { Prefix } from '../core/read/prefix.js'
export type { Range } from '../core/read/range.js'
export type { BTree, BTreeSet, KeyAfter, KeyOf } from '../internal/types.js'
export * from './bound.js'
export * from './build.js'
export * from './combine.js'
export * from './edit.js'
export * from './instances.js'
export * from './query.js'
export * from './slice.js'
export * from './transform.js'
