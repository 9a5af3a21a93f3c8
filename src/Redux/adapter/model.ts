// The public types of an adapter's state and options.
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

/** The first half infers each index's key, and the second the entity. */
type Indexes<T, Keys> = { readonly [Name in keyof Keys]: Index<T, Keys[Name]> } & {
  readonly [name: string]: Index<T, unknown>
}

/**
 * The options of `createTreeAdapter`: how to find an entity's id, and how to sort the entities.
 *
 * @category model
 */
export interface TreeAdapterOptions<T, Id extends EntityId, Keys> {
  /** Returns an entity's id, a string or a number. The default reads the field `id`. */
  readonly selectId?: (entity: T) => Id
  /**
   * Sorts the entities, as in `Array.prototype.sort`. Entities that compare equal stay in insertion order, and so do
   * all entities if there is no comparer. An entity that the comparer throws on is listed last, and the first such
   * exception is logged with `console.error`.
   */
  readonly sortComparer?: false | ((first: T, second: T) => number)
  /**
   * Further sort orders, by name, for use in a query. An index is sorted when a selector first uses it, and each edit
   * then updates it. An entity whose key throws or is not valid is listed last, and the first such error is logged.
   */
  readonly indexes?: Indexes<T, Keys>
  /** The most entities in a leaf and children in a branch, from 3 to 1,024. Wide leaves suit a `Store` on IndexedDB. */
  readonly fanout?: number | { readonly leaf: number; readonly branch: number }
}
