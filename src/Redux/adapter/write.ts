// Makes new versions of the rows, and brings the orders that have been read up to date.
import { isDraft } from '../../base/immer/identity.js'
import { withoutDrafts } from '../../base/immer/withoutDrafts.js'
import { indistinguishable } from '../../base/indistinguishable.js'
import { isOrdinary, matchesOrdinary } from '../../base/ordinary.js'
import { isObject } from '../../base/isObject.js'
import * as BT from '../../BTree/index.js'
import { inInsertionOrder, keyOf, lastAdded, rowAt } from '../../entityTable/index.js'
import { areFew, changesBetween, tieBreaks, withChanges } from '../../entityTable/index.js'
import type { Row, RowChange, Rows } from '../../entityTable/index.js'
import { mapToArray } from '../../internal/positions.js'
import * as Order from '../../Order.js'
import { freeze } from '../toolkit.js'
import { viewOf, type Config } from './config.js'
import { attempt } from './sorter.js'

const isFlatObject = (entity: unknown): boolean => {
  if (!isObject(entity) || entity.constructor !== Object || isDraft(entity)) return false
  for (const name in entity) if (isObject(entity[name])) return false
  return true
}

/** An entity as it stands, frozen and with no draft in it. One that could still change would leave the orders wrong. */
const frozen = <T>(entity: T): T => (isFlatObject(entity) ? Object.freeze(entity) : freeze(withoutDrafts(entity), true))

type Changes<T> = readonly RowChange<T>[]

const follow = <T>({ views }: Config<T>, before: Rows<T>, after: Rows<T>, changes: Changes<T>): Rows<T> => {
  if (after !== before) for (const view of views.values()) view.follow(before, after, changes)
  return after
}

/** Takes rows that were made from `before` outside the adapter, from entities that hold no draft. */
export const adopted = <T>(config: Config<T>, before: Rows<T>, after: Rows<T>): Rows<T> => {
  const changes = changesBetween(before, after)
  for (const change of changes) freeze(change.after?.entity, true)
  return follow(config, before, after, changes)
}

const applied = <T>(config: Config<T>, rows: Rows<T>, changes: Changes<T>): Rows<T> =>
  follow(config, rows, withChanges(rows, changes), changes)

/** Rows of which no two have the same `added`. An `Editor` keeps that so, but `setAll` or a merge may not. */
const untied = /*#__PURE__*/ new WeakSet<Rows>()

/** The id decides between rows with the same `added`, so a new id could move a row. O(n) the first time. */
export const withoutTies = <T>(config: Config<T>, rows: Rows<T>): Rows<T> => {
  const result = untied.has(rows) ? rows : applied(config, rows, tieBreaks(rows))
  untied.add(result)
  return result
}

/** Gathers one call's edits by id. Nothing is written before `finish`, so a call that throws changes nothing. */
export class Editor<T> {
  hasChangedIds = false
  private added: number | undefined = undefined
  private readonly changes = new Map<string, RowChange<T>>()
  /** A row is usually read and then written, and this spares the second search. */
  private latest: RowChange<T> | undefined = undefined

  constructor(
    private readonly config: Config<T>,
    readonly rows: Rows<T>,
  ) {}

  keyOf(entity: T): string {
    return keyOf(this.config.idOf(entity))
  }

  get(key: string): Row<T> | undefined {
    return this.changeAt(key).after
  }

  /** `undefined` removes the row. */
  set(key: string, after: Row<T> | undefined): void {
    this.changes.set(key, (this.latest = { key, before: this.changeAt(key).before, after }))
  }

  append(key: string, entity: T): void {
    this.set(key, { added: (this.added = (this.added ?? lastAdded(this.rows)) + 1), entity })
  }

  /** The entity that the key had before this call, if no program could tell `entity` from it, and else `entity`. */
  orOld(key: string, entity: T): T {
    const { before } = this.changeAt(key)
    return before && indistinguishable(before.entity, entity) ? before.entity : entity
  }

  /** The same rows, if none has changed. */
  finish(): Rows<T> {
    const changes: RowChange<T>[] = []
    for (const { key, before, after } of this.changes.values()) {
      if (before?.added === after?.added && before?.entity === after?.entity) continue
      changes.push({ key, before, after: after && { added: after.added, entity: frozen(after.entity) } })
    }
    const rows = applied(this.config, this.rows, changes)
    if (untied.has(this.rows)) untied.add(rows)
    return rows
  }

