// Follows the name that the state is saved under. Each name gets a saver of its own, which outlives a change of name
// until its last actions are stored.
import type { UnknownAction } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import { right } from '../../base/fp.js'
import { groupOf } from './group.js'
import type { Host } from './host.js'
import type { State } from './machine.js'
import { withPersistFields } from './reduxPersist.js'
import { saverOf, type Saver } from './saver.js'
import type { Autosave, Outcome, Settings } from './types.js'

export interface Names {
  readonly autosave: Autosave
  /** The reducer for a dispatched action. `start` is the root state that the application's reducer was given. */
  readonly reduce: (root: unknown, action: UnknownAction) => { readonly start: unknown; readonly end: unknown }
}

export const namesOf = (settings: Settings, host: Host, firstRoot: unknown, origin: State['origin']): Names => {
  let savers: readonly Saver[] = []
  /** There is none while the name is `null`. */
  let current: Saver | undefined
  let isStopped = false
  const nothingToLoad = Promise.resolve<Outcome>(right(undefined))

  const notify = (): void => {
    group.notify()
    // The group has now seen the dropped actions of the savers that are done.
    savers = savers.filter((saver) => !saver.isDone())
  }

  const nameIn = (root: unknown): string | null => {
    const name = settings.nameOf(root)
    if (typeof name === 'string' || name === null) return name
    throw new TypeError(`The function name must return a string or null, not ${describe(name)}`)
  }

  const follow = (name: string | null, root: unknown, origin: State['origin']): void => {
    const last = current
    const earlier = savers.filter((saver) => saver.name === name)
    current = name === null ? undefined : saverOf(settings, host, { name, root, origin, earlier, notify })
    if (current !== undefined) savers = [...savers, current]
    last?.retire(current?.ready ?? nothingToLoad)
  }

  const reduce: Names['reduce'] = (root, action) => {
    const start = current === undefined ? root : current.journal.startOf(root)
    const end = host.reduce(start, action)
    const name = isStopped ? undefined : nameIn(end)
    if (name === undefined || name === (current?.name ?? null)) {
      return { start, end: current === undefined ? end : current.journal.record(action, start, end) }
    }
    const reset = withPersistFields(end, host.slice.write(end, host.initial()))
    if (nameIn(reset) !== name) {
      throw new TypeError(`The function name must not depend on the slice ${describe(host.slice.key)}, which it names`)
    }
    follow(name, reset, 'Initial')
    return { start, end: reset }
  }

  follow(nameIn(firstRoot), firstRoot, origin)
  const group = groupOf(() => savers)
  return {
    reduce,
    autosave: {
      get ready() {
        return current?.ready ?? nothingToLoad
      },
      flush: group.flush,
      status: group.status,
      subscribe: group.subscribe,
      stop: () => {
        isStopped = true
        return group.stop()
      },
    },
  }
}
