// Removes a name, and lets replicas tell that from a cleared database, which has no record of a removal.
import type { Context } from '../context.js'
import { commit } from '../database/access.js'
import type { Level } from '../database/level.js'
import { isOutOfSpace } from '../database/outOfSpace.js'
import { Failure } from '../errors.js'
import { deleteUsage, newId, putRemoval, putUsage, readUsage } from '../format/bookkeeping.js'
import { deleteHead, readGeneration, readHead } from '../format/records.js'
import { removalChannel, type ReplicaState } from '../replicaState.js'

const tellOtherTabs = (name: string): void => {
  try {
    const channel = new BroadcastChannel(removalChannel(name))
    channel.postMessage(null)
    channel.close()
  } catch {
    // Without a channel, a tab learns of the removal when it next saves or flushes.
  }
}

/** The caller holds the lock. An absent name gets a record too, since a tab may be about to save it for the first time. */
export const removeName = async ({ db }: Context, name: string): Promise<boolean> => {
  await readGeneration(db)
  const existed = (await readHead(db, name)) !== undefined
  const id = newId()
  try {
    const collectSoon = existed ? [putUsage({ allowance: 0, removal: id })] : []
    await commit(db, [deleteHead(name), putRemoval(name, id), ...collectSoon])
  } catch (error) {
    if (!(error instanceof Failure && isOutOfSpace(error.error))) throw error
    // A full quota lets only deletions through.
    await commit(db, [deleteHead(name), deleteUsage])
  }
  tellOtherTabs(name)
  return existed
}

/** A removal on a full quota deletes the name and the allowance. Unlike a clear, it leaves the generation. */
const wasRemovedWithoutRecord = async (db: Level, generation: string | undefined): Promise<boolean> =>
  generation !== undefined && (await readUsage(db)) === undefined && (await readGeneration(db)) === generation

/** Updates a replica with what has just been read: the name's last removal, and then whether the name exists. */
export const noteRemoval = async (db: Level, replica: ReplicaState, removal: string | null, exists: boolean) => {
  if (removal !== replica.removal) {
    // A record that has gone was cleared with the rest of the database.
    if (removal !== null && replica.removal !== undefined) replica.isRemoved = true
    const usage = await readUsage(db)
    if (usage !== undefined && usage.allowance <= 0) replica.isCollectionDue = true
    replica.removal = removal
  }
  if (exists) return
  if (await wasRemovedWithoutRecord(db, replica.last?.generation)) replica.isRemoved = replica.isCollectionDue = true
  replica.last = undefined
}
