import { isListed, isComposite, fieldsOf, itemsOf, sizeOf } from './contents.js'

/** The pairs that are being compared, since a collection's values may lead back to it. */
const open: Array<readonly [unknown, unknown]> = []

/**
 * O(n). For `expect.addEqualityTesters` in Vitest and Jest: two collections of one kind are equal if their entries are,
 * whatever their nodes. So are two adapter's states that got equal entities in the same order.
 *
 * @example
 * import { expect } from 'vitest'
 * expect.addEqualityTesters([Debug.equalityTester])
 * const entries = Array.from({ length: 100 }, (_, n) => [n, { n }] as const)
 * expect(BT.fromEntries(Order.number, { fanout: 3 })(entries)).toEqual(BT.fromEntries(Order.number)(entries))
 *
 * @category contents
 */
export function equalityTester<Tester extends { readonly name: string }>(
  this: { equals(first: unknown, second: unknown, testers?: Tester[], strict?: boolean): boolean },
  first: unknown,
  second: unknown,
  testers: Tester[] = [],
): boolean | undefined {
  // Neither runner tells a tester that the matcher is `toStrictEqual`, but that one alone brings `typeEquality`.
  const equals = (a: unknown, b: unknown): boolean => {
    if (open.some((pair) => pair[0] === first && pair[1] === second)) return true
    open.push([first, second])
    try {
      return this.equals(
        a,
        b,
        testers,
        testers.some(({ name }) => name === 'typeEquality'),
      )
    } finally {
      open.pop()
    }
  }
  if (isListed(first) && isListed(second)) {
    return first._tag === second._tag && sizeOf(first) === sizeOf(second) && equals(itemsOf(first), itemsOf(second))
  }
  // A timeline is left to the runner, which meets its trees next, and so compares its limit and its open group too.
  const areCursors = isComposite(first) && isComposite(second) && first._tag === 'Cursor' && second._tag === 'Cursor'
  return areCursors ? equals(fieldsOf(first), fieldsOf(second)) : undefined
}
