// The fewest removals and insertions that lead from one list to another, by Myers's algorithm.
//
// Diff libraries step through equal stretches one item at a time. Giving them only what lies between shared subtrees
// would spare that, but where items repeat, the answer would then depend on what is shared.
import { changedSpan, type Lists, type Splice } from './list.js'

/** For how many items, up to `most`, the lists are equal from these positions on, in the direction of `step`. */
type Stretch = (oldAt: number, newAt: number, most: number, step: 1 | -1) => number

/** Past this many items removed and inserted, all from the first change to the last is one splice. */
const MAX_EDITS = 1000

/** So many replaced items are each compared with all the others, to spare a search. */
const FEW = 64

/** A path through both lists: its last splice, the path before that, and how far the equal stretch after it reaches. */
interface EditPath extends Splice {
  readonly before: EditPath | undefined
  readonly oldAt: number
  readonly newAt: number
}

const splicesOn = (last: EditPath): Splice[] => {
  const splices: Splice[] = []
  for (let path: EditPath | undefined = last; path !== undefined; path = path.before) splices.push(path)
  return splices.reverse()
}

/** Within a span whose first items differ. `undefined` past the bound. */
const shortest = (span: Splice, stretch: Stretch): Splice[] | undefined => {
  const extended = (path: EditPath, removed: number, inserted: number): EditPath | undefined => {
    const [to, end] = [path.oldAt + removed, path.newAt + inserted]
    if (to > span.to || end > span.end) return undefined
    const equal = stretch(to, end, Math.min(span.to - to, span.end - end), 1)
    const [oldAt, newAt] = [to + equal, end + equal]
    return path.oldAt === path.to
      ? { from: path.from, to, start: path.start, end, before: path.before, oldAt, newAt }
      : { from: path.oldAt, to, start: path.newAt, end, before: path, oldAt, newAt }
  }
  const { from, start } = span
  // After so many edits, `paths[n]` is the path that reaches furthest of those in which n of them are removals.
  let paths: Array<EditPath | undefined> = [
    { from, to: from, start, end: start, before: undefined, oldAt: from, newAt: start },
  ]
  for (let edits = 1; edits <= MAX_EDITS; edits++) {
    const next: Array<EditPath | undefined> = []
    for (let removals = 0; removals <= edits; removals++) {
      const [fewer, asMany] = [removals > 0 ? paths[removals - 1] : undefined, paths[removals]]
      const path =
        fewer && (!asMany || fewer.oldAt >= asMany.oldAt) ? extended(fewer, 1, 0) : asMany && extended(asMany, 0, 1)
      if (path?.oldAt === span.to && path.newAt === span.end) return splicesOn(path)
      next.push(path)
    }
    paths = next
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

/** Among repeated items, a path that shifts them is often as short as one that does not, and would misplace a merge. */
const shortestInPlace = (span: Splice, stretch: Stretch): Splice[] | undefined => {
  // If no item that goes also comes, no path is shorter. A search would read every shifted stretch to learn that.
  const isUnmoved = (at: number, before: number[]): boolean =>
    before.length < FEW && before.every((other) => !stretch(other, at, 1, 1) && !stretch(at, other, 1, 1))
  const unmoved = inPlace(span, stretch, isUnmoved)
  if (unmoved !== undefined) return unmoved
  const splices = shortest(span, stretch)
  const removed = splices?.reduce((sum, { from, to }) => sum + to - from, 0) ?? 0
  return inPlace(span, stretch, (_, before) => before.length < removed) ?? splices
}

/** Ascending, with at least one equal item between any two. */
export const shortestSplices = <L, A>(lists: Lists<L, A>, before: L, after: L): Splice[] => {
  const span = changedSpan(lists, before, after)
  if (span === undefined) return []
  const isSingle = span.from === span.to || span.start === span.end || Math.abs(span.to - span.end) > MAX_EDITS
  const stretch: Stretch = (i, j, most, step) => lists.stretch(before, i, after, j, most, step)
  return (isSingle ? undefined : shortestInPlace(span, stretch)) ?? [span]
}
