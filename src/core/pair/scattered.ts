// Combines a large tree with a small one whose keys lie far apart in it, by one search for each small key. The walker
// and the builder would take apart and rebuild every branch that such a key passes through, at several times the cost.
import { same } from '../../base/immer/identity.js'
import { ABSENT, childAt, keyAt, minSlots, sameWidths, slots, valueAt } from '../node/node.js'
import type { Absent, Node, Tree } from '../node/node.js'
import { compare, type Order } from '../node/order.js'
import { find, locate, rank, type Spot } from '../read/find.js'
import { each } from '../read/fold.js'
import { Builder } from '../write/builder.js'
import { put, remove } from '../write/edit.js'
import { unlessIdentical } from './compare.js'
import type { Plan } from './plan.js'

/** A search and an edit cost about as much as merging this many entries of the large tree. */
const GAP = 16

const isBelow = <K>(order: Order<K>, lower: Tree<K>, upper: Tree<K>): boolean => {
  const { leaf, slot } = locate(lower, lower.size - 1)!
  return compare(order, keyAt(leaf, slot), keyAt(upper.root, 0)) < 0
}

/**
 * Whether each leaf of `small` is spread thinly over `large`, so that no node is shared and none could be taken whole.
 * With m² ≤ 64n, m searches stay within the walker's O(m log(n/m + 1)).
 */
const isScattered = <K>(order: Order<K>, small: Tree<K>, large: Tree<K>): boolean => {
  if (small.size === 0 || small.size * GAP > large.size || small.size ** 2 > 64 * large.size) return false
  // The walker passes ranges that do not overlap in one search.
  if (isBelow(order, small, large) || isBelow(order, large, small)) return false
  const isThin = (node: Node<K>, height: number): boolean => {
    if (height === 0) {
      const span = rank(order, large, keyAt(node, node.size - 1), false) - rank(order, large, keyAt(node, 0), false)
      return span >= GAP * (node.size - 1)
    }
    for (let slot = 0; slot < slots(node); slot++) if (!isThin(childAt(node, slot), height - 1)) return false
    return true
  }
  return small.size < minSlots(small, 0) || isThin(small.root, small.height)
}

/** What becomes of an entry of the small tree, given the large one's at its key: a value, or `ABSENT`. */
type Outcome<K, S, L, R> = (key: K, value: S, met: Spot<K, L> | undefined) => R | Absent

/** The large tree, edited at the small one's keys. With `smallIsFirst` those take the place of equal keys. */
const edited = <K, S, L, R>(
  order: Order<K>,
  small: Tree<K, S>,
  large: Tree<K, L>,
  smallIsFirst: boolean,
  outcomeOf: Outcome<K, S, L, R>,
): Tree<K, L | R> => {
  let result: Tree<K, L | R> = large
  each(small, (key, value) => {
    const met = find(order, large, key)
    const outcome = outcomeOf(key, value, met)
    if (met && (outcome === ABSENT || (smallIsFirst && !Object.is(key, keyAt(met.leaf, met.slot))))) {
      result = remove(order, result, key)
    } else if (met && Object.is(outcome, valueAt(met.leaf, met.slot))) return
    if (outcome !== ABSENT) result = put<K, L | R>(order, result, key, outcome)
  })
  return result
}

/** A tree like `first`, of the small tree's keys alone. It keeps the small tree's nodes where it can. */
const gathered = <K, S, L, R>(
  order: Order<K>,
  small: Tree<K, S>,
  large: Tree<K, L>,
  first: Tree,
  outcomeOf: Outcome<K, S, L, R>,
): Tree<K, S | R> => {
  const builder = new Builder<K, S | R>(first)
  const fits = small._tag === first._tag && sameWidths(small, first)
  const visit = (node: Node<K, S>, height: number): void => {
    for (let slot = 0; slot < slots(node); slot++) {
      if (height > 0) visit(childAt(node, slot), height - 1)
      else {
        const key = keyAt(node, slot)
        const met = find(order, large, key)
        const outcome = outcomeOf(key, valueAt(node, slot), met)
        if (outcome !== ABSENT) builder.add(met && large === first ? keyAt(met.leaf, met.slot) : key, outcome)
      }
    }
    if (fits) builder.offer(node, height)
  }
  visit(small.root, small.height)
  return fits ? unlessIdentical(small, builder.finish()) : builder.finish()
}

/** What `combine` gives, or `undefined` where this way does not apply or would not pay. */
export const combineScattered = <K, A, B, C>(
  order: Order<K>,
  plan: Plan<K, A, B, C>,
  first: Tree<K, A>,
  second: Tree<K, B>,
): Tree<K, A | B | C> | undefined => {
  // A search finds one entry, and a multimap's key may have many.
  if (first._tag === 'BTreeMultiMap') return undefined
  const paired = (key: K, a: A, b: B): A | C | Absent => {
    if (typeof plan.both !== 'function') return plan.both === 'keep' ? a : ABSENT
    return plan.idempotent && same(a, b) ? a : plan.both(key, a, b)
  }
  const alone = <X>(rule: Plan<K, X, X, C>['first'], key: K, value: X): X | C | Absent =>
    rule === 'keep' ? value : rule === 'drop' ? ABSENT : rule(key, value)

  if (typeof plan.first !== 'function' && isScattered(order, second, first)) {
    const outcomeOf: Outcome<K, B, A, A | B | C> = (key, b, met) =>
      met ? paired(keyAt(met.leaf, met.slot), valueAt(met.leaf, met.slot), b) : alone(plan.second, key, b)
    return plan.first === 'keep'
      ? edited(order, second, first, false, outcomeOf)
      : gathered(order, second, first, first, outcomeOf)
  }
  const fits = first._tag === second._tag && sameWidths(first, second)
  if ((plan.second === 'drop' || (plan.second === 'keep' && fits)) && isScattered(order, first, second)) {
    const outcomeOf: Outcome<K, A, B, A | C> = (key, a, met) =>
      met ? paired(key, a, valueAt(met.leaf, met.slot)) : alone(plan.first, key, a)
    return plan.second === 'keep'
      ? edited(order, first, second, true, outcomeOf)
      : gathered(order, first, second, first, outcomeOf)
  }
  return undefined
}
