// What maps, sets and multimaps do alike by key.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { left, none, right, some } from '../../base/fp.js'
import { ABSENT, type Kind, type Tree } from '../../core/node/node.js'
import type { Order } from '../../core/node/order.js'
import { defaultHeader, packing, type Options, type Packing } from '../../core/node/widths.js'
import * as find from '../../core/read/find.js'
import { iterate } from '../../core/read/iterate.js'
import { spanOf, type Range } from '../../core/read/range.js'
import { columnsOf, load, loadSorted, readAll, type OutOfOrder } from '../../core/write/load.js'
import { removeSpan, slice } from '../../core/write/slice.js'
import { box, ordered, orderOf, unboxChecked, unboxOrdered, type Boxed } from '../boundary.js'
import { dual2, dualOrMapped } from '../dual.js'
import type { Entry } from '../types.js'
import { optionalElement, PART, type Element } from './positions.js'

/** What a constructor needs of its `Ord` and options, which are checked at once. */
export const loading = <K>(kind: Kind, O: Ord<K>, options: Options | undefined): readonly [Order<K>, Packing] => [
  orderOf(O),
  packing(defaultHeader(kind), options),
]

export const sortedOrNot = <T extends Kind, K, A>(
  result: Tree<K, A> | OutOfOrder<K>,
): Either<OutOfOrder<K>, Boxed<T, K, A>> => (result._tag === 'OutOfOrder' ? left(result) : right(box(result)))

export const fromEntries =
  <T extends Kind>(kind: T) =>
  <K>(O: Ord<K>, options?: Options) => {
    const [order, packed] = loading(kind, O, options)
    return <K1 extends K, A>(entries: Iterable<Entry<K1, A>>): Boxed<T, K1, A> =>
      box(load<K1, A>(order, packed, columnsOf(entries)))
  }

export const fromValues =
  <T extends Kind>(kind: T) =>
  <K, K1 extends K, A>(O: Ord<K>, keyOf: (value: A) => K1, options?: Options) => {
    const [order, packed] = loading(kind, O, options)
    return <A1 extends A>(source: NoInfer<Iterable<A1>>): Boxed<T, K1, A1> => {
      const values = readAll<A1>(source)
      return box(load<K1, A1>(order, packed, { keys: values.map((value) => keyOf(value)), values }))
    }
  }

export const fromSorted =
  <T extends Kind>(kind: T) =>
  <K>(O: Ord<K>, options?: Options) => {
    const [order, packed] = loading(kind, O, options)
    return <K1 extends K, A>(entries: Iterable<Entry<K1, A>>) =>
      sortedOrNot<T, K1, A>(loadSorted<K1, A>(order, packed, entries))
  }

/** A question about one key, which takes the collection in the same call or in a later one. */
export const asking = <T extends Kind, R>(kind: T, ask: <K>(order: Order<K>, tree: Tree<K>, key: K) => R) =>
  ordered(<K>(order: Order<K>) =>
    dual2((key: K, collection: Boxed<T, K, unknown>) => ask(order, unboxOrdered(order, collection, kind), key)),
  )

/** `asking`, where a number in place of the collection is ignored. */
export const locating = <T extends Kind, R>(kind: T, ask: <K>(order: Order<K>, tree: Tree<K>, key: K) => R) =>
  ordered(<K>(order: Order<K>) =>
    dualOrMapped((key: K, collection: Boxed<T, K, unknown>): R =>
      ask(order, unboxOrdered(order, collection, kind), key),
    ),
  )

export const has = <K>(order: Order<K>, tree: Tree<K>, key: K): boolean => find.get(order, tree, key) !== ABSENT

export const indexOf = <K>(order: Order<K>, tree: Tree<K>, key: K): Option<number> => {
  const index = find.indexOf(order, tree, key)
  return index < 0 ? none : some(index)
}

export const rank = <K>(order: Order<K>, tree: Tree<K>, key: K): number => find.rank(order, tree, key, false)

export const count = <T extends Kind>(kind: T) =>
  ordered(<K>(order: Order<K>) =>
    dualOrMapped((range: Range<K>, collection: Boxed<T, K, unknown>): number => {
      const { from, to } = spanOf(order, unboxOrdered(order, collection, kind), range)
      return to - from
    }),
  )

/** What the functions below give, by name, since the result depends on the collection's own types. */
interface Results<T extends Kind, K, A> {
  readonly nearest: Option<Element<T, K, A>>
  readonly cut: Boxed<T, K, A>
  readonly scan: Iterable<Element<T, K, A>>
  readonly split: readonly [Boxed<T, K, A>, Option<Element<T, K, A>>, Boxed<T, K, A>]
}

interface Taking<T extends Kind, K, X, R extends keyof Results<T, K, unknown>> {
  <K1 extends K, A>(x: X, collection: Boxed<T, K1, A>): Results<T, K1, A>[R]
  (x: X): <K1 extends K, A>(collection: Boxed<T, K1, A>) => Results<T, K1, A>[R]
}

export const nearest = <T extends Kind>(kind: T, relation: find.Relation) =>
  ordered(<K>(order: Order<K>): Taking<T, K, K, 'nearest'> =>
    dualOrMapped(<K1 extends K, A>(key: K, collection: Boxed<T, K1, A>): Option<Element<T, K1, A>> =>
      optionalElement(kind, find.neighbour(order, unboxOrdered(order, collection, kind), key, relation)),
    ),
  )

const cutting =
  (cut: typeof slice) =>
  <T extends Kind>(kind: T) =>
    ordered(<K>(order: Order<K>): Taking<T, K, Range<K>, 'cut'> =>
      dualOrMapped(<K1 extends K, A>(range: Range<K>, collection: Boxed<T, K1, A>): Boxed<T, K1, A> => {
        const tree = unboxChecked(order, collection, kind)
        const { from, to } = spanOf<K, A>(order, tree, range)
        return box(cut(tree, from, to))
      }),
    )

export const within = /*#__PURE__*/ cutting(slice)

export const without = /*#__PURE__*/ cutting(removeSpan)

type Scan<K> = Range<K> & { readonly reverse?: boolean | undefined }

export const scan = <T extends Kind>(kind: T) =>
  ordered(<K>(order: Order<K>): Taking<T, K, Scan<K>, 'scan'> =>
    dualOrMapped(<K1 extends K, A>(range: Scan<K>, collection: Boxed<T, K1, A>): Iterable<Element<T, K1, A>> => {
      const tree = unboxOrdered(order, collection, kind)
      const { from, to } = spanOf<K, A>(order, tree, range)
      return iterate(tree, PART[kind], from, to, Boolean(range.reverse))
    }),
  )

/** For a kind whose keys do not repeat. */
export const split = <T extends Kind>(kind: T) =>
  ordered(<K>(order: Order<K>): Taking<T, K, K, 'split'> =>
    dualOrMapped(<K1 extends K, A>(key: K, collection: Boxed<T, K1, A>): Results<T, K1, A>['split'] => {
      const tree = unboxChecked(order, collection, kind)
      const from = find.rank<K, A>(order, tree, key, false)
      const to = find.rank<K, A>(order, tree, key, true)
      const found = optionalElement(kind, from < to ? find.locate(tree, from) : undefined)
      return [box(slice(tree, 0, from)), found, box(slice(tree, to, tree.size))]
    }),
  )
