// What happens around autosave: the first download, an old history, and what a person must be told.
import { ActionCreators, ActionTypes } from 'fp-ts-btree/Redux'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as E from 'fp-ts/Either'
import { adapter } from './cities'
import { db, saves } from './database'
import { downloadCities } from './download'
import { migrate } from './migrate'
import { failed, noticed, onProgress, progressed, selectIsOpen, store } from './store'

const { flush, status, subscribe } = store.autosave
const isOpen = () => selectIsOpen(store.getState())

const load = async () => {
  let loaded = await flush()
  if (E.isLeft(loaded) && loaded.left._tag === 'WrongSchema' && loaded.left.actual === 1) {
    await migrate({ onProgress })
    loaded = await flush()
    void saves.gc()()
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
  store.dispatch(failed(null))
  load().catch((error: Error) => store.dispatch(failed(error.message)))
}

export const deleteHistory = () =>
  db.clear().then(
    () => location.reload(),
    (error: Error) => store.dispatch(failed(error.message)),
  )

export const watchSaves = () => {
  let told = 0
  let start: number | undefined
  subscribe(({ _tag, dropped }) => {
    if (dropped.slice(told).some(({ action }) => action.type !== ActionTypes.REPLACE)) {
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
