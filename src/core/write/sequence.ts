// Ways to make a sequence, which has no keys to sort or to check.
import { Builder } from './builder.js'
import { each } from '../read/fold.js'
import { assertSize, emptyTree, sameWidths, type Header, type Tree } from '../node/node.js'
import type { Packing } from '../node/widths.js'
import { clamp } from '../read/range.js'
import { join } from './slice.js'

export const sequenceOf = <A>(packing: Packing, values: Iterable<A>): Tree<undefined, A> => {
  const builder = new Builder<undefined, A>(packing, packing.fill)
  for (const value of values) builder.add(undefined, value)
  return builder.finish()
}

/** Many sequences as one, in one pass. Those of other widths than the header's are copied. */
export const flattened = <K, A>(header: Header, parts: readonly Tree<K, A>[]): Tree<K, A> => {
  const builder = new Builder<K, A>(header)
  for (const part of parts) {
    if (sameWidths(header, part)) builder.addNode(part.root, part.height)
    else each(part, (key, value) => builder.add(key, value))
  }
  return builder.finish()
}

/** A sequence a whole number of times over. It doubles, so the result has O(log² times) nodes of its own. */
export const repeated = <K, A>(tree: Tree<K, A>, times: number): Tree<K, A> => {
  assertSize(tree.size * times)
  if (times === 0) return emptyTree(tree)
  const half = repeated(tree, Math.floor(times / 2))
  return times % 2 === 0 ? join(half, half) : join(join(half, half), tree)
}

/** A count of elements to make: rounded down, and 0 for one that is negative or `NaN`, as `clamp` has it. */
export const wholeCount = (count: number): number => {
  const whole = clamp({ size: Infinity }, count)
  assertSize(whole)
  return whole
}
