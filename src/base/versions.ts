/** The inputs of a three-way merge: two sides, and the version that both were made from. */
export interface Versions<A> {
  readonly base: A
  readonly ours: A
  readonly theirs: A
}

export type Side = 'ours' | 'theirs'

export const mapVersions = <A, B>(
  { base, ours, theirs }: Versions<A>,
  f: (value: A, version: keyof Versions<A>) => B,
): Versions<B> => ({
  base: f(base, 'base'),
  ours: f(ours, 'ours'),
  theirs: f(theirs, 'theirs'),
})
