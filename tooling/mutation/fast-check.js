// fast-check, with few cases to a law and no shrinking, since thousands of mutants each run the laws.
import fc from 'whole-fast-check'

export * from 'whole-fast-check'

export default {
  ...fc,
  assert: (property, options) => fc.assert(property, { ...options, numRuns: 8, endOnFailure: true }),
}
