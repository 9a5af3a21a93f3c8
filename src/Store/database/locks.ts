// The locks that keep other tabs out while this one writes.
import { isIndexedDb, rootOf, type Level } from './level.js'

/**
 * Runs `task` while no other tab or process runs one under the same name, and settles after it. It has the form of
 * `navigator.locks.request`.
 *
 * @category model
 */
export type Lock = (name: string, task: () => Promise<void>) => PromiseLike<unknown>

export const lockNameOf = (db: Level, root = rootOf(db)): string =>
  `fp-ts-btree/${root.location ?? ''}/${db.prefix ?? ''}`

const STORE = 'lock'

const openLockDatabase = (name: string): Promise<IDBDatabase> =>
  new Promise((resolve, reject) => {
    const request = indexedDB.open(name)
    request.onupgradeneeded = () => request.result.createObjectStore(STORE)
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

/**
 * IndexedDB runs one read-write transaction on an object store at a time, across all tabs, and ends it if its tab
 * closes. A transaction lasts while it has a request pending, so this one reads a key until the task is done.
 */
const indexedDbLock: Lock = async (name, task) => {
  const connection = await openLockDatabase(name)
  try {
    await new Promise<void>((resolve, reject) => {
      const transaction = connection.transaction(STORE, 'readwrite')
      let running: Promise<void> | undefined
      let isDone = false
      const keepOpen = (): void => {
        transaction.objectStore(STORE).get(0).onsuccess = () => {
          running ??= task()
            .finally(() => (isDone = true))
            .then(resolve, reject)
          if (!isDone) keepOpen()
        }
      }
      // A task that has started is always waited for, so that the next one in this tab cannot overlap it.
      transaction.onabort = () => running ?? reject(transaction.error)
      keepOpen()
    })
  } finally {
    connection.close()
  }
}

const NO_WEB_LOCKS =
  'navigator.locks refused the lock, as it does in a sandboxed iframe. Give Store.make a `lock` of your own: ' +
  '`(_, task) => task()` will do where no other tab uses the database'

/** A refusal by Web Locks, with what to do about it. */
export class LockRefused {
  readonly advice = NO_WEB_LOCKS
  constructor(readonly cause: unknown) {}
}

/** Web Locks, or on a page that is not served securely, a transaction in IndexedDB. */
export const defaultLock =
  (db: Level): Lock =>
  async (name, task) => {
    const locks = globalThis.navigator?.locks
    if (!locks) {
      const isShared = isIndexedDb(db) || (db.supports?.permanence !== false && rootOf(db).compactRange === undefined)
      return isShared && typeof indexedDB === 'object' && indexedDB !== null ? indexedDbLock(name, task) : task()
    }
    // Earlier releases left the location out of the name for a sublevel of abstract-level 1. Their lock is taken too.
    const earlierName = db.parent ? name : lockNameOf(db, db)
    try {
      return await locks.request(name, earlierName === name ? task : () => locks.request(earlierName, task))
    } catch (cause) {
      throw new LockRefused(cause)
    }
  }
