// Finds the items that a side has taken from one list to another, by looking at all the lists of a state together.
import { isFault } from '../../base/fault.js'
import { isObject } from '../../base/isObject.js'
import { once, remember } from '../../base/memoize.js'
import { stepsOf } from '../../base/path.js'
import { mapVersions, type Side, type Versions } from '../../base/versions.js'
import { equalAsJson } from '../../internal/equalValues.js'
import { pairByKey } from '../lists/align.js'
import { idFieldOf } from '../lists/identity.js'
import type { Differ, Merger } from './differ.js'
import { contentKeys } from './hash.js'
import { TOP, visitIn, type ListItem, type ListsWithin, type Visitor, type Where } from './visit.js'

/** Stands for one item, in whichever list and version it is met. */
export type Key = object

/** An item that is not in the same list in all the versions that have it. */
export interface Traveller extends Versions<ListItem | undefined> {
  readonly key: Key
  readonly isTouchedBy: Readonly<Record<Side, boolean>>
}

/** What one state has gained and lost of an item, compared with another state. */
interface Difference {
  readonly gained: ListItem[]
  readonly lost: ListItem[]
}

const areOneList = (a: Where, b: Where): boolean => equalAsJson(stepsOf(a.home), stepsOf(b.home))

export const areInOneList = (a: ListItem, b: ListItem): boolean => areOneList(a.where, b.where)

/** Items of plain lists with different shapes may meet, and one need not fit the other's shape. */
const tolerant = ({ hash, equals }: Differ): Pick<Differ, 'hash' | 'equals'> => ({
  hash,
  equals(a, b) {
    try {
      return equals(a, b)
    } catch (error) {
      if (isFault(error)) return false
      throw error
    }
  },
})

/**
 * Whether both sides have only written a plain value over another, as in the cells of a grid. The value then identifies
 * nothing. Text that the base has may still be an id, whose cards have changed places.
 */
const isCell = (sides: ReadonlyArray<Difference | undefined>): boolean =>
  sides.every(
    (side) =>
      side !== undefined &&
      [...side.gained, ...side.lost].every(({ value, isInPlace }) => isInPlace && !isObject(value)) &&
      side.lost.every(({ value }) => typeof value !== 'string'),
  )

/** Whether a side has put another object in the place of a row without an id. That edit cannot follow the row elsewhere. */
const isEditedRow = (side: Difference | undefined): boolean =>
  side?.gained.length === 0 &&
  side.lost.every(({ value, isInPlace }) => isInPlace && isObject(value) && idFieldOf(value) === undefined)

export class Census {
  private readonly contentOf = contentKeys()
  private readonly keys = new Map<object | undefined, Map<unknown, Key>>()
  /** For the content that a side has given a row of a plain list, the key of the row's content in the base. */
  private readonly originals = new Map<Key, Key>()

  constructor(
    private readonly lists: ListsWithin,
    private readonly versions: Versions<unknown>,
    private readonly merger: Merger,
  ) {}

  /**
   * Plain lists count together, by content. Lists with ids count together if their shape is exclusive, or, in an undo,
   * if they are the pages of a plain list. Any other list has only its own items, and they have no key. Nor has a
   * value such as `true` or `null`, which identifies nothing.
   */
  keyOf({ scope, step, value, differ, where }: ListItem): Key | undefined {
    if (scope && !scope.exclusive && !(this.merger.isUndo && where.isInPlainList)) return undefined
    if (value === null || value === undefined || typeof value === 'boolean') return undefined
    const keys = remember(this.keys, scope, () => new Map<unknown, Key>())
    const key = remember(keys, scope ? step : this.contentOf(value, tolerant(differ)), () => ({}))
    return this.originals.get(key) ?? key
  }

  visit(state: unknown, other: unknown, visitor: Omit<Visitor, 'enters'>): unknown {
    return visitIn({ lists: this.lists }, state, other, TOP, { enters: () => true, ...visitor })
  }

  private differences(state: unknown, other: unknown): Map<Key, Difference> {
    const found = new Map<Key, Difference>()
    const record = (as: keyof Difference) => (item: ListItem) => {
      const key = this.keyOf(item)
      if (key) remember(found, key, () => ({ gained: [], lost: [] }))[as].push(item)
    }
    this.visit(state, other, { own: record('gained'), other: record('lost') })
    return found
  }

  /** The differences, in which a lost row and a gained one with the same `id` field are one row that was edited. */
  changes(state: unknown, other: unknown): Map<Key, Difference> {
    const changes = this.differences(state, other)
    const only = (as: keyof Difference) =>
      [...changes].flatMap(([key, change]) => {
        const [item] = change[as]
        const id =
          item && !item.scope && change.gained.length + change.lost.length === 1 ? idFieldOf(item.value) : undefined
        return id === undefined ? [] : { key, item, id }
      })
    pairByKey(
      only('lost'),
      only('gained'),
      ({ id }) => id,
      (old, next) => {
        this.originals.set(next.key, old.key)
        changes.set(old.key, { lost: [old.item], gained: [next.item] }).delete(next.key)
      },
    )
    return changes
  }

  /** Where an item is repeated, nothing says which is which, and each list is merged by itself. It reads every list. */
  readonly repeated = once((): Set<Key> => {
    const { base, ours, theirs } = mapVersions(this.versions, (state) => [...this.differences(state, undefined)])
    return new Set([...base, ...ours, ...theirs].filter(([, { gained }]) => gained.length > 1).map(([key]) => key))
  })

  /** Whether the sides differ from the base in one list at most. It reads no list. */
  private isOneList(): boolean {
    const { base, ours, theirs } = this.versions
    const lists: Array<{ readonly where: Where; readonly items: Differ }> = []
    const enters: Visitor['enters'] = (_, list) => {
      if (list) lists.push(list)
      return list === undefined
    }
    for (const side of [ours, theirs]) visitIn({ lists: this.lists }, side, base, TOP, { enters, own() {} })
    return lists.every(({ where, items }) => !items.lists && areOneList(where, lists[0].where))
  }

  travellers(): Traveller[] {
    if (this.isOneList()) return []
    const theirs = this.changes(this.versions.theirs, this.versions.base)
    // In an undo ours wins every conflict, so what only ours has moved is safe.
    if (theirs.size === 0 && this.merger.isUndo) return []
    const ours = this.changes(this.versions.ours, this.versions.base)
    const keys = new Set([...theirs.keys(), ...(this.merger.isUndo ? [] : ours.keys())])
    return [...keys].flatMap((key) => {
      const sides = [ours.get(key), theirs.get(key)]
      const inBase = sides[0]?.lost[0] ?? sides[1]?.lost[0]
      const [inOurs, inTheirs] = sides.map((side) => (side ? side.gained[0] : inBase))
      const [first, ...others] = [inBase, inOurs, inTheirs].flatMap((item) => item ?? [])
      const isRepeated = sides.some((side) => side && (side.gained.length > 1 || side.lost.length !== (inBase ? 1 : 0)))
      if (
        isRepeated ||
        isCell(sides) ||
        (this.merger.isUndo && isEditedRow(sides[1])) ||
        others.every((other) => areInOneList(first, other))
      )
        return []
      return {
        key,
        base: inBase,
        ours: inOurs,
        theirs: inTheirs,
        isTouchedBy: { ours: ours.has(key), theirs: theirs.has(key) },
      }
    })
  }
}
