// The public types of an adapter's state.
import type { EntityId } from '@reduxjs/toolkit'

/**
 * The entities, by id. It is plain data, and is read through the adapter's selectors.
 *
 * @category model
 */
export interface EntityTable<T, Id extends EntityId> {
  readonly _tag: 'EntityTable'
  /** @hidden */
  readonly byId: unknown
  /** @hidden */
  readonly _types?: () => readonly [Id, T]
}

/**
 * What stands in place of Redux Toolkit's `EntityState`. Any other field is yours.
 *
 * @category model
 */
export interface TreeState<T, Id extends EntityId> {
  entityTable: EntityTable<T, Id>
}

/**
 * A key that needs no `ord`. Booleans come first, then numbers, strings by code unit, arrays part by part, and last
 * `null` and `undefined`, which are equal.
 *
 * @category model
 */
export type IndexKey = boolean | number | string | null | undefined | readonly IndexKey[]

/**
 * A second order of the entities, by a key that need not be unique. `ord` is an fp-ts `Ord`, an `Intl.Collator`, or
 * anything else with a `compare`.
 *
 * @category model
 */
export type Index<T, K> =
  | ((entity: T) => K & IndexKey)
  | { readonly key: (entity: T) => K; readonly ord: { compare(first: K, second: K): number } }
