import { same } from '../../base/immer/identity.js'
import { groupBy, type Alignment, type Spliced } from './align.js'
import type { Edits } from './list.js'

/**
 * The edits that turn the old list of an alignment into the new one. Each new item shares what it can with its partner.
 * Without `hasIds`, an item that has no partner shares with the one whose place it takes.
 */
export const reconcilingEdits = <A>(
  { splices, removed, inserted }: Alignment<A>,
  reconcile: (previous: A, next: A) => A,
  hasIds: boolean,
): Edits<A> => {
  const bySplice = (items: ReadonlyArray<Spliced<A>>) => groupBy(items, ({ splice }) => splice)
  const [allOlds, allNews] = [bySplice(removed), bySplice(inserted)]
  return splices.flatMap((splice) => {
    const olds = allOlds.get(splice) ?? []
    const replaced = hasIds ? [] : olds.filter(({ partner }) => !partner).reverse()
    const items = (allNews.get(splice) ?? []).map(({ item, partner }) => {
      const old = partner ?? replaced.pop()
      return old ? reconcile(old.item, item) : item
    })
    const isUnchanged = items.length === olds.length && items.every((item, at) => same(item, olds[at].item))
    return isUnchanged ? [] : { from: splice.from, to: splice.to, items }
  })
}
