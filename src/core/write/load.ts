// Bulk loads.
import { Builder } from './builder.js'
import { describe } from '../../base/describe.js'
import { each } from '../read/fold.js'
import type { Tree } from '../node/node.js'
import type { Packing } from '../node/widths.js'
import { assertPlace, compare, numbers, strings, type Order } from '../node/order.js'
import { sortedPositions } from './sort.js'

export const assertIterable = (source: unknown): void => {
  if (typeof (source as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function') return
  throw new TypeError(`Expected an iterable, but got ${describe(source)}`)
}

export const readAll = <A>(source: Iterable<A>): A[] => {
  assertIterable(source)
  return [...source]
}

const assertEntry = (entry: unknown, index: number): void => {
  if (Array.isArray(entry)) return
  throw new TypeError(`Expected a [key, value] entry at position ${index}, but got ${describe(entry)}`)
}

/** Keys and, at the same positions, their values. A set has no values. */
export interface Columns {
  readonly keys: readonly unknown[]
  readonly values: readonly unknown[] | null
}

export const columnsOf = (entries: Iterable<readonly [unknown, unknown]>): Columns => {
  assertIterable(entries)
  const keys: unknown[] = []
  const values: unknown[] = []
  for (const entry of entries) {
    assertEntry(entry, keys.length)
    keys.push(entry[0])
    values.push(entry[1])
  }
  return { keys, values }
}

/**
 * A tree of keys in any order. A multimap keeps equal keys in the order given. Elsewhere the first of them stays, with
 * the last value, or with all the values folded by `concat`.
 */
export const load = (
  order: Order,
  packing: Packing,
  { keys, values }: Columns,
  concat: (earlier: unknown, later: unknown) => unknown = (_, later) => later,
): Tree => {
  for (let index = 0; index < keys.length; index++) assertPlace(order, keys[index])
  const positions = sortedPositions(order, keys)
  const builder = new Builder(packing, packing.fill)
  const unique = packing._tag !== 'BTreeMultiMap'
  for (let index = 0; index < keys.length;) {
    const key = keys[positions[index]]
    let value = values?.[positions[index]]
    while (++index < keys.length && unique && compare(order, key, keys[positions[index]]) === 0) {
      value = concat(value, values?.[positions[index]])
    }
    builder.add(key, value)
  }
  return builder.finish()
}

/**
 * Where input that should ascend does not.
 *
 * @category model
 */
export interface OutOfOrder<K> {
  readonly _tag: 'OutOfOrder'
  /** The first position whose key is not above the one before it. */
  readonly index: number
  readonly key: K
  readonly message: string
}

const outOfOrder = (index: number, key: unknown, previous: unknown, sign: number): OutOfOrder<unknown> => ({
  _tag: 'OutOfOrder',
  index,
  key,
  message: `Keys must ascend, but ${describe(key)} at position ${index} ${sign === 0 ? 'repeats' : 'follows'} ${describe(previous)}`,
})

/** A quick way to know that `key` has a place, and lies above a key that has one. False proves nothing. */
const plainlyFollows = (order: Order, previous: unknown, key: unknown): boolean =>
  order === numbers
    ? typeof key === 'number' && (previous as number) < key
    : order === strings && typeof key === 'string' && (previous as string) < key

const check = (
  order: Order,
  { _tag }: Packing,
  index: number,
  previous: unknown,
  key: unknown,
): OutOfOrder<unknown> | undefined => {
  assertPlace(order, key)
  const sign = index === 0 ? -1 : compare(order, previous, key)
  return sign > 0 || (sign === 0 && _tag !== 'BTreeMultiMap') ? outOfOrder(index, key, previous, sign) : undefined
}

/** A tree of ascending entries, or of a set's ascending keys, read once. Only a multimap's keys may repeat. */
export const loadSorted = (order: Order, packing: Packing, source: Iterable<unknown>): Tree | OutOfOrder<unknown> => {
  assertIterable(source)
  const builder = new Builder(packing, packing.fill)
  const bare = packing._tag === 'BTreeSet'
  let index = 0
  let previous: unknown
  for (const item of source) {
    if (!bare) assertEntry(item, index)
    const key = bare ? item : (item as unknown[])[0]
    const fault =
      index > 0 && plainlyFollows(order, previous, key) ? undefined : check(order, packing, index, previous, key)
    if (fault) return fault
    builder.add(key, bare ? undefined : (item as unknown[])[1])
    previous = key
    index++
  }
  return builder.finish()
}

// One loop a type, with nothing else in it, since this check is most of the cost of a load from columns.

const countAscendingNumbers = (keys: readonly unknown[]): number => {
  let count = 0
  for (let previous = -Infinity; count < keys.length; count++) {
    const key = keys[count]
    if (typeof key !== 'number' || !(previous < key)) break
    previous = key
  }
  return count
}

const countAscendingStrings = (keys: readonly unknown[]): number => {
  let count = 0
  for (let previous = ''; count < keys.length; count++) {
    const key = keys[count]
    if (typeof key !== 'string' || !(previous < key)) break
    previous = key
  }
  return count
}

/** `loadSorted` for keys and values that are in arrays of their own. */
export const loadSortedColumns = (
  order: Order,
  packing: Packing,
  keys: readonly unknown[],
  values: readonly unknown[],
): Tree | OutOfOrder<unknown> => {
  for (const column of [keys, values]) {
    if (!Array.isArray(column)) throw new TypeError(`Expected an array, but got ${describe(column)}`)
  }
  if (keys.length !== values.length) throw new RangeError(`There are ${keys.length} keys for ${values.length} values`)
  const known = order === numbers ? countAscendingNumbers(keys) : order === strings ? countAscendingStrings(keys) : 0
  for (let index = known; index < keys.length; index++) {
    const fault = check(order, packing, index, index > 0 ? keys[index - 1] : undefined, keys[index])
    if (fault) return fault
  }
  return Builder.ofColumns(packing, packing.fill, sliceable(keys), sliceable(values))
}

/** A slice of a subclass would be no plain array, and one of a frozen array is slow. */
const sliceable = (column: readonly unknown[]): readonly unknown[] =>
  column.constructor === Array && Object.isExtensible(column) ? column : [...column]

/** The same entries in new nodes. */
export const repack = (tree: Tree, packing: Packing): Tree => {
  const builder = new Builder(packing, packing.fill)
  each(tree, (key, value) => builder.add(key, value))
  return builder.finish()
}
