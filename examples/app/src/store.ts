// The Redux store: the history, which autosave keeps in IndexedDB and in every tab, and this tab's status.
import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { autosave, devChecks, devTools } from 'fp-ts-btree/Redux'
import type { Progress } from 'fp-ts-btree/Store'
import { useSelector } from 'react-redux'
import { historyReducer, selectTotal } from './cities'
import { NAME, saves } from './database'

interface Status {
  task: string
  /** From 0 to 1. */
  fraction: number
  /** Why the history did not open. */
  failure: string | null
  notice: string | null
  isDeleted: boolean
}

const initialState: Status = { task: 'Opening', fraction: 0, failure: null, notice: null, isDeleted: false }

const status = createSlice({
  name: 'status',
  initialState,
  reducers: {
    progressed: (state, { payload }: PayloadAction<Pick<Status, 'task' | 'fraction'>>) => ({ ...state, ...payload }),
    opening: () => initialState,
    deleted: () => ({ ...initialState, isDeleted: true }),
    failed: (state, { payload }: PayloadAction<string>) => ({ ...state, failure: payload }),
    noticed: (state, { payload }: PayloadAction<string | null>) => ({ ...state, notice: payload }),
  },
})

export const { progressed, opening, deleted, failed, noticed } = status.actions

export const onProgress = ({ phase, done, total }: Progress): void => {
  store.dispatch(progressed({ task: phase === 'read' ? 'Reading your history' : 'Saving', fraction: done / total }))
}

export const store = configureStore({
  reducer: { history: historyReducer, status: status.reducer },
  middleware: (getDefault) => getDefault(devChecks),
  enhancers: (getDefault) => getDefault().concat(autosave({ store: saves, name: NAME, slice: 'history', onProgress })),
  devTools,
})

export type State = ReturnType<typeof store.getState>

export const useAppSelector = useSelector.withTypes<State>()

export const selectIsOpen = ({ history }: State): boolean => selectTotal(history.present) > 0
