// A list without ids. A diff and a merge go by splices. An undo and `reconcile` match the items by content.
import { some } from '../../base/fp.js'
import { atField, atKey, type Path } from '../../base/path.js'
import { mapVersions, type Versions } from '../../base/versions.js'
import { align } from '../lists/align.js'
import { alignByContent } from '../lists/content.js'
import { diff3 } from '../lists/diff3.js'
import { isInPlace } from '../lists/list.js'
import { shortestSplices } from '../lists/myers.js'
import { reconcilingEdits } from '../lists/reconcile.js'
import { undoEdits } from '../lists/undo.js'
import { mergeAcrossLists } from './acrossLists.js'
import { mergeSlots, resolved, type Differ, type Merger } from './differ.js'
import { keysFor } from './hash.js'
import { openArray, replacing, slotOfRun, type ListKind, type Run } from './listKind.js'
import { linkPages } from './pages.js'
import { holding, visitItems } from './visit.js'

/** The run that the resolver makes of a conflict of runs. */
export const resolvedRun = (items: Differ, runs: Versions<Run>, path: Path, merger: Merger): Run => {
  const check = (run: unknown) => openArray(run, path).forEach((item) => items.check(item, path, false))
  const slot = resolved(
    { check },
    mapVersions(runs, (run) => slotOfRun(items, run)),
    path,
    merger,
  )
  return slot._tag === 'Some' ? openArray(slot.value) : []
}

export const plainListDiffer = <L>(kind: ListKind<L>): Differ => {
  const { items, open, edited } = kind

  return {
    check: kind.check,
    equals: kind.equals,
    hash: kind.hash,
    diff(first, second, path, report) {
      const [before, after] = [open(first), open(second)]
      for (const { from, to, start, end } of shortestSplices(kind, before, after)) {
        const [removed, inserted] = [kind.run(before, { from, to }), kind.run(after, { from: start, to: end })]
        report(atField(path, from), slotOfRun(items, removed), slotOfRun(items, inserted))
      }
    },
    merge(versions, path, merger) {
      const all = mapVersions(versions, (list) => open(list))
      const keyOf = keysFor(items)
      const edits = merger.isUndo
        ? undoEdits(
            kind,
            all,
            keyOf,
            (side) => linkPages(items, alignByContent(kind, all.base, side, keyOf)),
            (slots) => mergeSlots(items, slots, path, merger),
          )
        : diff3(kind, all, keyOf, (runs, at) => resolvedRun(items, runs, atField(path, at), merger))
      return some(edited(all.ours, edits))
    },
    reconcile: (previous, next) =>
      edited(
        open(previous),
        reconcilingEdits(align(kind, open(previous), open(next), keysFor(items)), items.reconcile, false),
      ),
    lists: holding(
      [items],
      (state = kind.empty, other = kind.empty, where, visitor) => {
        const [list, otherList] = [open(state), open(other)]
        if (!visitor.enters(kind.size(list), { where, items })) return state
        const isOneEmpty = kind.size(list) === 0 || kind.size(otherList) === 0
        const slots = visitItems(
          linkPages(items, align(kind, otherList, list, isOneEmpty ? () => null : keysFor(items))),
          items,
          visitor,
          ({ item, at, isMoved, splice }) => ({
            value: item,
            differ: items,
            where,
            step: at,
            isMoved,
            isInPlace: isInPlace(splice),
          }),
          ({ item, at, partner }) => ({
            path: atField(where.path, at),
            home: partner ? atField(where.home, at) : atKey(null, item),
            isInPlainList: true,
          }),
        )
        return edited(list, replacing(slots))
      },
      { mergeAcross: mergeAcrossLists },
    ),
  }
}
