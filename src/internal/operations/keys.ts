// What maps, sets and multimaps do alike by key.
import type { Ord } from 'fp-ts/Ord'
import { combine, type Plan } from '../../core/pair/combine.js'
import { get, neighbour, type Relation } from '../../core/read/find.js'
import { iterate } from '../../core/read/iterate.js'
import { columnsOf, load, loadSorted, readAll } from '../../core/write/load.js'
import { ABSENT, type Kind, type Tree } from '../../core/node/node.js'
import { defaultHeader, packing, type Options } from '../../core/node/widths.js'
import type { Order } from '../../core/node/order.js'
import { spanOf, type Range, type Span } from '../../core/read/range.js'
import { removeSpan, slice } from '../../core/write/slice.js'
import { orderOf, typed, unboxOrdered } from '../boundary.js'
import { dual2 } from '../dual.js'
import { left, none, right, some } from '../../base/fp.js'
import type { Entry } from '../types.js'
import * as find from '../../core/read/find.js'
import { optionalElement, partOf, type Any } from './positions.js'

// A function takes its collection in the same call only where its type says so. Elsewhere a second argument is ignored,
// such as the position that `Array.from` passes.

type ByKey<X> = (order: Order, tree: Tree, argument: X) => unknown

/** A function of an `Ord`, then one argument, and then a collection. */
export const ordered = <X>(kind: Kind, f: ByKey<X>): never =>
  typed((O: Ord<unknown>) => {
    const order = orderOf(O)
    return (argument: X) => (collection: Any) => f(order, unboxOrdered(order, collection, kind), argument)
  })

/** `ordered`, which also takes the collection in the same call as the argument. */
export const orderedDual = <X>(kind: Kind, f: ByKey<X>): never =>
  typed((O: Ord<unknown>) => {
    const order = orderOf(O)
    return dual2((argument: X, collection: Any) => f(order, unboxOrdered(order, collection, kind), argument))
  })

type OfTwo = (order: Order, first: Tree, second: Tree) => unknown

/** A function of an `Ord`, and then two collections, as `(second)(first)`. */
export const binary = (kind: Kind, f: OfTwo): never =>
  ordered(kind, (order, first, second: Any) => f(order, first, unboxOrdered(order, second, kind)))

/** `binary`, which also takes them as `(first, second)`. */
export const binaryDual = (kind: Kind, f: OfTwo): never =>
  typed((O: Ord<unknown>) => {
    const curried: (O: Ord<unknown>) => (second: Any) => (first: Any) => unknown = binary(kind, f)
    const run = curried(O)
    return (...given: Any[]) => (given.length === 2 ? run(given[1])(given[0]) : run(given[0]))
  })

export const combining = (kind: Kind, plan: Plan, shape = binary): never =>
  shape(kind, (order, first, second) => combine(order, plan, first, second))

export const fromEntries = (kind: Kind): never =>
  typed((O: Ord<unknown>, options?: Options) => {
    const order = orderOf(O)
    const packed = packing(defaultHeader(kind), options)
    return (entries: Iterable<Entry<unknown, unknown>>) => load(order, packed, columnsOf(entries))
  })

export const fromValues = (kind: Kind): never =>
  typed((O: Ord<unknown>, keyOf: (value: unknown) => unknown, options?: Options) => {
    const order = orderOf(O)
    const packed = packing(defaultHeader(kind), options)
    return (source: Iterable<unknown>) => {
      const values = readAll(source)
      return load(order, packed, { keys: values.map((value) => keyOf(value)), values })
    }
  })

export const fromSorted = (kind: Kind): never =>
  typed((O: Ord<unknown>, options?: Options) => {
    const order = orderOf(O)
    const packed = packing(defaultHeader(kind), options)
    return (source: Iterable<unknown>) => {
      const result = loadSorted(order, packed, source)
      return result._tag === 'OutOfOrder' ? left(result) : right(result)
    }
  })

export const member = (kind: Kind): never => orderedDual(kind, (order, tree, key) => get(order, tree, key) !== ABSENT)

export const nearest = (kind: Kind, relation: Relation): never =>
  ordered(kind, (order, tree, key) => optionalElement(kind, neighbour(order, tree, key, relation)))

export const indexOf = (kind: Kind, shape = ordered): never =>
  shape(kind, (order, tree, key) => {
    const index = find.indexOf(order, tree, key)
    return index < 0 ? none : some(index)
  })

export const rank = (kind: Kind, shape = ordered): never =>
  shape(kind, (order, tree, key) => find.rank(order, tree, key, false))

type Scan = Range<unknown> & { readonly reverse?: boolean }

const spanning =
  (f: (tree: Tree, span: Span, range: Scan) => unknown) =>
  (kind: Kind): never =>
    ordered(kind, (order, tree, range: Scan) => f(tree, spanOf(order, tree, range), range))

export const count = /*#__PURE__*/ spanning((_, { from, to }) => to - from)

export const within = /*#__PURE__*/ spanning((tree, { from, to }) => slice(tree, from, to))

export const without = /*#__PURE__*/ spanning((tree, { from, to }) => removeSpan(tree, from, to))

export const scan = /*#__PURE__*/ spanning((tree, { from, to }, { reverse }) =>
  iterate(tree, partOf(tree._tag), from, to, Boolean(reverse)),
)

/** For a kind whose keys do not repeat. */
export const split = (kind: Kind): never =>
  ordered(kind, (order, tree, key) => {
    const from = find.rank(order, tree, key, false)
    const to = find.rank(order, tree, key, true)
    return [
      slice(tree, 0, from),
      from < to ? optionalElement(kind, find.locate(tree, from)) : none,
      slice(tree, to, tree.size),
    ]
  })
