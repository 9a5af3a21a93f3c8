// Links objects in memory to the parts that store them, so that a save or a load can skip both.
// The cache holds the last state that was loaded or saved, and everything else weakly.
import { isObject } from '../../base/isObject.js'
import { remember } from '../../base/memoize.js'
import { hasWeakRefs, weakRef } from '../../base/weakRef.js'
import type { CompiledShape } from '../../saving/index.js'
import type { Schema } from '../errors.js'
import { ValueTable, type ValueList } from './valueTable.js'
import { WeakTable } from './weakTable.js'

/**
 * A stored part, and the data that it was loaded as or saved from. A codec that fills in, strips or rounds makes the two
 * differ, so one replaces the other only where a flag allows it. Both flags cover all the part's descendants.
 */
export interface CachedPart {
  readonly shape: CompiledShape
  readonly data: unknown
  readonly address: string
  /** A generation in which the part was seen in the database. */
  generation: string | undefined
  /** Encoding the data gives exactly this part, so a save may skip it. */
  readonly skipOnSave: boolean
  /** Decoding the part gives exactly this data, so a load may skip it. */
  readonly reuseOnLoad: boolean
  readonly children: readonly CachedPart[]
  /** The bytes that the part takes in the database. */
  readonly size: number
  /** The same with all its descendants, each counted as often as it is referred to. */
  readonly totalSize: number
  /** Held here, so that it lasts as long as the data does. */
  values?: ValueList | undefined
}

export const totalSizeOf = (size: number, children: readonly CachedPart[]): number =>
  children.reduce((sum, child) => sum + child.totalSize, size)

const newTables = () => ({ byData: new WeakMap<object, CachedPart>(), byAddress: new WeakTable<string, CachedPart>() })

export class PartCache {
  readonly values = new ValueTable()
  /** The last state that was migrated, so that each lookup in it does not load and migrate all of it again. */
  migrated: { readonly address: string; readonly schema: Schema; readonly root: CachedPart } | undefined = undefined
  private readonly byShape = new Map<CompiledShape, ReturnType<typeof newTables>>()
  /** Held only so that the next load or transaction finds its nodes, even if the caller has let go of it. */
  private latest: CachedPart | undefined = undefined
  private pruneAt = 1024

  findForSave(shape: CompiledShape, data: unknown): CachedPart | undefined {
    const cached = isObject(data) ? this.byShape.get(shape)?.byData.get(data) : undefined
    return cached?.skipOnSave ? cached : undefined
  }

  findForLoad(shape: CompiledShape, address: string): CachedPart | undefined {
    return this.byShape.get(shape)?.byAddress.get(address)
  }

  add(cached: CachedPart): void {
    const { shape, data } = cached
    if (!shape.immutable || !isObject(data)) return
    const { byData, byAddress } = remember(this.byShape, shape, newTables)
    // The entry also keeps `cached` alive, so it is made whatever the flags say.
    byData.set(data, cached)
    if (cached.reuseOnLoad) byAddress.set(cached.address, weakRef(cached))
  }

  remove({ shape, data }: CachedPart): void {
    if (isObject(data)) this.byShape.get(shape)?.byData.delete(data)
  }

  /** Called when damage is found, so that saving a state that is still in memory repairs it. */
  clear(): void {
    this.byShape.clear()
  }

  /** Keeps the state of a finished load or save, and drops dead entries. A search has no state to keep. */
  retain(state: CachedPart | undefined = this.latest): void {
    if (state !== this.latest) this.migrated = undefined
    this.latest = state
    if (hasWeakRefs()) {
      this.values.sweep()
      this.byShape.forEach(({ byAddress }) => byAddress.sweep())
    } else if (this.size() >= this.pruneAt) {
      this.prune()
      this.pruneAt = Math.max(1024, 2 * this.size())
    }
  }

  private size(): number {
    return [...this.byShape.values()].reduce((sum, { byAddress }) => sum + byAddress.size, this.values.size)
  }

  /** Where references cannot be weak, the tables let go of all that the last state does not hold. */
  private prune(): void {
    const reached = new Set(this.latest && [this.latest])
    reached.forEach(({ children }) => children.forEach((child) => reached.add(child)))
    const kept = [...reached].filter((part) => part.reuseOnLoad && this.findForLoad(part.shape, part.address))
    this.byShape.forEach((tables) => (tables.byAddress = new WeakTable()))
    for (const cached of kept) this.byShape.get(cached.shape)?.byAddress.set(cached.address, weakRef(cached))
    this.values.keepOnly([...reached].flatMap(({ values }) => values ?? []))
  }
}
