// Reads every record, to find damage. The caller holds the lock.
import { PartCache } from '../cache/partCache.js'
import type { Context } from '../context.js'
import { attempt, Failure, type StoreError } from '../errors.js'
import { readAddresses, readGeneration } from '../format/records.js'
import { loadState } from './loadState.js'
import { PartGraph } from './partGraph.js'

/**
 * What `verify` found.
 *
 * @category model
 */
export interface Verified {
  /** How many parts it looked for or at. */
  readonly parts: number
  /**
   * An error for each damaged record, and a `WrongShape` for each name whose state does not fit its shape. Names of
   * schemas that this store cannot read are not checked against a shape. The list is empty if all is well.
   */
  readonly problems: readonly StoreError[]
}

export const verify = async (context: Context): Promise<Verified> => {
  const { db, schema } = context
  const generation = await readGeneration(db)
  const graph = new PartGraph(db)
  const reached = new Set<string>()
  const { heads, damage } = await graph.markNames(reached)
  // Parts that no name reaches count too: they may lie under a damaged one, and a later save may rely on them.
  const problems: StoreError[] = damage.concat(await graph.mark(await readAddresses(db), null, reached))
  if (problems.length > 0) context.cache.clear()

  const afresh = { ...context, cache: new PartCache() }
  for (const [name, { address, schema: its }] of heads) {
    const migration = context.migrations.get(its)
    if (its !== schema && migration === undefined) continue
    const loaded = await attempt(loadState(afresh, { name, address, generation, migration }))
    if (loaded._tag === 'Right' || loaded.left._tag === 'Damaged') continue
    if (loaded.left._tag !== 'WrongShape') throw new Failure(loaded.left)
    problems.push(loaded.left)
  }
  return { parts: reached.size, problems }
}
