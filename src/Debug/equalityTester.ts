import { isListed, isComposite, fieldsOf, itemsOf, sizeOf } from './contents.js'

type Named = { readonly name: string }

/**
 * O(n). Pass it to `expect.addEqualityTesters` in Vitest or Jest. `toEqual` then compares two collections by their
 * entries, and ignores how the nodes are laid out. Two adapter states are equal if they have equal entities in the same
 * insertion order.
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
  testers?: Tester[],
): boolean | undefined
export function equalityTester(
  this: { equals(first: unknown, second: unknown, testers: Named[], strict: boolean): boolean },
  first: unknown,
  second: unknown,
  testers: Named[] = [],
): boolean | undefined {
  // Neither runner tells a tester that the matcher is `toStrictEqual`, but that one alone brings `typeEquality`.
  const isStrict = testers.some(({ name }) => name === 'typeEquality')
  // A collection's values may lead back to it. A tester that runs before the others takes that pair as equal.
  const endCycle = (a: unknown, b: unknown) => (a === first && b === second) || undefined
  const equals = (a: unknown, b: unknown): boolean => this.equals(a, b, [endCycle, ...testers], isStrict)
  if (isListed(first) && isListed(second)) {
    return first._tag === second._tag && sizeOf(first) === sizeOf(second) && equals(itemsOf(first), itemsOf(second))
  }
  // A timeline is left to the runner, which meets its trees next, and so compares its limit and its open group too.
  const areCursors = isComposite(first) && isComposite(second) && first._tag === 'Cursor' && second._tag === 'Cursor'
  return areCursors ? equals(fieldsOf(first), fieldsOf(second)) : undefined
}
