import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const src = fileURLToPath(new URL('src', import.meta.url))

/** Large data, other processes, and the package with its reference: `npm run test:slow`. */
const slow = [
  'test/**/*.large.test.ts',
  'test/cities.test.ts',
  'test/Codec/timelineVersions.test.ts',
  'test/Redux/autosave/interleavings.test.ts',
  'test/Store/crash.test.ts',
  'test/docs/reference.test.ts',
  'test/package.test.ts',
]

/**
 * These replace globals, mock modules or extend `expect`, so each file gets a fresh process. The other files share
 * theirs, which saves loading and warming up the library for each.
 */
const isolated = ['test/{base,Debug,docs,Store,Redux/autosave}/**/*.test.ts', 'test/docs.test.ts']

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
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['{laws,test}/**/*.test.ts'],
          exclude: [...slow, ...isolated],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: isolated, exclude: slow } },
      { extends: true, test: { name: 'slow', include: slow } },
    ],
  },
})
