// A differ compares, diffs, merges and reconciles the states of one shape. These are the rules that all differs share.
import type { Option } from 'fp-ts/Option'
import { describe } from '../../base/describe.js'
import type { Equals } from '../../base/equals.js'
import { same } from '../../base/immer/identity.js'
import type { Path } from '../../base/path.js'
import { mapVersions, type Versions } from '../../base/versions.js'

export type Slot = Option<unknown>

export type Report = (path: Path, before: Slot, after: Slot) => void

export interface Merger {
  readonly resolve: (path: Path, versions: Versions<Slot>) => Slot
  /** For an undo: in a list, ours stays only where splices overlap, and not wherever they touch. */
  readonly isUndo: boolean
}

/** Each function throws a fault where it meets what does not fit. Only those of `check` have the right path. */
export interface Differ<S = unknown> {
  /** Whether a struct may lack a field of this shape. */
  readonly isOptional?: true
  /** Whether the value is no part of what is compared, even where one version lacks it. */
  readonly isTransient?: true
  /** Unless `isDeep`, it stops at collections and arrays, and so costs no more than the shape's size. */
  readonly check: (state: unknown, path: Path, isDeep: boolean) => void
  readonly equals: Equals<S>
  readonly diff: (before: S, after: S, path: Path, report: Report) => void
  /** Makes in `ours` the changes from `base` to `theirs`. `none` means that the resolver removed the value. */
  readonly merge: (versions: Versions<S>, path: Path, merger: Merger) => Option<S>
  readonly reconcile: (previous: S, next: S) => S
}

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
