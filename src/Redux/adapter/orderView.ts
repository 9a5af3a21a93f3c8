// One order of the rows, as a view beside the states: sorted when it is first asked for, and then kept by the edits.
//
// `View.sortBy` follows one source, keeps it alive, and trusts its `Ord`. An adapter has any number of sources, which
// it may not keep, and a comparer that may be no order.
import { SoftQueue, SoftRef } from '../../base/softRef.js'
import * as BT from '../../BTree/index.js'
import * as BTreeSet from '../../BTreeSet/index.js'
import type { Ordering } from './ordering.js'
import { areFew, changesBetween, oldestFirst, type Row, type RowChange, type Rows } from './table.js'

export type Sorted = BTreeSet.BTreeSet<Row>

/** The version that was last read, of those that share rows. One that no edit has given an order starts from it. */
type Family = SoftRef<Version>

interface Version {
  readonly rows: Rows
  readonly sorted: Sorted
  readonly family: Family | undefined
}

/** One row in so many is marked with its family. Fewer rows than this are cheaper to sort than to follow. */
const STRIDE = 128

/** In rows. The app mostly holds these versions itself, so keeping them costs nothing more. */
const lastRead = /*#__PURE__*/ new SoftQueue(2 ** 21)

export class OrderView {
  private versions = new WeakMap<Rows, Version>()
  private families = new WeakMap<Row, Family>()

  constructor(readonly ordering: Ordering) {}

  /** O(1) for a version that has been read, or that edits have made from one. */
  of(rows: Rows): Sorted {
    const version = this.versions.get(rows) ?? this.derive(rows)
    if (version.family && version.family.deref() !== version) version.family.set(version, rows.size)
    return version.sorted
  }

  /** Gives a new version its order, if the one that it was made from has its own. */
  follow(before: Rows, rows: Rows, changes: readonly RowChange[]): void {
    const earlier = this.versions.get(before)
    const sorted = earlier && this.changed(earlier, rows, changes)
    if (sorted) this.versions.set(rows, { rows, sorted, family: earlier.family ?? this.familyOf(rows) })
  }

  forget(): void {
    this.versions = new WeakMap()
    this.families = new WeakMap()
  }

  private derive(rows: Rows): Version {
    const family = this.familyOf(rows)
    const relative = family?.deref()
    const followed = relative && this.changed(relative, rows, changesBetween(relative.rows, rows))
    const version = { rows, sorted: followed ?? this.ordering.sort(oldestFirst(rows)), family }
    this.versions.set(rows, version)
    return version
  }

  private familyOf(rows: Rows): Family | undefined {
    if (rows.size < STRIDE) return undefined
    const marked = BT.findFirst((row: Row) => this.families.has(row))(BT.takeLeft(8 * STRIDE)(rows))
    if (marked._tag === 'Some') return this.families.get(marked.value)
    const family: Family = new SoftRef(lastRead)
    const all = BT.values(rows)
    for (let at = 0; at < all.length; at += STRIDE) this.families.set(all[at], family)
    return family
  }

  /** `undefined` where the rows must be sorted anew. What a comparer throws is left for that sort to meet. */
  private changed({ sorted }: Version, rows: Rows, changes: readonly RowChange[]): Sorted | undefined {
    if (!areFew(changes.length, rows)) return undefined
    try {
      for (const { before } of changes) {
        const rest = before ? this.without(before, sorted) : sorted
        if (rest === undefined) return undefined
        sorted = rest
      }
      for (const { after } of changes) {
        if (after === undefined) continue
        this.ordering.admit(after.entity)
        sorted = this.insert(after, sorted)
      }
      return sorted.size === rows.size ? sorted : undefined
    } catch {
      return undefined
    }
  }

  /** An insert also asks about two rows that are there, to refuse a wrong `Ord`. A comparer is not held to that. */
  private insert(row: Row, sorted: Sorted): Sorted {
    const { compare, equals } = this.ordering
    return BTreeSet.insert<Row>({ equals, compare: (a, b) => (a === row || b === row ? compare(a, b) : -1) })(
      row,
      sorted,
    )
  }

  /**
   * Whatever the comparer, each row compares below the next: a sort and an insert leave them so, and a removal is
   * checked here. So as soon as the comparer is an order of the rows that are there, they are in that order.
   */
  private without(row: Row, sorted: Sorted): Sorted | undefined {
    const found = BTreeSet.indexOf(this.ordering)(row)(sorted)
    if (found._tag === 'None') return undefined
    const [previous, next] = [rowIn(sorted, found.value - 1), rowIn(sorted, found.value + 1)]
    if (previous && next && this.ordering.compare(previous, next) > 0) return undefined
    const rest = BTreeSet.removeAtIndex(found.value)(sorted)
    return rest._tag === 'Some' ? rest.value : undefined
  }
}

export const rowIn = (sorted: Sorted, position: number): Row | undefined => {
  const row = BTreeSet.at(position)(sorted)
  return row._tag === 'Some' ? row.value : undefined
}
