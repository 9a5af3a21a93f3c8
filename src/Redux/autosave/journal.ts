// The state to save, and the unsaved actions that lead to it from the stored state.
import type { Reducer, UnknownAction } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import { hasOwn } from '../../base/hasOwn.js'
import { isObject } from '../../base/isObject.js'
import { isPlainObject } from '../../base/kinds.js'
import { isTimeline } from '../../Timeline/private.js'
import { createNextState } from '../toolkit.js'
import { isHistoryAction } from './historyActions.js'
import type { Drop, Machine } from './machine.js'
import { threw } from './status.js'

/** Makes the Redux store show a journal's state. It has no payload, so that no logger or check has to read a state. */
export const LOADED = '@@fp-ts-btree/LOADED'

/** The copies of actions that are replayed. One autosave's reducer may wrap another's, which must not record them. */
export const replayedActions = /*#__PURE__*/ new WeakSet<UnknownAction>()

interface Entry {
  /** Counts from 1, in the order of dispatch. */
  readonly serial: number
  readonly action: UnknownAction
  /** The root state before the action, so that a replay sees the other slices as they were. */
  readonly root: unknown
  readonly before: unknown
  readonly after: unknown
}

const isChange = ({ before, after }: Entry): boolean => !Object.is(before, after)

type Slices = Readonly<Record<string, unknown>>

const slicesMissing = (all: unknown, from: unknown): Slices =>
  isPlainObject(all) && isPlainObject(from)
    ? Object.fromEntries(Object.entries(all).filter(([key]) => !hasOwn(from, key)))
    : {}

/** The saved part of a root state: one key of it, or all of it. */
export const sliceAt = (key: string | undefined) => {
  const has = (root: unknown): boolean => (key === undefined ? root !== undefined : isObject(root) && key in root)
  const read = (root: unknown): unknown => (key === undefined ? root : isObject(root) ? root[key] : undefined)
  const write = (root: unknown, state: unknown): unknown => {
    if (!has(root) || Object.is(read(root), state)) return root
    return key !== undefined && isObject(root) ? { ...root, [key]: state } : state
  }
  return { key, has, read, write }
}

export class Journal {
  private entries: Entry[] = []
  private serial = 0
  /** The result of every recorded action. Time travel does not change it. */
  private state: unknown
  /** Stored slices that have no reducer yet. `combineReducers` drops them, and the next save must not. */
  private unclaimed: Slices = {}
  /** The slice that an action saw in place of the Redux store's, for when DevTools recompute that action. */
  private readonly substitutes = new WeakMap<UnknownAction, unknown>()

  constructor(
    private readonly reducer: Reducer,
    private readonly slice: ReturnType<typeof sliceAt>,
    private readonly machine: Machine,
    private root: unknown,
  ) {
    this.state = slice.read(root)
  }

  /** The state to save, and the number of the last action in it. */
  snapshot(): { readonly state: unknown; readonly serial: number } {
    const { state, serial, unclaimed } = this
    return { serial, state: Object.keys(unclaimed).length === 0 ? state : Object.assign({}, unclaimed, state) }
  }

  hasUnsaved(): boolean {
    return this.machine.state().origin === 'Preloaded' || this.entries.length > 0
  }

  /** Whether this is the root state that the last dispatch left. */
  isLatest(root: unknown): boolean {
    return root === this.root
  }

  recompute(root: unknown, action: UnknownAction): unknown {
    const { substitutes, slice } = this
    return this.reducer(substitutes.has(action) ? slice.write(root, substitutes.get(action)) : root, action)
  }

  /** The reducer for a dispatched action, which always starts from this journal's state. */
  reduce(root: unknown, action: UnknownAction): unknown {
    const { has, read, write } = this.slice
    if (this.machine.state().life !== 'Running') {
      this.root = this.reducer(root, action)
      if (!Object.is(read(root), read(this.root))) this.machine.send({ _tag: 'Edited' })
      return this.root
    }
    let start = write(root, this.state)
    let end = this.reducer(start, action)
    const waiting = slicesMissing(this.unclaimed, end)
    if (Object.keys(waiting).length < Object.keys(this.unclaimed).length) {
      start = Object.assign({}, start, slicesMissing(this.unclaimed, waiting))
      end = this.reducer(start, action)
      this.unclaimed = waiting
    }
    if (start !== root) this.substitutes.set(action, read(start))
    // A slice that `replaceReducer` brings back continues from its last state, and not from its initial state.
    const isKept = action.type === LOADED || !has(end) || (root !== undefined && !has(root))
    if (isKept) this.state = has(start) ? read(start) : this.state
    else this.record(action, start, read(end))
    return (this.root = write(end, this.state))
  }

  /** Forgets the actions up to `serial`, which are stored, and those that changed nothing. */
  confirm(serial: number): void {
    this.entries = this.entries.filter((entry) => entry.serial > serial && isChange(entry))
  }

  /** Replays the actions on a stored state, and returns those that it dropped. If it throws, nothing has changed. */
  rebase(stored: unknown): Drop[] {
    // The reducer fills in slices that are newer than the save. The development checks skip a frozen state.
    const frozen = createNextState<unknown>(null, () => stored)
    let state = this.replay(this.root, frozen, { type: LOADED })
    const unclaimed = this.slice.key === undefined && !isTimeline(state) ? slicesMissing(frozen, state) : {}
    const entries: Entry[] = []
    const drops: Drop[] = []
    for (const entry of this.entries) {
      const { serial, action, root } = entry
      const copy = { ...action }
      const summary = `The action ${describe(action.type)} was dropped, since`
      try {
        const after = this.replay(root, state, copy)
        if (isHistoryAction(action, entry.before, entry.after) || isHistoryAction(copy, state, after)) {
          const message = `${summary} it was meant for another history`
          drops.push({ serial, dropped: { _tag: 'OtherHistory', action, message } })
        } else if (!Object.is(state, after)) {
          entries.push({ ...entry, before: state, after })
          state = after
        }
      } catch (cause) {
        drops.push({ serial, dropped: { ...threw(`${summary} the reducer threw on the stored state`, cause), action } })
      }
    }
    this.state = state
    this.unclaimed = unclaimed
    this.entries = entries
    return drops
  }

  private record(action: UnknownAction, root: unknown, after: unknown): void {
    const entry = { serial: this.serial + 1, action, root, before: this.state, after }
    // Before the load, an action that changes nothing is recorded too, because it may change the stored state.
    if (this.machine.state().isLoaded && !isChange(entry)) return
    this.serial = entry.serial
    this.entries.push(entry)
    this.state = after
    if (isChange(entry)) this.machine.send({ _tag: 'Edited' })
  }

  private replay(root: unknown, state: unknown, action: UnknownAction): unknown {
    replayedActions.add(action)
    const end = this.reducer(this.slice.write(root, state), action)
    return this.slice.has(end) ? this.slice.read(end) : state
  }
}
