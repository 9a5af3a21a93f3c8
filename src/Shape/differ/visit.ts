// Visits the list items that two states do not have in common, in whichever lists they are.
//
// A list's differ sees one list. An item that moves from one list to another needs a view of them all.
import type { Option } from 'fp-ts/Option'
import { some } from '../../base/fp.js'
import { same } from '../../base/immer/identity.js'
import { atKey, type Path } from '../../base/path.js'
import type { Versions } from '../../base/versions.js'
import type { Differ, Id, Merger, Slot } from './differ.js'

export interface Where {
  readonly path: Path
  /** Identifies a list across versions. It is the path, except that it starts again inside an item that can move. */
  readonly home: Path
  readonly isInPlainList: boolean
}

export interface ListItem {
  readonly value: unknown
  readonly differ: Differ
  /** Of the list. */
  readonly where: Where
  /** The item's id, or its position in a plain list. */
  readonly step: Id
  /** Stands for all the lists of one shape with ids. Absent in a plain list. */
  readonly scope?: { readonly exclusive: boolean }
  /** Whether the item has moved within its list. */
  readonly isMoved?: boolean
  /** In a plain list, whether it replaces, or is replaced by, one other item in the same position. */
  readonly isInPlace?: boolean
}

export interface Visitor {
  /** Whether to look into a collection of this size. A list also says where it is, and what its items are. */
  readonly enters: (size: number, list?: { readonly where: Where; readonly items: Differ }) => boolean
  /** Gets an item of the state, and may return what is to take its place. */
  readonly own: (item: ListItem) => Slot | void
  readonly other?: (item: ListItem) => void
}

/** Returns the state with the visitor's replacements. Either state may be `undefined`, for one that is absent. */
export type Visit = (state: unknown, other: unknown, where: Where, visitor: Visitor) => unknown

/** The functions are passed up from the lists that need them, so that other shapes neither run nor bundle them. */
export interface ListsWithin {
  readonly visit: Visit
  /** Whether there is a keyed list or an adapter's state. */
  readonly hasIds?: true
  /** Throws a fault at an id that is there twice. Unless `isDeep`, it reads only a few items. */
  readonly checkIds?: (lists: ListsWithin, state: unknown, isDeep: boolean) => void
  /** The merge of a whole state in which items may have moved between lists. */
  readonly mergeAcross?: <S>(differ: Differ<S>, versions: Versions<S>, merger: Merger) => Option<S>
}

export const TOP: Where = { path: null, home: null, isInPlainList: false }

export const inside = ({ path, home, isInPlainList }: Where, step: unknown, isKey: boolean): Where => ({
  path: { parent: path, step, isKey },
  home: atKey(home, step),
  isInPlainList,
})

/** For a shape with these parts. `own` is what it has by being a list itself. */
export const holding = (
  parts: readonly Differ[],
  visit: Visit,
  own?: Omit<ListsWithin, 'visit'>,
): ListsWithin | undefined => {
  const inherited = parts.reduce((all, { lists }) => (lists ? { ...all, ...lists } : all), own)
  return inherited && { ...inherited, visit }
}

export const visitIn = (
  { lists }: Pick<Differ, 'lists'>,
  ...[state, other, where, visitor]: Parameters<Visit>
): unknown => {
  if (lists === undefined || same(state, other)) return state
  const result = lists.visit(state, other, where, visitor)
  return state === undefined ? state : result
}

interface Linked {
  readonly item: unknown
  readonly partner?: this | undefined
}

/** Visits the items that one list has lost and gained, and the lists within them. Returns the items to replace. */
export const visitItems = <I extends Linked>(
  { removed, inserted }: { readonly removed: readonly I[]; readonly inserted: readonly I[] },
  differ: Differ,
  visitor: Visitor,
  listItemOf: (item: I, isOwn: boolean) => ListItem | undefined,
  whereOf: (item: I) => Where,
): Array<readonly [I, Slot]> => {
  for (const old of removed) {
    const listed = visitor.other && listItemOf(old, false)
    if (listed) visitor.other(listed)
    if (differ.lists && !old.partner) visitIn(differ, undefined, old.item, whereOf(old), visitor)
  }
  return inserted.flatMap((one) => {
    const { item, partner } = one
    const listed = listItemOf(one, true)
    const slot = (listed && visitor.own(listed)) || some(item)
    if (slot._tag === 'None') return [[one, slot] as const]
    const value = differ.lists
      ? visitIn(differ, slot.value, partner?.item, whereOf(partner ?? one), visitor)
      : slot.value
    return Object.is(value, item) ? [] : [[one, some(value)] as const]
  })
}
