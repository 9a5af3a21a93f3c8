// The rows of a table, and their insertion order: by `added`, and by key where two rows have the same number.
//
// The numbers only record an order. They may have gaps, and two states may number the same order differently.
import * as BT from '../BTree/index.js'
import { differencesOf } from '../internal/anyCollection.js'
import { sortedPositions } from '../internal/keyOrder.js'
import * as Measure from '../Measure.js'
import * as Order from '../Order.js'

/**
 * An entity as the adapter's trees hold it.
 *
 * @category model
 */
export interface Row<T> {
  /** Records the insertion order, which decides between entities that compare equal. A later entity has a greater number. */
  readonly added: number
  readonly entity: T
}

/** A row for each id, under the id's key. */
export type Rows<T = unknown> = BT.BTree<string, Row<T>>

/** The rows of one key in two versions. */
export interface RowChange<T> {
  readonly key: string
  readonly before: Row<T> | undefined
  readonly after: Row<T> | undefined
}

/** As in an object, `1` and `'1'` are one id. */
export const keyOf = (id: string | number): string => String(id)

const lookup = /*#__PURE__*/ BT.lookup(Order.string)

export const rowAt = <T>(rows: Rows<T>, key: string): Row<T> | undefined => {
  const row = lookup(key, rows)
  return row._tag === 'Some' ? row.value : undefined
}

/** O(n). */
export const inInsertionOrder = <T>(rows: Rows<T>): readonly Row<T>[] => {
  const all = BT.values(rows)
  // After a `setAll` the numbers are usually the positions, which spares a sort.
  const placed = new Array<Row<T>>(all.length)
  if (all.every((row) => row.added < all.length && !placed[row.added] && (placed[row.added] = row))) return placed
  const numbers = all.map((row) => row.added)
  sortedPositions(Order.number, numbers).forEach((position, at) => (placed[at] = all[position]))
  return placed
}

/** The greatest `added`, or -1. O(log n) after an edit. */
export const lastAdded: (rows: Rows) => number = /*#__PURE__*/ Measure.total(
  /*#__PURE__*/ Measure.make({ empty: -1, concat: Math.max })((_: string, row: Row<unknown>) => row.added),
)

/** O(changes × log n) between versions. In key order. */
export const changesBetween = <T>(
  first: Rows<T>,
  second: Rows<T>,
  equals: (before: Row<T>, after: Row<T>) => boolean = Object.is,
): Array<RowChange<T>> =>
  differencesOf(Order.string, first, second, equals).map(({ key, before, after }) => ({
    key,
    before: before._tag === 'Some' ? before.value : undefined,
    after: after._tag === 'Some' ? after.value : undefined,
  }))
