import assert from 'node:assert'
import { BTree, Order } from 'fp-ts-btree'
import { report } from '../report.mjs'
import { suite } from '../suite.cjs'

// React Native has a console, and bare Hermes none. Redux Toolkit warns there if its checks are slow.
globalThis.console = { warn: print, error: print }

// React Native's `clearTimeout` accepts `undefined`, as the standard says. Bare Hermes's throws.
const { clearTimeout } = globalThis
globalThis.clearTimeout = (timer) => timer === undefined || clearTimeout(timer)

// The suite requires the CommonJS files. An app's own imports get the ES modules.
const importsTheRoot = () => assert.deepStrictEqual(BTree.keys(BTree.upsertAt(Order.number)(1, 'a', BTree.empty)), [1])

report({ ...suite, importsTheRoot }).then(print)
