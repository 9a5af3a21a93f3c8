// What some typical imports add to an app, for the size budgets and for bench/weight.js.
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

/** In bytes, minified and gzipped. Where a bundle is over its `budget`, the `ceiling` keeps it from growing further. */
export const budgets = [
  {
    name: 'lookup, upsertAt, deleteAt, empty and Order.string',
    code: `export { lookup, upsertAt, deleteAt, empty } from 'fp-ts-btree/BTree'
      export { string } from 'fp-ts-btree/Order'`,
    budget: 3300,
  },
  {
    name: "Timeline's of, commit, undo and redo",
    code: `export { of, commit, undo, redo } from 'fp-ts-btree/Timeline'`,
    budget: 7500,
  },
  { name: 'undoable', code: `export { undoable } from 'fp-ts-btree/Redux'`, budget: 15_000 },
  {
    name: 'createTreeAdapter',
    code: `export { createTreeAdapter } from 'fp-ts-btree/Redux'`,
    budget: 24_000,
    ceiling: 27_500,
  },
  {
    name: 'a Redux app with the adapter, undo, autosave and a Store',
    code: `export { ActionCreators, autosave, createTreeAdapter, devChecks, devTools, undoable } from 'fp-ts-btree/Redux'
      export { timeline } from 'fp-ts-btree/Shape'
      export { make } from 'fp-ts-btree/Store'`,
    budget: 58_000,
    ceiling: 68_000,
  },
]

/** A production bundle of `code`, which is resolved from `folder`. Redux Toolkit is left out. */
export const bundleOf = (code, folder) =>
  buildSync({
    stdin: { contents: code, resolveDir: folder, loader: 'ts' },
    external: ['@reduxjs/toolkit'],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text

export const gzipped = (text) => gzipSync(text).length
