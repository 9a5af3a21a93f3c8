/**
 * What changed between versions of a `BTree`: diffs as plain data, and three-way merges. Where a function takes an `Eq`
 * of values, it defaults to `Object.is`, and is asked only about values that are not identical.
 *
 * @module
 */
export type { Prefix } from '../core/read/prefix.js'
export type { Range } from '../core/read/range.js'
export type { BTree, Holding, KeyAfter } from '../internal/types.js'
export * from './apply.js'
export * from './bound.js'
export * from './byContent.js'
export * from './diff.js'
export * from './merge.js'
export type { Change, Conflict, Patch } from './model.js'
