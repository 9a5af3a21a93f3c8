// The records that hold no state: removals, the allowance and the sweep. A stored format: see docs/formats.md.
// Earlier releases ignore them. One that is unreadable counts as absent.
import { get, getMany, keysUnder } from '../database/access.js'
import type { Level, Operation } from '../database/level.js'
import { randomHex } from './bytes.js'
import { addressOf } from './hash.js'
import { fieldsIn, isAddress, jsonBytes, put } from './records.js'

const REMOVALS = 'btree/removed/'
const USAGE = 'btree/usage'
const SWEEP = 'btree/sweep'

export const newId = (): string => randomHex(8)

// Removals

/** A name is often a user's id or address, which should not outlast that user's data. */
export const removalKey = (name: string): string => REMOVALS + addressOf(jsonBytes(name)).slice(0, 32)

export const putRemoval = (name: string, id: string): Operation => put(removalKey(name), { id, time: Date.now() })

/** The id of the last removal of a name. */
export const readRemoval = async (db: Level, name: string) => removalIn(await get(db, removalKey(name)))

export const removalIn = (bytes: Uint8Array | undefined): string | null => {
  const { id } = fieldsIn(bytes)
  return typeof id === 'string' ? id : null
}

/** About 90 kB of records. */
const REMOVALS_KEPT = 1000

export const deleteOldRemovals = async (db: Level): Promise<Operation[]> => {
  const keys = (await keysUnder(db, REMOVALS)).map((hash) => REMOVALS + hash)
  if (keys.length <= REMOVALS_KEPT) return []
  const records = await getMany(db, keys)
  return keys
    .map((key, index) => ({ key, time: Number(fieldsIn(records[index]).time) || 0 }))
    .sort((a, b) => b.time - a.time)
    .slice(REMOVALS_KEPT)
    .map(({ key }) => ({ type: 'del', key }))
}

// The allowance

export interface Usage {
  /** How many bytes autosave may still write before a collection is due. */
  readonly allowance: number
  /** The id of the last removal of any name, until a collection has followed it. */
  readonly removal?: string | undefined
}

export const putUsage = (usage: Usage): Operation => put(USAGE, usage)

export const deleteUsage: Operation = { type: 'del', key: USAGE }

export const readUsage = async (db: Level): Promise<Usage | undefined> => {
  const { allowance, removal } = fieldsIn(await get(db, USAGE))
  if (typeof allowance !== 'number') return undefined
  return { allowance, removal: typeof removal === 'string' ? removal : undefined }
}

// The sweep

/** A log of the states that were saved during a collection. It is complete only while there is no generation. */
export interface Sweep {
  readonly id: string
  readonly roots: readonly string[]
}

export const putSweep = (sweep: Sweep): Operation => put(SWEEP, sweep)

export const deleteSweep: Operation = { type: 'del', key: SWEEP }

export const readSweep = async (db: Level): Promise<Sweep | undefined> => {
  const { id, roots } = fieldsIn(await get(db, SWEEP))
  return typeof id === 'string' && Array.isArray(roots) && roots.every(isAddress) ? { id, roots } : undefined
}
