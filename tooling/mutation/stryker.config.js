// `npm run mutate`, from the root. `npm run mutate -- --mutate src/core/pair/walker.ts` takes one file.
import { fileURLToPath } from 'node:url'

export default {
  mutate: ['src/core/**/*.ts', 'src/Patch/*.ts', 'src/BTree/{combine,compare}.ts'],
  plugins: [fileURLToPath(new URL('node_modules/@stryker-mutator/mocha-runner/dist/src/index.js', import.meta.url))],
  testRunner: 'mocha',
  buildCommand: 'node tooling/mutation/bundle.js',
  mochaOptions: { spec: ['mutants.cjs'] },
  ignoreStatic: true,
  concurrency: 2,
  // The first run counts coverage, and so is slower than any other.
  timeoutFactor: 0.8,
  timeoutMS: 4000,
  ignorePatterns: ['/dist', '/bench', '/examples', '/docs', '/tooling/engines', '.cache'],
  tempDirName: '.cache/stryker',
  tsconfigFile: 'none',
  disableTypeChecks: false,
  reporters: ['json', 'html', 'progress-append-only'],
  jsonReporter: { fileName: '.cache/mutation.json' },
  htmlReporter: { fileName: '.cache/mutation.html' },
}
