// What is taken whole: a value, and a timeline.
import { AS_JSON, equalUnder } from '../../base/equalByContent.js'
import { some } from '../../base/fp.js'
import { same } from '../../base/immer/identity.js'
import * as BT from '../../BTree/index.js'
import { equalEntries } from '../../internal/anyCollection.js'
import { equalAsJson, equalExactly } from '../../internal/equalValues.js'
import { isHistory, isTimeline, toParts, type StoredStep, type Parts } from '../../Timeline/private.js'
import type { Timeline } from '../../Timeline/index.js'
import { atField, atKey, type Path } from '../../base/path.js'
import { unexpected } from '../../base/fault.js'
import { mapVersions } from '../../base/versions.js'
import { settle, type Differ } from './differ.js'

const whole = (check: Differ['check'], equals: Differ['equals']): Differ => {
  const differ: Differ = {
    check,
    equals,
    diff: (before, after, path, report) => equals(before, after) || report(path, some(before), some(after)),
    merge: (versions, path, merger) => settle(differ, mapVersions(versions, some), path, merger),
    reconcile: (previous, next) => (equals(previous, next) ? previous : next),
  }
  return differ
}

export const valueDiffer: Differ = /*#__PURE__*/ whole(() => {}, equalAsJson)

export const exactDiffer: Differ = /*#__PURE__*/ whole(() => {}, equalExactly)

const partsOf = (input: unknown, path: Path): Parts<unknown> => {
  if (isTimeline(input) || isHistory(input)) return toParts(input as Timeline<unknown>)
  throw unexpected(path, 'a Timeline', input)
}

const statesOf = ({ state, own = [] }: StoredStep<unknown>): unknown[] => [state, ...own]

export const timelineDiffer = (state: Differ): Differ => {
  const equalSteps = (a: StoredStep<unknown>, b: StoredStep<unknown>): boolean => {
    const [ours, theirs] = [statesOf(a), statesOf(b)]
    const isAlike = a.parent === b.parent && a.label === b.label && ours.length === theirs.length
    return isAlike && ours.every((one, at) => state.equals(one, theirs[at]))
  }
  const check: Differ['check'] = (input, path, isDeep) => {
    const { present, steps } = partsOf(input, path)
    state.check(present, atField(path, 'present'), isDeep)
    for (const [id, step] of isDeep ? BT.entries(steps) : []) {
      for (const one of statesOf(step)) state.check(one, atField(atKey(atField(path, 'steps'), id), 'state'), true)
    }
  }
  return whole(check, (first, second) => {
    if (same(first, second)) return true
    const [a, b] = [partsOf(first, null), partsOf(second, null)]
    return (
      equalAsJson(a.bookkeeping, b.bookkeeping) &&
      state.equals(a.present, b.present) &&
      // A clone or a load has the same nodes, shared alike. Compared as plain data, each large one is visited only once.
      (equalUnder(AS_JSON, a.steps, b.steps) || equalEntries(a.steps, b.steps, Object.is, equalSteps))
    )
  })
}
