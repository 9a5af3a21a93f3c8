// Makes a source's edits in a tree that has an entry at each of the source's positions.
import { ABSENT, type Absent, type Tree } from '../core/node/node.js'
import { unlessIdentical } from '../core/pair/compare.js'
import type { Edit } from '../core/pair/identityDiff.js'
import { collect } from '../core/read/fold.js'
import { changeAt, insertAt } from '../core/write/edit.js'
import { map } from '../core/write/transform.js'

/** From this many edits on, one pass over the whole tree is cheaper than copying a path for each. */
export const areMany = (edits: readonly Edit[], source: Tree): boolean => edits.length > 8 + source.size / 32

export const valuesOf = <A>(tree: Tree<unknown, A>): A[] => collect(tree, (_, value) => value)

/** Gives the outcome for each entry in turn: its old one, unless an edit touched it. */
export const editedValues = <A, B, E extends Edit<unknown, A>>(
  olds: readonly B[],
  edits: readonly E[],
  f: (edit: E, after: A) => B,
): (() => B) => {
  let index = 0
  let old = 0
  let next = 0
  return () => {
    const at = index++
    while (edits[next]?.index === at) {
      const edit = edits[next++]
      const after: A | Absent = edit.after
      if (edit.before !== ABSENT) old++
      if (after !== ABSENT) return f(edit, after)
    }
    return olds[old++]
  }
}

/** Replaces an entry that exists, or with `ABSENT` removes it. Otherwise inserts one. */
export const edited = <K, A>(
  tree: Tree<K, A>,
  index: number,
  exists: boolean,
  key: K,
  value: A | Absent,
): Tree<K, A> => (exists || value === ABSENT ? changeAt(tree, index, value) : insertAt(tree, index, key, value))

/** `result` with the source's keys. `f` gives the value for each entry that an edit adds or changes. */
export const remapped = <K, A, B, E extends Edit<K, A> = Edit<K, A>>(
  result: Tree<K, B>,
  edits: readonly E[],
  source: Tree<K, A>,
  f: (edit: E, after: A) => B,
): Tree<K, B> => {
  if (areMany(edits, source)) return unlessIdentical(result, map(source, editedValues(valuesOf(result), edits, f)))
  for (const edit of edits) {
    const after: A | Absent = edit.after
    result = edited<K, B>(
      result,
      edit.index,
      edit.before !== ABSENT,
      edit.key,
      after === ABSENT ? ABSENT : f(edit, after),
    )
  }
  return result
}
