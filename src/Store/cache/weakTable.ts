import type { Ref } from '../../base/weakRef.js'

/** A map of weak references, which drops the dead ones each time it has doubled. */
export class WeakTable<K, A> {
  private readonly refs = new Map<K, Ref<A>>()
  private sweepAt = 1024

  get size(): number {
    return this.refs.size
  }

  get(key: K): A | undefined {
    return this.refs.get(key)?.deref()
  }

  set(key: K, ref: Ref<A>): void {
    this.refs.set(key, ref)
  }

  values(): A[] {
    return Array.from(this.refs.values(), (ref) => ref.deref()).filter((value) => value !== undefined)
  }

  sweep(): void {
    if (this.refs.size < this.sweepAt) return
    this.refs.forEach((ref, key) => ref.deref() === undefined && this.refs.delete(key))
    this.sweepAt = Math.max(1024, 2 * this.refs.size)
  }
}
