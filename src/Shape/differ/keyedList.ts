// A list whose items have ids. An item's content merges by the item's shape, and its place merges separately.
import { describe } from '../../base/describe.js'
import { fault, messageOf } from '../../base/fault.js'
import { none, some } from '../../base/fp.js'
import { remember } from '../../base/memoize.js'
import { atKey, type Path } from '../../base/path.js'
import { mapVersions } from '../../base/versions.js'
import type { Keyed } from '../descriptor.js'
import { align, type Alignment, type Spliced } from '../lists/align.js'
import { itemsOf, readerOf } from '../lists/list.js'
import { matchItems, valuesOf, type Item } from '../lists/match.js'
import { mergeOrder } from '../lists/order.js'
import { reconcilingEdits } from '../lists/reconcile.js'
import { mergeAcrossLists } from './acrossLists.js'
import { checked, diffSlots, isRestoring, mergeSlots, resolvedPlace } from './differ.js'
import type { Differ, Id, Slot } from './differ.js'
import { replacing, type ListKind } from './listKind.js'
import { holding, inside, TOP, visitItems, type ListsWithin } from './visit.js'

const repeatedId = (path: Path, id: unknown) => fault(atKey(path, id), `the id ${describe(id)} is there twice`)

/** Reading so many items of a state finds a repeated id in a small one, and costs a large one next to nothing. */
const FEW = 128

const checkIds: ListsWithin['checkIds'] = ({ visit }, state, isDeep) => {
  const seen = new Map<object, Set<Id>>()
  let budget = isDeep ? Infinity : FEW
  visit(state, undefined, TOP, {
    enters: (size) => size <= budget && (budget -= size) >= 0,
    own({ scope, where, step: id }) {
      if (scope === undefined) return
      const ids = remember(seen, scope.exclusive ? scope : where, () => new Set<Id>())
      if (ids.has(id)) throw repeatedId(where.path, id)
      ids.add(id)
    },
  })
}

export const idUnder = ({ id: select }: Keyed, item: unknown, path: Path = null): Id => {
  let id: unknown
  try {
    id = select(item)
  } catch (error) {
    throw fault(path, `id threw on ${describe(item)}: ${messageOf(error)}`)
  }
  if (typeof id === 'string' || typeof id === 'number') return id
  throw fault(
    path,
    `an id is a string or a number, but the item ${describe(item)} has ${describe(id)}. Give Shape.keyed the option id`,
  )
}

export const keyedListDiffer = <L>(kind: ListKind<L>, keyed: Keyed): Differ => {
  const { items, open, edited } = kind
  const idOf = (item: unknown): Id => idUnder(keyed, item)

  const assertDistinct = (all: readonly unknown[], path: Path = null): void => {
    const seen = new Set<Id>()
    for (const id of all.map((item) => idUnder(keyed, item, path))) {
      if (seen.has(id)) throw repeatedId(path, id)
      seen.add(id)
    }
  }

  /** An array is read whole in any case. Of a sequence, only the items that differ are met. */
  const aligned = (before: L, after: L): Alignment<unknown> => {
    const alignment = align(kind, before, after, idOf)
    const { removed, inserted } = alignment
    assertDistinct(removed.map(({ item }) => item))
    const hasNewId = inserted.some(({ partner }) => !partner)
    assertDistinct(Array.isArray(after) && hasNewId ? after : inserted.map(({ item }) => item))
    return alignment
  }

  return {
    check(state, path, isDeep) {
      kind.check(state, path, isDeep)
      if (isDeep) assertDistinct(itemsOf(kind, open(state)), path)
    },
    equals: kind.equals,
    hash: kind.hash,
    diff(first, second, path, report) {
      const { removed, inserted } = aligned(open(first), open(second))
      const read = readerOf(kind, open(second))
      const details = keyed.exclusive ? { exclusiveTo: keyed } : {}
      const slotOf = (spliced: Spliced<unknown> | undefined): Slot =>
        checked(items, spliced ? some(spliced.item) : none)
      for (const old of removed) if (!old.partner) report(atKey(path, old.key), slotOf(old), none, details)
      for (const item of inserted) {
        const [where, before, after] = [atKey(path, item.key), slotOf(item.partner), slotOf(item)]
        if (item.partner && !item.isMoved) diffSlots(items, before, after, where, report)
        else report(where, before, after, { follows: item.at === 0 ? null : idOf(read(item.at - 1)), ...details })
      }
    },
    merge(versions, path, merger) {
      const all = mapVersions(versions, (list) => open(list))
      const theirs = aligned(all.base, all.theirs)
      if (theirs.splices.length === 0) return some(all.ours)
      const matching = matchItems(kind, all, { ours: aligned(all.base, all.ours), theirs })
      const decide = (item: Item<unknown>, resultAt: (path: Path) => Slot): void => {
        const id = idOf((item.ours ?? item.theirs ?? item.base)!.value)
        item.result = resultAt(atKey(path, id))
        if (item.result._tag === 'Some' && !Object.is(idOf(item.result.value), id)) {
          throw fault(atKey(path, id), `the merged item has the id ${describe(idOf(item.result.value))}`)
        }
      }
      for (const item of matching.changed) decide(item, (where) => mergeSlots(items, valuesOf(item), where, merger))
      const resolveMove = (item: Item<unknown>) => {
        const id = idOf(item.ours!.value)
        const base = item.base ? some(item.base.value) : merger.formerly?.(keyed, id)
        if (base === undefined) return 'ours'
        const { side, custom } = resolvedPlace(items, { ...valuesOf(item), base }, atKey(path, id), merger)
        if (custom) decide(item, () => custom)
        return side
      }
      return some(edited(all.ours, mergeOrder(matching, { isRestoring: isRestoring(merger), resolveMove })))
    },
    reconcile: (previous, next) =>
      edited(open(previous), reconcilingEdits(aligned(open(previous), open(next)), items.reconcile, true)),
    lists: holding(
      [items],
      (state = kind.empty, other = kind.empty, where, visitor) => {
        const list = open(state)
        if (!visitor.enters(kind.size(list), { where, items })) return state
        const slots = visitItems(
          align(kind, open(other), list, idOf),
          items,
          visitor,
          ({ item, isMoved }) => ({ value: item, differ: items, where, step: idOf(item), scope: keyed, isMoved }),
          ({ key }) => inside(keyed.exclusive ? { ...where, home: null } : where, key, true),
        )
        return edited(list, replacing(slots))
      },
      { hasIds: true, checkIds, ...(keyed.exclusive && { mergeAcross: mergeAcrossLists }) },
    ),
  }
}
