// The part of abstract-level that the store uses. All that is optional here is missing from some database or wrapper.

/**
 * An `abstract-level` database or sublevel. It is spelled out so that these types compile without that package.
 *
 * @category model
 */
export interface Database {
  get(key: never, options: never): Promise<unknown>
  getMany(keys: never, options: never): Promise<unknown>
  batch(operations: never, options: never): Promise<unknown>
  keys(options: never): { all(): Promise<unknown> }
}

export type Operation<V = Uint8Array> =
  { readonly type: 'put'; readonly key: string; readonly value: V } | { readonly type: 'del'; readonly key: string }

type Value = Uint8Array | string

export interface Level {
  get(key: string, options: object): Promise<Value | undefined>
  getMany(keys: readonly string[], options: object): Promise<Array<Value | undefined>>
  batch(operations: ReadonlyArray<Operation<Value>>, options: object): Promise<void>
  keys(options: object): { all(): Promise<string[]> }
  open?(): Promise<void>
  close?(): Promise<void>
  on?(event: 'open' | 'clear', listener: (options?: Readonly<Record<string, unknown>>) => void): unknown
  compactRange?(from: string, to: string, options: object): Promise<void>
  approximateSize?(from: string, to: string, options: object): Promise<number>
  readonly parent?: Level | null
  /** A sublevel's database in abstract-level 1. Other databases use the name for other things. */
  readonly db?: unknown
  readonly prefix?: string
  readonly location?: string
  readonly status?: string
  readonly type?: string
  readonly supports?: { readonly permanence?: boolean; readonly encodings?: Readonly<Record<string, boolean>> }
}

const isLevel = (db: unknown): db is Level =>
  ['get', 'getMany', 'batch', 'keys'].every((name) => typeof Object(db)[name] === 'function')

export const levelOf = (db: unknown): Level => {
  if (isLevel(db)) return db
  throw new TypeError('db must be an abstract-level database')
}

/** A database that holds only the records of a batch, for reading what has not been written. */
export const readOnlyLevel = (batch: Iterable<Operation>): Level => {
  const records = new Map(Array.from(batch, (step) => [step.key, step.type === 'put' ? step.value : undefined]))
  const refuse = () => Promise.reject(new Error('these records can only be read by key'))
  return {
    get: async (key) => records.get(key),
    getMany: async (keys) => keys.map((key) => records.get(key)),
    batch: refuse,
    keys: () => ({ all: refuse }),
  }
}

const parentOf = ({ parent, prefix, db }: Level): Level | undefined =>
  parent ?? (typeof prefix === 'string' && isLevel(db) ? db : undefined)

/** The database first, and then each sublevel down to this one. */
export const ancestryOf = (db: Level): Level[] => {
  const parent = parentOf(db)
  return parent ? [...ancestryOf(parent), db] : [db]
}

export const rootOf = (db: Level): Level => ancestryOf(db)[0]

export const isIndexedDb = (db: Level): boolean => rootOf(db).type === 'browser-level'
