// The state to save, and the actions that lead to it from the stored one. It sits around the reducer, which is the one
// place that every action passes, whoever dispatched it and in whatever order the enhancers are.
import type { Reducer, UnknownAction } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import { hasOwn } from '../../base/hasOwn.js'
import { isObject } from '../../base/isObject.js'
import { isPlainObject } from '../../base/kinds.js'
import { isTimeline } from '../../Timeline/private.js'
import { createNextState } from '../toolkit.js'
import { isHistoryAction } from './historyActions.js'
import { threw } from './status.js'
import type { DroppedAction } from './types.js'

/** Makes the Redux store show a journal's state. It carries none, so that no logger or check has to read one. */
export const LOADED = '@@fp-ts-btree/LOADED'

interface Entry {
  /** Counts from 1, in the order of dispatch. */
  readonly serial: number
  readonly action: UnknownAction
  /** The whole state that the action met. Made again, it meets the other slices as they were. */
  readonly root: unknown
  readonly before: unknown
  readonly after: unknown
}

export interface Drop {
  readonly serial: number
  readonly dropped: DroppedAction
}

const isChange = ({ before, after }: Entry): boolean => !Object.is(before, after)

type Slices = Readonly<Record<string, unknown>>

const slicesMissing = (all: unknown, from: unknown): Slices =>
  isPlainObject(all) && isPlainObject(from)
    ? Object.fromEntries(Object.entries(all).filter(([key]) => !hasOwn(from, key)))
    : {}

/** One journal's reducer may hold another's, which must not take a replay for a dispatch. */
let isReplaying = false

export class Journal {
  entries: Entry[] = []
  serial = 0
  /** Until it is, actions that change nothing are kept too: they may well change the stored state. */
  isLoaded = false
  isClosed = false
  /** Whether the state has changed since the journal was closed. */
  hasMissed = false

  /** With every recorded action in it. Time travel does not change it. */
  private state: unknown
  /** Stored slices that have no reducer yet. `combineReducers` drops them, and the next save must not. */
  private unclaimed: Slices = {}
  private isOpen = false
  private root: unknown
  /** What an action met in place of the Redux store's slice, for when DevTools compute it again. */
  private readonly met = new WeakMap<UnknownAction, unknown>()

  constructor(
    public reducer: Reducer,
    private readonly slice: string | undefined,
    private readonly onChange: () => void,
  ) {}

  has(root: unknown): boolean {
    return this.slice === undefined ? root !== undefined : isObject(root) && this.slice in root
  }

  /** Starts from the state that the Redux store was made with. */
  open(root: unknown): void {
    if (!this.has(root)) {
      const keys = isObject(root) ? Object.keys(root) : []
      throw new TypeError(`The state has no slice ${describe(this.slice)} to save. Its keys are ${describe(keys)}`)
    }
    this.state = this.read(root)
    this.root = root
    this.isOpen = true
  }

  /** Whether this is the state that the last dispatch left. */
  isLatest(root: unknown): boolean {
    return root === this.root
  }

  /** The reducer. An action that is dispatched always starts from this journal's state. */
  reduce(root: unknown, action: UnknownAction, isDispatched: () => boolean): unknown {
    if (isReplaying || !this.isOpen) return this.reducer(root, action)
    if (!isDispatched()) {
      return this.reducer(this.met.has(action) ? this.write(root, this.met.get(action)) : root, action)
    }
    if (this.isClosed) {
      this.root = this.reducer(root, action)
      if (!this.hasMissed && !Object.is(this.read(root), this.read(this.root))) {
        this.hasMissed = true
        this.onChange()
      }
      return this.root
    }

    let start = this.write(root, this.state)
    let end = this.reducer(start, action)
    const waiting = slicesMissing(this.unclaimed, end)
    if (Object.keys(waiting).length < Object.keys(this.unclaimed).length) {
      start = Object.assign({}, start, slicesMissing(this.unclaimed, waiting))
      end = this.reducer(start, action)
      this.unclaimed = waiting
    }
    if (start !== root) this.met.set(action, this.read(start))
    // A slice that `replaceReducer` brings back goes on from where it was, and not from its initial state.
    const isKept = action.type === LOADED || !this.has(end) || (root !== undefined && !this.has(root))
    if (isKept) this.state = this.has(start) ? this.read(start) : this.state
    else this.record(action, start, this.read(end))
    return (this.root = this.write(end, this.state))
  }

  toSave(): unknown {
    return Object.keys(this.unclaimed).length === 0 ? this.state : Object.assign({}, this.unclaimed, this.state)
  }

  /** Forgets the actions that are stored. */
  confirm(serial: number): void {
    this.entries = this.entries.filter((entry) => entry.serial > serial)
  }

  /** Nothing is stored, so the actions stand as they were made. */
  keep(): void {
    this.entries = this.entries.filter(isChange)
    this.isLoaded = true
  }

  /** Makes the actions again on a stored state, and gives those that it could not. If it throws, nothing has changed. */
  rebase(stored: unknown): Drop[] {
    // The reducer fills in slices that are newer than the save. Frozen, the state is skipped by the development checks.
    const frozen = createNextState<unknown>(null, () => stored)
    let state = this.replay(this.root, frozen, { type: LOADED })
    const unclaimed = this.slice === undefined && !isTimeline(state) ? slicesMissing(frozen, state) : {}
    const entries: Entry[] = []
    const drops: Drop[] = []
    for (const entry of this.entries) {
      const { serial, action, root } = entry
      try {
        const again = { ...entry, before: state, after: this.replay(root, state, action) }
        if ([entry, again].some(({ before, after }) => isHistoryAction(action, before, after))) {
          const message = `The action ${describe(action.type)} was dropped, since it was meant for another history`
          drops.push({ serial, dropped: { _tag: 'OtherHistory', action, message } })
        } else if (isChange(again)) {
          entries.push(again)
          state = again.after
        }
      } catch (cause) {
        const context = `The action ${describe(action.type)} was dropped, since the reducer threw on the stored state`
        drops.push({ serial, dropped: { ...threw(context, cause), action } })
      }
    }
    this.state = state
    this.unclaimed = unclaimed
    this.entries = entries
    this.isLoaded = true
    return drops
  }

  private record(action: UnknownAction, root: unknown, after: unknown): void {
    const entry = { serial: this.serial + 1, action, root, before: this.state, after }
    if (this.isLoaded && !isChange(entry)) return
    this.serial = entry.serial
    this.entries.push(entry)
    this.state = after
    if (isChange(entry)) this.onChange()
  }

  private replay(root: unknown, state: unknown, action: UnknownAction): unknown {
    isReplaying = true
    try {
      const end = this.reducer(this.write(root, state), action)
      return this.has(end) ? this.read(end) : state
    } finally {
      isReplaying = false
    }
  }

  private read(root: unknown): unknown {
    if (this.slice === undefined) return root
    return isObject(root) ? root[this.slice] : undefined
  }

  private write(root: unknown, state: unknown): unknown {
    if (!this.has(root) || Object.is(this.read(root), state)) return root
    return this.slice !== undefined && isObject(root) ? { ...root, [this.slice]: state } : state
  }
}
