// When autosave should collect garbage. The database holds an allowance of bytes, so it counts across tabs and visits.
//
// The aim is a database of at most three times its live data plus 1 MB. If a collection leaves `live` bytes, and then
// saves write `written` bytes and the states shrink by `lost` bytes, that holds while
// `written + 3 * lost <= 2 * live + 1 MB`. A collection is due halfway, which leaves room for the saves during it.
import type { CachedPart } from '../cache/partCache.js'
import type { Level, Operation } from '../database/level.js'
import { putUsage, readUsage } from '../format/bookkeeping.js'
import type { ReplicaState } from '../replicaState.js'

export const allowanceFor = (live: number, garbage: number): number => live + 500_000 - garbage

/** A replica takes at least this many bytes in advance, so that most saves neither read nor write the allowance. */
const CREDIT = 32_000

/** In bytes, with each part counted once. */
const distinctSize = (root: CachedPart): number => {
  const parts = new Map([[root.address, root]])
  let size = 0
  for (const part of parts.values()) {
    size += part.size
    for (const child of part.children) parts.set(child.address, child)
  }
  return size
}

/** A large fall in `totalSize` may be only a step less in a timeline, whose parts other steps still hold. */
const shrinkage = (before: CachedPart, after: CachedPart): number => {
  const fall = before.totalSize - after.totalSize
  return Math.max(0, fall < CREDIT / 4 ? fall : distinctSize(before) - distinctSize(after))
}

export interface Charge {
  /** To go into the save's batch. */
  readonly operations: readonly Operation[]
  /** To be assigned to the replica once the batch is written. */
  readonly update: Partial<ReplicaState>
}

/** `isFirst` says that the database seems to be new. In an old one without an allowance, a collection is due at once. */
export const charge = async (
  db: Level,
  replica: ReplicaState,
  save: { readonly root: CachedPart; readonly written: number; readonly isFirst: boolean },
): Promise<Charge> => {
  const cost = save.written + (replica.last ? 3 * shrinkage(replica.last.root, save.root) : 0)
  if (cost <= replica.credit) return { operations: [], update: { credit: replica.credit - cost } }
  const usage = (await readUsage(db)) ?? { allowance: save.isFirst ? allowanceFor(save.written, 0) : 0 }
  const credit = Math.max(CREDIT, Math.floor(usage.allowance / 16))
  const allowance = usage.allowance - (cost - replica.credit) - credit
  return {
    operations: [putUsage({ ...usage, allowance })],
    // It is also due if one more save like this one would overdraw the allowance, as saves of a large value do.
    update: { credit, isCollectionDue: allowance <= (save.isFirst ? 0 : save.written) },
  }
}
