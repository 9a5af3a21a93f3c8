/** The inputs of a three-way merge: two sides, and the version that both were made from. */
export interface Versions<A> {
  readonly base: A
  readonly ours: A
  readonly theirs: A
}

export const mapVersions = <A, B>({ base, ours, theirs }: Versions<A>, f: (version: A) => B): Versions<B> => ({
  base: f(base),
  ours: f(ours),
  theirs: f(theirs),
})
