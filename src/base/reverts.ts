// Tells a merge that it is the revert of a step. What theirs adds is then not new, but was there before, and belongs
// before whatever ours has appended since. The three versions alone cannot show that.
//
// The fact is recorded for the pair of states, and for their fields. So it also reaches a merge that a user's own merge
// calls on one slice of the state.
import { isObject } from './isObject.js'
import { isPlainObject } from './kinds.js'
import type { Versions } from './versions.js'

/** The states of a history from before the step, newest first. */
export type Earlier = () => readonly unknown[]

/** By the state that the step left, for as long as the merge runs. */
const reverts = /*#__PURE__*/ new WeakMap<object, { readonly before: unknown; readonly earlier: Earlier }>()

const MAX_DEPTH = 6

export const asRevert = <S, R>(versions: Versions<S>, earlier: Earlier, merge: (versions: Versions<S>) => R): R => {
  const recorded: object[] = []
  const record = (after: unknown, before: unknown, earlier: Earlier, depth: number): void => {
    if (!isObject(after) || after === before || reverts.has(after)) return
    reverts.set(after, { before, earlier })
    recorded.push(after)
    if (depth === MAX_DEPTH || !isPlainObject(after) || !isPlainObject(before)) return
    for (const name of Object.keys(after)) {
      const fields: Earlier = () => earlier().map((state) => (isObject(state) ? state[name] : undefined))
      record(after[name], before[name], fields, depth + 1)
    }
  }
  record(versions.base, versions.theirs, earlier, 0)
  try {
    return merge(versions)
  } finally {
    for (const state of recorded) reverts.delete(state)
  }
}

/** `undefined` unless the versions are those of a revert. */
export const earlierOf = ({ base, theirs }: Versions<unknown>): Earlier | undefined => {
  const revert = isObject(base) ? reverts.get(base) : undefined
  return revert?.before === theirs ? revert?.earlier : undefined
}
