import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const src = fileURLToPath(new URL('src', import.meta.url))

/** The large trees and the packed package: `npm run test:slow`. */
const slow = ['test/**/*.large.test.ts', 'test/package.test.ts']

export default defineConfig({
  resolve: {
    alias: [
      { find: /^fp-ts-btree(\/.*)?$/, replacement: `${src}$1` },
      { find: /^(fp-ts|io-ts|io-ts-types)\/(\w+)$/, replacement: '$1/lib/$2.js' },
    ],
  },
  test: {
    setupFiles: ['laws/seed.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // The default leaves one core idle.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'quick', include: ['{laws,test}/**/*.test.ts'], exclude: slow } },
      { extends: true, test: { name: 'slow', include: slow } },
    ],
  },
})
