// What a store knows of the objects in this process. It holds them all weakly.
import type { ValueCodec } from '../Shape/descriptor.js'
import { isObject } from '../base/isObject.js'
import { exactJson } from '../Shape/json.js'
import { remember } from '../base/memoize.js'
import type { Plan } from '../Shape/saving/plan.js'

/** A map whose values may be garbage collected. */
class WeakValues<K> {
  private readonly refs = new Map<K, WeakRef<object>>()
  private sweepAt = 1024

  get(key: K): object | undefined {
    return this.refs.get(key)?.deref()
  }

  set(key: K, value: object): void {
    this.refs.set(key, new WeakRef(value))
    if (this.refs.size < this.sweepAt) return
    for (const [key, ref] of this.refs) if (ref.deref() === undefined) this.refs.delete(key)
    this.sweepAt = Math.max(1024, 2 * this.refs.size)
  }
}

/** That a piece of a state, and all under it, was in the database during a generation. */
export interface Stored {
  readonly address: string
  generation: string | undefined
}

/** 52 bits of two multiplicative hashes. Keeping the texts themselves would double the memory that a state takes. */
const fingerprint = (text: string): number => {
  let high = 1
  let low = 1
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    high = Math.imul(high ^ code, 0x01000193)
    low = Math.imul(low ^ code, 0x5bd1e995) ^ (low >>> 15)
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0)
}

const encodesTo = (codec: ValueCodec<unknown>, value: unknown, text: string): boolean => {
  try {
    return exactJson(codec.encode(value), null) === text
  } catch {
    return false
  }
}

const newTables = () => ({ stored: new WeakMap<object, Stored>(), pieces: new WeakValues<string>() })

export class Memory {
  private readonly byPlan = new Map<Plan, ReturnType<typeof newTables>>()
  private readonly byCodec = new Map<ValueCodec<unknown>, WeakValues<number>>()
  /** Held only so that the next load or transaction finds its nodes, even if the caller has let go of it. */
  latest: unknown

  storedAs(plan: Plan, piece: unknown): Stored | undefined {
    return this.byPlan.get(plan)?.stored.get(piece as object)
  }

  pieceAt(plan: Plan, address: string): object | undefined {
    return this.byPlan.get(plan)?.pieces.get(address)
  }

  learn(plan: Plan, piece: unknown, stored: Stored): void {
    if (!plan.immutable || !isObject(piece)) return
    const tables = remember(this.byPlan, plan, newTables)
    tables.stored.set(piece, stored)
    tables.pieces.set(stored.address, piece)
  }

  unlearn(plan: Plan, piece: unknown): void {
    this.byPlan.get(plan)?.stored.delete(piece as object)
  }

  /** After damage nothing is taken for stored, so that saving a state that is still in memory repairs it. */
  forgetParts(): void {
    this.byPlan.clear()
  }

  // A value is stored within each leaf that holds it. These two make it one object again, so that a diff or a merge of
  // two versions sees only the entries that changed, and not all their neighbours.

  learnValue(codec: ValueCodec<unknown>, text: string, value: unknown): void {
    if (!isObject(value)) return
    const values = remember(this.byCodec, codec, () => new WeakValues<number>())
    values.set(fingerprint(text), value)
  }

  valueOf(codec: ValueCodec<unknown>, text: string, decode: () => unknown): unknown {
    const known = this.byCodec.get(codec)?.get(fingerprint(text))
    if (known !== undefined && encodesTo(codec, known, text)) return known
    const value = decode()
    this.learnValue(codec, text, value)
    return value
  }
}
