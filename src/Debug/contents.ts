// What a person means by the contents of our values: entries, entities and steps, without the nodes that hold them.
import * as BT from '../BTree/index.js'
import * as Cursor from '../Cursor.js'
import type { Timeline } from '../Timeline/index.js'
import { FORMAT as TIMELINE_FORMAT, newestSteps } from '../Timeline/private.js'
import { isObject } from '../base/isObject.js'
import { inInsertionOrder, isTable, rowsIn, type Table } from '../entityTable/index.js'
import { entriesBetween, isCollection } from '../internal/anyCollection.js'
import type { Collection } from '../internal/types.js'

/** What is shown as a list. */
export type Listed = Collection<unknown, unknown> | Table

/** What is shown as an object. */
export type Composite = Timeline<unknown> | Cursor.Cursor<unknown, unknown>

// These tests are strict, so that a user's look-alike, or a later release's format, is shown as it stands.

export const isListed = (value: unknown): value is Listed => isCollection(value) || isTable(value)

export const isComposite = (value: unknown): value is Composite =>
  isObject(value) &&
  (value._tag === 'Timeline'
    ? value.format === TIMELINE_FORMAT && isCollection(value.steps) && isCollection(value.line)
    : value._tag === 'Cursor' && isCollection(value.tree) && isObject(value.path))

export const sizeOf = (listed: Listed): number => (listed._tag === 'EntityTable' ? rowsIn(listed) : listed).size

/** O(log n + limit). The first entries or elements. Of a table, the entities with the first ids, in insertion order. */
export const itemsOf = (listed: Listed, limit = Infinity): readonly unknown[] => {
  if (listed._tag === 'EntityTable')
    return inInsertionOrder(BT.takeLeft(limit)(rowsIn(listed))).map((row) => row.entity)
  const entries = entriesBetween(listed, 0, Math.min(limit, listed.size))
  if (listed._tag === 'BTreeSet') return entries.map(([key]) => key)
  return listed._tag === 'BTreeSeq' ? entries.map(([, value]) => value) : entries
}

/** Stands in a list for what a limit left out. */
export const leftOut = (count: number): string[] => (count > 0 ? [`… ${count} more`] : [])

/** A cursor's place and tree, or a timeline's present and its newest steps. */
export const fieldsOf = (composite: Composite, limit = Infinity, withStates = true): object => {
  if (composite._tag === 'Cursor') return { index: Cursor.index(composite), tree: Cursor.tree(composite) }
  const { steps, older } = newestSteps(composite, limit)
  const shown = steps.map(({ step, state }) => (withStates ? { ...step, state } : step))
  return { present: composite.present, steps: [...leftOut(older), ...shown] }
}
