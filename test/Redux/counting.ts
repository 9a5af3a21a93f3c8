let comparisons = 0

/** The order of numbers, whose comparisons `comparisonsIn` counts. */
export const counting = { equals: Object.is, compare: (a, b) => (comparisons++, Math.sign(a - b)) }

export const comparisonsIn = (run) => {
  const before = comparisons
  run()
  return comparisons - before
}

export const range = (length) => Array.from({ length }, (_, at) => at)
