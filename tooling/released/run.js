// Runs each release's documentation examples, type tests and laws against today's build.
import { execFile } from 'node:child_process'
import { resolve } from 'node:path'
import { startVitest } from 'vitest/node'
import { checkOut, isInHistory } from './checkOut.js'
import { releases } from './releases.js'

const root = process.cwd()

const typeProblems = (folder) =>
  new Promise((done) =>
    execFile(process.execPath, [resolve('node_modules/tsd/dist/cli.js')], { cwd: folder }, (error, stdout, stderr) =>
      done(error ? [`The type tests fail:\n${stdout}${stderr}`] : []),
    ),
  )

const withCauses = (error) => (error ? [error.stack ?? error.message, ...withCauses(error.cause)] : [])
const explain = (errors) => errors.flatMap(withCauses).join('\n')

/** Each test's name and errors, and the errors that belong to no test, such as a file that does not load. */
const runTests = async (folder) => {
  const config = resolve('tooling/released/vitest.config.js')
  // The tests read their release's files by relative paths.
  process.chdir(folder)
  const vitest = await startVitest('test', [], { config, watch: false, reporters: [{}] })
  await vitest.close()
  process.chdir(root)
  const files = vitest.state.getTestModules()
  const suites = files.flatMap((file) => [file, ...file.children.allSuites()])
  return {
    tests: files.flatMap((file) =>
      Array.from(file.children.allTests(), (test) => ({
        name: `${file.relativeModuleId} > ${test.fullName}`,
        ...test.result(),
      })),
    ),
    errors: [...suites.flatMap((suite) => suite.errors()), ...vitest.state.getUnhandledErrors()],
  }
}

const problemsOf = async ({ commit, expectedFailures }) => {
  const folder = checkOut(commit)
  const [problems, { tests, errors }] = await Promise.all([typeProblems(folder), runTests(folder)])
  const failed = tests.filter(({ state }) => state !== 'passed')
  console.log(`${commit.slice(0, 7)}: ${tests.length - failed.length} of ${tests.length} laws and examples pass.`)

  if (tests.length === 0) problems.push('No test was found.')
  if (errors.length > 0) problems.push(explain(errors))
  for (const { name, errors = [] } of failed) {
    if (!expectedFailures.some(({ test }) => test === name)) problems.push(`${name}\n${explain(errors)}`)
  }
  for (const { test, reason } of expectedFailures) {
    if (failed.some(({ name }) => name === test)) console.log(`  Expected to fail: ${test}\n    ${reason}`)
    else
      problems.push(`${test}\nis listed in tooling/released/releases.js, but does not fail. Remove it from the list.`)
  }
  return problems.map((problem) => `FAILED in ${commit.slice(0, 7)}: ${problem}`)
}

const missing = releases.map(({ commit }) => commit).filter((commit) => !isInHistory(commit))
if (missing.length > 0) {
  console.error(`These released commits are not in this clone's git history: ${missing.join(', ')}.
Their tests cannot run without it. In a shallow clone, run \`git fetch --unshallow\`.`)
  process.exit(1)
}

const problems = []
for (const release of releases) problems.push(...(await problemsOf(release)))
console.log(problems.join('\n\n') || 'The examples, type tests and laws of every release hold.')
// Vitest sets the exit code for the expected failures too.
process.exitCode = problems.length > 0 ? 1 : 0
