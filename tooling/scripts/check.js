// Builds, and runs the static checks. They run side by side, since each uses one core. Failures print their output.
import { exec } from 'node:child_process'

const checks = ['eslint .', 'prettier --check .', 'npm run build && node tooling/scripts/api-report.js && tsd']

for (const command of checks) {
  exec(command, { maxBuffer: Infinity }, (error, stdout, stderr) => {
    console.log(error ? `Failed: ${command}\n${stdout}${stderr}` : `Passed: ${command}`)
    if (error) process.exitCode = 1
  })
}
