// A value that may be missing, and one that is never compared.
import { some } from '../../base/fp.js'
import { mapVersions } from '../../base/versions.js'
import { settle, type Differ } from './differ.js'
import { holding, visitIn } from './visit.js'

const hasValue = (state: unknown): boolean => state !== null && state !== undefined

/** Where a version has no value, the others are taken whole. `null` and `undefined` differ, as they do in JSON. */
export const optionalDiffer = (inner: Differ): Differ => {
  const differ: Differ = {
    ...inner,
    isOptional: true,
    hash: (state, hashValue) => (hasValue(state) ? inner.hash(state, hashValue) : hashValue(state)),
    lists: holding(
      [inner],
      (state, other, where, visitor) => visitIn(inner, state ?? undefined, other ?? undefined, where, visitor) ?? state,
    ),
    check(state, path, isDeep) {
      if (hasValue(state)) inner.check(state, path, isDeep)
    },
    equals: (first, second) => (hasValue(first) && hasValue(second) ? inner.equals(first, second) : first === second),
    diff(before, after, path, report) {
      if (hasValue(before) && hasValue(after)) inner.diff(before, after, path, report)
      else if (before !== after) report(path, some(before), some(after))
    },
    merge: (versions, path, merger) =>
      [versions.base, versions.ours, versions.theirs].every(hasValue)
        ? inner.merge(versions, path, merger)
        : settle(differ, mapVersions(versions, some), path, merger),
    reconcile: (previous, next) => (hasValue(previous) && hasValue(next) ? inner.reconcile(previous, next) : next),
  }
  return inner.isTransient ? inner : differ
}

export const transientDiffer: Differ = {
  isOptional: true,
  isTransient: true,
  check() {},
  equals: () => true,
  hash: () => 0,
  diff() {},
  merge: ({ ours }) => some(ours),
  reconcile: (previous) => previous,
}
