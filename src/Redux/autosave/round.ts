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
    return right(undefined)
  }

  const load = async (): Promise<Outcome> => {
    const loaded = await replica.load()
    if (loaded._tag === 'Left') {
      if (loaded.left._tag !== 'NotFound') return loaded
      journal.confirm(0)
      send({ _tag: 'FoundNothing' })
    } else if (loaded.right.address !== state().address) {
      send({ _tag: 'Replayed', address: loaded.right.address, drops: journal.rebase(loaded.right.state) })
    }
    return right(undefined)
  }

  const saveUnderLock = async (): Promise<Outcome> => {
    let snapshot = journal.snapshot()
    const saved = await replica.transact((stored) => {
      send({ _tag: 'Replayed', address: undefined, drops: journal.rebase(stored) })
      snapshot = journal.snapshot()
      return snapshot.state
    })
    return saved._tag === 'Left' ? saved : confirm(saved.right.address, snapshot.serial)
  }

  /** Stores at least the actions that came before it. The last load must have succeeded. */
  const save = async (): Promise<Outcome> => {
    for (let conflicts = 1; journal.hasUnsaved(); conflicts++) {
      send({ _tag: 'SaveBegan' })
      const snapshot = journal.snapshot()
      const saved = await replica.save(snapshot.state, state().address ?? null)
      if (saved._tag === 'Right') return confirm(saved.right, snapshot.serial)
      if (saved.left._tag !== 'Conflict') return saved
      if (conflicts >= CONFLICTS && saved.left.actual !== null) return saveUnderLock()
      const loaded = await load()
      if (loaded._tag === 'Left') return loaded
    }
    return right(undefined)
  }

  return { load, save }
}
