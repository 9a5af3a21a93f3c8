// Which parts refer to which, whatever their shapes. A part never changes, so what has been read stays true.
import { refsOf } from '../../saving/index.js'
import type { Level } from '../database/level.js'
import type { Damaged } from '../errors.js'
import { batches, isDamaged, readHeads, readParts, storedSize, type Head } from '../format/records.js'
import type { CachedPart } from '../cache/partCache.js'
import type { PartRefs, ReplicaState } from '../replicaState.js'

/** A replica's own collections prune its table. This bounds the table while other tabs do the collecting. */
const MOST_REMEMBERED = 16_384

export const rememberParts = (replica: ReplicaState, written: Iterable<CachedPart>): void => {
  // A new table, since a running collection relies on the old one.
  if (replica.parts.size > MOST_REMEMBERED) replica.parts = new Map()
  for (const { address, children, size } of written) {
    replica.parts.set(address, { refs: children.map((child) => child.address), size })
  }
}

interface Ranked {
  readonly address: string
  /** How many of its parents have not been placed yet. */
  parents: number
  readonly children: Ranked[]
}

export class PartGraph {
  /** `parts` holds only parts that were intact. */
  constructor(
    private readonly db: Level,
    private readonly parts: PartRefs = new Map(),
  ) {}

  /** Reads those of the parts that it does not know yet, and returns the damage among them. */
  async read(addresses: readonly string[], name: string | null = null): Promise<Damaged[]> {
    const damage: Damaged[] = []
    for (const batch of batches(addresses.filter((address) => !this.parts.has(address)))) {
      for (const [index, found] of (await readParts(this.db, batch, name)).entries()) {
        if (isDamaged(found)) damage.push(found)
        else this.parts.set(batch[index], { refs: refsOf(found.part).map(String), size: storedSize(found.bytes) })
      }
    }
    return damage
  }

  /** Adds `roots` and their descendants to `reached`, and returns the damage among those that it adds. */
  async mark(roots: readonly string[], name: string | null, reached: Set<string>): Promise<Damaged[]> {
    const damage: Damaged[] = []
    const queue: string[] = []
    const reach = (address: string) => {
      if (!reached.has(address)) queue.push(address)
      reached.add(address)
    }
    roots.forEach(reach)
    for (const batch of batches(queue)) {
      damage.push(...(await this.read(batch, name)))
      for (const address of batch) this.refsOf(address).forEach(reach)
    }
    return damage
  }

  /** Marks the state of every name. */
  async markNames(reached: Set<string>): Promise<{ heads: Map<string, Head>; damage: Damaged[] }> {
    const heads = new Map<string, Head>()
    let damage: Damaged[] = []
    for (const [name, head] of await readHeads(this.db)) {
      damage = damage.concat(isDamaged(head) ? head : await this.mark([head.address], name, reached))
      if (!isDamaged(head)) heads.set(name, head)
    }
    return { heads, damage }
  }

  /** The addresses, each after all those among them that refer to it. */
  parentsFirst(addresses: readonly string[]): string[] {
    const nodes = addresses.map((address): Ranked => ({ address, parents: 0, children: [] }))
    const byAddress = new Map(nodes.map((node) => [node.address, node]))
    for (const node of nodes) {
      for (const ref of this.refsOf(node.address)) {
        const child = byAddress.get(ref)
        if (child === undefined) continue
        child.parents++
        node.children.push(child)
      }
    }
    const ordered = nodes.filter((node) => node.parents === 0)
    for (const node of ordered) for (const child of node.children) if (--child.parents === 0) ordered.push(child)
    return ordered.map((node) => node.address)
  }

  keepOnly(addresses: ReadonlySet<string>): void {
    for (const address of this.parts.keys()) if (!addresses.has(address)) this.parts.delete(address)
  }

  /** In bytes. */
  sizeOf(addresses: Iterable<string>): number {
    let size = 0
    for (const address of addresses) size += this.parts.get(address)?.size ?? 0
    return size
  }

  private refsOf(address: string): readonly string[] {
    return this.parts.get(address)?.refs ?? []
  }
}
