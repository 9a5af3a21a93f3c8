// Matches the items of two versions of a list by key: an id, or a token for an item's content.
//
// Equal stretches are skipped unread where two sequences share them. So the cost is O(d log n) for d changes between
// versions, and O(n log n) at worst. There is no bound past which the answer gets coarser.
import { remember } from '../../base/memoize.js'
import { heaviestIncreasing } from './increasing.js'
import { changedSpan, readerOf, type Lists, type Splice } from './list.js'

/** An item that a splice removes from the old list, or inserts into the new one. */
export interface Spliced<A> {
  readonly at: number
  readonly item: A
  readonly key: unknown
  readonly splice: Splice
  /** The same item in the other list, if it was edited or moved. */
  partner: Spliced<A> | undefined
  isMoved: boolean
}

/** Outside the splices, the two lists are equal. Each array ascends. */
export interface Alignment<A> {
  readonly splices: readonly Splice[]
  readonly removed: ReadonlyArray<Spliced<A>>
  readonly inserted: ReadonlyArray<Spliced<A>>
}

export type KeyOf<A> = (item: A) => unknown

/** `size` equal items, from the position `from` of the old list and `start` of the new one. */
interface Match {
  readonly from: number
  readonly start: number
  readonly size: number
}

export const groupBy = <A, K>(items: readonly A[], keyOf: (item: A) => K): Map<K, A[]> => {
  const groups = new Map<K, A[]>()
  for (const item of items) remember(groups, keyOf(item), (): A[] => []).push(item)
  return groups
}

/** Calls `pair` with the n-th item of `first` that has a key, and the n-th of `second` that has the same. */
export const pairByKey = <A>(
  first: readonly A[],
  second: readonly A[],
  keyOf: KeyOf<A>,
  pair: (a: A, b: A) => void,
): void => {
  if (first.length === 0 || second.length === 0) return
  const waiting = groupBy(first.slice().reverse(), keyOf)
  for (const item of second) {
    const partner = waiting.get(keyOf(item))?.pop()
    if (partner !== undefined) pair(partner, item)
  }
}

export const link = <A>(removed: Spliced<A>, inserted: Spliced<A>, isMoved: boolean): void => {
  removed.partner = inserted
  inserted.partner = removed
  removed.isMoved = inserted.isMoved = isMoved
}

/** The items of the splices. One that is both removed and inserted counts as moved. */
export const alignmentOf = <L, A>(
  lists: Lists<L, A>,
  before: L,
  after: L,
  keyOf: KeyOf<A>,
  splices: readonly Splice[],
): Alignment<A> => {
  const spliced = (list: L, splice: Splice, from: number, to: number): Array<Spliced<A>> =>
    lists.run(list, { from, to }).map((item, offset) => ({
      at: from + offset,
      item,
      key: keyOf(item),
      splice,
      partner: undefined,
      isMoved: false,
    }))
  const removed = splices.flatMap((splice) => spliced(before, splice, splice.from, splice.to))
  const inserted = splices.flatMap((splice) => spliced(after, splice, splice.start, splice.end))
  pairByKey(
    removed,
    inserted,
    ({ key }) => key,
    (a, b) => link(a, b, true),
  )
  return { splices, removed, inserted }
}

const PAST_THE_END = {}

/** Reads on in both lists after each difference, until an item of one turns up in the other. */
const matchesIn = <L, A>(lists: Lists<L, A>, before: L, after: L, keyOf: KeyOf<A>, span: Splice): Match[] => {
  const { to, end } = span
  const [oldAt, newAt] = [readerOf(lists, before), readerOf(lists, after)]
  const matchAt = (from: number | undefined, start: number | undefined): Match | undefined => {
    if (from === undefined || start === undefined || from >= to || start >= end) return undefined
    const size = lists.stretch(before, from, after, start, Math.min(to - from, end - start), 1)
    return size > 0 ? { from, start, size } : undefined
  }
  const nextMatch = (from: number, start: number): Match | undefined => {
    if (from === to || start === end) return undefined
    const [olds, news] = [new Map<unknown, number>(), new Map<unknown, number>()]
    for (; from < to || start < end; from++, start++) {
      const oldKey = from < to ? keyOf(oldAt(from)) : PAST_THE_END
      const newKey = start < end ? keyOf(newAt(start)) : PAST_THE_END
      olds.set(oldKey, from)
      news.set(newKey, start)
      const first = matchAt(from, news.get(oldKey))
      const second = oldKey === newKey ? undefined : matchAt(olds.get(newKey), start)
      if (first || second) return first && first.size >= (second?.size ?? 0) ? first : second
    }
    return undefined
  }
  const matches: Match[] = []
  for (
    let match = nextMatch(span.from, span.start);
    match;
    match = nextMatch(match.from + match.size, match.start + match.size)
  ) {
    matches.push(match)
  }
  return matches
}

const splicesAround = (span: Splice, matches: readonly Match[]): Splice[] => {
  const splices: Splice[] = []
  let { from, start } = span
  for (const match of [...matches, { from: span.to, start: span.end, size: 0 }]) {
    if (from < match.from || start < match.start) splices.push({ from, to: match.from, start, end: match.start })
    from = match.from + match.size
    start = match.start + match.size
  }
  return splices
}

/** As few items as possible count as moved. */
export const align = <L, A>(lists: Lists<L, A>, before: L, after: L, keyOf: KeyOf<A>): Alignment<A> => {
  const span = changedSpan(lists, before, after)
  if (span === undefined) return { splices: [], removed: [], inserted: [] }
  const matches = matchesIn(lists, before, after, keyOf, span)
  const rough = alignmentOf(lists, before, after, keyOf, splicesAround(span, matches))
  const pairs = rough.inserted.flatMap(({ at, item, partner }) =>
    partner ? { from: partner.at, start: at, size: 1, isEdited: !lists.equalItems(partner.item, item) } : [],
  )
  if (pairs.length === 0) return rough

  // The nearest match is not always the best one: a moved item may turn up sooner than the items that stayed.
  const candidates: Array<Match & { readonly isEdited?: boolean }> = [...matches, ...pairs]
  candidates.sort((a, b) => a.start - b.start)
  const staying = heaviestIncreasing(
    candidates,
    ({ from }) => from,
    ({ size }) => size,
  )
  const unchanged = staying.filter(({ isEdited }) => !isEdited)
  const isAsFound = unchanged.length === matches.length && unchanged.every((match, at) => match === matches[at])
  const best = isAsFound ? rough : alignmentOf(lists, before, after, keyOf, splicesAround(span, unchanged))
  const starts = new Set(staying.map(({ start }) => start))
  for (const item of best.inserted) if (item.partner && starts.has(item.at)) link(item.partner, item, false)
  return best
}
