// What a store knows of the objects in this process. It holds the last state that it loaded or saved, and the rest weakly.
import { isObject } from '../base/isObject.js'
import { remember } from '../base/memoize.js'
import { hasWeakRefs, weakRef } from '../base/weakRef.js'
import type { Plan } from '../saving/index.js'
import { ValueTable, type ValueList } from './values.js'
import { WeakTable } from './weakTable.js'

/**
 * A piece of a state, and the part that it was loaded from or saved as. A codec that fills, strips or rounds makes the
 * two differ, so each may stand for the other only where that has been seen. Both flags hold for all under the piece.
 */
export interface Known {
  readonly plan: Plan
  readonly piece: unknown
  readonly address: string
  /** One during which the part, and all under it, was in the database. */
  generation: string | undefined
  /** Saving the piece would write that part, so a save may skip it. */
  readonly encodesToPart: boolean
  /** Loading the part would give that piece, so a load may skip it. */
  readonly decodesToPiece: boolean
  readonly children: readonly Known[]
  /** Held here, so that it lasts as long as the piece does. */
  values?: ValueList | undefined
}

const newTables = () => ({ byPiece: new WeakMap<object, Known>(), byAddress: new WeakTable<string, Known>() })

export class Memory {
  readonly values = new ValueTable()
  private readonly byPlan = new Map<Plan, ReturnType<typeof newTables>>()
  /** Held only so that the next load or transaction finds its nodes, even if the caller has let go of it. */
  private latest: Known | undefined = undefined
  private pruneAt = 1024

  /** What a save may take a piece for. */
  savedAs(plan: Plan, piece: unknown): Known | undefined {
    const known = isObject(piece) ? this.byPlan.get(plan)?.byPiece.get(piece) : undefined
    return known?.encodesToPart ? known : undefined
  }

  /** What a load may take an address for. */
  loadedAs(plan: Plan, address: string): Known | undefined {
    return this.byPlan.get(plan)?.byAddress.get(address)
  }

  learn(known: Known): void {
    const { plan, piece } = known
    if (!plan.immutable || !isObject(piece)) return
    const { byPiece, byAddress } = remember(this.byPlan, plan, newTables)
    // The entry also keeps `known` alive, and so is made whatever the flags say.
    byPiece.set(piece, known)
    if (known.decodesToPiece) byAddress.set(known.address, weakRef(known))
  }

  unlearn({ plan, piece }: Known): void {
    if (isObject(piece)) this.byPlan.get(plan)?.byPiece.delete(piece)
  }

  /** After damage nothing is taken for stored, so that saving a state that is still in memory repairs it. */
  forgetParts(): void {
    this.byPlan.clear()
  }

  /** Ends a load or a save. A search has no state to keep. */
  settle(state: Known | undefined = this.latest): void {
    this.latest = state
    if (hasWeakRefs()) {
      this.values.sweep()
      this.byPlan.forEach(({ byAddress }) => byAddress.sweep())
    } else if (this.size() >= this.pruneAt) {
      this.prune()
      this.pruneAt = Math.max(1024, 2 * this.size())
    }
  }

  private size(): number {
    return [...this.byPlan.values()].reduce((sum, { byAddress }) => sum + byAddress.size, this.values.size)
  }

  /** Where references cannot be weak, the tables let go of all that the last state does not hold. */
  private prune(): void {
    const reached = new Set(this.latest && [this.latest])
    reached.forEach(({ children }) => children.forEach((child) => reached.add(child)))
    const kept = [...reached].filter(({ plan, address }) => this.loadedAs(plan, address) !== undefined)
    this.byPlan.forEach((tables) => (tables.byAddress = new WeakTable()))
    for (const known of kept) {
      if (known.decodesToPiece) this.byPlan.get(known.plan)?.byAddress.set(known.address, weakRef(known))
    }
    this.values.keepOnly([...reached].flatMap(({ values }) => values ?? []))
  }
}
