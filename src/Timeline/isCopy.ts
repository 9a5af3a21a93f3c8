import { same } from '../base/immer/identity.js'
import { equalAsJson } from '../internal/equalValues.js'

/** Whether two states are the same, or are copies of each other, as after a round trip through JSON. */
export const isCopy = (a: unknown, b: unknown): boolean => same(a, b) || equalAsJson(a, b)
