// The layout of an adapter's state. It is a stored format, since users stringify their stores.
import { describe } from '../base/describe.js'
import { current } from '../base/immer/current.js'
import { isObject } from '../base/isObject.js'
import { isCollection } from '../internal/anyCollection.js'
import type { Rows } from './rows.js'

/** The field of a state that holds its table. Every other field is the user's own. */
export const TABLE_FIELD = 'entityTable'

export interface Table<T = unknown> {
  readonly _tag: 'EntityTable'
  readonly format: number
  readonly byId: Rows<T>
}

export const FORMAT = 2

const isFormat = (format: unknown): boolean => format === 1 || format === FORMAT

export const makeTable = <T>(byId: Rows<T>): Table<T> => ({ _tag: 'EntityTable', format: FORMAT, byId })

export const rowsIn = <T>(table: Table<T>): Rows<T> => table.byId

/** False for a later release's format. The type of the entities is the caller's word. */
export const isTable = <T>(value: unknown): value is Table<T> =>
  isObject(value) && value._tag === 'EntityTable' && isFormat(value.format) && isCollection(value.byId)

export const hasTable = (state: unknown): boolean => isObject(state) && isTable(state[TABLE_FIELD])

/** A state's table, never as a draft, so that immer drafts none of its nodes. */
export const tableOf = <T>(state: unknown): Table<T> => {
  const table = isObject(state) ? current(state[TABLE_FIELD]) : undefined
  if (isTable<T>(table)) return table
  throw new TypeError(
    isObject(table) && table._tag === 'EntityTable' && !isFormat(table.format)
      ? `This EntityTable has format ${describe(table.format)}, but this release reads only 1 and 2`
      : `Expected the state of a tree adapter, but got ${describe(state)}`,
  )
}

/** The user's fields. The table's field is `undefined`, so that it keeps its place among them. */
export const ownFieldsOf = (state: object): object => ({ ...state, [TABLE_FIELD]: undefined })

/** The table of `state`, with these fields of the user's. */
export const withOwnFields = (state: object, own: object): object => ({
  ...own,
  [TABLE_FIELD]: Reflect.get(state, TABLE_FIELD),
})

/** The shapes of a stored table's fields. `guarded` makes the shape of a value that passes a test. */
export const storedFields = <D>(guarded: (name: string, is: (input: unknown) => boolean) => D, rows: D) => ({
  fields: {
    _tag: guarded('"EntityTable"', (tag) => tag === 'EntityTable'),
    format: guarded(`format 1 or ${FORMAT}, the only ones that this release reads`, isFormat),
    byId: rows,
  },
  // Format 1 had these too. They can all be derived.
  retired: ['nextAdded', 'sorted', 'indexes'],
})