  private changeAt(key: string): RowChange<T> {
    if (this.latest?.key === key) return this.latest
    const change = this.changes.get(key)
    if (change !== undefined) return (this.latest = change)
    const row = rowAt(this.rows, key)
    return (this.latest = { key, before: row, after: row })
  }
}

/** Whether a comparer's order stays as it is when the same entities get another insertion order. */
const sortsAlike = <T>(config: Config<T>, before: Rows<T>, after: Rows<T>): boolean => {
  const view = viewOf(config)
  const { ordered, failed } = view.of(before)
  const ascends = (set: typeof ordered, compare: (a: Row<T>, b: Row<T>) => number) =>
    mapToArray(set, (row) => rowAt(after, keyOf(config.idOf(row.entity)))!).every(
      (row, at, rows) => at === 0 || attempt(() => compare(rows[at - 1], row) < 0),
    )
  return ascends(ordered, view.sorter.ordering.compare) && ascends(failed, (a, b) => a.added - b.added)
}

/** The rows in which a refetch has found every entity ordinary. */
const ordinary = /*#__PURE__*/ new WeakSet<Rows>()

/**
 * The rows of the first entities, as far as those are unchanged and in insertion order. A refetch usually lists the
 * entities as the last one did, and this spares a search for each. A short list is not worth the pass over all rows.
 */
export const unchangedStart = <T>(rows: Rows<T>, entities: readonly T[]): readonly Row<T>[] => {
  const listed = entities.length < rows.size / 2 ? [] : inInsertionOrder(rows)
  const most = Math.min(listed.length, entities.length)
  const isKnown = ordinary.has(rows)
  let [count, areOrdinary] = [0, true]
  for (; count < most; count++) {
    const [old, next] = [listed[count].entity, entities[count]]
    areOrdinary &&= isKnown || isOrdinary(old)
    if (!(areOrdinary && matchesOrdinary(old, next)) && !indistinguishable(old, next)) break
  }
  if (areOrdinary && count === rows.size) ordinary.add(rows)
  return count === listed.length ? listed : listed.slice(0, count)
}

/**
 * Rows of these entities alone, in this insertion order. An entity that cannot be told from the old one of its id is
 * the old one, and keeps its `added` where that agrees with the new order. So a refetch shares what it leaves alone.
 */
export const replaced = <T>(config: Config<T>, old: Rows<T>, entities: readonly T[]): Rows<T> => {
  const unchanged = unchangedStart(old, entities)
  if (unchanged.length === old.size && unchanged.length === entities.length) return old

  const entries: Array<readonly [string, Row<T>]> = []
  let [added, lastKey, sameRows, sameEntities] = [-1, '', 0, 0]
  for (const given of entities) {
    const key = keyOf(config.idOf(given))
    const isListed = entries.length < unchanged.length
    const row = isListed ? unchanged[entries.length] : old.size === 0 ? undefined : rowAt(old, key)
    const isSame = row !== undefined && (isListed || indistinguishable(row.entity, given))
    const keepsNumber = row !== undefined && (row.added > added || (row.added === added && key > lastKey))
    added = keepsNumber ? row.added : added + 1
    lastKey = key
    if (isSame) sameEntities++
    if (isSame && keepsNumber) sameRows++
    entries.push([key, isSame && keepsNumber ? row : { added, entity: isSame ? row.entity : frozen(given) }])
  }
  const rows = BT.fromEntries(Order.string, config.treeOptions)(entries)
  if (rows.size < entries.length) {
    // Of two entities with one id, the last stays, in the place of the first.
    return replaced(config, old, [...new Map(entries.map(([key, { entity }]) => [key, entity])).values()])
  }
  const isEqual = sameEntities === old.size && rows.size === old.size
  if (isEqual && config.sortComparer && sortsAlike(config, old, rows)) return old
  if (sameRows === 0 || !areFew(Math.max(old.size, rows.size) - sameRows, rows)) return rows
  return applied(config, old, changesBetween(old, rows))
}
