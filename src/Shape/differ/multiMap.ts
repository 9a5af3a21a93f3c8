// A multimap goes by key. The values of one key are a list, unless each version has just one, with a shape of its own.
import type { Ord } from 'fp-ts/Ord'
import { some } from '../../base/fp.js'
import { same } from '../../base/immer/identity.js'
import * as MultiMap from '../../BTreeMultiMap/index.js'
import { differencesOf, entriesBetween, replaceSpans, type Replacement } from '../../internal/anyCollection.js'
import { atKey, type Path } from '../../base/path.js'
import { basicsOf, type TreeShape } from './collection.js'
import { mapVersions, type Versions } from '../../base/versions.js'
import type { Differ, Merger } from './differ.js'
import { resolvedRun, slotOfRun } from './list.js'
import { arraysOf, mergingEdits, reconcilingEdits } from './listEdits.js'
import { undoingEdits } from './undoEdits.js'
import { valueDiffer } from './whole.js'

type Multi = MultiMap.BTreeMultiMap<unknown, unknown>
type Entry = readonly [unknown, unknown]
type Group = readonly Entry[]
type Edits = Array<Replacement<Entry>>

const valuesOf = (group: Group): unknown[] => group.map(([, value]) => value)

export const multiMapDiffer = (shape: TreeShape, ord: Ord<unknown>, values: Differ): Differ => {
  const { open, check, equals } = basicsOf<Multi>(shape, values)
  const [rank, countAt] = [MultiMap.rank(ord), MultiMap.countAt(ord)]
  const groups = arraysOf<Entry>((a, b) => values.equals(a[1], b[1]))
  const areSingle = (...all: Group[]): boolean => values !== valueDiffer && all.every((group) => group.length === 1)

  const groupIn = (map: Multi, key: unknown): Group => {
    const from = rank(key)(map)
    const group = entriesBetween(map, from, from + countAt(key)(map))
    for (const [, value] of group) values.check(value, null, false)
    return group
  }

  const changedKeys = (before: Multi, after: Multi): unknown[] =>
    differencesOf(ord, before, after, values.equals)
      .map(({ key }) => key)
      .filter((key, at, keys) => at === 0 || ord.compare(keys[at - 1], key))

  /** `editsAt` counts positions within the key's group. */
  const edited = (map: Multi, keys: unknown[], editsAt: (key: unknown) => Edits) => {
    const edits = keys.flatMap((key) => {
      const start = rank(key)(map)
      return editsAt(key).map(({ from, to, items }) => ({ from: start + from, to: start + to, items }))
    })
    return replaceSpans(map, edits)
  }

  const mergeGroups = (key: unknown, all: Versions<Group>, path: Path, merger: Merger): Edits => {
    const runs = mapVersions(all, valuesOf)
    const replacing = (run: readonly unknown[]): Edits =>
      run.length === runs.ours.length && run.every((value, at) => same(value, runs.ours[at]))
        ? []
        : [{ from: 0, to: runs.ours.length, items: run.map((value, at) => [(all.ours[at] ?? [key])[0], value]) }]
    if (areSingle(all.base, all.ours, all.theirs)) {
      const singles = mapVersions(runs, ([value]) => value)
      const slot = values.merge(singles, path, merger)
      return replacing(slot._tag === 'Some' ? [slot.value] : [])
    }
    let isClean = true
    const edits = merger.isUndo
      ? undoingEdits(groups, all)
      : mergingEdits(groups, all, ({ ours }) => ((isClean = false), ours))
    return isClean ? edits : replacing(resolvedRun(values, runs, path, merger))
  }

  const reconcileEntries = (previous: Entry, next: Entry): Entry => {
    const value = values.reconcile(previous[1], next[1])
    return same(value, previous[1]) ? previous : [next[0], value]
  }

  return {
    check,
    equals,
    diff(first, second, path, report) {
      for (const key of changedKeys(open(first), open(second))) {
        const [before, after] = [groupIn(open(first), key), groupIn(open(second), key)]
        if (areSingle(before, after)) values.diff(before[0][1], after[0][1], atKey(path, key), report)
        else report(atKey(path, key), slotOfRun(values, valuesOf(before)), slotOfRun(values, valuesOf(after)))
      }
    },
    merge(versions, path, merger) {
      const maps = mapVersions(versions, open)
      const editsAt = (key: unknown): Edits => {
        const all = mapVersions(maps, (map) => groupIn(map, key))
        return mergeGroups(key, all, atKey(path, key), merger)
      }
      return some(edited(maps.ours, changedKeys(maps.base, maps.theirs), editsAt))
    },
    reconcile(first, second) {
      const [previous, next] = [open(first), open(second)]
      return edited(previous, changedKeys(previous, next), (key) =>
        reconcilingEdits(groups, groupIn(previous, key), groupIn(next, key), reconcileEntries),
      )
    },
  }
}
