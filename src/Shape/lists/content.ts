// The items of a plain list have no ids, so they are matched by content.
import { once } from '../../base/memoize.js'
import type { Versions } from '../../base/versions.js'
import { align, alignmentOf, type Alignment, type KeyOf, type Spliced } from './align.js'
import { itemsOf, widthOf, type Lists } from './list.js'
import { shortestSplices } from './myers.js'

/** The keys that some version holds more than once. It reads the whole lists, and so waits until it is asked. */
export const repeatedKeys = <L, A>(
  lists: Lists<L, A>,
  { base, ours, theirs }: Versions<L>,
  keyOf: KeyOf<A>,
): (() => ReadonlySet<unknown>) =>
  once(() => {
    const repeated = new Set<unknown>()
    for (const list of [base, ours, theirs]) {
      const seen = new Set<unknown>()
      for (const key of itemsOf(lists, list).map((item) => keyOf(item))) (seen.has(key) ? repeated : seen).add(key)
    }
    return repeated
  })

/** Myers's algorithm is quadratic in the number of changes, which does not matter for so few. */
const FEW = 64

const hasRepeats = (items: ReadonlyArray<Spliced<unknown>>): boolean =>
  new Set(items.map(({ key }) => key)).size < items.length

/** Among repeated items a key cannot say which is which. The shortest splices then decide, as they do in a diff. */
export const alignByContent = <L, A>(lists: Lists<L, A>, before: L, after: L, keyOf: KeyOf<A>): Alignment<A> => {
  const found = align(lists, before, after, keyOf)
  const width = widthOf(found.splices)
  if (width <= 1 || (width > FEW && !hasRepeats(found.removed) && !hasRepeats(found.inserted))) return found
  const shortest = shortestSplices(lists, before, after)
  return widthOf(shortest) <= width ? alignmentOf(lists, before, after, keyOf, shortest) : found
}
