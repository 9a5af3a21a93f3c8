// A multimap goes by key. The values of one key are a plain list, unless each version has just one, with a shape of its own.
import { some } from '../../base/fp.js'
import { same } from '../../base/immer/identity.js'
import { atKey, type Path } from '../../base/path.js'
import { mapVersions, type Versions } from '../../base/versions.js'
import * as MultiMap from '../../BTreeMultiMap/index.js'
import { differencesOf, entriesBetween, replaceSpans } from '../../internal/anyCollection.js'
import { align } from '../lists/align.js'
import { arraysOf } from '../lists/list.js'
import { basicsOf } from './collection.js'
import type { TreeShape } from '../descriptor.js'
import { valueIn, type Differ, type Merger, type Report } from './differ.js'
import { arrayKind, openArray, slotOfRun, type Run } from './listKind.js'
import { plainListDiffer, resolvedRun } from './plainList.js'
import { holding, inside, visitIn } from './visit.js'

type Multi = MultiMap.BTreeMultiMap<unknown, unknown>

/** The values of one key at a time, to read and to replace. */
export const groupsOf = ({ ord }: TreeShape, values: Differ) => {
  const [rank, countAt] = [MultiMap.rank(ord!), MultiMap.countAt(ord!)]
  const entriesAt = (map: Multi, key: unknown) => {
    const from = rank(key)(map)
    return { from, entries: entriesBetween(map, from, from + countAt(key)(map)) }
  }
  const runAt = (map: Multi, key: unknown): Run =>
    entriesAt(map, key).entries.map(([, value]) => (values.check(value, null, false), value))

  /** The keys must ascend. A value that stays keeps its entry, and with it the object that is its key. */
  const withRuns = (map: Multi, keys: readonly unknown[], runFor: (key: unknown) => Run) =>
    replaceSpans(
      map,
      keys.flatMap((key) => {
        const { from, entries } = entriesAt(map, key)
        const run = runFor(key)
        const { splices } = align(
          arraysOf(same),
          entries.map(([, value]) => value),
          run,
          (value) => value,
        )
        return splices.map((splice) => ({
          from: from + splice.from,
          to: from + splice.to,
          items: run
            .slice(splice.start, splice.end)
            .map((value, at) => [(entries[splice.from + at] ?? [key])[0], value] as const),
        }))
      }),
    )
  return { runAt, withRuns }
}

export const multiMapDiffer = (shape: TreeShape, values: Differ): Differ => {
  const { open, check, equals, hash } = basicsOf<Multi>(shape, values)
  const { runAt, withRuns } = groupsOf(shape, values)
  const list = plainListDiffer(arrayKind(values))
  const areSingle = (...runs: Run[]): boolean => !values.isValue && runs.every((run) => run.length === 1)

  const changedKeys = (before: Multi, after: Multi): unknown[] =>
    differencesOf(shape.ord!, before, after, values.equals)
      .map(({ key }) => key)
      .filter((key, at, keys) => at === 0 || shape.ord!.compare(keys[at - 1], key))

  /** However many places conflict among a key's values, the resolver is asked once, about all of them. */
  const mergeRuns = (runs: Versions<Run>, path: Path, merger: Merger): Run => {
    if (areSingle(runs.base, runs.ours, runs.theirs)) {
      const slot = values.merge(
        mapVersions(runs, ([value]) => value),
        path,
        merger,
      )
      return slot._tag === 'Some' ? [slot.value] : []
    }
    let isClean = true
    const noting: Merger = merger.isUndo ? merger : { resolve: (_, { ours }) => ((isClean = false), ours) }
    const merged = openArray(valueIn(list.merge(runs, path, noting)))
    return isClean ? merged : resolvedRun(values, runs, path, merger)
  }

  return {
    check,
    equals,
    hash,
    diff(first, second, path, report) {
      for (const key of changedKeys(open(first), open(second))) {
        const [before, after, where] = [runAt(open(first), key), runAt(open(second), key), atKey(path, key)]
        const reportRuns = () => report(where, slotOfRun(values, before), slotOfRun(values, after))
        const reportInside: Report = (at, ...rest) => (at === where ? reportRuns() : report(at, ...rest))
        if (areSingle(before, after)) values.diff(before[0], after[0], where, reportInside)
        else reportRuns()
      }
    },
    merge(versions, path, merger) {
      const maps = mapVersions(versions, (map) => open(map))
      const merged = (key: unknown) =>
        mergeRuns(
          mapVersions(maps, (map) => runAt(map, key)),
          atKey(path, key),
          merger,
        )
      return some(withRuns(maps.ours, changedKeys(maps.base, maps.theirs), merged))
    },
    reconcile(first, second) {
      const [previous, next] = [open(first), open(second)]
      return withRuns(previous, changedKeys(previous, next), (key) =>
        openArray(list.reconcile(runAt(previous, key), runAt(next, key))),
      )
    },
    lists: holding([list], (state = MultiMap.empty, other = MultiMap.empty, where, visitor) => {
      const [map, otherMap] = [open(state), open(other)]
      if (!visitor.enters(map.size)) return state
      return withRuns(map, changedKeys(otherMap, map), (key) =>
        openArray(visitIn(list, runAt(map, key), runAt(otherMap, key), inside(where, key, true), visitor)),
      )
    }),
  }
}
