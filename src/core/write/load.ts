// Bulk loads.
import { Builder } from './builder.js'
import { describe } from '../../base/describe.js'
import { each } from '../read/fold.js'
import type { Tree } from '../node/node.js'
import type { Packing } from '../node/widths.js'
import { assertPlace, compare, numbers, plainlyBelow, strings, type Order } from '../node/order.js'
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
export interface Columns<K, A> {
  readonly keys: readonly K[]
  readonly values: readonly A[] | null
}

export const keysOnly = <K>(keys: readonly K[]): Columns<K, undefined> => ({ keys, values: null })

/** `undefined` in a set, whose `A` is `undefined`. */
const valueAt = <K, A>({ values }: Columns<K, A>, index: number): A => values?.[index] as A

export const columnsOf = <K, A>(entries: Iterable<readonly [K, A]>): Columns<K, A> => {
  assertIterable(entries)
  const keys: K[] = []
  const values: A[] = []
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
export const load = <K, A>(
  order: Order<K>,
  packing: Packing,
  columns: Columns<K, A>,
  concat: (earlier: A, later: A) => A = (_, later) => later,
): Tree<K, A> => {
  const { keys } = columns
  for (let index = 0; index < keys.length; index++) assertPlace(order, keys[index])
  const positions = sortedPositions(order, keys)
  const builder = new Builder<K, A>(packing, packing.fill)
  const unique = packing._tag !== 'BTreeMultiMap'
  for (let index = 0; index < keys.length;) {
    const key = keys[positions[index]]
    let value = valueAt(columns, positions[index])
    while (++index < keys.length && unique && compare(order, key, keys[positions[index]]) === 0) {
      value = concat(value, valueAt(columns, positions[index]))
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

const outOfOrder = <K>(index: number, key: K, previous: unknown, sign: number): OutOfOrder<K> => ({
  _tag: 'OutOfOrder',
  index,
  key,
  message: `Keys must ascend, but ${describe(key)} at position ${index} ${sign === 0 ? 'repeats' : 'follows'} ${describe(previous)}`,
})

const check = <K>(
  order: Order<K>,
  { _tag }: Packing,
  index: number,
  previous: K | undefined,
  key: K,
): OutOfOrder<K> | undefined => {
  if (plainlyBelow(order, previous, key)) return undefined
  assertPlace(order, key)
  const sign = index === 0 ? -1 : compare(order, previous!, key)
  return sign > 0 || (sign === 0 && _tag !== 'BTreeMultiMap') ? outOfOrder(index, key, previous, sign) : undefined
}

/** A tree of ascending entries, read once. Only a multimap's keys may repeat. */
export const loadSorted = <K, A>(
  order: Order<K>,
  packing: Packing,
  entries: Iterable<readonly [K, A]>,
): Tree<K, A> | OutOfOrder<K> => {
  assertIterable(entries)
  const builder = new Builder<K, A>(packing, packing.fill)
  let index = 0
  let previous: K | undefined
  for (const entry of entries) {
    assertEntry(entry, index)
    const key = entry[0]
    const fault = check(order, packing, index, previous, key)
    if (fault) return fault
    builder.add(key, entry[1])
    previous = key
    index++
  }
  return builder.finish()
}

/** `loadSorted` for a set's keys. */
export const loadSortedKeys = <K>(
  order: Order<K>,
  packing: Packing,
  keys: Iterable<K>,
): Tree<K, undefined> | OutOfOrder<K> => {
  assertIterable(keys)
  const builder = new Builder<K, undefined>(packing, packing.fill)
  let index = 0
  let previous: K | undefined
  for (const key of keys) {
    const fault = check(order, packing, index, previous, key)
    if (fault) return fault
    builder.add(key, undefined)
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
export const loadSortedColumns = <K, A>(
  order: Order<K>,
  packing: Packing,
  keys: readonly K[],
  values: readonly A[],
): Tree<K, A> | OutOfOrder<K> => {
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
const sliceable = <X>(column: readonly X[]): readonly X[] =>
  column.constructor === Array && Object.isExtensible(column) ? column : [...column]

/** The same entries in new nodes. */
export const repack = <K, A>(tree: Tree<K, A>, packing: Packing): Tree<K, A> => {
  const builder = new Builder<K, A>(packing, packing.fill)
  each(tree, (key, value) => builder.add(key, value))
  return builder.finish()
}

/** A set of a map's keys, in nodes of the map's widths. */
export const repackKeys = <K>(tree: Tree<K>): Tree<K, undefined> => {
  const builder = new Builder<K, undefined>({
    _tag: 'BTreeSet',
    leafWidth: tree.leafWidth,
    branchWidth: tree.branchWidth,
  })
  each(tree, (key) => builder.add(key, undefined))
  return builder.finish()
}
