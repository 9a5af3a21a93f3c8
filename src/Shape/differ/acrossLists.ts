// Merges a state in which items may have moved from one list to another.
//
// Each list is merged by itself, which is right unless two lists decide about the same item. Such an item is assigned
// to one side: it is taken out of the other two versions, so that all its list sees is that side adding it.
//
// The result is then counted. If an item was lost, repeated or revived, for example because its new list was removed,
// it is assigned too, and the merge runs again.
import type { Option } from 'fp-ts/Option'
import { none, some } from '../../base/fp.js'
import { mapVersions, type Side, type Versions } from '../../base/versions.js'
import { groupBy } from '../lists/align.js'
import { areInOneList, Census, type Key, type Traveller } from './census.js'
import { isRestoring, mergeSlots, resolvedPlace, settle, type Differ, type Merger, type Slot } from './differ.js'
import type { ListItem } from './visit.js'

interface Assignment {
  /** The side whose list holds the item, or `undefined` if the item is removed. */
  readonly side: Side | undefined
  /** The merged content. Without it, the side's own stays. */
  readonly content?: Slot
  /** Whether the other side keeps the item too, in the same list, which then decides its place. */
  readonly isShared?: boolean
  /** Unless it is final, the other side is tried next, should the item still be lost. */
  readonly isFinal?: boolean
}

const REMOVED: Assignment = { side: undefined, isFinal: true }

const otherThan = (side: Side): Side => (side === 'ours' ? 'theirs' : 'ours')

const sampleOf = ({ base, ours, theirs }: Traveller): ListItem => (base ?? ours ?? theirs)!

const pathOf = (item: Traveller) => {
  const { where, step, scope } = sampleOf(item)
  return { parent: where.path, step, isKey: scope !== undefined }
}

const slotsOf = (item: Traveller, wrap = (value: unknown) => value): Versions<Slot> =>
  mapVersions(item, (found) => (found ? some(wrap(found.value)) : none))

const hasMoved = ({ base, ...sides }: Traveller, side: Side): boolean => {
  const item = sides[side]
  return item !== undefined && item !== base && (!base || item.isMoved === true || !areInOneList(base, item))
}

/** The side whose list should hold the item, where the sides do not contradict each other. */
const moverOf = (item: Traveller): Side =>
  item.ours && (hasMoved(item, 'ours') || !hasMoved(item, 'theirs')) ? 'ours' : 'theirs'

/** Decides about an item that both sides have touched, as a keyed list decides about its own. */
const assignContested = (item: Traveller, merger: Merger): Assignment => {
  const { base, ours, theirs } = item
  const { differ, scope } = sampleOf(item)
  // An item of a plain list is taken whole.
  const content = (scope ? mergeSlots : settle)(differ, slotsOf(item), pathOf(item), merger)
  if (content._tag === 'None') return REMOVED
  // In a plain list, a move is not undone once the other writer has touched the item.
  if (ours && !scope) return { side: 'ours', content }
  if (!base || !ours || !theirs || !hasMoved(item, 'ours') || !hasMoved(item, 'theirs'))
    return { side: moverOf(item), content }
  if (areInOneList(ours, theirs)) return { side: 'ours', content, isShared: true }
  const { side, custom = content } = resolvedPlace(differ, slotsOf(item), pathOf(item), merger)
  return custom._tag === 'None' ? REMOVED : { side, content: custom }
}

/** In a plain list a conflict holds runs, here of one item or none. */
const assignByResolver = (item: Traveller, merger: Merger): Assignment => {
  const { side, custom } = resolvedPlace(
    { check() {} },
    slotsOf(item, (value) => [value]),
    pathOf(item),
    merger,
  )
  if (custom) return custom._tag === 'None' ? REMOVED : { side: moverOf(item) }
  return item[side] ? { side } : REMOVED
}

const shouldStay = ({ base, ours, theirs }: Traveller, assignment: Assignment | undefined): boolean =>
  assignment ? assignment.side !== undefined : !base || Boolean(ours && theirs)

/** In an undo, the item is left where the other writer has it. */
const correctedInUndo = (item: Traveller, last: Assignment | undefined): Assignment =>
  shouldStay(item, last) && item.ours ? { side: 'ours', isFinal: true } : REMOVED

/** In a merge, the item is given to the side that moved it, and failing that to the other. `undefined` gives up. */
const correctedInMerge = (
  item: Traveller,
  count: number,
  last: Assignment | undefined,
  merger: Merger,
): Assignment | undefined => {
  if (last?.side) {
    const side = otherThan(last.side)
    return item[side] && { side, content: last.content, isFinal: true }
  }
  if (sampleOf(item).scope) return shouldStay(item, last) ? { side: moverOf(item) } : undefined
  // Equal items of plain lists may be unrelated: two people may well add the same tag to different cards. So only an item
  // that both sides took out of its list, or that a revert would put back, is a conflict.
  const { base, isTouchedBy } = item
  const isContested = count > 0 && isTouchedBy.ours && isTouchedBy.theirs && (base !== undefined || isRestoring(merger))
  return isContested ? assignByResolver(item, merger) : undefined
}

export const mergeAcrossLists = <S>(differ: Differ<S>, versions: Versions<S>, merger: Merger): Option<S> => {
  const census = new Census(differ.lists!, versions, merger)
  const travellers = census.travellers()
  const isUnique = (item: Traveller): boolean => sampleOf(item).scope?.exclusive || !census.repeated().has(item.key)
  const assignments = new Map<Key | undefined, Assignment>()
  for (const item of travellers) {
    const isContested = item.isTouchedBy.ours && item.isTouchedBy.theirs
    if (isContested && (merger.isUndo || sampleOf(item).scope) && isUnique(item))
      assignments.set(item.key, assignContested(item, merger))
  }

  // An item that travels differs from at least one other version, so visiting the differences finds it. Removing an item
  // or changing its content keeps a state's type, which the cast says.
  const assigned = (state: S, version: keyof Versions<S>): S => {
    const own = (item: ListItem): Slot | undefined => {
      const assignment = assignments.get(census.keyOf(item))
      const isKept = assignment?.side === version || (assignment?.isShared && version !== 'base')
      return assignment && (isKept ? assignment.content : none)
    }
    const others = [versions.base, versions.ours, versions.theirs].filter((other) => other !== state)
    return others.reduce((result, other) => census.visit(result, other, { own }) as S, state)
  }

  const shared = travellers.filter(({ key }) => assignments.get(key)?.isShared)
  const formerItems = groupBy(shared.map(sampleOf), ({ step }) => step)
  const formerly: Merger['formerly'] = (scope, id) => {
    const former = formerItems.get(id)?.find((item) => item.scope === scope)
    return former && some(former.value)
  }

  for (;;) {
    const merged = differ.merge(assignments.size === 0 ? versions : mapVersions(versions, assigned), null, {
      ...merger,
      formerly,
    })
    if (travellers.length === 0 || merged._tag === 'None' || merger.hasFailed?.()) return merged
    const differences = census.changes(merged.value, versions.ours)
    let isSettled = true
    for (const item of travellers) {
      const { gained = [], lost = [] } = differences.get(item.key) ?? {}
      const count = (item.ours ? 1 : 0) + gained.length - lost.length
      const last = assignments.get(item.key)
      if (count === Number(shouldStay(item, last)) || last?.isFinal || !isUnique(item)) continue
      const next = merger.isUndo ? correctedInUndo(item, last) : correctedInMerge(item, count, last, merger)
      if (next === undefined) continue
      assignments.set(item.key, next)
      isSettled = false
    }
    if (isSettled || merger.hasFailed?.()) return merged
  }
}
