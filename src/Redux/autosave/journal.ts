// The state to save under one name, and the unsaved actions that lead to it from the stored state.
import type { UnknownAction } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import type { TransientFields } from '../../Shape/private.js'
import { createNextState } from '../toolkit.js'
import { isHistoryAction } from './historyActions.js'
import { LOADED, type Host } from './host.js'
import type { Drop, Machine } from './machine.js'
import { isPersistAction, withPersistFields } from './reduxPersist.js'
import { threw } from './status.js'

interface Entry {
  /** Counts from 1, in the order of dispatch. */
  readonly serial: number
  readonly action: UnknownAction
  /** The root state before the action, so that a replay sees the other slices as they were. */
  readonly root: unknown
  readonly before: unknown
  readonly after: unknown
  /** Whether it changed anything that is stored. */
  readonly isChange: boolean
}

const dropOf = ({ serial, action }: Entry, reason: string, failure?: { readonly cause: unknown }): Drop => {
  const message = `The action ${describe(action.type)} was dropped, since ${reason}`
  const why = failure === undefined ? ({ _tag: 'OtherHistory', message } as const) : threw(message, failure.cause)
  return { serial, dropped: { ...why, action } }
}

/** Redux Toolkit's development checks skip what is frozen. */
const frozen = (state: unknown): unknown => createNextState<unknown>(null, () => state)

export class Journal {
  private entries: Entry[] = []
  private serial = 0
  /** The result of every recorded action. Time travel does not change it. */
  private state: unknown
  private hasRebased = false

  constructor(
    private readonly host: Host,
    private readonly transient: TransientFields,
    private readonly machine: Machine,
    private root: unknown,
  ) {
    this.state = host.slice.read(root)
  }

  /** The state to save, and the number of the last action in it. */
  snapshot(): { readonly state: unknown; readonly serial: number } {
    return { state: this.state, serial: this.serial }
  }

  hasUnsaved(): boolean {
    return this.machine.state().origin === 'Preloaded' || this.entries.length > 0
  }

  /** The root state that a dispatched action starts from. It holds this journal's state, even after time travel. */
  startOf(root: unknown): unknown {
    return this.machine.state().life === 'Running' ? this.host.slice.write(root, this.state) : root
  }

  /** Records an action that led from the root state `start` to `end`, and returns the next root state. */
  record(action: UnknownAction, start: unknown, end: unknown): unknown {
    const { has, read, write } = this.host.slice
    const { life, isLoaded } = this.machine.state()
    if (life !== 'Running') {
      if (this.isChange(action, read(start), read(end))) this.machine.send({ _tag: 'Edited' })
      return end
    }
    // A slice that `replaceReducer` brings back continues from its last state, and not from its initial state.
    if (!has(end) || (start !== undefined && !has(start))) {
      // There is no last state if the name changed while the slice was away.
      if (this.state === undefined) this.state = read(end)
      return (this.root = write(end, this.state))
    }

    if (action.type === LOADED || (this.hasRebased && isPersistAction(action))) {
      // `rebase` has run the reducer with `LOADED` already. And a stored state wins over redux-persist's copy of it.
      this.state = this.transient.keep(read(end), read(withPersistFields(end, write(end, this.state))))
      return (this.root = write(end, this.state))
    }

    const [before, after] = [this.state, read(end)]
    const isChange = this.isChange(action, before, after)
    // Before the load, an action that changes nothing is recorded too, because it may change the stored state.
    if (isChange || !isLoaded)
      this.entries.push({ serial: ++this.serial, action, root: start, before, after, isChange })
    this.state = after
    if (isChange) this.machine.send({ _tag: 'Edited' })
    return (this.root = end)
  }

  /** Forgets the actions up to `serial`, which are stored, and those that changed nothing. */
  confirm(serial: number): void {
    this.entries = this.entries.filter((entry) => entry.serial > serial && entry.isChange)
  }

  /** Drops every unsaved action, and returns to the initial state. */
  reset(reason: string, failure?: { readonly cause: unknown }): Drop[] {
    const drops = this.entries.filter((entry) => entry.isChange).map((entry) => dropOf(entry, reason, failure))
    this.entries = []
    this.state = this.withOwnPersistFields(this.host.initial())
    return drops
  }

  /** Replays the actions on a stored state, and returns those that it dropped. If it throws, nothing has changed. */
  rebase(stored: unknown): Drop[] {
    const { keep } = this.transient
    // The reducer fills in slices that are newer than the save.
    let state = this.replay(this.root, frozen(this.withOwnPersistFields(stored)), { type: LOADED })
    this.host.checkFields(state)
    let lastAfter: unknown
    const entries: Entry[] = []
    const drops: Drop[] = []
    for (const entry of this.entries.filter(({ action }) => !isPersistAction(action))) {
      const action = { ...entry.action }
      // An action sees the transient fields as they were when it was dispatched.
      const before = entry.before === lastAfter ? state : keep(entry.before, state)
      lastAfter = undefined
      try {
        const after = this.replay(entry.root, before, action)
        if (isHistoryAction(entry.action, entry.before, entry.after) || isHistoryAction(action, before, after)) {
          drops.push(dropOf(entry, 'it was meant for another history'))
          continue
        }
        if (this.isChange(action, before, after)) entries.push({ ...entry, before, after, isChange: true })
        state = after
        lastAfter = entry.after
      } catch (cause) {
        drops.push(dropOf(entry, 'the reducer threw on the stored state', { cause }))
      }
    }
    this.state = frozen(keep(this.state, state))
    this.entries = entries
    this.hasRebased = true
    return drops
  }

  private isChange(action: UnknownAction, before: unknown, after: unknown): boolean {
    if (Object.is(before, after)) return false
    return !this.transient.haveSameStoredFields(before, after) || isHistoryAction(action, before, after)
  }

  private withOwnPersistFields(state: unknown): unknown {
    const { has, read, write } = this.host.slice
    return has(this.root) ? read(withPersistFields(this.root, write(this.root, state))) : state
  }

  private replay(root: unknown, state: unknown, action: UnknownAction): unknown {
    const { replay, slice } = this.host
    const end = replay(slice.write(root, state), action)
    return slice.has(end) ? slice.read(end) : state
  }
}
