// An adapter's state goes by entity, and its own fields as a struct's do.
//
// An entity's age decides its place where no comparer does. It is no part of a diff, and merges apart from the entity
// without a conflict. Two states are equal only if they list their entities alike.
import type { Option } from 'fp-ts/Option'
import { none, some } from '../../base/fp.js'
import { current } from '../../base/immer/current.js'
import { same } from '../../base/immer/identity.js'
import { withoutDrafts } from '../../base/immer/withoutDrafts.js'
import { isPlainObject } from '../../base/kinds.js'
import * as BT from '../../BTree/index.js'
import {
  ownFieldsOf,
  withOwnFields,
  type Entities,
  type Older,
  type Row as RowOf,
  type Rows,
} from '../../entityTable/index.js'
import { differencesOf, equalEntries, type Difference } from '../../internal/anyCollection.js'
import * as Order from '../../Order.js'
import { atKey, type Path } from '../../base/path.js'
import { describe } from '../../base/describe.js'
import { fault, messageOf, unexpected } from '../../base/fault.js'
import { diffSlots, mergeSlots, reconcileSlots } from './differ.js'
import { mapVersions, type Versions } from '../../base/versions.js'
import type { Differ, Merger, Slot } from './differ.js'
import { withSlots } from './map.js'
import { valueDiffer } from './whole.js'

type Row = RowOf<unknown>

interface Opened {
  readonly state: object
  readonly rows: Rows
  /** The state's own fields. */
  readonly own: object
}

const rowIn = (row: Option<Row>): Row | undefined => (row._tag === 'Some' ? row.value : undefined)

const entityIn = (row: Option<Row>): Slot => (row._tag === 'Some' ? some(row.value.entity) : none)

/** The row of an entity and an age, which is `old` if that has both. */
const rowOf = (entity: Slot, added: number | undefined, old: Row | undefined): Option<Row> => {
  if (entity._tag === 'None') return none
  const isOld = old !== undefined && old.added === added && same(old.entity, entity.value)
  return some(isOld ? old : { added: added!, entity: withoutDrafts(entity.value) })
}

/** When one row in so many has changed its age, a pass over all of them costs a bounded multiple of the changes. */
const MANY_AGED = 64

export const entitiesDiffer = (hook: Entities, { upgrade }: Older, entities: Differ, fields: Differ): Differ => {
  const open = (input: unknown, path: Path = null): Opened => {
    if (!isPlainObject(input)) throw unexpected(path, 'the state of a tree adapter', input)
    try {
      const state = (upgrade ? upgrade(current(input)) : current(input)) as typeof input
      return { state, rows: hook.rowsOf(state), own: ownFieldsOf(state) }
    } catch (error) {
      throw fault(path, messageOf(error))
    }
  }

  const closed = ({ state, own }: Opened, changedOwn: unknown, rows: Rows): object =>
    hook.withRows(changedOwn === own ? state : withOwnFields(state, changedOwn as object), rows)

  const equalEntities = (a: Row, b: Row): boolean => entities.equals(a.entity, b.entity)
  const equalRows = (a: Row, b: Row): boolean => a.added === b.added && equalEntities(a, b)
  const pathTo = (path: Path, ...rows: Array<Option<Row>>): Path =>
    atKey(path, hook.idOf(rows.map(rowIn).find((row) => row !== undefined)!.entity))

  const mergeRow = (key: string, rows: Versions<Option<Row>>, parent: Path, merger: Merger): Option<Row> => {
    const path = pathTo(parent, rows.ours, rows.theirs, rows.base)
    const entity = mergeSlots(entities, mapVersions(rows, entityIn), path, merger)
    if (entity._tag === 'Some' && String(hook.idOf(entity.value)) !== key) {
      throw fault(path, `the merged entity has the id ${describe(hook.idOf(entity.value))}`)
    }
    const { base, ours, theirs } = mapVersions(rows, rowIn)
    return rowOf(entity, (ours === undefined || (theirs && ours.added === base?.added) ? theirs : ours)?.added, ours)
  }

  const isAged = ({ before, after }: Difference<string, Row>): boolean =>
    before._tag === 'Some' && after._tag === 'Some' && before.value.added !== after.value.added

  const reconcileRows = (previous: Opened, next: Opened): Rows => {
    const changes = differencesOf(Order.string, previous.rows, next.rows, equalRows)
    let isOnlyAges = true
    const slots = changes.map(({ key, before, after }) => {
      const entity = reconcileSlots(entities, entityIn(before), entityIn(after))
      isOnlyAges &&= entity._tag === 'Some' && before._tag === 'Some' && same(entity.value, before.value.entity)
      return [key, rowOf(entity, rowIn(after)?.added, rowIn(before))] as const
    })
    if (changes.length === 0 || (isOnlyAges && hook.sameOrder(previous.state, next.state))) return previous.rows
    const rows = withSlots(Order.string, previous.rows, slots)
    if (changes.filter(isAged).length * MANY_AGED < rows.size) return rows
    // One entity that a refetch lacks makes all the later ones younger. The adapter keeps the old ages where it can.
    return hook.renumberedLike(previous.rows, rows)
  }

  return {
    check(state, path, isDeep) {
      const { rows, own } = open(state, path)
      fields.check(own, path, isDeep)
      if (!isDeep || entities === valueDiffer) return
      for (const [key, { entity }] of BT.entries(rows)) entities.check(entity, atKey(path, key), true)
    },
    equals(first, second) {
      const [a, b] = [open(first), open(second)]
      let isAgedAlike = true
      const equalNoting = (ours: Row, theirs: Row): boolean => {
        isAgedAlike &&= ours.added === theirs.added
        return equalEntities(ours, theirs)
      }
      return (
        fields.equals(a.own, b.own) &&
        equalEntries(a.rows, b.rows, Object.is, equalNoting) &&
        (isAgedAlike || hook.sameOrder(a.state, b.state))
      )
    },
    diff(first, second, path, report) {
      const [a, b] = [open(first), open(second)]
      for (const { before, after } of differencesOf(Order.string, a.rows, b.rows, equalEntities)) {
        diffSlots(entities, entityIn(before), entityIn(after), pathTo(path, after, before), report)
      }
      fields.diff(a.own, b.own, path, report)
    },
    merge(versions, path, merger) {
      const all = mapVersions(versions, open)
      const slots = differencesOf(Order.string, all.base.rows, all.theirs.rows, equalRows).map(
        ({ key, before: base, after: theirs }) => {
          const ours = BT.lookup(Order.string)(key, all.ours.rows)
          return [key, mergeRow(key, { base, ours, theirs }, path, merger)] as const
        },
      )
      const owns = mapVersions(all, ({ own }) => own)
      const own = fields.merge(owns, path, merger)
      return own._tag === 'None'
        ? own
        : some(closed(all.ours, own.value, withSlots(Order.string, all.ours.rows, slots)))
    },
    reconcile(first, second) {
      const [previous, next] = [open(first), open(second)]
      const result = closed(previous, fields.reconcile(previous.own, next.own), reconcileRows(previous, next))
      return result === previous.state ? first : result
    },
  }
}
