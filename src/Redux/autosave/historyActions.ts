// Tells an undo from an edit. An edit means the same on any history. An undo would take back whatever came last there.
import type { Action } from '@reduxjs/toolkit'
import { isPlainObject } from '../../base/kinds.js'
import { hasMoved, isTimeline } from '../../Timeline/private.js'
import { handledActions } from '../undo/actions.js'

/** How many objects deep a timeline is looked for. */
const DEEPEST = 5

const hasMovedTimeline = (before: unknown, after: unknown, depth: number): boolean => {
  if (before === after || depth > DEEPEST || !isPlainObject(before) || !isPlainObject(after)) return false
  if (isTimeline(before) && isTimeline(after)) return hasMoved(before, after)
  return Object.keys(after).some((key) => hasMovedTimeline(before[key], after[key], depth + 1))
}

/** The effect counts too, since any reducer can call `Timeline.undo`. */
export const isHistoryAction = (action: Action, before: unknown, after: unknown): boolean =>
  !Object.is(before, after) && (handledActions.has(action) || hasMovedTimeline(before, after, 0))
