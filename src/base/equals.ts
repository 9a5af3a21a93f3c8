/** A test of equality. The tree walkers call it only for two keys, or two values, that are not identical. */
export type Equals<A = unknown> = (first: A, second: A) => boolean
