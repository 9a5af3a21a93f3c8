// Reads what names point to.
import type { Context, Version } from '../context.js'
import { getTogether } from '../database/access.js'
import { notFound, removed, wrongSchema, type Damaged } from '../errors.js'
import { readRemoval, removalIn, removalKey } from '../format/bookkeeping.js'
import { addressOf } from '../format/hash.js'
import { isDamaged, orThrow, readGeneration, readHead, readHeads, type Head } from '../format/records.js'
import { generationIn, headIn, jsonBytes, nameKey, STORE } from '../format/records.js'
import type { ReplicaState } from '../replicaState.js'
import type { Listing } from '../types.js'
import { noteRemoval } from './removal.js'

export const listNames = async ({ db }: Context): Promise<Listing[]> => {
  await readGeneration(db)
  return (await readHeads(db)).map(([name, head]) => ({ name, ...orThrow(head) }))
}

interface Found {
  readonly generation: string | undefined
  readonly head: Head | Damaged | undefined
}

/** A state of a schema that is neither the store's nor one that it migrates is a `WrongSchema`. */
export const versionOf = (context: Context, name: string, { generation, head }: Found): Version | undefined => {
  const found = orThrow(head)
  if (found === undefined) return undefined
  const migration = context.migrations.get(found.schema)
  if (migration === undefined && found.schema !== context.schema) throw wrongSchema(name, context.schema, found.schema)
  return { name, address: found.address, generation, migration }
}

/**
 * What a replica is given as the address of a version, and must pass as `ifAt`. The same bytes are another state once
 * they have been saved under the store's own schema, so a version that needs a migration gets another label.
 */
export const labelOf = (address: string, needsMigration: boolean, replica: ReplicaState | undefined): string =>
  replica && needsMigration ? addressOf(jsonBytes({ migrated: address })) : address

/** Without the lock the order of the reads matters: a removed state must not be seen together with its removal. */
export const findToRead = async (context: Context, name: string, replica?: ReplicaState): Promise<Version> => {
  const { db } = context
  const generation = await readGeneration(db)
  const removal = replica ? await readRemoval(db, name) : null
  const head = await readHead(db, name)
  if (replica) await noteRemoval(db, replica, removal, head !== undefined)
  const version = versionOf(context, name, { generation, head })
  if (version === undefined) throw notFound(name)
  return version
}

/** The caller holds the lock, so the records can be read together. */
export const findToWrite = async ({ db }: Context, name: string, replica?: ReplicaState): Promise<Found> => {
  const keys = [nameKey(name), STORE]
  const records = await getTogether(db, replica ? [removalKey(name), ...keys] : keys)
  const generation = generationIn(records.pop())
  const head = headIn(records.pop(), name)
  const removal = removalIn(records.pop())
  if (replica) await noteRemoval(db, replica, removal, head !== undefined)
  if (replica?.isRemoved) throw removed(name, head === undefined || isDamaged(head) ? null : head.address)
  return { generation, head }
}
