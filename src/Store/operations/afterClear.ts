// LevelDB, and a sublevel in memory, clear their keys a few at a time. A save that runs meanwhile can outlive the parts
// that it refers to, and cannot see that it will. Such a database is in one process, and says when a clear is over.
import { remember } from '../../base/memoize.js'
import type { Context } from '../context.js'
import { commit } from '../database/access.js'
import { ancestryOf, isIndexedDb, type Level } from '../database/level.js'
import type { WriteQueue } from '../database/writeQueue.js'
import { deleteSweep } from '../format/bookkeeping.js'
import { deleteGeneration, deleteHead, deletePart, isDamaged, readAddresses, readHeads } from '../format/records.js'
import { PartGraph } from './partGraph.js'

/** Removes the names that the clear has damaged, as if their saves had come before it, and keeps the others. */
const finishClear = async (db: Level): Promise<void> => {
  const graph = new PartGraph(db)
  // Before the names, so that a save by a process that shares no lock with this one keeps its parts.
  const addresses = await readAddresses(db)
  const kept = new Set<string>()
  const operations = []
  for (const [name, head] of await readHeads(db)) {
    const reached = new Set<string>()
    if (isDamaged(head) || (await graph.mark([head.address], name, reached)).length > 0)
      operations.push(deleteHead(name))
    else reached.forEach((address) => kept.add(address))
  }
  for (const address of addresses) if (!kept.has(address)) operations.push(deletePart(address))
  if (operations.length > 0) await commit(db, [deleteGeneration, deleteSweep, ...operations])
}

const isWholeClear = (options: Readonly<Record<string, unknown>> = {}): boolean =>
  ['gt', 'gte', 'lt', 'lte'].every((bound) => !(bound in options)) &&
  [undefined, -1, Infinity].some((limit) => limit === options.limit)

/** For each database or sublevel, the stores whose keys it holds. */
const watchers = /*#__PURE__*/ new WeakMap<Level, Map<WriteQueue, Pick<Context, 'db' | 'lock'>>>()

const watchersOf = (level: Level) =>
  remember(watchers, level, () => {
    const stores = new Map<WriteQueue, Pick<Context, 'db' | 'lock'>>()
    level.on?.('clear', (options) => {
      if (!isWholeClear(options)) return
      // It fails if the database is closed first.
      stores.forEach(({ db, lock }, queue) => queue.locked(lock, () => finishClear(db)).catch(() => {}))
    })
    return stores
  })

export const watchClears = ({ db, lock, writeQueue }: Context): void => {
  if (!isIndexedDb(db)) for (const level of ancestryOf(db)) watchersOf(level).set(writeQueue, { db, lock })
}
