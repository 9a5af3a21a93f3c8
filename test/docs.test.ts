import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { compilerOptions, examples, pages } from './support/examples'

const folder = resolve('.cache/examples')
const fileOf = ({ place, extension }) => `${folder}/${place.replace(/\W/g, '_')}.${extension}`

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }))
  for (const example of examples) writeFileSync(fileOf(example), example.code)
})

test('examples are found in both doc comments and pages', () => {
  for (const start of ['src/', 'docs/', 'README.md']) {
    expect(examples.some(({ place }) => place.startsWith(start))).toBe(true)
  }
})

test('every example compiles under strict', () => {
  const tsc = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], { encoding: 'utf8' })
  expect(tsc.stdout + tsc.stderr).toBe('')
  expect(tsc.status).toBe(0)
})

test.each(examples.map((example) => [example.place, example]))('the example at %s holds', async (_, example) => {
  await expect(import(fileOf(example))).resolves.toBeDefined()
})

test.each(pages)('every local link in %s leads to a file', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)\s]*\)/g)].map(
    (link) => link[1],
  )
  expect(targets.filter((target) => !existsSync(resolve(dirname(page), target)))).toEqual([])
})
