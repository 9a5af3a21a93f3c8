// One order of the rows, as a view beside the states: sorted when it is first asked for, and then kept by the edits.
//
// `View.sortBy` follows one source, keeps it alive, and trusts its `Ord`. An adapter has any number of sources, which
// it may not keep alive, and a comparer that may be inconsistent.
import { SoftQueue, SoftRef } from '../../base/softRef.js'
import * as BT from '../../BTree/index.js'
import { areFew, changesBetween, inInsertionOrder } from '../../entityTable/index.js'
import type { Row, RowChange, Rows } from '../../entityTable/index.js'
import type { Sorted, Sorter } from './sorter.js'

/** The version that was last read, of those that share rows. A version that no edit has given an order starts from it. */
type Family<T> = SoftRef<Version<T>>

interface Version<T> {
  readonly rows: Rows<T>
  readonly sorted: Sorted<T>
  readonly family: Family<T> | undefined
}

/** One row in so many is marked with its family. Fewer rows than this are cheaper to sort than to follow. */
const STRIDE = 128

/** In rows. The app mostly holds these versions itself, so keeping them costs nothing more. */
const lastRead = /*#__PURE__*/ new SoftQueue(2_097_152)

export class OrderView<T> {
  private versions = new WeakMap<Rows<T>, Version<T>>()
  private families = new WeakMap<Row<T>, Family<T>>()

  constructor(readonly sorter: Sorter<T>) {}

  /** O(1) for a version that has been read, or that edits have made from one. */
  of(rows: Rows<T>): Sorted<T> {
    const version = this.versions.get(rows) ?? this.derive(rows)
    if (version.family && version.family.deref() !== version) version.family.set(version, rows.size)
    return version.sorted
  }

  /** Gives a new version its order, if the version that it was made from has one. */
  follow(before: Rows<T>, rows: Rows<T>, changes: readonly RowChange<T>[]): void {
    const earlier = this.versions.get(before)
    const sorted = earlier && this.changed(earlier, rows, changes)
    if (sorted) this.versions.set(rows, { rows, sorted, family: earlier.family ?? this.familyOf(rows) })
  }

  forget(): void {
    this.versions = new WeakMap()
    this.families = new WeakMap()
  }

  private derive(rows: Rows<T>): Version<T> {
    const family = this.familyOf(rows)
    const relative = family?.deref()
    const followed = relative && this.changed(relative, rows, changesBetween(relative.rows, rows))
    const version = { rows, sorted: followed ?? this.sorter.sort(inInsertionOrder(rows)), family }
    this.versions.set(rows, version)
    return version
  }

  private familyOf(rows: Rows<T>): Family<T> | undefined {
    if (rows.size < STRIDE) return undefined
    const marked = BT.values(BT.takeLeft(8 * STRIDE)(rows)).find((row) => this.families.has(row))
    if (marked) return this.families.get(marked)
    const family: Family<T> = new SoftRef(lastRead)
    const all = BT.values(rows)
    for (let at = 0; at < all.length; at += STRIDE) this.families.set(all[at], family)
    return family
  }

  private changed({ sorted }: Version<T>, rows: Rows<T>, changes: readonly RowChange<T>[]): Sorted<T> | undefined {
    return areFew(changes.length, rows) ? this.sorter.changed(sorted, changes) : undefined
  }
}
