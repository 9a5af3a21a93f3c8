// Removes the parts that no name reaches, in short steps, so that saves can run between them.
//
// Parts are read without the lock. Each step takes the lock and removes one batch, parents before children, so no stored
// part ever lacks a descendant. That order is safe only if the step knows every stored part, and a save between two steps
// may add a parent to any garbage. A step learns of such saves in one of two ways:
// - It lists all the parts again. That is always right, and is quick in a small database.
// - In a large one it reads the sweep, a log that saves keep for as long as there is no generation. A tab with an older
//   release keeps no log, but it sets a generation, which shows that the log is incomplete.
import type { Context } from '../context.js'
import { commit } from '../database/access.js'
import { attempt, Failure } from '../errors.js'
import { deleteOldRemovals, deleteSweep, newId, putSweep, putUsage } from '../format/bookkeeping.js'
import { readSweep, readUsage, type Sweep } from '../format/bookkeeping.js'
import { deleteGeneration, deletePart, putGeneration, readAddresses, readGeneration } from '../format/records.js'
import type { ReplicaState } from '../replicaState.js'
import { allowanceFor } from './allowance.js'
import { PartGraph } from './partGraph.js'

/**
 * How many records `gc` kept, and how many it removed.
 *
 * @category model
 */
export interface Swept {
  readonly kept: number
  readonly removed: number
}

/** How many parts one step removes. */
const STEP = 256

/** Up to this many parts, a step lists them all. */
const FEW_PARTS = 1024

class Collection {
  private readonly graph: PartGraph
  private stored = new Set<string>()
  /** It only grows: what becomes garbage during this collection is left for the next. */
  private readonly live = new Set<string>()
  /** Parts of pinned versions that another tab has removed. A save may write them again, so each step looks for them. */
  private missing: string[] = []
  /** The parts that are still to be removed, the next one last. */
  private garbage: string[] = []
  private removed = 0
  /** The sweep that was running when `stored` was listed, and whether a step has been able to rely on it. */
  private sweep: { readonly id: string | undefined; hasHeld: boolean } | undefined
  private removalAtStart: string | undefined

  constructor(
    private readonly context: Context,
    private readonly replica: ReplicaState | undefined,
  ) {
    this.graph = new PartGraph(context.db, replica?.parts)
  }

  async run(): Promise<Swept> {
    const { db, writeQueue, lock } = this.context
    await writeQueue.queued(() => readGeneration(db))
    this.removalAtStart = (await readUsage(db))?.removal
    for (let next = 'list'; next !== 'done'; next = await writeQueue.locked(lock, () => this.step())) {
      if (next === 'list') await this.list()
    }
    this.graph.keepOnly(this.stored)
    return { kept: this.stored.size, removed: this.removed }
  }

  private async list(): Promise<void> {
    const addresses = await readAddresses(this.context.db)
    await this.graph.read(addresses)
    this.stored = new Set(addresses)
    this.garbage = this.graph.parentsFirst(addresses.filter((address) => !this.live.has(address))).reverse()
  }

  private async step(): Promise<'list' | 'step' | 'done'> {
    const { db, cache, writeQueue } = this.context
    const generation = await readGeneration(db)
    const sweep = generation === undefined ? await readSweep(db) : undefined
    const { heads, damage } = await this.graph.markNames(this.live)
    if (damage.length > 0) {
      cache.clear()
      // What lies under a damaged record is unknown, and may be all that is left of someone's data.
      throw new Failure(damage[0])
    }
    const pinned = writeQueue.pinned()
    const lost = await this.graph.mark([...pinned, ...(sweep?.roots ?? []), ...this.missing], null, this.live)
    this.missing = lost.flatMap(({ address }) => address ?? [])
    for (const address of this.missing) this.live.delete(address)

    if (this.garbage.some((address) => !this.live.has(address))) {
      if (sweep !== undefined && sweep.id === this.sweep?.id) this.sweep.hasHeld = true
      else if (this.stored.size <= FEW_PARTS || this.sweep?.hasHeld === false) await this.list()
      else return this.joinSweep(sweep)
      if (await this.removeBatch(sweep)) return 'step'
    }
    await this.finish([...pinned, ...Array.from(heads.values(), ({ address }) => address)], sweep)
    const { replica } = this
    if (replica && (this.removed > 0 || generation !== replica.last?.generation)) replica.hasFreedSpace = true
    return 'done'
  }

  /** Collections in several tabs share one sweep. On a full quota none can be started. */
  private async joinSweep(running: Sweep | undefined): Promise<'list'> {
    const id = running?.id ?? newId()
    if (running === undefined) await attempt(commit(this.context.db, [deleteGeneration, putSweep({ id, roots: [] })]))
    this.sweep = { id, hasHeld: false }
    return 'list'
  }

  /** Returns whether any parts are left. The batch has no put, since a full quota lets only deletions through. */
  private async removeBatch(sweep: Sweep | undefined): Promise<boolean> {
    const batch: string[] = []
    while (batch.length < STEP && this.garbage.length > 0) {
      const address = this.garbage.pop()!
      if (!this.live.has(address)) batch.push(address)
    }
    if (batch.length === 0) return false
    // An incomplete log would look complete once the generation is gone.
    await commit(this.context.db, [deleteGeneration, ...(sweep ? [] : [deleteSweep]), ...batch.map(deletePart)])
    for (const address of batch) this.stored.delete(address)
    this.removed += batch.length
    return this.garbage.length > 0
  }

  /** If there is no room for these records, later saves write them. */
  private async finish(roots: readonly string[], sweep: Sweep | undefined): Promise<void> {
    const { db } = this.context
    const operations = await deleteOldRemovals(db)
    if (this.removed > 0 || sweep !== undefined) operations.push(putGeneration(newId()), deleteSweep)

    const usage = await readUsage(db)
    if (usage !== undefined || (this.replica !== undefined && roots.length > 0)) {
      const reached = new Set<string>()
      await this.graph.mark(roots, null, reached)
      const size = this.graph.sizeOf(reached)
      // The parts of a name that was removed meanwhile may have been marked as live.
      const removal = usage?.removal === this.removalAtStart ? undefined : usage?.removal
      const allowance = removal === undefined ? allowanceFor(size, this.graph.sizeOf(this.live) - size) : 0
      operations.push(putUsage({ allowance, removal }))
      if (this.replica !== undefined) this.replica.isCollectionDue = allowance <= 0
    }
    if (operations.length > 0) await attempt(commit(db, operations))
  }
}

export const collect = (context: Context, replica?: ReplicaState): Promise<Swept> =>
  new Collection(context, replica).run()
