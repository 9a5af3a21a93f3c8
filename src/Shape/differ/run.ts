// Runs a differ on whole states: it removes their drafts, and turns a fault into a `TypeError` with its path.
import { describe } from '../../base/describe.js'
import { Fault, fault } from '../../base/fault.js'
import { current } from '../../base/immer/current.js'
import { same } from '../../base/immer/identity.js'
import { isObject } from '../../base/isObject.js'
import type { Versions } from '../../base/versions.js'
import type { Differ, Merger, Report } from './differ.js'

const misfit = (name: string, error: unknown): unknown =>
  error instanceof Fault ? new TypeError(`The state "${name}" does not fit its shape, at ${error.message}`) : error

/** Calls `run` with the states, once they have passed a shallow check. An error names a state by its key in `states`. */
export const withChecked = <N extends string, S, A>(
  differ: Differ<S>,
  states: Readonly<Record<N, NoInfer<S>>>,
  run: (states: Readonly<Record<N, NoInfer<S>>>) => A,
): A => {
  const plain: Record<N, S> = { ...states }
  try {
    for (const name in states) differ.check((plain[name] = current(states[name])), null, false)
    return run(plain)
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    // Only now is it worth a search of the whole states, for the path.
    for (const name in plain) {
      try {
        differ.check(plain[name], null, true)
      } catch (found) {
        throw misfit(name, found)
      }
    }
    throw misfit('merged', error)
  }
}

export const runDiff = <S>(differ: Differ<S>, before: S, after: S, report: Report): void =>
  withChecked(differ, { before, after }, ({ before, after }) => {
    if (!same(before, after)) differ.diff(before, after, null, report)
  })

export const runMerge = <S>(differ: Differ<S>, versions: Versions<S>, merger: Merger): S => {
  if (!isObject(versions) || !('base' in versions && 'ours' in versions && 'theirs' in versions)) {
    throw new TypeError(`Expected { base, ours, theirs }, but got ${describe(versions)}`)
  }
  const { base, ours, theirs } = versions
  return withChecked(differ, { base, ours, theirs }, (states) => {
    if (same(states.base, states.theirs) || same(states.ours, states.theirs)) return states.ours
    const merged = differ.merge(states, null, merger)
    if (merged._tag === 'None') throw fault(null, 'resolve gave none, but a state must be left')
    return merged.value
  })
}
