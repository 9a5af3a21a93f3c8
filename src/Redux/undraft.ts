import { current } from '../base/immer/current.js'
import type { BTree, BTreeMultiMap, BTreeSeq, BTreeSet, NonEmptyBTree } from '../internal/types.js'

/**
 * A type that cannot be written to at any depth, the values of our collections included.
 *
 * @category model
 */
export type DeepReadonly<A> = A extends
  string | number | boolean | bigint | symbol | Date | ((...all: never) => unknown)
  ? A
  : A extends NonEmptyBTree<infer K, infer V>
    ? NonEmptyBTree<K, DeepReadonly<V>>
    : A extends BTree<infer K, infer V>
      ? BTree<K, DeepReadonly<V>>
      : A extends BTreeMultiMap<infer K, infer V>
        ? BTreeMultiMap<K, DeepReadonly<V>>
        : A extends BTreeSeq<infer V>
          ? BTreeSeq<DeepReadonly<V>>
          : A extends BTreeSet<infer K>
            ? BTreeSet<K>
            : A extends ReadonlyMap<infer K, infer V>
              ? ReadonlyMap<K, DeepReadonly<V>>
              : A extends ReadonlySet<infer V>
                ? ReadonlySet<DeepReadonly<V>>
                : A extends object
                  ? { readonly [F in keyof A]: DeepReadonly<A[F]> }
                  : A

/**
 * O(1) for a draft that has not been changed. Returns the current value of an immer draft as plain data. Use it in a
 * reducer before you read a large collection, so that immer does not wrap each node in a proxy. It works with any copy
 * of immer. A value that is not a draft is returned as it is.
 *
 * @example
 * import { createNextState } from '@reduxjs/toolkit'
 * const before = { prices: BT.singleton('tea', 3), total: 0 }
 * const after = createNextState(before, (draft) => {
 *   draft.total = pipe(Redux.undraft(draft.prices), BT.reduce(0, (sum, price) => sum + price))
 * })
 * assert.strictEqual(after.total, 3)
 *
 * @category reducers
 */
export const undraft = <A>(value: A): DeepReadonly<A> => current(value) as DeepReadonly<A>
