/**
 * Shows the entries of any collection in logs and tests, and checks, counts and draws its nodes. The drawings are for
 * people: their exact text may change.
 *
 * @module
 */
export type { BTreeSeq, Collection } from '../internal/types.js'
export type { Problem } from '../core/node/validate.js'
export * from './check.js'
export * from './dot.js'
export type { DrawOptions, Trees } from './picture.js'
export * from './equalityTester.js'
export * from './snapshotSerializer.js'
export * from './svg.js'
export * from './text.js'
export * from './toPlain.js'
