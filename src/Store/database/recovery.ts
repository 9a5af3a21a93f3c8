// What is done after a database has failed, so that the failure does not spoil what follows.
import { remember } from '../../base/memoize.js'
import { messageOf } from '../../base/fault.js'
import { randomHex } from '../format/bytes.js'
import { databaseFailure } from '../errors.js'
import { ancestryOf, isIndexedDb, rootOf, type Level } from './level.js'

/** One for each database, with all its sublevels. */
interface Health {
  lastWrite: Promise<unknown>
  /** Set while the log may end in a torn record. */
  torn?: { readonly cause: unknown } | undefined
  /** What was open when the connection was lost. It is set until all of that is open again. */
  toReopen?: readonly Level[] | undefined
  reconnecting?: Promise<void> | undefined
  /** The sublevels that stores use, which close with the database. */
  readonly sublevels: Set<Level>
}

const healths = /*#__PURE__*/ new WeakMap<Level, Health>()

const healthOf = (root: Level): Health =>
  remember(healths, root, () => {
    const health: Health = { lastWrite: Promise.resolve(), sublevels: new Set() }
    root.on?.('open', () => {
      // Opening starts a new log.
      health.torn = undefined
      if (health.reconnecting === undefined) health.toReopen = undefined
    })
    return health
  })

const isInputOutput = (error: unknown): boolean =>
  Object(error).code === 'LEVEL_IO_ERROR' || /^IO error/.test(messageOf(error))

/**
 * LevelDB appends each batch to a log. After an append that failed halfway it goes on appending, and at the next start
 * drops what follows the torn record. IndexedDB undoes a failed transaction, and a database in memory has no log.
 */
const mayTearLog = (root: Level, error: unknown): boolean =>
  root.status !== 'closed' &&
  root.status !== 'closing' &&
  (root.compactRange !== undefined || (root.supports?.permanence !== false && isInputOutput(error)))

const TEXT = { keyEncoding: 'utf8', valueEncoding: 'utf8' }

/** Above LevelDB's block of 4 kB, even when it is compressed, so that the size of the probe shows. */
const PROBE_BYTES = 8192

/**
 * A compaction moves what is in memory to a table and starts a new log, with the database still open. It reports no
 * error, so a probe is written first: once that takes room in a table, the torn log has been left behind.
 */
const startNewLog = async (db: Level): Promise<boolean> => {
  const root = rootOf(db)
  if (root.compactRange === undefined || root.approximateSize === undefined) return false
  const stem = `${db.prefix ?? ''}btree/probe/${randomHex(8)}`
  const keys = [`${stem}/0`, `${stem}/1`]
  const puts = keys.map((key) => ({ type: 'put', key, value: randomHex(PROBE_BYTES) }) as const)
  await root.batch(puts, TEXT)
  await root.compactRange(keys[0], keys[1], TEXT)
  const size = await root.approximateSize(keys[0], keys[1], TEXT)
  const deletions = keys.map((key) => ({ type: 'del', key }) as const)
  await root.batch(deletions, TEXT)
  return size > 0
}

const REOPEN = 'If the cause is gone and saves still fail, close the database and open it again'

const writeSafely = async (db: Level, health: Health, write: () => Promise<void>): Promise<void> => {
  const root = rootOf(db)
  const { torn } = health
  if (torn !== undefined && !(await startNewLog(db).catch(() => false))) {
    const advice = 'Nothing was saved, since a save after that failed write could be lost at the next start'
    throw databaseFailure(torn.cause, `${advice}. ${REOPEN}`)
  }
  health.torn = undefined
  try {
    await write()
  } catch (cause) {
    if (!mayTearLog(root, cause)) throw databaseFailure(cause)
    health.torn = { cause }
    throw databaseFailure(cause, REOPEN)
  }
}

/** Writes take turns across the sublevels of a database, or one could slip in behind another that is failing. */
export const guardedWrite = (db: Level, write: () => Promise<void>): Promise<void> => {
  const health = healthOf(rootOf(db))
  const result = health.lastWrite.then(() => writeSafely(db, health, write))
  health.lastWrite = result.catch(() => {})
  return result
}

/** Has a sublevel opened again whenever its database is reconnected. */
export const trackSublevels = (db: Level): void => {
  if (isIndexedDb(db)) for (const level of ancestryOf(db)) healthOf(rootOf(db)).sublevels.add(level)
}

/** A browser closes a connection when the site's data is cleared, and Safari when its storage process ends. */
export const isLostConnection = (db: Level, error: unknown): boolean =>
  isIndexedDb(db) &&
  (Object(error).name === 'InvalidStateError' ||
    /connection.*(lost|clos)/i.test(messageOf(error)) ||
    (Object(error).code === 'LEVEL_DATABASE_NOT_OPEN' && healthOf(rootOf(db)).toReopen !== undefined))

/** browser-level never connects again by itself. Nothing is lost by closing it: its transactions have all ended. */
export const reconnect = (db: Level): Promise<void> => {
  const root = rootOf(db)
  const health = healthOf(root)
  const closeAndOpen = async () => {
    health.toReopen ??= [...health.sublevels].filter(({ status }) => status === 'open')
    await root.close?.()
    for (const level of health.toReopen) await level.open?.()
    health.toReopen = undefined
  }
  return (health.reconnecting ??= closeAndOpen().finally(() => (health.reconnecting = undefined)))
}
