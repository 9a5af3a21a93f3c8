// What happens around autosave: the first download, an old history, and what a person must be told.
import { ActionCreators, ActionTypes } from 'fp-ts-btree/Redux'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as E from 'fp-ts/Either'
import { adapter } from './cities'
import { NAME, saves } from './database'
import { downloadCities } from './download'
import { migrate } from './migrate'
import { deleted, failed, noticed, onProgress, opening, progressed, selectIsOpen, store } from './store'

const { flush, status, subscribe } = store.autosave
const isOpen = () => selectIsOpen(store.getState())

const load = async () => {
  let loaded = await flush()
  if (E.isLeft(loaded) && loaded.left._tag === 'WrongSchema' && loaded.left.actual === 1) {
    await migrate({ onProgress })
    loaded = await flush()
  }
  if (E.isLeft(loaded)) throw new Error(loaded.left.message)
  if (isOpen()) return
  const cities = await downloadCities((fraction) =>
    store.dispatch(progressed({ task: 'Downloading the cities', fraction })),
  )
  // Another tab may have saved meanwhile. If that is not known here yet, autosave drops this action.
  if (!isOpen()) store.dispatch(ActionCreators.replace(Timeline.of(adapter.getInitialState({}, cities))))
}

export const open = () => {
  store.dispatch(opening())
  load().catch((error: Error) => store.dispatch(failed(error.message)))
}

/** What a sign-out does. Every tab returns to its initial state, and none writes the history back. */
export const deleteHistory = async () => {
  const removed = await saves.remove(NAME)()
  if (E.isLeft(removed)) return void store.dispatch((isOpen() ? noticed : failed)(removed.left.message))
  await flush()
  store.dispatch(deleted())
}

export const watchSaves = () => {
  let told = 0
  let start: number | undefined
  let wasOpen = false
  store.subscribe(() => {
    // The table empties only when the history is removed, which another tab may have done.
    const isRemoved = wasOpen && !isOpen()
    wasOpen = isOpen()
    if (isRemoved) store.dispatch(deleted())
  })
  subscribe(({ _tag, dropped }) => {
    if (isOpen() && dropped.slice(told).some(({ action }) => action.type !== ActionTypes.REPLACE)) {
      store.dispatch(
        noticed('Another tab changed the history first, so your undo, redo, jump or revert was not applied.'),
      )
    }
    told = dropped.length
    if (_tag === 'Saved' && start !== undefined) performance.measure('save', { start })
    start = _tag === 'Saving' ? performance.now() : undefined
  })
  addEventListener('beforeunload', (event) => {
    if (isOpen() && status()._tag !== 'Saved') event.preventDefault()
  })
}
