// Groups the splices of two sides into the regions that a merge decides one at a time.
import type { Span } from '../../base/span.js'
import type { Versions } from '../../base/versions.js'
import { itemByItem, type Splice } from './splices.js'

/** Where a stretch of the base lies in each version, and whether ours has a splice in it. */
export interface Region extends Versions<Span> {
  readonly isContested: boolean
}

const touches = (region: Span, next: Splice): boolean => next.from <= region.to

const overlaps = (region: Span, next: Splice): boolean => next.from < region.to || next.to === region.from

/** The regions in which theirs has a splice, ascending. Both lists of splices start from the base. */
export const regionsOf = (ours: readonly Splice[], theirs: readonly Splice[], isUndo: boolean): Region[] => {
  const sided = (splices: readonly Splice[], side: 'ours' | 'theirs') =>
    (isUndo ? splices.flatMap(itemByItem) : splices).map((splice) => ({ splice, side }))
  const all = [...sided(ours, 'ours'), ...sided(theirs, 'theirs')]
  all.sort(({ splice: a }, { splice: b }) => a.from - b.from || a.to - b.to)
  const belongs = isUndo ? overlaps : touches
  const shifts = { ours: 0, theirs: 0 }
  const regions: Region[] = []
  for (let at = 0; at < all.length;) {
    const base = { from: all[at].splice.from, to: all[at].splice.to }
    const earlier = { ...shifts }
    const has = { ours: false, theirs: false }
    do {
      const { splice, side } = all[at++]
      base.to = Math.max(base.to, splice.to)
      shifts[side] = splice.end - splice.to
      has[side] = true
    } while (at < all.length && belongs(base, all[at].splice))
    const spanIn = (side: 'ours' | 'theirs'): Span => ({ from: base.from + earlier[side], to: base.to + shifts[side] })
    if (has.theirs) regions.push({ base, ours: spanIn('ours'), theirs: spanIn('theirs'), isContested: has.ours })
  }
  return regions
}
