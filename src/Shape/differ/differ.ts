// A differ compares, diffs, merges and reconciles the states of one shape. These are the rules that all differs share.
import type { Option } from 'fp-ts/Option'
import { describe } from '../../base/describe.js'
import type { Equals } from '../../base/equals.js'
import { same } from '../../base/immer/identity.js'
import type { Path } from '../../base/path.js'
import { mapVersions, type Side, type Versions } from '../../base/versions.js'
import type { HashValue } from './hash.js'
import type { ListsWithin } from './visit.js'

export type Slot = Option<unknown>

export type Id = string | number

/** What a change says beyond its path and its values. */
export interface Details {
  /** The id of the item that this one comes after, or `null` if it comes first. */
  readonly follows?: Id | null
  /** The depths in the path at which a step is a field of an adapter's state, although it looks like an entity's id. */
  readonly fields?: readonly number[]
  /** Stands for all the lists of one exclusive shape, between which the item may have moved. */
  readonly exclusiveTo?: object
}

export type Report = (path: Path, before: Slot, after: Slot, details?: Details) => void

export interface Merger {
  readonly resolve: (path: Path, versions: Versions<Slot>) => Slot
  /** In an undo ours wins every conflict, so a plain list can be merged item by item and not by runs. */
  readonly isUndo?: true
  readonly isRevert?: boolean
  /** For an item that both sides have brought to one list from another: the item as the base has it. */
  readonly formerly?: (scope: object, id: Id) => Slot | undefined
  /** Whether the merged state will be discarded, because a conflict has been found. */
  readonly hasFailed?: () => boolean
}

/** Each function throws a fault where it meets what does not fit. Only those of `check` have the right path. */
export interface Differ<S = unknown> {
  /** Whether any value fits, and is taken whole. */
  readonly isValue?: true
  /** Whether a struct may lack a field of this shape. */
  readonly isOptional?: true
  /** Whether the value is no part of what is compared, even where one version lacks it. */
  readonly isTransient?: true
  /** Unless `isDeep`, it stops at collections and arrays, and so costs no more than the shape's size. */
  readonly check: (state: unknown, path: Path, isDeep: boolean) => void
  readonly equals: Equals<S>
  /** The same for equal states. */
  readonly hash: (state: S, hashValue: HashValue) => number
  readonly diff: (before: S, after: S, path: Path, report: Report) => void
  /** Makes in `ours` the changes from `base` to `theirs`. `none` means that the resolver removed the value. */
  readonly merge: (versions: Versions<S>, path: Path, merger: Merger) => Option<S>
  readonly reconcile: (previous: S, next: S) => S
  /** Absent if the shape has no list, at any depth. */
  readonly lists?: ListsWithin | undefined
}

/** Whether the items that theirs adds were in the state before. */
export const isRestoring = ({ isUndo, isRevert }: Merger): boolean => isUndo ?? isRevert === true

export const valueIn = (slot: Slot): unknown => (slot._tag === 'Some' ? slot.value : undefined)

export const checked = (differ: Differ, slot: Slot): Slot => {
  if (slot._tag === 'Some') differ.check(slot.value, null, false)
  return slot
}

export const equalSlots = ({ equals }: Differ, first: Slot, second: Slot): boolean =>
  first._tag === 'Some' && second._tag === 'Some' ? equals(first.value, second.value) : first._tag === second._tag

export const sameSlots = (first: Slot, second: Slot): boolean =>
  first._tag === 'Some' && second._tag === 'Some' ? same(first.value, second.value) : first._tag === second._tag

export const diffSlots = (differ: Differ, before: Slot, after: Slot, path: Path, report: Report): void => {
  if (sameSlots(before, after) || differ.isTransient) return
  if (before._tag === 'Some' && after._tag === 'Some') differ.diff(before.value, after.value, path, report)
  else report(path, checked(differ, before), checked(differ, after))
}

/** What the resolver makes of a conflict, which must fit the differ. */
export const resolved = (differ: Pick<Differ, 'check'>, versions: Versions<Slot>, path: Path, merger: Merger): Slot => {
  const slot = merger.resolve(path, versions)
  if (slot?._tag === 'Some') differ.check(slot.value, path, false)
  else if (slot?._tag !== 'None') throw new TypeError(`Expected resolve to give an Option, but got ${describe(slot)}`)
  return slot
}

/**
 * Asks about an item that the two sides have put in different places. The options may hold the same value, so the side is
 * known by which option comes back. Any other answer is `custom`, and takes the place that ours has.
 */
export const resolvedPlace = (
  differ: Pick<Differ, 'check'>,
  versions: Versions<Slot>,
  path: Path,
  merger: Merger,
): { readonly side: Side; readonly custom?: Slot } => {
  const slot = resolved(differ, versions, path, merger)
  const side =
    (['ours', 'theirs'] as const).find((side) => slot === versions[side]) ??
    (['ours', 'theirs'] as const).find((side) => sameSlots(slot, versions[side]))
  return side ? { side } : { side: 'ours', custom: slot }
}

/** Takes one side whole, if the other has no change of its own. */
export const settle = (differ: Differ, versions: Versions<Slot>, path: Path, merger: Merger): Slot => {
  const { base, ours, theirs } = mapVersions(versions, (slot) => checked(differ, slot))
  if (equalSlots(differ, base, theirs) || equalSlots(differ, ours, theirs)) return ours
  return equalSlots(differ, base, ours) ? theirs : resolved(differ, versions, path, merger)
}

/** What one version lacks is taken whole, so that a removal conflicts with an edit inside. */
export const mergeSlots = (differ: Differ, versions: Versions<Slot>, path: Path, merger: Merger): Slot => {
  const { base, ours, theirs } = versions
  if (sameSlots(base, theirs) || sameSlots(ours, theirs) || differ.isTransient) return ours
  return base._tag === 'Some' && ours._tag === 'Some' && theirs._tag === 'Some'
    ? differ.merge({ base: base.value, ours: ours.value, theirs: theirs.value }, path, merger)
    : settle(differ, versions, path, merger)
}

export const reconcileSlots = (differ: Differ, previous: Slot, next: Slot): Slot => {
  if (differ.isTransient) return previous
  if (previous._tag === 'None' || next._tag === 'None') return checked(differ, next)
  return same(previous.value, next.value)
    ? previous
    : { _tag: 'Some', value: differ.reconcile(previous.value, next.value) }
}
