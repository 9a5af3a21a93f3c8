import { execSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'

/**
 * Packs the built package in a new folder, and gives the tarball's path. Packing a copy keeps `prepare` from rebuilding
 * dist/ under other tests.
 */
export const pack = (folder) => {
  for (const name of ['package.json', 'README.md', 'LICENSE', 'dist']) {
    cpSync(name, join(folder, name), { recursive: true })
  }
  const run = (command) => execSync(command, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim()
  run('npm pkg delete scripts.prepare')
  return join(folder, run('npm pack --silent'))
}
