// Makes one tree of two: the walker finds the runs, and the builder takes those that are kept.
import { Builder } from '../write/builder.js'
import { same } from '../../base/immer/identity.js'
import { eachInRun } from '../read/fold.js'
import { ABSENT, keyAt, sameWidths, slots, valueAt, type Absent, type Node, type Tree } from '../node/node.js'
import { compare, type Order } from '../node/order.js'
import { filterRun } from '../write/transform.js'
import type { Pairing, Plan, Restriction } from './plan.js'
import { combineScattered } from './scattered.js'
import { Side, Walker } from './walker.js'

const EVERY_HEIGHT = -1

/** A value under a node that both trees hold is the second tree's too. */
const shared = <A, B>(value: A): B => value as A & B

class Combination<K, A, B, C> {
  private readonly builder: Builder<K, A | B | C>
  private readonly walker: Walker<K, A, B>
  /** Whether the second tree's nodes fit into the result. */
  private readonly adoptsSecond: boolean
  /** Whether the result differs from the first tree. */
  private changed = false
  /** Bit h tells whether it has come to differ since the second tree last left a node of height h. */
  private changedSince = 0

  constructor(
    private readonly order: Order<K>,
    private readonly plan: Plan<K, A, B, C>,
    private readonly first: Tree<K, A>,
    second: Tree<K, B>,
  ) {
    const { leafWidth, branchWidth } = first.size === 0 ? second : first
    const header = { _tag: first._tag, leafWidth, branchWidth }
    const builder = (this.builder = new Builder<K, A | B | C>(header))
    this.adoptsSecond = sameWidths(header, second) && first._tag === second._tag
    this.walker = new Walker(
      order,
      new Side(first, (node, height) => builder.offer(node, height)),
      // Where the two trees hold the same, only the first one's nodes are offered: the second's would cut across them.
      new Side(second, (node, height) => {
        if (this.adoptsSecond && (this.changedSince >> height) & 1) builder.offer(node, height)
        this.changedSince &= ~(1 << height)
      }),
    )
  }

  run(): Tree<K, A | B | C> {
    const { walker, plan } = this
    const { first, second } = walker
    const { both } = plan
    for (;;) {
      const step = walker.peek()
      if (step === 'done') return this.changed ? this.builder.finish() : this.first
      if (step === 'first') this.takeFirst(plan.first)
      else if (step === 'second') this.takeSecond()
      else if (typeof both !== 'function') this.takeFirst(both)
      else if (step === 'pairs') this.takePairs(both)
      else this.takeFirst(plan.idempotent ? 'keep' : (key, value) => both(key, value, shared(value)))
      walker.pass(step)
      while (first.height === 0 && second.height === 0 && !first.done && !second.done) this.mergeLeaves()
    }
  }

  private change(): void {
    this.changed = true
    this.changedSince = EVERY_HEIGHT
  }

  private takeFirst(rule: Plan<K, A, B, C>['first']): void {
    const { node, height, slot } = this.walker.first
    const end = slot + this.walker.count
    if (rule === 'keep') this.builder.addRun(node, height, slot, end)
    else if (rule === 'drop') this.change()
    else if (height === 0) eachInRun(node, 0, slot, end, (key, value) => this.add(key, value, rule(key, value)))
    else if (filterRun<K, A, B | C>(this.builder, node, height, slot, end, rule)) this.change()
  }

  private takeSecond(): void {
    const rule = this.plan.second
    if (rule === 'drop') return
    const { node, height, slot } = this.walker.second
    const end = slot + this.walker.count
    if (!this.adoptsSecond || (height === 0 && rule !== 'keep')) {
      eachInRun(node, height, slot, end, (key, value) =>
        this.add(key, ABSENT, rule === 'keep' ? value : rule(key, value)),
      )
    } else if (rule === 'keep') {
      this.builder.addRun(node, height, slot, end)
      this.change()
    } else {
      filterRun<K, B, A | C>(this.builder, node, height, slot, end, (key, value) => {
        const result = rule(key, value)
        if (result !== ABSENT) this.change()
        return result
      })
    }
  }

