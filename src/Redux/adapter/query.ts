// Turns a query into a run of positions in one of the orders.
import { describe } from '../../base/describe.js'
import { isObject } from '../../base/isObject.js'
import type { Range } from '../../BTreeSet/index.js'
import type { Rows } from '../../entityTable/index.js'
import { viewOf, type Config } from './config.js'
import type { Side } from './ordering.js'
import type { Sorted, Sorter } from './sorter.js'

type Prefix<K> = unknown extends K
  ? string | readonly unknown[]
  : K extends string
    ? string
    : K extends readonly unknown[]
      ? Readonly<Partial<K>>
      : never

/**
 * Selects entities: a sort order, a direction and a range. An entity must satisfy every condition that is given.
 *
 * With an `index`, the bounds `gt`, `gte`, `lt` and `lte` are keys of that index, and `prefix` is the start of a string
 * key or the first parts of an array key. Without an `index` the order is the adapter's own, and a bound is an object
 * with the fields that `sortComparer` reads.
 *
 * @category model
 */
export type Query<T, Keys> = { readonly reverse?: boolean | undefined } & (
  | ({ readonly index?: undefined; readonly prefix?: undefined } & Range<Partial<T>>)
  | {
      [Name in keyof Keys & string]: {
        readonly index: Name
        readonly prefix?: Prefix<Keys[Name]> | undefined
      } & Range<Keys[Name] | Prefix<Keys[Name]>>
    }[keyof Keys & string]
)

export interface List<T> {
  readonly sorter: Sorter<T>
  readonly sorted: Sorted<T>
  readonly from: number
  readonly to: number
  readonly reverse: boolean
}

const FIELDS = ['index', 'reverse', 'prefix', 'gt', 'gte', 'lt', 'lte']

export const listOf = <T>(config: Config<T>, rows: Rows<T>, query: unknown = {}): List<T> => {
  if (!isObject(query) || Array.isArray(query)) {
    throw new TypeError(`Expected a query such as { index: 'name', prefix: 'Lon' }, but got ${describe(query)}`)
  }
  for (const field in query) {
    if (!FIELDS.includes(field)) throw new TypeError(`A query has no ${describe(field)}, only ${FIELDS.join(', ')}`)
  }
  const { index, reverse, prefix, gt, gte, lt, lte } = query
  const view = viewOf(config, index)
  const { sorter } = view
  const { bound, prefix: startingWith } = sorter.ordering
  if (prefix !== undefined && !startingWith) throw new TypeError('A prefix needs an index')
  const prefixed = prefix === undefined ? undefined : startingWith?.(prefix)
  const sorted = view.of(rows)
  const before = (side: Side<T>): number => sorter.countBefore(side, false, sorted)
  const after = (side: Side<T>): number => sorter.countBefore(side, true, sorted)
  const from = Math.max(
    gt === undefined ? 0 : after(bound(gt)),
    gte === undefined ? 0 : before(bound(gte)),
    prefixed === undefined ? 0 : before(prefixed),
  )
  const to = Math.min(
    lt === undefined ? rows.size : before(bound(lt)),
    lte === undefined ? rows.size : after(bound(lte)),
    prefixed === undefined ? rows.size : after(prefixed),
  )
  return { sorter, sorted, from, to: Math.max(from, to), reverse: Boolean(reverse) }
}

const clamped = (name: string, count: number, most: number): number => {
  if (typeof count !== 'number') throw new TypeError(`${name} must be a number, not ${describe(count)}`)
  return count >= 1 ? Math.min(Math.floor(count), most) : 0
}

export const pageOf = <T>(list: List<T>, offset: number, limit: number): List<T> => {
  const { from, to } = list
  const skipped = clamped('offset', offset, to - from)
  const count = clamped('limit', limit, to - from - skipped)
  const start = list.reverse ? to - skipped - count : from + skipped
  return { ...list, from: start, to: start + count }
}
