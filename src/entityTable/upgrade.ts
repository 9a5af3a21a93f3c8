// Finds the rows in a state, whichever release or library wrote it, and writes them in today's format.
import { hasOwn } from '../base/hasOwn.js'
import { current } from '../base/immer/current.js'
import { unwrap } from '../base/immer/identity.js'
import { isObject } from '../base/isObject.js'
import { inInsertionOrder, type Rows } from './rows.js'
import { FORMAT, TABLE_FIELD, tableOf, type Table } from './table.js'

/** The state of `createEntityAdapter`. */
interface Flat<T> {
  readonly ids: ReadonlyArray<string | number>
  readonly entities: Readonly<Record<string, T>>
  readonly [TABLE_FIELD]?: unknown
}

export const isFlat = <T>(state: unknown): state is Flat<T> =>
  isObject(state) && Array.isArray(state.ids) && isObject(state.entities) && !Array.isArray(state.entities)

export interface StateFormats<T> {
  readonly rowsOf: (state: unknown) => Rows<T>
  /** Writes to a draft. */
  readonly setRows: (draft: object, rows: Rows<T>) => void
  /** A state in today's format. One that is in it already, or is no adapter's, is returned as it is. */
  readonly upgrade: <S>(state: S, spend?: (count: number) => void) => S
}

/** The adapter says how a list of entities becomes rows, and how rows become a frozen table. */
export const stateFormats = <T>(
  toRows: (entities: readonly T[]) => Rows<T>,
  toTable: (rows: Rows<T>) => Table<T>,
): StateFormats<T> => {
  const converted = new WeakMap<object, { readonly ids: unknown; readonly table: unknown; readonly rows: Rows<T> }>()

  // redux-persist puts the `ids` and `entities` that it finds beside the table of the initial state, which they replace.
  // A table of format 1 was edited by a release that did not see them, so its entities count too.
  const convert = (state: Flat<T>, spend?: (count: number) => void): Rows<T> => {
    const [ids, entities, table] = [current(state.ids), current(state.entities), current(state[TABLE_FIELD])]
    const cached = converted.get(entities)
    if (cached?.ids === ids && cached.table === table) return cached.rows
    const later = table !== undefined && tableOf(state).format < FORMAT ? tableOf<T>(state).byId : undefined
    spend?.(ids.length + (later?.size ?? 0))
    const listed = ids.filter((id) => hasOwn(entities, id)).map((id) => entities[id])
    const rows = toRows([...listed, ...(later ? inInsertionOrder(later) : []).map(({ entity }) => entity)])
    converted.set(entities, { ids, table, rows })
    return rows
  }

  const rowsOf = (given: unknown): Rows<T> => {
    const state = unwrap(given)
    return isFlat<T>(state) ? convert(state) : tableOf<T>(state).byId
  }

  const setRows = (draft: { ids?: unknown; entities?: unknown; [TABLE_FIELD]?: unknown }, rows: Rows<T>): void => {
    if (isFlat(draft)) for (const name of ['ids', 'entities']) Reflect.deleteProperty(draft, name)
    draft[TABLE_FIELD] = toTable(rows)
  }

  const upgrade: StateFormats<T>['upgrade'] = (state, spend) => {
    const isOld = isFlat(state) || (isObject(state) && isObject(state[TABLE_FIELD]) && state[TABLE_FIELD].format === 1)
    if (!isOld) return state
    const copy = { ...state }
    setRows(Object(copy), isFlat<T>(state) ? convert(state, spend) : rowsOf(state))
    return copy
  }

  return { rowsOf, setRows, upgrade }
}
