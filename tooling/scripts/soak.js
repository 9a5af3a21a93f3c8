// Runs the laws and model runs with a fresh seed each round: `npm run soak -- 20` for twenty minutes.
import { spawnSync } from 'node:child_process'
import { randomInt } from 'node:crypto'

const [given = '5', ...files] = process.argv.slice(2)
const minutes = Number(given)
if (!(minutes > 0 && minutes < Infinity)) {
  console.error(`Expected a number of minutes, but got "${given}". Usage: npm run soak -- [minutes] [files…]`)
  process.exit(2)
}

const paths = files.length > 0 ? files : ['laws/']
const end = Date.now() + minutes * 60_000
const failed = []
let rounds = 0
do {
  const seed = randomInt(2 ** 31)
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['node_modules/vitest/vitest.mjs', 'run', '--reporter=dot', ...paths],
    {
      env: { ...process.env, SEED: String(seed) },
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  )
  console.log(`Round ${++rounds}, seed ${seed}: ${status === 0 ? 'passed' : `FAILED\n${stdout}${stderr}`}`)
  if (status !== 0) failed.push(seed)
} while (Date.now() < end)

console.log(`${rounds} rounds, ${failed.length} failed`)
for (const seed of failed) console.log(`To repeat: SEED=${seed} npx vitest run ${paths.join(' ')}`)
process.exitCode = failed.length > 0 ? 1 : 0
