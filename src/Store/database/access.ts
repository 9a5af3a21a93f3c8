// Reads and writes of bytes. Whatever a database throws becomes a failure here.
import { fromUtf8, ownBytes, toUtf8 } from '../format/bytes.js'
import { databaseFailure, Failure } from '../errors.js'
import { isIndexedDb, rootOf, type Level, type Operation } from './level.js'
import { guardedWrite, isLostConnection, reconnect } from './recovery.js'

/** Every record is UTF-8, so a database that takes nothing else holds the same. */
const takesOnlyText = ({ supports }: Level): boolean => supports?.encodings !== undefined && !supports.encodings.view

/** Given with every call, so that the database's own defaults do not matter. */
const encodings = (db: Level) => ({ keyEncoding: 'utf8', valueEncoding: takesOnlyText(db) ? 'utf8' : 'view' })

const bytesIn = (value: Uint8Array | string | undefined): Uint8Array | undefined =>
  typeof value === 'string' ? toUtf8(value) : value && ownBytes(value)

/** abstract-level keeps the reason of a failed opening from all but the caller of `open`. */
const adviceOn = (db: Level, error: unknown): string | undefined => {
  if (isLostConnection(db, error)) return 'The connection to IndexedDB was lost, and the next call will open another'
  if (Object(error).code !== 'LEVEL_DATABASE_NOT_OPEN') return undefined
  const held = rootOf(db).compactRange === undefined ? '' : ', as when another process holds its lock'
  return `It was closed, or could not be opened${held}. \`await db.open()\` opens it, or gives the reason`
}

const call = async <A>(db: Level, use: () => Promise<A>): Promise<A> => {
  try {
    return await use()
  } catch (error) {
    throw databaseFailure(error, adviceOn(db, error))
  }
}

export const get = (db: Level, key: string): Promise<Uint8Array | undefined> =>
  call(db, () =>
    db.get(key, encodings(db)).then(bytesIn, (error) => {
      // Before version 2, abstract-level rejects where a key is absent.
      if (error?.code === 'LEVEL_NOT_FOUND') return undefined
      throw error
    }),
  )

/**
 * For the read that a task starts with, which alone may be made again on a new connection: the data may have been
 * cleared with the old one, and nothing that was read before would hold.
 */
export const getFirst = (db: Level, key: string): Promise<Uint8Array | undefined> =>
  get(db, key).catch(async (failure: unknown) => {
    const error = failure instanceof Failure ? failure.error : undefined
    if (error?._tag !== 'Database' || !isLostConnection(db, error.cause)) throw failure
    await reconnect(db).catch((cause) => {
      throw databaseFailure(cause, 'The connection to IndexedDB was lost. The next call will try again to open another')
    })
    return get(db, key)
  })

/** browser-level also gives `undefined` for a read that failed. Where absence matters, ask again with `get`. */
export const getMany = async (db: Level, keys: readonly string[]): Promise<Array<Uint8Array | undefined>> =>
  Array.from(await call(db, () => db.getMany(keys, encodings(db))), bytesIn)

/**
 * Reads a few records at the start of a task, in one round trip. In IndexedDB a read that fails aborts the later reads of
 * its transaction, so if the last record is there, the others were truly read.
 */
export const getTogether = async (db: Level, keys: readonly string[]): Promise<Array<Uint8Array | undefined>> => {
  const last = keys.length - 1
  if (!isIndexedDb(db)) return Promise.all(keys.map((key) => get(db, key)))
  const together = await getMany(db, keys).catch(() => undefined)
  if (together?.[last] !== undefined) return together
  const lastRecord = await getFirst(db, keys[last])
  return [...(await Promise.all(keys.slice(0, last).map((key) => get(db, key)))), lastRecord]
}

/** A write to IndexedDB waits for the read that is under way, so a long list is read in pages. */
const PAGE = 4096

/** What follows the prefix in each key that has it. The prefix ends in '/', and '0' is the next character. */
export const keysUnder = async (db: Level, prefix: string): Promise<string[]> => {
  const range = { ...encodings(db), lt: `${prefix.slice(0, -1)}0`, limit: PAGE }
  const keys: string[] = []
  for (let gte = prefix; ; gte = `${prefix}${keys[keys.length - 1]}\0`) {
    const page = await call(db, () => db.keys({ ...range, gte }).all())
    for (const key of page) keys.push(key.slice(prefix.length))
    // A database that ignores the limit returns all the keys at once.
    if (page.length !== PAGE) return keys
  }
}

const asText = (step: Operation) => (step.type === 'put' ? { ...step, value: fromUtf8(step.value) } : step)

/** All or nothing. `sync` makes LevelDB flush to disk first, and other databases ignore it. */
export const commit = (db: Level, operations: readonly Operation[]): Promise<void> =>
  guardedWrite(db, () =>
    db.batch(takesOnlyText(db) ? operations.map(asText) : operations, { ...encodings(db), sync: true }),
  )
