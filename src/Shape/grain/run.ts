// Runs a grain on whole states: it sheds their drafts, and turns a misfit into a `TypeError` with its path.
import { some } from '../../base/fp.js'
import { describe } from '../../base/describe.js'
import { current } from '../../base/immer/current.js'
import { isObject } from '../../base/isObject.js'
import { Fault, fault } from '../fault.js'
import { diffSlots, mapVersions, mergeSlots, type Grain, type Merger, type Report, type Versions } from './grain.js'

/** `states` are by the names that an error gives them. */
export const running = <N extends string, A>(
  grain: Grain,
  states: Readonly<Record<N, unknown>>,
  run: (states: Readonly<Record<N, unknown>>) => A,
): A => {
  const plain: Record<N, unknown> = { ...states }
  try {
    for (const name in states) grain.check((plain[name] = current(states[name])), null, false)
    return run(plain)
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    // Only now is it worth a search of the whole states, for the path.
    for (const name in plain) assertFits(name, () => grain.check(plain[name], null, true))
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

export const runDiff = (grain: Grain, before: unknown, after: unknown, report: Report): void =>
  running(grain, { before, after }, (states) => diffSlots(grain, some(states.before), some(states.after), null, report))

export const runMerge = <S>(grain: Grain, versions: Versions<S>, merger: Merger): S => {
  if (!isObject(versions) || !('base' in versions && 'ours' in versions && 'theirs' in versions)) {
    throw new TypeError(`Expected { base, ours, theirs }, but got ${describe(versions)}`)
  }
  const { base, ours, theirs } = versions
  return running(grain, { base, ours, theirs }, (states) => {
    const merged = mergeSlots(grain, mapVersions(states, some), null, merger)
    if (merged._tag === 'None') throw fault(null, 'resolve gave none, but a state must be left')
    return merged.value as S
  })
}

/** For undo. Makes in `ours` the change from `base` to `theirs`, wherever nothing else has changed the same thing. */
export const keepingOurs =
  (grain: Grain) =>
  <S>(versions: Versions<S>): S =>
    runMerge(grain, versions, { resolve: (_, { ours }) => ours, isFine: true })
