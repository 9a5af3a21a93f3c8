// The state of a tree adapter: its fields, its formats and the order of its rows. No other module names them.
export * from './hooks.js'
export * from './rows.js'
export * from './table.js'
export * from './upgrade.js'
