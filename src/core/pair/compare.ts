// Questions about two trees. Each skips what they share, and stops as soon as it knows its answer.
import type { Equals } from '../../base/equals.js'
import { countSame, countSameKeys, same } from '../../base/immer/identity.js'
import { ABSENT, keyAt, sizeOfRun, valueAt, valuesOf, type Absent, type Node, type Tree } from '../node/node.js'
import type { Order } from '../node/order.js'
import { BY_POSITION, walk, type Walker } from './walker.js'

/** For comparing by identity alone. */
export const NEVER_EQUAL: Equals = () => false

/** Lexicographic by key and then value, as the sign of the first callback that gives one. */
export const compareEntries = <K, A>(
  first: Tree<K, A>,
  second: Tree<K, A>,
  compareKeys: Order<K>['compare'],
  compareValues: Order<A>['compare'],
): number => {
  const walker = walk(BY_POSITION, first, second)
  for (let step = walker.peek(); step !== 'done'; walker.pass(step), step = walker.peek()) {
    if (step === 'first' || step === 'second') return step === 'first' ? 1 : -1
    if (step === 'shared') continue
    const { node: ours, slot: i } = walker.first
    const { node: theirs, slot: j } = walker.second
    const sameSlots = (a: Node['keys'], b: Node['keys'], counter = countSame): number =>
      a === null || b === null || (a === b && i === j) ? walker.count : counter(a, i, b, j, walker.count)
    for (
      let done = Math.min(sameSlots(ours.keys, theirs.keys, countSameKeys), sameSlots(ours.items, theirs.items));
      done < walker.count;
      done++
    ) {
      const sign =
        unlessSame(keyAt(ours, i + done), keyAt(theirs, j + done), compareKeys) ||
        unlessSame(valueAt(ours, i + done), valueAt(theirs, j + done), compareValues)
      if (sign) return sign
    }
  }
  return 0
}

const unlessSame = <X>(a: X, b: X, compare: Order<X>['compare']): number => (same(a, b) ? 0 : compare(a, b))

export const equals = <K, A>(
  first: Tree<K, A>,
  second: Tree<K, A>,
  equalKeys: Equals<K>,
  equalValues: Equals<A>,
): boolean =>
  first.size === second.size &&
  compareEntries(
    first,
    second,
    (a, b) => (equalKeys(a, b) ? 0 : 1),
    (a, b) => (equalValues(a, b) ? 0 : 1),
  ) === 0

/** Whether two trees hold the very same keys and values. */
export const identical = (first: Tree, second: Tree): boolean =>
  first === second || equals(first, second, NEVER_EQUAL, NEVER_EQUAL)

/** `result`, or `earlier` if that holds the very same keys and values. They are then of the result's types too. */
export const unlessIdentical = <K, A>(earlier: Tree, result: Tree<K, A>): Tree<K, A> =>
  identical(earlier, result) ? (earlier as Tree<K, A>) : result

/** How many of the pairs that the walker stands before have equal values, up to the first that has not. */
const countEqualPairs = <K, A>({ first, second, count }: Walker<K, A>, equalValues: Equals<A>): number => {
  const ours = valuesOf(first.node)
  const theirs = valuesOf(second.node)
  if (ours === null || theirs === null) return count
  for (let done = 0; ; done++) {
    done += countSame(ours, first.slot + done, theirs, second.slot + done, count - done)
    if (done === count || !equalValues(ours[first.slot + done], theirs[second.slot + done])) return done
  }
}

/** Whether every entry of the first tree is in the second. */
export const isSubset = <K, A>(
  order: Order<K>,
  first: Tree<K, A>,
  second: Tree<K, A>,
  equalValues: Equals<A>,
): boolean => {
  if (first.size > second.size) return false
  const walker = walk(order, first, second)
  while (!walker.first.done) {
    const step = walker.peek()
    if (step === 'first' || (step === 'pairs' && countEqualPairs(walker, equalValues) < walker.count)) return false
    walker.pass(step)
  }
  return true
}

export const isDisjoint = <K>(order: Order<K>, first: Tree<K>, second: Tree<K>): boolean => {
  const walker = walk(order, first, second)
  while (!walker.first.done && !walker.second.done) {
    const step = walker.peek()
    if (step === 'pairs' || step === 'shared') return false
    walker.pass(step)
  }
  return true
}

/** Makes what a caller wants of one difference. The value of a tree that lacks the key is `ABSENT`. */
export type Report<K, A, B> = (key: K, first: A | Absent, second: A | Absent) => B

/** A function that finds the next difference each time it is called, in key order, and then gives `ABSENT`. */
const differenceFinder = <K, A, B>(
  order: Order<K>,
  before: Tree<K, A>,
  after: Tree<K, A>,
  equalValues: Equals<A>,
  report: Report<K, A, B>,
): (() => B | Absent) => {
  const walker = walk(order, before, after)
  const { first, second } = walker
  // Entries of one side that are known to be missing from the other, so that a run is searched for only once.
  let lone = 0
  let side = first
  return () => {
    while (lone === 0) {
      const step = walker.peek()
      if (step === 'done') return ABSENT
      if (step === 'first' || step === 'second') {
        side = step === 'first' ? first : second
        lone = sizeOfRun(side.node, side.height, side.slot, side.slot + walker.count)
        break
      }
      const equal = step === 'shared' ? walker.count : countEqualPairs(walker, equalValues)
      if (equal === walker.count) {
        walker.pass(step)
        continue
      }
      const slot = first.slot + equal
      const found = report(
        keyAt(first.node, slot),
        valueAt(first.node, slot),
        valueAt(second.node, second.slot + equal),
      )
      walker.count = equal + 1
      walker.pass(step)
      return found
    }
    while (side.height > 0) side.open()
    const value = valueAt(side.node, side.slot)
    const found = side === first ? report(side.key, value, ABSENT) : report(side.key, ABSENT, value)
    side.advance(1)
    lone--
    return found
  }
}

/** Every difference, in key order. */
export const differences = <K, A, B>(
  order: Order<K>,
  first: Tree<K, A>,
  second: Tree<K, A>,
  equalValues: Equals<A>,
  report: Report<K, A, B>,
): B[] => {
  const next = differenceFinder(order, first, second, equalValues, report)
  const all: B[] = []
  for (let found = next(); found !== ABSENT; found = next()) all.push(found)
  return all
}

/** `differences`, found only as they are asked for. It can be iterated any number of times. */
export const lazyDifferences = <K, A, B>(
  order: Order<K>,
  first: Tree<K, A>,
  second: Tree<K, A>,
  equalValues: Equals<A>,
  report: Report<K, A, B>,
): Iterable<B> => ({
  *[Symbol.iterator]() {
    const next = differenceFinder(order, first, second, equalValues, report)
    for (let found = next(); found !== ABSENT; found = next()) yield found
  },
})
