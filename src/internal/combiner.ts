// How a user's Magma enters a set operation.
import type { Magma } from 'fp-ts/Magma'
import type { Plan, Selection } from '../core/pair/plan.js'
import { describe } from '../base/describe.js'

// Registered, so that the ESM and CommonJS copies agree. It holds the very function that was declared idempotent, so a
// copy of the instance with another `concat` does not inherit the claim.
const IDEMPOTENT = /*#__PURE__*/ Symbol.for('fp-ts-btree/idempotent')

/** A Magma's operation, as the core takes it. Anything else is a `TypeError`. */
export const concatOf = <A>(M: Magma<A>): Magma<A>['concat'] => {
  if (typeof M?.concat !== 'function' || Array.isArray(M) || typeof M === 'string') {
    throw new TypeError(`Expected a Magma such as { concat: (a, b) => a }, but got ${describe(M)}`)
  }
  return (first, second) => M.concat(first, second)
}

export const markIdempotent = <M extends Magma<A>, A>(M: M): M => {
  const concat = concatOf(M)
  return { ...M, concat, [IDEMPOTENT]: concat }
}

/** A plan in which the values of a key that both trees have are combined by `M`, if there is one. */
export const planWith = <S extends Selection, A>(
  plan: S,
  M: Magma<A> | undefined,
): Plan<unknown, A> & Pick<S, 'second'> => {
  if (M === undefined) return plan
  const concat = concatOf(M)
  const idempotent = (M as { [IDEMPOTENT]?: unknown })[IDEMPOTENT] === M.concat
  return { first: plan.first, second: plan.second, both: (_, first, second) => concat(first, second), idempotent }
}
