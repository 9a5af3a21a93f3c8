// Makes new versions of the rows, and takes the orders that have been read along.
import type { Equals } from '../../base/equals.js'
import { indistinguishable } from '../../base/indistinguishable.js'
import { isDraft } from '../../base/immer/identity.js'
import { withoutDrafts } from '../../base/immer/withoutDrafts.js'
import { isObject } from '../../base/isObject.js'
import * as BT from '../../BTree/index.js'
import * as BTreeSet from '../../BTreeSet/index.js'
import * as Measure from '../../Measure.js'
import * as Order from '../../Order.js'
import { freeze } from '../toolkit.js'
import { viewOf, type Schema } from './schema.js'
import { areFew, changesBetween, keyOf, rowAt, type Entity, type Row, type RowChange, type Rows } from './table.js'

const upsertAt = /*#__PURE__*/ BT.upsertAt(Order.string)
const deleteAt = /*#__PURE__*/ BT.deleteAt(Order.string)

const greatestAge = /*#__PURE__*/ Measure.total(
  /*#__PURE__*/ Measure.make({ empty: -1, concat: Math.max })((_: string, row: Row) => row.added),
)

const hasOnlyLiterals = (entity: Entity): boolean => {
  for (const name in entity) if (isObject(entity[name])) return false
  return true
}

/** An entity as it stands, frozen and with no draft in it. One that could still change would leave the orders wrong. */
const settled = (entity: Entity): Entity =>
  entity.constructor === Object && !isDraft(entity) && hasOnlyLiterals(entity)
    ? Object.freeze(entity)
    : freeze(withoutDrafts(entity), true)

const follow = ({ views }: Schema, before: Rows, after: Rows, changes: readonly RowChange[]): Rows => {
  if (after !== before) for (const view of views.values()) view.follow(before, after, changes)
  return after
}

/** Takes rows that were made from `before` outside the adapter, from entities that hold no draft. */
export const adopted = (schema: Schema, before: Rows, after: Rows): Rows => {
  const changes = changesBetween(before, after)
  for (const change of changes) freeze(change.after?.entity, true)
  return follow(schema, before, after, changes)
}

interface Change {
  readonly key: string
  readonly before: Row | undefined
  after: Row | undefined
}

const FEW = 8

const applied = (rows: Rows, changes: readonly Change[]): Rows => {
  if (changes.length > FEW) {
    const gone = changes.filter(({ after }) => after === undefined).map(({ key }) => key)
    const put = changes.flatMap(({ key, after }) => (after ? [[key, after] as const] : []))
    return BT.upsertMany(Order.string)(put)(BT.deleteMany(Order.string)(gone)(rows))
  }
  for (const { key, after } of changes) rows = after ? upsertAt(key, after, rows) : deleteAt(key, rows)
  return rows
}

/** Gathers one call's edits by id. Nothing is written before `finish`, so a call that throws changes nothing. */
export class Editor {
  private lastAge: number | undefined
  private readonly changes = new Map<string, Change>()

  constructor(
    readonly schema: Schema,
    readonly rows: Rows,
  ) {}

  /** An age above all others. */
  newAge(): number {
    return (this.lastAge = (this.lastAge ?? greatestAge(this.rows)) + 1)
  }

  get(key: string): Row | undefined {
    return this.changeAt(key).after
  }

  /** `undefined` removes the row. */
  set(key: string, row: Row | undefined): void {
    this.changeAt(key).after = row
  }

  /** The very same rows, if none has changed. An entity that `equals` the old one of its id is no change. */
  finish(equals: Equals = Object.is): Rows {
    const changes: Change[] = []
    for (const change of this.changes.values()) {
      const { before, after } = change
      if (after !== undefined) {
        const entity = before && equals(before.entity, after.entity) ? before.entity : settled(after.entity)
        if (before?.added === after.added && before.entity === entity) continue
        if (entity !== after.entity) change.after = { added: after.added, entity }
      }
      if (after !== before) changes.push(change)
    }
    return follow(this.schema, this.rows, applied(this.rows, changes), changes)
  }

  private changeAt(key: string): Change {
    let change = this.changes.get(key)
    if (change === undefined) {
      const row = rowAt(this.rows, key)
      this.changes.set(key, (change = { key, before: row, after: row }))
    }
    return change
  }
}

/** Whether a comparer's order stays as it is when the same entities get other ages. */
const sortsAlike = (schema: Schema, before: Rows, after: Rows): boolean => {
  const view = viewOf(schema)
  try {
    const rows = BTreeSet.toReadonlyArray(view.of(before)).map((row) => rowAt(after, keyOf(schema.idOf(row.entity)))!)
    return rows.every((row, at) => at === 0 || view.ordering.compare(rows[at - 1], row) < 0)
  } catch {
    return false
  }
}

/**
 * Rows of these entities alone, added in this order. An entity that is equal to the old one of its id is the old one,
 * and keeps its age where that agrees with the new order, so that a refetch shares what it leaves alone.
 */
export const replaced = (schema: Schema, old: Rows, entities: readonly Entity[]): Rows => {
  const entries: Array<readonly [string, Row]> = []
  let [age, lastKey, sameRows, sameEntities] = [-1, '', 0, 0]
  for (const given of entities) {
    const key = keyOf(schema.idOf(given))
    const known = old.size === 0 ? undefined : rowAt(old, key)
    const isSame = known !== undefined && indistinguishable(known.entity, given)
    const keepsAge = known !== undefined && (known.added > age || (known.added === age && key > lastKey))
    age = keepsAge ? known.added : age + 1
    lastKey = key
    if (isSame) sameEntities++
    if (isSame && keepsAge) sameRows++
    entries.push([key, isSame && keepsAge ? known : { added: age, entity: isSame ? known.entity : settled(given) }])
  }
  if (sameRows === old.size && entries.length === old.size) return old
  const rows = BT.fromEntries(Order.string, schema.options)(entries)
  if (rows.size < entries.length) {
    // Of two with one id, the last stays, in the place of the first.
    return replaced(schema, old, [...new Map(entries.map(([key, { entity }]) => [key, entity])).values()])
  }
  const isEqual = sameEntities === old.size && rows.size === old.size
  if (isEqual && schema.hasComparer && sortsAlike(schema, old, rows)) return old
  if (sameRows === 0 || !areFew(Math.max(old.size, rows.size) - sameRows, rows)) return rows
  const editor = new Editor(schema, old)
  for (const { before, after } of changesBetween(old, rows))
    editor.set(keyOf(schema.idOf((after ?? before)!.entity)), after)
  return editor.finish()
}
