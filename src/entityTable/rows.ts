// The rows of a table, and their insertion order: by `added`, and by key where two rows have the same number.
//
// The numbers only record an order. They may have gaps, and two states may number the same order differently.
import * as BT from '../BTree/index.js'
import { differencesOf } from '../internal/anyCollection.js'
import { greatestBy } from '../internal/greatest.js'
import { sortedBy } from '../internal/keyOrder.js'
import { replaceEntries } from '../internal/positions.js'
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
  const arePositions = all.every((row) => row.added < all.length && !placed[row.added] && (placed[row.added] = row))
  return arePositions ? placed : sortedBy(Order.number, all, (row) => row.added)
}

const entriesInInsertionOrder = <T>(rows: Rows<T>): ReadonlyArray<readonly [string, Row<T>]> =>
  sortedBy(Order.number, BT.toReadonlyArray(rows), ([, row]) => row.added)

/** O(n). The changes that give each row a number of its own, and keep the insertion order. */
export const tieBreaks = <T>(rows: Rows<T>): Array<RowChange<T>> => {
  const changes: Array<RowChange<T>> = []
  let added = -Infinity
  for (const [key, before] of entriesInInsertionOrder(rows)) {
    added = Math.max(added + 1, before.added)
    if (added !== before.added) changes.push({ key, before, after: { added, entity: before.entity } })
  }
  return changes
}

/** O(n log n). */
export const keysInInsertionOrder = (rows: Rows): readonly string[] => entriesInInsertionOrder(rows).map(([key]) => key)

/** Puts these keys in this order, with numbers above `floor`. A row keeps its number if that already fits. */
export const numberedInOrder = <T>(rows: Rows<T>, keys: readonly string[], floor = -1): Rows<T> => {
  let last = floor
  const changes = keys.flatMap((key) => {
    const before = rowAt(rows, key)!
    const isInOrder = before.added > last
    last = isInOrder ? before.added : last + 1
    return isInOrder ? [] : { key, before, after: { added: last, entity: before.entity } }
  })
  return withChanges(rows, changes)
}

/** The greatest `added`, or -1. O(log n) after an edit. */
export const lastAdded: (rows: Rows) => number = /*#__PURE__*/ greatestBy((row: Row<unknown>) => row.added)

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

const upsertAt = /*#__PURE__*/ BT.upsertAt(Order.string)
const rank = /*#__PURE__*/ BT.rank(Order.string)
const deleteAt = /*#__PURE__*/ BT.deleteAt(Order.string)

/** Whether so many changes are cheaper to make one by one than to build a new tree of this size. */
export const areFew = (changes: number, rows: Rows): boolean => changes <= 8 + rows.size / 8

/** So many changes are made one by one, and more in one pass. */
const FEW = 8

const inOnePass = <T>(rows: Rows<T>, changes: readonly RowChange<T>[]): Rows<T> => {
  const keys = areFew(changes.length, rows) ? undefined : BT.keys(rows)
  const spans: Array<{ from: number; to: number; items: Array<readonly [string, Row<T>]> }> = []
  let at = 0
  for (const { key, before, after } of sortedBy(Order.string, changes, (change) => change.key)) {
    if (keys === undefined) at = rank(key, rows)
    else while (at < keys.length && keys[at] < key) at++
    if (spans[spans.length - 1]?.to !== at) spans.push({ from: at, to: at, items: [] })
    const span = spans[spans.length - 1]
    if (before) span.to = ++at
    if (after) span.items.push([key, after])
  }
  return replaceEntries(rows, spans)
}

/** O(changes × log n). A key may occur once, and its `before` must be the row that `rows` has for it. */
export const withChanges = <T>(rows: Rows<T>, changes: readonly RowChange<T>[]): Rows<T> => {
  if (changes.length > FEW) return inOnePass(rows, changes)
  for (const { key, after } of changes) rows = after ? upsertAt(key, after, rows) : deleteAt(key, rows)
  return rows
}
