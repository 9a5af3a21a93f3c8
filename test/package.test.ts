// The package as users get it: packed, installed elsewhere, and bundled.
import { execSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync, transformSync } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { budgets, bundleOf, gzipped } from './support/bundles.js'
import { declarationErrors } from './support/declarations'
import { entryPoints } from './support/examples'
import { pack } from './support/pack'

const NEEDS_A_PEER = ['Arbitrary', 'Codec', 'Redux', 'Store']
const root = process.cwd()
const scratch = mkdtempSync(join(tmpdir(), 'fp-ts-btree-'))
const source = join(scratch, 'source')

const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim()

const project = (name, ...packages) => {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{}')
  run(`npm install --prefer-offline --no-audit --no-fund ${packages.map((spec) => `"${spec}"`).join(' ')}`, folder)
  return folder
}

const node = (folder, file, code) => {
  writeFileSync(join(folder, file), code)
  return run(`node ${file}`, folder)
}

const USE = `console.log(BT.lookup(Order.number)(2, BT.upsertAt(Order.number)(2, 'b', BT.singleton(1, 'a'))).value)`
const IMPORTS = `import * as BT from 'fp-ts-btree/BTree'; import * as Order from 'fp-ts-btree/Order';`
const REQUIRES = `const BT = require('fp-ts-btree/BTree'); const Order = require('fp-ts-btree/Order');`

let tarball

beforeAll(() => {
  const files = ['package.json', 'package-lock.json', '.npmrc', '.gitignore', 'tsconfig.json']
  for (const name of [...files, 'README.md', 'LICENSE', 'src', 'tooling/scripts']) {
    cpSync(join(root, name), join(source, name), { recursive: true })
  }
  tarball = pack(join(scratch, 'packed'))
})

afterAll(() => rmSync(scratch, { recursive: true, force: true }))

test('publint finds nothing wrong', () => {
  expect(run(`npx publint run --strict "${tarball}"`, root)).toContain('All good')
})

test('the types resolve under every module resolution', () => {
  expect(run(`npx attw "${tarball}" --no-definitely-typed --format ascii`, root)).toContain('No problems found')
})

