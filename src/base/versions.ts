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

/** The states of a history from before some step, newest first. */
export type Earlier<S> = () => Iterable<S>

/**
 * Marks a merge as the revert of a step, in which what theirs adds is not new, but was there before. Three versions
 * cannot show that. The field is hidden, so that a user's own merge sees just the three that it expects.
 */
export const asRevert = <S>(versions: Versions<S>, earlier: Earlier<S>): Versions<S> =>
  Object.defineProperty(versions, 'earlier', { value: earlier })

/** `undefined` unless the versions are those of a revert. */
export const earlierOf = <S>(versions: Versions<S> & { readonly earlier?: Earlier<S> }): Earlier<S> | undefined =>
  typeof versions.earlier === 'function' ? versions.earlier : undefined
