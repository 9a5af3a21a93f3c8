// A sequence and an array go by splices.
import { none, some } from '../../base/fp.js'
import { entriesBetween, equalStretch, replaceSpans } from '../../internal/anyCollection.js'
import type { Any, Replacement } from '../../internal/anyCollection.js'
import { atField, type Path } from '../../base/path.js'
import { unexpected } from '../../base/fault.js'
import { basicsOf, type Basics, type TreeShape } from './collection.js'
import { mapVersions, type Versions } from '../../base/versions.js'
import { resolved, type Differ, type Merger, type Slot } from './differ.js'
import { arraysOf, mergingEdits, reconcilingEdits, splicesOf, type Lists } from './listEdits.js'
import { undoingEdits } from './undoEdits.js'

type Run = readonly unknown[]
type Edits = ReadonlyArray<Replacement<unknown>>

const openArray = (input: unknown, path: Path = null): Run => {
  if (Array.isArray(input)) return input
  throw unexpected(path, 'an array', input)
}

export const slotOfRun = (items: Differ, run: Run): Slot => {
  for (const item of run) items.check(item, null, false)
  return run.length === 0 ? none : some(run)
}

/** The run that the resolver makes of a conflict of runs. */
export const resolvedRun = (items: Differ, runs: Versions<Run>, path: Path, merger: Merger): Run => {
  const check = (run: unknown) => openArray(run, path).forEach((item) => items.check(item, path, false))
  const slots = mapVersions(runs, (run) => slotOfRun(items, run))
  const slot = resolved({ check }, slots, path, merger)
  return slot._tag === 'Some' ? openArray(slot.value) : []
}

const listDiffer = <L>(
  items: Differ,
  { open, check, equals }: Basics<L>,
  lists: Lists<L, unknown>,
  replaced: (list: L, edits: Edits) => L,
): Differ => {
  const edited = (list: L, edits: Edits): L => {
    for (const edit of edits) for (const item of edit.items) items.check(item, null, false)
    return edits.length === 0 ? list : replaced(list, edits)
  }
  return {
    check,
    equals,
    diff(first, second, path, report) {
      const [before, after] = [open(first), open(second)]
      for (const { from, to, start, end } of splicesOf(lists, before, after)) {
        const [removed, inserted] = [lists.run(before, { from, to }), lists.run(after, { from: start, to: end })]
        report(atField(path, from), slotOfRun(items, removed), slotOfRun(items, inserted))
      }
    },
    merge(versions, path, merger) {
      const all = mapVersions(versions, open)
      const resolve = (runs: Versions<Run>, at: number) => resolvedRun(items, runs, atField(path, at), merger)
      return some(edited(all.ours, merger.isUndo ? undoingEdits(lists, all) : mergingEdits(lists, all, resolve)))
    },
    reconcile: (previous, next) =>
      edited(open(previous), reconcilingEdits(lists, open(previous), open(next), items.reconcile)),
  }
}

export const seqDiffer = (shape: TreeShape, items: Differ): Differ => {
  const { equals } = items
  const lists: Lists<Any, unknown> = {
    equals,
    size: (seq) => seq.size,
    run: (seq, { from, to }) => entriesBetween(seq, from, to).map(([, item]) => item),
    stretch: (first, i, second, j, most, step) => equalStretch(first, i, second, j, most, step, equals),
  }
  return listDiffer(items, basicsOf(shape, items), lists, (seq, edits) =>
    replaceSpans(
      seq,
      edits.map((edit) => ({ ...edit, items: edit.items.map((item) => [undefined, item] as const) })),
    ),
  )
}

export const arrayDiffer = (items: Differ): Differ => {
  const lists = arraysOf(items.equals)
  const basics: Basics<Run> = {
    open: openArray,
    check(state, path, isDeep) {
      const array = openArray(state, path)
      for (let at = 0; isDeep && at < array.length; at++) items.check(array[at], atField(path, at), true)
    },
    equals(first, second) {
      const [a, b] = [openArray(first), openArray(second)]
      return a === b || (a.length === b.length && lists.stretch(a, 0, b, 0, a.length, 1) === a.length)
    },
  }
  return listDiffer(items, basics, lists, (array, edits) => {
    const result: unknown[] = []
    let passed = 0
    for (const { from, to, items } of [...edits, { from: array.length, to: array.length, items: [] }]) {
      for (; passed < from; passed++) result.push(array[passed])
      for (const item of items) result.push(item)
      passed = to
    }
    return result
  })
}
