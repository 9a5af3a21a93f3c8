// Finds the engines that the tests and the benchmarks run on. Each function gives the path of a binary, fetching it at
// the first call, or throws an error that says how to supply one.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const versionOf = (binary) => spawnSync(binary, ['--version'], { encoding: 'utf8' }).stdout?.trim() || undefined
const exe = process.platform === 'win32' ? '.exe' : ''
// A benchmark's own output may be piped, so an installer's goes to stderr.
const aside = { stdio: ['ignore', 2, 2] }

const named = (variable) => {
  const binary = process.env[variable]
  if (binary && !versionOf(binary)) throw new Error(`${variable} is set to ${binary}, which does not run.`)
  return binary || undefined
}

const fromNpm = (path, engine, variable) => {
  execFileSync(process.execPath, [here('../scripts/install.js'), here('.')], aside)
  const binary = here(`node_modules/${path}${exe}`)
  if (versionOf(binary)) return binary
  throw new Error(
    `tooling/engines/ has no ${engine} that runs on ${process.platform} ${process.arch}. Set ${variable} to one.`,
  )
}

/** The binary that `BUN` names, or that of Bun's own npm package. */
export const bun = () => named('BUN') ?? fromNpm('@oven/bun-linux-x64/bin/bun', 'Bun', 'BUN')

/** The binary that `HERMES` names, or that of Hermes's own npm package. */
export const hermes = () => {
  const folder = { darwin: 'osx-bin', win32: 'win64-bin' }[process.platform] ?? 'linux64-bin'
  return named('HERMES') ?? fromNpm(`hermes-engine-cli/${folder}/hermes`, 'Hermes', 'HERMES')
}

const isNode24 = (binary) => versionOf(binary)?.startsWith('v24.') ?? false

/** The binary that `NODE24` names, or the running Node if it is 24, or conda-forge's build by way of micromamba. */
export const node24 = () => {
  const given = named('NODE24')
  if (given && !isNode24(given))
    throw new Error(`NODE24 is set to ${given}, which is ${versionOf(given)}, not Node 24.`)
  if (given) return given
  if (isNode24(process.execPath)) return process.execPath

  const prefix = here('../../.cache/node24')
  const binary = exe ? `${prefix}/node.exe` : `${prefix}/bin/node`
  if (isNode24(binary)) return binary
  if (!versionOf('micromamba')) {
    throw new Error('Node 24 was not found. Set NODE24 to its binary, run this with Node 24, or install micromamba.')
  }
  const verb = existsSync(`${prefix}/conda-meta`) ? ['install', '--force-reinstall'] : ['create']
  const from = ['--override-channels', '--channel', 'conda-forge']
  execFileSync('micromamba', [...verb, '--yes', '--quiet', '--prefix', prefix, ...from, 'nodejs=24'], aside)
  return binary
}
