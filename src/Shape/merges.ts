// What undo needs of a shape.
import type { Either } from 'fp-ts/Either'
import type { Versions } from '../base/versions.js'
import { merge3, type Conflict } from './compare.js'
import type { Shape } from './descriptor.js'
import { differOf } from './differ/compile.js'
import { runMerge, withChecked } from './differ/run.js'

export interface Merges<S> {
  readonly merge3: (versions: Versions<S>) => Either<ReadonlyArray<Conflict>, S>
  /** Makes in `ours` the change from `base` to `theirs`, except where `ours` has changed the same thing. */
  readonly undo: (versions: Versions<S>) => S
  /** Throws a `TypeError` that names, by its key, a state that does not fit the shape. */
  readonly assertFits: (states: Readonly<Record<string, S>>) => void
}

/** Anything but a shape is a `TypeError`. */
export const mergesOf = <S>(shape: Shape<S>): Merges<S> => {
  const differ = differOf(shape)
  return {
    merge3: merge3(shape),
    undo: (versions) => runMerge(differ, versions, { resolve: (_, { ours }) => ours, isUndo: true }),
    assertFits: (states) => withChecked(differ, states, () => {}),
  }
}
