// What some typical imports add to an app, for the size budgets and for bench/weight.js.
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

const readmeExample = [...readFileSync('README.md', 'utf8').matchAll(/^```ts\r?\n([^]*?)^```/gm)]
  .map(([, code]) => code)
  .find((code) => code.includes('fp-ts-btree/Redux'))

/** Each budget is in bytes, minified and gzipped. */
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
  { name: 'createTreeAdapter', code: `export { createTreeAdapter } from 'fp-ts-btree/Redux'`, budget: 24_000 },
  { name: "the README's Redux example", code: readmeExample, budget: 58_000 },
]

/** A production bundle of `code`, which is resolved from `folder`. It holds the package and its own dependencies alone. */
export const bundleOf = (code, folder, options = {}) =>
  buildSync({
    stdin: { contents: code, resolveDir: folder, loader: 'ts' },
    external: ['@reduxjs/toolkit', 'browser-level', 'memory-level', 'io-ts', 'fp-ts', 'node:*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  }).outputFiles[0].text

export const gzipped = (text) => gzipSync(text).length
