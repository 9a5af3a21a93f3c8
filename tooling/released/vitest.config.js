// For a release's laws and examples. run.js starts it in the folder that holds the release.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))

const built = Object.entries(exports)
  .filter(([, target]) => target.import)
  .map(([path, target]) => ({ find: new RegExp(`^fp-ts-btree${path.slice(1)}$`), replacement: resolve(target.import) }))

export default defineConfig({
  root: process.cwd(),
  resolve: { alias: [...built, { find: /^(fp-ts|io-ts|io-ts-types)\/(\w+)$/, replacement: '$1/lib/$2.js' }] },
  test: {
    include: ['laws/**/*.test.ts', 'test/docs.test.ts'],
    setupFiles: ['laws/seed.ts'],
    // Node loads the build itself, as it does for a user.
    server: { deps: { external: [/\/dist\/esm\//] } },
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    silent: true,
  },
})
