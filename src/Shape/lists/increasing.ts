/**
 * O(n log n). The heaviest subsequence whose ranks ascend. Ranks must be distinct. The items outside it are the fewest
 * that have to move for a list to be in the order of the ranks.
 */
export const heaviestIncreasing = <A>(
  items: readonly A[],
  rankOf: (item: A) => number,
  weightOf: (item: A) => number,
): A[] => {
  const ranks = items.map(rankOf)
  const byRank = items.map((_, at) => at).sort((a, b) => ranks[a] - ranks[b])
  const slots = new Int32Array(items.length)
  byRank.forEach((at, slot) => (slots[at] = slot))
  // Items are numbered from 1 here, and 0 is the empty subsequence. `best` is a Fenwick tree of the heaviest ends.
  const totals = new Float64Array(items.length + 1)
  const previous = new Int32Array(items.length + 1)
  const best = new Int32Array(items.length + 1)
  const bestBelow = (slot: number): number => {
    let found = 0
    for (; slot > 0; slot -= slot & -slot) if (totals[best[slot]] > totals[found]) found = best[slot]
    return found
  }
  for (let end = 1; end <= items.length; end++) {
    previous[end] = bestBelow(slots[end - 1])
    totals[end] = totals[previous[end]] + weightOf(items[end - 1])
    for (let slot = slots[end - 1] + 1; slot <= items.length; slot += slot & -slot) {
      if (totals[end] > totals[best[slot]]) best[slot] = end
    }
  }
  const chosen: A[] = []
  for (let end = bestBelow(items.length); end > 0; end = previous[end]) chosen.push(items[end - 1])
  return chosen.reverse()
}
