/**
 * Derived trees that follow their source at the cost of the change.
 *
 * A view is a function from one `BTree` to another, to be made once and used as a selector. Its first call costs as
 * much as computing the result outright. Each later call costs O(d log n) for the d entries that differ from the tree
 * of the call before, and O(1) for any tree that the view has seen and that is still alive, as after an undo. Make one
 * view for each source: two unrelated trees differ in everything.
 *
 * Callbacks must be pure. A view keeps its last source alive, and no earlier one.
 *
 * @module
 */
export type { BTree, NonEmptyBTree } from '../internal/types.js'
export { filter, filterMap, filterMapWithIndex, filterWithIndex } from './filter.js'
export { groupBy } from './groupBy.js'
export { join } from './join.js'
export { map, mapWithIndex } from './map.js'
export { sortBy } from './sortBy.js'
export { index, tryIndex, type DuplicateKey } from './uniqueIndex.js'
