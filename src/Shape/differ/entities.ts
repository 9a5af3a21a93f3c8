// An adapter's state goes by entity, and its own fields as a struct's do. Two states are equal only if the adapter lists
// their entities alike. entityOrder.ts diffs and merges that order.
import { describe } from '../../base/describe.js'
import { fault, messageOf, unexpected } from '../../base/fault.js'
import { none, some } from '../../base/fp.js'
import { current } from '../../base/immer/current.js'
import { same } from '../../base/immer/identity.js'
import { withoutDrafts } from '../../base/immer/withoutDrafts.js'
import { isPlainObject } from '../../base/kinds.js'
import { once } from '../../base/memoize.js'
import { atKey, linksOf, stepsOf, type Path } from '../../base/path.js'
import { earlierOf, type Earlier } from '../../base/reverts.js'
import { mapVersions, type Versions } from '../../base/versions.js'
import * as BT from '../../BTree/index.js'
import {
  changesBetween,
  hasTable,
  keyOf,
  keysInInsertionOrder,
  numberedInOrder,
  ownFieldsOf,
  rowAt,
  withChanges,
  withOwnFields,
} from '../../entityTable/index.js'
import type { Entities, Row as RowOf, RowChange, Rows } from '../../entityTable/index.js'
import { equalEntries } from '../../internal/anyCollection.js'
import * as Order from '../../Order.js'
import { checked, diffSlots, isRestoring, mergeSlots, reconcileSlots, valueIn } from './differ.js'
import type { Differ, Merger, Report, Slot } from './differ.js'
import { inOrder, placements, withMergedOrder } from './entityOrder.js'
import { hashCollection } from './hash.js'
import { holding, inside, visitIn, visitItems } from './visit.js'

type Row = RowOf<unknown>

export interface Opened {
  readonly state: object
  readonly rows: Rows
  /** The state's own fields. */
  readonly own: object
}

export const entityIn = (row: Row | undefined): Slot => (row ? some(row.entity) : none)

/** The row of an entity and a number, which is `old` if that has both. */
export const rowOf = (entity: Slot, added: number | undefined, old: Row | undefined): Row | undefined => {
  if (entity._tag === 'None') return undefined
  const isOld = old !== undefined && old.added === added && same(old.entity, entity.value)
  return isOld ? old : { added: added!, entity: withoutDrafts(entity.value) }
}

/** Sets or deletes the rows of distinct keys. */
export const withRowsAt = (rows: Rows, entries: ReadonlyArray<readonly [string, Row | undefined]>): Rows =>
  withChanges(
    rows,
    entries
      .map(([key, after]) => ({ key, before: rowAt(rows, key), after }))
      .filter(({ before, after }) => before !== after),
  )

export const openState = ({ upgrade, rowsOf }: Entities, input: unknown, path: Path = null): Opened => {
  try {
    const state = upgrade(current(input))
    if (isPlainObject(state)) return { state, rows: rowsOf(state), own: ownFieldsOf(state) }
  } catch (error) {
    throw fault(path, messageOf(error))
  }
  throw unexpected(path, 'the state of a tree adapter', input)
}

export const closeState = (adapter: Entities, { state, own }: Opened, changedOwn: unknown, rows: Rows): object =>
  adapter.withRows(changedOwn === own ? state : withOwnFields(state, Object(changedOwn)), rows)

/** A path does not say whether a step is an id or one of the state's own fields. This is how it is read. */
export const namesEntity = ({ idOf }: Entities, rows: Rows, step: unknown, values: readonly Slot[]): boolean => {
  const hasId = (slot: Slot): boolean => {
    try {
      return slot._tag === 'Some' && keyOf(idOf(slot.value)) === step
    } catch {
      return false
    }
  }
  return typeof step !== 'string' || rowAt(rows, step) !== undefined || values.some(hasId)
}

/** When one row in so many has a new number, a pass over all of them costs a bounded multiple of the changes. */
const MANY_RENUMBERED = 64

