// Bundles the quick tests for mocha, which runs each mutant in the same process. Stryker's vitest runner loads every
// module again for each, and took four seconds a mutant.
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const inFolder = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /(?<!large)\.test\.ts$/.test(file))
    .map((file) => `${folder}/${file}`)
const named = (folder, names) => names.split(' ').map((name) => `${folder}/${name}.test.ts`)

// The broadest and quickest come first, since a mutant's run ends at its first failure.
const files = [
  ...named('test', 'Order Patch'),
  ...named('test/Debug', 'draw validate'),
  ...named('test/BTree', 'read batch bad-input'),
  ...named('laws', 'ties unchanged patch'),
  ...['test/core', 'test/base/immer', 'test/internal'].flatMap(inFolder),
  ...named('test/base', 'describe equalByContent kinds'),
  ...named('laws', 'model algebra'),
  ...named('test/BTree', 'drafts cost cost-of-two'),
  ...inFolder('test/family'),
  ...inFolder('laws/family'),
]

/** Skips the calls of Stryker's two hooks wherever they would do nothing. They made a run twelve times slower. */
const guardHooks = ({ path }) => ({
  loader: 'ts',
  contents: readFileSync(path, 'utf8')
    .replace(/(stryMutAct_\w+)\(("\d+")\)/g, '(STRYKER.activeMutant === $2 && $1($2))')
    .replace(/stryCov_\w+\("[^)]*\)/g, '(STRYKER.activeMutant === undefined && $&)'),
})

await build({
  stdin: { contents: ['laws/seed.ts', ...files].map((file) => `import './${file}'`).join('\n'), resolveDir: '.' },
  outfile: 'mutants.cjs',
  bundle: true,
  platform: 'node',
  ignoreAnnotations: true,
  alias: {
    vitest: './tooling/mutation/vitest.js',
    'fast-check': './tooling/mutation/fast-check.js',
    'whole-fast-check': fileURLToPath(import.meta.resolve('fast-check')),
    'fp-ts-btree': './src',
  },
  // Stryker runs this in .cache/stryker/sandbox, before it has linked any node_modules there.
  nodePaths: ['../../../tooling/mutation/node_modules'],
  plugins: [{ name: 'guard-hooks', setup: (esbuild) => esbuild.onLoad({ filter: /src.*\.ts$/ }, guardHooks) }],
  banner: { js: 'const STRYKER = (globalThis.__stryker__ ??= {})' },
  logLevel: 'error',
})
