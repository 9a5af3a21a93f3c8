// Installs the locked dependencies of each folder given, unless they are already those of its lock file.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const locked = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {})

for (const folder of process.argv.slice(2)) {
  const installed = locked(join(folder, 'node_modules/.package-lock.json'))
  const stale = Object.entries(locked(join(folder, 'package-lock.json'))).some(
    ([path, { version, optional }]) => path !== '' && !optional && installed[path]?.version !== version,
  )
  if (stale) execSync('npm ci --ignore-scripts --include=dev', { cwd: folder, stdio: 'inherit' })
}
