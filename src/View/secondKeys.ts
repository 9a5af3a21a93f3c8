// A tree under `[second key, key]`, as `sortBy` gives it and `join` keeps it.
import { ABSENT, type Absent, type Header, type Tree } from '../core/node/node.js'
import { assertPlace, type Order } from '../core/node/order.js'
import { each, type Visit } from '../core/read/fold.js'
import { Builder } from '../core/write/builder.js'
import { put, remove } from '../core/write/edit.js'
import { sortedPositions } from '../core/write/sort.js'

export type Pairs<K, A, K2> = Tree<readonly [K2, K], A>

/** Entries in the order of their keys, as columns, and their second keys. */
export interface Rows<K, A, K2> {
  readonly keys: K[]
  readonly values: A[]
  readonly seconds: K2[]
}

export const rowsOf = <K, A, K2>(source: Tree<K, A>, keyOf: Visit<K, A, K2>): Rows<K, A, K2> => {
  const { size } = source
  const rows: Rows<K, A, K2> = { keys: new Array(size), values: new Array(size), seconds: new Array(size) }
  let at = 0
  each(source, (key, value) => {
    rows.keys[at] = key
    rows.values[at] = value
    rows.seconds[at++] = keyOf(key, value)
  })
  return rows
}

export const loadPairs = <K, A, K2>(
  secondOrder: Order<K2>,
  header: Header,
  { keys, values, seconds }: Rows<K, A, K2>,
): Pairs<K, A, K2> => {
  for (const second of seconds) assertPlace(secondOrder, second)
  const positions = sortedPositions(secondOrder, seconds)
  const builder = new Builder<readonly [K2, K], A>(header)
  // The sort is stable, so entries that tie stay in the order of their first keys.
  for (let next = 0; next < positions.length; next++) {
    const at = positions[next]
    builder.add([seconds[at], keys[at]], values[at])
  }
  return builder.finish()
}

/**
 * Moves an entry between two second keys, either of which may be `ABSENT`. `undefined` if it is not where `from` says,
 * as under a comparison that is no order.
 */
export const movePair = <K, A, K2>(
  pairOrder: Order<readonly [K2, K]>,
  pairs: Pairs<K, A, K2>,
  key: K,
  from: K2 | Absent,
  to: K2 | Absent,
  value: A | Absent,
): Pairs<K, A, K2> | undefined => {
  const size = pairs.size + Number(to !== ABSENT) - Number(from !== ABSENT)
  // A second key that is only equal to the old one must still take its place.
  if (from !== ABSENT && !Object.is(from, to)) pairs = remove(pairOrder, pairs, [from, key])
  if (to !== ABSENT && value !== ABSENT) pairs = put(pairOrder, pairs, [to, key], value)
  return pairs.size === size ? pairs : undefined
}
