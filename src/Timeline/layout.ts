// What a timeline is made of. This layout is a stored format, since users stringify timelines.
import * as BT from '../BTree/index.js'
import type { BTree } from '../BTree/index.js'
import type { Option } from 'fp-ts/Option'
import * as Order from '../Order.js'

/**
 * A history of states, for undo and redo. Each recorded state is a step. An edit after an undo starts a new branch, and
 * the undone steps stay on the old one. A timeline is plain data, and `present` is its only public field.
 *
 * @category model
 */
export interface Timeline<S> {
  readonly _tag: 'Timeline'
  readonly present: S
  /** Private. Read the steps with `steps` and `stateAt`. */
  readonly steps: unknown
}

/**
 * Names a group. Consecutive commits with the same group make one step, such as all the moves of one drag.
 *
 * @category model
 */
export type Group = string | number | boolean

/**
 * What a full timeline forgets first: its `'oldest'` steps, or the `'branches'` that undo and redo no longer reach.
 *
 * @category model
 */
export type Drop = 'oldest' | 'branches'

export interface StoredStep<S> {
  /** A smaller id. `null` in the step with the least id, and only there: the steps form one tree. */
  readonly parent: number | null
  readonly label: string | null
  readonly state: S
  /**
   * Present only if filtered actions made some of the changes between the parent's state and this one. It lists the
   * states before and after each of the step's own changes: `[before, after, before, after, …]`. If its length is odd,
   * the last change ends at `state`. Never empty.
   */
  readonly own?: readonly S[]
}

/** All of a timeline but its states and steps. */
export interface Header {
  /** The id of the step that the present belongs to. It is on the line. */
  readonly current: number
  /** Above every id ever used, so that none is used twice. */
  readonly nextId: number
  /** The most steps to keep, at least 1, or `null` for no limit. */
  readonly limit: number | null
  readonly drop: Drop
  /** The group that may still add to the current step, which then has no children. */
  readonly group: Group | null
}

/**
 * `line`, `tips` and `forks` follow from `steps` and the last id on the line. They are kept so that commit, undo and
 * redo never walk the history. Every tree is keyed by step id, a whole number from 0, under `Order.number`.
 */
export interface Layout<S> extends Header {
  readonly _tag: 'Timeline'
  readonly format: typeof FORMAT
  /** The current step's state, unless `undoable` has let a filtered action change it since. */
  readonly present: S
  readonly steps: BTree<number, StoredStep<S>>
  /** The line: the steps that undo and redo move along, a path from the first step to one without children. */
  readonly line: BTree<number, null>
  /** The steps without children, except the one that ends the line. */
  readonly tips: BTree<number, null>
  /** How many children a step has, where that is two or more. */
  readonly forks: BTree<number, number>
}

export const FORMAT = 1

export const isGroup = (value: unknown): value is Group =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)

export const isDrop = (value: unknown): value is Drop => value === 'oldest' || value === 'branches'

export const isTimeline = (value: unknown): value is Timeline<unknown> =>
  typeof value === 'object' && value !== null && (value as Timeline<unknown>)._tag === 'Timeline'

export type Bounds = Pick<Header, 'limit' | 'drop'>

/** A timeline of one step. */
export const single = <S>(present: S, id: number, nextId: number, { limit, drop }: Bounds): Layout<S> => {
  const header: Header = { current: id, nextId, limit, drop, group: null }
  const steps = BT.singleton(id, { parent: null, label: null, state: present })
  const line = BT.singleton(id, null)
  return { _tag: 'Timeline', format: FORMAT, present, ...header, steps, line, tips: BT.empty, forks: BT.empty }
}

export const lookup = /*#__PURE__*/ BT.lookup(Order.number)
export const member = /*#__PURE__*/ BT.member(Order.number)
export const upsertAt = /*#__PURE__*/ BT.upsertAt(Order.number)
export const deleteAt = /*#__PURE__*/ BT.deleteAt(Order.number)

/** Unwraps a value that the layout's invariants guarantee. */
const required = <A>(option: Option<A>): A => {
  if (option._tag === 'None') throw new TypeError('This Timeline is damaged: it refers to a step that it lacks.')
  return option.value
}

export const stepOf = <S>(layout: Pick<Layout<S>, 'steps'>, id: number): StoredStep<S> =>
  required(lookup(id, layout.steps))

export const idAt = (ids: BTree<number, unknown>, position: number): number => required(BT.at(position)(ids))[0]

export const lastId = (ids: BTree<number, unknown>): number => idAt(ids, ids.size - 1)

/** Ids ascend along the line, so a step's rank there is its depth. */
export const depthOf = (layout: Layout<unknown>, id: number): number => BT.rank(Order.number)(id)(layout.line)

/** `member` for an id that a caller passed. The string '1' compares equal to 1, and must not be stored as an id. */
export const hasId = (ids: BTree<number, unknown>, id: number): boolean => {
  if (typeof id !== 'number') throw new TypeError(`A step id must be a number, not ${typeof id}.`)
  return member(id, ids)
}
