/**
 * Derived trees that follow their source at the cost of the change.
 *
 * A view is a function from one `BTree` to another, to be made once and used as a selector. Its first call costs as
 * much as computing the result outright. Each later call costs O(d log n) for the d entries that differ from the tree
 * of the call before, and O(1) for any tree that the view has seen and that is still alive, as after an undo. Make one
 * view for each source: two unrelated trees differ in everything.
 *
 * Callbacks must be pure. A view keeps its last source alive, and no earlier one.
 *
 * @module
 */
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import { describe } from '../base/describe.js'
import type { Visit } from '../core/read/fold.js'
import { ABSENT, type Tree } from '../core/node/node.js'
import { filterView, firstClash, indexView, mapView } from '../core/pair/derivedMaps.js'
import { box, orAbsent, orderOf, typed, unbox, unboxOrdered } from '../internal/boundary.js'
import { left, right } from '../base/fp.js'
import type { BTree } from '../internal/types.js'

export type { BTree } from '../internal/types.js'

const assertFunction = (f: unknown): void => {
  if (typeof f !== 'function') throw new TypeError(`A view needs a function, but got ${describe(f)}`)
}

const viewOf = (
  make: (f: Visit<unknown>) => (source: Tree) => Tree,
  f: unknown,
  visit: (key: never, value: never) => unknown,
) => {
  assertFunction(f)
  const view = make(typed(visit))
  return (tree: BTree<unknown, unknown>) => box(view(unbox(tree, 'BTree')))
}

/**
 * O(d log n). Follows `BTree.map`. `f` is called for new and changed entries only, so the others keep the very same
 * results.
 *
 * @example
 * const labels = View.map((cents: number) => ({ text: `$${cents / 100}` }))
 * const prices = BT.fromEntries(Order.string)([['tea', 250], ['pie', 400]])
 * const before = labels(prices)
 * const after = labels(BT.upsertAt(Order.string)('tea', 300, prices))
 * assert.deepStrictEqual(BT.values(after), [{ text: '$4' }, { text: '$3' }])
 * assert.strictEqual(BT.values(after)[0], BT.values(before)[0])
 *
 * @category views
 */
export const map = <A, B>(f: (a: A) => B): (<K>(tree: BTree<K, A>) => BTree<K, B>) =>
  viewOf(mapView, f, (_, a: A) => f(a))

/**
 * O(d log n). `map`, with the key.
 *
 * @example
 * const lines = View.mapWithIndex((name: string, count: number) => `${count} ${name}`)
 * assert.deepStrictEqual(BT.values(lines(BT.singleton('figs', 3))), ['3 figs'])
 *
 * @category views
 */
export const mapWithIndex = <K, A, B>(f: (key: K, a: A) => B): (<L extends K>(tree: BTree<L, A>) => BTree<L, B>) =>
  viewOf(mapView, f, f)

/**
 * O(d log n). Follows `BTree.filter`. An edit among the entries that are left out gives the very same tree.
 *
 * @example
 * const inStock = View.filter((count: number) => count > 0)
 * const shelf = BT.fromEntries(Order.string)([['bolt', 40], ['nut', 0]])
 * assert.deepStrictEqual(BT.keys(inStock(shelf)), ['bolt'])
 * assert.strictEqual(inStock(BT.deleteAt(Order.string)('nut', shelf)), inStock(shelf))
 *
 * @category views
 */
export function filter<A, B extends A>(refinement: Refinement<A, B>): <K>(tree: BTree<K, A>) => BTree<K, B>
export function filter<A>(predicate: Predicate<A>): <K, B extends A>(tree: BTree<K, B>) => BTree<K, B>
export function filter<A>(predicate: Predicate<A>): <K>(tree: BTree<K, A>) => BTree<K, A> {
  return viewOf(filterView, predicate, (_, a: A) => (predicate(a) ? a : ABSENT))
}

/**
 * O(d log n). `filter`, with the key.
 *
 * @example
 * const visible = View.filterWithIndex((name: string, _size: number) => !name.startsWith('.'))
 * assert.deepStrictEqual(BT.keys(visible(BT.fromEntries(Order.string)([['.env', 9], ['main.ts', 80]]))), ['main.ts'])
 *
 * @category views
 */
export function filterWithIndex<K, A, B extends A>(
  refinement: (key: K, a: A) => a is B,
): <L extends K>(tree: BTree<L, A>) => BTree<L, B>
export function filterWithIndex<K, A>(
  predicate: (key: K, a: A) => boolean,
): <L extends K, B extends A>(tree: BTree<L, B>) => BTree<L, B>
export function filterWithIndex<K, A>(predicate: (key: K, a: A) => boolean): (tree: BTree<K, A>) => BTree<K, A> {
  return viewOf(filterView, predicate, (key: K, a: A) => (predicate(key, a) ? a : ABSENT))
}

