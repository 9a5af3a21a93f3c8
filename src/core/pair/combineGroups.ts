// Makes one multimap of two, taking or leaving all the entries of a key at once. `combine` pairs entries one to one,
// which is what bags need; here a key's entries go on past the last pair.
import { Builder } from '../write/builder.js'
import { eachInRun } from '../read/fold.js'
import { ABSENT, childAt, keyAt, sameWidths, slots, type Absent, type Tree } from '../node/node.js'
import { compare, type Order } from '../node/order.js'
import { firstFailing } from '../read/search.js'
import { Side, Walker } from './walker.js'

/** Whose entries stay: of a key that only the first has, that only the second has, and that both have. */
export interface GroupPlan {
  readonly first: boolean
  readonly second: boolean
  readonly both: 'first' | 'all' | 'none'
}

/** The greatest key in or under the next `count` slots. */
const lastKey = <K, A>({ node, height, slot }: Side<K, A>, count: number): K => {
  for (slot += count - 1; height > 0; height--) {
    node = childAt(node, slot)
    slot = slots(node) - 1
  }
  return keyAt(node, slot)
}

/** The result has the first tree's widths, unless that is empty. It is the first if nothing changed. */
export const combineGroups = <K, A>(
  order: Order<K>,
  plan: GroupPlan,
  firstTree: Tree<K, A>,
  secondTree: Tree<K, A>,
): Tree<K, A> => {
  if (firstTree.size === 0) return plan.second && secondTree.size > 0 ? secondTree : firstTree
  const builder = new Builder<K, A>(firstTree)
  const fits = sameWidths(firstTree, secondTree)
  const first = new Side<K, A>(firstTree, (node, height) => builder.offer(node, height))
  const second = new Side<K, A>(secondTree)
  const walker = new Walker<K, A>(order, first, second)
  let changed = false

  const take = (side: Side<K, A>, count: number, keep: boolean): void => {
    const { node, height, slot } = side
    changed ||= keep === (side === second)
    if (keep && (fits || side === first)) builder.addRun(node, height, slot, slot + count)
    else if (keep) eachInRun(node, height, slot, slot + count, (key, value) => builder.add(key, value))
    side.advance(count)
  }

  const takeThrough = (side: Side<K, A>, key: K, keep: boolean): void => {
    const belongs = (other: K): boolean => compare(order, other, key) <= 0
    while (!side.done && belongs(side.key)) {
      const starting = firstFailing(side.node.keys!, side.slot + 1, side.end, belongs) - side.slot
      // The last subtree that starts with the key may reach past it.
      if (side.height > 0 && starting === 1) side.open()
      else take(side, side.height > 0 ? starting - 1 : starting, keep)
    }
  }

  const takeGroup = (key: K): void => {
    takeThrough(first, key, plan.both !== 'none')
    takeThrough(second, key, plan.both === 'all')
  }

  // The last key that was paired, of which one side may have more. Looking for those at once would open shared subtrees.
  let paired: K | Absent = ABSENT
  for (let step = walker.peek(); step !== 'done'; step = walker.peek()) {
    const { count } = walker
    if (step === 'first' || step === 'second') {
      if (paired !== ABSENT) takeGroup(paired)
      else take(walker[step], count, plan[step])
      paired = ABSENT
    } else if (plan.both === 'all') {
      // The sides take turns at every key, so nothing that they share can be passed in one piece.
      takeGroup(first.key)
    } else {
      paired = lastKey(first, count)
      take(first, count, plan.both === 'first')
      take(second, count, false)
    }
  }
  return changed ? builder.finish() : firstTree
}

/** A plan under which nothing of the second tree reaches the result. */
export type GroupRestriction = GroupPlan & { readonly second: false; readonly both: 'first' | 'none' }

/** `combineGroups`, for a result that holds the first tree's keys and values alone, which the cast says. */
export const restrictGroups = <K, K1 extends K, A>(
  order: Order<K>,
  plan: GroupRestriction,
  first: Tree<K1, A>,
  second: Tree<K>,
): Tree<K1, A> => combineGroups<K, unknown>(order, plan, first, second) as Tree<K1, A>
