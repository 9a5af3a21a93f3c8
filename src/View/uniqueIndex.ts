import type { Either } from 'fp-ts/Either'
import type { Ord } from 'fp-ts/Ord'
import { describe } from '../base/describe.js'
import { left, right } from '../base/fp.js'
import { withoutDrafts } from '../base/immer/withoutDrafts.js'
import { remember } from '../base/memoize.js'
import { ABSENT, type Tree } from '../core/node/node.js'
import { compare, type Order } from '../core/node/order.js'
import { packing } from '../core/node/widths.js'
import { unlessIdentical } from '../core/pair/compare.js'
import { collect, type Visit } from '../core/read/fold.js'
import { put, remove } from '../core/write/edit.js'
import { load } from '../core/write/load.js'
import { sortedPositions } from '../core/write/sort.js'
import { box, orderOf, unboxChecked } from '../internal/boundary.js'
import type { BTree } from '../internal/types.js'
import { areMost, assertCallback, follow, narrowed } from './follow.js'
import { valuesOf } from './replay.js'

const rights = /*#__PURE__*/ new WeakMap<object, Either<never, unknown>>()

/** A selector that gave a new `Right` each time would look changed each time. Each holds its own key, hence the cast. */
const sameRight = <T extends object>(value: T): Either<never, T> =>
  remember(rights, value, () => right(value)) as Either<never, T>

/** The source's values under the keys that `keyOf` gives them, or `undefined` where two get the same. */
const indexView = <K, A, K2>(
  order: Order<K2>,
  keyOf: Visit<K, A, K2>,
): ((source: Tree<K, A>) => Tree<K2, A> | undefined) => {
  const complete = (result: Tree<K2, A>, source: Tree) => (result.size === source.size ? result : undefined)
  const fresh = (source: Tree<K, A>): Tree<K2, A> | undefined => {
    const columns = { keys: collect(source, keyOf), values: valuesOf(source) }
    return complete(load(order, packing(source), columns), source)
  }
  return follow<K, A, Tree<K2, A> | undefined>({
    fresh,
    next(earlier, edits, source) {
      let result = earlier!
      if (areMost(edits, source)) {
        const loaded = fresh(source)
        return loaded && unlessIdentical(result, loaded)
      }
      // All removals come first, so that two entries can swap their second keys.
      for (const { key, before } of edits) if (before !== ABSENT) result = remove(order, result, keyOf(key, before))
      for (const { key, after } of edits) if (after !== ABSENT) result = put(order, result, keyOf(key, after), after)
      return complete(unlessIdentical(earlier!, result), source)
    },
  })
}

/** The least second key that two entries have, and the keys of the first two. `indexView` must have failed. */
const firstClash = <K, A, K2>(
  order: Order<K2>,
  keyOf: Visit<K, A, K2>,
  source: Tree<K, A>,
): { readonly key: K2; readonly first: K; readonly second: K } => {
  const keys = collect(source, (key) => withoutDrafts(key))
  const seconds = collect(source, keyOf)
  const sorted = sortedPositions(order, seconds)
  const at = sorted.findIndex((position, at) => at > 0 && !compare(order, seconds[sorted[at - 1]], seconds[position]))
  if (at < 0) throw new TypeError('The function that gives second keys is not pure: it gave one entry two of them')
  return { key: withoutDrafts(seconds[sorted[at - 1]]), first: keys[sorted[at - 1]], second: keys[sorted[at]] }
}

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
  return <A, L extends K, L2 extends K2>(keyOf: Visit<L, A, L2>) => {
    assertCallback(keyOf)
    const view = indexView<L, A, L2>(secondOrder, keyOf)
    return <B extends A>(map: BTree<L, B>): Either<DuplicateKey<L, L2>, BTree<L2, B>> => {
      const source = unboxChecked(order, map, 'BTree')
      const result = view(source)
      if (result !== undefined) return sameRight<BTree<L2, B>>(box(narrowed<L2, A, L2, B>(result)))
      const { key, first, second } = firstClash<L, A, L2>(secondOrder, keyOf, source)
      const message = `The entries at ${describe(first)} and ${describe(second)} both have the second key ${describe(key)}`
      return left({ _tag: 'DuplicateKey', key, first, second, message } as const)
    }
  }
}

/**
 * O(d log n). The same values under a second key, which must be unique: where two entries have the same one, it throws
 * a `RangeError` that names them, with a `DuplicateKey` as its `cause`. For a second key that repeats, use
 * `sortBy`.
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
      if (result._tag === 'Left') throw Object.assign(new RangeError(result.left.message), { cause: result.left })
      return result.right
    }
  }
}
