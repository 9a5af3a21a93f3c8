import { report } from '../report.mjs'
import { suite } from '../suite.cjs'

// React Native has a console, and bare Hermes none. Redux Toolkit warns there if its checks are slow.
globalThis.console = { warn: print, error: print }

report(suite).then(print)
