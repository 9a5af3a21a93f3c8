import { equalUnder } from '../base/equalByContent.js'
import { same } from '../base/immer/identity.js'

/** Whether two states are one, or were before JSON parted them. */
export const isCopy = (a: unknown, b: unknown): boolean => same(a, b) || equalUnder({ asJson: true }, a, b)
