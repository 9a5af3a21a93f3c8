// What maps, sets and multimaps do alike with two of their kind. Each takes them as `(second)(first)` or as
// `(first, second)`.
import type { Kind, Tree } from '../../core/node/node.js'
import type { Order } from '../../core/node/order.js'
import { combine, restrict } from '../../core/pair/combine.js'
import type { Selection } from '../../core/pair/plan.js'
import { box, ordered, unboxChecked, type Boxed } from '../boundary.js'
import { dualPair } from '../dual.js'

interface Widening<T extends Kind, K> {
  <K1 extends K, A, K2 extends K, B>(first: Boxed<T, K1, A>, second: Boxed<T, K2, B>): Boxed<T, K1 | K2, A | B>
  <K2 extends K, B>(second: Boxed<T, K2, B>): <K1 extends K, A>(first: Boxed<T, K1, A>) => Boxed<T, K1 | K2, A | B>
}

interface Narrowing<T extends Kind, K> {
  <K1 extends K, A>(first: Boxed<T, K1, A>, second: Boxed<T, K, unknown>): Boxed<T, K1, A>
  (second: Boxed<T, K, unknown>): <K1 extends K, A>(first: Boxed<T, K1, A>) => Boxed<T, K1, A>
}

/** For a result that may hold entries of both. */
export const widening = <T extends Kind>(kind: T, plan: Selection) =>
  ordered(<K>(order: Order<K>): Widening<T, K> =>
    dualPair(
      <K1 extends K, A, K2 extends K, B>(first: Boxed<T, K1, A>, second: Boxed<T, K2, B>): Boxed<T, K1 | K2, A | B> =>
        box(
          combine<K1 | K2, A, B, never>(
            order,
            plan,
            unboxChecked(order, first, kind),
            unboxChecked(order, second, kind),
          ),
        ),
    ),
  )

/** For a result that holds entries of the first alone. */
export const narrowing = <T extends Kind>(kind: T, plan: Selection & { readonly second: 'drop' }) =>
  ordered(<K>(order: Order<K>): Narrowing<T, K> =>
    dualPair(<K1 extends K, A>(first: Boxed<T, K1, A>, second: Boxed<T, K, unknown>): Boxed<T, K1, A> =>
      box(
        restrict<K, K1, A, unknown>(order, plan, unboxChecked(order, first, kind), unboxChecked(order, second, kind)),
      ),
    ),
  )

export const testing = <T extends Kind>(
  kind: T,
  test: <K>(order: Order<K>, first: Tree<K>, second: Tree<K>) => boolean,
) =>
  ordered(<K>(order: Order<K>) =>
    dualPair((first: Boxed<T, K, unknown>, second: Boxed<T, K, unknown>): boolean =>
      test(order, unboxChecked(order, first, kind), unboxChecked(order, second, kind)),
    ),
  )
