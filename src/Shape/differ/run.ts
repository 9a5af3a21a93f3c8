// Runs a differ on whole states: it removes their drafts, and turns a fault into a `TypeError` with its path.
import { describe } from '../../base/describe.js'
import { fault, isFault } from '../../base/fault.js'
import { current } from '../../base/immer/current.js'
import { same } from '../../base/immer/identity.js'
import { isObject } from '../../base/isObject.js'
import { earlierOf } from '../../base/reverts.js'
import type { Versions } from '../../base/versions.js'
import type { Differ, Merger } from './differ.js'

const misfit = (name: string, error: unknown): unknown =>
  isFault(error) ? new TypeError(`The state "${name}" does not fit its shape, at ${error.message}`) : error

const check = <S>(differ: Differ<S>, state: S, isDeep: boolean): void => {
  differ.check(state, null, isDeep)
  differ.lists?.checkIds?.(differ.lists, state, isDeep)
}

/** Calls `run` with the states, once they have passed a shallow check. An error names a state by its key in `states`. */
export const withChecked = <N extends string, S, A>(
  differ: Differ<S>,
  states: Readonly<Record<N, NoInfer<S>>>,
  run: (states: Readonly<Record<N, NoInfer<S>>>) => A,
): A => {
  const plain: Record<N, S> = { ...states }
  try {
    for (const name in states) check(differ, (plain[name] = current(states[name])), false)
    return run(plain)
  } catch (error) {
    if (!isFault(error)) throw error
    // Only now is it worth a search of the whole states, for the path.
    for (const name in plain) {
      try {
        check(differ, plain[name], true)
      } catch (found) {
        throw misfit(name, found)
      }
    }
    throw misfit('merged', error)
  }
}

export const runMerge = <S>(differ: Differ<S>, versions: Versions<S>, merger: Merger): S => {
  if (!isObject(versions) || !('base' in versions && 'ours' in versions && 'theirs' in versions)) {
    throw new TypeError(`Expected { base, ours, theirs }, but got ${describe(versions)}`)
  }
  const { base, ours, theirs } = versions
  return withChecked(differ, { base, ours, theirs }, (states) => {
    if (same(states.base, states.theirs) || same(states.ours, states.theirs)) return states.ours
    const full = { ...merger, isRevert: earlierOf(states) !== undefined }
    const across = differ.lists?.mergeAcross
    const merged = across ? across(differ, states, full) : differ.merge(states, null, full)
    if (merged._tag === 'None') throw fault(null, 'resolve gave none, but a state must be left')
    return merged.value
  })
}
