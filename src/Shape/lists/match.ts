// The first step of a merge: which items of the base, of ours and of theirs are the same item.
//
// The caller then decides each item's content, and whether it stays at all. order.ts decides its place.
import type { Option } from 'fp-ts/Option'
import { none, some } from '../../base/fp.js'
import { remember } from '../../base/memoize.js'
import { mapVersions, type Side, type Versions } from '../../base/versions.js'
import { pairByKey, type Alignment, type Spliced } from './align.js'
import { readerOf, type Lists } from './list.js'

/** Where one version has an item. */
export interface Occurrence<A> {
  readonly at: number
  readonly value: A
  /**
   * Where it lies on the scale of the base, which orders an item that only ours has against one that only theirs has. The
   * gap before the base's item 3 is at 3, and the item itself at 3.5.
   */
  place: number
  /** Set if it stands in the very place of an item that this side has removed. */
  isReplacement?: boolean
  /** Absent in the base, and where this side has left the item alone. */
  readonly spliced?: Spliced<A>
}

/** One item in all the versions that have it, or a whole run of items that neither side has touched. */
export interface Item<A> extends Partial<Record<keyof Versions<A>, Occurrence<A>>> {
  /** 0 for a single item. The occurrences of a run hold its first value. */
  readonly runSize: number
  /** What the merged list holds of it. */
  result: Option<A>
  /** Set where the item must stay wherever ours has it. */
  isPinned?: boolean
}

export interface Matching<A> extends Versions<ReadonlyArray<Item<A>>> {
  /** Every item that a side has added, removed, edited or moved. */
  readonly changed: ReadonlyArray<Item<A>>
  readonly itemOf: (spliced: Spliced<A>) => Item<A>
}

export const valuesOf = <A>({ base, ours, theirs }: Item<A>): Versions<Option<A>> =>
  mapVersions({ base, ours, theirs }, (occurrence) => (occurrence ? some(occurrence.value) : none))

/** `isSameAddition` is asked about two items of one key, which the two sides have added. */
export const matchItems = <L, A>(
  lists: Lists<L, A>,
  versions: Versions<L>,
  sides: Readonly<Record<Side, Alignment<A>>>,
  isSameAddition: (ours: Spliced<A>, theirs: Spliced<A>) => boolean = () => true,
): Matching<A> => {
  const changed: Array<Item<A>> = []
  const newItem = (): Item<A> => {
    changed.push({ base: undefined, ours: undefined, theirs: undefined, runSize: 0, result: none })
    return changed[changed.length - 1]
  }

  // An item of the base is found by its position, and an added one by itself.
  const items = new Map<number | Spliced<A>, Item<A>>()
  const itemAt = (key: number | Spliced<A>): Item<A> => remember(items, key, newItem)
  const itemOf = (spliced: Spliced<A>): Item<A> => items.get(spliced)!
  const additionsOf = ({ inserted }: Alignment<A>) => inserted.filter(({ partner }) => partner === undefined)
  for (const removed of [...sides.theirs.removed, ...sides.ours.removed]) {
    items.set(removed, itemAt(removed.at))
    if (removed.partner) items.set(removed.partner, itemOf(removed))
  }
  pairByKey(
    additionsOf(sides.ours),
    additionsOf(sides.theirs),
    ({ key }) => key,
    (ours, theirs) => {
      if (isSameAddition(ours, theirs)) items.set(theirs, itemAt(ours))
    },
  )

  const size = lists.size(versions.base)
  const cuts = [...sides.ours.splices, ...sides.theirs.splices].map(({ from }) => from).sort((a, b) => b - a)
  const base: Array<Item<A>> = []
  const readBase = readerOf(lists, versions.base)
  for (let at = 0; at < size; at += base[base.length - 1].runSize || 1) {
    while (cuts[cuts.length - 1] <= at) cuts.pop()
    const value = readBase(at)
    const item = items.get(at) ?? { runSize: (cuts[cuts.length - 1] ?? size) - at, result: some(value) }
    item.base = { at, value, place: at + 0.5 }
    base.push(item)
  }

  const sequenceOf = (side: Side): Array<Item<A>> => {
    const { splices, inserted } = sides[side]
    const read = readerOf(lists, versions[side])
    const sequence: Array<Item<A>> = []
    let [passed, next, shift] = [0, 0, 0]
    for (const { from, to, end } of [...splices, { from: size, to: size, end: 0 }]) {
      for (; passed < base.length && base[passed].base!.at < to; passed++) {
        const item = base[passed]
        const { at, value, place } = item.base!
        if (at >= from) continue
        item[side] = { at: at + shift, value: item.runSize ? value : read(at + shift), place }
        sequence.push(item)
      }
      for (; next < inserted.length && inserted[next].at < end; next++) {
        const spliced = inserted[next]
        const item = itemAt(spliced)
        item[side] = { at: spliced.at, value: spliced.item, place: to, spliced }
        sequence.push(item)
      }
      shift = end - to
    }
    return sequence
  }

  return { base, ours: sequenceOf('ours'), theirs: sequenceOf('theirs'), changed, itemOf }
}
