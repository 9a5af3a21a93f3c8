// What an adapter's shape tells the code that compares and saves its states.
import type { Rows } from './rows.js'

/** The entities of an adapter's state. A function that returns a state or rows returns the same if nothing changes. */
export interface Entities<T = unknown> {
  idOf(entity: T): string | number
  readonly upgrade: NonNullable<Older['upgrade']>
  rowsOf(state: unknown): Rows<T>
  withRows<S>(state: S, rows: Rows<T>): S
  /** The entities of `rows` in their insertion order, with as many of the `old` rows and numbers as that allows. */
  renumberedLike(old: Rows<T>, rows: Rows<T>): Rows<T>
  /** Whether the adapter's own order, which may be a comparer's, lists the ids of two states alike. */
  sameOrder(first: unknown, second: unknown): boolean
}

/** What a struct whose layout has changed says of its older formats. */
export interface Older {
  /** Fields that are neither read nor written. */
  readonly retired?: readonly string[] | undefined
  /**
   * Applied after a read, and before a write. A state in today's format is returned as it is. `spend` is told how many
   * entities are about to be converted.
   */
  readonly upgrade?: ((state: unknown, spend?: (count: number) => void) => unknown) | undefined
}
