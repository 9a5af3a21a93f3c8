// The merge of plain lists, as diff3 merges the lines of a text: splices conflict where they touch.
//
// diff3 sees a move as a removal and an unrelated insertion. So where deciding the two apart would repeat, lose or revive
// an item, their regions are joined into one conflict.
import type { Equals } from '../../base/equals.js'
import { same } from '../../base/immer/identity.js'
import { remember } from '../../base/memoize.js'
import type { Span } from '../../base/span.js'
import { mapVersions, type Side, type Versions } from '../../base/versions.js'
import type { KeyOf } from './align.js'
import { repeatedKeys } from './content.js'
import { idFieldOf } from './identity.js'
import type { Edits, Lists, Splice } from './list.js'
import { shortestSplices } from './myers.js'

/** Where one stretch of the base lies in each version. */
type Region = Versions<Span>

interface Decision<A> {
  readonly region: Region
  readonly runs: Versions<readonly A[]>
  /** Whose run the region gets, or `undefined` for a conflict. */
  readonly winner: Side | undefined
}

export const equalRuns = <A>(equals: Equals<A>, first: readonly A[], second: readonly A[]): boolean =>
  first.length === second.length && first.every((item, at) => equals(item, second[at]))

/** Splices that touch form one region. Both lists of splices start from the base. */
const regionsOf = (splices: Readonly<Record<Side, readonly Splice[]>>): Region[] => {
  const all = (['ours', 'theirs'] as const).flatMap((side) => splices[side].map((splice) => ({ ...splice, side })))
  all.sort((a, b) => a.from - b.from || a.to - b.to)
  const shifts = { ours: 0, theirs: 0 }
  const regions: Region[] = []
  for (let at = 0; at < all.length;) {
    const base = { from: all[at].from, to: all[at].to }
    const earlier = { ...shifts }
    for (; at < all.length && all[at].from <= base.to; at++) {
      base.to = Math.max(base.to, all[at].to)
      shifts[all[at].side] = all[at].end - all[at].to
    }
    const spanIn = (side: Side): Span => ({ from: base.from + earlier[side], to: base.to + shifts[side] })
    regions.push({ base, ours: spanIn('ours'), theirs: spanIn('theirs') })
  }
  return regions
}

/** The first and last region that hold an item, and how often each version and the result hold it there. */
interface Tally extends Record<keyof Versions<unknown> | 'result', number> {
  readonly first: number
  last: number
  isInConflict: boolean
}

/** The regions, with those joined that must be decided together. `undefined` if none must. */
const joined = <A>(
  decisions: ReadonlyArray<Decision<A>>,
  keyOf: KeyOf<A>,
  repeated: () => ReadonlySet<unknown>,
): Region[] | undefined => {
  const tallies = new Map<unknown, Tally>()
  decisions.forEach(({ runs, winner }, at) => {
    for (const version of ['base', 'ours', 'theirs'] as const) {
      for (const item of runs[version]) {
        const tally = remember(tallies, keyOf(item), () => ({
          first: at,
          last: at,
          base: 0,
          ours: 0,
          theirs: 0,
          result: 0,
          isInConflict: false,
        }))
        tally.last = at
        tally[version]++
        if (version === winner) tally.result++
        tally.isInConflict ||= winner === undefined
      }
    }
  })
  const isRepeated = ({ base, ours, theirs }: Tally): boolean => Math.max(base, ours, theirs) > 1
  const hasRepeats = [...tallies.values()].some(isRepeated)
  const reach = decisions.map((_, at) => at)
  for (const [key, tally] of tallies) {
    const { first, last, base, ours, theirs, result, isInConflict } = tally
    if (last <= reach[first] || isRepeated(tally)) continue
    // In a list with repeated items, a conflict stays as diff3 finds it.
    const isAtRisk = isInConflict
      ? !hasRepeats && repeated().size === 0
      : result !== (base ? Math.min(ours, theirs) : Math.max(ours, theirs)) && !repeated().has(key)
    if (isAtRisk) reach[first] = last
  }
  const regions: Region[] = []
  for (let first = 0, last = 0; first < decisions.length; first = ++last) {
    for (let at = first; at <= last; at++) last = Math.max(last, reach[at])
    regions.push(
      mapVersions(decisions[first].region, ({ from }, version) => ({ from, to: decisions[last].region[version].to })),
    )
  }
  return regions.length < decisions.length ? regions : undefined
}

/** The edits of ours. `resolve` gets each conflict's runs and its position in the base, and returns a run. */
export const diff3 = <L, A>(
  lists: Lists<L, A>,
  versions: Versions<L>,
  keyOf: KeyOf<A>,
  resolve: (runs: Versions<readonly A[]>, position: number) => readonly A[],
): Edits<A> => {
  const theirs = shortestSplices(lists, versions.base, versions.theirs)
  if (theirs.length === 0) return []
  const ours = shortestSplices(lists, versions.base, versions.ours)
  const decide = (region: Region): Decision<A> => {
    const runs = mapVersions(region, (span, version) => lists.run(versions[version], span))
    const agree = (first: keyof Region, second: Side) => equalRuns(lists.equalItems, runs[first], runs[second])
    const winner =
      agree('base', 'theirs') || agree('ours', 'theirs') ? 'ours' : agree('base', 'ours') ? 'theirs' : undefined
    return { region, runs, winner }
  }
  // A row that one side has both moved and edited is known by its id alone.
  const byId: KeyOf<A> = (item) => idFieldOf(item) ?? keyOf(item)
  const [repeated, repeatedIds] = [keyOf, byId].map((key) => repeatedKeys(lists, versions, key))
  let decisions = regionsOf({ ours, theirs }).map(decide)
  while (ours.length > 0 && decisions.length > 1) {
    const regions = joined(decisions, keyOf, repeated) ?? joined(decisions, byId, repeatedIds)
    if (regions === undefined) break
    decisions = regions.map(decide)
  }
  return decisions.flatMap(({ region, runs, winner }) => {
    const items = winner ? runs[winner] : resolve(runs, region.base.from)
    return equalRuns(same, items, runs.ours) ? [] : { ...region.ours, items }
  })
}