describe('installed from the tarball, with no optional peer', () => {
  let folder
  beforeAll(() => void (folder = project('bare', tarball)))

  test('it runs as ESM and as CommonJS', () => {
    expect(node(folder, 'use.mjs', IMPORTS + USE)).toBe('b')
    expect(node(folder, 'use.cjs', REQUIRES + USE)).toBe('b')
  })

  test('the root entry offers every module that needs no optional peer', () => {
    expect(
      ['io-ts', 'fast-check', '@reduxjs'].filter((peer) => existsSync(join(folder, 'node_modules', peer))),
    ).toEqual([])
    const expected = entryPoints.filter((name) => !NEEDS_A_PEER.includes(name)).sort()
    const print = 'console.log(Object.keys(all).sort().join())'
    expect(node(folder, 'root.mjs', `import * as all from 'fp-ts-btree'; ${print}`)).toBe(expected.join())
    expect(node(folder, 'root.cjs', `const all = require('fp-ts-btree'); ${print}`)).toBe(expected.join())
  })

  test("the CommonJS copy takes the ESM copy's trees, orders and idempotent combiners", () => {
    const code = `${IMPORTS}
      import { createRequire } from 'node:module'
      const other = createRequire(import.meta.url)('fp-ts-btree/BTree')
      const tree = BT.fromEntries(Order.number)([[1, 'a'], [NaN, 'b']])
      const asked = BT.idempotent({ concat: () => 'asked' })
      console.log(other.lookup(Order.number)(NaN, tree).value, other.union(Order.number, asked)(tree)(tree) === tree)`
    expect(node(folder, 'both.mjs', code)).toBe('b true')
  })

  test.each([
    ['mjs', IMPORTS],
    ['cjs', REQUIRES],
  ])('a stack trace in .%s names our functions, and leads to a line that can be read', (extension, imports) => {
    const code = `${imports} const fail = () => { console.log(new Error().stack); return 0 }
      BT.map(fail)(BT.singleton(1, 'a'))`
    const [, file, line] = node(folder, `trace.${extension}`, code).match(
      /at [\w$.]{3,} \((?:file:\/\/)?(.*fp-ts-btree.dist.*):(\d+):/,
    )
    expect(readFileSync(file, 'utf8').split('\n')[line - 1].length).toBeLessThan(200)
  })

  test.each(['esm', 'cjs'])('each source file is in dist/%s once, and so is its state', (format) => {
    const dist = join(folder, 'node_modules/fp-ts-btree/dist', format)
    const sources = readdirSync(dist, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.js'))
      .flatMap((file) => [...new Set(readFileSync(join(dist, file), 'utf8').match(/^\/\/ src\/\S+$/gm))])
    expect(sources.length).toBeGreaterThan(100)
    expect(sources).toEqual([...new Set(sources)])
  })

  test('no file has a top-level statement that a bundler must keep', () => {
    const dist = join(folder, 'node_modules/fp-ts-btree/dist/esm')
    const kept = (file) => {
      const code = readFileSync(join(dist, file), 'utf8').replace(/^export [{*][^;]*;/gm, '')
      return transformSync(code, { format: 'esm', treeShaking: true, minifySyntax: true }).code.replace(
        /^import [^;]*;\n/gm,
        '',
      )
    }
    const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.js'))
    expect(files.map(kept).join('')).toBe('')
  })

  test('singleton, upsertAt and lookup bundle to at most 3 kB gzipped', () => {
    const stdin = { contents: IMPORTS + USE, resolveDir: folder }
    const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles
    expect(node(folder, 'bundle.mjs', bundle.text)).toBe('b')
    expect(gzipSync(bundle.contents).length).toBeLessThanOrEqual(3000)
  })
})

describe('installed from the tarball, with the optional peers', () => {
  let folder
  beforeAll(() => void (folder = project('full', tarball, 'io-ts@2', 'fast-check@4', '@reduxjs/toolkit@2')))

  test.each(entryPoints)('%s exports what its source does, as ESM and as CommonJS', async (entry) => {
    const source = await import([`${root}/src/${entry}.ts`, `${root}/src/${entry}/index.ts`].find(existsSync))
    const code = `import { createRequire } from 'node:module'
      import * as esm from 'fp-ts-btree/${entry}'
      const cjs = createRequire(import.meta.url)('fp-ts-btree/${entry}')
      console.log(JSON.stringify([esm, cjs].map((module) => Object.keys(module).sort())))`
    const names = Object.keys(source).sort()
    expect(JSON.parse(node(folder, 'all.mjs', code))).toEqual([names, names])
  })

  test.each(entryPoints)('%s loads only the packages that it needs', (entry) => {
    const needed = { Arbitrary: ['fast-check'], Codec: ['io-ts'], Redux: ['@reduxjs'], Store: ['@noble'] }
    const loaded = node(
      folder,
      'loads.cjs',
      `require('fp-ts-btree/${entry}'); console.log(Object.keys(require.cache).join())`,
    )
    const isLoaded = (name) => loaded.includes(join('node_modules', name))
    expect(Object.values(needed).flat().filter(isLoaded)).toEqual(needed[entry] ?? [])
  })

  test.each(budgets)('a bundle of $name stays within its size', ({ code, budget, ceiling = budget }) => {
    expect(gzipped(bundleOf(code, folder))).toBeLessThanOrEqual(ceiling)
  })

  test.each([
    ['undoable', `export { undoable } from 'fp-ts-btree/Redux'`, /src\/Shape\/(differ|lists)\//],
    [
      "Timeline's basics",
      `export { of, commit, undo, redo } from 'fp-ts-btree/Timeline'`,
      /src\/core\/(pair\/|write\/(builder|load))/,
    ],
  ])('a bundle of %s leaves out what it does not use', (_, contents, unused) => {
    const alias = { 'fp-ts-btree': './src' }
    const options = { alias, bundle: true, packages: 'external', format: 'esm', write: false, metafile: true }
    const [{ inputs }] = Object.values(
      buildSync({ stdin: { contents, resolveDir: root }, ...options }).metafile.outputs,
    )
    const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0)
    expect(files).toContain('src/Timeline/edit.ts')
    expect(files.filter((file) => unused.test(file))).toEqual([])
  })

  test('every entry point bundles for a browser', () => {
    const contents = entryPoints.map((name) => `export * as ${name} from 'fp-ts-btree/${name}'`).join('\n')
    const options = { bundle: true, platform: 'browser', format: 'esm', write: false, metafile: true }
    const { metafile } = buildSync({ stdin: { contents, resolveDir: folder }, ...options })
    expect(Object.values(metafile.outputs)[0]).toMatchObject({ imports: [], exports: [...entryPoints].sort() })
  })

  test("a user's declaration file can name every export, and every partial application", () => {
    const code = `const names = async (entry) => [entry, Object.keys(await import('fp-ts-btree/' + entry))]
      console.log(JSON.stringify(Object.fromEntries(await Promise.all(${JSON.stringify(entryPoints)}.map(names)))))`
    expect(declarationErrors(folder, JSON.parse(node(folder, 'names.mjs', code)))).toEqual([])
  })

  test('a tree has one type in ESM and CommonJS files, under immer too', () => {
    writeFileSync(join(folder, 'made.cts'), `${IMPORTS} export const tree = BT.fromEntries(Order.number)([[1, 'a']])`)
    writeFileSync(
      join(folder, 'used.mts'),
      `${IMPORTS} import { tree } from './made.cjs'
      import { createNextState } from '@reduxjs/toolkit'
      export const next: BT.BTree<number, string> = createNextState({ tree }, (state) => {
        state.tree = BT.upsertAt(Order.number)(2, 'b')(state.tree)
      }).tree`,
    )
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    expect(run(`node "${tsc}" --strict --noEmit --module nodenext used.mts`, folder)).toBe('')
  })
})

describe('beside other versions of the optional peers', () => {
  const USES = {
    Arbitrary: `import * as fc from 'fast-check'; import * as Arbitrary from 'fp-ts-btree/Arbitrary'
      const use = () => fc.sample(Arbitrary.pair(Arbitrary.btree(Order.number, fc.nat(), fc.nat())), 50)[0][0]._tag`,
    Codec: `import * as t from 'io-ts'; import * as Codec from 'fp-ts-btree/Codec'
      const use = () => Codec.btree(Order.number, t.number, t.string).decode([[1, 'a']]).right._tag`,
    Redux: `import { createTreeAdapter } from 'fp-ts-btree/Redux'
      const adapter = () => createTreeAdapter()
      const use = () => adapter().getSelectors().selectIds(adapter().addOne(adapter().getInitialState(), { id: 7 }))[0]`,
  }
  const outcome = (folder, entry) =>
    node(
      folder,
      'peer.mjs',
      `${IMPORTS}${USES[entry]}\ntry { console.log(use()) } catch (e) { console.log(e.message) }`,
    )

  test.each([
    [
      'fast-check@2 io-ts@1 @reduxjs/toolkit@1.9',
      { Arbitrary: /needs fast-check 3 or later/, Codec: /needs io-ts 2 or later/, Redux: /needs @reduxjs\/toolkit 2/ },
    ],
    ['fast-check@3.0.0 io-ts@2.0.0 @reduxjs/toolkit@2.0.0', { Arbitrary: /^BTree$/, Codec: /^BTree$/, Redux: /^7$/ }],
    // fast-check 5 itself needs Node 22.
    ['fast-check@5', parseInt(process.versions.node) < 22 ? {} : { Arbitrary: /^BTree$/ }],
  ])('with %s it installs, and an entry point works or says what it needs', (peers, expected) => {
    const folder = project(peers.replace(/\W/g, ''), ...peers.split(' '), tarball)
    expect(node(folder, 'use.mjs', IMPORTS + USE)).toBe('b')
    for (const [entry, pattern] of Object.entries(expected)) expect(outcome(folder, entry)).toMatch(pattern)
  })
})

test('it installs from a git URL, building itself', { timeout: 600_000 }, () => {
  run('git init --quiet && git add .', source)
  run('git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit --quiet -m source', source)
  expect(run('git ls-files dist', source)).toBe('')
  expect(node(project('git', `git+${pathToFileURL(source)}`), 'use.mjs', IMPORTS + USE)).toBe('b')
})
