// What the functions of one store share.
import type { CompiledShape } from '../saving/index.js'
import type { PartCache } from './cache/partCache.js'
import type { Level } from './database/level.js'
import type { Lock } from './database/locks.js'
import type { WriteQueue } from './database/writeQueue.js'
import type { Schema } from './errors.js'
import type { ReplicaState } from './replicaState.js'

export interface CompiledMigration {
  readonly schema: Schema
  readonly shape: CompiledShape
  readonly migrate: (state: unknown) => unknown
}

export interface Context<S = unknown> {
  /** Never present: it carries the type of the states that `shape` reads. */
  readonly _S?: S
  readonly db: Level
  readonly shape: CompiledShape
  readonly schema: Schema
  readonly migrations: ReadonlyMap<Schema, CompiledMigration>
  readonly lock: Lock
  readonly writeQueue: WriteQueue
  readonly cache: PartCache
}

/**
 * How far a load or a save has come, in parts: a part is a node, or an object around the trees.
 *
 * @category model
 */
export interface Progress {
  /** A load has the phase `'read'`. A save has `'encode'`, and then reports `'write'` once, as its batch starts. */
  readonly phase: 'read' | 'encode' | 'write'
  readonly done: number
  /** Never 0. While reading, it grows as branches name their children. Parts that are in memory do not count. */
  readonly total: number
}

export type OnProgress = ((progress: Progress) => void) | undefined

/** What one load or write was called with. */
export interface Call {
  readonly onProgress?: OnProgress
  readonly replica?: ReplicaState | undefined
}

/** The state that a name pointed to when it was read. */
export interface Version {
  readonly name: string
  readonly address: string
  /** Read before the name, so all the version's parts are stored for as long as this generation lasts. */
  readonly generation: string | undefined
  /** Set if the state was saved under an earlier schema. */
  readonly migration: CompiledMigration | undefined
}
