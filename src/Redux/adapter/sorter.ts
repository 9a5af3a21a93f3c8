// Sorts rows and keeps them sorted, under a comparer that may be inconsistent or throw.
//
// A row that the ordering throws on has failed. Failed rows are listed last, in insertion order, and the ordering is
// never asked about them again. Among the other rows each compares below the next, whatever the comparer: a sort and an
// insert leave them so, and a removal is checked. So once the comparer is consistent for those rows, they are in order.
import { describe } from '../../base/describe.js'
import type { Row, RowChange } from '../../entityTable/index.js'
import type { Options } from '../../internal/entryLists.js'
import { concat, countWhile, elementAt, fromAscending, insertAt, removeAt } from '../../internal/positions.js'
import type { BTreeSet } from '../../internal/types.js'
import type { Compare, Ordering, Side } from './ordering.js'

export type RowSet<T> = BTreeSet<Row<T>>

export interface Sorted<T> {
  readonly ordered: RowSet<T>
  readonly failed: RowSet<T>
  /** `ordered`, and then `failed`. */
  readonly all: RowSet<T>
  /** Whether it was unclear which row of a pair had caused an exception. The next version is then sorted afresh. */
  readonly isGuess: boolean
}

interface Context<T> {
  readonly idOf: (entity: T) => unknown
  readonly byInsertion: Compare<Row<T>>
  readonly treeOptions: Options
}

const sortedOf = <T>(ordered: RowSet<T>, failed: RowSet<T>, isGuess = false): Sorted<T> => ({
  ordered,
  failed,
  all: concat(ordered, failed),
  isGuess,
})

/** `undefined` if `compute` throws. */
export const attempt = <A>(compute: () => A): A | undefined => {
  try {
    return compute()
  } catch {
    return undefined
  }
}

const placeIn = <T>(set: RowSet<T>, row: Row<T>, compare: Compare<Row<T>>): number =>
  countWhile(set, (other) => other !== row && compare(other, row) < 0)

/** How many groups of rows that all compare as equal are passed over in the search for a sound row. */
const MOST_GROUPS = 4

export class Sorter<T> {
  private hasReported = false

  constructor(
    readonly ordering: Ordering<T>,
    private readonly context: Context<T>,
  ) {}

  /** The rows must come in insertion order. */
  sort(rows: readonly Row<T>[]): Sorted<T> {
    const all = attempt(() => this.sortAll(rows))
    if (all) return sortedOf(all, this.setOf([]))
    const failed = new Set(rows.filter(({ entity }) => this.failsAlone(entity)))
    const rest = rows.filter((row) => !failed.has(row))
    let ordered = attempt(() => this.sortAll(rest))
    const sound = ordered ? undefined : this.soundRow(rest)
    const isGuess = !ordered && !sound
    if (!ordered) {
      // The comparer throws only on some pairs, as `a === b ? 0 : a.localeCompare(b)` does. The row that joins is blamed.
      let set = this.setOf(sound ? [sound] : [])
      for (const row of rest)
        if (row !== sound && this.fails(row.entity, () => (set = this.with(row, set)))) failed.add(row)
      ordered = set
    }
    return sortedOf(ordered, this.setOf(rows.filter((row) => failed.has(row))), isGuess)
  }

  /** `undefined` where the rows must be sorted afresh. */
  changed({ ordered, failed, isGuess }: Sorted<T>, changes: readonly RowChange<T>[]): Sorted<T> | undefined {
    if (isGuess) return undefined
    const { compare } = this.ordering
    const { byInsertion } = this.context
    return attempt(() => {
      for (const { before: row } of changes) {
        if (row === undefined) continue
        const failedAt = this.failedAt(row, failed)
        if (failedAt >= 0) failed = removeAt(failed, failedAt)
        else {
          const at = placeIn(ordered, row, compare)
          const [previous, next] = [elementAt(ordered, at - 1), elementAt(ordered, at + 1)]
          if (elementAt(ordered, at) !== row || (previous && next && compare(previous, next) > 0)) return undefined
          ordered = removeAt(ordered, at)
        }
      }
      for (const { after: row } of changes) {
        if (row === undefined) continue
        const grown = attempt(() => this.with(row, ordered))
        if (grown) ordered = grown
        else if (this.failsAlone(row.entity)) failed = insertAt(failed, placeIn(failed, row, byInsertion), row)
        else return undefined
      }
      return sortedOf(ordered, failed)
    })
  }

