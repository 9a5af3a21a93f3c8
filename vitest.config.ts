import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const src = fileURLToPath(new URL('src', import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^fp-ts-btree(\/.*)?$/, replacement: `${src}$1` },
      { find: /^(fp-ts|io-ts|io-ts-types)\/(\w+)$/, replacement: '$1/lib/$2.js' },
    ],
  },
  test: {
    include: ['laws/**/*.test.ts', 'test/**/*.test.ts'],
    // These three in golden.test.ts read `sorted` and `indexes` off an entity table and expect format 1 to be written
    // back. test/golden/entityTables.test.ts opens the same files.
    testNamePattern: /^(?!entities the (plain file|shared file|store) opens, and )/,
    setupFiles: ['laws/seed.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
