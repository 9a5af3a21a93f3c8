// Evidence that two items of a plain list, which differ in content, are versions of one item.
//
// It only ever makes a merge more careful: a guess that is wrong leaves an item alone, or reports a conflict.
import { isObject } from '../../base/isObject.js'
import { groupBy, type Spliced } from './align.js'

/** A field named `id` promises nothing in a plain list, but it is better evidence than a position. */
export const idFieldOf = (item: unknown): unknown =>
  isObject(item) && !isObject(item.id) ? (item.id ?? undefined) : undefined

export const idOfSpliced = ({ item }: Spliced<unknown>): unknown => idFieldOf(item)

/** The items that have no partner yet, and an id by which to find one. */
export const unpairedWithId = <A>(items: ReadonlyArray<Spliced<A>>): Array<Spliced<A>> =>
  items.filter((item) => !item.partner && idOfSpliced(item) !== undefined)

/** Calls `pair` for each old and new object that have a text or a number in one field, which no other has there. */
export const pairBySharedField = <A extends { readonly item: unknown }>(
  olds: readonly A[],
  news: readonly A[],
  pair: (old: A, next: A) => void,
): void => {
  const byField = (all: readonly A[]) =>
    groupBy(
      all.flatMap((holder) =>
        Object.entries(isObject(holder.item) ? holder.item : {})
          .filter(([, value]) => value && (typeof value === 'string' || typeof value === 'number'))
          .map((field) => ({ holder, field: JSON.stringify(field) })),
      ),
      ({ field }) => field,
    )
  const inNews = byField(news)
  for (const [field, found] of byField(olds)) {
    const others = inNews.get(field)
    if (found.length === 1 && others?.length === 1) pair(found[0].holder, others[0].holder)
  }
}
