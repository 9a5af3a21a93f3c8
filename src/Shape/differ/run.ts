// Runs a differ on whole states: it sheds their drafts, and turns a misfit into a `TypeError` with its path.
import { some } from '../../base/fp.js'
import { describe } from '../../base/describe.js'
import { current } from '../../base/immer/current.js'
import { isObject } from '../../base/isObject.js'
import { Fault, fault } from '../../base/fault.js'
import { diffSlots, mergeSlots, type Differ, type Merger, type Report } from './differ.js'
import { mapVersions, type Versions } from '../../base/versions.js'

/** `states` are by the names that an error gives them. */
export const running = <N extends string, A>(
  differ: Differ,
  states: Readonly<Record<N, unknown>>,
  run: (states: Readonly<Record<N, unknown>>) => A,
): A => {
  const plain: Record<N, unknown> = { ...states }
  try {
    for (const name in states) differ.check((plain[name] = current(states[name])), null, false)
    return run(plain)
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    // Only now is it worth a search of the whole states, for the path.
    for (const name in plain) assertFits(name, () => differ.check(plain[name], null, true))
    throw misfit('merged', error)
  }
}

const misfit = (name: string, { message }: Fault): TypeError =>
  new TypeError(`The state "${name}" does not fit its shape, at ${message}`)

const assertFits = (name: string, check: () => void): void => {
  try {
    check()
  } catch (error) {
    throw error instanceof Fault ? misfit(name, error) : error
  }
}

export const runDiff = (differ: Differ, before: unknown, after: unknown, report: Report): void =>
  running(differ, { before, after }, (states) =>
    diffSlots(differ, some(states.before), some(states.after), null, report),
  )

export const runMerge = <S>(differ: Differ, versions: Versions<S>, merger: Merger): S => {
  if (!isObject(versions) || !('base' in versions && 'ours' in versions && 'theirs' in versions)) {
    throw new TypeError(`Expected { base, ours, theirs }, but got ${describe(versions)}`)
  }
  const { base, ours, theirs } = versions
  return running(differ, { base, ours, theirs }, (states) => {
    const merged = mergeSlots(differ, mapVersions(states, some), null, merger)
    if (merged._tag === 'None') throw fault(null, 'resolve gave none, but a state must be left')
    return merged.value as S
  })
}

/** For undo. Makes in `ours` the change from `base` to `theirs`, wherever nothing else has changed the same thing. */
export const keepingOurs =
  (differ: Differ) =>
  <S>(versions: Versions<S>): S =>
    runMerge(differ, versions, { resolve: (_, { ours }) => ours, isUndo: true })
