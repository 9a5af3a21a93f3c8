// What a replica (see private.ts) and a store exchange. It is plain data, since the two may be from different copies of
// the package.
import type { Shape } from '../Shape/index.js'
import type { CachedPart } from './cache/partCache.js'

/** The key of a replica's option in a call, and of a store's own description. It is registered, so both copies share it. */
export const REPLICA: unique symbol = /*#__PURE__*/ Symbol.for('fp-ts-btree/replica')

/** By address: what a part refers to, and its size in bytes. */
export type PartRefs = Map<string, { readonly refs: readonly string[]; readonly size: number }>

/** One for each replica. The store updates it during the replica's calls. */
export interface ReplicaState {
  /** The id of the name's last removal: `null` if there is none, and `undefined` until the first read. */
  removal?: string | null
  /** Whether the name has been removed since the replica last asked. While it is set, the store refuses its writes. */
  isRemoved: boolean
  /** The version that the replica last loaded or saved, and the generation that the database had then. */
  last?: { readonly root: CachedPart; readonly generation: string | undefined } | undefined
  /** Bytes that have been taken from the database's allowance, and not yet used. */
  credit: number
  /** The parts that the replica has written or its collections have read, so that a collection need not read them. */
  parts: PartRefs
  isCollectionDue: boolean
  /** Set by a collection if it, or another tab's, has removed parts since `last`. */
  hasFreedSpace?: boolean
}

export interface ReplicaOption {
  readonly [REPLICA]?: ReplicaState
}

export interface StoreDescription<S> {
  readonly [REPLICA]?: { readonly shape: Shape<S>; readonly isUnavailable: () => boolean }
}

/** Not the channel that announces saves: a tab with an older release that heard of a removal would write the state back. */
export const removalChannel = (name: string): string => `fp-ts-btree/removed/${name}`
