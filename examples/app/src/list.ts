// The cities that a search finds, in one of the adapter's orders.
import { adapter, selectAt, selectRange, selectTotal, type Cities } from './cities'
import { fold, type City, type Field } from './city'

export interface Sort {
  readonly by: Field
  readonly reverse: boolean
}

export interface List {
  readonly count: number
  readonly at: (position: number) => City
}

/** The table asks for cities by position, so no array of them all is made. */
export const listOf = (cities: Cities, { by, reverse }: Sort, search: string): List => {
  const prefix = fold(search.trimStart())
  const found = prefix === '' ? cities : adapter.getInitialState({}, selectRange(cities, { index: 'name', prefix }))
  return { count: selectTotal(found), at: (position) => selectAt(found, position, { index: by, reverse })! }
}
