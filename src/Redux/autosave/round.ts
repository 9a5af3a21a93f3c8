// Loading and saving. A save names the version that it builds on, so it fails if another tab saved first. The journal
// then replays its actions on that tab's state, and is saved again.
import { right } from '../../base/fp.js'
import type { Replica } from '../../Store/private.js'
import type { Journal } from './journal.js'
import type { Machine } from './machine.js'
import type { Outcome } from './types.js'

/** After this many conflicts in a row, the actions are replayed under the lock, where no busier tab can save first. */
const CONFLICTS = 2

export const roundOf = (replica: Replica<unknown>, journal: Journal, { state, send }: Machine) => {
  const confirm = (address: string, serial: number): Outcome => {
    journal.confirm(serial)
    send({ _tag: 'Saved', address })
    void replica.collectIfDue()
    return right(undefined)
  }

  const load = async (): Promise<Outcome> => {
    const { removalsHeard, removalsChecked } = state()
    const loaded = await replica.load()
    if (loaded._tag === 'Left' && loaded.left._tag !== 'NotFound') return loaded
    send({ _tag: 'CheckedRemovals', count: removalsHeard })
    // A clear that follows a removal erases its record. The message alone is no proof: it may be about another database.
    const isGone = removalsHeard > removalsChecked && loaded._tag === 'Left' && state().origin === 'Stored'
    // A tab that could never load the removed state holds none of it, so it keeps its own.
    if ((replica.takeRemoval() || isGone) && state().isLoaded && !state().isLockedOut) {
      send({ _tag: 'Reset', drops: journal.reset('the stored state was removed') })
    }
    if (loaded._tag === 'Left') {
      journal.confirm(0)
      send({ _tag: 'FoundNothing' })
    } else if (loaded.right.address !== state().address) {
      send({ _tag: 'Replayed', address: loaded.right.address, drops: journal.rebase(loaded.right.state) })
    }
    void replica.collectIfDue()
    return right(undefined)
  }

  const saveUnderLock = async (): Promise<Outcome> => {
    let serial = 0
    const saved = await replica.transact((stored) => {
      send({ _tag: 'Replayed', address: undefined, drops: journal.rebase(stored) })
      const snapshot = journal.snapshot()
      serial = snapshot.serial
      return snapshot.state
    })
    return saved._tag === 'Left' ? saved : confirm(saved.right.address, serial)
  }

  const saveIfCurrent = async (): Promise<Outcome> => {
    const snapshot = journal.snapshot()
    const saved = await replica.save(snapshot.state, state().address ?? null)
    return saved._tag === 'Left' ? saved : confirm(saved.right, snapshot.serial)
  }

  /** Stores at least the actions that came before it. The last load must have succeeded. */
  const save = async (): Promise<Outcome> => {
    let isContended = false
    for (let conflicts = 1; journal.hasUnsaved(); conflicts++) {
      send({ _tag: 'SaveBegan' })
      const saved: Outcome = await (isContended ? saveUnderLock() : saveIfCurrent())
      if (saved._tag === 'Right' || (saved.left._tag !== 'Conflict' && saved.left._tag !== 'NotFound')) return saved
      const loaded = await load()
      if (loaded._tag === 'Left') return loaded
      isContended = conflicts >= CONFLICTS && state().address !== null
    }
    return right(undefined)
  }

  return { load, save }
}
