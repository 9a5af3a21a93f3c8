/**
 * Every module that needs no optional peer, as a namespace. `Codec`, `Store`, `Redux` and `Arbitrary` have only their
 * own entry points.
 *
 * @module
 */
export * as BTree from './BTree/index.js'
export * as BTreeMultiMap from './BTreeMultiMap/index.js'
export * as BTreeSeq from './BTreeSeq/index.js'
export * as BTreeSet from './BTreeSet/index.js'
export * as Cursor from './Cursor.js'
export * as Debug from './Debug/index.js'
export * as Measure from './Measure.js'
export * as NonEmptyBTree from './NonEmptyBTree.js'
export * as Order from './Order.js'
export * as Patch from './Patch/index.js'
export * as Shape from './Shape/index.js'
export * as Timeline from './Timeline/index.js'
export * as View from './View/index.js'
export type { Collection } from './internal/types.js'
