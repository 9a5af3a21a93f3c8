// The last step of a merge: the order of the items that stay.
//
// The merged list is a permutation of those items, whatever is decided here. So no order can lose or repeat one.
import { same } from '../../base/immer/identity.js'
import { remember } from '../../base/memoize.js'
import { mapVersions, type Side } from '../../base/versions.js'
import type { Replacement } from '../../internal/anyCollection.js'
import { heaviestIncreasing } from './increasing.js'
import type { Edits } from './list.js'
import type { Item, Matching } from './match.js'

export interface OrderRules<A> {
  /** Whether the items that theirs adds were in the list before. They then return beside their old neighbours. */
  readonly isRestoring: boolean
  /** Whether an item that only ours has comes before one that only theirs has, if something else is known of the two. */
  readonly precedes?: (ours: A, theirs: A) => boolean | undefined
  /** Whose place counts, for an item that the two sides have put in different places. By default ours. */
  readonly resolveMove?: (item: Item<A>) => Side
}

type Items<A> = ReadonlyArray<Item<A>>

const stays = (item: Item<unknown>): boolean => item.result._tag === 'Some'

const sizeOf = (item: Item<unknown>): number => item.runSize || 1

/** For each item, whose order it follows. An item that lies alike in both sides is in neither. */
const ownersOf = <A>(ours: Items<A>, theirs: Items<A>, { resolveMove }: OrderRules<A>): Map<Item<A>, Side> => {
  // `heavy` outweighs any number of items of weight 1, and its square any number of heavy ones. So an untouched run never
  // counts as moved. Two neighbours that swapped could be read as a move of either: the one that the other side has
  // touched is a little lighter, and so is taken as the one that moved.
  const heavy = ours.length + 1
  const unmovedIn = (items: Items<A>, other: Side): Set<Item<A>> =>
    new Set(
      heaviestIncreasing(
        items.filter((item) => item.base && item[other]),
        (item) => item.base!.at,
        (item) => (item.runSize ? heavy * heavy : item[other]!.spliced ? heavy - 1 : heavy),
      ),
    )
  const unmoved = { ours: unmovedIn(ours, 'theirs'), theirs: unmovedIn(theirs, 'ours') }
  const agreed = new Set(
    heaviestIncreasing(
      ours.filter((item) => item.theirs),
      (item) => item.theirs!.at,
      (item) => (unmoved.ours.has(item) && unmoved.theirs.has(item) ? heavy : 1),
    ),
  )
  const ownerOf = (item: Item<A>): Side => {
    if (!item.ours) return 'theirs'
    if (!item.theirs || item.isPinned || unmoved.theirs.has(item)) return 'ours'
    return unmoved.ours.has(item) ? 'theirs' : (resolveMove?.(item) ?? 'ours')
  }
  const all = [...ours, ...theirs.filter((item) => !item.ours)]
  return new Map(all.filter((item) => !agreed.has(item)).map((item) => [item, ownerOf(item)]))
}

/** Restored items that go with a neighbour which ours has moved. */
type Followers<A> = Map<Item<A>, Record<'before' | 'after', Array<Item<A>>>>

/** A replacement is no restored item in this sense, since it has a place already. */
const isRestored = ({ base, ours, theirs }: Item<unknown>): boolean => !base && !ours && !theirs!.isReplacement

const areAdjacent = (first: Item<unknown>, second: Item<unknown>): boolean =>
  first.theirs!.at + sizeOf(first) === second.theirs!.at

/** Puts each run of restored items next to a surviving neighbour: an adjacent one if possible, and one that is unmoved. */
const placeRestored = <A>(theirs: Items<A>, owners: Map<Item<A>, Side>): Followers<A> => {
  const followers: Followers<A> = new Map()
  const scoreOf = (neighbour: Item<A>, isAdjacent: boolean): number =>
    (isAdjacent ? 2 : 0) + (owners.get(neighbour) === 'ours' ? 0 : 1)
  const place = (run: Items<A>, previous: Item<A> | undefined, next: Item<A> | undefined): void => {
    const before = previous ? scoreOf(previous, areAdjacent(previous, run[0])) : -1
    const after = next ? scoreOf(next, areAdjacent(run[run.length - 1], next)) : -1
    const neighbour = after > before ? next : previous
    for (const item of run) {
      if (neighbour && owners.get(neighbour) === 'ours') {
        remember(followers, neighbour, () => ({ before: [], after: [] }))[neighbour === next ? 'before' : 'after'].push(
          item,
        )
        // The item now counts as ours, which takes it out of the order of theirs.
        owners.set(item, 'ours')
      } else if (Math.max(before, after) >= 2) item.theirs!.place = neighbour === next ? Infinity : -Infinity
    }
  }
  let previous: Item<A> | undefined
  let runs: Array<Array<Item<A>>> = []
  for (const item of [...theirs, undefined]) {
    const run = runs[runs.length - 1]
    if (item === undefined || !isRestored(item)) {
      for (const run of runs) place(run, previous, item)
      previous = item
      runs = []
    } else if (run && areAdjacent(run[run.length - 1], item)) run.push(item)
    else runs.push([item])
  }
  return followers
}

/** The edits of ours that give the merged list. Where the two sides' orders do not contradict, it agrees with both. */
export const mergeOrder = <A>(matching: Matching<A>, rules: OrderRules<A>): Edits<A> => {
  const staying = mapVersions(matching, (items) => items.filter(stays))
  const owners = ownersOf(staying.ours, staying.theirs, rules)
  const followers: Followers<A> = rules.isRestoring ? placeRestored(staying.theirs, owners) : new Map()
  const ours = staying.ours.filter((item) => owners.get(item) !== 'theirs')
  const theirs = staying.theirs.filter((item) => owners.get(item) !== 'ours')

  const edits: Array<Replacement<A>> = []
  let passed = 0
  let inserted: A[] = []
  const replaceUpTo = (to: number): void => {
    if (passed < to || inserted.length > 0) edits.push({ from: passed, to, items: inserted })
    inserted = []
  }
  const insert = ({ result }: Item<A>): void => void (result._tag === 'Some' && inserted.push(result.value))
  const keep = (item: Item<A>): void => {
    const { at, value } = item.ours!
    followers.get(item)?.before.forEach(insert)
    if (item.result._tag === 'Some' && same(item.result.value, value)) {
      replaceUpTo(at)
      passed = at + sizeOf(item)
    } else insert(item)
    followers.get(item)?.after.forEach(insert)
  }
  const isOursFirst = (a: Item<A> | undefined, b: Item<A> | undefined): boolean => {
    if (b === undefined || !owners.has(b)) return true
    if (a === undefined || !owners.has(a)) return false
    const [first, second] = [a.ours!, b.theirs!]
    const isFirstByPlace = rules.isRestoring ? first.place < second.place : first.place <= second.place
    return rules.precedes?.(first.value, second.value) ?? isFirstByPlace
  }
  for (let i = 0, j = 0; i < ours.length || j < theirs.length;) {
    if (!isOursFirst(ours[i], theirs[j])) insert(theirs[j++])
    else {
      if (ours[i] === theirs[j]) j++
      keep(ours[i++])
    }
  }
  const last = matching.ours[matching.ours.length - 1]
  replaceUpTo(last ? last.ours!.at + sizeOf(last) : 0)
  return edits
}
