// References that keep nothing alive for long.
//
// A `WeakRef` keeps its target until the end of the task that made it, so a loop that makes many keeps them all. A soft
// reference starts strong instead, in a queue of bounded weight, and turns weak only once the running code has ended.
import { hasWeakRefs, weakRef, type Ref } from './weakRef.js'

declare const setTimeout: (callback: () => void) => unknown

/** What the smallest target counts for, which bounds their number. */
const LIGHTEST = 2 ** 8
/** So many are kept whatever they weigh. */
const FEWEST = 8

/** The references that are still strong, oldest first. Each use has its own, so that one cannot crowd out another. */
export class SoftQueue {
  private readonly refs: Array<SoftRef<object>> = []
  private queued = 0
  /** The weight of the weak references made since the last timer, which may all be of one task. */
  private weakened = 0
  private isScheduled = false

  /** `budget` is in items, as the targets' sizes are. */
  constructor(private readonly budget: number) {}

  add(ref: SoftRef<object>, size: number): void {
    if (ref.weight === 0) this.refs.push(ref)
    this.queued -= ref.weight
    this.queued += ref.weight = Math.max(size, LIGHTEST)
    while (this.queued > this.budget && this.refs.length > FEWEST) {
      const oldest = this.refs.shift()!
      this.queued -= oldest.weight
      oldest.drop()
    }
    this.schedule()
  }

  private weakenAll(): void {
    for (const ref of this.refs.splice(0)) ref.weaken()
    this.weakened += this.queued
    this.queued = 0
    this.isScheduled = false
  }

  /** Where the engine has no weak references, the queue's bound is all there is. */
  private schedule(): void {
    if (this.isScheduled || !hasWeakRefs()) return
    this.isScheduled = true
    if (this.weakened < this.budget) void Promise.resolve().then(() => this.weakenAll())
    // A loop that awaits is still one task, and only a timer is sure to come after it.
    else setTimeout(() => ((this.weakened = 0), this.weakenAll()))
  }
}

export class SoftRef<A extends object> {
  private strong: A | undefined
  private weak: Ref<A> | undefined
  /** 0 unless it is in the queue. */
  weight = 0

  constructor(private readonly queue: SoftQueue) {}

  deref(): A | undefined {
    return this.strong ?? this.weak?.deref()
  }

  /** `size` is about how many items the target holds. */
  set(target: A, size: number): this {
    this.strong = target
    this.weak = undefined
    this.queue.add(this, size)
    return this
  }

  weaken(): void {
    this.weak = weakRef(this.strong!)
    this.drop()
  }

  drop(): void {
    this.strong = undefined
    this.weight = 0
  }
}
