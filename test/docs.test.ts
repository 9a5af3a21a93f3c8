import { spawnSync } from 'node:child_process'
import { join, resolve } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { examples, needsBrowser, writeExamples } from './support/examples'

const folder = resolve('.cache/examples')

beforeAll(() => writeExamples(folder))

test('examples are found in both doc comments and pages', () => {
  for (const start of ['src/', 'docs/', 'README.md']) {
    expect(examples.some(({ place }) => place.startsWith(start))).toBe(true)
  }
})

test('no example overwrites the file of another', () => {
  expect(new Set(examples.map(({ file }) => file)).size).toBe(examples.length)
})

test('every example compiles under strict', () => {
  const tsc = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], { encoding: 'utf8' })
  expect(tsc.stdout + tsc.stderr).toBe('')
  expect(tsc.status).toBe(0)
})

const runnable = examples.filter((example) => !needsBrowser(example))

test.each(runnable.map(({ place, file }) => [place, file]))('the example at %s holds', async (_, file) => {
  await expect(import(join(folder, file))).resolves.toBeDefined()
})
