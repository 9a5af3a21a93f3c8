// Who may use a database when: a queue within this process, and a lock beyond it.
import { remember } from '../../base/memoize.js'
import { weakRef, type Ref } from '../../base/weakRef.js'
import { databaseFailure } from '../errors.js'
import { rootOf, type Level } from './level.js'
import { lockNameOf, LockRefused, type Lock } from './locks.js'

/** A version that is being read, which `gc` must keep. */
type Pin = { readonly address: string; ref?: Ref<Pin> }

/** One for each database, whichever stores use it. */
export class WriteQueue {
  private last: Promise<unknown> = Promise.resolve()
  /** Weak, since a scan may be dropped without being finished. */
  private readonly pins = new Set<Ref<Pin>>()

  constructor(private readonly lockName: string) {}

  queued<A>(task: () => Promise<A>): Promise<A> {
    const result = this.last.then(task)
    // Not the result itself, which would keep a loaded state alive.
    this.last = result.then(ignore, ignore)
    return result
  }

  locked<A>(lock: Lock, task: () => Promise<A>): Promise<A> {
    return this.queued(async () => {
      let result: Promise<A> | undefined
      try {
        await lock(this.lockName, () => (result = task()).then(ignore, ignore))
      } catch (error) {
        // Once the task has started, its outcome is the truth about the database.
        if (result === undefined)
          throw error instanceof LockRefused ? databaseFailure(error.cause, error.advice) : databaseFailure(error)
      }
      if (result === undefined) throw databaseFailure(new Error('the lock settled without running its task'))
      return result
    })
  }

  /** The address stays pinned until the function that comes back is called, or is garbage collected. */
  pin(address: string): () => void {
    const pin: Pin = { address }
    this.pins.add((pin.ref = weakRef(pin)))
    return () => void this.pins.delete(pin.ref!)
  }

  pinned(): string[] {
    for (const ref of this.pins) if (ref.deref() === undefined) this.pins.delete(ref)
    return Array.from(this.pins, (ref) => ref.deref()!.address)
  }
}

const ignore = (): void => {}

const byLocation = /*#__PURE__*/ new Map<string, WriteQueue>()
const byRoot = /*#__PURE__*/ new WeakMap<object, Map<string, WriteQueue>>()

/** Two objects may stand for the same data: each call of `sublevel` makes one, and IndexedDB can be opened twice. */
export const writeQueueOf = (db: Level): WriteQueue => {
  const root = rootOf(db)
  const name = lockNameOf(db)
  const known = root.location === undefined ? remember(byRoot, root, () => new Map<string, WriteQueue>()) : byLocation
  return remember(known, name, () => new WriteQueue(name))
}
