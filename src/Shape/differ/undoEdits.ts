// The replacements that take a step back in a list, where something else may have changed it since.
//
// `base` is what the step left, and `theirs` what it found. So the undo takes items of the base out, and puts items of
// theirs back. Wherever ours has changed the same items, ours stays.
import type { Replacement } from '../../internal/anyCollection.js'
import { regionsOf, type Region } from './diff3.js'
import type { Versions } from '../../base/versions.js'
import { equalRuns, splicesOf, type Lists } from './listEdits.js'
import { itemByItem, MAX_EDITS, type Splice } from './splices.js'

/** What the undo would do in one region. */
interface Undoing<A> {
  readonly region: Region
  readonly out: readonly A[]
  back: readonly A[]
  isBlocked: boolean
}

const widthOf = (region: Region, side: keyof Versions<unknown>): number => region[side].to - region[side].from

/** Where every version has as many items, a position names an item, as in a row of cells. */
const isInPlace = ({ region }: Undoing<unknown>): boolean =>
  widthOf(region, 'base') === widthOf(region, 'ours') && widthOf(region, 'base') === widthOf(region, 'theirs')

/** Matching every item of one run with every item of another is given up past this. */
const areFew = (first: number, second: number): boolean => first * second <= MAX_EDITS ** 2

/**
 * A move is a removal and an insertion of equal items. If one half is blocked so is the other, or the item would be lost
 * or doubled. `isCell` tells a blocked half that ours has only written over.
 */
const keepMovesWhole = <A>(
  undoings: ReadonlyArray<Undoing<A>>,
  has: (run: readonly A[], item: A) => boolean,
  isCell: (half: Undoing<A>) => boolean,
): void => {
  const blocked = undoings.filter(({ isBlocked }) => isBlocked)
  for (const half of blocked) {
    const isOverwritten = isCell(half)
    for (const other of undoings) {
      if (other.isBlocked || (isOverwritten && isInPlace(other))) continue
      const back = other.back.filter((item) => !has(half.out, item))
      if (other.out.length === 0) other.back = back
      else if (back.length < other.back.length || other.out.some((item) => has(half.back, item))) {
        other.isBlocked = true
        blocked.push(other)
      }
    }
  }
}

export const undoingEdits = <L, A>(lists: Lists<L, A>, versions: Versions<L>): Array<Replacement<A>> => {
  const { equals, run } = lists
  const changes = splicesOf(lists, versions.base, versions.theirs)
  if (changes.length === 0) return []
  const ourSplices = splicesOf(lists, versions.base, versions.ours)
  const has = (items: readonly A[], item: A): boolean => items.some((other) => equals(other, item))
  const insertedBy = ({ start, end }: Splice): readonly A[] => run(versions.ours, { from: start, to: end })

  /** Of items to insert at a position of the base, those that ours has not just put there or beside it. */
  const missingAt = (position: number, items: readonly A[]): readonly A[] => {
    const near = ourSplices.filter(({ from, to }) => from <= position && position <= to).flatMap(insertedBy)
    return areFew(near.length, items.length) ? items.filter((item) => !has(near, item)) : []
  }

  const undoings = regionsOf(ourSplices, changes, true).map((region): Undoing<A> => {
    const [out, back] = [run(versions.base, region.base), run(versions.theirs, region.theirs)]
    if (out.length === 0) return { region, out, back: missingAt(region.base.from, back), isBlocked: false }
    const ours = region.isContested ? run(versions.ours, region.ours) : out
    if (!region.isContested || equalRuns(equals, out, ours)) return { region, out, back, isBlocked: false }
    return { region, out, back: equalRuns(equals, ours, back) ? [] : back, isBlocked: true }
  })

  const blocked = undoings.filter(({ isBlocked }) => isBlocked)
  const count = (all: ReadonlyArray<Undoing<A>>) => all.reduce((n, { out, back }) => n + out.length + back.length, 0)
  if (blocked.length > 0 && areFew(count(blocked), count(undoings))) {
    const departed = ourSplices.flatMap((splice) => run(versions.base, splice))
    const isCell = (half: Undoing<A>): boolean =>
      half.region.isContested &&
      isInPlace(half) &&
      areFew(half.out.length, departed.length) &&
      !run(versions.ours, half.region.ours).some((item) => has(departed, item))
    keepMovesWhole(undoings, has, isCell)
  }
  const edits = undoings
    .filter(({ isBlocked, out, back }) => !isBlocked && out.length + back.length > 0)
    .map(({ region: { ours }, out, back }) => ({ from: ours.from, to: out.length ? ours.to : ours.from, items: back }))
  if (blocked.length === 0) return edits

  // An item that the step inserted goes even where ours has moved it, if there is no doubt which it is.
  const returning = changes.flatMap(({ start, end }) => run(versions.theirs, { from: start, to: end }))
  const displaced = changes
    .filter(({ start, end }) => start === end)
    .flatMap(itemByItem)
    .filter(({ from }) => ourSplices.some((ours) => ours.from <= from && from < ours.to))
    .flatMap((splice) => run(versions.base, splice))
  const arrivals = ourSplices.flatMap((splice) =>
    insertedBy(splice).map((item, at) => ({ item, at: splice.start + at })),
  )
  if (!areFew(displaced.length, arrivals.length + returning.length)) return edits
  for (const item of displaced) {
    const [found, another] = arrivals.filter((arrival) => equals(arrival.item, item))
    if (!found || another || has(returning, item)) continue
    if (!edits.some(({ from, to }) => from <= found.at && found.at < to)) {
      edits.push({ from: found.at, to: found.at + 1, items: [] })
    }
  }
  return edits.sort((a, b) => a.from - b.from || a.to - b.to)
}
