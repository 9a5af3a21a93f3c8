// Brings a journal and the database into step. A save names the version that it builds on, so it fails if another tab
// saved first. The journal then makes its actions again on that tab's state, and is saved once more.
import type { Either } from 'fp-ts/Either'
import { right } from '../../base/fp.js'
import { replicaOf, type StoreError } from '../../Store/private.js'
import type { Drop, Journal } from './journal.js'
import type { AutosaveOptions, Outcome } from './types.js'

/** After so many conflicts in a row the actions are made again under the lock, where no busier tab can come first. */
const CONFLICTS = 2

export interface Events {
  /** The journal has a new state. */
  readonly onRebased: (drops: readonly Drop[]) => void
  readonly onSaved: () => void
}

export interface Sync {
  readonly isDirty: () => boolean
  /** Takes in what is stored, if that is new. */
  readonly pull: () => Promise<Outcome>
  /** Stores at least the actions that came before it. Only after a `pull` that succeeded, and none that failed since. */
  readonly push: () => Promise<Outcome>
}

export const sync = (
  { store, name, onProgress }: AutosaveOptions<unknown>,
  journal: Journal,
  isPreloaded: boolean,
  { onRebased, onSaved }: Events,
): Sync => {
  const replica = replicaOf(store, name, onProgress)
  /** The version that the journal builds on: `null` if the name is absent, `undefined` if it is not known. */
  let address: string | null | undefined
  /** The reducer can make its initial state again, but not a preloaded one. */
  let mustSave = isPreloaded

  const isDirty = (): boolean => mustSave || journal.entries.length > 0

  const rebase = (state: unknown): void => {
    const drops = journal.rebase(state)
    address = undefined
    mustSave = false
    onRebased(drops)
  }

  const settle = (saved: Either<StoreError, string>, serial: number): Outcome => {
    if (saved._tag === 'Left') return saved
    address = saved.right
    mustSave = false
    journal.confirm(serial)
    onSaved()
    return right(undefined)
  }

  const pull = async (): Promise<Outcome> => {
    const loaded = await replica.load()
    if (loaded._tag === 'Left') {
      if (loaded.left._tag !== 'NotFound') return loaded
      // What this tab had stored or loaded is gone.
      mustSave ||= typeof address === 'string'
      address = null
      journal.keep()
      return right(undefined)
    }
    if (loaded.right.address !== address) rebase(loaded.right.state)
    address = loaded.right.address
    return right(undefined)
  }

  const pushUnderLock = async (): Promise<Outcome> => {
    let serial = 0
    const change = (stored: unknown): unknown => {
      rebase(stored)
      serial = journal.serial
      return journal.toSave()
    }
    const saved = await replica.transact(change)
    return settle(saved._tag === 'Left' ? saved : right(saved.right.address), serial)
  }

  const push = async (): Promise<Outcome> => {
    for (let conflicts = 1; isDirty(); conflicts++) {
      const { serial } = journal
      const saved = await replica.save(journal.toSave(), address ?? null)
      if (saved._tag === 'Right' || saved.left._tag !== 'Conflict') return settle(saved, serial)
      if (conflicts >= CONFLICTS && saved.left.actual !== null) return pushUnderLock()
      const pulled = await pull()
      if (pulled._tag === 'Left') return pulled
    }
    return right(undefined)
  }

  return { isDirty, pull, push }
}
