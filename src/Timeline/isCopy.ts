import { same } from '../base/immer/identity.js'
import { equalAsJson } from '../internal/equalValues.js'

/** Whether two states are one, or were before JSON parted them. */
export const isCopy = (a: unknown, b: unknown): boolean => same(a, b) || equalAsJson(a, b)
