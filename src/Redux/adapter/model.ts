// The public types of an adapter's state.
import type { EntityId } from '@reduxjs/toolkit'

/**
 * Holds the entities. It is plain, serializable data. Read it through the adapter's selectors.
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
 * The state of a tree adapter, which replaces Redux Toolkit's `EntityState`. You may add fields of your own.
 *
 * @category model
 */
export interface TreeState<T, Id extends EntityId> {
  entityTable: EntityTable<T, Id>
}

/**
 * An index key that needs no `ord`. Booleans sort first, then numbers, then strings by code unit, then arrays part by
 * part. `null` and `undefined` sort last, and are equal.
 *
 * @category model
 */
export type IndexKey = boolean | number | string | null | undefined | readonly IndexKey[]

/**
 * A further sort order of the entities, by a key that need not be unique. It is either a function that returns an
 * entity's key, or `{ key, ord }`, where `ord` is an fp-ts `Ord`, an `Intl.Collator` or any other object with a
 * `compare` method.
 *
 * @category model
 */
export type Index<T, K> =
  | ((entity: T) => K & IndexKey)
  | { readonly key: (entity: T) => K; readonly ord: { compare(first: K, second: K): number } }
