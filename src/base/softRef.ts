// References that keep nothing alive for long.
//
// A `WeakRef` keeps its target until the end of the task that made it, so a loop that makes many keeps them all. A soft
// reference starts strong instead, in a queue of bounded weight, and turns weak only once the running code has ended.
import { hasWeakRefs, weakRef, type Ref } from './weakRef.js'

declare const setTimeout: (callback: () => void) => unknown

/** In array items. At 8 bytes each, that is 8 MB. */
const BUDGET = 2 ** 20
/** What the smallest target counts for, which bounds their number. */
const LIGHTEST = 2 ** 10
/** So many are kept whatever they weigh. */
const FEWEST = 8

const queue: Array<SoftRef<object>> = []
let queued = 0
/** The weight of the weak references made since the last timer, which may all be of one task. */
let weakened = 0
let isScheduled = false

const weakenAll = (): void => {
  for (const ref of queue.splice(0)) ref.weaken()
  weakened += queued
  queued = 0
  isScheduled = false
}

/** Where the engine has no weak references, the queue's bound is all there is. */
const schedule = (): void => {
  if (isScheduled || !hasWeakRefs()) return
  isScheduled = true
  if (weakened < BUDGET) void Promise.resolve().then(weakenAll)
  // A loop that awaits is still one task, and only a timer is sure to come after it.
  else setTimeout(() => ((weakened = 0), weakenAll()))
}

export class SoftRef<A extends object> {
  private strong: A | undefined
  private weak: Ref<A> | undefined
  private weight = 0

  deref(): A | undefined {
    return this.strong ?? this.weak?.deref()
  }

  /** `size` is about how many items the target holds. */
  set(target: A, size: number): this {
    if (this.strong === undefined) queue.push(this)
    else queued -= this.weight
    this.strong = target
    this.weak = undefined
    queued += this.weight = Math.max(size, LIGHTEST)
    while (queued > BUDGET && queue.length > FEWEST) {
      const oldest = queue.shift()!
      oldest.strong = undefined
      queued -= oldest.weight
    }
    schedule()
    return this
  }

  weaken(): void {
    this.weak = weakRef(this.strong!)
    this.strong = undefined
  }
}
