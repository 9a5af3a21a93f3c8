// A value is stored within each leaf that holds it. This table makes it one object again, so that a diff or a merge of
// two versions sees only the entries that changed, and not all their neighbours.
import { remember } from '../base/memoize.js'
import { weakRef, type Ref } from '../base/weakRef.js'
import type { ValueCodec } from '../Shape/descriptor.js'
import { WeakTable } from './weakTable.js'

/** The objects of one part. One weak reference serves them all, since one for each was most of the cost of a load. */
export class ValueList {
  readonly fingerprints: number[] = []
  readonly values: object[] = []
  private own: Ref<ValueList> | undefined = undefined

  get ref(): Ref<ValueList> {
    return (this.own ??= weakRef(this))
  }
}

/** Holds only objects that are just what their text decodes to, and holds them weakly. */
export class ValueTable {
  private readonly seeds = new Map<ValueCodec<unknown>, number>()
  private lists = new WeakTable<number, ValueList>()
  /** Those that several parts hold, and which so may outlive any one list. */
  private singles = new WeakTable<number, object>()

  get size(): number {
    return this.lists.size + this.singles.size
  }

  /** 52 bits of two multiplicative hashes. Keeping the texts themselves would double the memory that a state takes. */
  fingerprint(codec: ValueCodec<unknown>, text: string): number {
    let high = this.seeds.get(codec) ?? remember(this.seeds, codec, () => this.seeds.size + 1)
    let low = high
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index)
      high = Math.imul(high ^ code, 0x01000193)
      low = Math.imul(low ^ code, 0x5bd1e995) ^ (low >>> 15)
    }
    return (high >>> 12) * 2 ** 32 + (low >>> 0)
  }

  /** Only a candidate: two texts may have one fingerprint, and the user may have changed the object. */
  find(fingerprint: number): object | undefined {
    const list = this.lists.get(fingerprint)
    return list?.values[list.fingerprints.indexOf(fingerprint)] ?? this.singles.get(fingerprint)
  }

  /** `found` is what `find` gave. */
  add(list: ValueList, fingerprint: number, value: object, found: object | undefined): void {
    list.fingerprints.push(fingerprint)
    list.values.push(value)
    this.lists.set(fingerprint, list.ref)
    if (found === value && this.singles.get(fingerprint) !== value) this.singles.set(fingerprint, weakRef(value))
  }

  sweep(): void {
    this.lists.sweep()
    this.singles.sweep()
  }

  keepOnly(lists: readonly ValueList[]): void {
    this.lists = new WeakTable()
    this.singles = new WeakTable()
    for (const list of lists) for (const fingerprint of list.fingerprints) this.lists.set(fingerprint, list.ref)
  }
}
