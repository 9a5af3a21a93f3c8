// The state of a tree adapter: its fields, its formats and the order of its rows. No other module names them.
export type { Entities, Older } from './hooks.js'
export {
  changesBetween,
  inInsertionOrder,
  keyOf,
  lastAdded,
  rowAt,
  type Row,
  type RowChange,
  type Rows,
} from './rows.js'
export {
  isTable,
  makeTable,
  ownFieldsOf,
  rowsIn,
  storedFields,
  TABLE_FIELD,
  withOwnFields,
  type Table,
} from './table.js'
export { isFlat, stateFormats, type StateFormats } from './upgrade.js'
