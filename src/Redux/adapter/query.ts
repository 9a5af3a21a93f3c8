// Turns a query into a run of positions in one of the orders.
import { describe } from '../../base/describe.js'
import { isObject } from '../../base/isObject.js'
import * as BTreeSet from '../../BTreeSet/index.js'
import type { Range } from '../../BTreeSet/index.js'
import * as Order from '../../Order.js'
import type { Ordering, Side } from './ordering.js'
import type { Sorted } from './orderView.js'
import { viewOf, type Schema } from './schema.js'
import type { Row, Rows } from './table.js'

type Prefix<K> = unknown extends K
  ? string | readonly unknown[]
  : K extends string
    ? string
    : K extends readonly unknown[]
      ? Readonly<Partial<K>>
      : never

/**
 * Names a list of entities: an order, its direction, and the part of it that is wanted. All that is given holds.
 *
 * With an `index`, the bounds are its keys, and `prefix` is the start of a string key or the first parts of an array
 * key. Without one the order is the adapter's own, and a bound has the fields that `sortComparer` reads.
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

export interface List {
  readonly ordering: Ordering
  readonly tree: Sorted
  readonly from: number
  readonly to: number
  readonly reverse: boolean
}

/** A place between two rows, as the test that the rows before it pass. */
type Gap = (row: Row) => boolean

const rankOf = /*#__PURE__*/ BTreeSet.rank(
  /*#__PURE__*/ Order.fromCompare<Row | Gap>((a, b) =>
    typeof a === 'function' ? (a(b as Row) ? 1 : -1) : (b as Gap)(a) ? -1 : 1,
  ),
)

const FIELDS = ['index', 'reverse', 'prefix', 'gt', 'gte', 'lt', 'lte']

export const listOf = (schema: Schema, rows: Rows, query: unknown = {}): List => {
  if (!isObject(query) || Array.isArray(query)) {
    throw new TypeError(`Expected a query such as { index: 'name', prefix: 'Lon' }, but got ${describe(query)}`)
  }
  for (const field in query) {
    if (!FIELDS.includes(field)) throw new TypeError(`A query has no ${describe(field)}, only ${FIELDS.join(', ')}`)
  }
  const { index, reverse, prefix, gt, gte, lt, lte } = query
  const view = viewOf(schema, index as string | undefined)
  const { ordering } = view
  const tree = view.of(rows)
  const before = (side: Side): number => rankOf((row) => side(row.entity) < 0)(tree)
  const after = (side: Side): number => rankOf((row) => side(row.entity) <= 0)(tree)
  const from = Math.max(
    gt === undefined ? 0 : after(ordering.bound(gt)),
    gte === undefined ? 0 : before(ordering.bound(gte)),
    prefix === undefined ? 0 : before(ordering.prefix(prefix)),
  )
  const to = Math.min(
    lt === undefined ? tree.size : before(ordering.bound(lt)),
    lte === undefined ? tree.size : after(ordering.bound(lte)),
    prefix === undefined ? tree.size : after(ordering.prefix(prefix)),
  )
  return { ordering, tree, from, to: Math.max(from, to), reverse: Boolean(reverse) }
}

const clamped = (name: string, count: number, most: number): number => {
  if (typeof count !== 'number') throw new TypeError(`${name} must be a number, not ${describe(count)}`)
  return count >= 1 ? Math.min(Math.floor(count), most) : 0
}

export const pageOf = (list: List, offset: number, limit: number): List => {
  const { from, to } = list
  const skipped = clamped('offset', offset, to - from)
  const count = clamped('limit', limit, to - from - skipped)
  const start = list.reverse ? to - skipped - count : from + skipped
  return { ...list, from: start, to: start + count }
}