export const entitiesDiffer = (adapter: Entities, entities: Differ, fields: Differ): Differ => {
  const { idOf } = adapter
  const open = (input: unknown, path?: Path): Opened => openState(adapter, input, path)
  const equalEntities = (a: Row, b: Row): boolean => entities.equals(a.entity, b.entity)
  const equalRows = (a: Row, b: Row): boolean => a.added === b.added && equalEntities(a, b)
  const pathTo = (path: Path, row: Row | undefined): Path => atKey(path, idOf(row!.entity))
  const scope = { exclusive: false }

  const diffRows = (a: Opened, b: Opened, path: Path, report: Report): void => {
    const changes = changesBetween(a.rows, b.rows, equalRows)
    const addedKeys = inOrder(
      b.rows,
      changes.filter(({ before }) => !before).map(({ key }) => key),
    )
    let placed = placements(a.rows, b.rows, changes)
    if (placed.size > 0) {
      // Under a comparer, the insertion order only shows between entities that compare equal.
      const unplaced = numberedInOrder(b.rows, [
        ...keysInInsertionOrder(a.rows).filter((key) => rowAt(b.rows, key)),
        ...addedKeys,
      ])
      if (adapter.sameOrder(adapter.withRows(b.state, unplaced), b.state)) placed = new Map()
    }
    // New entities that have no place are appended in the order of their changes.
    const appended = addedKeys.filter((key) => !placed.has(key)).reverse()
    for (const listed of [...new Set([...changes.map(({ key }) => key), ...placed.keys()])].sort(
      Order.string.compare,
    )) {
      const follows = placed.get(listed)
      const key = follows === undefined && !rowAt(a.rows, listed) ? appended.pop()! : listed
      const [before, after] = [rowAt(a.rows, key), rowAt(b.rows, key)]
      const where = pathTo(path, after ?? before)
      if (follows === undefined) diffSlots(entities, entityIn(before), entityIn(after), where, report)
      else {
        const details = { follows: follows === null ? null : idOf(rowAt(b.rows, follows)!.entity) }
        report(where, checked(entities, entityIn(before)), checked(entities, entityIn(after)), details)
      }
    }
  }

  const mergeRow = (key: string, rows: Versions<Row | undefined>, parent: Path, merger: Merger): Row | undefined => {
    const { base, ours, theirs } = rows
    const path = pathTo(parent, ours ?? theirs ?? base)
    const entity = mergeSlots(entities, mapVersions(rows, entityIn), path, merger)
    if (entity._tag === 'Some' && keyOf(idOf(entity.value)) !== key) {
      throw fault(path, `the merged entity has the id ${describe(idOf(entity.value))}`)
    }
    return rowOf(entity, (ours === undefined || (theirs && ours.added === base?.added) ? theirs : ours)?.added, ours)
  }

  const mergeRows = (versions: Versions<Rows>, path: Path, merger: Merger, earlier: Earlier | undefined): Rows => {
    const changes = changesBetween(versions.base, versions.theirs, equalRows)
    const slots = changes.map(({ key, before: base, after: theirs }) => {
      return [key, mergeRow(key, { base, ours: rowAt(versions.ours, key), theirs }, path, merger)] as const
    })
    const history = once(() => (earlier?.() ?? []).filter(hasTable).map(adapter.rowsOf))
    const merged = withRowsAt(versions.ours, slots)
    return withMergedOrder({ versions, changes, merged, isRestoring: isRestoring(merger), history })
  }

  const reconcileRows = (previous: Opened, next: Opened): Rows => {
    const changes = changesBetween(previous.rows, next.rows, equalRows)
    let isOnlyRenumbered = true
    let renumbered = 0
    const slots = changes.map(({ key, before, after }) => {
      const entity = reconcileSlots(entities, entityIn(before), entityIn(after))
      isOnlyRenumbered &&= entity._tag === 'Some' && before !== undefined && same(entity.value, before.entity)
      if (before && after && before.added !== after.added) renumbered++
      return [key, rowOf(entity, after?.added, before)] as const
    })
    if (changes.length === 0 || (isOnlyRenumbered && adapter.sameOrder(previous.state, next.state)))
      return previous.rows
    const rows = withRowsAt(previous.rows, slots)
    // One entity that a refetch lacks renumbers all the later ones. The adapter keeps the old numbers where it can.
    return renumbered * MANY_RENUMBERED < rows.size ? rows : adapter.renumberedLike(previous.rows, rows)
  }

  const linked = (changes: ReadonlyArray<RowChange<unknown>>) => {
    type Linked = { readonly key: string; readonly row: Row; readonly item: unknown; partner?: Linked }
    const [removed, inserted]: Linked[][] = [[], []]
    for (const { key, before, after } of changes) {
      const [old, now] = [before, after].map((row): Linked | undefined => row && { key, row, item: row.entity })
      if (old) removed.push(Object.assign(old, { partner: now }))
      if (now) inserted.push(Object.assign(now, { partner: old }))
    }
    return { removed, inserted }
  }

  return {
    check(state, path, isDeep) {
      const { rows, own } = open(state, path)
      fields.check(own, path, isDeep)
      if (!isDeep || entities.isValue) return
      for (const [key, { entity }] of BT.toReadonlyArray(rows)) entities.check(entity, atKey(path, key), true)
    },
    equals(first, second) {
      const [a, b] = [open(first), open(second)]
      let isNumberedAlike = true
      const equalNoting = (ours: Row, theirs: Row): boolean => {
        isNumberedAlike &&= ours.added === theirs.added
        return equalEntities(ours, theirs)
      }
      return (
        fields.equals(a.own, b.own) &&
        equalEntries(a.rows, b.rows, Object.is, equalNoting) &&
        (isNumberedAlike || adapter.sameOrder(a.state, b.state))
      )
    },
    hash: (state, hashValue) => hashCollection(open(state).rows, (row) => entities.hash(row.entity, hashValue)),
    diff(first, second, path, report) {
      const [a, b] = [open(first), open(second)]
      diffRows(a, b, path, report)
      fields.diff(a.own, b.own, path, (where, before, after, details) => {
        const [depth, steps] = [linksOf(path).length, stepsOf(where)]
        const isAmbiguous = namesEntity(
          adapter,
          a.rows,
          steps[depth],
          steps.length === depth + 1 ? [before, after] : [],
        )
        report(
          where,
          before,
          after,
          isAmbiguous ? { ...details, fields: [depth, ...(details?.fields ?? [])] } : details,
        )
      })
    },
    merge(versions, path, merger) {
      const all = mapVersions(versions, (state) => open(state))
      const rows = mergeRows(
        mapVersions(all, ({ rows }) => rows),
        path,
        merger,
        earlierOf(versions),
      )
      const own = fields.merge(
        mapVersions(all, ({ own }) => own),
        path,
        merger,
      )
      return some(closeState(adapter, all.ours, valueIn(own), rows))
    },
    reconcile(first, second) {
      const [previous, next] = [open(first), open(second)]
      const result = closeState(
        adapter,
        previous,
        fields.reconcile(previous.own, next.own),
        reconcileRows(previous, next),
      )
      return result === previous.state ? first : result
    },
    lists: holding(
      [entities, fields],
      (state, other, where, visitor) => {
        const [a, b] = [state, other].map((one) => (one === undefined ? undefined : open(one)))
        const own = visitIn(fields, a?.own, b?.own, where, visitor)
        const rows: Rows = a?.rows ?? BT.empty
        const isEntered = (where.isInPlainList || entities.lists) && visitor.enters(rows.size)
        const slots = visitItems(
          linked(isEntered ? changesBetween(b?.rows ?? BT.empty, rows, equalEntities) : []),
          entities,
          visitor,
          ({ item }) => ({ value: item, differ: entities, where, step: idOf(item), scope }),
          ({ item }) => inside(where, idOf(item), true),
        ).map(([{ key, row }, entity]) => [key, rowOf(entity, row.added, row)] as const)
        const isSame = !a || (own === a.own && slots.length === 0)
        return isSame ? state : closeState(adapter, a, own, withRowsAt(rows, slots))
      },
      { hasIds: true },
    ),
  }
}
