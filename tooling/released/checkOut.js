// Takes a release from git history, and puts today's build in the place of its own.
import { execFileSync, spawnSync } from 'node:child_process'
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const isInHistory = (commit) => spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`]).status === 0

const exportsIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).exports

/** The type tests import the entry points' files by path, and a file may have moved since. */
const updatePaths = (folder) => {
  const today = exportsIn('.')
  const entries = Object.entries(exportsIn(folder)).filter(([, target]) => target.import)
  for (const name of readdirSync(join(folder, 'type-tests'))) {
    const file = join(folder, 'type-tests', name)
    let text = readFileSync(file, 'utf8')
    for (const [entry, target] of entries) {
      if (!today[entry]) throw new Error(`The released entry point ${entry} is no longer exported.`)
      text = text.replaceAll(target.import, today[entry].import)
    }
    writeFileSync(file, text)
  }
}

/**
 * Returns the folder. It keeps the release's src/, for the doc comments' examples, and for the private helpers with
 * which the laws make and validate trees. The package's name leads to today's build.
 */
export const checkOut = (commit) => {
  const folder = resolve('.cache/released', commit.slice(0, 7))
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  execFileSync('tar', ['-xf', '-'], {
    cwd: folder,
    input: execFileSync('git', ['archive', commit], { maxBuffer: Infinity }),
  })
  updatePaths(folder)
  copyFileSync('package.json', join(folder, 'package.json'))
  cpSync('dist', join(folder, 'dist'), { recursive: true })
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction')
  return folder
}
