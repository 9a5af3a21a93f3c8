// What autosave uses of a store, beyond its public names.
//
// A replica calls only the store's public methods, and adds one option to each call. So it works with a store that a
// program has wrapped or spread, and with one from the package's other copy (ESM or CJS).
import type { Either } from 'fp-ts/Either'
import type { TaskEither } from 'fp-ts/TaskEither'
import type { Shape } from '../Shape/index.js'
import { isOutOfSpace } from './database/outOfSpace.js'
import type { StoreError } from './errors.js'
import { REPLICA, type ReplicaOption, type ReplicaState, type StoreDescription } from './replicaState.js'
import type { LoadOptions, Saved, Store } from './types.js'

export { removalChannel } from './replicaState.js'
export type { StoreError, LoadOptions, Store }

/** One tab's access to one name, whose state that tab keeps a copy of. Make one load or write at a time. */
export interface Replica<S> {
  readonly load: () => Promise<Either<StoreError, Saved<S>>>
  /**
   * Unlike a store's `save` with `ifAt`, this never replaces a state of a schema that the store cannot read. A migration
   * that changes no byte keeps the address, so a tab with older code would otherwise undo it.
   * If the database is full, it collects garbage, and tries once more if there was any.
   */
  readonly save: (state: S, ifAt: string | null) => Promise<Either<StoreError, string>>
  /** It retries as `save` does, so `f` may run twice. */
  readonly transact: (f: (state: S) => S) => Promise<Either<StoreError, Saved<S>>>
  /**
   * Call it after each `load` that returned a state or `NotFound`. It says whether `store.remove` has removed the name
   * since the previous call. Between a removal and this call, every write is a `Conflict`.
   */
  readonly takeRemoval: () => boolean
  /** Collects garbage if a load or a write has found that due. Saves go on meanwhile. It never rejects. */
  readonly collectIfDue: () => Promise<void>
  /** Whether the database can never open in this process, as IndexedDB cannot on a server. */
  readonly isUnavailable: () => boolean
}

/** `undefined` for a store that was put together by hand. */
export const shapeOf = <S>(store: Store<S> & StoreDescription<S>): Shape<S> | undefined => store[REPLICA]?.shape

/** A collection that failed, as on a damaged state, is tried again after this many bytes have been saved. */
const BYTES_BEFORE_RETRY = 250_000

export const replicaOf = <S>(
  store: Store<S> & StoreDescription<S>,
  name: string,
  onProgress: LoadOptions['onProgress'],
): Replica<S> => {
  const state: ReplicaState = { isRemoved: false, credit: 0, parts: new Map(), isCollectionDue: false }
  const options: LoadOptions & ReplicaOption = { onProgress, [REPLICA]: state }
  // `gc` takes no argument in its public type.
  const collector: { gc(option: ReplicaOption): TaskEither<StoreError, unknown> } = store
  let hasLoaded = false
  let collecting: Promise<void> | undefined

  const collectWhileDue = async (): Promise<void> => {
    while (state.isCollectionDue) {
      state.isCollectionDue = false
      if ((await collector.gc(options)())._tag === 'Right') continue
      state.isCollectionDue = false
      state.credit = BYTES_BEFORE_RETRY
    }
  }

  const collectIfDue = async (): Promise<void> => {
    if (!state.isCollectionDue) return collecting
    // Only a program's own wrapper around `gc` can throw.
    const run = () => collectWhileDue().catch(() => {})
    return (collecting ??= run().finally(() => (collecting = undefined)))
  }

  const write = async <A>(task: TaskEither<StoreError, A>): Promise<Either<StoreError, A>> => {
    const result = await task()
    if (result._tag === 'Right' || !isOutOfSpace(result.left)) return result
    state.isCollectionDue = true
    state.hasFreedSpace = false
    await collectIfDue()
    return state.hasFreedSpace ? task() : result
  }

  return {
    load: async () => {
      const loaded = await store.loadWithAddress(name, options)()
      // A replica that could never load the removed state holds none of it.
      if (!hasLoaded) state.isRemoved = false
      return loaded
    },
    save: (next, ifAt) => write(() => store.save(name, next, { ...options, ifAt })()),
    transact: (f) => write(() => store.transact(name, f, options)()),
    takeRemoval: () => {
      const wasRemoved = state.isRemoved
      state.isRemoved = false
      hasLoaded = true
      return wasRemoved
    },
    collectIfDue,
    isUnavailable: () => store[REPLICA]?.isUnavailable() ?? false,
  }
}
