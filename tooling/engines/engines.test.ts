// The packed package on each engine and compiler that the README names.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { entryPoints, writeExamples } from '../../test/support/examples'
import { bun, hermes, node24 } from './binaries.js'
import { makeProject, portable, project, write } from './project'

const run = (binary, ...parameters) => {
  const env = { ...process.env, NODE_ENV: undefined }
  const { status, stdout, stderr } = spawnSync(binary, parameters, { cwd: project, env, encoding: 'utf8' })
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

const tool = (path, ...parameters) =>
  run(process.execPath, resolve('tooling/engines/node_modules', path), ...parameters)

const expectAllPassed = (output) => {
  expect(output, 'A promise of the suite never settled').toMatch(/"passed"/)
  const { passed, failed } = JSON.parse(output.trim().split('\n').at(-1))
  expect(failed).toEqual({})
  expect(passed).toBeGreaterThan(portable.length)
}

beforeAll(makeProject)

test.each(entryPoints)('the suite has examples of %s', (name) => {
  expect(portable.some(({ place }) => new RegExp(`^src/${name}[/.]`).test(place))).toBe(true)
})

describe.each(Object.entries({ Bun: bun, 'Node 24': node24 }))('%s', (_, binary) => {
  test.each(['mjs', 'cjs'])('runs the suite as .%s', (extension) => {
    const imports = `import { report } from './report.mjs'; import { suite } from './suite.${extension}'`
    write('main.mjs', `${imports}; console.log(await report(suite))`)
    expectAllPassed(run(binary(), 'main.mjs'))
  })
})

test('Hermes runs the suite, bundled by Metro', () => {
  const options = ['--config', 'hermes/metro.config.cjs', '--platform', 'android', '--minify', 'false', '--dev']
  tool('metro/src/cli.js', 'build', 'hermes/main.js', '--out', 'bundle.js', ...options)
  expectAllPassed(run(hermes(), '-w', 'bundle.js'))
})

test('Jest with jsdom runs the suite, and takes the values of other realms', () => {
  const config = { testEnvironment: 'jsdom', roots: ['jest'], testRegex: '\\.test\\.cjs$', transform: {} }
  write('jest.config.json', JSON.stringify({ ...config, setupFiles: ['./jest/setup.cjs'] }))
  tool('jest/bin/jest.js', '--runInBand', '--no-watchman', '--silent', '--json', '--outputFile=jest.json')
  const { numPassedTests } = JSON.parse(readFileSync(join(project, 'jest.json'), 'utf8'))
  expect(numPassedTests).toBeGreaterThan(portable.length)
})

test('TypeScript 5.4 compiles every example of the manual and of the doc comments', () => {
  writeExamples(join(project, 'typed'))
  expect(tool('typescript/bin/tsc', '--version')).toMatch(/^Version 5\.4\./)
  expect(tool('typescript/bin/tsc', '--project', 'typed')).toBe('')
})
