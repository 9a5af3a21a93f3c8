// Undoes a step in a plain list that another writer may have changed since.
//
// `base` is what the step left, `theirs` is what it found, and `ours` is the present. Items are matched by content, so an
// edit shows as one item that replaces another. Such a pair is undone whole or not at all.
import type { Option } from 'fp-ts/Option'
import { isObject } from '../../base/isObject.js'
import { remember } from '../../base/memoize.js'
import type { Side, Versions } from '../../base/versions.js'
import { groupBy, pairByKey, type Alignment, type KeyOf, type Spliced } from './align.js'
import { repeatedKeys } from './content.js'
import { idOfSpliced, pairBySharedField, unpairedWithId } from './identity.js'
import { isInPlace, type Edits, type Lists } from './list.js'
import { matchItems, valuesOf, type Item, type Matching } from './match.js'
import { mergeOrder } from './order.js'

/** An item that replaces another one for one lies where that one lay. */
const cellOf = ({ at, splice }: Spliced<unknown>): number => splice.from + at - splice.start + 0.5

/** Whether two equal items that the sides have added are one. Plain values that overwrite two cells are not. */
const isOneAddition = (a: Spliced<unknown>, b: Spliced<unknown>, repeated: () => ReadonlySet<unknown>): boolean => {
  const areCells = isInPlace(a.splice) && isInPlace(b.splice)
  if (areCells ? cellOf(a) === cellOf(b) : a.splice.from <= b.splice.to && b.splice.from <= a.splice.to) return true
  return (isObject(a.item) || !areCells) && !repeated().has(a.key)
}

/**
 * For each item, those that it replaces or is replaced by. In a list of distinct items a moved item replaces nothing.
 * Among repeated items, such as the cells of a grid, only its position identifies an item, and so there it does.
 */
const replacementsIn = <A>(
  { itemOf }: Matching<A>,
  step: Alignment<A>,
  hasRepeats: boolean,
): Map<Item<A>, Array<Item<A>>> => {
  const links = new Map<Item<A>, Array<Item<A>>>()
  const linksOf = (item: Spliced<A>) => remember(links, itemOf(item), (): Array<Item<A>> => [])
  const link = (old: Spliced<A>, next: Spliced<A>): void => {
    linksOf(old).push(itemOf(next))
    linksOf(next).push(itemOf(old))
  }
  pairByKey(unpairedWithId(step.removed), unpairedWithId(step.inserted), idOfSpliced, link)
  const bySplice = (items: ReadonlyArray<Spliced<A>>) =>
    groupBy(
      items.filter(
        (item) => idOfSpliced(item) === undefined && (!item.partner || (hasRepeats && isInPlace(item.splice))),
      ),
      ({ splice }) => splice,
    )
  const inserted = bySplice(step.inserted)
  for (const [splice, olds] of bySplice(step.removed)) {
    const news = inserted.get(splice) ?? []
    if (news.length === olds.length) olds.forEach((old, at) => link(old, news[at]))
    else pairBySharedField(olds, news, link)
  }
  return links
}

/** The items that the other writer has changed since the step, and all that replace them or are replaced by them. */
const contestedIn = <A>(
  matching: Matching<A>,
  sides: Readonly<Record<Side, Alignment<A>>>,
  repeated: () => ReadonlySet<unknown>,
): Set<Item<A>> => {
  const step = sides.theirs
  const touched = step.removed.map(matching.itemOf).filter(({ ours }) => !ours || ours.spliced)
  const hasRepeats = touched.length > 0 && repeated().size > 0
  const links = replacementsIn(matching, step, hasRepeats)
  // An item that the step added is removed even from where the other writer has moved it, unless it is a cell's value.
  const isMovedAddition = (item: Item<A>) => !item.theirs && item.ours?.spliced?.isMoved
  const contested = new Set(touched.filter((item) => !isMovedAddition(item) || (hasRepeats && links.has(item))))
  // A row that the step deleted may be there again, with other content.
  pairByKey(unpairedWithId(sides.ours.inserted), unpairedWithId(step.inserted), idOfSpliced, (_, deleted) => {
    if (!matching.itemOf(deleted).ours) contested.add(matching.itemOf(deleted))
  })
  for (const item of contested) for (const other of links.get(item) ?? []) contested.add(other)
  return contested
}

/** The edits of ours. `mergeItem` merges the versions of one item, which differ only if `alignWithBase` has linked them. */
export const undoEdits = <L, A>(
  lists: Lists<L, A>,
  versions: Versions<L>,
  keyOf: KeyOf<A>,
  alignWithBase: (side: L) => Alignment<A>,
  mergeItem: (values: Versions<Option<A>>) => Option<A>,
): Edits<A> => {
  const theirs = alignWithBase(versions.theirs)
  if (theirs.splices.length === 0) return []
  const sides = { ours: alignWithBase(versions.ours), theirs }
  const repeated = repeatedKeys(lists, versions, keyOf)
  const matching = matchItems(lists, versions, sides, (a, b) => isOneAddition(a, b, repeated))
  const contested = contestedIn(matching, sides, repeated)
  for (const item of matching.changed) {
    for (const side of [item.ours, item.theirs]) {
      if (!side?.spliced || side.spliced.isMoved) continue
      const { splice } = side.spliced
      side.isReplacement = isInPlace(splice)
      if (side.isReplacement) side.place = cellOf(side.spliced)
      else if (side === item.ours) side.place = (splice.from + splice.to) / 2
    }
    item.isPinned = contested.has(item)
    item.result = item.isPinned && !(item.base && item.theirs) ? valuesOf(item).ours : mergeItem(valuesOf(item))
  }
  return mergeOrder(matching, { isRestoring: true })
}
