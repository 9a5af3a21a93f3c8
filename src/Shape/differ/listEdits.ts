// The replacements that merge or reconcile lists, whatever holds their items.
import type { Equals } from '../../base/equals.js'
import type { Span } from '../../base/span.js'
import { same } from '../../base/immer/identity.js'
import { isObject } from '../../base/isObject.js'
import type { Replacement } from '../../internal/anyCollection.js'
import { regionsOf } from './diff3.js'
import type { Versions } from '../../base/versions.js'
import { MAX_EDITS, splicesBetween, type Splice } from './splices.js'

/** How to read lists of type `L`. */
export interface Lists<L, A> {
  readonly equals: Equals<A>
  readonly size: (list: L) => number
  readonly run: (list: L, span: Span) => readonly A[]
  readonly stretch: (first: L, i: number, second: L, j: number, most: number, step: 1 | -1) => number
}

export const arraysOf = <A>(equals: Equals<A>): Lists<readonly A[], A> => ({
  equals,
  size: (list) => list.length,
  run: (list, { from, to }) => list.slice(from, to),
  stretch(first, i, second, j, most, step) {
    let done = 0
    for (; done < most; done++) {
      const [a, b] = [first[i + done * step], second[j + done * step]]
      if (a !== b && !equals(a, b)) break
    }
    return done
  },
})

export const splicesOf = <L, A>({ size, stretch }: Lists<L, A>, before: L, after: L): Splice[] =>
  splicesBetween(size(before), size(after), (i, j, most, step) => stretch(before, i, after, j, most, step))

export const equalRuns = <A>(equals: Equals<A>, first: readonly A[], second: readonly A[]): boolean =>
  first.length === second.length && first.every((item, at) => equals(item, second[at]))

/** What to replace in ours. `resolve` gets each conflict's runs and its position in the base, and gives a run. */
export const mergingEdits = <L, A>(
  lists: Lists<L, A>,
  versions: Versions<L>,
  resolve: (runs: Versions<readonly A[]>, position: number) => readonly A[],
): Array<Replacement<A>> => {
  const changes = splicesOf(lists, versions.base, versions.theirs)
  if (changes.length === 0) return []
  const ourSplices = splicesOf(lists, versions.base, versions.ours)
  return regionsOf(ourSplices, changes, false).flatMap((region) => {
    const run = (side: keyof Versions<L>) => lists.run(versions[side], region[side])
    const replacing = (items: readonly A[]) => [{ ...region.ours, items }]
    if (!region.isContested) return replacing(run('theirs'))
    const [base, ours, theirs] = [run('base'), run('ours'), run('theirs')]
    if (equalRuns(lists.equals, ours, theirs) || equalRuns(lists.equals, base, theirs)) return []
    if (equalRuns(lists.equals, base, ours)) return replacing(theirs)
    const items = resolve({ base, ours, theirs }, region.base.from)
    return equalRuns(same, items, ours) ? [] : replacing(items)
  })
}

/** What to replace in `previous`. A new item shares with the one whose place it takes, or is one that has moved. */
export const reconcilingEdits = <L, A>(
  lists: Lists<L, A>,
  previous: L,
  next: L,
  reconcile: (previous: A, next: A) => A,
): Array<Replacement<A>> => {
  const splices = splicesOf(lists, previous, next).map(({ from, to, start, end }) => ({
    from,
    removed: lists.run(previous, { from, to }),
    inserted: lists.run(next, { from: start, to: end }),
  }))
  const count = splices.reduce((sum, { removed, inserted }) => sum + removed.length + inserted.length, 0)
  const movable = count > MAX_EDITS ? [] : splices.flatMap(({ removed }) => removed)
  return splices.flatMap(({ from, removed, inserted }) => {
    const items = inserted.map((item, at) => {
      const moved = isObject(item) ? movable.find((old) => lists.equals(old, item)) : undefined
      return moved ?? (at < removed.length ? reconcile(removed[at], item) : item)
    })
    if (items.length !== removed.length) return [{ from, to: from + removed.length, items }]
    // A splice past the bound may hold few changes.
    return items.flatMap((item, at) =>
      same(item, removed[at]) ? [] : [{ from: from + at, to: from + at + 1, items: [item] }],
    )
  })
}