  /** Under an inconsistent comparer, another row may be at that position. */
  positionOf(row: Row<T>, { ordered, failed }: Sorted<T>): number {
    const at = this.failedAt(row, failed)
    return at >= 0 ? ordered.size + at : (attempt(() => placeIn(ordered, row, this.ordering.compare)) ?? 0)
  }

  /** How many rows lie before a place, or with `orAt`, not after it. Failed rows lie after every place. */
  countBefore(side: Side<T>, orAt: boolean, { ordered }: Sorted<T>): number {
    return countWhile(ordered, ({ entity }) => {
      try {
        return orAt ? side(entity) <= 0 : side(entity) < 0
      } catch (error) {
        // A bound may be the first thing that an entity is compared with. If the entity is sound, the bound is not.
        if (this.failsAlone(entity)) return false
        throw error
      }
    })
  }

  private setOf(rows: readonly Row<T>[]): RowSet<T> {
    return fromAscending(rows, this.context.treeOptions)
  }

  private failedAt(row: Row<T>, failed: RowSet<T>): number {
    if (failed.size === 0) return -1
    const at = placeIn(failed, row, this.context.byInsertion)
    return elementAt(failed, at) === row ? at : -1
  }

  private sortAll(rows: readonly Row<T>[]): RowSet<T> {
    const sorted = this.ordering.sort(rows)
    if (this.ordering.comparer) for (let at = 1; at < sorted.length; at++) this.probe(sorted[at - 1], sorted[at])
    return this.setOf(sorted)
  }

  private with(row: Row<T>, set: RowSet<T>): RowSet<T> {
    const { assertKey, compare, comparer } = this.ordering
    assertKey?.(row.entity)
    const at = placeIn(set, row, compare)
    if (comparer) for (const other of [elementAt(set, at - 1), elementAt(set, at)]) if (other) this.probe(other, row)
    return insertAt(set, at, row)
  }

  /** `a.name.localeCompare(b.name)` throws only where `a` lacks a name. So this asks both ways, and says if they differ. */
  private probe(a: Row<T>, b: Row<T>): boolean {
    const { comparer } = this.ordering
    const sign = comparer?.(a.entity, b.entity)
    return Boolean(comparer?.(b.entity, a.entity) && sign)
  }

  /** A row that the comparer tells from another one. Rows that lack a field can at most be equal to each other. */
  private soundRow(rows: readonly Row<T>[]): Row<T> | undefined {
    for (let group = 0; group < MOST_GROUPS && rows.length > 0; group++) {
      const [first] = rows
      const differs = rows.map((row) => row !== first && attempt(() => this.probe(first, row)))
      if (differs.includes(true)) return first
      rows = rows.filter((_, at) => differs[at] === undefined)
    }
    return undefined
  }

  private failsAlone(entity: T): boolean {
    const { assertKey, comparer } = this.ordering
    return this.fails(entity, () => (assertKey?.(entity), comparer?.(entity, entity)))
  }

  private fails(entity: T, run: () => unknown): boolean {
    try {
      run()
      return false
    } catch (error) {
      if (this.hasReported) return true
      this.hasReported = true
      const id = describe(attempt(() => this.context.idOf(entity)))
      console.error(`${this.ordering.name} failed on the entity ${id}. Such entities are listed last.`, error)
      return true
    }
  }
}
