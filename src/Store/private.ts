// What autosave uses of a store, beyond its public names.
//
// A replica calls only the store's public methods, and adds one option to each call. So it works with a store that a
// program has wrapped or spread, and with one from the package's other copy (ESM or CJS).
import type { Either } from 'fp-ts/Either'
import type { StoreError } from './errors.js'
import { REPLICA, type ReplicaOption } from './replicaOption.js'
import type { LoadOptions, Saved, Store } from './types.js'

export type { StoreError, LoadOptions, Store }

/** One tab's access to one name, whose state that tab keeps a copy of. */
export interface Replica<S> {
  readonly load: () => Promise<Either<StoreError, Saved<S>>>
  /**
   * Unlike a store's `save` with `ifAt`, this never replaces a state of another schema. A migration that changes no byte
   * keeps the address, so a tab with older code would otherwise undo it.
   */
  readonly save: (state: S, ifAt: string | null) => Promise<Either<StoreError, string>>
  readonly transact: (f: (state: S) => S) => Promise<Either<StoreError, Saved<S>>>
}

export const replicaOf = <S>(store: Store<S>, name: string, onProgress: LoadOptions['onProgress']): Replica<S> => {
  const options: LoadOptions & ReplicaOption = { onProgress, [REPLICA]: true }
  return {
    load: () => store.loadWithAddress(name, options)(),
    save: (state, ifAt) => store.save(name, state, { ...options, ifAt })(),
    transact: (f) => store.transact(name, f, options)(),
  }
}