  private takePairs(both: Pairing<K, A, B, C>): void {
    const { first, second, count } = this.walker
    for (let done = 0; done < count; done++) {
      const key = keyAt(first.node, first.slot + done)
      const value = valueAt(first.node, first.slot + done)
      this.add(key, value, this.pair(both, key, value, valueAt(second.node, second.slot + done)))
    }
  }

  /** Merges two leaves until one runs out. Going through the walker for each entry would be several times slower. */
  private mergeLeaves(): void {
    const { order, plan, builder } = this
    const { first, second } = this.walker
    const { node: ours, end: ourEnd } = first
    const { node: theirs, end: theirEnd } = second
    const ourKeys = ours.keys!
    const theirKeys = theirs.keys!
    // Keeping and dropping need no look at the value, and so get a shorter way than `add`.
    const keepsFirst = plan.first === 'keep'
    const keepsSecond = plan.second === 'keep'
    const keepsBoth = plan.both === 'keep'
    let changed = false
    let i = first.slot
    let j = second.slot
    while (i < ourEnd && j < theirEnd) {
      const sign = compare(order, ourKeys[i], theirKeys[j])
      if (sign > 0) {
        if (keepsSecond) builder.add(theirKeys[j], valueAt(theirs, j))
        else if (typeof plan.second === 'function')
          this.add(theirKeys[j], ABSENT, plan.second(theirKeys[j], valueAt(theirs, j)))
        changed ||= keepsSecond
        j++
        continue
      }
      const key = ourKeys[i]
      const value = valueAt(ours, i++)
      if (sign < 0 ? keepsFirst : keepsBoth) builder.add(key, value)
      else if (sign < 0 && typeof plan.first === 'function') this.add(key, value, plan.first(key, value))
      else if (sign === 0 && typeof plan.both === 'function')
        this.add(key, value, this.pair(plan.both, key, value, valueAt(theirs, j)))
      else changed = true
      if (sign === 0) j++
    }
    if (changed) this.change()
    const dense = i - first.slot > 1 && j - second.slot > 1
    first.advance(i - first.slot)
    second.advance(j - second.slot)
    // Where the trees interleave, the next leaf would be opened anyway, and asking the walker costs a fifth of the time.
    if (dense && first.height + second.height === 1 && !first.done && !second.done) {
      if (first.height === 1) first.open()
      else second.open()
    }
  }

  private pair(both: Pairing<K, A, B, C>, key: K, first: A, second: B): A | C | Absent {
    return this.plan.idempotent && same(first, second) ? first : both(key, first, second)
  }

  /** `before` is the first tree's value at this key, and `after` the result's. Either may be `ABSENT`. */
  private add(key: K, before: A | Absent, after: A | B | C | Absent): void {
    if (!Object.is(before, after)) this.change()
    if (after !== ABSENT) this.builder.add(key, after)
  }
}

/** The result is of the first tree's kind and, unless that is empty, widths. It is the first if nothing changed. */
export const combine = <K, A, B, C>(
  order: Order<K>,
  plan: Plan<K, A, B, C>,
  first: Tree<K, A>,
  second: Tree<K, B>,
): Tree<K, A | B | C> => {
  const result = combineScattered(order, plan, first, second) ?? new Combination(order, plan, first, second).run()
  return result !== first && isTwin(result, second) ? second : result
}

/** `combine`, for a result that holds the first tree's keys and values alone, which the cast says. */
export const restrict = <K, K1 extends K, A, B>(
  order: Order<K>,
  plan: Restriction<K, A, B>,
  first: Tree<K1, A>,
  second: Tree<K, B>,
): Tree<K1, A> => combine<K, A, B, A>(order, plan, first, second) as Tree<K1, A>

/** Whether a tree was made of just the slots of another's root. */
const isTwin = (tree: Tree, other: Tree): boolean =>
  tree.size === other.size && tree._tag === other._tag && sameWidths(tree, other) && sameSlots(tree.root, other.root)

/** For nodes of one size, so that neither can go on where the other ends. */
const sameSlots = (a: Node, b: Node): boolean => {
  for (let slot = 0; slot < slots(a); slot++) {
    if (!same(keyAt(a, slot), keyAt(b, slot)) || !same(valueAt(a, slot), valueAt(b, slot))) return false
  }
  return true
}
