// Runs the static checks side by side, since each uses one core. It prints the output of those that fail.
import { exec } from 'node:child_process'

const checks = ['eslint .', 'prettier --check .', 'node tooling/scripts/api-report.js', 'tsd']

for (const command of checks) {
  exec(command, { maxBuffer: Infinity }, (error, stdout, stderr) => {
    console.log(error ? `Failed: ${command}\n${stdout}${stderr}` : `Passed: ${command}`)
    if (error) process.exitCode = 1
  })
}
