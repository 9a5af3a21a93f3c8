// Makes a source's edits in a tree that has an entry at each of the source's positions.
import { ABSENT, type Tree } from '../core/node/node.js'
import type { Edit } from '../core/pair/identityDiff.js'
import { collect } from '../core/read/fold.js'
import { changeAt, insertAt } from '../core/write/edit.js'
import { map } from '../core/write/transform.js'
import { orEarlier } from './follow.js'

/** From this many edits on, one pass over the whole tree is cheaper than copying a path for each. */
export const areMany = (edits: readonly Edit[], source: Tree): boolean => edits.length > 8 + source.size / 32

export const valuesOf = (tree: Tree): unknown[] => collect(tree, (_, value) => value)

/** Gives the outcome for each entry in turn: its old one, unless an edit touched it. */
export const editedValues = <E extends Edit>(
  olds: readonly unknown[],
  edits: readonly E[],
  f: (edit: E) => unknown,
): (() => unknown) => {
  let index = 0
  let old = 0
  let next = 0
  return () => {
    for (; edits[next]?.index === index && edits[next].after === ABSENT; next++) old++
    if (edits[next]?.index !== index++) return olds[old++]
    if (edits[next].before !== ABSENT) old++
    return f(edits[next++])
  }
}

/** Replaces an entry that exists, or with `ABSENT` removes it. Otherwise inserts one. */
export const edited = (tree: Tree, index: number, exists: boolean, key: unknown, value: unknown): Tree =>
  exists ? changeAt(tree, index, value) : insertAt(tree, index, key, value)

/** `result` with the source's keys. `f` gives the value for each entry that an edit adds or changes. */
export const remapped = <E extends Edit>(
  result: Tree,
  edits: readonly E[],
  source: Tree,
  f: (edit: E) => unknown,
): Tree => {
  if (areMany(edits, source)) return orEarlier(result, map(source, editedValues(valuesOf(result), edits, f)))
  for (const edit of edits) {
    result = edited(result, edit.index, edit.before !== ABSENT, edit.key, edit.after === ABSENT ? ABSENT : f(edit))
  }
  return result
}
