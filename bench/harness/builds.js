// Other builds of this package, for `--against`.
import { execFileSync, execSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../../', import.meta.url))
const git = (...words) => execFileSync('git', words, { cwd: root, maxBuffer: Infinity, stdio: 'pipe' })

const commitOf = (name) => {
  try {
    return `${git('rev-parse', '--verify', '--end-of-options', `${name}^{commit}`)}`.trim()
  } catch {
    return undefined
  }
}

/**
 * The folder of a built package, given that folder or a commit, or `undefined` if the name is neither. A commit is built
 * once, under .cache/, where it finds this checkout's node_modules: both builds then run with the same dependencies.
 */
export const buildOf = (name) => {
  if (existsSync(join(name, 'dist'))) return resolve(name)
  const commit = commitOf(name)
  if (!commit) return undefined
  const folder = join(root, '.cache', 'builds', commit)
  const finished = join(folder, '.finished')
  if (!existsSync(finished)) {
    rmSync(folder, { recursive: true, force: true })
    mkdirSync(folder, { recursive: true })
    execFileSync('tar', ['-xf', '-'], { cwd: folder, input: git('archive', commit) })
    // The tables may be piped, so the build's output goes to stderr.
    execSync('npm run build', { cwd: folder, stdio: ['ignore', 2, 2] })
    writeFileSync(finished, '')
  }
  return folder
}
