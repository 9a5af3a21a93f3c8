// redux-undo's helpers for the options `filter` and `groupBy`.
import type { Action, UnknownAction } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import type { Group, Timeline } from '../../Timeline/index.js'

/**
 * Whether an action makes a step. It gets the state after the action, and the timeline before it.
 *
 * @category model
 */
export type FilterFunction<S = unknown, A extends Action = UnknownAction> = (
  action: A,
  state: S,
  timeline: Timeline<S>,
) => boolean

/**
 * An action's group, if it has one. Actions in a row with the same group make one step.
 *
 * @category model
 */
export type GroupByFunction<S = unknown, A extends Action = UnknownAction> = (
  action: A,
  state: S,
  timeline: Timeline<S>,
) => Group | null | undefined

export const listOfTypes = (types: string | readonly string[]): readonly string[] => {
  const list: readonly unknown[] = Array.isArray(types) ? types : [types]
  if (list.every((type) => typeof type === 'string')) return list
  throw new TypeError(`Expected an action type or an array of them, but got ${describe(types)}`)
}

/**
 * O(types). A `filter` for `undoable`: only actions of these types make steps.
 *
 * @example
 * assert.ok(Redux.includeAction(['add', 'remove'])({ type: 'add' }))
 *
 * @category undo
 */
export const includeAction = (types: string | readonly string[]): ((action: Action) => boolean) => {
  const list = listOfTypes(types)
  return ({ type }) => list.includes(type)
}

/**
 * O(types). A `filter` for `undoable`: actions of these types make no steps.
 *
 * @example
 * assert.ok(!Redux.excludeAction('select')({ type: 'select' }))
 *
 * @category undo
 */
export const excludeAction = (types: string | readonly string[]): ((action: Action) => boolean) => {
  const isListed = includeAction(types)
  return (action) => !isListed(action)
}

/**
 * O(filters). A `filter` for `undoable`: an action makes a step only if all these filters return `true`.
 *
 * @example
 * const filter = Redux.combineFilters(Redux.excludeAction('select'), (_action, count: number) => count > 0)
 * assert.ok(!filter({ type: 'add' }, 0, Timeline.of(0)))
 *
 * @category undo
 */
export const combineFilters =
  <S, A extends Action = UnknownAction>(...filters: ReadonlyArray<FilterFunction<S, A>>): FilterFunction<S, A> =>
  (action, state, timeline) =>
    filters.every((filter) => filter(action, state, timeline))

/**
 * O(types). A `groupBy` for `undoable`: consecutive actions of the same listed type make one step.
 *
 * @example
 * assert.strictEqual(Redux.groupByActionTypes('drag')({ type: 'drag' }), 'drag')
 *
 * @category undo
 */
export const groupByActionTypes = (types: string | readonly string[]): ((action: Action) => string | null) => {
  const isListed = includeAction(types)
  return (action) => (isListed(action) ? action.type : null)
}
