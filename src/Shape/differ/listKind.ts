// An array and a sequence, as the differs of plain and of keyed lists see them.
import { unexpected } from '../../base/fault.js'
import { none, some } from '../../base/fp.js'
import { atField, type Path } from '../../base/path.js'
import { empty } from '../../BTreeSeq/index.js'
import { entriesBetween, equalStretch, replaceSpans, type Any } from '../../internal/anyCollection.js'
import type { Spliced } from '../lists/align.js'
import { arraysOf, editedArray, type Edits, type Lists } from '../lists/list.js'
import { basicsOf, type Basics } from './collection.js'
import type { TreeShape } from '../descriptor.js'
import type { Differ, Slot } from './differ.js'
import { hashItems } from './hash.js'

export interface ListKind<L> extends Basics<L>, Lists<L, unknown> {
  readonly items: Differ
  readonly empty: L
  /** Returns the same list if there are no edits. */
  readonly edited: (list: L, edits: Edits<unknown>) => L
}

export type Run = readonly unknown[]

export const openArray = (input: unknown, path: Path = null): Run => {
  if (Array.isArray(input)) return input
  throw unexpected(path, 'an array', input)
}

/** A run of items as a change or a conflict holds it. */
export const slotOfRun = (items: Differ, run: Run): Slot => {
  for (const item of run) items.check(item, null, false)
  return run.length === 0 ? none : some(run)
}

export const replacing = (slots: ReadonlyArray<readonly [Spliced<unknown>, Slot]>): Edits<unknown> =>
  slots.map(([{ at }, slot]) => ({ from: at, to: at + 1, items: slot._tag === 'Some' ? [slot.value] : [] }))

const checking =
  <L>(items: Differ, edit: ListKind<L>['edited']): ListKind<L>['edited'] =>
  (list, edits) => {
    for (const { items: run } of edits) slotOfRun(items, run)
    return edits.length === 0 ? list : edit(list, edits)
  }

export const seqKind = (shape: TreeShape, items: Differ): ListKind<Any> => ({
  ...basicsOf(shape, items),
  items,
  empty,
  equalItems: items.equals,
  size: (seq) => seq.size,
  run: (seq, { from, to }) => entriesBetween(seq, from, to).map(([, item]) => item),
  stretch: (first, i, second, j, most, step) => equalStretch(first, i, second, j, most, step, items.equals),
  edited: checking(items, (seq, edits) =>
    replaceSpans(
      seq,
      edits.map((edit) => ({ ...edit, items: edit.items.map((item) => [undefined, item] as const) })),
    ),
  ),
})

export const arrayKind = (items: Differ): ListKind<Run> => {
  const arrays = arraysOf(items.equals)
  return {
    ...arrays,
    items,
    empty: [],
    open: openArray,
    check(state, path, isDeep) {
      const array = openArray(state, path)
      for (let at = 0; isDeep && at < array.length; at++) items.check(array[at], atField(path, at), true)
    },
    equals(first, second) {
      const [a, b] = [openArray(first), openArray(second)]
      return a === b || (a.length === b.length && arrays.stretch(a, 0, b, 0, a.length, 1) === a.length)
    },
    hash: (state, hashValue) => hashItems(openArray(state), (item) => items.hash(item, hashValue)),
    edited: checking(items, editedArray),
  }
}
