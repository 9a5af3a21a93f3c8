// The cities, their orders, their edits, and the history of those edits.
import { createSlice, type PayloadAction, type UnknownAction } from '@reduxjs/toolkit'
import { createTreeAdapter, undoable, type TreeState } from 'fp-ts-btree/Redux'
import { fold, type City, type Fields } from './city'

export type Cities = TreeState<City, number>

export const adapter = createTreeAdapter({
  // An order is sorted when the table first asks for it, then follows the edits, and is never saved.
  indexes: {
    name: (city: City) => fold(city.name),
    country: (city: City) => [city.country, city.population],
    population: (city: City) => city.population,
  },
  // Each node is a record in IndexedDB, where a request is costly. Wide leaves make fewer.
  fanout: { leaf: 128, branch: 48 },
})

export const { selectAt, selectById, selectRange, selectTotal, selectTreeById } = adapter.getSelectors()

const slice = createSlice({
  name: 'cities',
  initialState: adapter.getInitialState(),
  reducers: {
    // Only the changed fields are set, so another tab's edit of the others stays. If it removed the city, that returns.
    edited: (cities, { payload: { city, changes } }: PayloadAction<{ city: City; changes: Partial<Fields> }>) =>
      adapter.setOne(cities, { ...(selectById(cities, city.id) ?? city), ...changes }),
    removed: (cities, { payload: city }: PayloadAction<City>) => adapter.removeOne(cities, city.id),
  },
})

export const { edited, removed } = slice.actions

const labelOf = (action: UnknownAction): string | undefined => {
  if (removed.match(action)) return `Remove ${action.payload.name}`
  if (!edited.match(action)) return undefined
  const { city, changes } = action.payload
  return changes.name === undefined ? `Edit ${city.name}` : `Rename ${city.name} to ${changes.name}`
}

export const historyReducer = undoable(slice.reducer, { labelBy: labelOf, merge3: adapter.merge3 })
