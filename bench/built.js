// The built package, through the entry points that its package.json exports, and nothing behind them.
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'

const { BENCH_PACKAGE } = process.env
const root = BENCH_PACKAGE ? pathToFileURL(`${BENCH_PACKAGE}/`) : new URL('../', import.meta.url)
const { exports } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))

/** `await load('BTree')` is `import * as BT from 'fp-ts-btree/BTree'`. */
export const load = (entry) => import(new URL(exports[`./${entry}`].import, root))
