// Bundles the compiler's output with Rolldown. Every source file is in exactly one chunk, so its state exists once in
// each format, whichever entry points an app mixes. Nothing is minified, so that stack traces stay readable.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { build } from 'rolldown'
import ts from 'typescript'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))

/** Such as `BTree/index` and `Order`. The root is not among them. */
const entries = Object.entries(exports)
  .filter(([path, target]) => target.import && path !== '.')
  .map(([, target]) => target.import.slice('./dist/esm/'.length, -'.js'.length))

/**
 * `BTree` and all that it imports share a chunk, because calls within one scope are faster. The remaining helpers share
 * another. Every other file goes with the files that the same entry points use, so each loads only its own peers.
 */
const groups = [
  { name: 'tree', test: /build[\\/]src[\\/](BTree[\\/]|Order\.js)/ },
  { name: 'helpers', test: /build[\\/]src[\\/](base|core|internal)[\\/]/ },
]

const ENTRY = '\0entry:'

/** Stands between a user and each index file. Otherwise a module that imports one name from an index would load it all. */
const entryFiles = (folder) => ({
  name: 'entry-files',
  resolveId: (id) => (id.startsWith(ENTRY) ? id : null),
  load: (id) =>
    id.startsWith(ENTRY) ? `export * from ${JSON.stringify(resolve(folder, 'src', id.slice(ENTRY.length)))}` : null,
})

/** Marks each top-level class as pure. Otherwise webpack keeps one that extends `Error` or has `[Symbol.iterator]`. */
const pureClasses = {
  name: 'pure-classes',
  transform(code) {
    const statements = this.parse(code).body.map((statement) => statement.declaration ?? statement)
    const wrap = (text, { id, start, end }) =>
      `${text.slice(0, start)}const ${id.name} = /*#__PURE__*/ (() => ${text.slice(start, end)})();${text.slice(end)}`
    return statements.filter(({ type }) => type === 'ClassDeclaration').reduceRight(wrap, code)
  },
}

/** Writes dist/esm from `folder`, which holds the compiled src/. */
export const writeEsm = async (folder) => {
  await build({
    cwd: resolve(folder),
    input: Object.fromEntries(entries.map((name) => [name, `${ENTRY}${name}.js`])),
    external: (id) => /^[@a-z]/.test(id) && !isAbsolute(id),
    plugins: [entryFiles(folder), pureClasses],
    checks: { pluginTimings: false },
    platform: 'neutral',
    tsconfig: false,
    transform: { target: 'es2020' },
    preserveEntrySignatures: 'strict',
    onwarn: ({ message }) => {
      throw new Error(message)
    },
    output: {
      dir: resolve('dist/esm'),
      chunkFileNames: 'chunks/[name].js',
      codeSplitting: { groups },
      comments: { jsdoc: false },
      // Node decodes and parses a file faster if it is all ASCII.
      charset: 'ascii',
      minify: false,
      minifyInternalExports: false,
    },
  })
  // Bundling the root would turn its namespaces into objects, from which an app's bundler cannot drop unused functions.
  copyFileSync(join(folder, 'src/index.js'), 'dist/esm/index.js')
}

/** Writes dist/cjs from dist/esm. Rolldown's own CommonJS would put a getter in every call from one chunk to another. */
export const writeCommonJs = () => {
  const compilerOptions = { module: 'CommonJS', target: 'ES2020' }
  for (const file of readdirSync('dist/esm', { recursive: true }).filter((name) => /\.[jt]s$/.test(name))) {
    const text = readFileSync(join('dist/esm', file), 'utf8')
    const target = join('dist/cjs', file)
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, file.endsWith('.d.ts') ? text : ts.transpileModule(text, { compilerOptions }).outputText)
  }
  writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }) + '\n')
}
