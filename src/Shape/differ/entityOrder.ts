// The insertion order of an adapter's entities, which is diffed and merged as a keyed list of their keys.
//
// Two states may number the same order differently, so their numbers say nothing about each other. But where a side has
// renumbered no row, the rows that it shares with the base are known to be in the same order, and need not be read.
import { none, some } from '../../base/fp.js'
import { remember } from '../../base/memoize.js'
import { mapVersions, type Versions } from '../../base/versions.js'
import {
  changesBetween,
  keysInInsertionOrder,
  lastAdded,
  numberedInOrder,
  rowAt,
  withChanges,
} from '../../entityTable/index.js'
import type { RowChange, Rows } from '../../entityTable/index.js'
import { sortedBy } from '../../internal/keyOrder.js'
import * as Order from '../../Order.js'
import { align } from '../lists/align.js'
import { arraysOf, editedArray } from '../lists/list.js'
import { matchItems } from '../lists/match.js'
import { mergeOrder, type OrderRules } from '../lists/order.js'

type Keys = readonly string[]
type Changes = ReadonlyArray<RowChange<unknown>>

const lists = /*#__PURE__*/ arraysOf<string>(Object.is)

const aligned = (before: Keys, after: Keys) => align(lists, before, after, (key) => key)

const isRenumbered = ({ before, after }: RowChange<unknown>): boolean =>
  before !== undefined && after !== undefined && before.added !== after.added

const without = (rows: Rows, keys: Keys): Rows =>
  withChanges(
    rows,
    [...new Set(keys)].map((key) => ({ key, before: rowAt(rows, key), after: undefined })),
  )

/** Those of the keys that the rows have, in insertion order. */
export const inOrder = (rows: Rows, keys: Keys): Keys =>
  sortedBy(Order.number, keys.filter((key) => rowAt(rows, key)).sort(), (key) => rowAt(rows, key)!.added)

/**
 * For each entity that needs it, the key that it follows in `after`, or `null`. The other entities either keep their
 * order, or are new and come last.
 */
export const placements = (before: Rows, after: Rows, changes: Changes): Map<string, string | null> => {
  const added = changes.filter(({ before }) => !before)
  if (!changes.some(isRenumbered)) {
    const last =
      added.length === 0
        ? -1
        : lastAdded(
            without(
              after,
              added.map(({ key }) => key),
            ),
          )
    if (added.every(({ after }) => after!.added > last)) return new Map()
  }
  const keys = keysInInsertionOrder(after)
  let appended = keys.length
  while (appended > 0 && !rowAt(before, keys[appended - 1])) appended--
  const { inserted } = aligned(keysInInsertionOrder(before), keys)
  return new Map(inserted.filter(({ at }) => at < appended).map(({ item, at }) => [item, keys[at - 1] ?? null]))
}

/** Which of two entities was added first, according to the states of a history. `undefined` if they lack the first. */
const precedenceIn = (history: () => readonly Rows[]): OrderRules<string>['precedes'] => {
  const isKnown = new Map<string, boolean>()
  return (first, second) => {
    if (!remember(isKnown, first, () => history().some((rows) => rowAt(rows, first)))) return undefined
    let isFirstOlder = false
    for (const rows of history()) {
      const [a, b] = [rowAt(rows, first), rowAt(rows, second)]
      if (a && b) return a.added === b.added ? first < second : a.added < b.added
      if (a || b) isFirstOlder = a !== undefined
    }
    return isFirstOlder
  }
}

export interface OrderMerge {
  readonly versions: Versions<Rows>
  /** From the base to theirs. */
  readonly changes: Changes
  /** The merged rows. Each has the number that a side has given it, and ours' if both have. */
  readonly merged: Rows
  readonly isRestoring: boolean
  /** In a revert, the rows from before the step, newest first. They order an entity that an earlier revert restored. */
  readonly history: () => readonly Rows[]
}

const mergeKeys = (versions: Versions<Keys>, { merged, isRestoring, history }: OrderMerge): Keys => {
  const stays = (key: string): boolean => rowAt(merged, key) !== undefined
  const sides = { ours: aligned(versions.base, versions.ours), theirs: aligned(versions.base, versions.theirs) }
  const matching = matchItems(lists, versions, sides)
  for (const item of matching.changed) {
    const key = (item.ours ?? item.theirs ?? item.base)!.value
    item.result = stays(key) ? some(key) : none
  }
  return editedArray(versions.ours, mergeOrder(matching, { isRestoring, precedes: precedenceIn(history) })).filter(
    stays,
  )
}

/** The merged rows, in an order that agrees with both sides. Where the two contradict, ours decides. */
export const withMergedOrder = (merge: OrderMerge): Rows => {
  const { versions, changes, merged } = merge
  const { base, ours, theirs } = versions
  /** The merged rows that one side has, and the base or the other side lacks. */
  const additionsOf = (side: Rows, other: Rows, keys: Keys): Keys =>
    keys.filter((key) => rowAt(merged, key) && rowAt(side, key) && !(rowAt(base, key) && rowAt(other, key)))
  const theirKeys = changes.map(({ key }) => key)
  const theirAdditions = additionsOf(theirs, ours, theirKeys)
  // Where one side has neither added nor renumbered a row, the other's numbers are the merged order.
  if (theirAdditions.length === 0 && !changes.some(isRenumbered)) return merged
  const ourChanges = changesBetween(base, ours, (a, b) => a.added === b.added)
  const keys = [...new Set([...theirKeys, ...ourChanges.map(({ key }) => key)])]
  const ourAdditions = additionsOf(ours, theirs, keys)
  if (ourAdditions.length === 0 && !ourChanges.some(isRenumbered)) return merged

  if (!changes.some(isRenumbered) && !ourChanges.some(isRenumbered)) {
    // Only what lies after the last row that all three have is in question, unless both sides have added before it.
    const last = lastAdded(without(merged, [...ourAdditions, ...theirAdditions]))
    const insideOf = (side: Rows, additions: Keys) => additions.filter((key) => rowAt(side, key)!.added <= last)
    const [ourInside, theirInside] = [insideOf(ours, ourAdditions), insideOf(theirs, theirAdditions)]
    const isClear = (key: string): boolean =>
      rowAt(merged, key)!.added < last && !(rowAt(ours, key) && rowAt(theirs, key))
    if ((ourInside.length === 0 || theirInside.length === 0) && [...ourInside, ...theirInside].every(isClear)) {
      const tails = mapVersions(versions, (rows) => inOrder(rows, keys).filter((key) => rowAt(rows, key)!.added > last))
      return numberedInOrder(merged, mergeKeys(tails, merge), last)
    }
  }
  return numberedInOrder(merged, mergeKeys(mapVersions(versions, keysInInsertionOrder), merge))
}
