// Builds dist/esm and dist/cjs: the code in a few shared chunks, and the declarations file by file.
// With --no-types it checks no types and writes no declarations, which is enough for a benchmark.
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { writeCommonJs, writeEsm } from './bundle.js'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
const compiled = '.cache/build'
const withTypes = !process.argv.includes('--no-types')
const typeOptions = withTypes ? ['--declarationDir', 'dist/esm'] : ['--noCheck', '--declaration', 'false']

for (const folder of ['dist', compiled]) rmSync(folder, { recursive: true, force: true })
execFileSync(process.execPath, [tsc, '--outDir', `${compiled}/src`, ...typeOptions], { stdio: 'inherit' })
await writeEsm(compiled)
writeCommonJs()
