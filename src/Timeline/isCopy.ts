import { AS_JSON, equalUnder } from '../base/equalByContent.js'
import { same } from '../base/immer/identity.js'

/**
 * Whether two states are the same, or are copies of each other, as after a round trip through JSON. A copy of a tree has
 * the same nodes, so comparing the states as plain data is enough, and keeps the two-tree walker out of the bundle.
 */
export const isCopy = (a: unknown, b: unknown): boolean => same(a, b) || equalUnder(AS_JSON, a, b)
