// abstract-level needs these, and jsdom lacks them. The package itself needs nothing.
const { TextDecoder, TextEncoder } = require('node:util')

Object.assign(globalThis, { TextDecoder, TextEncoder })
