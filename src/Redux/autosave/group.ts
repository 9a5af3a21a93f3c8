// Several autosaves as one: those of several slices, or of the current name and the names that are still being saved.
import { right } from '../../base/fp.js'
import { watched, type Watched } from './status.js'
import type { Autosave, AutosaveStatus, DroppedAction, Outcome } from './types.js'

const WORST_FIRST = ['Failed', 'Loading', 'Saving', 'Saved']

const firstFailure = async (outcomes: ReadonlyArray<Promise<Outcome>>): Promise<Outcome> =>
  (await Promise.all(outcomes)).find((outcome) => outcome._tag === 'Left') ?? right(undefined)

type Member = Pick<Autosave, 'status' | 'flush' | 'stop'>

/** Its status is the worst of its members'. It remembers the dropped actions of members that have left. */
export const groupOf = (members: () => readonly Member[]): Watched & Member => {
  const dropped = new Set<DroppedAction>()
  const worst = (): AutosaveStatus => {
    const statuses = members().map((member) => member.status())
    for (const status of statuses) for (const action of status.dropped) dropped.add(action)
    statuses.sort((a, b) => WORST_FIRST.indexOf(a._tag) - WORST_FIRST.indexOf(b._tag))
    return { ...(statuses[0] ?? { _tag: 'Saved' }), dropped: Array.from(dropped) }
  }
  return {
    ...watched(worst),
    flush: () => firstFailure(members().map((member) => member.flush())),
    stop: () => firstFailure(members().map((member) => member.stop())),
  }
}

/** Two autosaves of one Redux store. */
export const combined = (a: Autosave, b: Autosave): Autosave => {
  const { notify, ...group } = groupOf(() => [a, b])
  a.subscribe(notify)
  b.subscribe(notify)
  const hasChanged = (first: Promise<Outcome>, second: Promise<Outcome>) => first !== a.ready || second !== b.ready
  /** What one autosave loads may decide the other's name, and then that name's load is waited for too. */
  const bothReady = async (first = a.ready, second = b.ready): Promise<Outcome> => {
    const outcome = await firstFailure([first, second])
    return hasChanged(first, second) ? bothReady() : outcome
  }
  const both = () => ({ first: a.ready, second: b.ready, ready: bothReady() })
  let last = both()
  return {
    ...group,
    get ready() {
      if (hasChanged(last.first, last.second)) last = both()
      return last.ready
    },
  }
}
