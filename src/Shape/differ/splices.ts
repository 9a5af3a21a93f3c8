// The fewest removals and insertions that lead from one list to another, by Myers's algorithm.
//
// Diff libraries step through equal stretches one item at a time. Giving them only what lies between shared subtrees
// would spare that, but where items repeat, the answer would then depend on what is shared.

/** The positions `from` up to `to` of the old list give way to `start` up to `end` of the new one. */
export interface Splice {
  readonly from: number
  readonly to: number
  readonly start: number
  readonly end: number
}

/** For how many items, up to `most`, the lists are equal from these positions on, in the direction of `step`. */
export type Stretch = (oldAt: number, newAt: number, most: number, step: 1 | -1) => number

/** Past this many items removed and inserted, all from the first change to the last is one splice. */
export const MAX_EDITS = 1000

/** So many replaced items are each compared with all the others, to spare a search. */
const FEW = 64

/** A way through both lists: its last splice, the way before that, and how far the equal stretch after it reaches. */
interface Way extends Splice {
  readonly before: Way | undefined
  readonly oldAt: number
  readonly newAt: number
}

const splicesOn = (last: Way): Splice[] => {
  const splices: Splice[] = []
  for (let way: Way | undefined = last; way !== undefined; way = way.before) splices.push(way)
  return splices.reverse()
}

/** Within a span whose first items differ. `undefined` past the bound. */
const shortest = (span: Splice, stretch: Stretch): Splice[] | undefined => {
  const extended = (way: Way, removed: number, inserted: number): Way | undefined => {
    const [to, end] = [way.oldAt + removed, way.newAt + inserted]
    if (to > span.to || end > span.end) return undefined
    const equal = stretch(to, end, Math.min(span.to - to, span.end - end), 1)
    const [oldAt, newAt] = [to + equal, end + equal]
    return way.oldAt === way.to
      ? { from: way.from, to, start: way.start, end, before: way.before, oldAt, newAt }
      : { from: way.oldAt, to, start: way.newAt, end, before: way, oldAt, newAt }
  }
  const { from, start } = span
  // After so many edits, `ways[n]` is the way that reaches furthest of those in which n of them are removals.
  let ways: Array<Way | undefined> = [
    { from, to: from, start, end: start, before: undefined, oldAt: from, newAt: start },
  ]
  for (let edits = 1; edits <= MAX_EDITS; edits++) {
    const next: Array<Way | undefined> = []
    for (let removals = 0; removals <= edits; removals++) {
      const [fewer, asMany] = [removals > 0 ? ways[removals - 1] : undefined, ways[removals]]
      const way =
        fewer && (!asMany || fewer.oldAt >= asMany.oldAt) ? extended(fewer, 1, 0) : asMany && extended(asMany, 0, 1)
      if (way?.oldAt === span.to && way.newAt === span.end) return splicesOn(way)
      next.push(way)
    }
    ways = next
  }
  return undefined
}

/** Replaces items where they stand, if the lists are equally long and `allows` each after those before it. */
const inPlace = (span: Splice, stretch: Stretch, allows: (at: number, before: number[]) => boolean) => {
  if (span.to !== span.end) return undefined
  const [positions, splices]: [number[], Splice[]] = [[], []]
  for (let at = span.from; at < span.to; at += 1 + stretch(at + 1, at + 1, span.to - at - 1, 1)) {
    if (!allows(at, positions)) return undefined
    const from = positions[positions.length - 1] === at - 1 ? splices.pop()!.from : at
    splices.push({ from, to: at + 1, start: from, end: at + 1 })
    positions.push(at)
  }
  return splices
}

/** Among repeated items, a way that shifts them is often as short as one that does not, and would misplace a merge. */
const shortestInPlace = (span: Splice, stretch: Stretch): Splice[] | undefined => {
  // If no item that goes also comes, no way is shorter. A search would read every shifted stretch to learn that.
  const isUnmoved = (at: number, before: number[]): boolean =>
    before.length < FEW && before.every((other) => !stretch(other, at, 1, 1) && !stretch(at, other, 1, 1))
  const unmoved = inPlace(span, stretch, isUnmoved)
  if (unmoved !== undefined) return unmoved
  const splices = shortest(span, stretch)
  const removed = splices?.reduce((sum, { from, to }) => sum + to - from, 0) ?? 0
  return inPlace(span, stretch, (_, before) => before.length < removed) ?? splices
}

/** Ascending, with at least one equal item between any two. */
export const splicesBetween = (oldSize: number, newSize: number, stretch: Stretch): Splice[] => {
  const shorter = Math.min(oldSize, newSize)
  const head = stretch(0, 0, shorter, 1)
  if (head === oldSize && head === newSize) return []
  const tail = stretch(oldSize - 1, newSize - 1, shorter - head, -1)
  const span = { from: head, to: oldSize - tail, start: head, end: newSize - tail }
  const isSingle = head + tail === shorter || Math.abs(oldSize - newSize) > MAX_EDITS
  return (isSingle ? undefined : shortestInPlace(span, stretch)) ?? [span]
}

/** A splice that only removes, or replaces items one for one, as a splice for each item. Any other stays whole. */
export const itemByItem = (splice: Splice): Splice[] => {
  const { from, to, start, end } = splice
  if (end !== start && end - start !== to - from) return [splice]
  const width = end === start ? 0 : 1
  return Array.from({ length: to - from }, (_, at) => ({
    from: from + at,
    to: from + at + 1,
    start: start + at * width,
    end: start + (at + 1) * width,
  }))
}
