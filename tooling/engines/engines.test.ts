// The packed package on each engine, compiler and bundler that the README names.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { transformFileSync } from '@babel/core'
import { beforeAll, describe, expect, test } from 'vitest'
import { entryPoints, writeExamples } from '../../test/support/examples'
import { bun, hermes, node24 } from './binaries.js'
import { bundlers } from './bundlers.js'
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

test("React Native's Babel preset compiles every file of the package", () => {
  const dist = join(project, 'node_modules/fp-ts-btree/dist')
  const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.js'))
  const options = { cwd: project, babelrc: false, configFile: false, presets: ['module:@react-native/babel-preset'] }
  expect(files).toContain(join('esm', 'index.js'))
  for (const file of files) expect(() => transformFileSync(join(dist, file), options), file).not.toThrow()
})

describe.each(Object.entries(bundlers))('%s drops unused code', (name, bundle) => {
  const use = `console.log(BTree.lookup(Order.number)(2, BTree.upsertAt(Order.number)(2, 'b', BTree.empty)).value)`
  const sizeWith = async (imports) => {
    write('app.mjs', `${imports}\n${use}`)
    const code = await bundle(join(project, 'app.mjs'))
    write('bundled.mjs', code)
    expect(run(process.execPath, 'bundled.mjs').trim()).toBe('b')
    return gzipSync(code).length
  }

  test('from the entry points', async () => {
    const imports = `import * as BTree from 'fp-ts-btree/BTree'; import * as Order from 'fp-ts-btree/Order'`
    expect(await sizeWith(imports)).toBeLessThanOrEqual(3300)
  })

  test('from the root', async () => {
    // esbuild drops the other modules, but keeps the whole of a namespace that it gets from another file.
    const budget = name === 'esbuild' ? 18_500 : 3300
    expect(await sizeWith(`import { BTree, Order } from 'fp-ts-btree'`)).toBeLessThanOrEqual(budget)
  })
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
