/**
 * Every module that needs no optional peer, as a namespace. `Codec`, `Store`, `Redux` and `Arbitrary` have only their
 * own entry points.
 *
 * @module
 */
import * as BTree from './BTree/index.js'
import * as BTreeMultiMap from './BTreeMultiMap/index.js'
import * as BTreeSeq from './BTreeSeq/index.js'
import * as BTreeSet from './BTreeSet/index.js'
import * as Cursor from './Cursor.js'
import * as Debug from './Debug/index.js'
import * as Measure from './Measure.js'
import * as NonEmptyBTree from './NonEmptyBTree.js'
import * as Order from './Order.js'
import * as Patch from './Patch/index.js'
import * as Shape from './Shape/index.js'
import * as Timeline from './Timeline/index.js'
import * as View from './View/index.js'

// React Native's Babel preset refuses `export * as`.
export {
  BTree,
  BTreeMultiMap,
  BTreeSeq,
  BTreeSet,
  Cursor,
  Debug,
  Measure,
  NonEmptyBTree,
  Order,
  Patch,
  Shape,
  Timeline,
  View,
}
export type { Collection } from './internal/types.js'
