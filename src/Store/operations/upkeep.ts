// Walks all that the names reach, whatever their shapes, to find damage or garbage. The caller holds the lock.
import { refsOf } from '../../saving/index.js'
import type { Context } from '../context.js'
import { commit } from '../database/access.js'
import { attempt, Failure, type Damaged, type StoreError } from '../errors.js'
import type { Level } from '../database/level.js'
import { loadState } from './load.js'
import { PartCache } from '../cache/partCache.js'
import { batches, deleteGeneration, deletePart, isDamaged, newGeneration, putGeneration } from '../format/records.js'
import { readAddresses, readGeneration, readHead, readNames, readParts, type Head } from '../format/records.js'

/**
 * What `verify` found.
 *
 * @category model
 */
export interface Verified {
  /** How many parts it looked for or at. */
  readonly parts: number
  /** Each `Damaged` record, and each name of the store's schema that has the `WrongShape`. Empty if all is well. */
  readonly problems: readonly StoreError[]
}

/**
 * What `gc` did, in parts.
 *
 * @category model
 */
export interface Swept {
  readonly kept: number
  readonly removed: number
}

/** Reads all under `roots` that is not yet in `reached`, adds it, and gives the damage among it. */
const mark = async (db: Level, roots: readonly string[], name: string | null, reached: Set<string>) => {
  const damage: Damaged[] = []
  const unread: string[] = []
  const reach = (address: string) => {
    if (!reached.has(address)) unread.push(address)
    reached.add(address)
  }
  roots.forEach(reach)
  for (const batch of batches(unread)) {
    for (const found of await readParts(db, batch, name)) {
      if (isDamaged(found)) damage.push(found)
      else (refsOf(found.part) as string[]).forEach(reach)
    }
  }
  return damage
}

const markNames = async ({ db, cache }: Context) => {
  const generation = await readGeneration(db)
  const reached = new Set<string>()
  const heads = new Map<string, Head>()
  let damage: Damaged[] = []
  for (const name of await readNames(db)) {
    const head = await readHead(db, name)
    if (head === undefined) continue
    damage = damage.concat(isDamaged(head) ? head : await mark(db, [head.address], name, reached))
    if (!isDamaged(head)) heads.set(name, head)
  }
  if (damage.length > 0) cache.clear()
  return { generation, reached, heads, damage }
}

export const verify = async (context: Context): Promise<Verified> => {
  const { db, schema } = context
  const { generation, reached, heads, damage } = await markNames(context)
  // Parts that no name reaches count too: they may lie under a damaged one, and a later save may rely on them.
  const problems: StoreError[] = damage.concat(await mark(db, await readAddresses(db), null, reached))
  if (problems.length > 0) context.cache.clear()

  const afresh = { ...context, cache: new PartCache() }
  for (const [name, { address, schema: its }] of heads) {
    if (its !== schema) continue
    const loaded = await attempt(loadState(afresh, { name, address, generation }))
    if (loaded._tag === 'Right' || loaded.left._tag === 'Damaged') continue
    if (loaded.left._tag !== 'WrongShape') throw new Failure(loaded.left)
    problems.push(loaded.left)
  }
  return { parts: reached.size, problems }
}

export const gc = async (context: Context): Promise<Swept> => {
  const { db, writeQueue } = context
  const { reached, damage } = await markNames(context)
  // What lies under a damaged record is unknown, and may be all that is left of someone's data.
  if (damage.length > 0) throw new Failure(damage[0])
  await mark(db, writeQueue.pinned(), null, reached)
  const all = await readAddresses(db)
  const garbage = all.filter((address) => !reached.has(address))
  if (garbage.length > 0) {
    // One batch, so that no part is ever left without its children. A full quota lets it through only if it has no put.
    await commit(db, [deleteGeneration, ...garbage.map(deletePart)])
    // If there is still no room, the next save does this.
    await attempt(commit(db, [putGeneration(newGeneration())]))
  }
  return { kept: all.length - garbage.length, removed: garbage.length }
}
