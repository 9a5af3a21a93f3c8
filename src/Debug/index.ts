/**
 * Checks, counts and draws the nodes of any collection. The drawings are for people: their exact text may change.
 *
 * @module
 */
export type { BTreeSeq, Collection } from '../internal/types.js'
export type { Problem } from '../core/node/validate.js'
export * from './check.js'
export * from './dot.js'
export type { DrawOptions, Trees } from './picture.js'
export * from './svg.js'
export * from './text.js'
