// What an operation on two trees does with each entry.
import type { Absent } from '../node/node.js'
import type { Visit } from '../read/fold.js'

type Rule<F> = 'keep' | 'drop' | F

export type Pairing<K, A, B, C> = (key: K, first: A, second: B) => C | Absent

/** What becomes of each entry. A function gives the new value, or `ABSENT`, and is called in ascending key order. */
export interface Plan<K = unknown, A = unknown, B = A, C = A> {
  readonly first: Rule<Visit<K, A, C | Absent>>
  readonly second: Rule<Visit<K, B, C | Absent>>
  /** `'keep'` keeps the first tree's value. The first tree's key stays in any case. */
  readonly both: Rule<Pairing<K, A, B, C>>
  /** Whether `both` would give back a value that it is given twice, so that it need not be asked. */
  readonly idempotent: boolean
}

/** A plan that only keeps and drops, and so suits any keys and values. */
export type Selection = Plan<unknown, unknown, unknown, never>

export const UNION: Selection = { first: 'keep', second: 'keep', both: 'keep', idempotent: true }
export const INTERSECTION: Selection & { readonly second: 'drop' } = {
  first: 'drop',
  second: 'drop',
  both: 'keep',
  idempotent: true,
}
export const SUBTRACTION: Selection & { readonly second: 'drop' } = {
  first: 'keep',
  second: 'drop',
  both: 'drop',
  idempotent: true,
}
export const SYMMETRIC_DIFFERENCE: Selection = { first: 'keep', second: 'keep', both: 'drop', idempotent: true }

/** A plan under which nothing of the second tree reaches the result. */
export type Restriction<K, A, B> = Plan<K, A, B, A> & { readonly second: 'drop' }