/**
 * O(d log n). Follows `BTree.filterMap`.
 *
 * @example
 * const emails = View.filterMap((user: { email?: string }) => O.fromNullable(user.email))
 * const users = BT.fromEntries(Order.number)<number, { email?: string }>([[1, {}], [2, { email: 'b@example.com' }]])
 * assert.deepStrictEqual(BT.toReadonlyArray(emails(users)), [[2, 'b@example.com']])
 *
 * @category views
 */
export const filterMap = <A, B>(f: (a: A) => Option<B>): (<K>(tree: BTree<K, A>) => BTree<K, B>) =>
  viewOf(filterView, f, (_, a: A) => orAbsent(f(a)))

/**
 * O(d log n). `filterMap`, with the key.
 *
 * @example
 * const short = View.filterMapWithIndex((name: string, count: number) => (count < 5 ? O.some(`order ${name}`) : O.none))
 * assert.deepStrictEqual(BT.values(short(BT.singleton('nuts', 2))), ['order nuts'])
 *
 * @category views
 */
export const filterMapWithIndex = <K, A, B>(
  f: (key: K, a: A) => Option<B>,
): (<L extends K>(tree: BTree<L, A>) => BTree<L, B>) => viewOf(filterView, f, (key: K, a: A) => orAbsent(f(key, a)))

/**
 * Two entries that were given the same second key.
 *
 * @category model
 */
export interface DuplicateKey<K, K2> {
  readonly _tag: 'DuplicateKey'
  /** The least second key that is not unique. */
  readonly key: K2
  /** The keys, in the source, of the first two entries that have it. */
  readonly first: K
  readonly second: K
  readonly message: string
}

/**
 * O(d log n), or O(n log n) to find a `Left`. `index`, for second keys that the data may make clash.
 *
 * @example
 * const byEmail = View.tryIndex(Order.number, Order.string)((_id, email: string) => email)
 * const users = BT.fromEntries(Order.number)([[1, 'a@example.com'], [2, 'a@example.com']])
 * assert.deepStrictEqual(pipe(byEmail(users), E.mapLeft(({ first, second }) => [first, second])), E.left([1, 2]))
 *
 * @category views
 */
export const tryIndex = <K, K2>(
  O: Ord<K>,
  O2: Ord<K2>,
): (<A, L extends K = K, L2 extends K2 = K2>(
  keyOf: (key: L, a: A) => L2,
) => <B extends A>(tree: BTree<L, B>) => Either<DuplicateKey<L, L2>, BTree<L2, B>>) => {
  const order = orderOf(O)
  const secondOrder = orderOf(O2)
  return (keyOf) => {
    assertFunction(keyOf)
    const view = indexView(secondOrder, typed(keyOf))
    // A selector that gave a new `Right` each time would look changed each time.
    const rights = new WeakMap<Tree, Either<never, never>>()
    return (map) => {
      const source = unboxOrdered(order, map, 'BTree')
      const result = view(source)
      if (result !== undefined) {
        if (!rights.has(result)) rights.set(result, right(box(result)))
        return rights.get(result)!
      }
      const { key, first, second } = firstClash(secondOrder, typed(keyOf), source)
      const message = `The entries at ${describe(first)} and ${describe(second)} both have the second key ${describe(key)}`
      return left(typed({ _tag: 'DuplicateKey', key, first, second, message }))
    }
  }
}

/**
 * O(d log n). The same values under a second key, which must be unique: where two entries have the same one, it throws
 * a `RangeError` that names them, with a `DuplicateKey` as its `cause`. To sort by something that repeats, pair it with
 * the first key.
 *
 * @example
 * const byName = View.index(Order.number, Order.string)((_id, user: { name: string }) => user.name)
 * const users = BT.fromEntries(Order.number)([[1, { name: 'wren' }], [2, { name: 'finch' }]])
 * assert.deepStrictEqual(BT.keys(byName(users)), ['finch', 'wren'])
 *
 * @category views
 */
export const index = <K, K2>(
  O: Ord<K>,
  O2: Ord<K2>,
): (<A, L extends K = K, L2 extends K2 = K2>(
  keyOf: (key: L, a: A) => L2,
) => <B extends A>(tree: BTree<L, B>) => BTree<L2, B>) => {
  const attempt = tryIndex(O, O2)
  return (keyOf) => {
    const view = attempt(keyOf)
    return (tree) => {
      const result = view(tree)
      if (result._tag === 'Left') throw new RangeError(result.left.message, { cause: result.left })
      return result.right
    }
  }
}
