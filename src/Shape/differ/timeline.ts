// A timeline is compared step by step, and merged whole.
import { AS_JSON, equalUnder } from '../../base/equalByContent.js'
import { unexpected } from '../../base/fault.js'
import { same } from '../../base/immer/identity.js'
import { atField, atKey, type Path } from '../../base/path.js'
import * as BT from '../../BTree/index.js'
import { equalEntries } from '../../internal/anyCollection.js'
import { equalAsJson } from '../../internal/equalValues.js'
import type { Timeline } from '../../Timeline/index.js'
import { isHistory, isTimeline, toParts, type Parts, type StoredStep } from '../../Timeline/private.js'
import type { Differ } from './differ.js'
import { whole } from './whole.js'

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
  const equals: Differ['equals'] = (first, second) => {
    if (same(first, second)) return true
    const [a, b] = [partsOf(first, null), partsOf(second, null)]
    return (
      equalAsJson(a.bookkeeping, b.bookkeeping) &&
      state.equals(a.present, b.present) &&
      // A clone or a load has the same nodes, shared alike. Compared as plain data, each large one is visited only once.
      (equalUnder(AS_JSON, a.steps, b.steps) || equalEntries(a.steps, b.steps, Object.is, equalSteps))
    )
  }
  return whole({ check, equals, hash: (input, hashValue) => state.hash(partsOf(input, null).present, hashValue) })
}
