// Gives a shape its comparisons. They hang on the shape itself, so that code which merely accepts a shape, as `undoable`
// does, bundles none of them, and an app bundles only those of the shapes that it makes.
import { left, right } from '../base/fp.js'
import { stepsOf } from '../base/path.js'
import type { Conflict } from './compare.js'
import { descriptorOf, type Descriptor, type Merges, type Shape } from './descriptor.js'
import type { Differ, Merger } from './differ/differ.js'
import { runMerge, withChecked } from './differ/run.js'

const mergesUnder = <S>(differ: Differ<S>): Merges<S> => ({
  merge3(versions) {
    const conflicts: Conflict[] = []
    const resolve: Merger['resolve'] = (path, slots) => (conflicts.push({ path: stepsOf(path), ...slots }), slots.ours)
    const merged = runMerge(differ, versions, { resolve, hasFailed: () => conflicts.length > 0 })
    return conflicts.length > 0 ? left(conflicts) : right(merged)
  },
  undo: (versions) => runMerge(differ, versions, { resolve: (_, { ours }) => ours, isUndo: true }),
  assertFits: (states) => withChecked(differ, states, () => {}),
})

/** The same shape, ready to be compared by this differ. */
export const withDiffer = <S>(shape: Shape<S>, differ: Differ): Shape<S> => {
  const comparable: Descriptor = { ...descriptorOf(shape, 'The shape'), differ, merges: mergesUnder(differ) }
  return comparable
}
