import type { Option } from 'fp-ts/Option'
import type { Equals } from '../base/equals.js'
import { NEVER_EQUAL } from '../core/pair/compare.js'
import { describe } from '../base/describe.js'
import { same } from '../base/immer/identity.js'
import { ABSENT, type Absent } from '../core/node/node.js'
import { equalsOf, optional } from '../internal/boundary.js'
import type { Eq } from 'fp-ts/Eq'

/**
 * What happened at one key.
 *
 * @category model
 */
export type Change<K, A> =
  | { readonly _tag: 'Added'; readonly key: K; readonly value: A }
  | { readonly _tag: 'Removed'; readonly key: K; readonly value: A }
  | { readonly _tag: 'Updated'; readonly key: K; readonly before: A; readonly after: A }

/**
 * The changes that lead from one tree to another, ascending by key. It is plain data.
 *
 * @category model
 */
export type Patch<K, A> = ReadonlyArray<Change<K, A>>

/**
 * A key at which two sides went different ways. A value is `none` where that tree lacks the key.
 *
 * @category model
 */
export interface Conflict<K, A> {
  readonly key: K
  readonly base: Option<A>
  readonly ours: Option<A>
  readonly theirs: Option<A>
}

// Below, a value is `ABSENT` where there is no entry.

/** For two values that differ, so that at most one is `ABSENT`. */
export const changeOf = <K, A>(key: K, before: A | Absent, after: A | Absent): Change<K, A> => {
  if (before === ABSENT) return { _tag: 'Added', key, value: theOther(after) }
  return after === ABSENT ? { _tag: 'Removed', key, value: before } : { _tag: 'Updated', key, before, after }
}

/** A value whose counterpart is `ABSENT`. No change lacks both, which the cast says. */
const theOther = <A>(value: A | Absent): A => value as A

export const valueBefore = <A>(change: Change<unknown, A>): A | Absent =>
  change._tag === 'Updated' ? change.before : change._tag === 'Removed' ? change.value : ABSENT

export const valueAfter = <A>(change: Change<unknown, A>): A | Absent =>
  change._tag === 'Updated' ? change.after : change._tag === 'Added' ? change.value : ABSENT

export const conflictOf = <K, A>(key: K, base: A | Absent, ours: A | Absent, theirs: A | Absent): Conflict<K, A> => ({
  key,
  base: optional(base),
  ours: optional(ours),
  theirs: optional(theirs),
})

/** Whether two values agree. The `Eq` is asked only about two that are present and not identical. */
export const agreement = <A>(E: Eq<A> | undefined): Equals<A | Absent> => {
  const equals: Equals<A> = E === undefined ? NEVER_EQUAL : equalsOf(E)
  return (a, b) => same(a, b) || (a !== ABSENT && b !== ABSENT && equals(a, b))
}

/** The patch itself. Anything but an array of changes is a `TypeError`. */
export const checked = <K, A>(patch: Patch<K, A>): Patch<K, A> => {
  if (!Array.isArray(patch)) throw new TypeError(`Expected a patch, but got ${describe(patch)}`)
  const index = patch.findIndex((change) => !['Added', 'Removed', 'Updated'].includes(change?._tag))
  if (index < 0) return patch
  throw new TypeError(`Expected a change at position ${index} of the patch, but got ${describe(patch[index])}`)
}
