// A map goes by key and then by its values' differ, and a set by element.
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { none, some } from '../../base/fp.js'
import * as BT from '../../BTree/index.js'
import * as BTreeSet from '../../BTreeSet/index.js'
import { differencesOf } from '../../internal/anyCollection.js'
import { atKey } from '../../base/path.js'
import { basicsOf } from './collection.js'
import type { TreeShape } from '../descriptor.js'
import { diffSlots, mergeSlots, reconcileSlots, resolved, valueIn, type Differ } from './differ.js'
import { mapVersions } from '../../base/versions.js'
import { holding, inside, visitIn } from './visit.js'
import { valueDiffer } from './whole.js'

/** Sets or deletes keys. Returns the same map if nothing changes. */
export const withSlots = <K, A>(
  ord: Ord<K>,
  map: BT.BTree<K, A>,
  slots: ReadonlyArray<readonly [K, Option<A>]>,
): BT.BTree<K, A> =>
  BT.batch(ord)<K, A>((editor) => {
    for (const [key, slot] of slots) {
      if (slot._tag === 'Some') editor.set(key, slot.value)
      else editor.delete(key)
    }
  })(map)

export const mapDiffer = (shape: TreeShape, values: Differ): Differ => {
  const ord = shape.ord!
  const { open, check, equals, hash } = basicsOf<BT.BTree<unknown, unknown>>(shape, values)
  const differences = (before: unknown, after: unknown) => differencesOf(ord, open(before), open(after), values.equals)
  const lookup = BT.lookup(ord)
  return {
    check,
    equals,
    hash,
    diff(first, second, path, report) {
      for (const { key, before, after } of differences(first, second)) {
        diffSlots(values, before, after, atKey(path, key), report)
      }
    },
    lists: holding([values], (state = BT.empty, other = BT.empty, where, visitor) => {
      if (!visitor.enters(open(state).size)) return state
      const slots = differences(other, state).flatMap(({ key, before, after }) => {
        const value = visitIn(values, valueIn(after), valueIn(before), inside(where, key, true), visitor)
        return value === valueIn(after) ? [] : [[key, some(value)] as const]
      })
      return slots.length === 0 ? state : withSlots(ord, open(state), slots)
    }),
    merge(versions, path, merger) {
      const map = open(versions.ours)
      const slots = differences(versions.base, versions.theirs).map(({ key, before: base, after: theirs }) => {
        return [key, mergeSlots(values, { base, ours: lookup(key, map), theirs }, atKey(path, key), merger)] as const
      })
      const merged = withSlots(ord, map, slots)
      // Each side may have removed the entry that the other left in a map that must have one.
      const isSound = shape.check?.(merged) === undefined
      return isSound ? some(merged) : resolved({ check }, mapVersions(versions, some), path, merger)
    },
    reconcile(previous, next) {
      const slots = differences(previous, next).map(
        ({ key, before, after }) => [key, reconcileSlots(values, before, after)] as const,
      )
      return withSlots(ord, open(previous), slots)
    },
  }
}

/** Two sides cannot change one element in different ways, so a set has no conflicts. */
export const setDiffer = (shape: TreeShape): Differ => {
  const ord = shape.ord!
  const { open, check, equals, hash } = basicsOf<BTreeSet.BTreeSet<unknown>>(shape, valueDiffer)
  const [union, without] = [BTreeSet.union(ord), BTreeSet.difference(ord)]
  const changed = (set: unknown, before: unknown, after: unknown) => {
    const [removed, added] = [without(open(after))(open(before)), without(open(before))(open(after))]
    return union(added)(without(removed)(open(set)))
  }
  return {
    check,
    equals,
    hash,
    diff(first, second, path, report) {
      for (const { key, before } of differencesOf(ord, open(first), open(second), Object.is)) {
        if (before._tag === 'Some') report(atKey(path, key), some(key), none)
        else report(atKey(path, key), none, some(key))
      }
    },
    merge: ({ base, ours, theirs }) => some(changed(ours, base, theirs)),
    reconcile: (previous, next) => changed(previous, previous, next),
  }
}
