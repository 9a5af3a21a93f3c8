// Reads the rows of a state, and puts new ones in, through immer.
import { isProduction } from '../../base/isProduction.js'
import { isFlat, makeTable, stateFormats, type Rows, type StateFormats, type Table } from '../../entityTable/index.js'
import { createNextState, freeze, isDraft } from '../toolkit.js'
import type { Config } from './config.js'
import { replaced } from './write.js'

const IS_PRODUCTION = /*#__PURE__*/ isProduction()

/**
 * immer stops at a frozen object, so it walks no node, which would be most of an edit's cost. The rows must therefore
 * hold no draft. In development the nodes are frozen too, since Redux Toolkit's checks skip only frozen objects.
 */
export const frozenTable = <T>(rows: Rows<T>): Table<T> => freeze(makeTable(rows), !IS_PRODUCTION)

export interface States<T> extends StateFormats<T> {
  /** Changes a draft, or returns a new state for a plain one. If nothing changes, it returns the same state. */
  readonly edit: <S>(state: S, change: (rows: Rows<T>) => Rows<T>) => S
}

export const statesOf = <T>(config: Config<T>): States<T> => {
  const formats = stateFormats<T>((entities) => replaced(config, config.empty, entities), frozenTable)
  const edit: States<T>['edit'] = (state, change) => {
    const before = formats.rowsOf(state)
    const after = change(before)
    if (after === before && !isFlat(state)) return state
    const write = (draft: unknown): void => formats.setRows(Object(draft), after)
    // A plain state goes through immer too, which freezes the result exactly where it would for `createEntityAdapter`.
    if (!isDraft(state)) return createNextState(state, write)
    write(state)
    return state
  }
  return { ...formats, edit }
}
