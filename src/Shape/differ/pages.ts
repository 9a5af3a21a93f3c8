// Recognizes the items of a plain list that hold lists of their own: the pages of a query, or the columns of a board.
//
// By content, a page with one edited row is another page. Linked with its earlier version, it can be merged row by row.
import { none } from '../../base/fp.js'
import { groupBy, link, pairByKey, type Alignment, type Spliced } from '../lists/align.js'
import { idOfSpliced, unpairedWithId } from '../lists/identity.js'
import type { Differ } from './differ.js'
import { keysFor } from './hash.js'
import { TOP, visitIn, type Visitor } from './visit.js'

type Page = Spliced<unknown>

/** The pages that are not linked, and that no id of their own tells apart. */
const unlinked = (pages: readonly Page[] = []): Page[] =>
  pages.filter((page) => !page.partner && idOfSpliced(page) === undefined)

const linkEdited = (old: Page, page: Page): void => link(old, page, false)

const visitAll = (differ: Differ, { item }: Page, own: Visitor['own']): unknown =>
  visitIn(differ, item, undefined, { ...TOP, isInPlainList: true }, { enters: () => true, own })

const idsIn = (differ: Differ, page: Page): unknown[] => {
  const ids: unknown[] = []
  visitAll(differ, page, ({ scope, step }) => void (scope && ids.push(step)))
  return ids
}

/** Each new page goes with the old one that has most of its ids. */
const linkByIds = (differ: Differ, olds: readonly Page[], news: readonly Page[]): void => {
  if (olds.length === 0 || news.length === 0) return
  const holders = new Map(olds.flatMap((old) => idsIn(differ, old).map((id) => [id, old] as const)))
  const candidates = news.flatMap((page) =>
    Array.from(
      groupBy(
        idsIn(differ, page).flatMap((id) => holders.get(id) ?? []),
        (old) => old,
      ).values(),
      (votes) => ({ old: votes[0], page, count: votes.length }),
    ),
  )
  for (const { old, page } of candidates.sort((a, b) => b.count - a.count)) {
    if (!old.partner && !page.partner) linkEdited(old, page)
  }
}

/** Links the pages that were edited, by the best evidence first. */
export const linkPages = (differ: Differ, alignment: Alignment<unknown>): Alignment<unknown> => {
  if (differ.lists === undefined) return alignment
  const { hasIds } = differ.lists
  pairByKey(unpairedWithId(alignment.removed), unpairedWithId(alignment.inserted), idOfSpliced, (old, page) =>
    link(old, page, old.splice !== page.splice),
  )
  const inserted = groupBy(alignment.inserted, ({ splice }) => splice)
  const removed = groupBy(alignment.removed, ({ splice }) => splice)
  const inEachSplice = (linkIn: (olds: Page[], news: Page[]) => void): void =>
    removed.forEach((olds, splice) => linkIn(unlinked(olds), unlinked(inserted.get(splice))))
  const keyOf = keysFor(differ)
  /** What a page is with its lists emptied, such as the name of a column. */
  const frameOf = (page: Page): unknown => keyOf(visitAll(differ, page, () => none))

  if (!hasIds) inEachSplice((olds, news) => pairByKey(olds, news, frameOf, linkEdited))
  else {
    inEachSplice((olds, news) => {
      if (olds.length === 1 && news.length === 1) return linkEdited(olds[0], news[0])
      const distinct = (pages: Page[]) =>
        [...groupBy(pages, frameOf).values()].filter(({ length }) => length === 1).flat()
      if (olds.length > 0 && news.length > 0) pairByKey(distinct(olds), distinct(news), frameOf, linkEdited)
    })
    linkByIds(differ, unlinked(alignment.removed), unlinked(alignment.inserted))
    inEachSplice((olds, news) => olds.length === news.length && pairByKey(olds, news, () => null, linkEdited))
  }
  return alignment
}
