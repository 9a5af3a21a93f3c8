// Prints what typical imports add to a bundle, and how long `require` takes beside a peer.
// From the root, after a build: node bench/weight.js [--sizes] [folder of another built release]
import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { budgets, bundleOf, gzipped } from '../test/support/bundles.js'

const { values, positionals } = parseArgs({ options: { sizes: { type: 'boolean' } }, allowPositionals: true })
const folder = resolve(positionals[0] ?? '.')
const ROUNDS = 15

const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`
const median = (numbers) => [...numbers].sort((a, b) => a - b)[numbers.length >> 1]

/** In a fresh process. The time includes the packages that `name` itself loads. */
const load = (name) => {
  const program = `const start = performance.now()
    require('${name}')
    console.log(JSON.stringify({ ms: performance.now() - start, files: Object.keys(require.cache).length }))`
  return JSON.parse(execFileSync(process.execPath, ['--input-type=commonjs', '-e', program], { cwd: folder }))
}

console.log('| Imports | Minified and gzipped | Budget |\n| --- | --- | --- |')
for (const { name, code, budget } of budgets) {
  console.log(`| ${name} | ${kB(gzipped(bundleOf(code, folder)))} | ${kB(budget)} |`)
}

if (!values.sizes) {
  console.log("\n| `require` | Files | Peer | Our time over the peer's |\n| --- | --- | --- | --- |")
  for (const [ours, peer] of [
    ['fp-ts-btree/BTree', 'fp-ts/ReadonlyMap'],
    ['fp-ts-btree/Redux', '@reduxjs/toolkit'],
  ]) {
    const rounds = Array.from({ length: ROUNDS }, () => [load(ours), load(peer)])
    const ratio = median(rounds.map(([our, their]) => our.ms / their.ms))
    console.log(`| ${ours} | ${rounds[0][0].files} | ${peer} | ${ratio.toFixed(2)} |`)
  }
}
